package report

import (
	"html/template"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Lane is one signal of a timing chart.
type Lane struct {
	Name   string
	Points []Point // time and value
	Analog bool    // scaled to its own extremes, which are written beside it; otherwise a bit
	Unit   string  // of an analog lane
}

// Timing is a timing chart: signals in lanes, one under another, against time.
type Timing struct {
	Title string
	X     Range
	Lanes []Lane
	Marks []Mark
}

const (
	laneHeight   = 14 // points; an analog lane takes two
	laneNameRoom = 104
)

func (t Timing) render() (template.HTML, error) {
	fig, p := figure{Title: t.Title}, newPlot("time [s]", "")
	lines := grid()
	lines.Horizontal.Color = nil
	p.Add(lines)
	xs := emptyRange()
	for _, mark := range t.Marks {
		xs.include(mark.X)
	}
	for _, lane := range t.Lanes {
		for _, point := range lane.Points {
			xs.include(point.X)
		}
	}
	low, high := t.X.or(xs.padded(0, 0))
	top := 0.0
	for _, lane := range t.Lanes {
		height := 1.0
		if lane.Analog {
			height = 2
		}
		lane.Points = Thin(lane.Points)
		p.Add(placedLane{lane, top - height + 0.18, top - 0.18})
		top -= height
	}
	p.Add(marks(t.Marks))
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = low, high, min(top, -1), 0
	p.X.Tick.Marker, p.Y.Tick.Marker = roundTicks(10), plot.ConstantTicks{}
	return fig.render(p, vg.Point{X: fullWidth, Y: vg.Length(24 - laneHeight*p.Y.Min)}, laneNameRoom, marks(t.Marks).headroom())
}

type placedLane struct {
	Lane
	bottom, top float64
}

func (l placedLane) Plot(c draw.Canvas, p *plot.Plot) {
	_, toY := p.Transforms(&c)
	style := textStyle(Grey)
	style.XAlign, style.YAlign = draw.XRight, draw.YCenter
	label := vg.Point{X: c.Min.X - 4, Y: toY((l.bottom + l.top) / 2)}
	extent := Range{0, 1}
	if l.Analog && len(l.Points) > 0 {
		extent = Heights(l.Points)
		c.FillText(style, label.Sub(vg.Point{Y: 4}), shorten(Number(extent.Min, 3)+" to "+Number(extent.Max, 3)+" "+l.Unit, 28))
		label.Y += 4
		extent = extent.padded(0, 0)
	}
	style.Color = Blue
	c.FillText(style, label, shorten(l.Name, 28))
	c.StrokeLine2(draw.LineStyle{Color: gridColor, Width: 0.5}, c.Min.X, toY(l.bottom), c.Max.X, toY(l.bottom))
	if len(l.Points) == 0 {
		return
	}
	var xys plotter.XYs
	for _, point := range l.Points {
		y := l.bottom + (l.top-l.bottom)*(point.Y-extent.Min)/(extent.Max-extent.Min)
		if n := len(xys); n > 0 && !l.Analog && xys[n-1].Y != y {
			xys = append(xys, plotter.XY{X: point.X, Y: xys[n-1].Y})
		}
		xys = append(xys, plotter.XY{X: point.X, Y: y})
	}
	line := draw.LineStyle{Color: Orange, Width: 0.9}
	if !l.Analog {
		line.Color = Blue
		xys = append(xys, plotter.XY{X: p.X.Max, Y: xys[len(xys)-1].Y})
		outline := append(plotter.XYs{{X: p.X.Max, Y: l.bottom}, {X: xys[0].X, Y: l.bottom}}, xys...)
		(&plotter.Polygon{XYs: []plotter.XYs{outline}, Color: wash(Blue)}).Plot(c, p)
	}
	(&plotter.Line{XYs: xys, LineStyle: line}).Plot(c, p)
}
