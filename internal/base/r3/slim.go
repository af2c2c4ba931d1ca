//go:build slim

package r3

import "gonum.org/v1/gonum/num/quat"

type (
	// Vec is a point or a direction.
	Vec struct{ X, Y, Z float64 }
	// Rotation is a unit quaternion.
	Rotation quat.Number
)

// Rotate returns a turned vector.
func (r Rotation) Rotate(a Vec) Vec { return rotate(r, a) }
