package plc_test

import (
	"fmt"
	"testing"

	"cranetwin/scenarios"
)

// The acceptance suite allows these, and does not ask for them. Both shipped controllers do them.
func TestWoundRotorTravel(t *testing.T) {
	const crane = "crane: 5t\nset: {bridge.drive: {type: wound_rotor, steps: [8, 4, 2, 1], step_time: 0.5 s}}\nstart: {powered: false, bridge: %s}\n"
	const on = "events:\n  - {at: 0.2 s, set: {pendant.start: 1}}\n  - {at: 0.4 s, set: {pendant.start: 0, pendant.bridge: 100 %}}\n"
	for name, text := range map[string]string{
		"it is plugged with the brake open": fmt.Sprintf(crane, "8 m") + on + `  - {at: 5 s, set: {pendant.bridge: -100 %}}
duration: 13 s
expect:
  - {always: bridge.brake_open, from: 1 s}
  - {always: bridge.reverse and bridge.drive_step == 1 and bridge.speed > 0 m/s, from: 5.1 s, to: 5.7 s}
  - {final: bridge.drive_step, near: 4}
  - {final: bridge.speed, at_most: -0.45 m/s}`,
		"it coasts on the drift point, with no alarm": fmt.Sprintf(crane, "8 m") + on + `  - {at: 5 s, set: {pendant.bridge: 5 %}}
  - {at: 8 s, set: {pendant.bridge: 25 %}}
duration: 9 s
expect:
  - {always: bridge.brake_open and bridge.drive_step == 0 and bridge.speed > 0.2 m/s, from: 5.1 s, to: 7.9 s}
  - {final: bridge.drive_step, near: 1}`,
		"a limit brakes it while it is plugged": fmt.Sprintf(crane, "8 m") + on + `  - {at: 5 s, set: {pendant.bridge: -100 %}}
  - {at: 5.3 s, force: {bridge.forward_limit_ok: 0}}
duration: 11 s
expect:
  - {never: bridge.brake_release and bridge.speed > 0.05 m/s, from: 5.4 s}
  - {final: bridge.speed, at_most: -0.1 m/s}`,
	} {
		for _, control := range []string{"", "\nprogram: crane"} {
			t.Run(name, func(t *testing.T) { wantScenario(t, text+control, scenarios.Options{}) })
		}
	}
}
