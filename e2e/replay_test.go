package e2e

import (
	"math"
	"regexp"
	"strings"
	"testing"
)

// replayPowerAndRaise acts as a PLC: it switches on, proves torque and raises.
func replayPowerAndRaise(tw *servedTwin, pass func(seconds float64)) {
	tw.set("main_contactor", 1)
	tw.set("hoist.forward", 1)
	pass(0.3)
	tw.set("hoist.brake_release", 1)
	pass(0.5)
	tw.set("hoist.speed_ref", 73.5)
}

func TestReplayOfARunKilledWhileDrivenOverModbus(t *testing.T) {
	w := newWorkspace(t)
	w.write("lift.yaml", "start: {hook: 5 m, load: 10 t}")
	tw := serveTwin(t, w.path("lift.yaml"), "--control", "modbus", "--watchdog", "0", "--record", w.path("drive.rec"))
	replayPowerAndRaise(tw, tw.after)
	// Each height was read between two times, while the hook only rose.
	type sighting struct{ from, height, to float64 }
	var seen []sighting
	for range 12 {
		tw.after(0.2)
		seen = append(seen, sighting{tw.get("sim_time"), tw.get("hoist.position"), tw.get("sim_time")})
	}
	tw.kill()

	stdout, stderr := w.run(0, "replay", "drive.rec", "--trace", "t.csv")
	if !strings.Contains(stdout, "reproduced bit for bit") || !strings.Contains(stderr, "cut short") {
		t.Errorf("printed\n%s%s", stdout, stderr)
	}
	heights, resolution := traceColumns(t, w.read("t.csv"))["hoist.position [m]"], tw.point("hoist.position").Scale
	row := func(seconds float64) int { return int(math.Round(seconds * 1000)) }
	if last := seen[len(seen)-1]; len(heights) < row(last.from-1) || last.height < 5.05 {
		t.Fatalf("the replay has %d rows; at %v s the hook was at %v m", len(heights), last.from, last.height)
	}
	for _, s := range seen {
		if row(s.to) < len(heights) && (s.height < heights[row(s.from)]-resolution || s.height > heights[row(s.to)]+resolution) {
			t.Errorf("at %v s the hook was at %v m, and the replay has %v m", s.from, s.height, heights[row(s.from)])
		}
	}
}

func TestReplayChangedConvertedAndTamperedWith(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t)
	w.write("lift.yaml", "start: {hook: 5 m, load: 20 t}")
	tw := serveTwin(t, w.path("lift.yaml"), "--control", "modbus", "--lockstep", "--watchdog", "0", "--record", w.path("drive.rec"))
	step := func(seconds float64) { tw.set("step", seconds*1000*tw.point("step").Scale) }
	replayPowerAndRaise(tw, step)
	step(3)
	tw.set("main_contactor", 0)
	step(2.123)
	height := tw.get("hoist.position")
	if status := tw.interrupt(); status != 0 {
		t.Fatalf("serve ended with %d", status)
	}
	finalHeight := func(name string) float64 {
		heights := traceColumns(t, w.read(name))["hoist.position [m]"]
		if len(heights) != 5924 {
			t.Fatalf("%s has %d rows", name, len(heights))
		}
		return heights[5923]
	}

	w.run(0, "replay", "drive.rec", "--trace", "same.csv", "--scenario", "drive.yaml")
	w.run(0, "verify", "drive.yaml", "--trace", "converted.csv")
	if same, converted := finalHeight("same.csv"), finalHeight("converted.csv"); math.Abs(same-height) > 0.001 || math.Abs(converted-same) > 1e-8 {
		t.Errorf("the hook ended at %v m, in the replay at %v m and in the scenario at %v m", height, same, converted)
	}

	// 20 t needs 178 Nm to hold, so this brake lets it fall.
	stdout, _ := w.run(0, "replay", "drive.rec", "--set", "hoist.brake.torque=150 Nm", "--trace", "weak.csv", "--report", "weak.html")
	if finalHeight("weak.csv") > height-0.05 || !regexp.MustCompile(`brake_torque .* 150 Nm`).MatchString(stdout) || !strings.Contains(w.read("weak.html"), "As recorded") {
		t.Errorf("the hook ended at %v m:\n%s", finalHeight("weak.csv"), stdout)
	}

	w.write("edited.rec", strings.Replace(w.read("drive.rec"), "load: 20 t", "load: 19 t", 1))
	if stdout, _ := w.run(1, "replay", "edited.rec", "--check"); !strings.Contains(stdout, "NOT reproduced") {
		t.Error(stdout)
	}
	for args, want := range map[string]string{
		"drive.rec":                      "--trace",
		"lift.yaml --check":              "not a recording",
		"missing.rec --check":            "cannot read missing.rec",
		"drive.rec --scenario drive.rec": "another name",
		"drive.rec --check --set a=1":    "--set",
	} {
		if _, stderr := w.run(2, append([]string{"replay"}, strings.Fields(args)...)...); !strings.Contains(stderr, want) {
			t.Errorf("%s: got %q, want %q", args, stderr, want)
		}
	}
}
