package verify

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

func newJob(t testing.TB, text string) Job {
	t.Helper()
	scenario, err := scenarios.Parse("test.yaml", []byte(text), scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	return Job{Ref: "test.yaml", Run: run, Until: scenario.Duration}
}

func outcomesOf(t testing.TB, texts ...string) []*Outcome {
	t.Helper()
	var jobs []Job
	for _, text := range texts {
		jobs = append(jobs, newJob(t, text))
	}
	outcomes, err := All(t.Context(), jobs, Options{History: true})
	if err != nil {
		t.Fatal(err)
	}
	return outcomes
}

// hanging is at rest, where the rope carries (9650 + 350) kg x 9.81 m/s2 = 98.1 kN, or 10003 kgf.
const hanging = `name: At rest
start: {hook: 5 m, load: 9650 kg}
duration: 0.1 s
expect:
  - {name: weight, mean: hoist.rope_force, near: 98 kN, within: 1 %}
  - {name: close call, max: hoist.rope_force, at_least: 98.1004 kN}
  - {name: warmth, change: hoist.brake_temperature, near: 0 K, within: 2 K}
  - {name: dead, never: powered}
  - {name: lift, time_until: hoist.brake_open, at_most: 1 s}
`

func TestTable(t *testing.T) {
	outcomes := outcomesOf(t, hanging)
	for system, want := range map[report.Units][]string{
		"": {
			"check measured wanted verdict", "At rest (test.yaml)",
			"weight 98.1 kN 98 kN ± 1 % PASS", "close call 98.1 kN at least 98.1004 kN FAIL", "warmth 0 K 0 K ± 2 K PASS",
			"dead lapse of 0.101 s never FAIL", "lift - at most 1 s FAIL", `"hoist.brake_open" never held`, "3 of 5 checks failed in 1 scenario.",
		},
		report.Technical: {"weight 10003 kgf 9993.2 kgf ± 1 % PASS", "close call 10003.4 kgf at least 10003.5 kgf FAIL"},
	} {
		var out strings.Builder
		if err := WriteTable(&out, outcomes, system); err != nil {
			t.Fatal(err)
		}
		var lines []string
		for line := range strings.Lines(out.String()) {
			lines = append(lines, strings.Join(strings.Fields(line), " "))
		}
		for _, line := range want {
			if !slices.Contains(lines, line) {
				t.Errorf("no line %q in\n%s", line, &out)
			}
		}
	}
}

func TestAFailedFigureNeverLooksInBounds(t *testing.T) {
	r := scenarios.Result{Measure: "max", Unit: "N", Written: "kN", Measured: 240_004, Low: math.Inf(-1), High: 240_000}
	if got := report.Units("").Measured(&r); got != "240.004 kN" {
		t.Errorf("got %q", got)
	}
}

func TestJSON(t *testing.T) {
	var out bytes.Buffer
	if err := WriteJSON(&out, outcomesOf(t, hanging), ""); err != nil {
		t.Fatal(err)
	}
	var got struct {
		Version   int
		Passed    bool
		Scenarios []struct {
			Name     string
			Duration float64
			Checks   []struct {
				Passed              bool
				Unit                string
				Measured, Low, High *float64
			}
		}
	}
	if err := json.Unmarshal(out.Bytes(), &got); err != nil || got.Version != 1 || got.Passed || got.Scenarios[0].Duration != 0.1 {
		t.Fatalf("%v in\n%s", err, &out)
	}
	checks := got.Scenarios[0].Checks
	if c := checks[0]; !c.Passed || c.Unit != "N" || math.Abs(*c.Measured-98100) > 0.01 || *c.Low != 97020 || *c.High != 98980 {
		t.Errorf("the first check in\n%s", &out)
	}
	if checks[1].High != nil || *checks[2].High != 2 || checks[4].Measured != nil {
		t.Errorf("open bounds, differences or missing values in\n%s", &out)
	}
}

func TestASimulationThatStopsIsAFailedOutcomeWithNoTrace(t *testing.T) {
	job, kept := newJob(t, "duration: 1 s"), false
	job.Tick = func() error { return errors.New("too stiff") }
	job.Trace = func(fill func(io.Writer) error) error {
		err := fill(io.Discard)
		kept = err == nil
		return err
	}
	outcomes, err := All(t.Context(), []Job{job, newJob(t, "duration: 1 s")}, Options{Every: time.Millisecond, History: true})
	if err != nil || kept || outcomes[0].Passed() || !outcomes[1].Passed() || Count(outcomes).Verdict() != report.Fail {
		t.Fatalf("%v; trace kept: %t; %v", err, kept, Count(outcomes))
	}
	if got := JUnit(outcomes, "").Suites[0].Cases[0].Error; got != "too stiff" || !strings.Contains(html(t, outcomes, ""), "too stiff") {
		t.Errorf("the cause is missing; JUnit has %q", got)
	}
}

func TestAnInterruptEndsALongRun(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := All(ctx, []Job{newJob(t, "duration: 1000 h")}, Options{Progress: func(time.Duration) { cancel() }})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestTracePaths(t *testing.T) {
	got := TracePaths("out/t.csv", []string{"hoist-start", "a/lift.yaml", "b/Lift.yml", "lift-2.yaml"})
	if want := []string{"out/t-hoist-start.csv", "out/t-lift.csv", "out/t-Lift-2.csv", "out/t-lift-2-2.csv"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := TracePaths("t.csv", []string{"hoist-start"}); got[0] != "t.csv" {
		t.Errorf("one scenario is traced to %v", got)
	}
}

// BenchmarkLoop sets verify's loop, and its sampling for a report, against bare ticks.
func BenchmarkLoop(b *testing.B) {
	job := newJob(b, "start: {hook: 4 m, load: 20 t}\nduration: 20 s\n"+
		"events: [{at: 0 s, set: {pendant.hoist: 100 %, pendant.trolley: 100 %, pendant.bridge: 100 %}}]")
	start := job.Run
	for _, name := range []string{"bare", "verify", "report"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				var err error
				if job.Run = start.Clone(); name == "bare" {
					_, err = job.Run.Finish()
				} else {
					_, err = job.execute(b.Context(), Options{History: name == "report"})
				}
				if err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/20_000, "ns/tick")
		})
	}
}
