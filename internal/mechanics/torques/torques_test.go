package torques_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/estimate"
	"cranetwin/internal/mechanics/torques"
	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/testing/closedform"
	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func overrides(settings []string) (set []model.Override) {
	for _, setting := range settings {
		key, value, _ := strings.Cut(setting, "=")
		set = append(set, model.Override{Key: key, Value: value})
	}
	return set
}

func study(t *testing.T, crane string, settings ...string) *torques.Study {
	t.Helper()
	s, err := torques.Run(t.Context(), scenarios.Options{Crane: crane, Set: overrides(settings)}, "")
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func near(t *testing.T, what string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s = %.5g, want %.5g within %g %%", what, got, want, 100*share)
	}
}

// eachNewCrane sizes random cranes of 0.5 to 200 t, on inverters and on contactors in turn.
func eachNewCrane(t *testing.T, count int, test func(t *testing.T, path string)) {
	random := rand.New(rand.NewPCG(12, 3))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for i := range count {
		settings := []string{fmt.Sprintf("capacity=%.3g t", between(0.5, 200)), fmt.Sprintf("bridge.span=%.3g m", between(5, 40)), fmt.Sprintf("hoist.lift=%.3g m", between(3, 50))}
		for _, a := range model.Axes() {
			settings = append(settings, a.String()+".drive.type="+[]string{"inverter", "contactor"}[i%2])
		}
		t.Run(strings.Join(settings[:4], ","), func(t *testing.T) {
			if i > 1 {
				testenv.Long(t)
			}
			t.Parallel()
			sheet, err := estimate.Sheet("", overrides(settings)...)
			if err != nil {
				t.Fatal(err)
			}
			text, err := estimate.New(sheet)
			path := filepath.Join(t.TempDir(), "crane.yaml")
			if err != nil || os.WriteFile(path, text, 0o600) != nil {
				t.Fatal(err)
			}
			test(t, path)
		})
	}
}

func oracle(c *model.Crane, r torques.Row) closedform.Motion {
	m := closedform.Motion{Crane: c, Axis: r.Axis, Mass: r.Load + c.Hoist.HookBlock, Sign: 1}
	if r.Axis == model.Hoist && !r.Forward {
		m.Sign = -1
	}
	return m
}

func TestSummaryMatchesClosedForms(t *testing.T) {
	agree := func(t *testing.T, crane string) {
		s := study(t, crane)
		c, rows := s.Crane, s.Rows()
		if len(rows) != 12 {
			t.Fatalf("%d rows", len(rows))
		}
		for _, r := range rows {
			name, want, train := fmt.Sprintf("%s, forward %t, %g kg: ", r.Axis, r.Forward, r.Load), oracle(c, r), c.Train(r.Axis)
			speed := want.SpeedOnSupply()
			if train.Drive.Type == model.Inverter {
				speed = want.Speed()
				near(t, name+"stop distance", r.StopDistance, speed*train.Drive.RampDown/2, 0.03)
			} else if r.Forward {
				near(t, name+"peak torque", r.PeakTorque, max(train.Motor.BreakdownTorque, train.Motor.StartingTorque)*train.Motor.Power/train.Motor.RatedSpeed, 0.01)
			}
			near(t, name+"speed", r.Speed, speed, 0.005)
			near(t, name+"steady torque", r.SteadyTorque, math.Abs(want.Torque(0)), 0.005)
			time, distance := want.Stop(speed)
			if r.Axis == model.Hoist { // a load on its rope lies between a rigid one and a constant force
				heavy := *c
				heavy.Gravity *= 1e6
				softTime, softDistance := closedform.Motion{Crane: &heavy, Mass: want.Mass / 1e6, Sign: want.Sign}.Stop(speed)
				time = min(max(r.EmergencyStopTime, min(time, softTime)), max(time, softTime))
				distance = min(max(r.EmergencyStopDistance, min(distance, softDistance)), max(distance, softDistance))
			}
			near(t, name+"emergency stop time", r.EmergencyStopTime, time, 0.03)
			near(t, name+"emergency stop distance", r.EmergencyStopDistance, distance, 0.03)
		}
	}
	agree(t, "20t")
	agree(t, "5t")
	eachNewCrane(t, 12, agree)
}

func TestFactorsAndWheelLoadsOf20t(t *testing.T) {
	s := study(t, "20t")
	// 20,350 kg taken up at 0.169 m/s on 4.72 kN/mm overshoots by v sqrt(k m) = 52.3 kN of 199.6 kN.
	near(t, "snatch", s.Factors().Snatch, 1.262, 0.02)
	// The trolley stops 1.2 m short of a rail, which leaves that rail 90 % of it; the bridge weighs 10 t.
	bridge, trolley := s.WheelLoads(model.Bridge), s.WheelLoads(model.Trolley)
	near(t, "greatest bridge wheel load", bridge.Greatest, 9.81*(2500+21350*0.9/2), 1e-9)
	near(t, "least bridge wheel load", bridge.Least, 9.81*(2500+1350*0.1/2), 1e-9)
	near(t, "greatest trolley wheel load", trolley.Greatest, 9.81*21350*0.667/2, 1e-9)
	near(t, "least trolley wheel load", trolley.Least, 9.81*1350*0.333/2, 1e-9)
	// The original design's brake has 325.7 Nm against 277.4.
	near(t, "brake margin", s.Check(model.Hoist, torques.HoldingBrake).Measured, 325.7/277.4, 0.001)
}

// Each part is weakened to just past its limit, which comes from the closed forms, and to just short of it.
func TestAWeakenedPartFailsItsCheck(t *testing.T) {
	eachNewCrane(t, 6, func(t *testing.T, path string) {
		sound := study(t, path)
		for _, c := range sound.Failed() {
			t.Errorf("as sized, %s fails: %s %s", c.Name(), c.Run, c.Trouble)
		}
		c := sound.Crane
		loaded := func(a model.Axis) closedform.Motion {
			return closedform.Motion{Crane: c, Axis: a, Mass: c.Capacity + c.Hoist.HookBlock, Sign: 1}
		}
		straddle := func(a model.Axis, topic *torques.Topic, format string, limit float64) {
			for _, share := range []float64{0.97, 1.03} {
				setting := a.String() + "." + fmt.Sprintf(format, share*limit)
				if check := study(t, path, setting).Check(a, topic); check.Passed() != (share > 1) {
					t.Errorf("with %s, %s measures %.4g: %s", setting, check.Name(), check.Measured, check.Trouble)
				}
			}
		}
		straddle(model.Hoist, torques.MotorLoad, "motor.power=%g W", loaded(model.Hoist).Torque(0)*c.Hoist.Motor.RatedSpeed)
		straddle(model.Hoist, torques.HoldingBrake, "brake.torque=%g Nm", 1.25*loaded(model.Hoist).Torque(0))
		for _, a := range []model.Axis{model.Trolley, model.Bridge} {
			straddle(a, torques.Grip, "adhesion=%g", c.Carriage(a).Adhesion*sound.Check(a, torques.Grip).Measured)
			// Whatever the simulation measured, wheels slip if they cannot pass the rolling resistance.
			rolling := loaded(a).Resistance() / (c.Gravity * (c.Capacity + c.Hoist.HookBlock + c.MovingMass(a)))
			if study(t, path, fmt.Sprintf("%s.adhesion=%g", a, rolling/c.Carriage(a).DrivenShare)).Check(a, torques.Grip).Passed() {
				t.Errorf("the %s grips on ice", a)
			}
			if coastingDistance(c, a) > 6*loaded(a).Speed() && study(t, path, fmt.Sprintf("%s.brake.set_delay=7 s", a)).Check(a, torques.TravelStop).Passed() {
				t.Errorf("a late brake on the %s passes", a)
			}
		}
	})
}

// coastingDistance is the longer of the stops, empty and loaded, on a brake that sets after 7 s.
func coastingDistance(c *model.Crane, a model.Axis) (longest float64) {
	late := *c
	late.Train(a).Brake.SetDelay = 7
	for _, load := range []float64{0, c.Capacity} {
		m := closedform.Motion{Crane: &late, Axis: a, Mass: load + c.Hoist.HookBlock, Sign: 1}
		_, distance := m.Stop(m.Speed())
		longest = max(longest, distance)
	}
	return longest
}

func TestFaultsThatMustNotPass(t *testing.T) {
	for _, c := range []struct {
		crane, setting string
		axis           model.Axis
		topic          *torques.Topic
	}{
		// 5t raises its load with 48.9 Nm of the rated 75. A dip of 72 % leaves 54 Nm, and 43.7 Nm at 90 % voltage.
		{"5t", "hoist.motor.pull_up_torque=72 %", model.Hoist, torques.StartsLow},
		// 125 % of the load puts 48.7 Nm on the brake, and 110 % 42.9 Nm.
		{"5t", "hoist.brake.torque=48 Nm", model.Hoist, torques.StaticTest},
		{"5t", "hoist.brake.torque=42 Nm", model.Hoist, torques.DynamicTest},
		{"5t", "hoist.brake.set_delay=400 ms", model.Hoist, torques.HoistStop},
		{"5t", "hoist.overload_limit=80 %", model.Hoist, torques.KeepsRunning},
		{"5t", "hoist.rope.breaking_force=25 kN", model.Hoist, torques.RopeLoad},
		{"5t", "criteria.starts_per_hour=900", model.Bridge, torques.WindingHeat},
		{"5t", "bridge.brake.heat_capacity=10 J/K", model.Bridge, torques.BrakeHeat},
		{"5t", "bridge.inertia_factor=250", model.Bridge, torques.Starts},
		// A buffer must not pass for a brake.
		{"5t", "trolley={travel: [1 m, 1.5 m], brake: {torque: 0 Nm}}", model.Trolley, torques.TravelStop},
		// 20t raises its load with 77 % of the rated torque, and needs 83 % on its ramp.
		{"20t-revised", "hoist.drive.torque_limit=80 %", model.Hoist, torques.RampTorque},
		{"20t", "bridge.drive.ramp_down=0.3 s", model.Bridge, torques.Grip},
		{"20t", "hoist.drive.overspeed=110 %", model.Hoist, nil},
	} {
		s := study(t, c.crane, c.setting)
		if c.topic == nil { // but a fault that does no harm fails nothing more
			if len(s.Failed()) != 2 {
				t.Errorf("with %s: %v", c.setting, s.Failed())
			}
		} else if check := s.Check(c.axis, c.topic); check.Passed() {
			t.Errorf("with %s, %s passes at %.4g", c.setting, check.Name(), check.Measured)
		}
	}
	for _, crane := range []string{"5t", "20t-revised"} {
		for _, c := range study(t, crane).Failed() {
			t.Errorf("%s: %s fails", crane, c.Name())
		}
	}
}

func TestAStopThatNeverEndsHasNoFigure(t *testing.T) {
	// Lowering 5 t takes 39.04 Nm.
	for _, r := range study(t, "5t", "hoist.brake.torque=38.5 Nm").Rows() {
		never := r.Axis == model.Hoist && r.Load > 0
		if math.IsNaN(r.EmergencyStopTime) != never || math.IsNaN(r.StopDistance) != never || math.IsNaN(r.SteadyTorque) {
			t.Errorf("%+v", r)
		}
	}
}

func TestCriteriaChangeTheLimits(t *testing.T) {
	s := study(t, "20t", "criteria={holding_brake: 115 %, hoist_stop_distance: 120 mm}")
	if len(s.Failed()) != 0 || torques.HoldingBrake.Source(s.Crane) != "your criteria" || !strings.Contains(torques.TravelStop.Source(s.Crane), "OSHA") {
		t.Errorf("failed: %v", s.Failed())
	}
}

func TestHeatingMatchesASimulatedDuty(t *testing.T) {
	settings := []string{"bridge.motor.frame_time=4 min", "bridge.brake.cooling_time=4 min"}
	s := study(t, "5t", settings...)
	// The load is part of the trolley, and each start has the motor on for 12 s of 30.
	duty, err := scenarios.Parse("duty.yaml", []byte(`
crane: 5t
set: {trolley.mass: 5650 kg}
start: {bridge: 10 m}
duration: 30 min
events:
  - {at: 0 s, every: 60 s, set: {pendant.bridge: 100 %}}
  - {at: 12 s, every: 30 s, set: {pendant.bridge: 0 %}}
  - {at: 30 s, every: 60 s, set: {pendant.bridge: -100 %}}
expect:
  - {max: bridge.motor_temperature, at_least: 0 degC}
  - {max: bridge.brake_temperature, at_least: 0 degC}
  - {rms: bridge.motor_torque, at_least: 0 Nm}`), scenarios.Options{Set: overrides(settings)})
	if err != nil {
		t.Fatal(err)
	}
	run, err := duty.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	results, err := run.Finish()
	if err != nil || run.State.Get(sim.MustLookup("bridge.starts")) != 60 {
		t.Fatal(err)
	}
	for i, topic := range []*torques.Topic{torques.WindingHeat, torques.BrakeHeat} {
		if got := s.Check(model.Bridge, topic).Measured; !(math.Abs(got-results[i].Measured) < 1) {
			t.Errorf("%s: %.1f degC, and %.1f when simulated", topic.Title, got, results[i].Measured)
		}
	}
	near(t, "rms torque", s.Check(model.Bridge, torques.DutyTorque).Measured*s.Crane.Bridge.Motor.RatedTorque(), results[2].Measured, 0.01)
}

func TestAssumedValuesThatCouldTurnAVerdict(t *testing.T) {
	// The brake needs 61.2 Nm, so 70 % of 80 Nm is too little. Nothing rests on the rope's modulus.
	s := study(t, "5t", "hoist.brake.torque=80 Nm", "assumed=[hoist.brake.torque, hoist.rope.modulus, hoist.falls, hoist.motor.efficiency]", "name=<b>")
	if err := s.Vary(t.Context()); err != nil || len(s.Doubts) != 4 {
		t.Fatal(s.Doubts, err)
	}
	for i, d := range s.Doubts {
		if d.Turns() != (i == 0) || (d.Fixed != "") != (i == 2) {
			t.Errorf("%+v", d)
		}
	}
	if low := s.Doubts[0].Ends[0]; low.Value != "56 Nm" || !slices.ContainsFunc(low.Turned, func(c torques.Check) bool { return c.Topic == torques.HoldingBrake }) {
		t.Errorf("%+v", low)
	}

	jobs, err := s.Jobs()
	if err != nil {
		t.Fatal(err)
	}
	outcomes, err := verify.All(t.Context(), jobs, verify.Options{History: true})
	var page bytes.Buffer
	own := *outcomes[0]
	own.Results = []scenarios.Result{{Passed: true}}
	if err != nil || s.Page(append(outcomes, &own), "", nil).Write(&page) != nil {
		t.Fatal(err)
	}
	summary, _, _ := strings.Cut(page.String(), "Each verdict")
	for _, want := range []string{"&lt;b&gt;", "Ask the maker for hoist brake torque.", "Wheel load", "Hoisting: snatch", "1 of 1 check passed in 1 scenario."} {
		if !strings.Contains(summary, want) {
			t.Errorf("the summary lacks %q", want)
		}
	}
	if !strings.Contains(page.String(), "80 Nm *") || strings.Contains(summary, "motor_torque") {
		t.Error("the assumed value is not marked, or the summary names a signal")
	}
}

func TestTheScenarioLibraryFollowsNewCranes(t *testing.T) {
	eachNewCrane(t, 6, func(t *testing.T, path string) {
		var jobs []verify.Job
		for _, name := range scenarios.Names() {
			job, err := verify.Load(name, scenarios.Options{Crane: path})
			if err != nil {
				t.Fatal(err)
			}
			jobs = append(jobs, job)
		}
		outcomes, err := verify.All(t.Context(), jobs, verify.Options{})
		// Each has half of the grid for its type of drive.
		if totals := verify.Count(outcomes); err != nil || totals.Failed+totals.Stopped > 0 || totals.Scenarios < 20 {
			var table strings.Builder
			_ = verify.WriteTable(&table, outcomes, "")
			t.Error(err, &table)
		}
	})
}

func TestAVerdictClaimsOnlyWhatWasRun(t *testing.T) {
	// Two ramps of 5 s leave room for at most 360 starts an hour. The trolley cannot start at all.
	s := study(t, "20t", "criteria.starts_per_hour=1200", "bridge.drive.ramp_up=5 s", "bridge.drive.ramp_down=5 s", "trolley.drive.torque_limit=1 %")
	for _, c := range s.Checks {
		if c.Axis == model.Trolley && c.Topic == torques.Grip && c.Passed() {
			t.Error("the wheels of a trolley that does not start are said to grip")
		}
		if c.Axis == model.Bridge && c.Topic == torques.WindingHeat {
			var starts float64
			if _, err := fmt.Sscanf(c.Run, "20 t, on for 100 %% of the time, %g starts", &starts); err != nil || starts > 360 || starts < 300 {
				t.Errorf("the duty is given as %q", c.Run)
			}
		}
	}
}
