package sim_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/model"
	"cranetwin/sim"
)

// frictionless makes a travel motion lossless, and has its inverter give a step of the rated torque.
func frictionless(a model.Axis) []string {
	return []string{a.String(), `{gear_efficiency: 100 %, bearing_friction: 0, rolling_lever: 0 mm, adhesion: 10,
		drive: {ramp_up: 0 s, torque_limit: 100 %, speed_error: 1000 %}}`}
}

// with returns a crane with more overrides.
func with(t failer, c *model.Crane, pairs ...string) *model.Crane {
	t.Helper()
	file, err := c.Source(), error(nil)
	for i := 0; err == nil && i < len(pairs); i += 2 {
		file, err = model.Override{Key: pairs[i], Value: pairs[i+1]}.Apply(file)
	}
	if err == nil {
		c, err = model.DecodeCrane(file)
	}
	if err != nil {
		t.Fatalf("%v", err)
	}
	return c
}

func shaft(stiffness, damping, backlash float64) string {
	return fmt.Sprintf("{stiffness: %.9g Nm/rad, damping: %g %%, backlash: %.9g rad}", stiffness, 100*damping, backlash)
}

// A step T on J1 passes S = T J2 / (J1 + J2) when rigid. Across a play p, J1 arrives with the energy T p,
// and the spring peaks at S + sqrt(S^2 + 2 S k p). With no play and a damping ratio z it rings at w sqrt(1 - z^2).
func TestATorqueStepRingsAsTwoMassesDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := rapid.SampledFrom([]model.Axis{model.Trolley, model.Bridge}).Draw(t, "axis")
		c := with(t, anyCrane(t), append(frictionless(a), a.String()+".inertia_factor", "10", a.String()+".drive.ramp_up", "0 s")...)
		g, motors := c.Carriage(a), 1.0
		ratio, mass := g.Ratio(), c.Trolley.Mass
		if a == model.Bridge {
			mass += c.Bridge.Mass
		} else {
			motors = float64(rapid.IntRange(1, 3).Draw(t, "motors"))
		}
		j1, j2 := motors*10*g.Motor.Inertia*ratio*ratio, mass*g.WheelDiameter*g.WheelDiameter/4
		omega := 2 * math.Pi * float64(rapid.IntRange(8, 120).Draw(t, "Hz"))
		k, rigid := omega*omega*j1*j2/(j1+j2), motors*g.Motor.Power/g.Motor.RatedSpeed*ratio*j2/(j1+j2)
		for _, play := range []float64{0, float64(rapid.IntRange(1, 10).Draw(t, "play")) * rigid / k} {
			r := newRig(t, with(t, c, a.String()+".shaft", shaft(k/motors, 0, play), a.String()+".motors", fmt.Sprint(motors)), nil, model.Start{})
			r.drive(a, 1)
			near(t, "peak", motors*r.over(3*2*math.Pi/omega, a.String()+".gearbox_peak").max, rigid+math.Sqrt(rigid*rigid+2*rigid*k*play), 0.02)
			if play == 0 {
				period := r.period(4, func() float64 { return r.get(a.String()+".gearbox_torque") - rigid })
				near(t, "period", period, 2*math.Pi/omega, 0.01)
			}
		}
	})
}

func TestAShaftRingsDownAtItsDampingRatio(t *testing.T) {
	const j1, j2, zeta = 1.25 * 0.105 * 47.2 * 47.2, 11000 * 0.106 * 0.106, 0.05
	omega := 2 * math.Pi * 20
	r := newRig(t, crane(t, "20t", append(frictionless(model.Bridge), "bridge.shaft", shaft(omega*omega*j1*j2/(j1+j2), zeta, 0))...), nil, model.Start{})
	r.drive(model.Bridge, 1)
	r.run(0.0125)
	first, second := r.over(0.05, "bridge.gearbox_torque"), r.over(0.05, "bridge.gearbox_torque")
	near(t, "decrement", math.Log((first.max-first.min)/(second.max-second.min)), 2*math.Pi*zeta, 0.03)
}

// On the supply the 5 t bridge starts with 200 % of 7.45 Nm. The expected peaks are those of two masses.
// Its wheels grip up to 469 Nm, so on its own rails they slip first.
func TestADirectStartOnAShaftOf15Hz(t *testing.T) {
	const grip = 0.18 * 0.5 * 5310 * 9.81 * 0.1
	for _, want := range []struct{ adhesion, play, peak float64 }{{1, 0, 520}, {1, 0.2, 820}, {0.18, 0.2, grip}} {
		c := crane(t, "5t", "bridge.shaft", shaft(157e3, 0.05, want.play*math.Pi/180), "bridge.adhesion", fmt.Sprint(want.adhesion))
		r := newRig(t, c, nil, model.Start{})
		r.set("bridge.brake_release", 1)
		r.run(0.1)
		r.drive(model.Bridge, 1)
		near(t, fmt.Sprint(want), r.over(2, "bridge.gearbox_torque").max, want.peak, 0.05)
		r.balanced()
	}
}

func TestRailLoadsFollowTheLeverRule(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := with(t, anyCrane(t), "bridge.wheelbase", "4 m", "bridge.motors", fmt.Sprint(rapid.IntRange(1, 2).Draw(t, "motors")))
		y := 1 + (c.Bridge.Span-2)*float64(rapid.IntRange(0, 100).Draw(t, "y"))/100
		r := newRig(t, c, nil, model.Start{Load: c.Capacity, Trolley: &y})
		r.run(0.1)
		moving := (c.Trolley.Mass + c.Hoist.HookBlock + c.Capacity) * 9.81
		near(t, "near", r.get("bridge.near_load"), c.Bridge.Mass*9.81/2+moving*(1-y/c.Bridge.Span), 0.001)
		near(t, "far", r.get("bridge.far_load"), c.Bridge.Mass*9.81/2+moving*y/c.Bridge.Span, 0.001)
	})
}

// twoDrives are the 5 t bridge's motor and brake, in halves.
var twoDrives = []string{"bridge", `{motors: 2, wheelbase: 2.5 m, brake: {torque: 2.5 Nm},
	motor: {power: 0.55 kW, rated_current: 1.3 A, starting_current: 6 A, inertia: 0.0016 kg m2}}`}

// elastic gives every motion of the 5 t crane a shaft, and its hoist a drum brake.
var elastic = []string{
	"hoist", "{shaft: {stiffness: 300 kNm/rad, backlash: 0.3 deg}, drum_brake: {torque: 3 kNm, set_delay: 80 ms, rise_time: 40 ms, release_delay: 200 ms}}",
	"trolley.shaft", "{stiffness: 20 kNm/rad, backlash: 0.3 deg}", "bridge.shaft", "{stiffness: 80 kNm/rad, backlash: 0.3 deg}",
}

// workOut runs a motion both ways, and cuts the supply.
func (r rig) workOut(a model.Axis, each func()) {
	for _, speed := range []float64{1, -1} {
		r.drive(a, speed)
		r.watch(3, each)
	}
	r.inject("supply_loss", 0)
	r.watch(3, each)
}

// The general chain, where it has nothing to add, must do what the fast paths do.
func TestTheChainAgreesWithTheRigidTrains(t *testing.T) {
	for name, same := range map[string]struct {
		axis model.Axis
		set  []string
	}{
		"two drives at midspan": {model.Bridge, twoDrives},
		"an idle drum brake":    {model.Hoist, []string{"hoist.drum_brake", "{torque: 0 Nm, set_delay: 0 s, rise_time: 0 s, release_delay: 0 s}"}},
		"two half hoists": {model.Hoist, []string{"hoist", `{motors: 2, brake: {torque: 60 Nm},
			motor: {power: 3.75 kW, rated_current: 8.15 A, starting_current: 44 A, inertia: 0.025 kg m2}}`}},
	} {
		one, other := newRig(t, crane(t, "5t"), nil, model.Start{Load: 4000}), newRig(t, crane(t, "5t", same.set...), nil, model.Start{Load: 4000})
		for _, signal := range strings.Fields("position encoder motor_speed motor_torque motor_current brake_torque gearbox_torque brake_energy electrical_energy") {
			var series [2][]float64
			for i, r := range []rig{one, other} {
				r.State = new(*r.State)
				sig := sim.MustLookup(same.axis.String() + "." + signal)
				r.workOut(same.axis, func() { series[i] = append(series[i], r.Get(sig)) })
			}
			var apart, size float64
			for k, v := range series[0] {
				apart, size = apart+math.Abs(v-series[1][k]), size+math.Abs(v)
			}
			if !(apart < 0.02*size) {
				t.Errorf("%s: %s is off by %.2g %%", name, signal, 100*apart/size)
			}
		}
	}
}

func TestChainsBalanceTheirEnergyAndConverge(t *testing.T) {
	for _, a := range model.Axes() {
		for _, more := range [][]string{
			nil, {a.String() + ".drive.type", "inverter"}, {a.String() + ".gear_back_efficiency", "0 %"}, {a.String() + ".shaft.stiffness", "5000 kNm/rad"},
			{a.String() + ".gear_idle_torque", "0.4 Nm", "hoist.rope.mass", "0.5 kg/m"},
		} {
			var peaks [2]float64
			for i := range peaks {
				r := newRig(t, crane(t, "5t", slices.Concat(twoDrives, elastic, more)...), nil, model.Start{Load: 5000, Trolley: new(2.0)})
				r.Refine(1 + i)
				sig := sim.MustLookup(a.String() + ".gearbox_peak")
				r.workOut(a, func() { peaks[i] = max(peaks[i], r.Get(sig)) })
				r.balanced()
			}
			t.Logf("%s %v: half the step moves the peak by %.2f %%", a, more, 100*(peaks[0]/peaks[1]-1))
			near(t, fmt.Sprint(a, more, " peak"), peaks[0], peaks[1], 0.02)
		}
	}
}

func TestAShaftTooStiffForTheStepIsRefused(t *testing.T) {
	_, err := sim.New(crane(t, "5t", "trolley.shaft.stiffness", "1e9 kNm/rad"), nil, model.Start{})
	if err == nil || !strings.Contains(err.Error(), "trolley.shaft.stiffness") || !strings.Contains(err.Error(), "too stiff") {
		t.Errorf("got %v", err)
	}
}

func TestTheLightEndSpinsItsWheels(t *testing.T) {
	set := []string{"bridge.adhesion", "0.1", "bridge.inertia_factor", "6"}
	start := model.Start{Load: 5000, Trolley: new(1.0)}
	one, two := newRig(t, crane(t, "5t", set...), nil, start), newRig(t, crane(t, "5t", slices.Concat(twoDrives, set)...), nil, start)
	one.drive(model.Bridge, 1)
	two.drive(model.Bridge, 1)
	if slip := one.over(0.4, "bridge.wheel_slip").max; slip > 1e-9 {
		t.Errorf("with a line shaft the wheels slip at %g m/s", slip)
	}
	near(t, "far traction", two.over(0.4, "bridge.far_traction").max, 0.1*0.5*9.81*(2300+5710.0/16), 0.005)
	if slip := two.get("bridge.wheel_slip"); slip < 0.01 {
		t.Errorf("the far wheels slip at only %g m/s", slip)
	}
}

// Running steadily, the guides' couple H x wheelbase drags the dead end, which takes R + friction x H, round the span.
func TestTheGuidesDragAnEndWhoseDriveHasFailed(t *testing.T) {
	const resistance, lever = (0.015*55 + 2*0.5) / 200 * 5310 * 9.81 / 2, 2.5 / 16
	const force = resistance / (lever - 0.05)
	r := newRig(t, crane(t, "5t", slices.Concat(twoDrives, []string{"bridge.guides.friction", "0.05"})...), nil, model.Start{Bridge: new(3.0)})
	r.inject("bridge.near_drive_failed", 0)
	r.drive(model.Bridge, 1)
	r.run(15)
	near(t, "guide force", r.over(5, "bridge.guide_force").mean, force, 0.01)
	near(t, "skew", r.get("bridge.skew"), (0.01+2*force/10e6)/lever, 0.01)
	r.balanced()
}

func TestUnequalBrakesSkewTheBridge(t *testing.T) {
	for fault, leads := range map[string]float64{"bridge.far_brake_worn": 1, "bridge.near_brake_worn": -1} {
		r := newRig(t, crane(t, "5t", twoDrives...), nil, model.Start{})
		r.inject(fault, 0)
		r.drive(model.Bridge, 1)
		r.run(5)
		r.inject("supply_loss", 0)
		if r.run(5); r.get("bridge.skew")*leads < 0.01 {
			t.Errorf("%s: the skew is %g m", fault, r.get("bridge.skew"))
		}
		r.balanced()
	}
}

// With a stiff rope and an instant brake, the load gains speed under its weight until the switch trips and the delay
// has passed, and then loses it under the brake's excess. The rope's force rings about what that takes.
func TestTheDrumBrakeCatchesABrokenShaft(t *testing.T) {
	const arm, mass, drum, brake, delay = 0.03, 5060.0, 2 / (0.03 * 0.03), 3000 / 0.03, 0.08
	const weight, trip = mass * 9.81, 1.4 * 104.72 * arm / (58.0 / 15 * 57 / 16 * 47 / 19)
	const falling, stopping = weight / (mass + drum), (brake - weight) / (mass + drum)
	const fastest = trip + falling*delay
	for _, set := range [][]string{nil, {"hoist.shaft", "{stiffness: 3000 kNm/rad}"}} {
		r := newRig(t, crane(t, "5t", append(set, "hoist", `{sheave_loss: 1, drum_inertia: 2 kg m2, sling_stretch: 0.001 %,
			rope: {modulus: 10000 GPa, damping: 30 %}, drum_brake: {torque: 3 kNm, set_delay: 80 ms, rise_time: 0 s, release_delay: 0 s, response_time: 0 s}}`,
			"bridge.girder.modulus", "1e5 GPa")...), nil, model.Start{Load: 5000})
		r.run(0.5)
		from := r.get("hoist.position")
		r.inject("hoist.shaft_break", 0)
		speed := 0.0
		r.until(1, func() bool {
			speed = max(speed, -r.get("hoist.speed"))
			return r.get("hoist.drum_brake_open") == 0
		})
		near(t, "speed", speed, fastest, 0.02)
		near(t, "rope force", r.over(0.9*fastest/stopping, "hoist.rope_force").mean, mass*(9.81+stopping), 0.02)
		r.run(1)
		near(t, "fall", from-r.get("hoist.position"), fastest*fastest/2*(1/falling+1/stopping), 0.03)
		near(t, "holding torque", r.get("hoist.drum_brake_torque"), weight*arm, 0.01)
		if r.set("drive_reset", 1); r.get("powered") == 1 {
			t.Error("it restarts on a broken shaft")
		}
		r.Clear(r.faultNamed("hoist.shaft_break"))
		r.set("drive_reset", 0)
		r.set("drive_reset", 1)
		r.drive(model.Hoist, 1)
		if r.run(2); r.get("hoist.speed") < 0.08 {
			t.Errorf("once mended it raises at %g m/s", r.get("hoist.speed"))
		}
		r.balanced()
	}
}

// Two brakes leave the shaft between them wound up, and it flings the drum when they open.
func TestARestartDoesNotTripTheDrumBrake(t *testing.T) {
	r := newRig(t, crane(t, "5t", elastic...), nil, model.Start{})
	r.drive(model.Hoist, 1)
	r.run(1)
	r.set("main_contactor", 0)
	if r.run(1); r.get("hoist.gearbox_torque") < 1000 {
		t.Errorf("the shaft is left with only %g Nm", r.get("hoist.gearbox_torque"))
	}
	r.set("hoist.forward", 0)
	r.set("hoist.brake_release", 0)
	r.set("main_contactor", 1)
	if r.run(1); r.get("powered") == 0 || r.get("hoist.drum_brake_open") == 0 {
		t.Error("it has tripped")
	}
}

func TestWithNoDrumBrakeABrokenShaftDropsTheLoad(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000})
	r.inject("hoist.shaft_break", 0)
	if r.run(8); r.get("load.z") > 1 || r.get("hoist.motor_speed") != 0 || r.get("hoist.position") < -0.72 {
		t.Errorf("load at %g m, hoist at %g m, motor at %g rad/s", r.get("load.z"), r.get("hoist.position"), r.get("hoist.motor_speed"))
	}
	r.balanced()
}

func TestChainsStartAtRestAndAllocateNothing(t *testing.T) {
	r := newRig(t, crane(t, "5t", slices.Concat(twoDrives, elastic)...), nil, model.Start{Load: 5000})
	const torque = 5060 * 9.81 * 0.03
	near(t, "torque at the start", r.get("hoist.gearbox_torque"), torque, 1e-6)
	if p := r.over(1, "hoist.position"); p.max-p.min > 1e-9 {
		t.Errorf("the drum moved: %+v", p)
	}
	r.drive(model.Bridge, 1)
	if n := testing.AllocsPerRun(100, func() { _ = r.Step() }); n != 0 {
		t.Errorf("%v allocations in a step", n)
	}
}
