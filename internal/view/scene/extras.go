package scene

import (
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/solid"
)

// Extras are things added to the hall for one picture.
type Extras struct {
	Marks  []Mark
	People []staff.Figure // the operator first, if they have a body
	Path   []PathPoint
}

// A Mark is a painted line, on the floor or at the height of its points.
type Mark struct {
	Points []Vec
	Closed bool
	Width  float64
	Colour color.NRGBA
}

const markWidth = 0.1

// Circle returns a round mark.
func Circle(centre Vec, radius float64, c color.NRGBA) Mark {
	return Mark{ring(centre, radius, 40), true, markWidth, c}
}

// Rectangle returns a mark with sides of the given lengths, turned by yaw.
func Rectangle(centre Vec, sizeX, sizeY, yaw float64, c color.NRGBA) Mark {
	p, x, y := solid.Upright(centre, yaw), sizeX/2, sizeY/2
	return Mark{[]Vec{p.Place(v(-x, -y, 0)), p.Place(v(x, -y, 0)), p.Place(v(x, y, 0)), p.Place(v(-x, y, 0))}, true, markWidth, c}
}

// A PathPoint is a point of a line through the air, with the colour of the line up to it.
type PathPoint struct {
	At     Vec
	Colour color.NRGBA
}

func (s *Scene) buildExtras(m *solid.Mesh, extras *Extras) {
	for _, mark := range extras.Marks {
		s.buildMark(m, mark)
	}
	buildPath(m, extras.Path)
}

// buildPath leaves out points so that a path of any length has a bounded number of segments.
func buildPath(m *solid.Mesh, path []PathPoint) {
	const mostSegments, leastStep = 400, 0.08
	length := 0.0
	for i := 1; i < len(path); i++ {
		length += r3.Norm(r3.Sub(path[i].At, path[i-1].At))
	}
	step, last := max(leastStep, length/mostSegments), 0
	for i := 1; i < len(path); i++ {
		if i == len(path)-1 || r3.Norm2(r3.Sub(path[i].At, path[last].At)) >= step*step {
			m.Trace(path[last].At, path[i].At, 0.05, 3, path[i].Colour)
			last = i
		}
	}
}

// buildMark paints a line with mitred corners.
func (s *Scene) buildMark(m *solid.Mesh, mark Mark) {
	n, segments := len(mark.Points), len(mark.Points)-1
	if mark.Closed {
		segments = n
	}
	left := func(i int) Vec { // of segment i
		if !mark.Closed {
			i = max(0, min(i, n-2))
		}
		d := r3.Sub(mark.Points[(i+1)%n], mark.Points[(i+n)%n])
		return r3.Scale(1/(math.Hypot(d.X, d.Y)+1e-12), v(-d.Y, d.X, 0))
	}
	edges := func(i int) (Vec, Vec) {
		a, b := left(i-1), left(i)
		mitre := r3.Scale(mark.Width/2/max(1+r3.Dot(a, b), 0.3), r3.Add(a, b))
		p := mark.Points[i%n]
		p.Z += 0.01 // clear of the top that it is painted on
		return r3.Add(p, mitre), r3.Sub(p, mitre)
	}
	for i := range segments {
		a, b := edges(i)
		d, c := edges(i + 1)
		target := m
		if max(a.Z, d.Z) < 0.03 {
			target = &s.marks
		}
		target.Patch(mark.Colour, up, a, b, c, d)
	}
}

// buildAids shows where the load, or the empty hook, would land if it were lowered now.
func (s *Scene) buildAids(m *solid.Mesh, now *Moment, shot *Shot) {
	if !shot.DropLine && !shot.LandingMark {
		return
	}
	from := now.Hook
	if now.Slung >= 0 {
		from = now.Loads[now.Slung].Pose.Origin
	}
	landing := v(from.X, from.Y, s.GroundUnder(now, from))
	if shot.DropLine {
		dash := max(0.4, (from.Z-landing.Z)/30)
		for z := landing.Z; z < from.Z-0.15; z += dash {
			m.Trace(v(from.X, from.Y, z), v(from.X, from.Y, min(z+0.6*dash, from.Z-0.15)), 0.015, 1.6, aid)
		}
	}
	if !shot.LandingMark {
		return
	}
	outline := Mark{ring(landing, 0.4*s.k, 20), true, 0.05, aid}
	if now.Slung >= 0 {
		load := &now.Loads[now.Slung]
		outline.Points = Rectangle(landing, load.Size.X, load.Size.Y, load.Yaw(), aid).Points
	}
	s.buildMark(m, outline)
	for _, arm := range []Vec{v(0.25, 0, 0), v(0, 0.25, 0)} {
		s.buildMark(m, Mark{[]Vec{r3.Sub(landing, arm), r3.Add(landing, arm)}, false, 0.05, aid})
	}
}

// GroundUnder returns the height of the floor, or of the highest top, straight below a point.
func (s *Scene) GroundUnder(now *Moment, p Vec) (height float64) {
	s.eachTop(now, func(top solid.Pose, size Vec) {
		if at := top.Local(p); at.Z > -0.05 && math.Abs(at.X) <= size.X/2 && math.Abs(at.Y) <= size.Y/2 {
			height = max(height, top.Origin.Z)
		}
	})
	return height
}
