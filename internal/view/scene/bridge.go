package scene

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/solid"
)

const bufferLength = 0.25 // times k

// wheel adds a disc on an axle, with a spoke painted on each side to show it turning.
func wheel(m *solid.Mesh, centre, axle Vec, radius, width, turn float64) {
	half := r3.Scale(width/2, axle)
	m.Round(solid.Round{From: r3.Sub(centre, half), To: r3.Add(centre, half), Radius: radius, Sides: 10, Turn: turn}, iron, steel)
	spokes(m, centre, half, radius, turn)
}

// spokes paints a cross on both ends of the last solid, a cylinder that reaches half either way from centre.
func spokes(m *solid.Mesh, centre, half Vec, radius, turn float64) {
	p := solid.Along(centre, half, up)
	for _, side := range bothSides {
		for _, angle := range [2]float64{turn, turn + math.Pi/2} {
			sin, cos := math.Sincos(angle)
			at := func(along, across float64) Vec {
				return p.Place(v(radius*(along*cos-across*sin), radius*(along*sin+across*cos), side*r3.Norm(half)))
			}
			m.Decal(steel, at(-0.82, -0.09), at(0.82, -0.09), at(0.82, 0.09), at(-0.82, 0.09))
		}
	}
}

// buildBridge adds the girders, the end carriages and what rides on them.
func (s *Scene) buildBridge(m *solid.Mesh, now *Moment, inCab bool) {
	m.Pose = solid.Upright(v(now.Bridge+now.Yaw*now.Trolley, 0, 0), now.Yaw)
	k, foot := s.k, s.girderTop-s.girderDepth
	for _, side := range bothSides {
		s.buildGirder(m, side)
	}
	radius := s.crane.Bridge.WheelDiameter / 2
	low, high := s.railTop+radius, s.railTop+radius+max(0.62*k, 1.5*radius)
	for _, y := range []float64{0, s.span} {
		m.Box(v(-s.Reach, y-0.22*k, low), v(s.Reach, y+0.22*k, high), yellow)
		for _, side := range bothSides {
			end := v(side*s.Reach, y, (low+high)/2)
			m.Rod(end, v(end.X+side*bufferLength*k, y, end.Z), 0.12*k, 8, black)
			wheel(m, v(side*(s.Reach-0.15*k-radius), y, low), v(0, 1, 0), radius, 0.5*k, now.Bridge/radius)
		}
		m.Shadow(v(-s.Reach, y-0.22*k, low), v(s.Reach, y+0.22*k, high), 0.16)
	}
	s.buildWalkway(m, foot)
	s.buildFestoon(m, now.Trolley)
	s.buildCab(m, inCab)
	m.Pose = solid.Upright(Vec{}, 0)
}

func (s *Scene) buildGirder(m *solid.Mesh, side float64) {
	k, depth := s.k, s.girderDepth
	x, half, foot, end := side*s.Gauge/2, 0.2*k, s.girderTop-depth, 0.22*k
	web := iBeam(m, v(x-half, end, foot), v(x+half, s.span-end, s.girderTop), true, yellow)
	rating := "SWL " + tonnes(s.crane.Capacity)
	height := min(0.46*depth, 0.4*s.span/float64(len(rating)))
	clear := (float64(len(rating))*letterPitch + 0.8) * height / 2
	letter(m, rating, v(x+side*web, s.span/2, foot+depth/2), v(0, side, 0), height, black)

	stiffeners := int(clamp(math.Round((s.span/2-clear)/(1.4*depth)), 1, 12))
	for i := range stiffeners + 1 {
		for _, way := range bothSides {
			y := s.span/2 + way*(clear+(s.span/2-clear-end-0.03*k)*float64(i)/float64(stiffeners))
			m.Box(v(x+side*web, y-0.025*k, foot+depth/16), v(x+side*0.9*half, y+0.025*k, s.girderTop-depth/16), toned(yellow, 0.93))
		}
	}
	m.Box(v(x-0.03*k, end, s.girderTop), v(x+0.03*k, s.span-end, s.girderTop+trolleyRail*k), steel)
	for i, way := range bothSides {
		y := s.crane.Trolley.Travel[i] + way*s.trolleyHalf()
		if y > end && y < s.span-end {
			m.Box(v(x-0.1*k, y, s.girderTop), v(x+0.1*k, y+way*0.12*k, s.deck-0.08*k), red)
		}
	}
	m.Shadow(v(x-half, 0, foot), v(x+half, s.span, foot), 0.2)
}

// buildWalkway adds the platform on the far girder, with its railing, switchgear and the bridge's drive.
func (s *Scene) buildWalkway(m *solid.Mesh, foot float64) {
	k := s.k
	x0 := s.Gauge/2 + 0.2*k
	x1, y0, y1, top := x0+0.9, 0.3*k, s.span-0.3*k, foot+0.06
	m.Box(v(x0, y0, foot), v(x1, y1, top), toned(steel, 0.8))
	posts := int(clamp(math.Round(s.span/1.5), 2, 30))
	railing := top + max(1.1, s.girderDepth+0.5)
	for i := range posts + 1 {
		y := y0 + (y1-y0)*float64(i)/float64(posts)
		m.Line(v(x1, y, top), v(x1, y, railing), 0.045, toned(yellow, 0.85))
	}
	for _, z := range []float64{railing, railing - 0.5} {
		m.Line(v(x1+0.03, y0, z), v(x1+0.03, y1, z), 0.045, toned(yellow, 0.85))
	}
	bridge, axis := &s.crane.Bridge, top+0.25*k
	drive := func(y, way, power float64) {
		m.Block(v(x0+0.4, y, top), v(0.5, 0.4*k, 0.55*k), green)
		motor(m, v(x0+0.4, y+way*0.2*k, axis), v(0, way, 0), power)
	}
	if bridge.Skews() {
		drive(y0+0.3*k, 1, bridge.Motor.Power/2)
		drive(y1-0.3*k, -1, bridge.Motor.Power/2)
	} else { // one motor in the middle drives both ends through a line shaft
		drive(s.span/2, 1, bridge.Motor.Power)
		m.Line(v(x0+0.1, y0, axis), v(x0+0.1, y1, axis), 0.06*k, iron)
	}
	m.Block(v(x0+0.5, 0.8*s.span, top), v(0.45, min(1.4, s.span/8), railing-top+0.1), rgb(0xd5d8d4))
}

// motor adds a ribbed motor with its brake, sized by its power, that starts at a point and runs along an axis.
func motor(m *solid.Mesh, from, axis Vec, power float64) {
	radius := motorRadius(power)
	at := func(radii float64) Vec { return r3.Add(from, r3.Scale(radii*radius, axis)) }
	m.Round(solid.Round{From: from, To: at(2.6), Radius: radius, Sides: 14}, blue, toned(blue, 0.78))
	m.Round(solid.Round{From: at(2.6), To: at(3.3), Radius: 0.9 * radius, ToRadius: 0.65 * radius, Sides: 10}, iron)
}

// motorRadius follows the standard frames: a 55 kW motor is about half a metre across.
func motorRadius(power float64) float64 { return 0.25 * math.Cbrt(power/55e3) }

// buildFestoon hangs the trolley's cable in loops that bunch up as it comes near.
func (s *Scene) buildFestoon(m *solid.Mesh, trolley float64) {
	x, z, anchor := -s.Gauge/2-0.32*s.k, s.girderTop-s.girderDepth+0.02, s.span-0.4*s.k
	loops := int(clamp(math.Round(s.span/2), 2, 12))
	at := func(i int) Vec { return v(x, anchor+(trolley-anchor)*float64(i)/float64(loops), z) }
	length := 1.05 * s.span / float64(loops)
	for i := range loops {
		cable{width: 0.035 * s.k, colour: black, slack: 0.55 * (length - math.Abs(at(1).Y-anchor))}.hang(m, at(i), at(i+1))
	}
	m.Line(v(x, 0.4*s.k, z+0.03), v(x, anchor, z+0.03), 0.04*s.k, iron)
}

func (s *Scene) buildCab(m *solid.Mesh, inside bool) {
	const half, sill = 0.75, 0.75
	base := s.bridge.Cab(0)
	at := func(x, y, z float64) Vec { return r3.Add(base, v(x*half, y*half, z)) }
	m.Box(at(-1.05, -1.05, staff.CabHeight-0.14), at(1.05, 1.05, staff.CabHeight), yellow)
	for _, x := range bothSides {
		for _, y := range bothSides {
			if !inside || x > 0 || y < 0 { // the driver looks out over the glazed corner
				m.Line(at(x, y, sill), at(x, y, staff.CabHeight-0.14), 0.07, toned(yellow, 0.8))
			}
		}
	}
	if inside {
		m.Line(at(-1, -1, 0), at(-1, 1, 0), 0.014, iron) // the frame of the glass floor
		m.Line(at(-1, 1, 0), at(1, 1, 0), 0.014, iron)
		return
	}
	m.Box(at(-1, -1, 0), at(1, 1, sill), yellow)
	m.Block(at(0.1, -0.2, sill), v(0.5, 0.14, 0.6), black)
	m.Box(at(-0.94, -0.94, sill), at(0.94, 0.94, staff.CabHeight-0.14), faded(rgb(0x6fb4d6), 0.5))
}
