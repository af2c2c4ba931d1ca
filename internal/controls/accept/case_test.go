package accept

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	"cranetwin/scenarios"
)

// A case's formulas are as loose as they were in the first release.
func TestFormulasOfVersion1(t *testing.T) {
	c := &load(t, scenarios.Options{}, writeCase(t, `
name: Lifts ${capacity / 1000} t
set: {capacity: 1 t}
only_if: ${hoist.lift - hoist.rated_speed}
start: {hook: "${hoist.middle + 2 * hoist.rated_speed} m", load: "${Capacity / 40} kg"}
duration: ${max(1,min(5,3)) + hoist.drive.ramp_up} s
expect: [{peak_factor: hoist.rope_force, at_most: "${1.1 + 0.34 * hoist.rated_speed}", at_least: "${hoist.rated_speed}"}]`))[0]
	// 1450 rpm through the gears, onto a 450 mm drum with a reeving ratio of 4, is 0.16889 m/s.
	if s := c.Scenario; c.Title != "Lifts 20 t" || *s.Start.Hook != 5.338 || s.Start.Load != 500 || s.Duration.Seconds() != 6 {
		t.Errorf("%s: %+v for %v", c.Title, s.Start, s.Duration)
	}
	if r := try(t, c, &inert{}).Results[0]; r.Low != 0.169 || r.High != 1.157 {
		t.Errorf("the bounds are %v and %v", r.Low, r.High)
	}
}

func TestVersion1CaseStillRuns(t *testing.T) {
	c := &load(t, scenarios.Options{}, "testdata")[0]
	if c.Name != "case-v1" || c.Scenario.Start.Load != 10000 || c.Scenario.Powered {
		t.Fatalf("%s: load %v, powered %v", c.Name, c.Scenario.Start.Load, c.Scenario.Powered)
	}
	if o := try(t, c, plc.NewBuiltin(c.Scenario.Crane, false)); o.Verdict != report.Pass || len(o.Results) != 1 {
		t.Errorf("%s with %d checks: %s", o.Verdict, len(o.Results), o.Sentence)
	}
	if o := try(t, c, &inert{}); !strings.HasPrefix(o.Sentence, "At 4.70 s the bridge was not creeping with its lever at 5 % (bridge.speed was 0 m/s") {
		t.Error(o.Sentence)
	}
	if c := load(t, scenarios.Options{Crane: "5t"}, "testdata")[0]; c.Scenario != nil || !strings.Contains(c.Skipped, "bridge.inverter") {
		t.Errorf("on contactors: skipped %q", c.Skipped)
	}
}

func writeCase(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "mine.yaml")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestPlainScenariosGetASentenceToo(t *testing.T) {
	for check, want := range map[string]string{
		"{name: on, always: powered, from: 1 s}":             `At 1.00 s the check "on" failed (powered was false).`,
		"{name: up, max: hoist.position, at_least: 6000 mm}": `By 2.00 s the check "up" failed (max hoist.position was 5000 mm; wanted at least 6000 mm).`,
		"{name: on, time_until: powered, at_most: 1 s}":      `By 2.00 s the check "on" had failed: "powered" never held.`,
		"{name: low, never: hook.z > 1 m, for: 1 s}":         `From 0.00 s the check "low" failed (hook.z > 1 m was true; hook.z was 5 m; it lasted 2.001 s, where 1 s is allowed).`,
	} {
		c := &load(t, scenarios.Options{}, writeCase(t, "duration: 2 s\nexpect: ["+check+"]\n"))[0]
		if got := try(t, c, &inert{}).Sentence; got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestAStoppedPLCIsNamedWithItsLine(t *testing.T) {
	program := compile(t, "horn := pendant_horn", "weight := 1 / BOOL_TO_DINT(NOT pendant_horn); horn := pendant_horn")
	o := try(t, &load(t, scenarios.Options{}, "horn")[0], program)
	if !regexp.MustCompile(`^At 1\.50 s the PLC stopped: crane\.st:\d+`).MatchString(o.Sentence) {
		t.Error(o.Sentence)
	}
}

func TestBadCasesNameTheCause(t *testing.T) {
	const check = "\nexpect: [{never: powered}]"
	for text, want := range map[string]string{
		"duration: ${hoist.rated_sped} s" + check:        `did you mean "hoist.rated_speed"`,
		"duration: ${1,500} s" + check:                   "ambiguous",
		"duration: ${hoist.lift + capacity}" + check:     "hoist.lift is in m and capacity is in t",
		"duration: ${1 / one_motion} s" + check:          "no finite value",
		"duration: ${1 + 2 s" + check:                    "no closing }",
		"only_if: inverter\nduration: 1 s" + check:       `.inverter"?`,
		"control: direct\nduration: 1 s" + check:         "tests a controller",
		"start: {powered: true}\nduration: 1 s" + check:  "begins switched off",
		"version: 99\nduration: ${new_figure} s" + check: "version",
		"duration: 1 s": "nothing to check",
		"expect: [{never: powered, failure: [a]}]":   "failure",
		"expect: [powered]":                          "expect",
		"- a list":                                   "mine.yaml",
		"crane: nowhere.yaml\nduration: 1 s" + check: "nowhere.yaml",
	} {
		_, err := Load([]string{writeCase(t, text)}, nil, scenarios.Options{})
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "mine.yaml:1") {
			t.Errorf("%q: got %v, want line 1 and %q", text, err, want)
		}
	}
}

func TestSelection(t *testing.T) {
	own := "duration: 1 s\nexpect: [{never: powered}]"
	cases, err := Load([]string{"HORN", "faults", "overload-l*", "horn", writeCase(t, own), writeCase(t, own)}, []string{"*-drive-trip", "overload-latch"}, scenarios.Options{})
	var names []string
	for _, c := range cases {
		names = append(names, c.Name)
	}
	if want := []string{"horn", "overspeed", "rollback", "overload-lift-off", "overload-lower", "mine", "mine-2"}; err != nil || !slices.Equal(names, want) {
		t.Errorf("got %v, %v; want %v", names, err, want)
	}
	if _, err := Load([]string{"overspead"}, nil, scenarios.Options{}); err == nil || !strings.Contains(err.Error(), `"overspeed"`) {
		t.Errorf("a misspelt case: %v", err)
	}
	if _, err := Load(nil, nil, scenarios.Options{Set: []scenarios.Override{{Key: "start.load", Value: "1 t"}}}); err == nil {
		t.Error("--set start.load was accepted")
	}
}

func TestGeneratedCases(t *testing.T) {
	table := "| Group | Case | Rule | What it tests |\n|---|---|---|---|\n"
	// These two settings bring in the cases that the default crane skips.
	others := load(t, scenarios.Options{Crane: "32t-mill", Set: []scenarios.Override{{Key: "controller.one_motion", Value: "true"}}})
	for i, c := range load(t, scenarios.Options{}) {
		table += fmt.Sprintf("| `%s` | `%s` | %s | %s |\n", c.Group, c.Name, cmp.Or(c.rule, others[i].rule), c.Title)
	}
	testenv.Generated(t, "cases.md", table)
}
