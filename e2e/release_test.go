package e2e

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"
)

// testdata/release is frozen: the first release wrote all of it.
func releaseFile(t testing.TB, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("testdata", "release", name))
	if err != nil {
		t.Fatal(err)
	}
	return path
}

type releasedFigure struct {
	scenario, check, unit string
	measured              float64
}

func releasedFigures(t testing.TB) (figures []releasedFigure, scenarios []string) {
	t.Helper()
	text, err := os.ReadFile(releaseFile(t, "figures.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		measured, err := strconv.ParseFloat(row[2], 64)
		if err != nil {
			t.Fatal(err)
		}
		if figures = append(figures, releasedFigure{row[0], row[1], row[3], measured}); len(scenarios) == 0 || scenarios[len(scenarios)-1] != row[0] {
			scenarios = append(scenarios, row[0])
		}
	}
	if len(scenarios) != 52 {
		t.Fatalf("the release has 52 scenarios, not %d", len(scenarios))
	}
	return figures, scenarios
}

// holdFigures runs the released scenarios under the names that refer gives them.
func holdFigures(t *testing.T, refer func(scenario string) string) {
	figures, scenarios := releasedFigures(t)
	args := []string{"verify", "--json"}
	for _, name := range scenarios {
		args = append(args, refer(name))
	}
	stdout, _ := newWorkspace(t).run(0, args...)
	var results struct {
		Scenarios []struct {
			File   string
			Checks []struct {
				Name, Unit string
				Measured   float64
			}
		}
	}
	if err := json.Unmarshal([]byte(stdout), &results); err != nil {
		t.Fatal(err)
	}
	now := map[[3]string]float64{}
	for _, s := range results.Scenarios {
		for _, c := range s.Checks {
			now[[3]string{s.File, c.Name, c.Unit}] = c.Measured
		}
	}
	const rounding = 1e-12 // for the figures that are zero
	for _, f := range figures {
		got, found := now[[3]string{refer(f.scenario), f.check, f.unit}]
		if !found || math.Abs(got-f.measured) > 0.001*math.Abs(f.measured)+rounding {
			t.Errorf("%s, %s: %v %s (found: %t); the release gave %v", f.scenario, f.check, got, f.unit, found, f.measured)
		}
	}
}

func TestReleasedScenarioFilesKeepTheirFigures(t *testing.T) {
	holdFigures(t, func(name string) string { return releaseFile(t, filepath.Join("scenarios", name+".yaml")) })
}

func TestReleasedScenarioNamesKeepTheirFigures(t *testing.T) {
	holdFigures(t, func(name string) string { return name })
}

// A checkpoint digests every signal, the energy balance too, so this fails on a change of the last bit.
func TestReleasedRecordingReplays(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("it was recorded on amd64, and other processors fuse multiply-adds")
	}
	stdout, _ := newWorkspace(t).run(0, "replay", releaseFile(t, "drive.rec"), "--check")
	if !strings.Contains(stdout, "all 23 checkpoints match") {
		t.Error(stdout)
	}
}
