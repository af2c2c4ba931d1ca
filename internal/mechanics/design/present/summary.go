package present

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/base/words"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
)

// finding is the worst failure of one assembly.
type finding struct {
	sheet.Row
	assembly string
	failures int
}

func severity(c sheet.Check) float64 {
	if math.IsNaN(c.Utilisation()) {
		return math.Inf(1)
	}
	return c.Utilisation()
}

// findings returns one for each assembly that fails, the worst first.
func findings(s *sheet.Sheet) []finding {
	failed := s.Rows(sheet.Fail)
	slices.SortStableFunc(failed, func(a, b sheet.Row) int { return cmp.Compare(severity(b.Check), severity(a.Check)) })
	var all []finding
	for _, row := range failed {
		assembly := cmp.Or(row.Part.Assembly, row.Part.Title)
		i := slices.IndexFunc(all, func(f finding) bool { return f.assembly == assembly })
		if i < 0 {
			i, all = len(all), append(all, finding{Row: row, assembly: assembly})
		}
		all[i].failures++
	}
	return all
}

// summary sets out the findings. link gives the target of a part on a page.
func summary(s *sheet.Sheet, system report.Units, link func(*sheet.Part) string) report.Table {
	table := report.Table{Header: []string{"Part", "Failures", "The worst", "Demand", "Capacity", "Utilisation"}}
	for _, f := range findings(s) {
		what := f.Title
		motion, _, _ := strings.Cut(f.assembly, " ")
		if piece := strings.TrimPrefix(f.Part.Title, motion+" "); f.Part.Title != f.assembly {
			what = report.LowerFirst(piece) + ": " + what
		}
		demand, capacity, utilisation := compared(system, f.Check)
		cells := report.Cells(f.assembly, fmt.Sprint(f.failures), what+mark(len(f.Assumed) > 0), demand, capacity, utilisation)
		cells[2].Link = link(f.Part)
		table.AddCells(cells...)
	}
	return table
}

// Findings prints one line for each assembly that fails, the worst first.
func Findings(w io.Writer, s *sheet.Sheet, system report.Units) error {
	table := summary(s, system, func(*sheet.Part) string { return "" })
	if len(table.Rows) == 0 {
		return nil
	}
	fmt.Fprintln(w)
	return table.WriteText(w)
}

func mark(assumed bool) string {
	if assumed {
		return " *"
	}
	return ""
}

// assumedLegend explains the mark. It is empty if nothing is assumed.
func assumedLegend(s *sheet.Sheet) string {
	switch len(s.Assumed) {
	case 0:
		return ""
	case 1:
		return "* marks what rests on the one assumed value, " + s.Assumed[0].Path + "."
	}
	return fmt.Sprintf("* marks what rests on any of the %d values that the file lists as assumed.", len(s.Assumed))
}

// restsOn names the assumed values behind a check.
func restsOn(c sheet.Check) string {
	if len(c.Assumed) == 0 {
		return ""
	}
	return "Assumes " + words.List(c.Assumed, "and", 3) + "."
}

// assumedValues lists each assumed value with the check nearest its limit, or furthest beyond it, that rests on it.
func (w *writer) assumedValues() report.Table {
	table := report.Table{Header: []string{"Key", "Assumed value", "The tightest check that rests on it", "Utilisation"}}
	rows := w.sheet.Rows(sheet.Fail, sheet.Pass)
	slices.SortStableFunc(rows, func(a, b sheet.Row) int { return cmp.Compare(severity(b.Check), severity(a.Check)) })
	for _, a := range w.sheet.Assumed {
		cells := report.Cells(a.Path, a.Value, "", "")
		if i := slices.IndexFunc(rows, func(r sheet.Row) bool { return slices.Contains(r.Assumed, a.Path) }); i >= 0 {
			cells[2] = w.link(rows[i].Part)
			cells[2].Text += ": " + rows[i].Title
			_, _, cells[3].Text = compared(w.system, rows[i].Check)
		}
		table.AddCells(cells...)
	}
	return table
}
