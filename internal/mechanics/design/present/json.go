package present

import (
	"io"

	"cranetwin/internal/base/number"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/model/units"
)

const jsonVersion = 1

type jsonSheet struct {
	Version    int           `json:"version"`
	Name       string        `json:"name"`
	Verdict    sheet.Verdict `json:"verdict"`
	Failed     int           `json:"failed"`
	Passed     int           `json:"passed"`
	NotChecked int           `json:"not_checked"`
	Basis      []string      `json:"basis"`
	Warnings   []string      `json:"warnings,omitempty"`
	Assumed    []string      `json:"assumed,omitempty"`
	Checks     []jsonCheck   `json:"checks"`
	Figures    []jsonFigure  `json:"figures"`
}

type jsonCheck struct {
	Part        string        `json:"part"`
	Name        string        `json:"name"`
	Demand      *float64      `json:"demand"`
	Capacity    *float64      `json:"capacity"`
	Unit        string        `json:"unit"`
	Utilisation *float64      `json:"utilisation"`
	Verdict     sheet.Verdict `json:"verdict"`
	Reason      string        `json:"reason,omitempty"`
	Assumed     []string      `json:"assumed,omitempty"`
}

type jsonFigure struct {
	ID      string   `json:"id"`
	Name    string   `json:"name"`
	Value   *float64 `json:"value"`
	Unit    string   `json:"unit"`
	Formula string   `json:"formula,omitempty"`
	Printed *float64 `json:"printed,omitempty"`
	Note    string   `json:"note,omitempty"`
}

// JSON writes the checks, failures first, and every figure. A figure's unit does not depend on its size.
func JSON(w io.Writer, s *sheet.Sheet, system report.Units) error {
	unitOf := func(f sheet.Figure) units.Unit { return unitFor(system, f.Unit, 0) }
	out := jsonSheet{
		Version: jsonVersion, Name: s.Title, Verdict: outcome(s), Basis: basis(s, system), Figures: []jsonFigure{},
		Failed: len(s.Rows(sheet.Fail)), Passed: len(s.Rows(sheet.Pass)), NotChecked: len(s.Rows(sheet.NotChecked)), Warnings: s.Warnings,
	}
	for _, a := range s.Assumed {
		out.Assumed = append(out.Assumed, a.Path)
	}
	for _, row := range s.Rows(sheet.Fail, sheet.Pass, sheet.NotChecked) {
		check := jsonCheck{Part: row.Part.ID, Name: row.Part.Title + ": " + row.Title, Verdict: row.Verdict(), Reason: row.Missing, Assumed: row.Assumed}
		if unit := unitOf(row.Capacity); row.Verdict() != sheet.NotChecked {
			check.Demand, check.Capacity = number.Nullable(unit.FromSI(row.Demand.Value)), number.Nullable(unit.FromSI(row.Capacity.Value))
			check.Unit, check.Utilisation = unit.String(), number.Nullable(row.Utilisation())
		}
		out.Checks = append(out.Checks, check)
	}
	printed := printedByID(s)
	for _, p := range s.Parts {
		for _, f := range p.Figures {
			unit := unitOf(f)
			figure := jsonFigure{ID: p.ID + "." + f.Symbol, Name: f.Title, Value: number.Nullable(unit.FromSI(f.Value)), Unit: unit.String(), Formula: f.Formula}
			if old, ok := printed[figure.ID]; ok {
				figure.Printed, figure.Note = number.Nullable(unit.FromSI(old.Value)), old.Note
			}
			out.Figures = append(out.Figures, figure)
		}
	}
	return report.WriteJSON(w, out)
}

func printedByID(s *sheet.Sheet) map[string]sheet.Printed {
	printed := map[string]sheet.Printed{}
	for _, old := range s.Printed {
		printed[old.Part+"."+old.Symbol] = old
	}
	return printed
}
