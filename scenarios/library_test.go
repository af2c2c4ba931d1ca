package scenarios_test

import (
	"errors"
	"math"
	"regexp"
	"strings"
	"testing"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

func finish(t testing.TB, s *scenarios.Scenario) (*scenarios.Run, []scenarios.Result) {
	t.Helper()
	run, err := s.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	results, err := run.Finish()
	if err != nil {
		t.Fatal(err)
	}
	return run, results
}

func load(t testing.TB, ref string, overrides ...scenarios.Override) *scenarios.Scenario {
	t.Helper()
	s, err := scenarios.Load(ref, scenarios.Options{Set: overrides})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func mustPass(t testing.TB, results []scenarios.Result) {
	t.Helper()
	for _, r := range results {
		if !r.Passed {
			t.Errorf("%s: measured %v in SI, wanted %s. %s", r.Name, r.Measured, r.Wanted, r.Note)
		}
	}
}

func TestEveryBuiltinScenarioPasses(t *testing.T) {
	for _, name := range scenarios.Names() {
		t.Run(name, func(t *testing.T) {
			_, results := finish(t, load(t, name))
			if len(results) == 0 {
				t.Error("it expects nothing")
			}
			mustPass(t, results)
		})
	}
}

func TestEveryBuiltinScenarioNamesItsSources(t *testing.T) {
	const kind = `(a closed form|statics|the crane file|the original design|a rule of the controller|OSHA 1910\.179\(f\)|(a limit|limits) of our own)`
	sources := regexp.MustCompile(`\bSources?: ` + kind + `(, (and )?` + kind + `)*\. \S`)
	for _, crane := range []string{"", "5t", "10t-two-speed", "32t-mill"} {
		for _, name := range scenarios.Names() {
			s, err := scenarios.Load(name, scenarios.Options{Crane: crane})
			if _, unsuited := errors.AsType[*scenarios.Unsuited](err); unsuited {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			// A faulty formula in prose is no error, and stays as it is written.
			if !sources.MatchString(s.Description) || strings.Contains(s.Description, "${") {
				t.Errorf("%s on %q: %s", name, crane, s.Description)
			}
		}
	}
}

func TestHalvingTheStepChangesLittle(t *testing.T) {
	rope := sim.MustLookup("hoist.rope_force")
	figures := func(name, refine string) (peakAndStops []float64) {
		run, err := load(t, name, scenarios.Override{Key: "refine", Value: refine}).NewRun()
		peak := 0.0
		for err == nil && !run.Done() {
			err = run.Tick()
			peak = max(peak, run.State.Get(rope))
		}
		if err != nil {
			t.Fatal(err)
		}
		peakAndStops = []float64{peak}
		for _, r := range run.Results() {
			if r.Measure == "stop_distance" || r.Measure == "change" {
				peakAndStops = append(peakAndStops, r.Measured)
			}
		}
		return peakAndStops
	}
	worst := 0.0
	for _, name := range scenarios.Names() {
		if !regexp.MustCompile("start|stop|supply-loss|brake|snatch").MatchString(name) {
			continue
		}
		whole, halved := figures(name, "1"), figures(name, "2")
		for i := range whole {
			change := math.Abs(halved[i]/whole[i] - 1)
			if worst = max(worst, change); !(change < 0.002) { // as docs/validation.md claims
				t.Errorf("%s: %v becomes %v", name, whole[i], halved[i])
			}
		}
	}
	t.Logf("the greatest change is %.2f %%", 100*worst)
}

// BenchmarkTick is also the work from which "make profile" guides the compiler.
func BenchmarkTick(b *testing.B) {
	for name, options := range map[string]scenarios.Options{"builtin": {}, "crane.st": {Program: "crane"}} {
		b.Run(name, func(b *testing.B) {
			options.Set = []scenarios.Override{{Key: "duration", Value: "1000 h"}}
			scenario, err := scenarios.Load("../bench/testdata/three-motions.yaml", options)
			if err != nil {
				b.Fatal(err)
			}
			run, err := scenario.NewRun()
			for b.Loop() && err == nil {
				err = run.Tick()
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
