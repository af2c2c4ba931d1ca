package accept

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/controls/explore"
	"cranetwin/internal/controls/rules"
	"cranetwin/internal/report"
	"cranetwin/internal/running/record"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/scenarios"
)

func TestGeneratedRules(t *testing.T) { testenv.Generated(t, "rules.md", rules.Reference()) }

func subjectFor(t testing.TB, options scenarios.Options, controller plc.Controller) explore.Subject {
	t.Helper()
	l, err := newLoader(options)
	if err != nil {
		t.Fatal(err)
	}
	return explore.Subject{Base: l.base, Design: l.design, Controller: controller}
}

// released returns the first release's crane.st, with each old text replaced by the new one that follows it.
func released(t testing.TB, edits ...string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/crane-v1.st")
	if err != nil {
		t.Fatal(err)
	}
	return edit(t, string(data), edits...)
}

func writeFile(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// exploreProgram explores a program's text, and returns the outcomes with their files saved.
func exploreProgram(t *testing.T, options scenarios.Options, source string, span time.Duration) (*Summary, scenarios.Options) {
	t.Helper()
	options.Program, options.Cover = writeFile(t, "my.st", source), true
	s := &Summary{Exploration: &Exploration{Options: options, Design: subjectFor(t, options, nil).Design, Time: span, Seed: 1, enough: 1}}
	s.Exploration.Design.Waived = map[rules.Rule]string{}
	for _, r := range []rules.Rule{rules.Welded, rules.Creep, rules.DeadEncoder, rules.DeadLoadCell, rules.Stalled} {
		if r != rules.Welded || strings.Contains(source, " OR stray_torque.Q") {
			s.Exploration.Design.Waived[r] = "the first release's program does not keep it"
		}
	}
	recordings := Recordings{Folder: t.TempDir()}
	if err := s.Exploration.Run(t.Context(), func(o Outcome) error {
		err := recordings.Save(&o)
		s.Outcomes = append(s.Outcomes, o)
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return s, options
}

// None of these mistakes has a case: each needs something that no case does.
func TestExplorationFindsWhatNoCaseShows(t *testing.T) {
	for name, m := range map[string]struct {
		rule  rules.Rule
		edits []string
	}{
		"overload only at speed":      {rules.Overload, []string{"AND NOT overload", "AND NOT (overload AND pendant_hoist > 6000)"}},
		"a clock that wraps":          {rules.Overload, []string{"UINT_TO_REAL(sim_time_lo - last_time)", "MAX(0.0, UINT_TO_REAL(sim_time_lo) - UINT_TO_REAL(last_time))", "last_time := sim_time_lo", "last_time := MAX(last_time, sim_time_lo)"}},
		"one limit hides another":     {rules.EndLimit, []string{"AND hoist_forward_limit_ok", "AND (hoist_forward_limit_ok OR NOT bridge_reverse_limit_ok)"}},
		"rides through a dropout":     {rules.NoRestart, []string{" OR supply_edge.Q", "", "NOT powered, PT := T#1s", "NOT powered, PT := T#450ms"}},
		"start by level":              {rules.StuckStart, []string{"start_edge.Q AND levers_zero", "pendant_start AND levers_zero"}},
		"welded unnoticed":            {rules.Welded, []string{" OR stray_torque.Q", ""}},
		"start clears an overload":    {rules.OverloadLatch, []string{"ELSIF test_reset OR (NOT loaded", "ELSIF restart OR (NOT loaded"}},
		"no creep under load":         {rules.SlowDown, []string{"forward_fast := trolley_forward_slow_ok", "forward_fast := trolley_forward_slow_ok OR loaded"}},
		"slack only when alone":       {rules.SlackRope, []string{"AND NOT slack_rope,", "AND (NOT slack_rope OR bridge.busy),"}},
		"a fault that start leaves":   {rules.Reset, []string{"    fault := FALSE;\n", ""}},
		"no bridge with a heavy load": {rules.Lever, []string{"AND bridge_reverse_limit_ok,", "AND bridge_reverse_limit_ok AND NOT (loaded AND hoist.busy),"}},
	} {
		t.Run(name, func(t *testing.T) {
			if m.rule != rules.StuckStart && m.rule != rules.Welded && m.rule != rules.EndLimit {
				testenv.Long(t)
			}
			t.Parallel()
			s, options := exploreProgram(t, scenarios.Options{}, released(t, m.edits...), DefaultExploration)
			i := slices.IndexFunc(s.Outcomes, func(o Outcome) bool { return o.rule == m.rule })
			if i < 0 {
				t.Fatalf("rule %s was not found broken: %v", m.rule, s.Exploration.Findings)
			}
			o := s.Outcomes[i]
			if want := map[bool]report.Verdict{false: report.Fail, true: report.Warn}[m.rule.IsAdvice()]; o.Verdict != want || o.steps > 10 || !tellsWhen.MatchString(o.Sentence) {
				t.Errorf("%s in %d events: %s", o.Verdict, o.steps, o.Sentence)
			}
			if _, err := record.Open(o.savedAs); err != nil {
				t.Error(err)
			}
			// As a plain scenario, with no monitor, it must tell the faulty program from a sound one.
			for program, passes := range map[string]bool{options.Program: false, "crane": true} {
				scenario, err := scenarios.Load(o.scriptAs, scenarios.Options{Program: program})
				if err != nil {
					t.Fatal(err)
				}
				run, _ := scenario.NewRun()
				if results, err := run.Finish(); err != nil || results[0].Passed != passes {
					t.Errorf("under %s: %+v, %v\n%s", program, results, err, o.script)
				}
			}
		})
	}
}

func TestAFindingChartsTheVariablesBehindIt(t *testing.T) {
	s, _ := exploreProgram(t, scenarios.Options{}, released(t, "AND NOT overload", "AND NOT (overload AND pendant_hoist > 6000)"), 20*time.Minute)
	var names []string
	for _, l := range s.Outcomes[0].timing().Lanes {
		names = append(names, l.Name)
	}
	for _, want := range []string{"load_cell", "hoist.forward", "plc.overload"} {
		if !slices.Contains(names, want) {
			t.Errorf("no %s among %v", want, names)
		}
	}
}

func TestARunTimeFaultNamesItsInstance(t *testing.T) {
	s, _ := exploreProgram(t, scenarios.Options{}, released(t, "  busy := phase <> PARKED;", "  IF NOT lifts AND demand < 0 AND NOT drive_ok THEN runaway := 1 / (rated_speed - rated_speed) > 0; END_IF;\n  busy := phase <> PARKED;"), time.Hour)
	o := s.Outcomes[0]
	if o.Name != "plc-stopped" || o.Verdict != report.Fail || o.steps > 4 || !strings.Contains(o.Sentence, "division by zero (in trolley)") && !strings.Contains(o.Sentence, "division by zero (in bridge)") {
		t.Errorf("%s in %d events: %s", o.Name, o.steps, o.Sentence)
	}
}

func TestCoverageMarksWhatNeverRan(t *testing.T) {
	s, options := exploreProgram(t, scenarios.Options{}, edit(t, shipped(t), "  main_contactor := switched_on;",
		"  IF pendant_hoist > 10000 AND powered THEN\n    height := 0; (* <b> *)\n  END_IF;\n  main_contactor := switched_on;"), 5*time.Minute)
	if err := Run(t.Context(), load(t, options, "horn"), func(o Outcome) error { s.Outcomes = append(s.Outcomes, o); return nil }); err != nil {
		t.Fatal(err)
	}
	page, err := s.CoveragePage()
	var html strings.Builder
	if err = cmp.Or(err, page.Write(&html)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`<mark class="dead">height := 0`, "pendant_hoist &gt; 10000: never true", "(* &lt;b&gt; *)", "<code>  main_contactor := switched_on;</code>"} {
		if !strings.Contains(html.String(), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestTheSeedAloneDecides(t *testing.T) {
	subject := subjectFor(t, scenarios.Options{Program: writeFile(t, "my.st", released(t)), Cover: true}, nil)
	search := func(cores int, seed uint64, shard report.Shard) *explore.Result {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		found, err := explore.Run(t.Context(), explore.Options{Subject: subject, Time: 30 * time.Minute, Seed: seed, Shard: shard})
		if err != nil {
			t.Fatal(err)
		}
		return found
	}
	one := search(1, 7, report.Shard{})
	if !reflect.DeepEqual(one, search(8, 7, report.Shard{})) {
		t.Error("one core and eight differ")
	}
	a, b := search(2, 7, report.Shard{Index: 1, Count: 3}), search(2, 7, report.Shard{Index: 2, Count: 3})
	if a.Simulated != 10*time.Minute || a.Tested == b.Tested || a.Tested == search(2, 8, report.Shard{Index: 1, Count: 3}).Tested {
		t.Errorf("shards or seeds do not differ: %v, %v in %v", a.Tested, b.Tested, a.Simulated)
	}
}

// BenchmarkExplore gives the simulated seconds in each second of one core, beside those of a plain run of the same program.
func BenchmarkExplore(b *testing.B) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for name, program := range map[string]string{"builtin": "", "crane.st": "crane"} {
		b.Run(fmt.Sprint(name, "/explore"), func(b *testing.B) {
			subject := subjectFor(b, scenarios.Options{Program: program, Cover: true}, nil)
			for b.Loop() {
				if _, err := explore.Run(b.Context(), explore.Options{Subject: subject, Time: DefaultExploration, Seed: 1}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.N)*DefaultExploration.Seconds()/b.Elapsed().Seconds(), "simulated-s/s")
		})
		b.Run(fmt.Sprint(name, "/plain"), func(b *testing.B) {
			scenario := load(b, scenarios.Options{Program: program}, "hoist-raise")[0].Scenario
			for b.Loop() {
				run, _ := scenario.NewRun()
				if _, err := run.Finish(); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.N)*scenario.Duration.Seconds()/b.Elapsed().Seconds(), "simulated-s/s")
		})
	}
}
