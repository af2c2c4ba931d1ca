package design

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func scenario(t *testing.T, text string, set ...string) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Parse("cycle.yaml", []byte(text), scenarios.Options{Set: overrides(set...)})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func simulated(t *testing.T, text string, set ...string) *sheet.Sheet {
	t.Helper()
	s, err := CheckScenario(t.Context(), scenario(t, text, set...))
	if err != nil {
		t.Fatal(err)
	}
	wantTruthful(t, s)
	return s
}

// randomCrane changes everything on which a static torque depends, and gives the motions room to settle.
func randomCrane(r *rand.Rand) []string {
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	gears := func(ratio float64) string {
		stages := make([]string, 1+r.IntN(4))
		for i := range stages {
			pinion := 12 + r.IntN(15)
			stages[i] = fmt.Sprintf("{pinion: %d, wheel: %.0f}", pinion, float64(pinion)*math.Pow(ratio, 1/float64(len(stages))))
		}
		return "[" + strings.Join(stages, ", ") + "]"
	}
	ends, reeving, drum, ratio := 1+r.IntN(2), 1+r.IntN(5), between(250, 600), between(50, 120)
	// At most about 55 % of the motor's torque and 15 t a rope.
	capacity := min(between(0.4, 1)*20*ratio*float64(reeving)/(drum/2000), 8000*float64(ends*reeving))
	set := []string{
		fmt.Sprintf("capacity=%.0f kg", capacity), fmt.Sprintf("gravity=%.3f m/s2", between(9.7, 9.9)),
		fmt.Sprintf("hoist.hook_block=%.0f kg", between(0.01, 0.04)*capacity), fmt.Sprintf("design.load_factor=%.0f %%", between(100, 125)),
		fmt.Sprint("hoist.falls=", ends*reeving), fmt.Sprint("hoist.drum_ends=", ends), fmt.Sprintf("hoist.sheave_loss=%.3f", between(1, 1.06)),
		fmt.Sprintf("hoist.drum_diameter=%.0f mm", drum), "hoist.gears=" + gears(ratio),
		"hoist.drive.type=" + []string{"inverter", "contactor"}[r.IntN(2)],
		"hoist.lift=60 m", "hoist.overload_limit=400 %", "hoist.brake.torque=700 Nm", "hoist.rope.breaking_force=900 kN",
		"bridge.span=40 m", "trolley.travel=[1 m, 39 m]", "bridge.travel=[0 m, 100 m]", "bridge.girder.second_moment=2e11 mm4",
	}
	for _, a := range model.Axes() {
		set = append(set, fmt.Sprintf("%s.gear_efficiency=%.1f %%", a, between(75, 98)))
		if a != model.Hoist {
			set = append(set, fmt.Sprintf("%s.gears=%s", a, gears(between(45, 90))), fmt.Sprintf("%s.mass=%.0f kg", a, between(1000, 9000)),
				fmt.Sprintf("%s.wheel_diameter=%.0f mm", a, between(100, 250)), fmt.Sprintf("%s.axle_diameter=%.0f mm", a, between(50, 90)),
				fmt.Sprintf("%s.bearing_friction=%.4f", a, between(0.008, 0.02)), fmt.Sprintf("%s.rolling_lever=%.2f mm", a, between(0.3, 0.8)),
				fmt.Sprintf("%s.drive.ramp_up=8 s", a))
		}
	}
	return set
}

// steadyTorque is the mean of a motor's torque from a time on, under a window that lets bounce and sway cancel.
func steadyTorque(t *testing.T, s *scenarios.Scenario, a model.Axis, from float64) float64 {
	t.Helper()
	run, err := s.NewRun()
	torque, sum, weights := sim.MustLookup(a.String()+".motor_torque"), 0.0, 0.0
	for err == nil && !run.Done() {
		err = run.Tick()
		if now := run.State.Time().Seconds(); now > from {
			weight := math.Pow(math.Sin(math.Pi*(now-from)/(s.Duration.Seconds()-from)), 4)
			sum, weights = sum+weight*run.State.Get(torque), weights+weight
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return sum / weights
}

func TestStaticTorquesAgreeWithTheSimulationOnRandomCranes(t *testing.T) {
	worst := 0.0
	for seed := range uint64(25) {
		set := randomCrane(rand.New(rand.NewPCG(seed, 8)))
		s := check(t, "20t", set...)
		wantTruthful(t, s)
		hook := figure(t, s, "loads.m_h")
		rated, design := figure(t, s, "loads.m_r")-hook, figure(t, s, "loads.m_d")-hook
		for _, c := range []struct {
			axis               model.Axis
			symbol             string
			load, lever        float64
			height, from, stop float64
		}{
			{model.Hoist, "T_r", rated, 100, 20, 6, 16}, {model.Hoist, "T_st", design, 100, 20, 6, 16}, {model.Hoist, "T_low", design, -100, 40, 6, 16},
			{model.Trolley, "T_st", design, 100, 59, 10, 35}, {model.Bridge, "T_r", rated, 100, 59, 10, 35},
		} {
			text := fmt.Sprintf("start: {hook: %g m, trolley: 5 m, load: %.3f kg}\nduration: %g s\nevents: [{at: 0 s, set: {pendant.%s: %g %%}}]",
				c.height, c.load, c.stop, c.axis, c.lever)
			got, want := steadyTorque(t, scenario(t, text, set...), c.axis, c.from), figure(t, s, c.axis.String()+".motor."+c.symbol)
			if worst = max(worst, math.Abs(got/want-1)); !(math.Abs(got/want-1) <= 0.005) {
				t.Errorf("seed %d, %s %s: simulated %.5g Nm, static %.5g Nm", seed, c.axis, c.symbol, got, want)
			}
		}
	}
	t.Logf("the greatest difference is %.4f %%", 100*worst)
}

// With the load's mass put into the carriage, the twin's load is rigid too.
func TestTravelStopsAgreeWithTheSimulation(t *testing.T) {
	set := []string{"capacity=1 kg", "hoist.hook_block=1 kg", "trolley.mass=25000 kg"}
	s := check(t, "20t", set...)
	for _, a := range []string{"trolley", "bridge"} {
		text := fmt.Sprintf("duration: 9 s\nevents: [{at: 0 s, set: {pendant.%s: 100 %%}}, {at: 6 s, fault: supply_loss}]\n"+
			"expect: [{change: %[1]s.position, from: 6 s, near: %g m, within: 1 %%}]", a, figure(t, s, a+".brake.s_stop"))
		run, err := scenario(t, text, set...).NewRun()
		if err != nil {
			t.Fatal(err)
		}
		if results, err := run.Finish(); err != nil || !results[0].Passed {
			t.Errorf("%s: %+v, %v", a, results, err)
		}
	}
}

const upAndDown = `
start: {hook: 4 m, load: 20 t}
duration: 70 s
events:
  - {at: 0 s, set: {pendant.hoist: 100 %}}
  - {at: 30 s, set: {pendant.hoist: 0 %}}
  - {at: 35 s, set: {pendant.hoist: -100 %}}
  - {at: 65 s, set: {pendant.hoist: 0 %}}
`

func TestSimulatedCycleGivesLives(t *testing.T) {
	s, static := simulated(t, upAndDown), check(t, "20t")
	weight, lift := 20350*9.81, 0.16890*(30-3.0/2+1.0/2-0.5) // less the ramps and the brake's release
	// The 1 s ramp that ends the lowering is a step on an elastic rope, which doubles it.
	wantFigures(t, s, 0.005, map[string]string{"loads.F_peak": fmt.Sprint(weight+2*20350*0.1689, " N"), "hoist.rope_life.n": "2"})
	// Each run is under half the lift, so one bend: raising at F/(8 eta), lowering at F eta/8. Z varies as tension^-1.237.
	eta, designBends := figure(t, s, "hoist.reeving.eta_r"), figure(t, static, "hoist.rope.Z")
	bends := func(tension float64) float64 {
		return designBends * math.Pow(figure(t, static, "hoist.rope.S")/tension, math.Log(170.0/110)/math.Log(1.18/0.83))
	}
	cycles := 1 / (1/bends(weight/8/eta) + 1/bends(weight/8*eta))
	// A sheave turns 2 x 4 x lift / (pi D) times in the 70 s, under a nearly steady load.
	turns := 2 * 4 * lift / (math.Pi * 0.35)
	life := math.Pow(14286*9.80665/(weight/8/eta*(1+1/1.05)), 10.0/3) * 1e6 / turns * 70
	wantFigures(t, s, 0.03, map[string]string{
		"hoist.rope_life.n_c": fmt.Sprint(cycles), "hoist.lower_bearing.L_10": fmt.Sprint(life, " s"), "duty.k": "1", "duty.u": fmt.Sprint(61.0 / 70),
	})
	// Half the turns are at the raising torque, and half at eta^2 of it.
	wantFigures(t, s, 0.02, map[string]string{"hoist.shaft3.bearing_a.k": fmt.Sprint(math.Pow((1+math.Pow(eta, 20.0/3))/2, 0.3))})
	wantVerdicts(t, s, []wantedVerdict{{"hoist.brake_life", "wear", sheet.Pass}, {"hoist.motor", "heating", sheet.Pass}, {"duty", "hours", sheet.Fail}})

	if got, want := figure(t, s, "bridge.stage1.T"), figure(t, static, "bridge.stage1.T"); got != want || !strings.Contains(fmt.Sprint(s.Basis), "bridge does not move") {
		t.Errorf("an idle bridge is checked at %g Nm, not at its static %g Nm: %q", got, want, s.Basis)
	}
}

func TestBrakeLifeFollowsTheEnergyOfAStop(t *testing.T) {
	const text = "start: {hook: 8 m, load: 23.65 t}\nduration: 9 s\nevents: [{at: 0 s, set: {pendant.hoist: -100 %}}, {at: 6 s, fault: supply_loss}]"
	s := simulated(t, text, "hoist.brake.set_delay=0 s", "hoist.brake.rise_time=0 s", "hoist.brake.wear_life=100 MJ")
	energy := 325.7 * 151.84 * 0.603 / 2 // torque x mean speed x time
	wantFigures(t, s, 0.03, map[string]string{"hoist.brake_life.E": fmt.Sprint(energy, " J"), "hoist.brake_life.n_c": fmt.Sprint(100e6 / energy)})
	wantVerdicts(t, s, []wantedVerdict{{"hoist.brake_life", "wear", sheet.Fail}}) // 12000 such stops take 179 MJ
}

func TestSnatchFailsWhatTheStaticEstimatePasses(t *testing.T) {
	const text = "start: {load: 20 t, slack: 0.3 m}\nduration: 6 s\nevents: [{at: 0 s, set: {pendant.hoist: 100 %}}]"
	set := []string{"hoist.drive.type=contactor", "hoist.overload_limit=300 %"}
	s := simulated(t, text, set...)
	wantVerdicts(t, check(t, "20t", set...), []wantedVerdict{{"hook.crosshead", "height", sheet.Pass}})
	wantVerdicts(t, s, []wantedVerdict{{"hook.crosshead", "height", sheet.Fail}})
	peak := figure(t, s, "loads.F_peak")
	wantFigures(t, s, 0.01, map[string]string{"hook.nut.F": fmt.Sprint(peak, " N"), "hoist.shaft5.T": fmt.Sprint(figure(t, s, "hoist.reeving.T_d"), " Nm")})
}

func TestLightCycleSaysThatItProvesLittle(t *testing.T) {
	s := simulated(t, "crane: 5t\nduration: 3 s\nevents: [{at: 0 s, set: {pendant.trolley: 100 %}}]")
	if !strings.Contains(fmt.Sprint(s.Basis), "never reaches the rated load") {
		t.Errorf("the basis is %q", s.Basis)
	}
	wantVerdicts(t, s, []wantedVerdict{{"trolley.brake_life", "wear", sheet.NotChecked}})
}

func TestMovementsIgnoreJitterAndPauses(t *testing.T) {
	var m movement
	var runs []hoistRun
	for _, leg := range []struct{ speed, seconds float64 }{{-0.1, 0.02}, {0.1, 10}, {0, 5}, {-0.1, 0.05}, {0.1, 10.05}, {-0.2, 5}} {
		for range int(leg.seconds * 1000) {
			runs = m.add(runs, leg.speed, 1)
		}
	}
	if runs = m.end(runs); len(runs) != 2 || math.Abs(runs[0].height-2) > 0.005 || math.Abs(runs[1].height-1) > 0.005 {
		t.Errorf("got %v, want 2 m up and 1 m down", runs)
	}
}

func TestLongCycleCanBeInterrupted(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := CheckScenario(ctx, scenario(t, "duration: 10 h")); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// A motor on the supply lowers above synchronous speed, and travels close to it.
func TestStopsOnContactorsAgreeWithTheTwin(t *testing.T) {
	highSlip := "hoist.motor={rated_speed: 850 rpm, power: 5.5 kW, rated_current: 13 A}"
	for _, c := range []struct {
		axis, lever, figure string
		set                 []string
	}{
		{"hoist", "-100 %", "hoist.brake.s_down", nil},
		{"hoist", "-100 %", "hoist.brake.s_down", []string{highSlip}},
		{"hoist", "100 %", "hoist.brake.s_up", []string{highSlip}},
		// The sheet takes the load as rigid, so here it is next to nothing.
		{"trolley", "100 %", "trolley.brake.s_stop", []string{"capacity=1 kg", "hoist.hook_block=5 kg"}},
		{"bridge", "100 %", "bridge.brake.s_stop", []string{"capacity=1 kg", "hoist.hook_block=5 kg"}},
	} {
		set := append(c.set, "hoist.overload_limit=200 %")
		sheet := check(t, "5t", set...)
		load := figure(t, sheet, "hoist.brake.m_d") - scenario(t, "crane: 5t", set...).Crane.Hoist.HookBlock
		run, err := scenario(t, fmt.Sprintf(`
crane: 5t
start: {hook: 4 m, load: %f kg}
duration: 14 s
events: [{at: 0 s, set: {pendant.%s: %s}}, {name: stop, at: 8 s, set: {pendant.estop: 1}}]
expect: [{stop_distance: %[2]s, from: stop, at_least: 0 mm}]`, load, c.axis, c.lever), set...).NewRun()
		if err != nil {
			t.Fatal(err)
		}
		results, err := run.Finish()
		if err != nil {
			t.Fatal(err)
		}
		got, want := figure(t, sheet, c.figure), results[0].Measured
		t.Logf("%+v: %.5f m on the sheet, %.5f m in the twin", c, got, want)
		if !(math.Abs(got/want-1) < 0.03) {
			t.Error("they differ by over 3 %")
		}
	}
}

func TestRopeMassIdleLossAndDutyCount(t *testing.T) {
	const text = "start: {hook: 3 m, load: 20 t}\nduration: 20 s\nevents: [{at: 0 s, set: {pendant.hoist: 100 %}}]"
	plain := simulated(t, text, "hoist.lift=100 m")
	s := simulated(t, text, "hoist.lift=100 m", "hoist.rope.mass=1.5 kg/m", "hoist.gear_idle_torque=8 Nm", "bridge.gear_idle_torque=2 Nm", "hoist.motor.duty_factor=25 %")
	wantTruthful(t, s)
	const rope = 8 * 1.5 * 101 // kg
	wantFigures(t, s, 0.002, map[string]string{
		"hoist.motor.T_r":  fmt.Sprint(figure(t, plain, "hoist.motor.T_r")*(1+rope/figure(t, plain, "loads.m_r"))+8, " Nm"),
		"bridge.motor.T_i": "2 Nm",
		"loads.F_peak":     fmt.Sprint(figure(t, plain, "loads.F_peak")+rope*9.81, " N"),
		"hoist.motor.T_c":  fmt.Sprint(figure(t, plain, "hoist.motor.T_N")/2, " Nm"),
	})
	wantVerdicts(t, plain, []wantedVerdict{{"hoist.motor", "heating", sheet.Pass}})
	wantVerdicts(t, s, []wantedVerdict{{"hoist.motor", "heating", sheet.Fail}})
}
