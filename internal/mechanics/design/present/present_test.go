package present

import (
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
)

const hostile = `<img src=x onerror=alert(1)>`

func sample() *sheet.Sheet {
	s := &sheet.Sheet{Title: hostile, Basis: []string{hostile}}
	p := s.Add("Elements", hostile, hostile)
	force, area := p.Given("F", "Force", 20e3, "N"), p.Given("A", "Area", 100e-6, "mm2")
	stress := p.Let("sigma", "Stress", "F/A", force.Value/area.Value, "MPa")
	p.Require("sound", stress, p.Given("sigma_a", "Allowed", 400e6, "MPa"))
	p.Skip("unknown", "needs more")
	p.Require("barely over", stress, p.Given("sigma_b", "Allowed", 199.99e6, "MPa"))
	p.Require("endless", p.Given("s", "Distance", math.Inf(1), "m"), p.Given("s_a", "Allowed", 1, "m"))
	p.Diagrams = []sheet.Diagram{{Title: "Shear force", Unit: "N", Curves: []sheet.Curve{{X: []float64{0, 1, 2}, Y: []float64{1, math.Inf(1), math.NaN()}}}}}
	s.Printed = []sheet.Printed{{Part: hostile, Symbol: "sigma", Value: 20e6, Unit: "MPa", Note: hostile}, {Part: "gone", Symbol: hostile}}
	return s
}

func TestTextPutsFailuresFirst(t *testing.T) {
	var out strings.Builder
	if err := Text(&out, sample(), "", false); err != nil {
		t.Fatal(err)
	}
	rest := strings.Join(strings.Fields(out.String()), " ")
	for _, want := range []string{
		"barely over 200 MPa 200 MPa 100.1 % FAIL", "endless unlimited 1 m - FAIL", "sound 200 MPa 400 MPa 50 % PASS",
		"unknown NOT CHECKED needs more", "2 failed, 1 passed, 1 not checked",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, want); !found {
			t.Fatalf("%q is missing or out of order in\n%s", want, &out)
		}
	}
}

func TestJSONKeepsItsKeysAndHoldsNoInfinity(t *testing.T) {
	var out strings.Builder
	if err := JSON(&out, sample(), report.Technical); err != nil {
		t.Fatal(err)
	}
	var got struct {
		Version, Failed, Passed int
		NotChecked              int `json:"not_checked"`
		Verdict                 string
		Checks                  []struct {
			Demand, Capacity, Utilisation *float64
			Unit, Verdict, Reason         string
		}
		Figures []struct {
			ID, Formula    string
			Value, Printed float64
		}
	}
	if err := json.Unmarshal([]byte(out.String()), &got); err != nil {
		t.Fatal(err)
	}
	endless, sound, skipped, stress := got.Checks[1], got.Checks[2], got.Checks[3], got.Figures[2]
	if got.Version != 1 || got.Verdict != "fail" || got.Failed != 2 || got.Passed != 1 || got.NotChecked != 1 ||
		endless.Demand != nil || *endless.Capacity != 1 || skipped.Verdict != "not checked" || skipped.Utilisation != nil || skipped.Reason != "needs more" ||
		sound.Unit != "kgf/mm2" || math.Abs(*sound.Demand-200/9.80665) > 1e-9 || math.Abs(*sound.Utilisation-0.5) > 1e-9 ||
		stress.ID != hostile+".sigma" || stress.Formula != "F/A" || math.Abs(stress.Value/stress.Printed-10) > 1e-9 {
		t.Errorf("unexpected JSON:\n%s", &out)
	}
}

func TestParenthesesKeepAFormulaItsMeaning(t *testing.T) {
	values := map[string]string{"a": "2 mm", "b": "-3", "c": "4"}
	for formula, want := range map[string]string{
		"a^2": "(2&nbsp;mm)<sup>2</sup>", "c^(1/3)": "4<sup>1/3</sup>", "c-b": "4 − (−3)", "b*c": "(−3) × 4",
		"c-(c-c)": "4 − (4 − 4)", "(c+c)*c": "(4 + 4) × 4", "-c*c+c": "−4 × 4 + 4", "min(c,c+c)": "min(4, 4 + 4)",
	} {
		e, err := sheet.Parse(formula)
		if got := (typesetter{func(s string) (string, bool) { return values[s], true }}).at(loose, e); err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", formula, got, err, want)
		}
	}
	for _, broken := range []string{"", "a+", "(a", "a b", "a*/b"} {
		if _, err := sheet.Parse(broken); err == nil {
			t.Errorf("%q was read as a formula", broken)
		}
	}
}

func TestSheetShowsValuesAndKeepsUsersTextAsText(t *testing.T) {
	page, err := Page(sample(), "", nil)
	path := filepath.Join(t.TempDir(), "sheet.html")
	if err == nil {
		err = page.Save(path)
	}
	if err != nil {
		t.Fatal(err)
	}
	dom := testenv.BrowserDOM(t, path)
	if strings.Contains(dom, "<img") {
		t.Error("a user's text became markup")
	}
	for _, want := range []string{"<span>20&nbsp;kN</span><span>100&nbsp;mm<sup>2</sup></span>", "printed 20&nbsp;MPa", "DIFFERS", "NOT COMPUTED", "<svg"} {
		if !strings.Contains(dom, want) {
			t.Errorf("the sheet lacks %q", want)
		}
	}
}
