package staff

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
)

// stepOver is the height of what a person simply steps over.
const stepOver = 0.25

// A Box is an upright cuboid.
type Box struct {
	Centre, Half r3.Vec
	sin, cos     float64
}

// NewBox returns a box that is turned by yaw about the vertical.
func NewBox(centre, size r3.Vec, yaw float64) Box {
	sin, cos := math.Sincos(yaw)
	return Box{centre, r3.Scale(0.5, size), sin, cos}
}

func (b *Box) local(p r3.Vec) r3.Vec {
	d := r3.Sub(p, b.Centre)
	return r3.Vec{X: d.X*b.cos + d.Y*b.sin, Y: d.Y*b.cos - d.X*b.sin, Z: d.Z}
}

// Place maps a point from the box's axes to the hall's.
func (b *Box) Place(p r3.Vec) r3.Vec {
	return r3.Add(b.Centre, r3.Vec{X: p.X*b.cos - p.Y*b.sin, Y: p.X*b.sin + p.Y*b.cos, Z: p.Z})
}

// Nearest returns the point of the box's outline, seen from above, that is nearest to a place.
func (b *Box) Nearest(p r3.Vec) r3.Vec {
	at := b.local(p)
	return b.Place(r3.Vec{X: min(max(at.X, -b.Half.X), b.Half.X), Y: min(max(at.Y, -b.Half.Y), b.Half.Y), Z: at.Z})
}

// Gap returns how far a place lies outside the box, seen from above. Inside, it is negative.
func (b *Box) Gap(p r3.Vec) float64 {
	at := b.local(p)
	x, y := math.Abs(at.X)-b.Half.X, math.Abs(at.Y)-b.Half.Y
	if x > 0 && y > 0 {
		return math.Sqrt(x*x + y*y)
	}
	return max(x, y)
}

// Underside returns the height of the box's base.
func (b *Box) Underside() float64 { return b.Centre.Z - b.Half.Z }

// InTheWay reports whether the box is at a height to stop someone who walks.
func (b *Box) InTheWay() bool { return b.Underside() < Height && b.Centre.Z+b.Half.Z > stepOver }

// Cuts reports whether the box lies on the segment between two points.
func (b *Box) Cuts(from, to r3.Vec) bool {
	p, q := b.local(from), b.local(to)
	enter, leave := 0.0, 1.0
	for _, slab := range [3][3]float64{{p.X, q.X, b.Half.X}, {p.Y, q.Y, b.Half.Y}, {p.Z, q.Z, b.Half.Z}} {
		start, run, half := slab[0], slab[1]-slab[0], slab[2]
		if run == 0 {
			if math.Abs(start) >= half {
				return false
			}
			continue
		}
		near, far := (-half-start)/run, (half-start)/run
		enter, leave = max(enter, min(near, far)), min(leave, max(near, far))
	}
	return enter < leave
}

// A Floor is what people walk on, and what stands on it.
type Floor struct {
	Bounds model.Walls
	Walled bool // the bounds are solid
	Solids []Box
}

// edge returns how far a place lies within the bounds.
func (f *Floor) edge(p r3.Vec) float64 {
	return min(p.X-f.Bounds.X[0], f.Bounds.X[1]-p.X, p.Y-f.Bounds.Y[0], f.Bounds.Y[1]-p.Y)
}

// Room returns the distance from a place to the nearest thing in the way.
func (f *Floor) Room(p r3.Vec) float64 {
	room := f.edge(p)
	for i := range f.Solids {
		if b := &f.Solids[i]; b.InTheWay() {
			room = min(room, b.Gap(p))
		}
	}
	return room
}

// Sees reports whether someone's head and chest are both in view from a point.
func (f *Floor) Sees(eye r3.Vec, other *Figure) bool {
	for i := range f.Solids {
		if b := &f.Solids[i]; b.Cuts(eye, other.Eye()) || b.Cuts(eye, r3.Add(other.At, r3.Vec{Z: 1.2})) {
			return false
		}
	}
	return true
}

// Shows reports whether a point, or the thing that it lies in, is in view from another.
func (f *Floor) Shows(eye, p r3.Vec) bool {
	for i := range f.Solids {
		if b := &f.Solids[i]; b.Cuts(eye, p) && !b.Cuts(p, p) && max(b.Half.X, b.Half.Y) > Radius { // one sees past a pole
			return false
		}
	}
	return true
}

// Traps reports whether someone at a place has something solid close behind them, as seen from a load,
// so that they could not give way to it. The load itself is not among the solids behind.
func (f *Floor) Traps(p r3.Vec, load *Box, within float64) bool {
	away := Bearing(load.Nearest(p), p)
	p.Z = 0.5
	for _, aside := range [3]float64{0, -math.Pi / 6, math.Pi / 6} {
		back := Toward(p, away+aside, Radius+within)
		if f.Walled && f.edge(back) < 0 {
			return true
		}
		for i := range f.Solids {
			if b := &f.Solids[i]; b.InTheWay() && *b != *load && b.Cuts(r3.Vec{X: p.X, Y: p.Y, Z: b.Centre.Z}, r3.Vec{X: back.X, Y: back.Y, Z: b.Centre.Z}) {
				return true
			}
		}
	}
	return false
}

// open reports whether a step leads somewhere with room, or at least with more than there was.
func (f *Floor) open(from, to r3.Vec, room float64) bool {
	after := f.Room(to)
	return after >= room || after > f.Room(from)
}

// Step moves a figure along a bearing, sliding along whatever is in the way.
func (f *Floor) Step(who *Figure, bearing, distance float64) {
	for _, aside := range [...]float64{0, 0.4, -0.4, 0.8, -0.8, 1.2, -1.2} {
		length := distance * math.Cos(aside)
		if to := Toward(who.At, bearing+aside, length); f.open(who.At, to, Radius) {
			who.At, who.Yaw, who.Walked = to, bearing, who.Walked+length
			return
		}
	}
	who.Walked = 0
}

// A Detour is the side on which someone is going round a thing: 1 for their left, -1 for their right, or 0.
type Detour int8

// Head returns the bearing on which to walk to a goal, keeping to one side of whatever is in the way.
func (f *Floor) Head(from, goal r3.Vec, side *Detour) float64 {
	const look, notch = 0.2, math.Pi / 12
	straight := Bearing(from, goal)
	open := func(bearing float64) bool {
		return f.open(from, Toward(from, bearing, min(look, Apart(from, goal))), Radius+0.1)
	}
	if open(straight) {
		*side = 0
		return straight
	}
	for i := 1.0; i <= 12; i++ {
		for _, s := range [2]Detour{1, -1} {
			if bearing := straight + float64(s)*i*notch; *side != -s && open(bearing) {
				*side = s
				return bearing
			}
		}
	}
	*side = -*side // a dead end
	return straight
}

// Free returns a place, or if it is taken, the nearest with some room that suits.
func (f *Floor) Free(p r3.Vec, suits func(r3.Vec) bool) r3.Vec {
	for distance := 0.0; distance < 15; distance += 0.5 {
		for i := range 16 {
			if at := Toward(p, float64(i)*math.Pi/8, distance); f.Room(at) >= Radius+0.1 && suits(at) {
				return at
			}
		}
	}
	return p
}
