package sim_test

import (
	"fmt"
	"math"
	"testing"

	"cranetwin/model"
	"cranetwin/sim"
)

func (r rig) resetDrives() {
	r.set("drive_reset", 1)
	r.set("drive_reset", 0)
}

func TestAnIdleInverterTripsOnUndervoltage(t *testing.T) {
	for _, c := range []struct {
		crane              string
		dip, powered, trip float64
	}{{"20t", 0.4, 1, 6}, {"20t", 0.25, 1, 0}, {"20t", 0.4, 0, 0}, {"5t", 0.4, 1, 0}} {
		r := newRig(t, crane(t, c.crane), nil, model.Start{})
		r.set("main_contactor", c.powered)
		r.inject("voltage_dip", c.dip)
		r.run(0.01)
		for _, a := range model.Axes() {
			near(t, fmt.Sprintf("%+v: %s.trip", c, a), r.get(a.String()+".trip"), c.trip, 0)
		}
	}
}

func TestATripOutlastsAResetWhileItsCauseDoes(t *testing.T) {
	for fault, size := range map[string]float64{"voltage_dip": 0.4, "hoist.phase_loss": 0, "hoist.drive_trip": 0} {
		r := newRig(t, crane(t, "20t"), nil, model.Start{})
		r.set("hoist.forward", 1)
		r.inject(fault, size)
		r.run(0.01)
		r.set("hoist.forward", 0)
		for _, powered := range []float64{0, 1} {
			r.set("main_contactor", powered)
			if r.resetDrives(); r.get("hoist.drive_ok") == 1 {
				t.Errorf("%s: reset with the fault still on", fault)
			}
		}
		r.Clear(r.faultNamed(fault))
		if r.run(0.01); r.get("hoist.drive_ok") == 1 {
			t.Errorf("%s: the trip cleared itself", fault)
		}
		r.resetDrives()
		if r.run(0.01); r.get("hoist.drive_ok") == 0 {
			t.Errorf("%s: no reset once the fault had gone", fault)
		}
	}

	r := newRig(t, crane(t, "20t", "hoist.drive.torque_limit", "1 %"), nil, model.Start{Load: 20000})
	r.drive(model.Hoist, 0)
	r.until(2, func() bool { return r.get("hoist.trip") == 4 })
	if r.resetDrives(); r.get("hoist.drive_ok") == 1 {
		t.Error("reset while the load is still falling")
	}
}

// Three lines carry at most sqrt(3) V I, and a motor's power factor stays well under 1.
func TestAnInverterTakesNoMorePowerThanItsVoltageAndCurrentCarry(t *testing.T) {
	for _, set := range [][]string{nil, {"hoist.motor", "{rated_speed: 1300 rpm, power: 50 kW, efficiency: 82 %}"}} {
		for _, dip := range []float64{0.001, 0.1, 0.2, 0.25, 0.29} {
			for _, load := range []float64{5000, 20000, 25000} {
				r := newRig(t, crane(t, "20t", set...), nil, model.Start{Load: load, Hook: new(3.0)})
				r.inject("voltage_dip", dip)
				r.drive(model.Hoist, 1)
				r.run(5)
				before := r.get("hoist.electrical_energy")
				apparent := math.Sqrt(3) * 200 * (1 - dip) * r.over(2, "hoist.motor_current").mean
				if factor := (r.get("hoist.electrical_energy") - before) / 2 / apparent; !(factor > 0.3 && factor < 0.95) {
					t.Errorf("%v, %v kg, dip %v: a power factor of %.3f", set, load, dip, factor)
				}
			}
		}
	}
}

func TestAnInverterKeepsItsFluxAtLowSpeedInADip(t *testing.T) {
	current := func(dip float64) float64 {
		r := newRig(t, crane(t, "20t"), nil, model.Start{Load: 20000})
		r.inject("voltage_dip", dip)
		r.drive(model.Hoist, 0.5)
		r.run(3)
		return r.over(2, "hoist.motor_current").mean
	}
	near(t, "current", current(0.25), current(1e-9), 1e-9)
}

func TestAMotorOnAnotherFrequency(t *testing.T) {
	const rated = 7500 / (955 * math.Pi / 30)
	for _, volts := range []float64{480, 440} {
		c := crane(t, "5t", "supply", fmt.Sprintf("{voltage: %v V, frequency: 60 Hz}", volts), "hoist.motor", "{rated_voltage: 400 V, rated_frequency: 50 Hz}")
		r := newRig(t, c, nil, model.Start{Load: 5000, Hook: new(3.0)})
		r.set("hoist.forward", 1)
		r.set("hoist.brake_release", 1)
		flux := volts / 60 / (400.0 / 50)
		breakdown := 2.5 * rated * flux * flux
		near(t, "breakdown torque", r.over(3, "hoist.motor_torque").max, breakdown, 0.002)
		// Kloss's formula, in the speed lost to slip, which is 45 rpm at rated torque.
		torque := r.over(2, "hoist.motor_torque").mean
		b := breakdown / torque
		slip := 45 * (2.5 + math.Sqrt(2.5*2.5-1)) * (b - math.Sqrt(b*b-1)) * math.Pi / 30
		near(t, "slip", 40*math.Pi-r.over(2, "hoist.motor_speed").mean, slip, 0.005)
		near(t, "slip of the steady speed", 40*math.Pi-sim.SteadySpeed(c, model.Hoist, torque), slip, 1e-6)
	}
}
