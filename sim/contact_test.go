package sim_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/internal/testing/closedform"
	"cranetwin/model"
	"cranetwin/sim"
)

// A mass m that leaves the floor on a spring k whose end moves at v overshoots its weight by v sqrt(k m).
func TestSnatch(t *testing.T) {
	c := crane(t, "20t", "hoist.rope.damping", "0 %", "bridge.girder.second_moment", "1 m4", "hoist.hook_block", "100 kg", "hoist.inertia_factor", "100", "hoist.drive.torque_limit", "220 %", "hoist.drive.ramp_up", "8 s")
	r := newRig(t, c, nil, model.Start{Load: 20000, Slack: new(1.2)})
	r.drive(model.Hoist, 1)
	r.until(20, func() bool { return r.get("rigging.sling_force") > 0 })
	k := 1 / (1/closedform.Stiffness(c, r.get("hoist.position"), 6) + 0.002/(20000*9.81))
	near(t, "overshoot", r.over(1, "hoist.rope_force").max-20100*9.81, c.RatedSpeed(model.Hoist)*math.Sqrt(k*20000), 0.02)
	r.balanced()
}

func TestSlackIsTheDistanceToRise(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 10000, Slack: new(0.5)})
	from := r.get("hoist.position")
	near(t, "rope force", r.get("hoist.rope_force"), 350*9.81, 1e-6)
	r.drive(model.Hoist, 0.5)
	r.until(20, func() bool { return r.get("rigging.sling_force") > 0 })
	near(t, "rise", r.get("hoist.position")-from, 0.5, 0.001)
}

func TestALandedLoadRestsExactlyAndCanBeCastOffAndSlungAgain(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 5000, Hook: new(3.5), LoadSize: model.Vec{X: 2, Y: 1, Z: 1}})
	call := func() float64 {
		r.set("pendant.hook", 1)
		r.run(0.01)
		r.set("pendant.hook", 0)
		return r.get("rigging.slung")
	}
	if call() != 1 {
		t.Fatal("a hanging load was cast off")
	}
	r.drive(model.Hoist, -1)
	if z := r.over(9, "load.z"); z.min < 0.5-1e-6 {
		t.Errorf("the load sank to %v m", z.min)
	}
	near(t, "landing speed", r.get("load.impact_speed"), r.Crane().RatedSpeed(model.Hoist), 0.02)
	r.drive(model.Hoist, 0)
	if z := r.over(3, "load.z"); z.max != z.min || r.get("load.grounded") != 1 || r.Load(0).On.Kind != sim.Floor {
		t.Errorf("at rest the load moves between %v and %v m", z.min, z.max)
	}
	if call() != 0 || r.get("rigging.in_reach") != 1 || call() != 1 {
		t.Fatal("the slack slings could not be cast off and fitted again")
	}
	r.drive(model.Hoist, 1)
	r.run(8)
	near(t, "weighed", r.over(3, "load_cell").mean, 5000, 0.005)
	r.balanced()
}

func TestTheHookComesToRestOnItsLoad(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 5000, Slack: new(0.5), LoadSize: model.Vec{X: 2, Y: 1, Z: 1}})
	r.drive(model.Hoist, -1)
	r.run(10)
	near(t, "hook height", r.get("hook.z"), 1, 0.001)
	near(t, "load cell", r.get("load_cell"), -350, 0.001)
}

func TestOffCentreSlingTiltsTheLoad(t *testing.T) {
	start := model.Start{Load: 5000, Slack: new(0.1), LoadSize: model.Vec{X: 3, Y: 1, Z: 1}, LoadOffset: model.Vec{X: 0.4}}
	r := newRig(t, crane(t, "20t", "hoist.hook_damping", "2 1/s"), nil, start)
	r.drive(model.Hoist, 0.5)
	r.run(20)
	near(t, "tilt", r.over(30, "load.tilt").mean, math.Atan(0.4/2), 0.01)
	r.balanced()

	start.Slack, start.LoadYaw = nil, 0.7
	r = newRig(t, crane(t, "20t"), nil, start)
	if tilt := r.over(10, "load.tilt"); tilt.max-tilt.min > 1e-5 {
		t.Errorf("started hanging, it rocks by %v rad", tilt.max-tilt.min)
	}
}

// A load slides once the pull F at an angle a from vertical has F sin a = mu (W - F cos a).
func TestSidePullDragsTheLoadAndSwingsIt(t *testing.T) {
	c := crane(t, "20t", "bridge.brake.torque", "500 Nm", "bridge.adhesion", "2")
	r := newRig(t, c, nil, model.Start{Load: 10000, Slack: new(0.0), LoadAt: &model.Vec{X: 21.5, Y: 6}, LoadSize: model.Vec{X: 3, Y: 2, Z: 0.4}})
	r.drive(model.Hoist, 0.02) // slowly, so that the load's inertia plays no part
	r.until(120, func() bool { return r.get("load.x") < 21.499 })
	var sideways, pressing float64
	r.watch(15, func() {
		sin, cos := math.Sincos(r.get("sway.x"))
		sideways, pressing = sideways+r.get("hoist.rope_force")*sin, pressing+10350*9.81-r.get("hoist.rope_force")*cos
	})
	near(t, "friction", sideways/pressing, 0.5, 0.01)
	r.drive(model.Hoist, 1)
	if x := r.over(15, "load.x"); x.min > 19.9 || r.get("load.grounded") != 0 {
		t.Errorf("after lift-off the load swings only to x = %v m", x.min)
	}
	r.balanced()
}

func TestAnOffCentreStrikeYawsTheLoadAndDoesNotTunnel(t *testing.T) {
	h := hall(t, "obstacles: [{kind: pole, at: [20 m, 6.7 m], size: [0.02 m, 0.02 m, 5 m]}]")
	c := crane(t, "20t", "bridge.brake.torque", "5000 Nm", "bridge.adhesion", "5")
	r := newRig(t, c, h, model.Start{Load: 2000, Hook: new(3.0), SwayX: -0.7, LoadSize: model.Vec{X: 0.3, Y: 2, Z: 0.5}})
	r.until(3, func() bool { return len(r.Contacts()) > 0 })
	if hit := r.Contacts()[0]; hit.Other.Kind != sim.Obstacle || hit.Normal.X > -0.9 {
		t.Errorf("contact %+v", hit)
	}
	near(t, "strike speed", r.get("load.impact_speed"), math.Sqrt(2*9.81*10.5*(1-math.Cos(0.7))), 0.02)
	if r.run(0.1); r.get("load.yaw") < 0.3 {
		t.Errorf("yaw %v rad", r.get("load.yaw"))
	}
	r.run(5)
	r.balanced()
}

func TestADroppedLoadFallsFreelyAndStopsOnAThinPlate(t *testing.T) {
	h := hall(t, "obstacles: [{at: [5 m, 5 m, 1 m], size: [3 m, 3 m, 2 mm]}]\nloads: [{mass: 50 kg, at: [5 m, 5 m, 81.002 m], size: [0.3 m, 0.2 m, 10 mm], yaw: 20 deg}]")
	r := newRig(t, crane(t, "20t"), h, model.Start{})
	near(t, "fall time", r.until(5, func() bool { return r.Load(0).Supported }), math.Sqrt(2*80/9.81), 0.001)
	r.run(2)
	near(t, "resting height", r.Load(0).Position.Z, 1.007, 0.001)
	near(t, "energy lost", r.get("energy.lost"), 50*9.81*80, 0.001)
}

func TestStacksStandStill(t *testing.T) {
	for _, masses := range [][]float64{{1000, 1000, 1000, 1000, 1000}, {100, 20000}, {20000, 100, 5000}} {
		text := "loads:\n"
		for i, mass := range masses {
			text += fmt.Sprintf("- {mass: %v kg, at: [%v m, 5 m, %v m], size: [2 m, 1.5 m, 0.5 m], yaw: %d deg}\n", mass, 5+0.1*float64(i), 0.52*float64(i)+0.01, 17*i)
		}
		r := newRig(t, crane(t, "20t"), hall(t, text), model.Start{})
		r.run(3)
		settled := r.Loads()
		r.run(10)
		for i, l := range r.Loads() {
			if l != settled[i] || math.Abs(l.Position.Z-0.25-0.5*float64(i)) > 0.001 || math.Abs(l.Position.X-5-0.1*float64(i)) > 0.002 {
				t.Errorf("%v: load %d is at %v, was at %v", masses, i, l.Position, settled[i].Position)
			}
		}
	}
}

func TestAnOverhangingLoadTopples(t *testing.T) {
	h := hall(t, "obstacles: [{at: [5 m, 5 m], size: [2 m, 2 m, 1 m]}]\nloads: [{mass: 1 t, at: [6.2 m, 5 m, 1 m], size: [1 m, 1 m, 1 m]}]")
	r := newRig(t, crane(t, "20t"), h, model.Start{})
	r.run(6)
	near(t, "height", r.Load(0).Position.Z, 0.5, 0.002)
	r.balanced()
}

func TestOneLoadIsLandedOnAnotherAndLiftedWithIt(t *testing.T) {
	h := hall(t, "loads: [{name: tray, mass: 1 t, at: [20 m, 6 m], size: [3 m, 3 m, 0.2 m], sling: 3 m}, {mass: 4 t, at: [20 m, 6 m]}]")
	r := newRig(t, crane(t, "20t"), h, model.Start{Pick: "tray"})
	r.drive(model.Hoist, 1)
	r.run(6)
	near(t, "weighed", r.over(4, "load_cell").mean, 5000, 0.005)
	r.balanced()

	r = newRig(t, crane(t, "20t"), h, model.Start{Load: 20000, Hook: new(3.5)})
	r.drive(model.Hoist, -1)
	r.run(7)
	if top := r.Load(2); top.On != (sim.Thing{Kind: sim.Load, Index: 1}) || r.get("load.speed") != 0 {
		t.Errorf("the load rests on %v at %v m/s", top.On, r.get("load.speed"))
	}
	r.balanced()
}

// Stalled, the rope holds what the motor gave it: between the torque x eta and the torque / eta.
func TestSnagAndTwoBlockingStallTheHoist(t *testing.T) {
	for _, cause := range []string{"snag", "two-block"} {
		r := newRig(t, crane(t, "20t", "hoist.drive.speed_error", "200 %"), nil, model.Start{Load: 5000, Hook: new(9.9)})
		r.set("pendant.bypass", 1)
		height := r.get("load.z")
		if cause == "snag" {
			r.inject("snag", 0)
		}
		r.drive(model.Hoist, 0.2)
		r.run(35)
		stall := 1.5 * ratedHoistTorque / closedform.Motion{Crane: r.Crane(), Mass: 1 / 9.81, Sign: 1}.Torque(0)
		if force := r.get("hoist.rope_force"); force < 0.999*stall || force > stall/0.64 || r.get("hoist.speed") != 0 {
			t.Errorf("%s: rope force %v N against a stall force of %v N", cause, force, stall)
		}
		if (cause == "snag") != (r.get("load.z") < height+0.001) || (cause == "snag") == (r.get("hoist.two_blocked") == 1) {
			t.Errorf("%s: the load rose %v m", cause, r.get("load.z")-height)
		}
		r.balanced()
	}
}

func TestASnagHoldsAStandingLoadDown(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 5000, Slack: new(0.1)})
	height := r.get("load.z")
	r.inject("snag", 0)
	r.drive(model.Hoist, 0.2)
	near(t, "greatest height", r.over(6, "load.z").max, height, 0.001)
	r.balanced()
}

func TestRopeBreaksAtItsBreakingForce(t *testing.T) {
	r := newRig(t, crane(t, "20t", "hoist.rope.breaking_force", "40 kN"), nil, model.Start{Load: 10000})
	r.inject("snag", 0)
	r.drive(model.Hoist, 0.2)
	near(t, "greatest tension", r.over(6, "hoist.rope_tension").max, 40e3, 0.005)
	if r.get("hoist.rope_broken") != 1 || r.get("load.grounded") != 1 || r.get("hoist.rope_force") != 0 {
		t.Errorf("the load is at %v m", r.get("load.z"))
	}
	r.balanced()
}

func TestARunawayDrumStopsAtTheRopesEnd(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000, Hook: new(9.0)})
	r.set("hoist.brake_release", 1)
	r.run(15)
	near(t, "position, two turns below the floor", r.get("hoist.position"), -2*math.Pi*0.45/4, 1e-9)
	if math.Abs(r.get("hoist.motor_speed")) > 1e-6 {
		t.Errorf("the motor turns at %v rad/s", r.get("hoist.motor_speed"))
	}
	r.balanced()
}

func TestImpossibleStartsAreRefused(t *testing.T) {
	h := hall(t, "obstacles: [{name: post, at: [20 m, 6 m], size: [1 m, 1 m, 4 m]}]")
	for want, start := range map[string]model.Start{
		"inside the floor":     {Load: 1000, Hook: new(1.0), Bridge: new(10.0)},
		`inside "post"`:        {Hook: new(2.0)},
		"beyond this crane's":  {Trolley: new(11.5)},
		"slack needs a load":   {Slack: new(0.5)},
		"remove hook or slack": {Load: 1000, Slack: new(0.5), Hook: new(3.0)},
		"the hook would be at": {Load: 1000, Slack: new(0.0), LoadAt: &model.Vec{X: 30, Y: 6}},
		"has no load":          {Pick: "crate"},
	} {
		if _, err := sim.New(crane(t, "20t"), h, start); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}
