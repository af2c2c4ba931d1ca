//go:build unix

package e2e

import (
	"os"
	"strings"
	"testing"
	"time"
)

func TestWhatIsPassedOverOpensWithAWarning(t *testing.T) {
	w := newWorkspace(t)
	w.write("brief", briefScenario)
	w.write("other.st", "PROGRAM other END_PROGRAM\n")
	w.write("shed.yaml", "extends: cane-hall\nloads:\n")
	const idle = "start: {powered: false}\nduration: 10 ms\nexpect: [{never: powered}]\n"
	for _, c := range []struct{ command, text, warning string }{
		{"verify f", "description:\nevents:\nhall:\nname: !!str 12\nprogram: null\n" + briefScenario + "...\n---\n", ""},
		{"verify f", "hall: shed.yaml\nstart: {pick: cane-1}\n" + briefScenario, ""},
		{"verify f", "crane:\n" + briefScenario, "f:1: crane: this key has no value, so it takes its default, 20t"},
		{"verify f", "control:\n" + briefScenario, "takes its default, builtin"},
		{"verify f", "program:\n" + briefScenario, "f:1: program: this key has no value"},
		{"verify f", "duration: 10 ms\nexpect:\n- always: powered\n  from:\n", "f:4: expect.0.from: this key has no value"},
		{"verify brief --crane f", "extends: 20t\ndesign:\n", "f:2: design: this key has no value, so it removes design"},
		{"verify f", "set:\n  hoist.brake.torque: 300 Nm\n  Hoist: {brake: {torque: 400 Nm}}\n" + briefScenario, "replaces set.hoist.brake.torque on line 2"},
		{"verify f", "set:\n  hoist.brake.torque: 300 Nm\n  hoist: {brake: {set_delay: 50 ms}}\n" + briefScenario, ""},
		{"verify brief --set @f", "trolley.travel.0: 3 m\ntrolley.travel: [2 m, 9 m]\n", "replaces trolley.travel.0 on line 1"},
		{"verify brief --set @f", "trolley.travel: [2 m, 9 m]\ntrolley.travel.0: 3 m\n", ""},
		{"verify brief --set @f", "note: worn\ncrane: 5t\nset: {hoist.brake.torque: 400 Nm}\n", "passes over note, crane"},
		{"verify brief --set @f", "set:\n  name:\n", "overrides nothing"},
		{"verify f", "program: other.st\nprogram_source: PROGRAM own END_PROGRAM\n" + idle, "remove program_source to run other.st"},
		{"verify f", "program: other.st\nprogram_source: |\n  PROGRAM other END_PROGRAM\n" + idle, ""},
		{"accept ./f", "program: other.st\n" + idle, "program: accept does not read this key, and tests the built-in controller"},
		{"accept ./f", "control: modbus\n" + idle, "control: accept does not read this key"},
		{"accept ./f", "control: builtin\n" + idle, ""},
	} {
		w.write("f", c.text)
		_, stderr := w.run(0, strings.Fields(c.command)...)
		if want := min(1, len(c.warning)); strings.Count(stderr, "warning:") != want || !strings.Contains(stderr, c.warning) {
			t.Errorf("%s with %q: %q, want %q", c.command, c.text, stderr, c.warning)
		}
	}
}

func TestADoubledInterruptStillClosesTheRecording(t *testing.T) {
	w := newWorkspace(t)
	for _, gap := range []time.Duration{50 * time.Microsecond, 200 * time.Microsecond, time.Millisecond} {
		tw := serveTwin(t, "--record", w.path(gap.String()))
		tw.after(0.05)
		_ = tw.cmd.Process.Signal(os.Interrupt)
		time.Sleep(gap)
		if status := tw.interrupt(); status != 0 {
			t.Errorf("after %v: exit status %d", gap, status)
		}
		if stdout, stderr := w.run(0, "replay", gap.String(), "--trace", "t.csv"); !strings.Contains(stdout, "bit for bit") || strings.Count(stdout+stderr, "\n") != 2 {
			t.Errorf("after %v: %s%s", gap, stdout, stderr)
		}
	}
}
