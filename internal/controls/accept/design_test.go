package accept

import (
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
)

// judge does what accept does, with a short exploration.
func judge(t *testing.T, options scenarios.Options, span time.Duration, selectors ...string) *Summary {
	t.Helper()
	cases, s := load(t, options, selectors...), &Summary{}
	each := func(o Outcome) error { s.Outcomes = append(s.Outcomes, o); return nil }
	if err := Run(t.Context(), cases, each); err != nil {
		t.Fatal(err)
	}
	if span > 0 {
		s.Exploration = &Exploration{Options: options, Design: cases[0].Design, Time: span, Seed: 1}
		if err := s.Exploration.Run(t.Context(), each); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func failures(s *Summary) (sentences []string) {
	for _, o := range s.Outcomes {
		if o.Verdict == report.Fail {
			sentences = append(sentences, o.Name+": "+o.Sentence+string(o.script))
		}
	}
	return sentences
}

const extendsStandard = "version: 1\nextends: standard\n"

// Four ordinary designs, as edits of the first release's program.
var designs = map[string]struct {
	wiring string
	edits  []string
	fails  string // a case that it fails on the standard wiring
}{
	"a hard-wired contactor": {
		"panel:\n  main_contactor: estop_ok and (powered or pendant.start and abs(pendant.hoist) + abs(pendant.trolley) + abs(pendant.bridge) < 5 %)\n",
		[]string{"ready := switched_on AND powered;", "ready := powered;", "  main_contactor := switched_on;\n", ""}, "power-on",
	},
	"start held for a second": {
		"design: {start_hold: 1 s}\n",
		[]string{"no_supply, slack : TON;", "no_supply, slack, held : TON;", "start_edge(CLK := pendant_start);", "held(IN := pendant_start, PT := T#1s); start_edge(CLK := held.Q);"}, "power-on",
	},
	"brakes in the drives": {
		"drives:\n  hoist: {brake: drive}\n  trolley: {brake: drive}\n  bridge: {brake: drive}\n",
		[]string{"hoist_brake_release := hoist.brake_release;", "", "trolley_brake_release := trolley.brake_release;", "", "bridge_brake_release := bridge.brake_release;", ""}, "hoist-raise",
	},
	"four notches": {
		"design: {notches: [10 %, 25 %, 50 %, 100 %]}\n",
		[]string{"speed_ref := INT_TO_UINT(ABS(demand));", "IF ABS(demand) > 8750 THEN speed_ref := 10000; ELSIF ABS(demand) > 6250 THEN speed_ref := 5000; ELSIF ABS(demand) > 3750 THEN speed_ref := 2500; ELSE speed_ref := 1000; END_IF;"}, "hoist-half-speed",
	},
}

func TestOrdinaryDesignsPassAndTheirMistakesFail(t *testing.T) {
	for name, d := range designs {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			options := scenarios.Options{Program: writeFile(t, "my.st", released(t, d.edits...))}
			if failures(judge(t, options, 0, d.fails)) == nil {
				t.Errorf("it passes %s with no wiring file", d.fails)
			}
			options.Wiring = writeFile(t, "wiring.yaml", extendsStandard+d.wiring)
			if s := judge(t, options, 0, d.fails); failures(s) != nil || s.Count(report.Pass) == 0 {
				t.Errorf("it fails %s with its wiring file: %s", d.fails, failures(s))
			}
			t.Run("every case", func(t *testing.T) {
				testenv.Long(t)
				if s := judge(t, options, 15*time.Minute); failures(s) != nil || s.Count(report.Pass) < 59 {
					t.Errorf("%s\n%s", s.Tally(), strings.Join(failures(s), "\n"))
				}
			})
			for mistaken, edits := range map[string][]string{
				"hoist-upper-limit":        {"AND hoist_forward_limit_ok", ""},
				"overload-lift-off":        {" AND NOT overload", ""},
				"bridge-forward-slow-down": {"creep := slow_speed", "creep := 10000"},
				"overspeed":                {" OR watch.too_fast", ""},
			} {
				options.Program = writeFile(t, "my.st", released(t, slices.Concat(d.edits, edits)...))
				if failures(judge(t, options, 0, mistaken)) == nil {
					t.Errorf("with %q it passes %s", edits, mistaken)
				}
			}
		})
	}
}

func TestAWaivedRuleIsNeverPassed(t *testing.T) {
	options := scenarios.Options{
		Program: writeFile(t, "my.st", released(t, " AND NOT slack_rope", "", "(NOT inverter OR stopping.Q", "(TRUE OR stopping.Q")),
		Wiring:  writeFile(t, "wiring.yaml", extendsStandard+"design:\n  waive: {14: no slack rope switch is fitted, 8: it stops on its brakes}\n"),
	}
	s := judge(t, options, 10*time.Minute, "load", "hoist-raise", "brake-at-speed")
	if failures(s) != nil || s.Tally() != "6 passed, 0 failed, 2 waived" || !slices.Contains(s.Gaps(), "Waived: rule 14 (no slack rope switch is fitted).") {
		t.Errorf("%s %q %q", s.Tally(), failures(s), s.Gaps())
	}
	options.Wiring = writeFile(t, "wiring.yaml", extendsStandard+"design:\n  waive: {41: a slip of the finger}\n")
	if _, err := Load(nil, nil, options); err == nil || !strings.Contains(err.Error(), "41") {
		t.Errorf("waiving an unknown rule gave %v", err)
	}
}

// A hoist on two push buttons, which knows of one limit only.
func TestWhatIsNotWiredIsNotTestedButAMissingLimitFails(t *testing.T) {
	s := judge(t, scenarios.Options{
		Crane: "5t",
		Program: writeFile(t, "my.st", `PROGRAM Hoist VAR on, up, down, top, k1, k2 : BOOL; END_VAR
k1 := on AND up AND NOT top; k2 := on AND down; END_PROGRAM`),
		Wiring: writeFile(t, "wiring.yaml", `version: 1
inputs:
  "on": {type: bool, value: powered}
  up: {type: bool, value: pendant.hoist > 10 %}
  down: {type: bool, value: pendant.hoist < -10 %}
  top: {type: bool, value: not hoist.forward_limit_ok}
outputs: {k1: {type: bool}, k2: {type: bool}}
panel: {main_contactor: estop_ok and (pendant.start or powered), hoist.forward: k1, hoist.reverse: k2, hoist.brake_release: k1 or k2}
`),
	}, 0)
	for name, want := range map[string]report.Verdict{
		"hoist-upper-limit": report.Pass, "emergency-stop": report.Pass,
		"hoist-lower-limit": report.Fail, "overload-lift-off": report.Fail, "hoist-zero-lever": report.Fail,
		"bridge-forward": report.Skip, "horn": report.Skip, "hoist-drive-trip": report.Skip, "torque-proof-to-raise": report.Skip,
	} {
		o := s.Outcomes[slices.IndexFunc(s.Outcomes, func(o Outcome) bool { return o.Name == name })]
		if o.Verdict != want || want == report.Skip && !strings.Contains(o.Sentence, "tested: the wiring") {
			t.Errorf("%s: %s %s", name, o.Verdict, o.Sentence)
		}
	}
}
