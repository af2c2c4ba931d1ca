package sweep

import (
	"fmt"
	"math"
	"slices"

	"cranetwin/internal/report"
)

// Page returns the sweep as a report.
func (s *Summary) Page() *report.Page {
	p := s.plan
	page := &report.Page{
		Kind: "Parameter sweep", Title: p.scenario.Name, Summary: s.sentence(), Verdict: report.Judge(s.Failed+s.Invalid == 0),
		Facts: report.Facts{{Label: "Crane", Value: p.scenario.Crane.Name}, {Label: "Method", Value: p.method()}},
	}
	if p.spec.Shard.Count > 1 {
		page.Facts = append(page.Facts, report.Fact{Label: "Shard", Value: p.spec.Shard.String()})
	}
	if p.search != nil && s.found.count > 0 && page.Verdict == report.Pass {
		page.Label = "FOUND"
	}
	var keys report.List
	for _, axis := range p.axes {
		keys = append(keys, axis.Key+" = "+axis.Spec)
	}
	if search := p.search; search != nil {
		keys = append(keys, fmt.Sprintf("%s = %s, searched in steps of %s", search.axis.Key, search.axis.Spec, search.axis.value(search.step, 10).Text))
	}
	page.Add(report.Heading{Text: "Keys and measures"}, keys)
	if len(p.measures) > 0 {
		page.Add(s.measureTable())
	}
	if s.Invalid > 0 {
		page.Add(report.Callout{Verdict: report.Warn, Text: fmt.Sprintf("Run %d is invalid: %s", s.FirstInvalid.Run, s.FirstInvalid.Note)})
	}
	if s.rows > 0 {
		page.Add(s.figures()...)
	}
	page.Add(report.Heading{Text: "Runs"}, s.runTable())
	if note := s.unlisted(); note != "" {
		page.Add(report.Note(note))
	}
	return page
}

func (p *Plan) method() string {
	method := fmt.Sprintf("grid of %d cases", p.cases)
	if p.spec.Samples > 0 {
		method = fmt.Sprintf("%d random cases, seed %d", p.cases, p.spec.Seed)
	}
	switch {
	case p.search == nil:
		return method
	case len(p.axes) == 0:
		return "scan and bisection"
	}
	return method + "; scan and bisection in each"
}

func (s *Summary) figures() []report.Block {
	p := s.plan
	d := drawing{axes: p.axes, rows: s.plotted(), grid: p.spec.Samples == 0 && s.level == 0}
	var blocks []report.Block
	if s.level > 0 {
		blocks = append(blocks, report.Note(fmt.Sprintf("The charts show %d of the %d rows: a random part, and every extreme.", len(d.rows), s.rows)))
	}
	switch {
	case p.search != nil && p.cases > 1:
		return append(blocks, d.boundaries(p.search.axis)...)
	case p.search != nil:
		d = drawing{axes: []Axis{p.search.axis}, grid: true}
		for _, t := range s.listed[0].Trials {
			d.rows = append(d.rows, Row{Values: []Value{t.Value}, Outcome: t.Outcome})
		}
		for _, row := range s.listed {
			if b := row.Boundary; b.Passes.Text != "" {
				d.marks = append(d.marks, report.Mark{X: b.Passes.Number, Label: string(b.Side) + " " + b.Passes.Text})
			}
		}
	case len(p.axes) == 2:
		blocks = append(blocks, report.Group{report.Heading{Text: "Where it passes"}, d.verdictMap()})
	}
	for i, m := range p.measures {
		bands := m.bands()
		if s.stats[i].moved || p.search != nil && slices.ContainsFunc(d.rows, func(row Row) bool { return row.Measured != nil && row.Measured[i].Moved }) {
			bands = nil
		}
		charts := d.charts(curve{
			label: report.Label(label(i), m.unit.Unit), bands: bands,
			y: func(row Row) float64 { return m.unit.Number(row.value(i)) },
			verdict: func(row Row) Verdict {
				if row.Measured != nil && row.Measured[i].Failed {
					return Fail
				}
				return Pass
			},
			judged: m.wanted != "",
		})
		blocks = append(blocks, report.Group{report.Heading{Text: label(i) + " " + m.name}, charts[0]})
		blocks = append(blocks, charts[1:]...)
	}
	return blocks
}

func (m measure) bands() []report.Band {
	if !(m.low < m.high) || math.IsInf(m.low, 0) && math.IsInf(m.high, 0) {
		return nil
	}
	name := "wanted"
	if math.IsInf(m.low, 0) || math.IsInf(m.high, 0) {
		name = "limit"
	}
	return []report.Band{{
		From: math.Inf(-1), To: math.Inf(1), Low: m.unit.Number(m.low), High: m.unit.Number(m.high), Name: name, Verdict: report.Pass,
	}}
}
