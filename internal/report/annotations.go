package report

import (
	"cmp"
	"math"
	"slices"
)

const (
	openDepth = 9 // points
	descent   = 1.5
	maxMarks  = 400
)

func (p *plot) band(b Band) {
	x, y, color := &p.x, &p.y, b.Verdict.Color()
	if !(b.To >= x.Min && b.From <= x.Max && b.High >= y.Min && b.Low <= y.Max) {
		return
	}
	left, right := x.at(max(b.From, x.Min)), x.at(min(b.To, x.Max))
	bottom, top := y.at(max(b.Low, y.Min)), y.at(min(b.High, y.Max))
	if right-left < 8 { // a band at one instant stays visible
		left = max(x.from, min(left-4, x.to-8))
		right = left + 8
	}
	// Shading all of an open side would hide the other bands, so a strip shows which side it is.
	if math.IsInf(b.Low, 0) && !math.IsInf(b.High, 0) {
		bottom = max(bottom, top-openDepth)
	} else if math.IsInf(b.High, 0) && !math.IsInf(b.Low, 0) {
		top = min(top, bottom+openDepth)
	}
	p.fill(wash(color), Point{left, bottom}, Point{right, bottom}, Point{right, top}, Point{left, top})
	border := pen{color: color, width: 0.6}
	if b.Low >= y.Min {
		p.stroke(border, Point{left, bottom}, Point{right, bottom})
	}
	if b.High <= y.Max {
		p.stroke(border, Point{left, top}, Point{right, top})
	}
	// The curve should be inside the band, so the label goes outside if there is room.
	label := shorten(b.Label, 40)
	at := Point{min(left+2, x.to-textWidth(label)), top + 1}
	if at.Y > y.to-labelHeight || math.IsInf(b.High, 0) && bottom-labelHeight >= y.from {
		at.Y = max(bottom-labelHeight, y.from+1)
	}
	p.text(color, Point{at.X, at.Y + descent}, fromLeft, label)
}

type marks []Mark

// headroom is the space that the labels need above the chart. Words and verdicts get a second row.
func (ms marks) headroom() float64 { return 4 + labelHeight*float64(ms.rows()) }

func (ms marks) rows() int {
	rows := 0
	for _, m := range ms {
		if (len(m.Label) > 3 || m.Verdict != "") && len(ms) > 1 {
			return 2
		} else if m.Label != "" {
			rows = 1
		}
	}
	return rows
}

// mark draws each line, and its label in the first row that has room.
func (p *plot) mark(ms marks) {
	free := make([]float64, ms.rows()) // where each row's last label ended
	last := math.Inf(-1)
	for _, m := range slices.SortedStableFunc(slices.Values(ms), func(a, b Mark) int { return cmp.Compare(a.X, b.X) }) {
		x := p.x.at(m.X)
		if !(m.X >= p.x.Min && m.X <= p.x.Max) || len(ms) > maxMarks && m.Verdict == "" && x-last < 4 {
			continue
		}
		last = x
		label, top := shorten(m.Label, 44), p.y.to
		width := textWidth(label)
		left := max(min(x-min(width/2, 4), p.width-width), 0)
		// A label may give way a little, so that the numbers of near events stand side by side.
		if row := slices.IndexFunc(free, func(end float64) bool { return end <= left+7 }); row >= 0 && label != "" {
			left = max(left, free[row])
			top += labelHeight * float64(row)
			p.text(m.Verdict.Color(), Point{left, top + 1 + descent}, fromLeft, label)
			free[row] = left + width + 3
		}
		p.stroke(pen{m.Verdict.Color(), 0.6, "1.5 2"}, Point{x, p.y.from}, Point{x, top})
	}
}

func shorten(text string, most int) string {
	runes := []rune(OneLine(text))
	if len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return string(runes)
}
