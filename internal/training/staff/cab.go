package staff

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
)

// CabHeight is from the cab's floor to its roof, in metres.
const CabHeight = 2.1

// Bridge holds the dimensions of the bridge that a crane file leaves open. They fix where the cab hangs.
type Bridge struct {
	Scale                        float64 // of fittings: 1 for 20 t, by the cube root of the capacity
	Gauge                        float64 // between the girders
	GirderDepth, GirderTop, Deck float64 // the deck is the top of the trolley's frame
}

// BridgeOf proportions a crane's bridge from what its file gives.
func BridgeOf(c *model.Crane) Bridge {
	k, span := min(max(math.Cbrt(c.Capacity/20e3), 0.3), 4), c.Bridge.Span
	b := Bridge{Scale: k, Deck: c.Hoist.DrumHeight() + 0.15*k}
	// Plate girders of the usual proportions are about 5 I^(1/4) deep.
	b.GirderDepth = min(max(5*math.Pow(c.Bridge.Girder.SecondMoment, 0.25), span/25), span/6)
	b.Gauge = max(2*k, 3*c.Hoist.DrumDiameter, float64(c.Hoist.Falls)*2.5*c.Hoist.Rope.Diameter+k)
	b.GirderTop = b.Deck - 0.36*k - c.Trolley.WheelDiameter/2
	return b
}

// Cab returns the middle of the cab's floor with the bridge at x. It hangs under the walkway.
func (b *Bridge) Cab(x float64) r3.Vec {
	return r3.Vec{X: x + b.Gauge/2 + 0.3*b.Scale + 0.8, Y: 0.45*b.Scale + 0.9, Z: max(0.1, b.GirderTop-b.GirderDepth-CabHeight)}
}

// CabEye returns where the seated driver's eyes are.
func (b *Bridge) CabEye(x float64) r3.Vec { return r3.Add(b.Cab(x), r3.Vec{X: -0.55, Y: 0.62, Z: 1.3}) }
