package sweep

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/stat"

	"cranetwin/internal/report"
)

// drawing holds the rows to draw against their keys.
type drawing struct {
	axes  []Axis
	rows  []Row
	grid  bool // no row is missing, so neighbours can be joined
	marks []report.Mark
}

// curve is a quantity to draw against the keys.
type curve struct {
	label   string
	y       func(Row) float64
	verdict func(Row) Verdict
	judged  bool
	bands   []report.Band
}

func (d drawing) boundaries(searched Axis) []report.Block {
	var blocks []report.Block
	for _, side := range []Side{AtLeast, AtMost} {
		part := d
		part.rows = slices.DeleteFunc(slices.Clone(d.rows), func(row Row) bool { return row.Boundary.Side != side })
		if len(part.rows) > 0 {
			charts := part.charts(curve{label: searched.heading(), y: func(row Row) float64 { return row.Boundary.Passes.Number }})
			blocks = append(blocks, report.Group{report.Heading{Text: fmt.Sprintf("%s must be %s", searched.Key, side)}, charts[0]})
			blocks = append(blocks, charts[1:]...)
		}
	}
	return blocks
}

// charts draws a family of lines if the grid allows, and otherwise a cloud against each key that matters most.
func (d drawing) charts(c curve) []report.Block {
	const mostLines, mostClouds = 6, 4
	switch {
	case d.grid && len(d.axes) == 1:
		return []report.Block{d.chart(c, 0, d.lines(c, 0, -1))}
	case d.grid && len(d.axes) == 2:
		along, across := 0, 1
		if d.axes[1].Numeric && (!d.axes[0].Numeric || d.axes[1].size() > d.axes[0].size()) {
			along, across = 1, 0
		}
		if d.axes[across].size() <= mostLines {
			return []report.Block{d.chart(c, along, d.lines(c, along, across))}
		}
	}
	order, strength := make([]int, len(d.axes)), make([]float64, len(d.axes))
	for i := range order {
		order[i], strength[i] = i, d.correlation(c, i)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(math.Abs(strength[b]), math.Abs(strength[a])) })
	var charts, blocks []report.Block
	for _, i := range order[:min(len(order), mostClouds)] {
		chart := d.chart(c, i, nil)
		chart.Half = len(d.axes) > 1
		if d.axes[i].Numeric && !math.IsNaN(strength[i]) {
			chart.Caption = fmt.Sprintf("Correlation %+.2f.", strength[i])
		}
		charts = append(charts, chart)
	}
	for pair := range slices.Chunk(charts, 2) {
		if len(pair) == 1 && len(d.axes) > 1 {
			pair = append(pair, report.Group{}) // keeps it half as wide as the page
		}
		blocks = append(blocks, report.Columns(pair))
	}
	return blocks
}

func (d drawing) correlation(c curve, axis int) float64 {
	var xs, ys []float64
	for _, row := range d.rows {
		if y := c.y(row); !math.IsNaN(y) {
			xs, ys = append(xs, row.Values[axis].Number), append(ys, y)
		}
	}
	if len(xs) < 3 {
		return math.NaN()
	}
	return stat.Correlation(xs, ys, nil)
}

func (d drawing) chart(c curve, axis int, lines []report.Series) report.Chart {
	chart := report.Chart{
		XLabel: d.axes[axis].axisLabel(), X: d.axes[axis].extent(), YLabel: c.label, Bands: c.bands, Marks: d.marks, Series: lines, Height: 165,
	}
	point := func(row Row) report.Point {
		return report.Point{X: d.axes[axis].position(row.Values[axis]), Y: c.y(row)}
	}
	if c.judged {
		chart.Series = append(chart.Series, d.dots(point, c.verdict)...)
		return chart
	}
	dots := report.Series{Style: report.Dots, Color: report.Blue, Width: d.dotSize()}
	if len(lines) > 1 {
		dots.Color = report.Grey
	}
	for _, row := range d.rows {
		dots.Points = append(dots.Points, point(row))
	}
	chart.Series = append(chart.Series, dots)
	return chart
}

// lines joins the rows along one axis, with a line for each value of another (or -1 for none).
func (d drawing) lines(c curve, along, across int) []report.Series {
	var lines []report.Series
	for _, row := range d.rows {
		name := ""
		if across >= 0 {
			name = d.axes[across].Key + " = " + row.Values[across].Text
		}
		i := slices.IndexFunc(lines, func(s report.Series) bool { return s.Name == name })
		if i < 0 {
			i, lines = len(lines), append(lines, report.Series{Name: name})
		}
		lines[i].Points = append(lines[i].Points, report.Point{X: d.axes[along].position(row.Values[along]), Y: c.y(row)})
	}
	for _, line := range lines {
		slices.SortFunc(line.Points, func(a, b report.Point) int { return cmp.Compare(a.X, b.X) })
	}
	return lines
}

func (d drawing) dots(point func(Row) report.Point, verdict func(Row) Verdict) []report.Series {
	colors := map[Verdict]color.NRGBA{Pass: report.Green, Fail: report.Red, Invalid: report.Grey}
	var series []report.Series
	for _, v := range []Verdict{Pass, Fail, Invalid} {
		s := report.Series{Name: string(v), Style: report.Dots, Color: colors[v], Width: d.dotSize()}
		for _, row := range d.rows {
			if p := point(row); verdict(row) == v && !math.IsNaN(p.Y) {
				s.Points = append(s.Points, p)
			}
		}
		if v == Fail { // told apart by size too, for print and for colour-blind readers
			s.Width *= 1.4
		}
		if len(s.Points) > 0 {
			series = append(series, s)
		}
	}
	return series
}

func (d drawing) dotSize() float64 {
	if len(d.rows) > 200 {
		return 1
	}
	return 2
}

func (d drawing) verdictMap() report.Chart {
	x, y := d.axes[0], d.axes[1]
	point := func(row Row) report.Point {
		return report.Point{X: x.position(row.Values[0]), Y: y.position(row.Values[1])}
	}
	chart := report.Chart{
		XLabel: x.axisLabel(), X: x.extent(), YLabel: y.heading(), Y: y.extent(), Height: 200,
		Series: d.dots(point, func(row Row) Verdict { return row.Verdict }),
	}
	if !y.Numeric {
		chart.Caption = y.axisLabel()
	}
	return chart
}

// position is where a value stands on a chart. Values that are not numbers are counted from 1.
func (a Axis) position(v Value) float64 {
	if a.Numeric {
		return v.Number
	}
	return v.Number + 1
}

func (a Axis) extent() report.Range {
	if a.Numeric {
		return report.Range{}
	}
	return report.Range{Min: 0, Max: float64(len(a.list) + 1)}
}

func (a Axis) axisLabel() string {
	if a.Numeric {
		return a.heading()
	}
	var legend []string
	for i, v := range a.list {
		legend = append(legend, strconv.Itoa(i+1)+" = "+v.Text)
	}
	return a.Key + ": " + strings.Join(legend, ", ")
}
