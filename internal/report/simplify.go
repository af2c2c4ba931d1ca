package report

import "math"

// unseen is a distance, in points, far below a line's width.
const unseen = 0.03

// simplify appends all but the first of the points that Douglas and Peucker's method keeps.
// Most of those on a smooth curve make no visible difference.
func simplify(kept, points []Point) []Point {
	first, last := points[0], points[len(points)-1]
	dx, dy := last.X-first.X, last.Y-first.Y
	farthest, most := 0, unseen*unseen
	for i, p := range points {
		x, y := p.X-first.X, p.Y-first.Y
		along := min(max((x*dx+y*dy)/max(dx*dx+dy*dy, math.SmallestNonzeroFloat64), 0), 1)
		if x, y = x-along*dx, y-along*dy; x*x+y*y > most {
			farthest, most = i, x*x+y*y
		}
	}
	if farthest == 0 || farthest == len(points)-1 {
		return append(kept, last)
	}
	return simplify(simplify(kept, points[:farthest+1]), points[farthest:])
}
