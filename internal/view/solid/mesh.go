package solid

import (
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
)

// Vec is a point or a direction.
type Vec = r3.Vec

// V returns a Vec.
func V(x, y, z float64) Vec { return Vec{X: x, Y: y, Z: z} }

// Lerp returns the point a share t of the way from a to b.
func Lerp(a, b Vec, t float64) Vec { return r3.Add(a, r3.Scale(t, r3.Sub(b, a))) }

// A Pose is a right-handed set of axes and their origin.
type Pose struct{ Origin, X, Y, Z Vec }

// Upright returns a pose turned by yaw about the vertical.
func Upright(origin Vec, yaw float64) Pose {
	sin, cos := math.Sincos(yaw)
	return Pose{origin, V(cos, sin, 0), V(-sin, cos, 0), V(0, 0, 1)}
}

// Along returns a pose whose z axis points along a direction, and whose x axis is the nearest to hint.
func Along(origin, direction, hint Vec) Pose {
	if r3.Norm2(direction) < 1e-18 {
		return Upright(origin, 0)
	}
	z := r3.Unit(direction)
	y := r3.Cross(z, hint)
	if r3.Norm2(y) < 1e-12 {
		y = r3.Cross(z, V(hint.Z, hint.X, hint.Y))
	}
	y = r3.Unit(y)
	return Pose{origin, r3.Cross(y, z), y, z}
}

// Turn maps a direction from the pose's axes to the world's.
func (p *Pose) Turn(v Vec) Vec {
	return V(p.X.X*v.X+p.Y.X*v.Y+p.Z.X*v.Z, p.X.Y*v.X+p.Y.Y*v.Y+p.Z.Y*v.Z, p.X.Z*v.X+p.Y.Z*v.Y+p.Z.Z*v.Z)
}

// Place maps a point from the pose's axes to the world's.
func (p *Pose) Place(v Vec) Vec { return r3.Add(p.Origin, p.Turn(v)) }

// Local maps a point from the world's axes to the pose's.
func (p *Pose) Local(v Vec) Vec {
	v = r3.Sub(v, p.Origin)
	return V(r3.Dot(v, p.X), r3.Dot(v, p.Y), r3.Dot(v, p.Z))
}

// A Corner is a vertex of a face, with a factor on the face's brightness there.
type Corner struct {
	At    Vec
	Light float64
}

// A plane holds the points p with normal·p = offset.
type plane struct {
	normal Vec
	offset float64
}

func (p *plane) height(v Vec) float64 { return r3.Dot(p.normal, v) - p.offset }

// A face is a convex polygon, seen only from the side that its normal points to.
type face struct {
	plane
	corners []Corner
	colour  [4]float32 // lit; alpha is not premultiplied
	area    float64
}

type bounds struct{ low, high [3]float64 }

var noBounds = bounds{[3]float64{math.MaxFloat64, math.MaxFloat64, math.MaxFloat64}, [3]float64{-math.MaxFloat64, -math.MaxFloat64, -math.MaxFloat64}}

func (b *bounds) include(corners []Corner) {
	for i := range corners {
		at := &corners[i].At
		for axis, v := range [3]float64{at.X, at.Y, at.Z} {
			if v < b.low[axis] {
				b.low[axis] = v
			}
			if v > b.high[axis] {
				b.high[axis] = v
			}
		}
	}
}

// reach returns the least and greatest height of the box above a plane.
func (b *bounds) reach(p *plane) (low, high float64) {
	centre := p.height(V((b.low[0]+b.high[0])/2, (b.low[1]+b.high[1])/2, (b.low[2]+b.high[2])/2))
	radius := (math.Abs(p.normal.X)*(b.high[0]-b.low[0]) + math.Abs(p.normal.Y)*(b.high[1]-b.low[1]) +
		math.Abs(p.normal.Z)*(b.high[2]-b.low[2])) / 2
	return centre - radius, centre + radius
}

// A body is a run of faces that cannot hide each other, except by being painted on earlier ones.
type body struct {
	bounds
	first, end int
}

// A line is drawn as a ribbon that faces the camera.
type line struct {
	a, b      Vec
	width     float64
	minPixels float64
	colour    color.NRGBA
}

// A Mesh is a collection of solids, lines and their shadows. Call Reset before the first use.
type Mesh struct {
	// Pose places what is added from now on.
	Pose Pose

	corners []Corner
	faces   []face
	bodies  []body
	lines   []line
	shadows []face
	inside  Vec // a point within the last solid
}

// Reset empties the mesh and keeps its memory.
func (m *Mesh) Reset() {
	*m = Mesh{Upright(Vec{}, 0), m.corners[:0], m.faces[:0], m.bodies[:0], m.lines[:0], m.shadows[:0], Vec{}}
}

// begin starts a body; its faces look away from inside, a point of the world.
func (m *Mesh) begin(inside Vec) {
	m.bodies = append(m.bodies, body{noBounds, len(m.faces), len(m.faces)})
	m.inside = inside
}

// add puts a face, given in the world's axes, on the current body. A face with no area is dropped.
func (m *Mesh) add(c color.NRGBA, lit bool, corners ...Corner) {
	var normal Vec
	for i := 2; i < len(corners); i++ {
		normal = r3.Add(normal, r3.Cross(r3.Sub(corners[i-1].At, corners[0].At), r3.Sub(corners[i].At, corners[0].At)))
	}
	length := math.Sqrt(r3.Norm2(normal))
	if !(length > 1e-10 && length < math.MaxFloat64) {
		return
	}
	normal = r3.Scale(math.Copysign(1/length, r3.Dot(normal, r3.Sub(corners[0].At, m.inside))), normal)
	f := face{plane{normal, r3.Dot(normal, corners[0].At)}, keep(&m.corners, corners...), unlit(c), length / 2}
	if lit {
		f.colour = shade(f.colour, normal)
	}
	m.faces = append(m.faces, f)
	b := &m.bodies[len(m.bodies)-1]
	b.end = len(m.faces)
	b.include(corners)
}

// keep copies items to the end of a store and returns the copy, which stays valid as the store grows.
func keep[T any](store *[]T, items ...T) []T {
	first := len(*store)
	*store = append(*store, items...)
	return (*store)[first:len(*store):len(*store)]
}
