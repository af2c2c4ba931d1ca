package staff

import (
	"math"
	"testing"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
)

// walled has a wall 4 m long and 2 m high across the origin.
func walled(yaw float64) Floor {
	return Floor{Bounds: model.Walls{X: [2]float64{-10, 10}, Y: [2]float64{-10, 10}}, Solids: []Box{NewBox(r3.Vec{Z: 1}, r3.Vec{X: 0.02, Y: 4, Z: 2}, yaw)}}
}

func TestSightEndsWhereSimilarTrianglesSay(t *testing.T) {
	for _, yaw := range []float64{0, 0.7} {
		floor := walled(yaw)
		at := func(x, y, z float64) r3.Vec { return floor.Solids[0].Place(r3.Vec{X: x, Y: y, Z: z - 1}) }
		// From 4 m before the wall, its end hides 2 m x 6/4 of a line 2 m behind it.
		eye := at(-4, 0, EyeHeight)
		if floor.Sees(eye, &Figure{At: at(2, 2.95, 0)}) || !floor.Sees(eye, &Figure{At: at(2, 3.05, 0)}) {
			t.Errorf("turned by %v, the wall's shadow does not end at 3 m", yaw)
		}
		// A chest 1.2 m high shows over the top from above 1.2 m + 0.8 m x 6/2.
		if behind := (&Figure{At: at(2, 0, 0)}); floor.Sees(at(-4, 0, 3.5), behind) || !floor.Sees(at(-4, 0, 3.7), behind) {
			t.Errorf("turned by %v, a chest does not show from 3.6 m up", yaw)
		}
	}
}

func TestAWalkerGoesRoundAWallAndNeverThroughIt(t *testing.T) {
	for _, yaw := range []float64{0, 0.3, -1} {
		floor, who, goal := walled(yaw), Figure{At: r3.Vec{X: -3}}, r3.Vec{X: 3}
		var side Detour
		for i := 0; Apart(who.At, goal) > 0.05; i++ {
			floor.Step(&who, floor.Head(who.At, goal, &side), 0.014)
			if floor.Room(who.At) < Radius || i > 1000 {
				t.Fatalf("with the wall turned by %v, step %d ends at %v", yaw, i, who.At)
			}
		}
	}
}

func TestRightAndLeftAreTheSignallersOwn(t *testing.T) {
	// Someone who faces north has east on their right, and calls a load towards them from the north.
	who := Figure{Yaw: math.Pi / 2}
	for want, direction := range map[Gesture]r3.Vec{Right: {X: 1}, Left: {X: -1}, Come: {Y: -1}, Away: {Y: 1}, Raise: {Z: 1}, Lower: {Z: -1}} {
		if who.Ask(direction); who.Gesture != want {
			t.Errorf("%v is signalled as %s, want %s", direction, who.Gesture, want)
		}
	}
}
