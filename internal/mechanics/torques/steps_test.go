package torques_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/torques"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

func TestTheCranesWithStepsPass(t *testing.T) {
	for _, crane := range []string{"10t-two-speed", "32t-mill"} {
		s := study(t, crane)
		for _, c := range s.Checks {
			if !c.Passed() {
				t.Errorf("%s, %s: %g %s", crane, c.Name(), c.Measured, c.Trouble)
			}
		}
		if warnings := s.Crane.Warnings(); len(warnings) > 0 || len(s.Crane.Assumed()) < 80 {
			t.Errorf("%s: %d assumed values, and warnings %v", crane, len(s.Crane.Assumed()), warnings)
		}
	}
}

func TestTheReportSwitchesDownAndPlugs(t *testing.T) {
	const motoring = 2.5 * 10e3 / (2850 * math.Pi / 30) // the greater breakdown torque of the hoist's two windings
	if peak := study(t, "10t-two-speed").Rows()[0].PeakTorque; peak < 1.1*motoring {
		t.Errorf("a peak of %g Nm misses the slow winding's generating", peak)
	}
	for _, c := range []struct {
		crane, setting string
		axis           model.Axis
		topic          *torques.Topic
	}{
		{"10t-two-speed", "hoist.motor.slow.power=1.1 kW", model.Hoist, torques.MotorLoad},
		{"10t-two-speed", "hoist.motor.slow.power=0.5 kW", model.Hoist, torques.KeepsRunning},
		{"10t-two-speed", "bridge.motor.slow.breakdown_torque=450 %", model.Bridge, torques.Grip},
		{"32t-mill", "bridge.drive.steps=[10, 5, 1]", model.Bridge, torques.Grip},
	} {
		if check := study(t, c.crane, c.setting).Check(c.axis, c.topic); check.Passed() {
			t.Errorf("%s passes %q with %g", c.setting, check.Name(), check.Measured)
		}
	}
}

// A full lever leaves the slow winding after a moment, and so hides one that cannot start the load.
func TestTheSlowWindingMustStartTheRatedLoad(t *testing.T) {
	crane := study(t, "10t-two-speed").Crane
	for _, a := range []model.Axis{model.Hoist, model.Trolley} {
		slow := crane.Train(a).Motor.Slow
		needed := rigid.With(crane, a, crane.Capacity, 1).Torque(0) / (0.9 * 0.9 * slow.Power / slow.RatedSpeed)
		for share, passes := range map[float64]bool{0.95: false, 1.3: true} {
			torque := fmt.Sprintf("_torque=%g %%", 100*share*needed)
			s := study(t, "10t-two-speed", a.String()+".motor.slow.starting"+torque, a.String()+".motor.slow.pull_up"+torque)
			if c := s.Check(a, torques.StartsLow); c.Passed() != passes || !passes && !strings.Contains(c.Run, "slow winding") {
				t.Errorf("%s with %g of the torque needed: %g s %s; %s", a, share, c.Measured, c.Run, c.Trouble)
			}
		}
	}
}
