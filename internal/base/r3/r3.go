// Package r3 is the little of Gonum's spatial/r3 that is used here, with the same results to the bit.
//
// Its types are Gonum's own, which the public API names, unless the build has the tag "slim". The web trainer's has,
// because merely importing Gonum's package links all of BLAS and LAPACK: Ebiten runs a text/template, which can
// call any method by name, so the linker keeps them all.
package r3

import (
	"math"

	"gonum.org/v1/gonum/num/quat"
)

// Add returns a + b.
func Add(a, b Vec) Vec { return Vec{X: a.X + b.X, Y: a.Y + b.Y, Z: a.Z + b.Z} }

// Sub returns a - b.
func Sub(a, b Vec) Vec { return Vec{X: a.X - b.X, Y: a.Y - b.Y, Z: a.Z - b.Z} }

// Scale returns f a.
func Scale(f float64, a Vec) Vec { return Vec{X: f * a.X, Y: f * a.Y, Z: f * a.Z} }

// Dot returns a · b.
func Dot(a, b Vec) float64 { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross returns a × b.
func Cross(a, b Vec) Vec {
	return Vec{X: a.Y*b.Z - a.Z*b.Y, Y: a.Z*b.X - a.X*b.Z, Z: a.X*b.Y - a.Y*b.X}
}

// Norm returns the length, without overflow.
func Norm(a Vec) float64 { return math.Hypot(a.X, math.Hypot(a.Y, a.Z)) }

// Norm2 returns the square of the length.
func Norm2(a Vec) float64 { return Dot(a, a) }

// Unit returns the direction, which for zero is NaN.
func Unit(a Vec) Vec { return Scale(1/Norm(a), a) }

func pure(a Vec) quat.Number { return quat.Number{Imag: a.X, Jmag: a.Y, Kmag: a.Z} }

// NewRotation returns the right-handed turn by an angle about an axis.
func NewRotation(angle float64, axis Vec) Rotation {
	sin, cos := math.Sincos(angle / 2)
	q := quat.Scale(sin/quat.Abs(pure(axis)), pure(axis))
	q.Real = cos
	return Rotation(quat.Scale(1/quat.Abs(q), q))
}

// rotate returns q a q*.
func rotate(r Rotation, a Vec) Vec {
	q := quat.Mul(quat.Mul(quat.Number(r), pure(a)), quat.Conj(quat.Number(r)))
	return Vec{X: q.Imag, Y: q.Jmag, Z: q.Kmag}
}
