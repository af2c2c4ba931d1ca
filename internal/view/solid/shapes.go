package solid

import (
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
)

// MaxSides is the most corners that a ring of a Loft, or a Decal, may have.
const MaxSides = 32

// Loft adds the convex solid between two flat rings with as many corners each.
// The sides take the colours in turn; the ends take the first.
func (m *Mesh) Loft(from, to []Vec, colours ...color.NRGBA) { m.loft(from, to, false, colours) }

func (m *Mesh) loft(from, to []Vec, smooth bool, colours []color.NRGBA) {
	var store [2][MaxSides]Corner
	n := len(from)
	a, b := store[0][:n], store[1][:n]
	var centreA, centreB Vec
	for i := range n {
		a[i], b[i] = corner(m.Pose.Place(from[i])), corner(m.Pose.Place(to[i]))
		centreA, centreB = r3.Add(centreA, a[i].At), r3.Add(centreB, b[i].At)
	}
	centreA, centreB = r3.Scale(1/float64(n), centreA), r3.Scale(1/float64(n), centreB)
	m.begin(Lerp(centreA, centreB, 0.5))
	m.add(colours[0], true, a...)
	m.add(colours[0], true, b...)

	var round [MaxSides]float64 // the brightness that a true cylinder has at each edge
	if smooth {
		for i := range n {
			round[i] = brightness(r3.Unit(r3.Sub(Lerp(a[i].At, b[i].At, 0.5), m.inside)))
		}
	}
	for i := range n {
		j, before := (i+1)%n, len(m.faces)
		m.add(colours[i%len(colours)], true, a[i], a[j], b[j], b[i])
		if smooth && len(m.faces) > before {
			f := &m.faces[before]
			flat := brightness(f.normal)
			for k, edge := range [4]int{i, j, j, i} {
				f.corners[k].Light *= round[edge] / flat
			}
		}
	}
}

// Box adds the box between two opposite corners.
func (m *Mesh) Box(a, b Vec, c color.NRGBA) {
	m.Loft([]Vec{a, V(b.X, a.Y, a.Z), V(b.X, b.Y, a.Z), V(a.X, b.Y, a.Z)},
		[]Vec{V(a.X, a.Y, b.Z), V(b.X, a.Y, b.Z), b, V(a.X, b.Y, b.Z)}, c)
}

// Block adds a box of a size, standing on a point.
func (m *Mesh) Block(base, size Vec, c color.NRGBA) {
	m.Box(V(base.X-size.X/2, base.Y-size.Y/2, base.Z), V(base.X+size.X/2, base.Y+size.Y/2, base.Z+size.Z), c)
}

// A Round is a cylinder or, if its radii differ, a cone's frustum.
type Round struct {
	From, To         Vec
	Radius, ToRadius float64 // ToRadius 0 means Radius
	Sides            int
	Turn             float64 // about the axis, right-handed
}

// Round adds a smoothly shaded cylinder, coloured as a Loft.
func (m *Mesh) Round(r Round, colours ...color.NRGBA) {
	if r.ToRadius == 0 {
		r.ToRadius = r.Radius
	}
	p := Along(r.From, r3.Sub(r.To, r.From), V(0, 0, 1))
	var from, to [MaxSides]Vec
	for i := range r.Sides {
		sin, cos := math.Sincos(r.Turn + 2*math.Pi*(float64(i)+0.5)/float64(r.Sides))
		spoke := p.Turn(V(cos, sin, 0))
		from[i], to[i] = r3.Add(r.From, r3.Scale(r.Radius, spoke)), r3.Add(r.To, r3.Scale(r.ToRadius, spoke))
	}
	m.loft(from[:r.Sides], to[:r.Sides], true, colours)
}

// Rod adds a cylinder that does not turn.
func (m *Mesh) Rod(a, b Vec, radius float64, sides int, c color.NRGBA) {
	m.Round(Round{From: a, To: b, Radius: radius, Sides: sides}, c)
}

// Decal paints a convex polygon on the last solid. It must lie within one of the solid's faces.
func (m *Mesh) Decal(c color.NRGBA, points ...Vec) {
	var corners [MaxSides]Corner
	for i, p := range points {
		corners[i] = corner(m.Pose.Place(p))
	}
	m.add(c, true, corners[:len(points)]...)
}

// Sheet adds a convex polygon that is seen only from the side that facing points to.
// It has its own colour, times each corner's light.
func (m *Mesh) Sheet(c color.NRGBA, facing Vec, corners ...Corner) {
	var placed [MaxSides]Corner
	for i, at := range corners {
		placed[i] = Corner{m.Pose.Place(at.At), at.Light}
	}
	m.begin(r3.Sub(placed[0].At, m.Pose.Turn(facing)))
	m.add(c, false, placed[:len(corners)]...)
}

// Patch adds an evenly coloured Sheet.
func (m *Mesh) Patch(c color.NRGBA, facing Vec, points ...Vec) {
	var corners [MaxSides]Corner
	for i, p := range points {
		corners[i] = Corner{p, 1}
	}
	m.Sheet(c, facing, corners[:len(points)]...)
}

// Line adds a rope or a thin bar, which costs one face.
func (m *Mesh) Line(a, b Vec, width float64, c color.NRGBA) { m.Trace(a, b, width, 0, c) }

// Trace adds a Line that stays at least some pixels wide however far off it is.
func (m *Mesh) Trace(a, b Vec, width, minPixels float64, c color.NRGBA) {
	m.lines = append(m.lines, line{m.Pose.Place(a), m.Pose.Place(b), width, minPixels, c})
}
