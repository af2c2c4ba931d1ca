package scene

import (
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
)

// A cable is a rope or a sling, which sags if it is longer than the distance between its ends.
type cable struct {
	width  float64
	colour color.NRGBA
	slack  float64 // its length less that distance
	ground float64 // the height that it lies on
	aside  Vec     // which way an upright one bows
}

func (c cable) hang(m *solid.Mesh, a, b Vec) {
	chord := r3.Sub(b, a)
	distance := r3.Norm(chord)
	if c.slack < 0.002 {
		m.Trace(a, b, c.width, 0.7, c.colour)
		return
	}
	// A shallow parabola is 8 sag^2 / (3 distance) longer than its chord; a deep loop hangs half its slack.
	sag := math.Sqrt(3*distance*c.slack/8 + c.slack*c.slack/4)
	steep := math.Pow(math.Abs(chord.Z)/(distance+1e-9), 8)
	bow := r3.Add(v(0, 0, -sag*(1-steep)), r3.Scale(min(sag, 0.5)*steep, c.aside))
	const pieces = 8
	last := a
	for i := 1.0; i <= pieces; i++ {
		t := i / pieces
		next := r3.Add(solid.Lerp(a, b, t), r3.Scale(4*t*(1-t), bow))
		next.Z = max(next.Z, min(c.ground+c.width, max(a.Z, b.Z)))
		m.Trace(last, next, c.width, 0.7, c.colour)
		last = next
	}
}

// sheaveRadius makes sheaves twenty rope diameters across, as the standards ask.
func (s *Scene) sheaveRadius() float64 {
	return clamp(10*s.crane.Hoist.Rope.Diameter, 0.12*s.k, 0.4*s.k)
}

// buildReeving adds every fall, the sheaves at both ends and the hook block.
func (s *Scene) buildReeving(m *solid.Mesh, now *Moment) {
	h, k := &s.crane.Hoist, s.k
	top := v(now.Bridge, now.Trolley, h.DrumHeight())
	block := solid.Along(now.Hook, r3.Sub(top, now.Hook), v(1, 0, 0))
	if now.RopeParted {
		block = solid.Upright(now.Hook, 0)
	}
	radius, pitch := s.sheaveRadius(), max(0.11*k, 4*h.Rope.Diameter)
	sheaves := (h.Falls + 1) / 2
	pitch = min(pitch, 0.6*s.Gauge/float64(sheaves))
	axle := 0.42*k + radius
	place := func(i int) float64 { return (float64(i) - float64(sheaves-1)/2) * pitch }

	// The falls stand in two rows. The outer ones of the row under the drum go to it; the rest to the upper sheaves.
	drum, drumRadius, _ := s.drum()
	upper := s.deck - 0.1*k
	for fall := range h.Falls {
		i, row := fall/2, bothSides[fall%2]
		from := block.Place(v(place(i), row*radius, axle))
		to := v(top.X+1.5*place(i), top.Y+row*radius, upper)
		if fromEnd := min(2*(sheaves-1-i), 2*i+1); row < 0 && fromEnd < h.DrumEnds {
			x := (s.windings(now) + float64(fromEnd/2)*pitch) * bothSides[1-fromEnd%2]
			to = v(top.X+x, top.Y+drum.Y+drumRadius, drum.Z)
		}
		c := cable{width: 1.15 * h.Rope.Diameter, colour: rope, slack: now.RopeSlack, aside: v(place(i), 0.8*row, 0)}
		if now.RopeParted {
			from, c.slack = v(to.X, to.Y, to.Z-h.Headroom*(1+scatter(fall, 0))), 0.02
		}
		c.hang(m, from, to)
	}
	// Each sheave turns faster than the one before it, counted from the dead end of the rope.
	for i := range sheaves {
		turn := now.Hoist * float64(2*min(i, sheaves-1-i)+1) / radius
		m.Pose = solid.Upright(v(top.X, top.Y, 0), 0)
		if h.Falls > h.DrumEnds {
			sheave(m, v(1.5*place(i), 0, upper), 0.95*radius, 0.5*pitch, turn)
		}
		m.Pose = block
		sheave(m, v(place(i), 0, axle), 0.95*radius, 0.6*pitch, turn)
	}
	s.buildBlock(m, -place(0)+pitch/2, axle)
	m.Pose = solid.Upright(Vec{}, 0)
}

func sheave(m *solid.Mesh, centre Vec, radius, width, turn float64) {
	m.Round(solid.Round{
		From: v(centre.X-width/2, centre.Y, centre.Z), To: v(centre.X+width/2, centre.Y, centre.Z), Radius: radius, Sides: 10, Turn: turn,
	}, iron, steel)
}

// buildBlock adds the cheek plates, the crosshead and the hook, whose saddle is at the pose's origin.
func (s *Scene) buildBlock(m *solid.Mesh, half, axle float64) {
	k, r := s.k, 1.2*s.sheaveRadius()
	neck := 0.3 * k
	for _, side := range bothSides {
		cheek := func(x float64) []Vec {
			return []Vec{
				v(x, -0.45*r, neck), v(x, 0.45*r, neck), v(x, r, axle-0.35*r), v(x, r, axle+0.4*r),
				v(x, 0.45*r, axle+r), v(x, -0.45*r, axle+r), v(x, -r, axle+0.4*r), v(x, -r, axle-0.35*r),
			}
		}
		x := side * (half + 0.03*k)
		m.Loft(cheek(side*half), cheek(x), yellow)
		for _, z := range []float64{-0.33, 0.22} {
			m.Decal(black, v(x, -0.85*r, axle+(z-0.2)*r), v(x, 0.7*r, axle+(z+0.2)*r), v(x, 0.7*r, axle+(z+0.44)*r), v(x, -0.85*r, axle+(z+0.04)*r))
		}
	}
	m.Box(v(-half, -0.4*r, neck), v(half, 0.4*r, neck+0.1*k), iron)

	// The hook's centre line, with its thickness: down the shank, round the bowl and up to the tip.
	line := [...]struct{ y, z, thick float64 }{
		{0, 0.3, 0.045}, {0, 0.23, 0.045}, {-0.1, 0.15, 0.052}, {-0.125, 0.05, 0.06}, {-0.08, -0.035, 0.06},
		{0.01, -0.06, 0.058}, {0.1, -0.015, 0.045}, {0.135, 0.07, 0.032}, {0.125, 0.14, 0.012},
	}
	var last, next [4]Vec
	for i, p := range line {
		before, after := line[max(i-1, 0)], line[min(i+1, len(line)-1)]
		across := r3.Scale(p.thick*k, r3.Unit(v(0, before.z-after.z, after.y-before.y)))
		inner, outer := r3.Add(v(0, p.y*k, p.z*k), across), r3.Sub(v(0, p.y*k, p.z*k), across)
		x := v(0.04*k, 0, 0)
		next = [4]Vec{r3.Add(inner, x), r3.Add(outer, x), r3.Sub(outer, x), r3.Sub(inner, x)}
		if i > 0 {
			m.Loft(last[:], next[:], red)
		}
		last = next
	}
	m.Shadow(v(-half, -r, 0), v(half, r, axle+r), 0.42)
}
