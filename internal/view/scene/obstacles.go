package scene

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
)

// mostDetailed is how many obstacles are drawn in full; any more are drawn as their boxes.
const mostDetailed = 300

func (s *Scene) buildObstacles(m *solid.Mesh) {
	mill := false
	s.partitions = s.partitions[:0]
	for i, o := range s.hall.Obstacles {
		if s.outside(o.At) {
			continue
		}
		at, size := Vec(o.At), Vec(o.Size)
		m.Pose = solid.Upright(at, o.Yaw)
		m.Shadow(v(-size.X/2, -size.Y/2, 0), v(size.X/2, size.Y/2, size.Z), map[bool]float64{true: 0.2, false: 0.42}[o.Kind == "person"])
		kind := o.Kind
		if i >= mostDetailed {
			kind = ""
		}
		switch kind {
		case "wagon":
			m.Pose, size = lengthwise(at, size, o.Yaw)
			buildWagon(m, size)
		case "table":
			buildTable(m, size)
			if !mill {
				mill = true
				s.buildMill(m, at)
			}
		case "person":
			buildPerson(m, size.Z, i)
		case "pole":
			buildPole(m, size)
		case "column":
			m.Block(Vec{}, size, structure)
		case "wall":
			s.addPartition(at, size, o.Yaw)
		case "block":
			m.Block(Vec{}, size, rgb(0xb9b6ae))
			eachSide(r3.Scale(0.5, size), func(centre, right Vec, width float64) {
				band := max(0.8*size.Z, size.Z-0.18)
				m.Decal(yellow, on(centre, right, -width, band), on(centre, right, width, band), on(centre, right, width, size.Z), on(centre, right, -width, size.Z))
			})
		default:
			m.Block(Vec{}, size, concrete)
		}
	}
	m.Pose = solid.Upright(Vec{}, 0)
	s.addInnerWalls()
}

func buildWagon(m *solid.Mesh, size Vec) {
	x, y, top := size.X/2, size.Y/2, size.Z
	radius := min(0.33*top, x/5)
	frame := max(2*radius, 0.74*top)
	m.Box(v(-x, -y, frame), v(x, y, top), rust)
	m.Decal(toned(timber, 0.72), v(-0.97*x, -0.93*y, top), v(0.97*x, -0.93*y, top), v(0.97*x, 0.93*y, top), v(-0.97*x, 0.93*y, top))
	for i := -4.0; i <= 4; i++ {
		at := i * x / 5
		m.Decal(toned(timber, 0.5), v(at, -0.93*y, top), v(at+0.03, -0.93*y, top), v(at+0.03, 0.93*y, top), v(at, 0.93*y, top))
	}
	m.Box(v(-0.9*x, -0.4*y, radius), v(0.9*x, 0.4*y, frame), black)
	for _, end := range bothSides {
		m.Box(v(end*x, -0.1*y, 0.9*frame), v(end*(x+0.3), 0.1*y, 0.9*top), iron)
		for _, side := range bothSides {
			wheel(m, v(end*0.6*x, side*railShare*size.Y, radius), v(0, 1, 0), radius, 0.12*y, end)
			for _, along := range []float64{0.3, 0.85} {
				m.Block(v(end*along*x, side*(y+0.04), frame), v(0.1, 0.08, top-frame+0.4), toned(rust, 0.8))
			}
		}
	}
}

// buildTable adds a feed table: a deck on legs, with chains that drag the cane along y.
func buildTable(m *solid.Mesh, size Vec) {
	x, y, top := size.X/2, size.Y/2, size.Z
	under := 0.62 * top
	m.Box(v(-x, -y, under), v(x, y, top), green)
	m.Decal(toned(steel, 0.78), v(-0.95*x, -y, top), v(0.95*x, -y, top), v(0.95*x, y, top), v(-0.95*x, y, top))
	for i := -3.0; i <= 3; i++ {
		at := i * x / 3.7
		m.Decal(iron, v(at-0.05, -y, top), v(at+0.05, -y, top), v(at+0.05, y, top), v(at-0.05, y, top))
	}
	for i := range 26 { // stalks left from the last bundle
		cx, cy := (scatter(i, 1)-0.5)*1.2*x, (0.05+0.8*scatter(i, 2))*y
		dx, dy, w := 0.3*x, (scatter(i, 3)-0.5)*0.2*y, 0.025*y
		m.Decal(stalks[i%len(stalks)], v(cx-dx, cy-dy, top), v(cx+dx, cy+dy, top), v(cx+dx, cy+dy+w, top), v(cx-dx, cy-dy+w, top))
	}
	leg := 0.1 * min(x, y)
	for _, side := range bothSides {
		for _, along := range []float64{-1, 0, 1} {
			m.Block(v(along*(x-leg), side*(y-leg), 0), v(leg, leg, under), toned(green, 0.8))
		}
		m.Box(v(side*0.95*x, -y, top), v(side*x, y, top+0.08), yellow)
	}
}

// buildMill adds a three-roller mill with its flywheel, behind the columns nearest to the feed
// table. It stands beyond the crane's reach, and is left out if there is no room there.
func (s *Scene) buildMill(m *solid.Mesh, table Vec) {
	side, rail, wall := 1.0, s.span, s.Room.Y[1]
	if table.Y < s.span/2 {
		side, rail, wall = -1, 0, s.Room.Y[0]
	}
	if side*(wall-rail) < 1.3*s.k+4 || s.eave < 6 {
		return
	}
	m.Pose = solid.Upright(v(clamp(table.X, s.Room.X[0]+4, s.Room.X[1]-4), wall-side*1.35, 0), (1-side)*math.Pi/2)
	m.Block(Vec{}, v(7, 2.4, 0.5), toned(concrete, 0.9))
	m.Shadow(v(-3.5, -1.2, 0), v(3.5, 1.2, 2), 0.35)
	for _, x := range []float64{-1.7, 1.3} {
		housing := func(x float64) []Vec {
			return []Vec{v(x, -1.15, 0.5), v(x, 1.15, 0.5), v(x, 1.15, 1.7), v(x, 0.45, 3.1), v(x, -0.45, 3.1), v(x, -1.15, 1.7)}
		}
		m.Loft(housing(x), housing(x+0.4), green)
		m.Rod(v(x+0.2, 0, 3.1), v(x+0.2, 0, 3.6), 0.18, 8, red)
	}
	for _, at := range []Vec{v(0, -0.58, 1.3), v(0, 0.58, 1.3), v(0, 0, 2.25)} {
		m.Round(solid.Round{From: v(-1.3, at.Y, at.Z), To: v(1.3, at.Y, at.Z), Radius: 0.52, Sides: 14}, steel, toned(steel, 0.75))
	}
	for _, side := range bothSides {
		m.Rod(v(side*1.7, 0, 2.25), v(side*2.4, 0, 2.25), 0.16, 8, steel)
		m.Round(solid.Round{From: v(side*2.4, 0, 2.25), To: v(side*2.7, 0, 2.25), Radius: 1.25, Sides: 24}, red, toned(red, 0.7))
		spokes(m, v(side*2.55, 0, 2.25), v(0.15, 0, 0), 1.25, 0.5)
	}
}

func buildPole(m *solid.Mesh, size Vec) {
	const bands = 5
	radius := max(size.X, size.Y) / 2
	for i := range bands {
		c := red
		if i%2 == 1 {
			c = white
		}
		m.Rod(v(0, 0, size.Z*float64(i)/bands), v(0, 0, size.Z*float64(i+1)/bands), radius, 6, c)
	}
	m.Rod(Vec{}, v(0, 0, 0.03), radius+0.12, 8, black)
}
