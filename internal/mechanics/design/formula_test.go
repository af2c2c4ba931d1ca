package design

import (
	"math"
	"strconv"
	"testing"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model/units"
)

var (
	unary = map[string]func(float64) float64{
		"sqrt": math.Sqrt, "cbrt": math.Cbrt, "abs": math.Abs, "ceil": math.Ceil, "neg": func(x float64) float64 { return -x },
		"sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "asin": math.Asin, "atan": math.Atan,
	}
	binary = map[string]func(a, b float64) float64{
		"+": func(a, b float64) float64 { return a + b }, "-": func(a, b float64) float64 { return a - b },
		"*": func(a, b float64) float64 { return a * b }, "/": func(a, b float64) float64 { return a / b },
		"^": math.Pow, "min": math.Min, "max": math.Max,
	}
)

func evaluate(t fataler, e sheet.Expr, p *sheet.Part) float64 {
	if f, ok := p.Figure(e.Text); ok {
		return f.Value
	}
	if number, err := strconv.ParseFloat(e.Text, 64); err == nil {
		return number
	}
	switch {
	case e.Text == "pi":
		return math.Pi
	case e.Op == "":
		t.Fatalf("%s has no figure %s", p.ID, e.Text)
	case unary[e.Op] != nil:
		return unary[e.Op](evaluate(t, e.Args[0], p))
	}
	value := evaluate(t, e.Args[0], p)
	for _, arg := range e.Args[1:] {
		value = binary[e.Op](value, evaluate(t, arg, p))
	}
	return value
}

// wantTruthful works every formula on a sheet as a reader would, and wants the result that is shown.
func wantTruthful(t fataler, s *sheet.Sheet) {
	t.Helper()
	parts := map[string]bool{}
	for _, p := range s.Parts {
		if parts[p.ID] {
			t.Fatalf("two parts are called %s", p.ID)
		}
		parts[p.ID] = true
		seen := map[string]bool{}
		for _, f := range p.Figures {
			if _, err := units.Lookup(f.Unit); err != nil || seen[f.Symbol] || math.IsNaN(f.Value) {
				t.Fatalf("%s.%s is repeated, or is no quantity: %g %s", p.ID, f.Symbol, f.Value, f.Unit)
			}
			if seen[f.Symbol] = true; f.Formula == "" {
				continue
			}
			formula, err := sheet.Parse(f.Formula)
			if err != nil {
				t.Fatalf("%s.%s: %v", p.ID, f.Symbol, err)
			}
			if got := evaluate(t, formula, p); got != f.Value && !(math.Abs(got-f.Value) <= 1e-7*math.Abs(f.Value)+1e-9) {
				t.Fatalf("%s.%s = %s gives %g, but the sheet shows %g", p.ID, f.Symbol, f.Formula, got, f.Value)
			}
		}
		for _, c := range p.Checks {
			if !units.MustLookup(c.Demand.Unit).Compatible(units.MustLookup(c.Capacity.Unit)) {
				t.Fatalf("%s, %s compares %s with %s", p.ID, c.Title, c.Demand.Unit, c.Capacity.Unit)
			}
		}
	}
}

func TestEveryFormulaShownGivesTheResultShown(t *testing.T) {
	for _, ref := range append(append(cranes.Names(), WorksheetNames()...), "testdata/worksheet-v1.yaml") {
		t.Run(ref, func(t *testing.T) { wantTruthful(t, check(t, ref)) })
	}
	for _, set := range [][]string{
		{"hoist.sheave_loss=1", "bridge.girder.load_share=100 %", "trolley.wheelbase=0 mm"},
		{"hoist.falls=1", "hoist.drum_ends=1", "hoist.gears=[]", "trolley.wheelbase=10 m"},
		{"hoist.falls=12", "hoist.drum_ends=4", "hoist.drive.type=contactor", "bridge.drive.ramp_up=0 s"},
		{"trolley.gears=[{ratio: 40}]", "bridge.brake.torque=500 Nm", "hoist.brake.torque=0 Nm"},
		{"trolley.brake.torque=0 Nm", "trolley.bearing_friction=0", "trolley.rolling_lever=0 mm"},
	} {
		wantTruthful(t, check(t, "20t", set...))
	}
}
