package report

import (
	"cmp"
	"html/template"
	"image/color"
	"math"
	"slices"

	"cranetwin/internal/base/number"
)

// Style is the way a series is drawn.
type Style int

// The styles.
const (
	Line   Style = iota
	Dashed       // for a rating or a reference
	Steps        // each value holds until the next
	Dots         // a scatter plot
	Area         // a line shaded down to zero, as in shear and moment diagrams
)

// The palette. Its first six stay apart for colour-blind readers.
var (
	Blue   = color.NRGBA{0x17, 0x5f, 0xb0, 0xff}
	Orange = color.NRGBA{0xe0, 0x78, 0x00, 0xff}
	Teal   = color.NRGBA{0x00, 0x94, 0x88, 0xff}
	Purple = color.NRGBA{0x8e, 0x4f, 0xb5, 0xff}
	Brown  = color.NRGBA{0x7a, 0x52, 0x30, 0xff}
	Sky    = color.NRGBA{0x56, 0xb4, 0xe9, 0xff}
	Ink    = color.NRGBA{0x1b, 0x24, 0x30, 0xff}
	Grey   = color.NRGBA{0x5a, 0x66, 0x75, 0xff}
	Green  = color.NRGBA{0x1e, 0x8a, 0x48, 0xff}
	Red    = color.NRGBA{0xc9, 0x2a, 0x21, 0xff}

	palette = []color.NRGBA{Blue, Orange, Teal, Purple, Brown, Sky}
)

// Color returns the colour that charts use for the verdict.
func (v Verdict) Color() color.NRGBA {
	switch v {
	case Pass:
		return Green
	case Fail:
		return Red
	case Warn:
		return Orange
	}
	return Grey
}

// Series is one curve or cloud of points. A long curve is thinned when drawn; dots are not.
type Series struct {
	Name   string // for the legend; may be empty
	Points []Point
	Style  Style
	Color  color.NRGBA // the palette's next if zero
	Width  float64     // of the line, or a dot's radius, in points; a default if zero
}

// Band is a shaded rectangle, such as the values wanted over a stretch of time.
// Give math.Inf for an open side.
type Band struct {
	From, To  float64 // along X
	Low, High float64 // along Y
	Name      string  // for the legend; bands of one name share an entry
	Label     string  // a few characters, written at the band
	Verdict   Verdict // its colour
}

// Mark is a labelled vertical line, such as an event.
type Mark struct {
	X       float64
	Label   string
	Verdict Verdict // its colour
}

// Range is the extent of an axis. The zero value fits the data.
type Range struct{ Min, Max float64 }

// Chart is a figure of curves or points. Charts of one width line up when stacked.
type Chart struct {
	Title, Caption string
	XLabel, YLabel string // with the unit, as "time [s]"
	X, Y           Range
	LeastYSpan     float64 // keeps a flat curve's rounding noise from filling the chart
	Series         []Series
	Bands          []Band
	Marks          []Mark
	Height         float64 // in points, on a page 520 wide; 150 if zero
	Half           bool    // for use in two Columns
}

func (c Chart) render() (template.HTML, error) {
	fig := figure{Title: c.Title, Caption: c.Caption}
	xs, ys := emptyRange(), emptyRange()
	series, next := slices.Clone(c.Series), 0
	for i := range series {
		s := &series[i]
		if s.Color.A == 0 {
			s.Color = palette[next%len(palette)]
			next++
		}
		if s.Style == Dots {
			s.Points = slices.DeleteFunc(slices.Clone(s.Points), func(p Point) bool { return !number.Finite(p.X) || !number.Finite(p.Y) })
		} else {
			s.Points = Thin(s.Points)
		}
		for _, point := range s.Points {
			xs.include(point.X)
			ys.include(point.Y)
		}
		if s.Style == Area {
			ys.include(0)
		}
		fig.explain(s.Name, legendClasses[s.Style], s.Color)
	}
	for _, band := range c.Bands {
		ys.include(band.Low)
		ys.include(band.High)
		fig.explain(band.Name, "band", band.Verdict.Color())
	}
	for _, mark := range c.Marks {
		xs.include(mark.X)
	}
	xMargin := 0.0
	if slices.ContainsFunc(c.Series, func(s Series) bool { return s.Style == Dots }) {
		xMargin = 0.03
	}
	xs, ys = c.X.or(xs.padded(xMargin, 0)), c.Y.or(ys.padded(0.07, c.LeastYSpan))
	size := Point{fullWidth, cmp.Or(c.Height, 150)}
	if c.Half {
		size.X = halfWidth
	}
	x, y := axis{Range: xs, label: c.XLabel, ticks: roundTicks(xs, size.X/48)}, axis{Range: ys, label: c.YLabel, ticks: roundTicks(ys, size.Y/21)}
	p := newPlot(x, y, size, leftMargin, marks(c.Marks).headroom())
	for _, band := range c.Bands {
		p.band(band)
	}
	for _, s := range series {
		s.draw(p)
	}
	p.mark(c.Marks)
	return fig.render(p)
}

var legendClasses = map[Style]string{Dashed: "dashed", Dots: "dots", Area: "band"}

func (s Series) draw(p *plot) {
	line := pen{color: s.Color, width: cmp.Or(s.Width, 1.1)}
	switch {
	case s.Style == Dots || len(s.Points) < 2:
		p.dots(s.Color, s.Points, cmp.Or(s.Width, 1.9))
		return
	case s.Style == Dashed:
		line.width, line.dashes = cmp.Or(s.Width, 0.8), "4 2.5"
	case s.Style == Steps:
		s.Points = stepped(s.Points)
	case s.Style == Area:
		p.shade(s.Color, s.Points, 0)
	}
	p.curve(line, s.Points)
}

func emptyRange() Range { return Range{math.Inf(1), math.Inf(-1)} }

func (r *Range) include(v float64) {
	if number.Finite(v) {
		r.Min, r.Max = min(r.Min, v), max(r.Max, v)
	}
}

// padded widens the range by a share at each end, and gives a flat or empty one some extent.
func (r Range) padded(share, leastSpan float64) Range {
	if r.Min > r.Max {
		return Range{0, 1}
	}
	middle, half := r.Min/2+r.Max/2, max(r.Max/2-r.Min/2, leastSpan/2)
	switch {
	case half > 1e-7*math.Abs(middle) && half > 1e-12:
		half *= 1 + 2*share
	case math.Abs(middle) > 1e-9:
		half = math.Abs(middle) / 10
	default:
		half = 1
	}
	return Range{max(min(r.Min, middle-half), -math.MaxFloat64), min(max(r.Max, middle+half), math.MaxFloat64)}
}

func (r Range) or(fitted Range) Range {
	if r.Min < r.Max && number.Finite(r.Max-r.Min) {
		return r
	}
	return fitted
}

// Heights returns the least and the greatest Y of some points.
func Heights(points []Point) Range {
	r := emptyRange()
	for _, p := range points {
		r.include(p.Y)
	}
	return r
}
