package sim

import (
	"math"

	"cranetwin/model"
)

// box is a cuboid in the world.
type box struct {
	centre vec
	axes   frame
	half   vec
}

// plane bounds the hall: the free side is where dot(normal, p) > offset.
type plane struct {
	normal vec
	offset float64
	thing  Thing
}

func standingBox(at, size model.Vec, yaw float64) box {
	b := box{centre: along(vec(at), size.Z/2, up), half: scale(0.5, vec(size))}
	b.axes.set(yawed(yaw))
	return b
}

func (p *plant) placeObstacles() {
	p.planes = []plane{{normal: up, thing: Thing{Kind: Floor}}}
	if w := p.hall.Walls; w != nil {
		p.planes = append(p.planes,
			plane{vec{X: 1}, w.X[0], Thing{Wall, 0}}, plane{vec{X: -1}, -w.X[1], Thing{Wall, 1}},
			plane{vec{Y: 1}, w.Y[0], Thing{Wall, 2}}, plane{vec{Y: -1}, -w.Y[1], Thing{Wall, 3}})
	}
	for _, o := range p.hall.Obstacles {
		b := standingBox(o.At, o.Size, o.Yaw)
		p.obstacles, p.outlines = append(p.obstacles, b), append(p.outlines, b.outline())
	}
}

// outline is an axis-aligned box around a shape.
type outline struct{ centre, half vec }

func (b *box) outline() outline {
	return outline{b.centre, along(along(scale(b.half.X, abs(b.axes[0])), b.half.Y, abs(b.axes[1])), b.half.Z, abs(b.axes[2]))}
}

// gap is at most the distance between the shapes inside two outlines.
func (o *outline) gap(p *outline) float64 {
	d := sub(abs(sub(o.centre, p.centre)), add(o.half, p.half))
	return atLeast(atLeast(d.X, d.Y), d.Z)
}

func (o *outline) gapToPlane(p *plane) float64 {
	return dot(p.normal, o.centre) - dot(abs(p.normal), o.half) - p.offset
}

// reach returns half the box's width along a direction.
func (b *box) reach(direction vec) float64 { return dot(abs(b.axes.toBody(direction)), b.half) }

// touch is a point where two shapes meet or are about to. The normal points towards the first shape.
type touch struct {
	point, normal vec
	gap           float64 // negative where they overlap
}

// manifold holds the points between one pair of shapes.
type manifold struct {
	n      int
	points [8]touch
}

func (m *manifold) keep(t touch, margin float64) {
	if t.gap < margin && m.n < len(m.points) {
		m.points[m.n] = t
		m.n++
	}
}

func (m *manifold) boxOnPlane(b *box, p *plane, margin float64) {
	for i := range 8 {
		sign := vec{X: float64(i&1*2 - 1), Y: float64(i&2 - 1), Z: float64(i&4/2 - 1)}
		corner := add(b.centre, b.axes.toWorld(times(sign, b.half)))
		m.keep(touch{corner, p.normal, dot(p.normal, corner) - p.offset}, margin)
	}
}

// ballOnBox returns the point of a box nearest to a ball.
func ballOnBox(centre vec, radius float64, b *box) touch {
	at := b.axes.toBody(sub(centre, b.centre))
	out := vec{X: beyond(at.X, b.half.X), Y: beyond(at.Y, b.half.Y), Z: beyond(at.Z, b.half.Z)}
	distance := norm(out)
	var normal vec
	if distance > 0 {
		normal = b.axes.toWorld(scale(1/distance, out))
	} else { // inside: leave by the nearest face
		distance = math.Inf(-1)
		for i, offset := range components(at) {
			if depth := math.Abs(offset) - components(b.half)[i]; depth > distance {
				distance, normal = depth, scale(math.Copysign(1, offset), b.axes[i])
			}
		}
	}
	return touch{along(centre, -distance, normal), normal, distance - radius}
}

// boxOnBox finds the axis of greatest separation among the 15 that can part two boxes, and the points that meet along it.
func (m *manifold) boxOnBox(a, b *box, margin float64) {
	const faceBias = 1e-4 // m: near-ties keep to the same face, so that resting points stay put
	between := sub(a.centre, b.centre)
	gap, normal, first, second := math.Inf(-1), vec{}, -1, -1
	try := func(axis vec, i, j int, bias float64) {
		distance := dot(axis, between)
		if g := math.Abs(distance) - a.reach(axis) - b.reach(axis); g > gap+bias {
			gap, normal, first, second = g, scale(math.Copysign(1, distance), axis), i, j
		}
	}
	for j := range 3 {
		try(b.axes[j], -1, j, 0)
	}
	for i := range 3 {
		try(a.axes[i], i, -1, faceBias)
	}
	for k := 0; k < 9 && gap < margin; k++ {
		if axis := cross(a.axes[k/3], b.axes[k%3]); dot(axis, axis) > 1e-6 {
			try(unit(axis), k/3, k%3, 5*faceBias)
		}
	}
	switch {
	case gap >= margin:
	case first < 0:
		m.clipToFace(a, b, second, normal, normal, margin)
	case second < 0:
		m.clipToFace(b, a, first, scale(-1, normal), normal, margin)
	default:
		m.keep(touch{crossing(a, first, b, second, normal), normal, gap}, margin)
	}
}

// clipToFace cuts the nearest face of one box to the sides of the base's face that looks outward.
func (m *manifold) clipToFace(other, base *box, face int, outward, normal vec, margin float64) {
	facing, half := components(other.axes.toBody(outward)), components(other.half)
	k := 0
	for i := range facing {
		if math.Abs(facing[i]) > math.Abs(facing[k]) {
			k = i
		}
	}
	centre := along(other.centre, -math.Copysign(half[k], facing[k]), other.axes[k])
	u, v := scale(half[(k+1)%3], other.axes[(k+1)%3]), scale(half[(k+2)%3], other.axes[(k+2)%3])
	polygon, n := [12]vec{add(add(centre, u), v), add(sub(centre, u), v), sub(sub(centre, u), v), sub(add(centre, u), v)}, 4

	for side := range 4 {
		i := (face + 1 + side/2) % 3
		axis := scale(float64(side%2*2-1), base.axes[i])
		limit := dot(axis, base.centre) + components(base.half)[i] + 1e-6 // flush sides keep their corners
		var cut [12]vec
		kept := 0
		for j := 0; j < n && kept < len(cut)-1; j++ {
			p, q := polygon[j], polygon[(j+1)%n]
			dp, dq := dot(axis, p)-limit, dot(axis, q)-limit
			if dp <= 0 {
				cut[kept], kept = p, kept+1
			}
			if dp*dq < 0 {
				cut[kept], kept = along(p, dp/(dp-dq), sub(q, p)), kept+1
			}
		}
		polygon, n = cut, kept
	}
	surface := dot(outward, base.centre) + components(base.half)[face]
	for _, p := range polygon[:n] {
		m.keep(touch{p, normal, dot(outward, p) - surface}, margin)
	}
}

// crossing returns the point on a's edge along axis i that is nearest to b's edge along axis j.
func crossing(a *box, i int, b *box, j int, normal vec) vec {
	edge := func(of *box, axis int, towards vec) vec {
		middle := of.centre
		for k, half := range components(of.half) {
			if k != axis {
				middle = along(middle, math.Copysign(half, dot(of.axes[k], towards)), of.axes[k])
			}
		}
		return middle
	}
	p := edge(a, i, scale(-1, normal))
	between, cosine := sub(edge(b, j, normal), p), dot(a.axes[i], b.axes[j])
	half := components(a.half)[i]
	return along(p, clamp((dot(a.axes[i], between)-cosine*dot(b.axes[j], between))/(1-cosine*cosine), -half, half), a.axes[i])
}
