package sim_test

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"

	"cranetwin/internal/testing/closedform"
	"cranetwin/model"
	"cranetwin/sim"
)

func checkCatalogue(t failer, c *model.Crane, a model.Axis, partLoads bool) {
	t.Helper()
	row, curve := &c.Train(a).Motor, sim.MotorCurve(c, a)
	rated, synchronous := row.RatedTorque(), row.SynchronousSpeed(c.Supply.Frequency)
	torque, current := curve(0)
	near(t, "starting torque", torque, row.StartingTorque*rated, 0.02)
	near(t, "starting current", current, row.StartingCurrent, 0.02)
	torque, current = curve(row.RatedSpeed)
	near(t, "rated torque", torque, rated, 0.02)
	near(t, "rated current", current, row.RatedCurrent, 0.02)

	// Walk down from synchronous speed: part loads, then breakdown, then the dip.
	part, peak, dip := 0, 0.0, math.Inf(1)
	for speed := synchronous; speed > 0; speed -= synchronous / 50000 {
		torque, current := curve(speed)
		if load := 0.5 + 0.25*float64(part); part < 2 && partLoads && torque*speed >= load*row.Power {
			near(t, "part-load current", current, load*row.Power/(math.Sqrt(3)*c.Supply.Voltage*row.Efficiency[part]*row.PowerFactor[part]), 0.03)
			part++
		}
		if math.IsInf(dip, 1) && torque >= peak {
			peak = torque
		} else {
			dip = min(dip, torque)
		}
	}
	near(t, "breakdown torque", peak, row.BreakdownTorque*rated, 0.02)
	near(t, "pull-up torque", dip, row.PullUpTorque*rated, 0.02)
}

func TestMotorsMeetTheirCatalogueRows(t *testing.T) {
	for _, name := range []string{"20t", "5t"} {
		for _, a := range model.Axes() {
			checkCatalogue(t, crane(t, name), a, true)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		percent := func(v int) string { return fmt.Sprint(v, " %") }
		dip := rapid.IntRange(80, 200).Draw(t, "pull-up")
		checkCatalogue(t, crane(t, "20t",
			"hoist.motor.rated_speed", fmt.Sprint(rapid.IntRange(1200, 1490).Draw(t, "speed"), " rpm"),
			"hoist.motor.starting_current", fmt.Sprint(rapid.IntRange(650, 1800).Draw(t, "current"), " A"),
			"hoist.motor.pull_up_torque", percent(dip),
			"hoist.motor.starting_torque", percent(dip+rapid.IntRange(0, 100).Draw(t, "start")),
			"hoist.motor.breakdown_torque", percent(max(dip, 150)+rapid.IntRange(5, 150).Draw(t, "breakdown")),
		), model.Hoist, true)
	})
}

func onContactors(t *testing.T, load float64, pairs ...string) rig {
	return newRig(t, crane(t, "20t", append(pairs, "hoist.drive.type", "contactor")...), nil, model.Start{Load: load, Hook: new(7.0)})
}

const ratedHoistTorque = 55000 / (1450 * math.Pi / 30)

func TestLockedRotor(t *testing.T) {
	r := onContactors(t, 0, "hoist.brake.torque", "1000 Nm")
	r.set("hoist.forward", 1)
	r.run(0.1)
	near(t, "torque", r.get("hoist.motor_torque"), 1.9*ratedHoistTorque, 1e-9)
	near(t, "current", r.get("hoist.motor_current"), 940, 1e-6)
	r.inject("voltage_dip", 0.2)
	r.run(0.1)
	near(t, "torque at 80 % voltage", r.get("hoist.motor_torque"), 0.64*1.9*ratedHoistTorque, 1e-9)
	r.Clear(r.faultNamed("voltage_dip"))
	r.inject("hoist.phase_loss", 0)
	r.run(0.1)
	near(t, "single-phase current", r.get("hoist.motor_current"), math.Sqrt(3)/2*940, 1e-6)
	if r.get("hoist.motor_torque") != 0 || r.get("hoist.torque_proven") != 0 {
		t.Errorf("a single-phased motor at rest gives %v Nm", r.get("hoist.motor_torque"))
	}
}

func TestGeneratingAndPlugging(t *testing.T) {
	r := onContactors(t, 20000)
	r.drive(model.Hoist, -1)
	r.run(3)
	drawn := r.get("hoist.electrical_energy")
	// Kloss's formula solved for the slip, above synchronous speed.
	b := 2.2 * ratedHoistTorque / -closedform.Motion{Crane: r.Crane(), Mass: 20350, Sign: -1}.Torque(0)
	slip := (2.2 + math.Sqrt(2.2*2.2-1)) / 30 * (b - math.Sqrt(b*b-1))
	near(t, "slip", -r.over(3, "hoist.motor_speed").mean/(50*math.Pi)-1, slip, 0.01)
	if r.get("hoist.electrical_energy") >= drawn {
		t.Error("lowering returned no energy")
	}
	r.drive(model.Hoist, 1)
	r.run(0.01)
	if r.get("hoist.motor_current") <= 940 || r.get("hoist.motor_torque") < 1.85*ratedHoistTorque {
		t.Errorf("plugging gives %v A and %v Nm", r.get("hoist.motor_current"), r.get("hoist.motor_torque"))
	}
	r.run(3)
	r.balanced()
}

func TestEfficiencyAndHeatAtFullLoad(t *testing.T) {
	c := crane(t, "20t", "hoist.lift", "1000 m", "hoist.motor.frame_time", "5 min")
	r := newRig(t, c, nil, model.Start{Hook: new(10.0), Load: ratedHoistTorque/closedform.Motion{Crane: c, Mass: 1, Sign: 1}.Torque(0) - 350})
	r.drive(model.Hoist, 1)
	r.run(3000)
	near(t, "temperature rise", r.get("hoist.motor_temperature")-20, 80, 0.01)
	near(t, "efficiency", r.get("energy.work")/r.get("hoist.electrical_energy"), 0.9, 0.005)
	near(t, "run time", r.get("hoist.run_time"), 3000, 0.001)
	near(t, "full-load hours", r.get("hoist.full_load_hours"), 3000*math.Pow(r.get("load.mass")/20000, 3), 0.005)
	near(t, "rope bends", r.get("hoist.rope_bends"), (r.get("hoist.position")-10)/1000*3.5, 0.001)
}

func TestAStalledMotorTripsOnTemperatureUntilItCools(t *testing.T) {
	r := onContactors(t, 0, "hoist.brake.torque", "1000 Nm")
	r.set("hoist.forward", 1)
	time := r.until(60, func() bool { return r.get("hoist.drive_ok") == 0 })
	copper := 940.0 * 940 / (204 * 204)
	near(t, "rise by then", 20*copper*(1-math.Exp(-time/60))+60*(0.3+0.7*copper)*(1-math.Exp(-time/1800)), 135, 0.005)
	reset := func() bool {
		r.set("drive_reset", 1)
		r.set("drive_reset", 0)
		return r.get("hoist.drive_ok") == 1
	}
	if r.run(0.01); reset() || r.get("hoist.motor_torque") != 0 || r.get("hoist.starts") != 1 {
		t.Error("a hot motor was reset")
	}
	if r.run(60); !reset() {
		t.Error("a cooled motor could not be reset")
	}
}

func TestInverterTrips(t *testing.T) {
	for name, c := range map[string]struct {
		set        []string
		cause      func(rig)
		trip, time float64 // the signal's value, and when it must come
	}{
		// The ramp reaches 25 % of rated speed after 0.75 s, and the error must last 2 s.
		"speed error": {[]string{"hoist.brake.torque", "2000 Nm"}, func(r rig) { r.set("hoist.speed_ref", 1) }, 5, 2.75},
		// Falling freely from rest to 125 %: w = 1.25 x 151.84, at m g r eta / (J + m r^2 eta) = 388.3 rad/s2, after 0.39 s.
		"overspeed":    {[]string{"hoist.drive.torque_limit", "0.0001 %"}, func(r rig) { r.set("hoist.brake_release", 1) }, 4, 0.39 + 189.8/388.3},
		"undervoltage": {nil, func(r rig) { r.inject("voltage_dip", 0.35) }, 6, 0.001},
		"phase loss":   {nil, func(r rig) { r.inject("hoist.phase_loss", 0) }, 7, 0.001},
	} {
		r := newRig(t, crane(t, "20t", c.set...), nil, model.Start{Load: 20000})
		r.set("hoist.forward", 1)
		c.cause(r)
		near(t, name, r.until(10, func() bool { return r.get("hoist.drive_ok") == 0 }), c.time, 0.01)
		if r.run(0.001); r.get("hoist.trip") != c.trip || r.get("hoist.motor_torque") != 0 {
			t.Errorf("%s: trip %v with %v Nm", name, r.get("hoist.trip"), r.get("hoist.motor_torque"))
		}
	}

	r := newRig(t, crane(t, "20t", "hoist.brake.torque", "2000 Nm"), nil, model.Start{})
	r.set("hoist.forward", 1)
	r.set("hoist.speed_ref", 0.2)
	r.run(2)
	near(t, "torque limit", r.get("hoist.motor_torque"), 1.5*ratedHoistTorque, 1e-9)
	current := r.get("hoist.motor_current") / 204
	near(t, "overload time", 2+r.until(200, func() bool { return r.get("hoist.trip") == 3 }), 60*(1.5*1.5-1.1*1.1)/(current*current-1.1*1.1), 0.015)
}

func TestInverterHoldsAtZeroAndRampsDownWhenSwitchedOff(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000})
	r.drive(model.Hoist, 0)
	if p := r.over(5, "hoist.position"); p.max-p.min > 1e-4 {
		t.Errorf("the load sagged %v m", p.max-p.min)
	}
	r.drive(model.Hoist, 1)
	r.run(4)
	r.set("hoist.forward", 0)
	near(t, "ramp down", r.until(3, func() bool { return r.get("hoist.motor_torque") == 0 }), 1, 0.005)
}

func TestBrakeDelays(t *testing.T) {
	r := newRig(t, crane(t, "20t"), nil, model.Start{})
	r.set("hoist.forward", 1)
	r.set("hoist.brake_release", 1)
	near(t, "release delay", r.until(1, func() bool { return r.get("hoist.brake_open") == 1 }), 0.39, 0.005)
	r.set("hoist.speed_ref", 1)
	r.run(4)
	r.set("hoist.brake_release", 0)
	near(t, "set delay", r.until(1, func() bool { return r.get("hoist.brake_open") == 0 }), 0.11, 0.01)
	r.run(0.06)
	near(t, "torque half-way up", r.get("hoist.brake_torque"), -325.7/2, 0.01)
	r.run(0.06)
	near(t, "full torque", r.get("hoist.brake_torque"), -325.7, 1e-3)
}

func TestBrakeHeatFadeAndWear(t *testing.T) {
	c := crane(t, "20t", "hoist.brake.heat_capacity", "1 kJ/K", "hoist.brake.wear_life", "10 MJ", "hoist.brake.cooling_time", "1000 h")
	r := newRig(t, c, nil, model.Start{})
	r.set("hoist.forward", 1)
	r.set("hoist.speed_ref", 0.2)
	r.until(100, func() bool { return r.get("hoist.brake_temperature") >= 300 })
	energy := r.get("hoist.brake_energy")
	near(t, "heat", energy, 280e3, 0.005)
	near(t, "wear", r.get("hoist.brake_wear"), 0.028, 0.005)
	near(t, "faded torque", -r.get("hoist.brake_torque"), 325.7*0.75*(1-0.3*0.028), 0.005)
	r.balanced()
}

func TestWheelSlipAndBuffer(t *testing.T) {
	c := crane(t, "20t", "bridge.drive.type", "contactor", "hoist.hook_block", "20 kg")
	r := newRig(t, c, nil, model.Start{})
	r.drive(model.Bridge, 1)
	r.run(0.05)
	speed := r.get("bridge.speed")
	r.run(0.2)
	near(t, "acceleration on spinning wheels", (r.get("bridge.speed")-speed)/0.2, 9.81*(0.15*0.5-1.8/212), 0.005)
	r.run(2)
	if drift := r.get("bridge.encoder") - r.get("bridge.position"); drift < 0.03 || r.get("bridge.wheel_slip") != 0 {
		t.Errorf("encoder drift %v m, slip %v m/s", drift, r.get("bridge.wheel_slip"))
	}
	r.balanced()

	// With no friction or damping, the buffer takes all the kinetic energy: F = v sqrt(k m).
	c = crane(t, "20t", "hoist.hook_block", "20 kg", "bridge.buffer", "{stiffness: 0.5 kN/mm, stroke: 1 m, damping: 0 %}",
		"bridge.bearing_friction", "0", "bridge.rolling_lever", "0 mm", "bridge.gear_efficiency", "100 %", "bridge.brake.torque", "0 Nm", "bridge.adhesion", "5")
	r = newRig(t, c, nil, model.Start{Bridge: new(36.0)})
	r.drive(model.Bridge, 1)
	r.run(4)
	r.inject("supply_loss", 0)
	mass := 11000 + c.Bridge.Inertia()/math.Pow(c.Radius(model.Bridge), 2)
	near(t, "buffer force", r.over(6, "bridge.buffer_force").max, c.RatedSpeed(model.Bridge)*math.Sqrt(5e5*mass), 0.005)
	r.balanced()
}
