// Package staff holds what the judge and the picture must agree on about people: their size, their hand signals,
// where they can stand and what they can see.
package staff

import (
	"math"

	"cranetwin/internal/base/r3"
)

// A person's measures, in metres.
const (
	Radius    = 0.25
	Height    = 1.75
	EyeHeight = 1.65
)

// A Role is what a person is there for.
type Role uint8

// The roles. The first three are the operator, by what they work the crane with.
const (
	Radio Role = iota
	Pendant
	Cab
	Worker
	Signaller
	Slinger
)

// Operates reports whether this is the trainee.
func (r Role) Operates() bool { return r <= Cab }

// A Figure is a person at one instant.
type Figure struct {
	Role    Role
	At      r3.Vec // between the feet
	Yaw     float64
	Walked  float64 // m since they last stood still
	Gesture Gesture
	Slow    bool   // the gesture is made slowly, which asks for slow speed
	Line    r3.Vec // the far end of a cable or tag line in their hand; zero for none
}

// Eye returns where the figure sees from.
func (f *Figure) Eye() r3.Vec { return r3.Add(f.At, r3.Vec{Z: EyeHeight}) }

// A Gesture is a hand signal of Directive 92/58/EEC.
type Gesture uint8

// The gestures. Come, Away, Right and Left are as the signaller stands.
const (
	None Gesture = iota
	Start
	Stop
	End
	Danger
	Raise
	Lower
	Come
	Away
	Right
	Left
	Gestures // how many there are
)

// String returns the gesture's name in the translations.
func (g Gesture) String() string {
	return [Gestures]string{"none", "start", "stop", "end", "danger", "raise", "lower", "come", "away", "right", "left"}[g]
}

// Asks returns the direction in which the figure asks for the load to move, or zero.
func (f *Figure) Asks() r3.Vec {
	sin, cos := math.Sincos(f.Yaw)
	return [Gestures]r3.Vec{
		Raise: {Z: 1}, Lower: {Z: -1},
		Come: {X: -cos, Y: -sin}, Away: {X: cos, Y: sin}, Right: {X: sin, Y: -cos}, Left: {X: -sin, Y: cos},
	}[f.Gesture]
}

// Ask makes the gesture that is nearest to a direction.
func (f *Figure) Ask(direction r3.Vec) {
	best, most := None, 0.0
	for f.Gesture = Raise; f.Gesture < Gestures; f.Gesture++ {
		if along := r3.Dot(f.Asks(), direction); along > most {
			best, most = f.Gesture, along
		}
	}
	f.Gesture = best
}

// Bearing returns the direction from one place to another, seen from above.
func Bearing(from, to r3.Vec) float64 { return math.Atan2(to.Y-from.Y, to.X-from.X) }

// Apart returns the distance between two places, seen from above.
func Apart(a, b r3.Vec) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

// Toward returns the place some way from another, along a bearing.
func Toward(from r3.Vec, bearing, distance float64) r3.Vec {
	sin, cos := math.Sincos(bearing)
	return r3.Vec{X: from.X + distance*cos, Y: from.Y + distance*sin, Z: from.Z}
}
