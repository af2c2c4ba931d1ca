package solid

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"cranetwin/internal/base/r3"
)

// sunSlope is how far a shadow moves for each metre of height. The light is nearly overhead,
// so that the shadow of a load tells where it will land.
var sunSlope = V(0.07, 0.035, -1)

// outline returns the shadow of the box between a and b on the level z: its convex hull,
// anticlockwise, by Andrew's monotone chain.
func (m *Mesh) outline(a, b Vec, z float64, hull []Vec) []Vec {
	var points [8]Vec
	for i := range points {
		p := m.Pose.Place(V([2]float64{a.X, b.X}[i&1], [2]float64{a.Y, b.Y}[i>>1&1], [2]float64{a.Z, b.Z}[i>>2]))
		points[i] = r3.Add(p, r3.Scale(p.Z-z, sunSlope))
	}
	slices.SortFunc(points[:], func(p, q Vec) int { return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y)) })
	for range 2 {
		start := len(hull)
		for _, p := range points {
			for n := len(hull); n >= start+2 && r3.Cross(r3.Sub(hull[n-1], hull[n-2]), r3.Sub(p, hull[n-1])).Z <= 1e-9; n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(points[:])
	}
	return hull
}

// Shadow darkens the floor, by a share, under the box between two corners.
// The edge is softer the higher the box is. Where shadows overlap, the darkest counts.
func (m *Mesh) Shadow(a, b Vec, darkness float64) {
	var store [16]Vec
	hull := m.outline(a, b, 0, store[:0])
	n := len(hull)
	if n < 3 {
		return
	}
	blur := 0.16 + 0.025*positive(m.Pose.Place(Lerp(a, b, 0.5)).Z)
	add := func(corners ...Corner) {
		m.shadows = append(m.shadows, face{colour: [4]float32{1, 1, 1, 1}, corners: keep(&m.corners, corners...)})
	}
	beyond := func(i int) (first, second Corner) {
		p, q := hull[i%n], hull[(i+1)%n]
		out := r3.Scale(blur, r3.Unit(V(q.Y-p.Y, p.X-q.X, 0)))
		return Corner{At: r3.Add(p, out)}, Corner{At: r3.Add(q, out)}
	}
	var core [len(store)]Corner
	for i := range n {
		core[i] = Corner{hull[i], darkness}
		next := Corner{hull[(i+1)%n], darkness}
		p, q := beyond(i)
		r, _ := beyond(i + 1)
		add(core[i], p, q, next)
		add(next, q, r)
	}
	add(core[:n]...)
}

// ShadowOn casts the shadow of the box between two corners on a level rectangle above the floor,
// given by the pose of its middle and its size.
func (m *Mesh) ShadowOn(a, b Vec, darkness float64, top Pose, size Vec) {
	var store [16]Vec
	var kept, spare [MaxSides]Corner
	corners, other := kept[:0], spare[:0]
	for _, p := range m.outline(a, b, top.Origin.Z+0.004, store[:0]) {
		corners = append(corners, Corner{p, 1})
	}
	for i, inward := range [4]Vec{top.X, top.Y, r3.Scale(-1, top.X), r3.Scale(-1, top.Y)} {
		edge := plane{inward, r3.Dot(inward, top.Origin) - math.Abs([2]float64{size.X, size.Y}[i%2])/2}
		corners, other = clip(other[:0], corners, &edge, 1), corners
	}
	if len(corners) >= 3 {
		m.begin(top.Origin)
		m.add(color.NRGBA{A: uint8(255 * darkness)}, false, corners...)
	}
}
