package scene

import (
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
)

// A loadMesh is rebuilt only when its load has moved.
type loadMesh struct {
	of   Load
	mesh solid.Mesh
}

func (s *Scene) appendLoads(meshes []*solid.Mesh, now *Moment) []*solid.Mesh {
	if len(s.loads) != len(now.Loads) {
		s.loads = make([]loadMesh, len(now.Loads))
	}
	for i, load := range now.Loads {
		cached := &s.loads[i]
		if m := &cached.mesh; cached.of != load {
			cached.of = load
			m.Reset()
			m.Pose = load.Pose
			half := r3.Scale(0.5, load.Size)
			switch load.Kind {
			case "cane":
				buildCane(m, half, i)
			case "crate":
				buildCrate(m, half)
			default:
				buildWeight(m, half, load.Mass)
			}
			m.Shadow(r3.Scale(-1, half), half, 0.46)
		}
		meshes = append(meshes, &cached.mesh)
	}
	return meshes
}

// eachSide calls paint for the four upright faces of a box, with the face's middle, the direction
// in which it reads, and half its width.
func eachSide(half Vec, paint func(centre, right Vec, width float64)) {
	for _, side := range bothSides {
		paint(v(side*half.X, 0, 0), v(0, side, 0), half.Y)
		paint(v(0, side*half.Y, 0), v(-side, 0, 0), half.X)
	}
}

func on(centre, right Vec, across, z float64) Vec {
	return v(centre.X+across*right.X, centre.Y+across*right.Y, centre.Z+z)
}

func buildWeight(m *solid.Mesh, half Vec, mass float64) {
	m.Box(r3.Scale(-1, half), half, rgb(0x3f6fa3))
	text := tonnes(mass)
	eachSide(half, func(centre, right Vec, width float64) {
		letter(m, text, on(centre, right, 0, 0.12*half.Z), right, min(0.85*half.Z, 1.6*width/float64(len(text))), white)
		m.Decal(yellow, on(centre, right, -width, -half.Z), on(centre, right, width, -half.Z),
			on(centre, right, width, -0.7*half.Z), on(centre, right, -width, -0.7*half.Z))
	})
	lug := 0.08 * min(half.X, half.Y)
	for _, x := range bothSides {
		for _, y := range bothSides {
			m.Block(v(x*(half.X-lug), y*(half.Y-lug), half.Z), v(2*lug, 2*lug, lug), yellow)
		}
	}
}

func buildCrate(m *solid.Mesh, half Vec) {
	m.Box(r3.Scale(-1, half), half, timber)
	batten, dark := 0.16*min(half.X, half.Y, half.Z), toned(timber, 0.76)
	eachSide(half, func(centre, right Vec, width float64) {
		bar := func(x0, z0, x1, z1 float64) {
			m.Decal(dark, on(centre, right, x0, z0), on(centre, right, x1, z0), on(centre, right, x1, z1), on(centre, right, x0, z1))
		}
		for _, side := range bothSides {
			bar(-width, side*half.Z, width, side*(half.Z-batten))
			bar(side*width, -half.Z, side*(width-batten), half.Z)
			bar(-width, side*half.Z/3, width, side*half.Z/3+batten/8)
		}
		m.Decal(dark, on(centre, right, -width, -half.Z), on(centre, right, 1.5*batten-width, -half.Z),
			on(centre, right, width, half.Z), on(centre, right, width-1.5*batten, half.Z))
	})
	for i := -2.0; i <= 2; i++ {
		y := i * half.Y / 3
		m.Decal(dark, v(-half.X, y, half.Z), v(half.X, y, half.Z), v(half.X, y+batten/8, half.Z), v(-half.X, y+batten/8, half.Z))
	}
}

// chainShare is where a bundle's two chains are, as a share of its half length.
const chainShare = 0.58

// buildCane adds a chained bundle of stalks that lie along the box's longer side.
func buildCane(m *solid.Mesh, half Vec, seed int) {
	if p := m.Pose; half.Y > half.X {
		m.Pose, half = solid.Pose{Origin: p.Origin, X: p.Y, Y: r3.Scale(-1, p.X), Z: p.Z}, v(half.Y, half.X, half.Z)
		defer func() { m.Pose = p }()
	}
	const sides, perSide = 14, 5
	var from, to [sides]Vec
	length := 0.93 * half.X
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		squarish := func(x float64) float64 { return math.Copysign(math.Sqrt(math.Abs(x)), x) }
		from[i] = v(-length, half.Y*squarish(cos), half.Z*squarish(sin))
		to[i] = v(length, from[i].Y, from[i].Z)
	}
	m.Loft(from[:], to[:], rgb(0x635a2c))
	pick := func(i, j int) int { return int(scatter(i+97*seed, j) * float64(len(stalks))) }
	for i := range sides {
		at := func(along, across float64) Vec {
			p := solid.Lerp(from[i], from[(i+1)%sides], across)
			return v(along*length, p.Y, p.Z)
		}
		for j := range perSide {
			a, b, joint := (float64(j)+0.08)/perSide, (float64(j)+0.92)/perSide, 1.4*scatter(i, j+20)-0.7
			m.Decal(stalks[pick(i, j)], at(-1, a), at(joint-0.01, a), at(joint-0.01, b), at(-1, b))
			m.Decal(stalks[pick(i, j+40)], at(joint, a), at(1, a), at(1, b), at(joint, b))
		}
		for _, side := range bothSides {
			m.Decal(black, at(side*chainShare-0.018, 0), at(side*chainShare+0.018, 0), at(side*chainShare+0.018, 1), at(side*chainShare-0.018, 1))
		}
	}
	// The cut ends are packed like a honeycomb, as far as the outline allows.
	const rows = 9
	radius := math.Sqrt(half.Y*half.Z) / rows
	for n := range 4 * rows * rows {
		row, column := n/(2*rows)-rows, n%(2*rows)-rows
		y, z := (2*float64(column)+float64(row&1)+0.4*scatter(n, 1))*radius, (1.75*float64(row)+0.4*scatter(n, 2))*radius
		out := math.Pow((math.Abs(y)+0.5*radius)/half.Y, 4) + math.Pow((math.Abs(z)+0.5*radius)/half.Z, 4)
		if out > 0.85 {
			continue
		}
		for _, side := range bothSides {
			var cut [6]Vec
			for i := range cut {
				sin, cos := math.Sincos(math.Pi / 3 * (float64(i) + scatter(n, 3)))
				cut[i] = v(side*length, y+0.92*radius*cos, z+0.92*radius*sin)
			}
			m.Decal(toned(rgb(0xd9cd88), 0.62+0.45*scatter(n, seed)), cut[:]...)
		}
	}
	for i := range 2 * sides { // stalks that stick out
		side, p := bothSides[i%2], from[i/2]
		m.Line(v(side*(length+0.03), 0.93*p.Y, 0.93*p.Z), v(side*half.X*(0.98+0.07*scatter(i, seed)), p.Y, 0.97*p.Z), 0.6*radius, stalks[pick(i, 61)])
	}
}

// buildSlings adds the legs from the hook to the slung load, and that load's shadow on what stands below it.
func (s *Scene) buildSlings(m *solid.Mesh, now *Moment) {
	if now.Slung < 0 {
		return
	}
	load := &now.Loads[now.Slung]
	half := r3.Scale(0.5, load.Size)
	// The physics holds a load by its top corners. A bundle has none, so its slings are drawn to the chains.
	grip := v(0.94, 0.94, 1)
	if load.Kind == "cane" {
		if grip = v(chainShare, 0.72, 0.92); half.Y > half.X {
			grip = v(grip.Y, grip.X, grip.Z)
		}
	}
	for _, leg := range now.Slings {
		corner := load.Pose.Local(leg.End)
		end := load.Pose.Place(v(grip.X*corner.X, grip.Y*corner.Y, grip.Z*corner.Z))
		width := clamp(0.045*math.Cbrt(load.Mass/20e3), 0.015, 0.12)
		cable{width, rgb(0xe8622a), leg.Slack, end.Z, r3.Unit(v(corner.X, corner.Y, 0))}.hang(m, now.Hook, end)
	}
	m.Pose = load.Pose
	s.eachTop(now, func(top solid.Pose, size Vec) {
		reach := r3.Norm(load.Size) + math.Hypot(size.X, size.Y)/2 + 0.1*load.Pose.Origin.Z
		if d := r3.Sub(load.Pose.Origin, top.Origin); d.Z > 0 && math.Hypot(d.X, d.Y) < reach {
			m.ShadowOn(r3.Scale(-1, half), half, 0.42, top, size)
		}
	})
	m.Pose = solid.Upright(Vec{}, 0)
}

// eachTop calls visit with the middle and the size of every level top that a load could be set on.
func (s *Scene) eachTop(now *Moment, visit func(top solid.Pose, size Vec)) {
	for i := range s.hall.Obstacles {
		if o := &s.hall.Obstacles[i]; !slices.Contains([]string{"person", "pole"}, o.Kind) {
			visit(solid.Upright(v(o.At.X, o.At.Y, o.At.Z+o.Size.Z), o.Yaw), Vec(o.Size))
		}
	}
	for i := range now.Loads {
		if l := &now.Loads[i]; i != now.Slung && l.Pose.Z.Z > 0.999 {
			top, size := l.Pose, l.Size
			top.Origin = l.Pose.Place(v(0, 0, size.Z/2))
			if l.Kind == "cane" { // its shoulders are round
				size = v(0.8*size.X, 0.8*size.Y, size.Z)
			}
			visit(top, size)
		}
	}
}
