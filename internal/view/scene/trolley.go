package scene

import (
	"math"

	"cranetwin/internal/view/solid"
)

const trolleyRail = 0.05 // its height, times k

// trolleyHalf returns half the trolley's length along the bridge.
func (s *Scene) trolleyHalf() float64 {
	t := &s.crane.Trolley
	return max(t.Wheelbase/2+t.WheelDiameter/2+0.08*s.k, s.sheaveRadius()+s.crane.Hoist.DrumDiameter+0.2*s.k)
}

// drum returns the middle of the drum's axis from the trolley's centre, its radius and half its length.
// The rope leaves it on the side of the hook, above the nearer row of falls.
func (s *Scene) drum() (centre Vec, radius, half float64) {
	radius = s.crane.Hoist.DrumDiameter / 2
	return v(0, -s.sheaveRadius()-radius-0.02, s.deck+1.3*radius), radius, 0.34 * s.Gauge
}

func (s *Scene) buildTrolley(m *solid.Mesh, now *Moment) {
	m.Pose = solid.Upright(v(now.Bridge, now.Trolley, 0), now.Yaw)
	k, t, half, side := s.k, &s.crane.Trolley, s.trolleyHalf(), s.Gauge/2
	radius := t.WheelDiameter / 2
	axle := s.girderTop + trolleyRail*k + radius
	for _, way := range bothSides {
		m.Box(v(way*(side-0.13*k), -half, axle), v(way*(side+0.13*k), half, s.deck), orange)
		m.Box(v(-side+0.13*k, way*half, axle+0.04*k), v(side-0.13*k, way*(half-0.2*k), s.deck), orange)
		for _, end := range bothSides {
			wheel(m, v(way*side, end*t.Wheelbase/2, axle), v(1, 0, 0), radius, 0.3*k, -now.Trolley/radius)
		}
	}
	m.Shadow(v(-side, -half, s.deck), v(side, half, s.deck), 0.2)
	s.buildDrum(m, now)

	// The gearbox stands on the far side beam, and takes the motor on its other end.
	centre, drumRadius, _ := s.drum()
	x0, x1 := side-0.2*k, side+0.13*k
	top, motorY := centre.Z+1.5*drumRadius, half-0.35*k
	size := motorRadius(s.crane.Hoist.Motor.Power)
	profile := func(x float64) []Vec {
		return []Vec{
			v(x, centre.Y-1.4*drumRadius, s.deck), v(x, half, s.deck), v(x, half, min(top, s.deck+2*size)),
			v(x, centre.Y+drumRadius, top), v(x, centre.Y-0.8*drumRadius, top), v(x, centre.Y-1.4*drumRadius, centre.Z+0.7*drumRadius),
		}
	}
	m.Loft(profile(x0), profile(x1), green)
	m.Box(v(x0-2.4*size, motorY-0.7*size, s.deck), v(x0, motorY+0.7*size, s.deck+0.2*size), iron)
	motor(m, v(x0, motorY, s.deck+1.2*size), v(-1, 0, 0), s.crane.Hoist.Motor.Power)
	m.Block(v(-side, half-0.2*k, s.deck), v(0.26*k, 0.3*k, 0.34*k), green)
	motor(m, v(-side, half-0.35*k, s.deck+0.05*k+motorRadius(t.Motor.Power)), v(0, -1, 0), t.Motor.Power)

	beacon := toned(orange, 0.55)
	if now.Powered && (!now.Running || math.Mod(now.Time, 0.7) < 0.35) {
		beacon = rgb(0xffe9a0)
	}
	m.Rod(v(-side, -half+0.12*k, s.deck), v(-side, -half+0.12*k, s.deck+0.22*k), 0.08*k, 6, beacon)
	m.Pose = solid.Upright(Vec{}, 0)
}

// windings returns how far from the drum's middle the rope leaves it: it winds inward as the hook rises.
func (s *Scene) windings(now *Moment) float64 {
	_, _, half := s.drum()
	return half * (0.8 - 0.62*clamp(now.Hoist/s.crane.Hoist.Lift, 0, 1.1))
}

func (s *Scene) buildDrum(m *solid.Mesh, now *Moment) {
	centre, radius, half := s.drum()
	turn := now.Hoist * float64(s.crane.Hoist.Reeving()) / radius
	at := func(x float64) Vec { return v(x, centre.Y, centre.Z) }
	part := func(from, to, radius float64) solid.Round {
		return solid.Round{From: at(min(from, to)), To: at(max(from, to)), Radius: radius, Sides: 12, Turn: turn}
	}
	wound, bare := s.windings(now), [2]float64{-1, 1}
	for i, side := range bothSides {
		if bare[i] = side * half; side > 0 || s.crane.Hoist.DrumEnds > 1 {
			bare[i] = side * wound
			m.Round(part(side*wound, side*half, 1.06*radius), rope, toned(rope, 1.35))
		}
		flange := part(side*half, side*(half+0.04*s.k), 1.28*radius)
		m.Round(flange, red)
		spokes(m, solid.Lerp(flange.From, flange.To, 0.5), v(0.02*s.k, 0, 0), flange.Radius, turn)
	}
	m.Round(part(bare[0], bare[1], radius), steel, steel, toned(steel, 0.8))
	m.Rod(at(-s.Gauge/2), at(-half-0.04*s.k), 0.22*radius, 6, steel)
	m.Rod(at(half+0.04*s.k), at(s.Gauge/2), 0.22*radius, 6, steel)
	m.Block(v(-s.Gauge/2-0.06*s.k, centre.Y, s.deck), v(0.12*s.k, radius, 1.7*radius), toned(orange, 0.9))
}
