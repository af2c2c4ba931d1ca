package sim_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/internal/testing/closedform"
	"cranetwin/model"
)

func anyLoad(t *rapid.T, c *model.Crane) float64 {
	return c.Capacity * float64(rapid.IntRange(10, 110).Draw(t, "load")) / 100
}

func median(a, b, c float64) float64 { return max(min(a, b), min(max(a, b), c)) }

func TestHoistMatchesClosedForms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCrane(t)
		load, sign := anyLoad(t, c), rapid.SampledFrom([]float64{1, -1}).Draw(t, "sign")
		want := closedform.Motion{Crane: c, Axis: model.Hoist, Mass: load + c.Hoist.HookBlock, Sign: sign}
		r := newRig(t, c, nil, model.Start{Load: load, Hook: new(c.Hoist.Lift/2 + 1)})
		r.drive(model.Hoist, sign)
		r.run(0.5)
		near(t, "starting torque", sign*r.over(c.Hoist.Drive.RampUp-0.6, "hoist.motor_torque").mean, want.StartingTorque(), 0.015)
		r.run(2)
		near(t, "steady torque", sign*r.over(5, "hoist.motor_torque").mean, want.Torque(0), 0.005)
		near(t, "speed", sign*r.over(1, "hoist.speed").mean, want.Speed(), 0.001)

		from := r.get("hoist.position")
		r.inject("supply_loss", 0)
		// The last tick is cut short by the stop, so count half of it.
		time := r.until(20, func() bool { return sign*r.get("hoist.speed") <= 0 }) - 0.0005
		wantTime, wantDistance := want.Stop(want.Speed())
		distance := sign * (r.get("hoist.position") - from)
		if wantTime < 2*math.Pi*math.Sqrt(want.Mass/closedform.Stiffness(c, from, r.get("trolley.position"))) {
			// The drum stops within one bounce, so the load is not rigid with it. The truth then lies between
			// that closed form and the one for a constant rope force: the same weight, with no inertia.
			heavy := *c
			heavy.Gravity *= 1e6
			softTime, softDistance := closedform.Motion{Crane: &heavy, Mass: want.Mass / 1e6, Sign: sign}.Stop(want.Speed())
			wantTime, wantDistance = median(time, wantTime, softTime), median(distance, wantDistance, softDistance)
		}
		near(t, "stop time", time, wantTime, 0.03)
		near(t, "stop distance", distance, wantDistance, 0.03)
		r.balanced()
	})
}

// A hanging load is not rigid with its trolley, so starts and stops are compared with an empty hook.
func TestTravelMatchesClosedForms(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCrane(t)
		a := rapid.SampledFrom([]model.Axis{model.Trolley, model.Bridge}).Draw(t, "axis")
		axis, start := a.String(), model.Start{Trolley: new(1.5), Hook: new(c.Hoist.Lift)}
		want := closedform.Motion{Crane: c, Axis: a, Mass: c.Hoist.HookBlock, Sign: 1}
		r := newRig(t, c, nil, start)
		r.drive(a, 1)
		r.run(0.2)
		near(t, "starting torque", r.over(c.Train(a).Drive.RampUp-0.3, axis+".motor_torque").mean, want.StartingTorque(), 0.015)
		r.run(1)
		from := r.get(axis + ".position")
		r.inject("supply_loss", 0)
		time := r.until(20, func() bool { return r.get(axis+".speed") <= 0 }) - 0.0005
		wantTime, wantDistance := want.Stop(want.Speed())
		near(t, "stop time", time, wantTime, 0.03)
		near(t, "stop distance", r.get(axis+".position")-from, wantDistance, 0.03)
		r.balanced()

		start.Load = anyLoad(t, c)
		want.Mass += start.Load
		r = newRig(t, c, nil, start)
		// A ramp of two pendulum periods leaves no sway, which would turn the gears' loss round in each swing.
		r.drive(a, 0)
		ramp := 4 * math.Pi * math.Sqrt((c.Hoist.DrumHeight()-r.get("load.z"))/c.Gravity)
		begun := r.Time()
		r.watch(ramp, func() { r.set(axis+".speed_ref", (r.Time()-begun).Seconds()/ramp) })
		near(t, "steady torque with a load", r.over(15, axis+".motor_torque").mean, want.Torque(0), 0.005)
		r.balanced()
	})
}

func TestBothPendulumModes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := anyCrane(t, "hoist.sling_stretch", "0.01 %") // the closed form's slings are rigid
		hook, sling := float64(rapid.IntRange(7, 12).Draw(t, "hook")), float64(rapid.IntRange(2, 4).Draw(t, "sling"))
		size := model.Vec{X: 2, Y: 1.5, Z: 1}
		start := model.Start{Load: anyLoad(t, c), Hook: &hook, Sling: sling, LoadSize: size, SwayX: 0.002}
		stretched := 1 + (start.Load+c.Hoist.HookBlock)*c.Gravity/(float64(c.Hoist.Falls)*c.Hoist.Rope.Modulus*c.Hoist.Rope.MetalArea)
		omega, weights := closedform.Pendulum{
			Gravity: c.Gravity, Hook: c.Hoist.HookBlock, Rope: (c.Hoist.DrumHeight() - hook) * stretched,
			Load: start.Load, Sling: sling, Inertia: start.Load * (size.X*size.X + size.Z*size.Z) / 12,
		}.Modes()
		for mode := range 2 {
			r := newRig(t, c, nil, start)
			// The rate of the mode's coordinate has no offset, and little of the slower mode.
			last := math.NaN()
			period := r.period([2]int{3, 20}[mode], func() float64 {
				before := last
				last = weights[mode][0]*r.get("sway.x") + weights[mode][1]*(r.get("load.x")-r.get("hook.x"))/sling
				return last - before
			})
			near(t, "period", period, 2*math.Pi/omega[mode], 0.01)
		}
	})
}

func TestAHeldLoadDoesNotMoveInAnHour(t *testing.T) {
	for _, name := range []string{"20t", "5t"} {
		c := crane(t, name)
		r := newRig(t, c, nil, model.Start{Load: 1.25 * c.Capacity})
		wound, height := r.get("hoist.position"), r.get("load.z")
		r.run(3600)
		if r.get("hoist.position") != wound || math.Abs(r.get("load.z")-height) > 1e-9 {
			t.Errorf("%s: the drum moved %g m and the load %g m", name, r.get("hoist.position")-wound, r.get("load.z")-height)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		c := anyCrane(t)
		r := newRig(t, c, nil, model.Start{Load: anyLoad(t, c)})
		if z := r.over(20, "load.z"); z.max-z.min > 1e-9 || r.get("hoist.run_time") != 0 {
			t.Errorf("the load moved %g m", z.max-z.min)
		}
	})
}

// The brake holds while it exceeds the torque that lowering needs, and slips at once beyond that.
func TestBrakeHoldsUpToItsTorque(t *testing.T) {
	c := crane(t, "20t-as-drawn")
	most := 33.2 / -closedform.Motion{Crane: c, Mass: 1, Sign: -1}.Torque(0)
	near(t, "mass held as drawn", most, 7800, 0.01)
	for share, slips := range map[float64]bool{0.999: false, 1.001: true} {
		r := newRig(t, c, nil, model.Start{Load: share*most - c.Hoist.HookBlock})
		if r.run(2); (r.get("hoist.speed") < 0) != slips {
			t.Errorf("at %v of the limit the hoist's speed is %g", share, r.get("hoist.speed"))
		}
	}
}

func TestRopeAndGirder(t *testing.T) {
	c := crane(t, "20t")
	r := newRig(t, c, nil, model.Start{Load: 24000 - 350 - 1000})
	near(t, "deflection under 16 t on one girder", r.get("girder.deflection"), 0.0299, 0.002)
	near(t, "stretch and sag", r.get("hoist.position")-r.get("hook.z"),
		23000*9.81/closedform.Stiffness(c, 5, 6)+1000*9.81*(0.667*0.667+0.333*0.333)*c.Compliance(6), 1e-6)

	r = newRig(t, c, nil, model.Start{Load: 23650})
	r.drive(model.Hoist, 1)
	r.run(6)
	near(t, "tension at the drum", r.over(4, "hoist.rope_tension").mean/9.81, 3223.2, 0.001)
	near(t, "drum torque", r.over(4, "hoist.drum_torque").mean/9.81*1000, 1450350, 0.001)
}

// With slope_force the trolley pays for the girder's strain: the weight W sinks by w, and the motor gives back W w / 2.
func TestSlopeForce(t *testing.T) {
	work := func(slope string) (joules, sunk float64) {
		c := crane(t, "20t", "bridge.girder.slope_force", slope, "trolley.gear_efficiency", "100 %")
		r := newRig(t, c, nil, model.Start{Load: 20000, Trolley: new(2.0), Hook: new(10.0)})
		height := r.get("hook.z")
		r.drive(model.Trolley, 0.5)
		r.until(60, func() bool { return r.get("trolley.position") >= 6 })
		r.balanced()
		return r.get("energy.work"), height - r.get("hook.z")
	}
	level, sunk := work("false")
	downhill, _ := work("true")
	near(t, "work saved", level-downhill, 21350*9.81*sunk/2, 0.03)
}
