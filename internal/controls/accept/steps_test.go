package accept

import (
	"strings"
	"testing"
	"time"

	"cranetwin/internal/report"
	"cranetwin/plc"
	"cranetwin/scenarios"
)

const twoSpeed, mill = "10t-two-speed", "32t-mill"

func TestBothControllersPassOnDrivesWithSteps(t *testing.T) {
	for _, crane := range []string{twoSpeed, mill} {
		t.Run(crane, func(t *testing.T) {
			t.Parallel()
			cases := load(t, scenarios.Options{Crane: crane})
			wantAllPass(t, cases, plc.NewBuiltin(cases[0].Scenario.Crane, false))
			wantAllPass(t, cases, compile(t))
			wantAllPass(t, load(t, scenarios.Options{Crane: crane}, "motion"), &polled{inner: compile(t), poll: 100 * time.Millisecond})
		})
	}
}

func TestMistakesOnDrivesWithStepsAreCaught(t *testing.T) {
	noTimers := []string{"PT := step_time", "PT := T#10ms"}
	noSlowDown := []string{"top := UINT_TO_INT(10000 / steps)", "top := 10000"}
	for _, m := range []struct {
		name, crane, cases, words string
		edits                     []string
	}{
		{"no step timers", twoSpeed, "hoist-raise hoist-lower bridge-forward", "before the step times", noTimers},
		{"no step timers", mill, "hoist-raise trolley-reverse", "skipped the step", noTimers},
		{"the lever wired to speed_ref", mill, "bridge-forward", "before the step times", []string{"speed_ref := relays.speed_ref", "speed_ref := INT_TO_UINT(ABS(demand))"}},
		{"always the last notch", twoSpeed, "*-half-speed", "step of its lever", []string{"wanted_step := MAX(notch, first_step)", "wanted_step := last_step"}},
		{"never the last step", mill, "bridge-forward", "last step", []string{"wanted_step := MAX(notch, first_step)", "wanted_step := MIN(notch, last_step - 1)"}},
		{"no slow-down", twoSpeed, "*-slow-down", "too fast", noSlowDown},
		{"no slow-down", mill, "hoist-upper-slow-down bridge-*-slow-down", "too fast", noSlowDown},
		{"a cage motor is plugged", twoSpeed, "bridge-reversal trolley-reversal", "reversed at speed", []string{"may_plug := wound_rotor AND", "may_plug :="}},
		{"steps up while plugged", mill, "bridge-reversal", "resistance cut out", []string{"IF counter OR plugging OR", "IF counter OR"}},
		{"raises from step 1", mill, "hoist-raise", "too weak", []string{"first_step := UINT_TO_DINT(start_step)", "first_step := 1"}},
		{"lowers on the resistors", mill, "hoist-lower", "resistance in", []string{"ELSIF wound_rotor AND lifts AND NOT going_forward", "ELSIF FALSE"}},
		{"never against the motor", mill, "hoist-against-motor", "not against the motor", []string{"counter := lifts AND", "counter := FALSE AND"}},
		{"no rollback check", twoSpeed, "rollback", "sank", []string{" OR watch.rolled_back", ""}},
		{"no rollback check", mill, "rollback", "sank", []string{" OR watch.rolled_back", ""}},
		{"no overspeed check", twoSpeed, "overspeed", "ran away", []string{" OR watch.too_fast", ""}},
		{"no overspeed check", mill, "overspeed", "ran away", []string{" OR watch.too_fast", ""}},
	} {
		t.Run(m.name+" on "+m.crane, func(t *testing.T) {
			t.Parallel()
			program, cases := compile(t, m.edits...), load(t, scenarios.Options{Crane: m.crane}, strings.Fields(m.cases)...)
			for i := range cases {
				if o := try(t, &cases[i], program); o.Verdict != report.Fail || !strings.Contains(o.Sentence, m.words) {
					t.Errorf("%s: %s %q, want a failure with %q", o.Name, o.Verdict, o.Sentence, m.words)
				}
			}
		})
	}
}
