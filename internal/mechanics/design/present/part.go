package present

import (
	_ "embed"
	"fmt"
	"html/template"
	"strings"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
)

var (
	//go:embed part.html
	partSource   string
	partTemplate = template.Must(template.New("part").Parse(partSource))
)

type partView struct {
	*sheet.Part
	Anchor, Number string
	Given, Steps   []figureView
	Checks         []checkView
}

type figureView struct {
	Title                                   string
	Symbol, Formula, Values, Value, Printed template.HTML
}

type checkView struct {
	Title, Missing, Utilisation, Verdict string
	Class                                report.Verdict
	Comparison                           template.HTML
}

// partBlocks sets out one part: what is given, each step, the checks and the diagrams.
func (w *writer) partBlocks(p *sheet.Part) ([]report.Block, error) {
	view := partView{Part: p, Anchor: w.anchor(p), Number: w.numbers[p]}
	for _, f := range p.Figures {
		figure, err := w.figureView(p, f)
		if err != nil {
			return nil, err
		}
		if f.Given {
			view.Given = append(view.Given, figure)
		} else {
			view.Steps = append(view.Steps, figure)
		}
	}
	for _, c := range p.Checks {
		view.Checks = append(view.Checks, w.checkView(c))
	}
	var out strings.Builder
	if err := partTemplate.Execute(&out, view); err != nil {
		return nil, err
	}
	blocks := []report.Block{report.HTML(out.String())}
	var charts report.Columns
	for _, d := range p.Diagrams {
		charts = append(charts, w.chart(d))
	}
	if len(charts) > 0 {
		blocks = append(blocks, charts)
	}
	return blocks, nil
}

func (w *writer) figureView(p *sheet.Part, f sheet.Figure) (figureView, error) {
	view := figureView{Title: f.Title + mark(f.Given && f.Assumed), Symbol: template.HTML(symbolHTML(f.Symbol)), Value: template.HTML(quantityHTML(quantity(w.system, f)))}
	if old, ok := w.printed[p.ID+"."+f.Symbol]; ok {
		view.Printed = template.HTML("printed " + quantityHTML(amount(old.Value, unitFor(w.system, f.Unit, f.Value))))
	}
	if f.Formula == "" {
		return view, nil
	}
	formula, err := sheet.Parse(f.Formula)
	if err != nil {
		return view, err
	}
	hasSymbols := false
	values := typesetter{func(symbol string) (string, bool) {
		known, ok := p.Figure(symbol)
		hasSymbols = hasSymbols || ok
		return quantity(w.system, known), ok
	}}.at(loose, formula)
	view.Formula = template.HTML(typesetter{}.at(loose, formula))
	if hasSymbols {
		view.Values = template.HTML(values)
	}
	return view, nil
}

func (w *writer) checkView(c sheet.Check) checkView {
	demand, capacity, utilisation := compared(w.system, c)
	view := checkView{Title: c.Title + mark(len(c.Assumed) > 0), Missing: c.Missing, Utilisation: utilisation, Verdict: badge(c.Verdict()).Text, Class: badges[c.Verdict()]}
	if sign, ok := map[sheet.Verdict]string{sheet.Pass: "≤", sheet.Fail: "&gt;"}[c.Verdict()]; ok {
		view.Comparison = template.HTML(fmt.Sprintf("%s = %s &nbsp;%s&nbsp; %s = %s",
			symbolHTML(c.Demand.Symbol), quantityHTML(demand), sign, symbolHTML(c.Capacity.Symbol), quantityHTML(capacity)))
	}
	return view
}

func (w *writer) chart(d sheet.Diagram) report.Chart {
	size := 0.0
	for _, curve := range d.Curves {
		for _, y := range curve.Y {
			size = max(size, y, -y)
		}
	}
	along, up := w.system.Of("mm"), unitFor(w.system, d.Unit, size)
	chart := report.Chart{Title: d.Title, XLabel: "from support A [" + along.String() + "]", YLabel: up.String(), Height: 110, Half: true}
	for i, curve := range d.Curves {
		series := report.Series{Name: curve.Name, Style: report.Area}
		if i == 2 { // the resultant of two planes
			series.Style, series.Color = report.Dashed, report.Grey
		}
		for j, x := range curve.X {
			series.Points = append(series.Points, report.Point{X: along.FromSI(x), Y: up.FromSI(curve.Y[j])})
		}
		chart.Series = append(chart.Series, series)
	}
	return chart
}
