//go:build !slim

package r3

import "gonum.org/v1/gonum/spatial/r3"

type (
	// Vec is a point or a direction.
	Vec = r3.Vec
	// Rotation is a unit quaternion.
	Rotation = r3.Rotation
)
