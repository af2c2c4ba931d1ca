package present

import (
	_ "embed"
	"fmt"
	"html"
	"html/template"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/model/units"
)

//go:embed sheet.css
var style string

// agreement is the difference within which a printed figure counts as reproduced.
const agreement = 0.01

const (
	reading = "Each step gives its formula, the values put in, and the result. Values carry their units: " +
		"a speed in rpm enters a formula in rad/s, and an angle in radians. Utilisation is demand over capacity."
	signatures = `<table class="signatures"><tr><th></th><th>Name</th><th>Date</th><th>Signature</th></tr>` +
		`<tr><td>Prepared</td><td></td><td></td><td></td></tr><tr><td>Checked</td><td></td><td></td><td></td></tr></table>`
)

type writer struct {
	sheet    *sheet.Sheet
	system   report.Units
	printed  map[string]sheet.Printed
	sections []string
	numbers  map[*sheet.Part]string // such as 2.4
}

// Page returns the calculation sheet. The facts fill its title block.
func Page(s *sheet.Sheet, system report.Units, facts report.Facts) (*report.Page, error) {
	w := &writer{sheet: s, system: system, printed: printedByID(s), numbers: map[*sheet.Part]string{}}
	w.number()
	page := &report.Page{
		Kind: "Design calculation", Title: s.Title, Facts: facts, Style: template.CSS(style),
		Verdict: badges[outcome(s)], Label: badge(outcome(s)).Text, Summary: tally(s) + ".",
	}
	for _, warning := range s.Warnings {
		page.Add(report.Callout{Verdict: report.Warn, Text: warning})
	}
	page.AddTable(report.Heading{Text: "What fails, worst first"}, summary(s, system, func(p *sheet.Part) string { return w.link(p).Link }))
	remarks := append(basis(s, system), reading)
	if legend := assumedLegend(s); legend != "" {
		remarks = append(remarks, legend)
	}
	page.Add(report.HTML(signatures), w.contents(), report.Heading{Text: "Basis"}, report.List(remarks))
	if len(s.Highlights) > 0 {
		page.Add(w.highlights())
	}
	page.AddTable(report.Heading{Text: "Findings", ID: "findings"}, w.checks(sheet.Fail))
	page.AddTable(report.Heading{Text: "Not checked"}, w.notChecked())
	if passed := w.checks(sheet.Pass); len(passed.Rows) > 0 {
		page.Add(report.Details{Summary: fmt.Sprintf("Checks that pass (%d)", len(passed.Rows)), Blocks: []report.Block{passed}})
	}
	page.AddTable(report.Heading{Text: "Assumed values", ID: "assumed"}, w.assumedValues())
	page.AddTable(report.Heading{Text: "Printed figures beside the recomputed ones", ID: "printed"}, w.comparison())
	for i, section := range w.sections {
		page.Add(report.Heading{Text: fmt.Sprint(i+1, " ", section), ID: fmt.Sprint("section-", i+1), NewPage: i == 0})
		for _, p := range s.Parts {
			if p.Section != section || w.numbers[p] == "" {
				continue
			}
			blocks, err := w.partBlocks(p)
			if err != nil {
				return nil, err
			}
			page.Add(blocks...)
		}
	}
	return page, nil
}

// number numbers the parts that have a calculation.
func (w *writer) number() {
	counts := map[string]int{}
	for _, p := range w.sheet.Parts {
		if len(p.Figures) == 0 {
			continue
		}
		if counts[p.Section]++; counts[p.Section] == 1 {
			w.sections = append(w.sections, p.Section)
		}
		w.numbers[p] = fmt.Sprintf("%d.%d", slices.Index(w.sections, p.Section)+1, counts[p.Section])
	}
}

func (w *writer) anchor(p *sheet.Part) string { return "part-" + w.numbers[p] }

func (w *writer) link(p *sheet.Part) report.Cell {
	if w.numbers[p] == "" {
		return report.Cell{Text: p.Title}
	}
	return report.Cell{Text: "§" + w.numbers[p] + " " + p.Title, Link: "#" + w.anchor(p)}
}

func (w *writer) contents() report.HTML {
	var links strings.Builder
	for i, section := range w.sections {
		fmt.Fprintf(&links, `<a href="#section-%d">%[1]d %s</a>`, i+1, html.EscapeString(section))
	}
	if len(w.sections) < 2 {
		return ""
	}
	return report.HTML(`<nav class="contents">` + links.String() + "</nav>")
}

func (w *writer) highlights() report.Columns {
	var halves [2]report.Table
	for i, f := range w.sheet.Highlights {
		halves[2*i/len(w.sheet.Highlights)].Add(f.Title, quantity(w.system, f))
	}
	return report.Columns{halves[0], halves[1]}
}

func (w *writer) checks(verdict sheet.Verdict) report.Table {
	table := report.Table{Header: []string{"Part", "Check", "Demand", "Capacity", "Utilisation", "Verdict"}}
	for _, row := range w.sheet.Rows(verdict) {
		demand, capacity, utilisation := compared(w.system, row.Check)
		title := report.Cell{Text: row.Title + mark(len(row.Assumed) > 0), Note: restsOn(row.Check)}
		table.AddCells(slices.Concat([]report.Cell{w.link(row.Part), title}, report.Cells(demand, capacity, utilisation), []report.Cell{badge(verdict)})...)
	}
	return table
}

func (w *writer) notChecked() report.Table {
	table := report.Table{Header: []string{"Part", "Check", "Why"}}
	for _, row := range w.sheet.Rows(sheet.NotChecked) {
		table.AddCells(w.link(row.Part), report.Cell{Text: row.Title}, report.Cell{Text: row.Missing})
	}
	return table
}

// comparison shows both figures in the printed one's unit.
func (w *writer) comparison() report.Table {
	table := report.Table{Header: []string{"Figure", "Printed", "Recomputed", ""}}
	for _, old := range w.sheet.Printed {
		unit := units.MustLookup(old.Unit)
		printed := report.Cell{Text: report.Quantity(old.Value, unit, 7)}
		p, f, found := w.sheet.Find(old.Part, old.Symbol)
		if !found {
			table.AddCells(report.Cell{Text: old.Part + "." + old.Symbol, Note: old.Note}, printed, report.Cell{}, report.Cell{Verdict: report.Skip, Text: "NOT COMPUTED"})
			continue
		}
		verdict := report.Cell{Verdict: report.Warn, Text: "DIFFERS"}
		if math.Abs(f.Value-old.Value) <= agreement*math.Abs(old.Value) {
			verdict = report.Cell{Verdict: report.Pass, Text: "WITHIN 1 %"}
		}
		figure := w.link(p)
		figure.Text, figure.Note = figure.Text+": "+f.Title, old.Note
		table.AddCells(figure, printed, report.Cell{Text: amount(f.Value, unit)}, verdict)
	}
	return table
}
