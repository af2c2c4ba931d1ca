package present

import (
	"fmt"
	"io"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
)

// Summary prints the warnings, one line for each assembly that fails, and the tally.
func Summary(w io.Writer, s *sheet.Sheet, system report.Units) error {
	fmt.Fprintln(w, report.OneLine(s.Title))
	for _, sentence := range basis(s, system) {
		fmt.Fprintln(w, report.OneLine(sentence))
	}
	if legend := assumedLegend(s); legend != "" {
		fmt.Fprintln(w, report.OneLine(legend))
	}
	for _, warning := range s.Warnings {
		fmt.Fprintln(w, "Warning:", report.OneLine(warning))
	}
	if err := Findings(w, s, system); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "\n%s\n", tally(s))
	return err
}

// Text prints the summary and then the checks, failures first. With brief it leaves out those that pass.
func Text(w io.Writer, s *sheet.Sheet, system report.Units, brief bool) error {
	if err := Summary(w, s, system); err != nil {
		return err
	}
	checks := report.Table{Header: []string{"Part", "Check", "Demand", "Capacity", "Utilisation", "Verdict"}}
	shown := []sheet.Verdict{sheet.Fail, sheet.Pass}
	if brief {
		shown = shown[:1]
	}
	for _, row := range s.Rows(shown...) {
		demand, capacity, utilisation := compared(system, row.Check)
		checks.AddCells(append(report.Cells(row.Part.Title, row.Title+mark(len(row.Assumed) > 0), demand, capacity, utilisation), badge(row.Verdict()))...)
	}
	skipped := report.Table{Header: []string{"Part", "Check", "Verdict", "Why"}}
	for _, row := range s.Rows(sheet.NotChecked) {
		skipped.AddCells(append(report.Cells(row.Part.Title, row.Title), badge(sheet.NotChecked), report.Cell{Text: row.Missing})...)
	}
	figures := report.Table{Header: []string{"Figure", "Value"}}
	for _, f := range s.Highlights {
		figures.Add(f.Title, quantity(system, f))
	}
	text := ""
	for _, table := range []report.Table{checks, skipped, figures} {
		if len(table.Rows) > 0 {
			text += "\n" + table.Text(w)
		}
	}
	_, err := fmt.Fprintf(w, "%s\n%s\n", text, tally(s))
	return err
}
