package sim

import (
	"math"

	"gonum.org/v1/gonum/num/quat"

	"cranetwin/internal/base/r3"
)

type vec = r3.Vec

var up = vec{Z: 1}

func add(a, b vec) vec           { return r3.Add(a, b) }
func sub(a, b vec) vec           { return r3.Sub(a, b) }
func scale(f float64, a vec) vec { return r3.Scale(f, a) }
func dot(a, b vec) float64       { return r3.Dot(a, b) }
func cross(a, b vec) vec         { return r3.Cross(a, b) }

// along returns a + f b.
func along(a vec, f float64, b vec) vec { return vec{X: a.X + f*b.X, Y: a.Y + f*b.Y, Z: a.Z + f*b.Z} }

// times multiplies by component.
func times(a, b vec) vec { return vec{X: a.X * b.X, Y: a.Y * b.Y, Z: a.Z * b.Z} }

func abs(a vec) vec { return vec{X: math.Abs(a.X), Y: math.Abs(a.Y), Z: math.Abs(a.Z)} }

// norm skips the overflow guards of r3.Norm, which cost more than the rest of a rope's force.
func norm(a vec) float64 { return math.Sqrt(dot(a, a)) }

func unit(a vec) vec { return scale(1/norm(a), a) }

// taxicab is a cheap upper bound on norm.
func taxicab(a vec) float64 { return math.Abs(a.X) + math.Abs(a.Y) + math.Abs(a.Z) }

func fromVertical(v vec) float64 { return math.Atan2(math.Sqrt(v.X*v.X+v.Y*v.Y), v.Z) }

func components(a vec) [3]float64 { return [3]float64{a.X, a.Y, a.Z} }

// frame is a rotation, held as the world directions of a body's axes.
type frame [3]vec

func (f *frame) toWorld(a vec) vec {
	return vec{
		X: f[0].X*a.X + f[1].X*a.Y + f[2].X*a.Z,
		Y: f[0].Y*a.X + f[1].Y*a.Y + f[2].Y*a.Z,
		Z: f[0].Z*a.X + f[1].Z*a.Y + f[2].Z*a.Z,
	}
}

func (f *frame) toBody(a vec) vec {
	return vec{
		X: f[0].X*a.X + f[0].Y*a.Y + f[0].Z*a.Z,
		Y: f[1].X*a.X + f[1].Y*a.Y + f[1].Z*a.Z,
		Z: f[2].X*a.X + f[2].Y*a.Y + f[2].Z*a.Z,
	}
}

func (f *frame) set(q quat.Number) {
	w, x, y, z := q.Real, q.Imag, q.Jmag, q.Kmag
	f[0] = vec{X: 1 - 2*(y*y+z*z), Y: 2 * (x*y + w*z), Z: 2 * (x*z - w*y)}
	f[1] = vec{X: 2 * (x*y - w*z), Y: 1 - 2*(x*x+z*z), Z: 2 * (y*z + w*x)}
	f[2] = vec{X: 2 * (x*z + w*y), Y: 2 * (y*z - w*x), Z: 1 - 2*(x*x+y*y)}
}

func yawed(angle float64) quat.Number { return quat.Number(r3.NewRotation(angle, up)) }

// turning returns the shortest rotation from one unit vector to another.
func turning(from, to vec) quat.Number {
	axis := cross(from, to)
	q := quat.Number{Real: 1 + dot(from, to), Imag: axis.X, Jmag: axis.Y, Kmag: axis.Z}
	return quat.Scale(1/quat.Abs(q), q)
}

// clamp, atLeast and atMost are plain comparisons: the built-in min and max pay for NaN and -0.
func clamp(v, low, high float64) float64 {
	if v < low {
		return low
	}
	if v > high {
		return high
	}
	return v
}

func atLeast(v, low float64) float64 {
	if v < low {
		return low
	}
	return v
}

func atMost(v, high float64) float64 {
	if v > high {
		return high
	}
	return v
}

// beyond returns what is left of v outside a dead band of the given half-width.
func beyond(v, band float64) float64 { return v - clamp(v, -band, band) }

func sign(v float64) float64 {
	if v < 0 {
		return -1
	}
	return 1
}

func square(v float64) float64 { return v * v }

func number(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
