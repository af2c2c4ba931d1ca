package scene

import (
	"image"
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/solid"
)

type clothes struct{ vest, sleeve, hand, hat color.NRGBA }

var (
	overall = rgb(0x2c4466)
	// Only the signaller has bright sleeves and gloves, so that nobody else is taken for one.
	signalling = clothes{rgb(0xffe81a), rgb(0xffe81a), rgb(0xff3b2e), red}
	operating  = clothes{blue, overall, skin, white}
	working    = [2]clothes{{orange, overall, skin, white}, {rgb(0xc6e034), overall, skin, yellow}}
)

// An arm is the directions of its two bones and of its palm, with x ahead and y outward.
type arm struct{ upper, fore, palm Vec }

// armOf returns an arm in a gesture, at an angle of its cycle. The left one is side 1, and the right one -1.
func armOf(g staff.Gesture, side, angle float64) (a arm, used bool) {
	sin, cos := math.Sincos(angle)
	ahead, swing := v(1, 0, 0), (1+sin)/2
	raised := func(by float64) Vec { return v(math.Cos(by), 0.15, math.Sin(by)) }
	switch right := side < 0; {
	case g == staff.Start:
		a = arm{v(0, 1, 0), v(0, 1, 0), ahead}
	case g == staff.Danger, g == staff.Stop && right:
		a = arm{v(0, 0.22, 1), v(0, 0.1, 1), ahead}
	case g == staff.End:
		a = arm{v(0.4, 0.45, -0.8), v(0.25, -0.9, 0.35), ahead}
	case g == staff.Raise && right:
		a = arm{v(0.15*cos, 0.75+0.15*sin, 0.8), v(0.55*cos, 0.1+0.55*sin, 1), ahead}
	case g == staff.Lower && right:
		a = arm{v(0.15*cos, 0.7+0.15*sin, -0.8), v(0.55*cos, 0.35+0.55*sin, -1), v(0, -1, 0)}
	case g == staff.Come:
		a = arm{v(0.7, 0.5, -0.45), raised(0.3 + 1.6*swing), raised(0.3 + 1.6*swing + math.Pi/2)}
	case g == staff.Away:
		a = arm{v(0.1+0.4*swing, 0.4, -0.8), raised(1.2*swing - 1.4), raised(1.2*swing - 1.4 - math.Pi/2)}
	case g == staff.Right && right, g == staff.Left && !right:
		a = arm{v(0, 1, -0.7*swing), v(0.3*swing, 1, 0.6*swing), v(0, 0, -1)}
	default:
		return a, false
	}
	return a, true
}

// joints returns an arm's shoulder, elbow, wrist and fingertips.
func (a arm) joints(side float64) (at [4]Vec) {
	at[0] = v(0, 0.25, 1.42)
	at[1] = r3.Add(at[0], r3.Scale(0.3, r3.Unit(a.upper)))
	at[2] = r3.Add(at[1], r3.Scale(0.26, r3.Unit(a.fore)))
	at[3] = r3.Add(at[2], r3.Scale(0.17, r3.Unit(a.fore)))
	for i := range at {
		at[i].Y *= side
	}
	return at
}

// holding is where a pendant, a radio or a line is held.
var holding = v(0.36, 0, 1.1)

// buildPerson adds a standing worker, facing along x.
func buildPerson(m *solid.Mesh, height float64, seed int) {
	buildFigure(m, &staff.Figure{Role: staff.Worker}, height/staff.Height, working[seed%2], 0)
}

// buildFigure adds someone in a vest and a hard hat, u times the usual size, facing along x.
func buildFigure(m *solid.Mesh, who *staff.Figure, u float64, wear clothes, time float64) {
	at := func(x, y, z float64) Vec { return v(u*x, u*y, u*z) }
	limb := func(from, to Vec, radius, toRadius float64, c color.NRGBA) {
		m.Round(solid.Round{From: r3.Scale(u, from), To: r3.Scale(u, to), Radius: u * radius, ToRadius: u * toRadius, Sides: 6}, c)
	}
	section := func(x, y, z float64) []Vec {
		return []Vec{at(-x, -0.6*y, z), at(0, -y, z), at(x, -0.6*y, z), at(x, 0.6*y, z), at(0, y, z), at(-x, 0.6*y, z)}
	}
	const stride, quick, slow = 1.3, 0.9, 2.6 // m; s for each cycle of a gesture
	period := quick
	if who.Slow {
		period = slow
	}
	for _, side := range bothSides {
		step := 0.27 * side * math.Sin(2*math.Pi*who.Walked/stride)
		m.Box(at(step-0.08, side*0.04, 0), at(step+0.17, side*0.16, 0.09), black)
		limb(v(step, side*0.1, 0.09), v(0, side*0.1, 0.88), 0.065, 0.095, overall)
		a, used := armOf(who.Gesture, side, 2*math.Pi*time/period)
		if !used {
			a = arm{v(-step, 0.1, -1), v(0.2-step, 0.05, -1), v(0, -1, 0)}
			if who.Role.Operates() || who.Line != (Vec{}) {
				a = arm{v(0.1, 0.1, -1), v(1, -0.55, 0), v(0, -1, 0)}
			}
		}
		j := a.joints(side)
		limb(j[0], j[1], 0.055, 0.048, wear.sleeve)
		limb(j[1], j[2], 0.048, 0.04, wear.sleeve)
		hand := solid.Along(j[2], r3.Sub(j[3], j[2]), v(a.palm.X, side*a.palm.Y, a.palm.Z))
		slab := func(z float64) (ring [4]Vec) {
			for i, corner := range [4]Vec{v(-0.02, -0.055, z), v(0.02, -0.055, z), v(0.02, 0.055, z), v(-0.02, 0.055, z)} {
				ring[i] = r3.Scale(u, hand.Place(corner))
			}
			return ring
		}
		wrist, tips := slab(0), slab(0.17)
		m.Loft(wrist[:], tips[:], wear.hand)
	}
	m.Loft(section(0.11, 0.19, 0.88), section(0.11, 0.19, 1.1), wear.vest)
	m.Loft(section(0.11, 0.19, 1.1), section(0.11, 0.19, 1.16), white)
	m.Loft(section(0.11, 0.19, 1.16), section(0.125, 0.216, 1.46), wear.vest)
	limb(v(0, 0, 1.46), v(0, 0, 1.65), 0.075, 0.1, skin)
	m.Box(at(0.095, -0.06, 1.585), at(0.11, 0.06, 1.615), black) // safety glasses, which show the way they face
	limb(v(0.02, 0, 1.65), v(0.02, 0, 1.67), 0.15, 0.14, wear.hat)
	limb(v(0, 0, 1.67), v(0, 0, 1.77), 0.115, 0.06, wear.hat)
}

// buildPeople leaves out the operator if the picture is taken through their eyes.
func buildPeople(m *solid.Mesh, people []staff.Figure, eye Vec, time float64) {
	for i := range people {
		who, wear := &people[i], working[i%2]
		m.Pose = solid.Upright(who.At, who.Yaw)
		own, hand := r3.Norm(r3.Sub(who.Eye(), eye)) < 0.8, holding
		if own {
			hand = v(0.5, -0.5, holding.Z) // out of the line of sight
		}
		if who.Line != (Vec{}) {
			m.Trace(hand, m.Pose.Local(who.Line), 0.015, 1.2, map[bool]color.NRGBA{true: black, false: white}[who.Role.Operates()])
		}
		if who.Role == staff.Cab || own {
			continue
		}
		switch who.Role {
		case staff.Signaller:
			wear = signalling
		case staff.Radio:
			wear = operating
			m.Block(r3.Sub(holding, v(0, 0, 0.1)), v(0.16, 0.28, 0.14), yellow)
		case staff.Pendant:
			wear = operating
			m.Block(r3.Sub(holding, v(0, 0, 0.25)), v(0.08, 0.08, 0.4), yellow)
		}
		buildFigure(m, who, 1, wear, time)
		m.Shadow(v(-0.12, -0.18, 0), v(0.12, 0.18, staff.Height), 0.25)
	}
}

// A Portrait is a close view of the signaller, which makes up for a screen being coarser than the eye.
type Portrait struct {
	mesh     solid.Mesh
	renderer solid.Renderer
}

// Render draws someone from the side on which the eye is, with the paths of their hands.
func (p *Portrait) Render(to *solid.Triangles, who *staff.Figure, eye Vec, time float64, area image.Rectangle) {
	m := &p.mesh
	m.Reset()
	m.Pose = solid.Upright(Vec{}, who.Yaw)
	buildFigure(m, who, 1, signalling, time)
	const pieces = 20
	for _, side := range bothSides {
		for i := 0.0; i < pieces && who.Gesture >= staff.Raise; i++ {
			from, used := armOf(who.Gesture, side, 2*math.Pi*i/pieces)
			if next, _ := armOf(who.Gesture, side, 2*math.Pi*(i+1)/pieces); used {
				m.Trace(from.joints(side)[3], next.joints(side)[3], 0.012, 1.5, aid)
			}
		}
	}
	const distance = 5
	const fromAbove = -0.4 // so that a circling hand does not show edge on
	camera := solid.Camera{Yaw: staff.Bearing(eye, who.At), Pitch: fromAbove, Field: 0.4}
	camera.Eye = r3.Sub(v(0, 0, 1.35), r3.Scale(distance, camera.Forward()))
	to.Reset()
	p.renderer.Lens, p.renderer.Haze = camera.Lens(area), solid.Haze{Colour: haze, Depth: 1e3}
	p.renderer.Ordered(to, m)
}
