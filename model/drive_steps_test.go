package model_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"cranetwin/model"
)

func TestFaultyStepsAreNamed(t *testing.T) {
	for _, c := range []struct{ crane, key, value, words string }{
		{"5t", "hoist.drive.type", "two_speed", "needs the slow winding"},
		{"5t", "hoist.drive.type", "wound_rotor", "needs 1 to 16 steps"},
		{"32t-mill", "hoist.drive.steps", "[]", "needs 1 to 16 steps"},
		{"32t-mill", "hoist.drive.steps", "[1, 2.5, 6]", "from the greatest down"},
		{"32t-mill", "hoist.drive.steps", "[40, 12]", "slip by 40 %"},
		{"32t-mill", "hoist.drive.steps", "[6, 0]", "at least 1"},
		{"32t-mill", "hoist.motor.poles", "many", "poles"},
		{"10t-two-speed", "hoist.motor.slow.poles", "11", "even number"},
		{"10t-two-speed", "hoist.motor.slow.rated_speed", "700 rpm", "500 rpm for 12 poles"},
		{"10t-two-speed", "hoist.motor.slow.starting_current", "9 A", "exceed rated_current"},
		{"10t-two-speed", "hoist.motor.slow.pull_up_torque", "195 %", "least torque"},
	} {
		if _, err := model.LoadCrane(c.crane, model.Override{Key: c.key, Value: c.value}); err == nil || !strings.Contains(err.Error(), c.words) {
			t.Errorf("%s: %s gives %v, want %q", c.key, c.value, err, c.words)
		}
	}
}

func TestKeysLeftOverFromAnotherDriveOnlyWarn(t *testing.T) {
	for crane, words := range map[string]string{"10t-two-speed": "only a two_speed drive", "32t-mill": "only a wound_rotor drive"} {
		c := load(t, crane, model.Override{Key: "hoist.drive.type", Value: "inverter"})
		if warnings := fmt.Sprint(c.Warnings()); !strings.Contains(warnings, words) {
			t.Errorf("%s: %s", crane, warnings)
		}
	}
}

func TestTheSlowWindingFollowsSupplyAndMotorCount(t *testing.T) {
	c := load(t, "10t-two-speed", model.Override{Key: "supply", Value: "{voltage: 480 V, frequency: 60 Hz}"},
		model.Override{Key: "hoist", Value: "{motors: 2, motor: {rated_frequency: 50 Hz, rated_voltage: 400 V, slow: {starting_current: 2}}}"},
		model.Override{Key: "trolley.motor.rated_frequency", Value: "50 Hz"}, model.Override{Key: "bridge.motor.rated_frequency", Value: "50 Hz"})
	slow := c.Hoist.Motor.Slow
	for name, pair := range map[string][2]float64{
		"speed": {slow.RatedSpeed, 530 * math.Pi / 30}, "power": {slow.Power, 2 * 1600 * 530.0 / 430},
		"starting current": {slow.StartingCurrent, 2 * 19}, "power as written": {c.AsWritten().Hoist.Motor.Slow.Power, 1600},
	} {
		if math.Abs(pair[0]/pair[1]-1) > 1e-9 {
			t.Errorf("%s is %g, want %g", name, pair[0], pair[1])
		}
	}
}
