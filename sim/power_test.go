package sim_test

import (
	"fmt"
	"math"
	"testing"

	"cranetwin/model"
	"cranetwin/sim"
)

func hung(load, hook float64) model.Start { return model.Start{Load: load, Hook: &hook, Sling: 2} }

// shafts gives each motion of 20t a rigid train, or an elastic one.
func shafts(a model.Axis, elastic bool) []string {
	if !elastic {
		return nil
	}
	return []string{a.String() + ".shaft", []string{"{stiffness: 5000 kNm/rad}", "{stiffness: 100 kNm/rad}", "{stiffness: 300 kNm/rad}"}[a]}
}

func TestRopeWeighsOnTheDrumByTheLengthThatHangs(t *testing.T) {
	for _, hook := range []float64{3, 40, 60} {
		var torque, tension [2]float64
		var r rig
		for i, mass := range []string{"0 kg/m", "1.5 kg/m"} {
			r = newRig(t, crane(t, "20t", append(shafts(model.Hoist, hook == 60), "hoist.lift", "100 m", "hoist.rope.mass", mass)...), nil, hung(20000, hook))
			r.drive(model.Hoist, 1)
			r.run(6)
			torque[i], tension[i] = r.over(6, "hoist.motor_torque").mean, r.over(6, "hoist.rope_tension").mean
			r.balanced()
		}
		h := &r.Crane().Hoist
		more := float64(h.Falls) * 1.5 * (100 + h.Headroom - hook - 8*r.Crane().RatedSpeed(model.Hoist)) / (20000 + h.HookBlock)
		near(t, "more torque", torque[1]/torque[0]-1, more, 0.01)
		near(t, "more tension", tension[1]/tension[0]-1, more, 0.03)
		if hook == 3 {
			near(t, "torque at the foot", torque[1], 293, 0.01)
		}
	}
}

func TestIdleTorqueOpposesEitherWayAndSparesTheBrake(t *testing.T) {
	for _, a := range model.Axes() {
		for k, way := range []float64{1, -1, 1, -1} {
			axis, idle := a.String(), [3]float64{8, 0.5, 2}[a]
			var torque [2]float64
			for i := range torque {
				c := crane(t, "20t", append(shafts(a, k > 1), axis+".gear_idle_torque", fmt.Sprint(float64(i)*idle, " Nm"), "hoist.sway_damping", "20 %")...)
				r := newRig(t, c, nil, hung(0, 6))
				r.drive(a, way/4)
				r.run(8)
				before := r.get(axis + ".brake_energy")
				torque[i] = r.over(4, axis+".motor_torque").mean
				if r.balanced(); r.get(axis+".brake_energy") != before {
					t.Errorf("%s: the open brake takes energy", axis)
				}
			}
			near(t, axis+" idle torque", torque[1]-torque[0], way*idle, 0.005)
		}
	}
}

// The amplitude of a damped pendulum falls by e^(-2 pi z) in each period.
func TestSwayDecaysAtItsDampingRatio(t *testing.T) {
	for _, c := range []struct{ load, hook, ratio float64 }{{0, 2, 0.006}, {0, 7, 0.05}, {20000, 4, 0.006}, {500, 7, 0.02}, {20000, 7, 0.02}} {
		start := hung(c.load, c.hook)
		start.SwayX, start.SwayY = 0.01, 0.005
		r := newRig(t, crane(t, "20t", "hoist.sway_damping", fmt.Sprint(100*c.ratio, " %"), "hoist.hook_damping", "0 1/s"), nil, start)
		name := "hook.x"
		if c.load > 0 {
			name = "load.x"
		}
		offset := func() float64 { return r.get(name) - r.get("bridge.position") }
		period := r.period(1, offset)
		amplitude := func() (sum float64) {
			r.watch(period, func() { sum += offset() * offset() })
			return math.Sqrt(sum)
		}
		first := amplitude()
		r.run(4 * period)
		near(t, fmt.Sprint("damping ratio with ", c), math.Log(first/amplitude())/(5*2*math.Pi), c.ratio, 0.03)
		if residual, lost := r.get("energy.residual"), r.get("energy.lost"); math.Abs(residual) > 0.02*lost {
			t.Errorf("%v: %.3g J of %.3g J are not booked", c, residual, lost)
		}
	}
}

func lowering(t *testing.T, pairs ...string) rig {
	r := newRig(t, crane(t, "20t", append(pairs, "hoist.lift", "30 m")...), nil, hung(20000, 28))
	r.drive(model.Hoist, -1)
	return r
}

func TestPowerIsTheShaftsAndTheLoss(t *testing.T) {
	for _, drive := range []string{"inverter", "contactor"} {
		r := lowering(t, "hoist.drive.type", drive)
		r.run(6)
		m, drawn := &r.Crane().Hoist.Motor, r.get("hoist.electrical_energy")
		power, shaft := r.over(4, "hoist.power").mean, r.over(4, "hoist.motor_torque").mean*r.get("hoist.motor_speed")
		if loss, rated := power-shaft, m.Power*(1/m.Efficiency[2]-1); power >= 0 || loss < 0.3*rated || loss > rated {
			t.Errorf("%s: %.0f W at the terminals for %.0f W at the shaft, with a rated loss of %.0f W", drive, power, shaft, rated)
		}
		returned := (drawn - r.get("hoist.electrical_energy")) / 8
		near(t, drive+": supply and resistor", returned+r.over(4, "hoist.resistor_power").mean, -power, 0.005)
	}
}

func TestResistorTripsTheDriveWhenItIsTooSmall(t *testing.T) {
	free := lowering(t)
	free.run(6)
	generated := -free.over(4, "hoist.power").mean
	resistor := func(peak, power float64) rig {
		return lowering(t, "hoist.drive.resistor", fmt.Sprintf("{resistance: %g ohm, power: %g W, voltage: 750 V, heat_time: 30 s}", 750*750/(peak*generated), power*generated))
	}

	r := resistor(1.1, 1.1)
	r.run(6)
	near(t, "burnt", r.over(4, "hoist.resistor_power").mean, generated, 0.005)
	if r.run(50); r.get("hoist.trip") != 0 {
		t.Errorf("a sound resistor trips with %v", r.get("hoist.trip"))
	}

	r = resistor(0.8, 1.1)
	if r.run(4); r.get("hoist.trip") != 8 {
		t.Errorf("too many ohms: trip %v, want overvoltage", r.get("hoist.trip"))
	}

	// At twice its rating a lag gets there in T ln 2, and the ramp costs half its length.
	r = resistor(1.1, 0.5)
	near(t, "time to overheat", r.until(60, func() bool { return r.get("hoist.trip") != 0 }), 30*math.Ln2+r.Crane().Hoist.Drive.RampUp/2, 0.03)
	r.set("hoist.brake_release", 0)
	r.set("hoist.reverse", 0)
	for _, want := range []float64{9, 0} { // at once, and when it has cooled
		r.set("drive_reset", 1)
		r.set("drive_reset", 0)
		if r.get("hoist.trip") != want {
			t.Errorf("after a reset the trip is %v, want %v", r.get("hoist.trip"), want)
		}
		r.run(10)
	}
}

// By definition an S3 motor at full load, on for its share of every 10 min, just reaches its temperature rise.
func TestRatedDutyReachesTheRatedRise(t *testing.T) {
	for _, share := range []float64{0.15, 0.4, 1} {
		c := crane(t, "20t", "hoist.motor.duty_factor", fmt.Sprint(100*share, " %"))
		m := &c.Hoist.Motor
		var winding, frame, hottest float64
		for second := range 60 * 600 {
			heat := 0.0
			if float64(second%600) < share*600 {
				heat = sim.SteadyRise(m)
			}
			winding, frame = winding+(0.25*heat-winding)/m.WindingTime, frame+(0.75*heat-frame)/m.FrameTime
			hottest = max(hottest, winding+frame)
		}
		near(t, "rise", hottest, m.TemperatureRise, 0.005)
	}
}

func TestIntermittentMotorHeatsFasterInTheRun(t *testing.T) {
	rise := func(pairs ...string) (simulated, steady float64) {
		r := lowering(t, pairs...)
		r.run(10)
		return r.get("hoist.motor_temperature") - r.Crane().Ambient, sim.SteadyRise(&r.Crane().Hoist.Motor)
	}
	s1, _ := rise()
	s3, steady := rise("hoist.motor.duty_factor", "40 %")
	near(t, "S3 over S1", s3/s1, steady/80, 1e-6)
	_, few := rise("hoist.motor.duty_factor", "40 %", "hoist.motor.starts_per_hour", "90")
	_, many := rise("hoist.motor.duty_factor", "40 %", "hoist.motor.starts_per_hour", "300")
	if !(few > many && many > 80) {
		t.Errorf("a motor that allows more starts must run cooler: %.0f K with 90, %.0f K with 300", few, many)
	}
}
