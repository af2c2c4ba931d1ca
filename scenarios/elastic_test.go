package scenarios_test

import (
	"testing"

	"cranetwin/scenarios"
)

// Once the drum is held, the rotor swings back on the twisted shaft. That is no part of the stop.
func TestAStopEndsWhenTheDrumBrakeHolds(t *testing.T) {
	s := load(t, "hoist-emergency-stop-empty",
		scenarios.Override{Key: "hoist.shaft", Value: "{stiffness: 200 kNm/rad, backlash: 0.3 deg}"},
		scenarios.Override{Key: "hoist.drum_brake", Value: "{torque: 60 kNm, set_delay: 100 ms, rise_time: 80 ms, release_delay: 300 ms}"})
	_, results := finish(t, s)
	mustPass(t, results)
}

func TestAFreeSwingNeedsABridgeWithLittlePlay(t *testing.T) {
	for backlash, applies := range map[string]bool{"0.02 deg": true, "1 deg": false} {
		s := load(t, "free-swing", scenarios.Override{Key: "bridge.shaft", Value: "{stiffness: 500 kNm/rad, backlash: " + backlash + "}"})
		if err := s.Applies(); (err == nil) != applies {
			t.Errorf("with %s: %v", backlash, err)
		}
	}
}
