package report

import "html/template"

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

func (l Lane) height() float64 {
	if l.Analog {
		return 2
	}
	return 1
}

func (t Timing) render() (template.HTML, error) {
	xs, depth := emptyRange(), 0.0
	for _, mark := range t.Marks {
		xs.include(mark.X)
	}
	for _, lane := range t.Lanes {
		depth += lane.height()
		for _, point := range lane.Points {
			xs.include(point.X)
		}
	}
	xs, depth = t.X.or(xs.padded(0, 0)), max(depth, 1)
	x, y := axis{Range: xs, label: "time [s]", ticks: roundTicks(xs, 10)}, axis{Range: Range{-depth, 0}}
	p := newPlot(x, y, Point{fullWidth, 24 + laneHeight*depth}, laneNameRoom, marks(t.Marks).headroom())
	top := 0.0
	for _, lane := range t.Lanes {
		lane.draw(p, top-lane.height()+0.18, top-0.18)
		top -= lane.height()
	}
	p.mark(t.Marks)
	return figure{Title: t.Title}.render(p)
}

func (l Lane) draw(p *plot, bottom, top float64) {
	points, values := Thin(l.Points), axis{Range: Range{0, 1}, from: bottom, to: top}
	label := Point{p.x.from - 4, p.y.at((bottom+top)/2) - midHeight}
	if l.Analog && len(points) > 0 {
		extent := Heights(points)
		p.text(Grey, Point{label.X, label.Y - 4}, fromRight, shorten(Number(extent.Min, 3)+" to "+Number(extent.Max, 3)+" "+l.Unit, 28))
		label.Y += 4
		values.Range = extent.padded(0, 0)
	}
	p.text(Blue, label, fromRight, shorten(l.Name, 28))
	p.stroke(gridPen, Point{p.x.from, p.y.at(bottom)}, Point{p.x.to, p.y.at(bottom)})
	if len(points) == 0 {
		return
	}
	points, line := Convert(points, values.at), pen{color: Orange, width: 0.9}
	if !l.Analog {
		points, line.color = append(stepped(points), Point{p.x.Max, points[len(points)-1].Y}), Blue
		p.shade(Blue, points, bottom)
	}
	p.curve(line, points)
}
