package report

import (
	"image/color"
	"math"
	"slices"
	"strconv"
)

// Sizes in points.
const (
	fullWidth   = 520
	halfWidth   = 252
	leftMargin  = 46
	rightMargin = 10
	fontSize    = 7.2
	labelHeight = 8
	tickLength  = 2.5
	midHeight   = 2.5 // of a digit, over its baseline
)

var (
	gridPen = pen{color: color.NRGBA{0xe3, 0xe7, 0xec, 0xff}, width: 0.5}
	axisPen = pen{color: Grey, width: 0.5}
)

// An axis maps a range of values to a stretch of the canvas.
type axis struct {
	Range
	label    string
	ticks    []tick
	from, to float64
}

// at halves the values, so that the widest range cannot overflow, and keeps the farthest place finite.
func (a *axis) at(v float64) float64 {
	const far = 1e9
	return a.from + (a.to-a.from)*min(max((v/2-a.Min/2)/(a.Max/2-a.Min/2), -far), far)
}

type tick struct {
	value float64
	label string
}

// roundTicks puts at most about so many ticks on multiples of 1, 2 or 5 times a power of ten.
func roundTicks(r Range, most float64) (ticks []tick) {
	rough := (r.Max - r.Min) / max(most, 4)
	exponent := math.Floor(math.Log10(rough))
	step := math.Pow(10, exponent)
	switch ratio := rough / step; {
	case ratio > 6:
		step, exponent = step*10, exponent+1
	case ratio > 2.4:
		step *= 5
	case ratio > 1.2:
		step *= 2
	}
	for n := math.Ceil(r.Min/step - 1e-9); n <= r.Max/step+1e-9 && len(ticks) < 50 && !math.IsInf(step, 0); n++ {
		value := n*step + 0 // no negative zero
		label := strconv.FormatFloat(value, 'f', max(0, -int(exponent)), 64)
		if math.Abs(exponent) > 7 {
			label = strconv.FormatFloat(value, 'g', 6, 64)
		}
		ticks = append(ticks, tick{min(max(value, r.Min), r.Max), label})
	}
	return ticks
}

// A plot is a canvas with a pair of axes.
type plot struct {
	canvas
	width float64
	x, y  axis
}

// newPlot draws the grid and the axes, with headroom above the size. The margins are fixed, so that stacked plots
// line up, unless the ticks' labels need more.
func newPlot(x, y axis, size Point, left, headroom float64) *plot {
	widest := 0.0
	for _, t := range y.ticks {
		widest = max(widest, textWidth(t.label))
	}
	x.from, x.to = max(left, widest+2*labelHeight), size.X-rightMargin
	if n := len(x.ticks); n > 0 {
		x.to -= max(0, x.at(x.ticks[n-1].value)+textWidth(x.ticks[n-1].label)/2-size.X)
	}
	if y.from, y.to = tickLength+labelHeight+2, size.Y; x.label != "" {
		y.from += labelHeight + 2
	}
	p := &plot{canvas{height: size.Y + headroom}, size.X, x, y}
	for _, t := range x.ticks {
		at := x.at(t.value)
		p.stroke(gridPen, Point{at, y.from}, Point{at, y.to})
		p.stroke(axisPen, Point{at, y.from}, Point{at, y.from - tickLength})
		p.text(Grey, Point{at, y.from - tickLength - fontSize}, centred, t.label)
	}
	for _, t := range y.ticks {
		at := y.at(t.value)
		p.stroke(gridPen, Point{x.from, at}, Point{x.to, at})
		p.stroke(axisPen, Point{x.from, at}, Point{x.from - tickLength, at})
		p.text(Grey, Point{x.from - tickLength - 2, at - midHeight}, fromRight, t.label)
	}
	p.stroke(axisPen, Point{x.from, y.to}, Point{x.from, y.from}, Point{x.to, y.from})
	p.text(Grey, Point{(x.from + x.to) / 2, 3}, centred, x.label)
	p.text(Grey, Point{x.from - widest - labelHeight - 1, (y.from + y.to) / 2}, upright, y.label)
	return p
}

func (p *plot) place(data []Point) []Point {
	points := make([]Point, len(data))
	for i, d := range data {
		points[i] = Point{p.x.at(d.X), p.y.at(d.Y)}
	}
	return points
}

// curve draws the part of a line through some data that lies within the axes.
func (p *plot) curve(with pen, data []Point) {
	pieces := [][]Point{p.place(data)}
	for _, inside := range p.edges() {
		var kept [][]Point
		for _, piece := range pieces {
			kept = append(kept, cut(piece, inside)...)
		}
		pieces = kept
	}
	for _, piece := range pieces {
		p.stroke(with, simplify([]Point{piece[0]}, piece)...)
	}
}

// shade washes the area between a curve and a level.
func (p *plot) shade(with color.NRGBA, data []Point, level float64) {
	outline := p.place(slices.Concat(data, []Point{{data[len(data)-1].X, level}, {data[0].X, level}}))
	for _, inside := range p.edges() {
		if outline = slices.Concat(cut(append(outline, outline[0]), inside)...); len(outline) == 0 {
			return
		}
	}
	p.fill(wash(with), simplify([]Point{outline[0]}, outline)...)
}

func (p *plot) dots(with color.NRGBA, data []Point, radius float64) {
	edges := p.edges()
	for _, at := range p.place(data) {
		if !slices.ContainsFunc(edges, func(inside edge) bool { return inside(at) < 0 }) {
			p.dot(with, at, radius)
		}
	}
}

// wash returns a colour pale enough to draw curves over.
func wash(c color.NRGBA) color.NRGBA {
	c.A = 0x24
	return c
}

// An edge gives how far a place lies on its inner side.
type edge func(Point) float64

func (p *plot) edges() []edge {
	return []edge{
		func(at Point) float64 { return at.X - p.x.from + unseen }, func(at Point) float64 { return p.x.to - at.X + unseen },
		func(at Point) float64 { return at.Y - p.y.from + unseen }, func(at Point) float64 { return p.y.to - at.Y + unseen },
	}
}

// cut returns the pieces of a line that are inside an edge.
func cut(line []Point, inside edge) (pieces [][]Point) {
	var piece []Point
	for i, b := range line {
		a := line[max(i-1, 0)]
		was, is := inside(a), inside(b)
		if (was < 0) != (is < 0) {
			share := was / (was - is)
			piece = append(piece, Point{a.X + share*(b.X-a.X), a.Y + share*(b.Y-a.Y)})
		}
		if is >= 0 {
			piece = append(piece, b)
		}
		if len(piece) > 0 && (is < 0 || i == len(line)-1) {
			pieces, piece = append(pieces, piece), nil
		}
	}
	return pieces
}

// stepped returns a curve on which each value holds until the next.
func stepped(data []Point) (steps []Point) {
	for i, d := range data {
		if i > 0 && data[i-1].Y != d.Y {
			steps = append(steps, Point{d.X, data[i-1].Y})
		}
		steps = append(steps, d)
	}
	return steps
}
