package estimate_test

import "testing"

func TestItSizesAroundSeveralMotorsShaftsAndADrumBrake(t *testing.T) {
	_, one := build(t, "", with()...)
	for _, kind := range []string{"inverter", "contactor"} {
		path, c := build(t, "", with(append(drives(kind), "hoist.motors=2", "trolley.motors=2", "bridge.motors=2",
			"hoist.drum_brake.overspeed=150 %", "bridge.shaft.stiffness=200 kNm/rad")...)...)
		wantPasses(t, path, c)
		if each := c.AsWritten().Hoist; each.Motor.Power > 0.7*one.Hoist.Motor.Power || each.Brake.Torque > 0.7*one.Hoist.Brake.Torque {
			t.Errorf("%s: each of two hoists has %g W and %g Nm", kind, each.Motor.Power, each.Brake.Torque)
		}
	}
}
