package e2e

import (
	"encoding/json"
	"math"
	"os/exec"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// The rope and gears of 20t under a bigger name: lowering 35 t takes 309 Nm.
const weakBrake = "extends: 20t\ncapacity: 35 t\nhoist: {brake: {torque: 300 Nm}, motor: {power: 90 kW, rated_current: 334 A, starting_current: 1500 A}}\nassumed: []\n"

func TestABrakeThatCannotHoldTheCapacityFails(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t)
	w.write("weak.yaml", weakBrake)
	for scenario, title := range map[string]string{"supply-loss-lowering": "lowering 35 t", "load-test-125": "43.75 t, 125 % of capacity"} {
		if stdout, _ := w.run(1, "verify", scenario, "--crane", "weak.yaml"); !strings.Contains(stdout, title) {
			t.Error(stdout)
		}
	}
	stdout, _ := w.run(1, "verify", "torques", "--crane", "weak.yaml", "--json", "--units", "us", "--junit", "weak.xml")
	var results struct {
		Passed  bool
		Summary []struct {
			Motion, Direction string
			Load              float64
			Steady            float64  `json:"steady_torque"`
			Stop              *float64 `json:"emergency_stop_time"`
		}
	}
	if err := json.Unmarshal([]byte(stdout), &results); err != nil || results.Passed || len(results.Summary) != 12 {
		t.Fatal(stdout, err)
	}
	// 177.7 Nm lowers 20,350 kg.
	if r := results.Summary[3]; r.Motion != "hoist" || r.Direction != "reverse" || r.Load != 35000 || r.Stop != nil || math.Abs(r.Steady/177.7*20350/35350-1) > 0.005 {
		t.Errorf("%+v", r)
	}
	if !strings.Contains(w.read("weak.xml"), "hoist: brake holds with margin") {
		t.Error(w.read("weak.xml"))
	}
}

func TestTheLibrarySkipsWhatDoesNotSuitAndRunsTheRest(t *testing.T) {
	w := newWorkspace(t)
	for crane, skipped := range map[string]string{"5t": "skipped: snag. It needs an inverter on the hoist", "20t-revised": "skipped: phase-loss. It needs contactors"} {
		if stdout, _ := w.run(0, "verify", "--crane", crane); !strings.Contains(stdout, skipped) || !strings.Contains(stdout, "checks passed") {
			t.Error(stdout)
		}
	}
	if stdout, _ := w.run(0, "verify", "snag", "--crane", "5t", "--report", "snag.html", "--trace", "snag.csv"); !strings.Contains(stdout, "Nothing was checked") || strings.Contains(w.read("snag.html"), "PASS") {
		t.Error(stdout)
	}
}

func TestTheReadmeLeadsFromFourValuesToAReport(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t)
	w.run(0, "new", "mine.yaml", "--set", "capacity=10 t", "--set", "bridge.span=18 m", "--set", "hoist.lift=8 m", "--set", "hoist.speed=5 m/min")
	w.run(0, "verify", "torques", "--crane", "mine.yaml", "--report", "torques.html")
	if page := testenv.BrowserDOM(t, w.path("torques.html")); !strings.Contains(page, "checks passed") || !strings.Contains(page, "assumed values") {
		t.Error("the report has no verdict")
	}
}

// BenchmarkTorqueReport times the whole command, with its report and the variation of assumed values.
func BenchmarkTorqueReport(b *testing.B) {
	w, binary := newWorkspace(b), testenv.Binary(b)
	for _, crane := range []string{"20t", "5t"} {
		b.Run(crane, func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command(binary, "verify", "torques", "--crane", crane, "--report", w.path("torques.html"))
				if out, _ := cmd.CombinedOutput(); cmd.ProcessState.ExitCode() > 1 {
					b.Fatal(string(out))
				}
			}
		})
	}
}
