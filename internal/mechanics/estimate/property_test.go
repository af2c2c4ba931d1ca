package estimate_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"cranetwin/internal/controls/accept"
	"cranetwin/internal/mechanics/design"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/mechanics/torques"
	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
	"cranetwin/model"
	"cranetwin/scenarios"
)

const usualCount = 6

var (
	cranes = flag.Int("cranes", usualCount, "how many random cranes TestNewCranesAreSound sizes")
	seed   = flag.Uint64("seed", 1, "which ones")
)

// wantSound fails unless a crane passes the design check, the torque report and the acceptance suite.
func wantSound(t *testing.T, from string, settings ...string) {
	t.Helper()
	path, crane := build(t, from, settings...)
	wantPasses(t, path, crane)
}

func wantPasses(t *testing.T, path string, crane *model.Crane) {
	t.Helper()
	checked, err := design.CheckCrane(crane)
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range checked.Rows(sheet.Fail) {
		t.Errorf("check: %s: %s at %.0f %%", row.Part.Title, row.Title, 100*row.Utilisation())
	}
	for _, warning := range crane.Warnings() {
		t.Error(warning)
	}
	study, err := torques.Run(t.Context(), scenarios.Options{Crane: path}, report.SI)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range study.Failed() {
		t.Errorf("verify torques: %s, %s: %.4g is outside %.4g to %.4g. %s", c.Name(), c.Run, c.Measured, c.Low, c.High, c.Trouble)
	}
	cases, err := accept.Load(nil, nil, scenarios.Options{Crane: path})
	if err != nil {
		t.Fatal(err)
	}
	err = accept.Run(t.Context(), cases, func(o accept.Outcome) error {
		if o.Verdict == report.Fail {
			t.Errorf("accept: %s: %s", o.Name, o.Sentence)
		}
		return nil
	})
	if err != nil {
		t.Error(err)
	}
}

func TestTheRevisedCraneIsAsSoundAsANewOne(t *testing.T) {
	crane, err := model.LoadCrane("20t-revised")
	if err != nil {
		t.Fatal(err)
	}
	wantPasses(t, "20t-revised", crane)
}

func drives(kind string) []string {
	return []string{"hoist.drive.type=" + kind, "trolley.drive.type=" + kind, "bridge.drive.type=" + kind}
}

func size(tonnes, span, lift float64) []string {
	return []string{fmt.Sprintf("capacity=%.3g t", tonnes), fmt.Sprintf("bridge.span=%.3g m", span), fmt.Sprintf("hoist.lift=%.3g m", lift)}
}

func TestNewCranesAreSound(t *testing.T) {
	var all [][]string
	random := rand.New(rand.NewPCG(*seed, 12))
	between := func(low, high float64) float64 { return low * math.Pow(high/low, random.Float64()) }
	for i := range *cranes {
		settings := size(between(0.5, 200), between(5, 40), between(3, 50))
		if i%2 == 1 {
			settings = append(settings, drives("contactor")...)
		}
		if i%3 == 2 {
			settings = append(settings, fmt.Sprint("duty=M", 1+random.IntN(8)), fmt.Sprint("supply.frequency=", 50+10*random.IntN(2), " Hz"))
		}
		all = append(all, settings)
	}
	for corner := range 8 {
		settings := size([]float64{0.5, 200}[corner&1], []float64{5, 40}[corner>>1&1], []float64{3, 50}[corner>>2])
		all = append(all, settings, append(drives("contactor"), settings...))
	}
	if *cranes == usualCount {
		all = testenv.Sample(all, 5)
	}
	for _, settings := range all {
		t.Run(strings.Join(settings, ","), func(t *testing.T) {
			t.Parallel()
			wantSound(t, "", settings...)
		})
	}
}
