package compare

import (
	"fmt"
	"path/filepath"
	"strings"

	"cranetwin/internal/report"
)

// Page returns the result as a report.
func (r *Result) Page(system report.Units) *report.Page {
	page := &report.Page{
		Kind: "Comparison with a log", Title: r.Scenario.Name, Subtitle: filepath.Base(r.Log), Summary: r.summary(),
		Facts: report.Facts{
			{Label: "Crane", Value: r.Scenario.Crane.Name},
			{Label: "Start", Value: r.start()},
			{Label: "Compared", Value: r.stretch()},
		},
	}
	if r.judged() {
		page.Verdict = report.Judge(r.Passed())
	}
	if len(r.Inputs) > 0 {
		page.Facts = append(page.Facts, report.Fact{Label: "Driven by the log", Value: strings.Join(r.Inputs, ", ")})
	}
	signals, idle := r.active()
	page.Add(report.Heading{Text: "Errors"}, r.errorTable(signals, system),
		report.Note("An error is the twin's value less the log's, at the log's time stamps."))
	if len(idle) > 0 {
		page.Add(report.Details{
			Summary: fmt.Sprintf("Constant and in agreement: %d more of the %d signals", len(idle), len(r.Signals)),
			Blocks:  []report.Block{report.Note(strings.Join(idle, ", "))},
		})
	}
	for _, note := range r.Notes {
		page.Add(report.Callout{Verdict: report.Warn, Text: "Note: " + note + "."})
	}
	if len(r.Fit) > 0 {
		page.Add(report.Heading{Text: "Fitted keys"}, r.fitTable(),
			report.Note("The standard errors cover random noise only, not a sensor's calibration or a fault of the model."),
			report.Code(r.Overrides()))
	}
	columns := report.Table{Header: []string{"Signal", "Column of the log", "One count", "Samples"}}
	for _, s := range signals {
		page.Add(s.charts(system))
		columns.Add(s.Name, s.Column, s.Counts, fmt.Sprint(s.Samples))
	}
	page.Add(report.Heading{Text: "Columns"}, columns)
	return page
}

func (s Signal) charts(system report.Units) report.Group {
	unit := system.Of(s.Unit)
	difference := report.Difference(unit).Number
	style := report.Line
	if s.bit {
		style = report.Steps
	}
	overlay := report.Chart{
		YLabel: report.Label("value", unit), LeastYSpan: difference(s.Scale) / 10, Height: 135,
		Series: []report.Series{{Name: "log", Points: report.Convert(s.log, unit.FromSI), Style: style, Color: report.Orange, Width: 1.8}},
	}
	if s.earlier != nil {
		overlay.Series = append(overlay.Series,
			report.Series{Name: "twin before the fit", Points: report.Convert(s.earlier, unit.FromSI), Style: report.Dashed, Color: report.Grey})
	}
	overlay.Series = append(overlay.Series,
		report.Series{Name: "twin", Points: report.Convert(s.twin, unit.FromSI), Style: style, Color: report.Blue, Width: 1.1})
	heading := report.Heading{Text: s.Name, ID: s.Name, Verdict: s.Verdict()}
	if s.bit {
		overlay.XLabel, overlay.Height = "time [s]", 75
		return report.Group{heading, overlay}
	}
	return report.Group{heading, overlay, report.Chart{
		XLabel: "time [s]", YLabel: report.Label("error", unit), LeastYSpan: difference(s.Scale) / 100, Height: 85,
		X:      report.Range{Min: s.twin[0].X, Max: s.twin[len(s.twin)-1].X},
		Series: []report.Series{{Points: report.Convert(s.errors, difference), Color: report.Grey, Width: 0.7}},
	}}
}
