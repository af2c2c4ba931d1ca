package report

import (
	"slices"

	"cranetwin/internal/base/number"
)

// Point is a place on a chart.
type Point struct{ X, Y float64 }

// maxBuckets bounds a Thinner. Between half of this and all are in use on a long stream,
// which is at least one for each typographic point of a chart's width.
const maxBuckets = 1024

// Thinner reduces a stream of any length to a few thousand points that draw the same picture.
// It cuts the stream into stretches of equal length and keeps from each the points with the
// least and greatest X and Y, so no peak is lost. The zero value is ready to use.
type Thinner struct {
	full   []bucket
	open   bucket
	filled int // points in the open bucket
	size   int // points in a full bucket, less one
	count  int
}

type sample struct {
	Point
	place int
}

type bucket struct{ left, right, low, high sample }

func (b *bucket) take(s sample) {
	if s.X < b.left.X {
		b.left = s
	} else if s.X > b.right.X {
		b.right = s
	}
	if s.Y < b.low.Y {
		b.low = s
	} else if s.Y > b.high.Y {
		b.high = s
	}
}

func (b *bucket) samples() [4]sample { return [4]sample{b.left, b.right, b.low, b.high} }

// Add takes the next point. One that is not finite is left out.
func (t *Thinner) Add(x, y float64) {
	if !number.Finite(x) || !number.Finite(y) {
		return
	}
	s := sample{Point{x, y}, t.count}
	t.count++
	if t.filled == 0 {
		t.open = bucket{s, s, s, s}
	} else {
		t.open.take(s)
	}
	if t.filled++; t.filled > t.size {
		t.closeBucket()
	}
}

func (t *Thinner) closeBucket() {
	t.full, t.filled = append(t.full, t.open), 0
	if len(t.full) < maxBuckets {
		return
	}
	for i := range maxBuckets / 2 {
		merged := t.full[2*i]
		for _, s := range t.full[2*i+1].samples() {
			merged.take(s)
		}
		t.full[i] = merged
	}
	t.full, t.size = t.full[:maxBuckets/2], 2*t.size+1
}

// Points returns the points kept, in the order they came.
func (t *Thinner) Points() []Point {
	buckets := t.full
	if t.filled > 0 {
		buckets = append(slices.Clip(buckets), t.open)
	}
	var points []Point
	for _, b := range buckets {
		samples := b.samples()
		slices.SortFunc(samples[:], func(a, b sample) int { return a.place - b.place })
		for _, s := range slices.Compact(samples[:]) {
			// The middle of three points on one level adds nothing.
			if n := len(points); n >= 2 && points[n-1].Y == s.Y && points[n-2].Y == s.Y &&
				points[n-2].X <= points[n-1].X && points[n-1].X <= s.X {
				points = points[:n-1]
			}
			points = append(points, s.Point)
		}
	}
	return points
}

// Thin reduces points that are already in memory, as a Thinner does.
func Thin(points []Point) []Point {
	var t Thinner
	for _, p := range points {
		t.Add(p.X, p.Y)
	}
	return t.Points()
}
