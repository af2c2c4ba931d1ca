package solid

import (
	"image/color"
	"math"

	"cranetwin/internal/base/r3"
)

// A Vertex has the layout of Ebiten's, so that one converts to the other.
//
// A colour c at depth d, in a haze of colour h that is half thick at depth D, looks like
// (c D/d + h) / (D/d + 1). Both parts of that fraction are linear across the screen, so one
// division for each pixel gives haze and shading in true perspective.
type Vertex struct {
	DstX, DstY                         float32 // the pixel
	SrcX, SrcY                         float32 // the divisor of the colour, and nothing
	ColorR, ColorG, ColorB, ColorA     float32 // alpha is neither divided nor premultiplied
	Custom0, Custom1, Custom2, Custom3 float32 // the cover given by each edge, in turn, before clamping to 0..1
}

// Triangles are painted in the order of their indices.
type Triangles struct {
	Vertices []Vertex
	Indices  []uint32
}

// Reset empties the triangles and keeps their memory.
func (t *Triangles) Reset() { t.Vertices, t.Indices = t.Vertices[:0], t.Indices[:0] }

// Haze is what distance fades to.
type Haze struct {
	Colour color.NRGBA
	Depth  float64 // at which it is half thick
}

// A Renderer projects meshes through its lens. It allocates nothing once its stores have grown.
type Renderer struct {
	Lens Lens
	Haze Haze

	sorter  sorter
	ribbons Mesh
	clipped [2][]Corner
	points  []point
}

// Flat adds the faces of a mesh in the order they were made. That is right for the inside of a
// convex room, and for what is painted on it. Faces that are not smooth need no edge covers.
func (r *Renderer) Flat(out *Triangles, m *Mesh, smooth bool) {
	for i := range m.faces {
		if f := &m.faces[i]; f.height(r.Lens.pose.Origin) > 0 {
			r.project(out, fragment{f, f.corners}, smooth)
		}
	}
}

// Shadows adds the floor shadows of meshes, with their darkness as the red.
func (r *Renderer) Shadows(out *Triangles, meshes ...*Mesh) {
	haze := r.Haze
	defer func() { r.Haze = haze }()
	r.Haze.Colour = color.NRGBA{} // they fade with distance
	for _, m := range meshes {
		for i := range m.shadows {
			r.project(out, fragment{&m.shadows[i], m.shadows[i].corners}, false)
		}
	}
}

// Ordered adds the solids and lines of meshes from back to front.
func (r *Renderer) Ordered(out *Triangles, meshes ...*Mesh) {
	for _, f := range r.order(meshes) {
		r.project(out, f, true)
	}
}

func (r *Renderer) order(meshes []*Mesh) []fragment {
	r.sorter.reset(r.Lens.pose.Origin)
	r.ribbons.Reset()
	for _, m := range meshes {
		r.collect(m)
		for i := range m.lines {
			r.ribbon(&m.lines[i])
		}
	}
	r.collect(&r.ribbons)
	return r.sorter.sort()
}

// collect makes a piece of the faces that look toward the eye, for each body in view.
func (r *Renderer) collect(m *Mesh) {
	s := &r.sorter
	for i := range m.bodies {
		b := &m.bodies[i]
		if b.first == b.end || !r.Lens.sees(&b.bounds) {
			continue
		}
		first := len(s.fragments)
		for j := b.first; j < b.end; j++ {
			if f := &m.faces[j]; f.height(s.eye) > thickness {
				s.fragments = append(s.fragments, fragment{f, f.corners})
			}
		}
		if len(s.fragments) > first {
			s.pieces = append(s.pieces, piece{b.bounds, s.fragments[first:]})
		}
	}
}

// ribbon turns a line toward the eye, and shades it across as if it were round.
func (r *Renderer) ribbon(l *line) {
	eye := r.Lens.pose.Origin
	across := r3.Cross(r3.Sub(l.b, l.a), r3.Sub(eye, l.a))
	length := math.Sqrt(r3.Norm2(across))
	if length < 1e-9 {
		return
	}
	across = r3.Scale(math.Copysign(0.5/length, r3.Dot(across, key)), across)
	side := func(at Vec) Vec {
		return r3.Scale(max(l.width, l.minPixels*r.Lens.pose.Local(at).Z/r.Lens.focal), across)
	}
	a, b := side(l.a), side(l.b)
	const bright, dim = 1.12, 0.78
	r.ribbons.begin(r3.Sub(l.a, r3.Sub(eye, l.a)))
	r.ribbons.add(l.colour, false, Corner{r3.Add(l.a, a), bright}, Corner{r3.Add(l.b, b), bright},
		Corner{r3.Sub(l.b, b), dim}, Corner{r3.Sub(l.a, a), dim})
}
