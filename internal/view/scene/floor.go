package scene

import (
	"image/color"
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/view/solid"
)

func paint(m *solid.Mesh, x0, y0, x1, y1 float64, c color.NRGBA) {
	m.Patch(c, up, v(x0, y0, 0), v(x1, y0, 0), v(x1, y1, 0), v(x0, y1, 0))
}

// floorLight is brightest under the ridge and falls off toward the walls.
func (l *Layout) floorLight(x, y float64) solid.Corner {
	across := (y - l.middle()) / (l.middle() - l.Room.Y[0])
	ends := math.Exp(-min(x-l.Room.X[0], l.Room.X[1]-x) / 3)
	return solid.Corner{At: v(x, y, 0), Light: 1.04 - 0.24*across*across - 0.13*ends}
}

func (s *Scene) buildFloor(slabs, m *solid.Mesh) {
	x0, x1, y0, y1 := s.Room.X[0], s.Room.X[1], s.Room.Y[0], s.Room.Y[1]
	along, across := 2*s.bays, int(clamp(2*math.Round((y1-y0)/6), 2, 24))
	dx, dy := (x1-x0)/float64(along), (y1-y0)/float64(across)
	for i := range along {
		for j := range across {
			x, y := x0+float64(i)*dx, y0+float64(j)*dy
			slabs.Sheet(toned(concrete, 0.975+0.05*scatter(i, j)), up,
				s.floorLight(x, y), s.floorLight(x+dx, y), s.floorLight(x+dx, y+dy), s.floorLight(x, y+dy))
		}
	}
	joint := faded(black, 0.2)
	for i := 1; i < along; i++ {
		paint(m, x0+float64(i)*dx-0.015, y0, x0+float64(i)*dx+0.015, y1, joint)
	}
	for j := 1; j < across; j++ {
		paint(m, x0, y0+float64(j)*dy-0.012, x1, y0+float64(j)*dy+0.012, joint)
	}
	for _, t := range s.tracks() {
		t.build(m)
	}
	s.paintWalkways(m)
	s.paintSunlight(m)
}

// paintWalkways edges the crane's bay in yellow, and paints a path behind the columns if there is room.
func (s *Scene) paintWalkways(m *solid.Mesh) {
	x0, x1 := s.Room.X[0], s.Room.X[1]
	for i, side := range bothSides {
		rail := float64(i) * s.span
		paint(m, x0, rail-side*0.55*s.k, x1, rail-side*(0.55*s.k+0.12), toned(yellow, 0.9))
		if near, far := rail+side*1.3*s.k, rail+side*(1.3*s.k+1.3); side*(s.Room.Y[i]-far) > 0 {
			paint(m, x0, near, x1, far, toned(walkway, 0.92))
			for _, y := range []float64{near, far} {
				paint(m, x0, y-0.04, x1, y+0.04, toned(white, 0.85))
			}
		}
	}
}

// paintSunlight lays the patches that come through the windows on the side of low y.
func (s *Scene) paintSunlight(m *solid.Mesh) {
	const slant = 0.35
	near, depth := s.Room.Y[0]+0.3*(s.Room.Y[1]-s.Room.Y[0]), min(3.4, s.span/4)
	for i := range s.bays {
		for pane := range 3 {
			x := s.frame(float64(i) + 0.28 + 0.17*float64(pane))
			for row := range 2 {
				a, b := depth*float64(row)/2, depth*(float64(row)+0.92)/2
				w := 0.15 * s.bay
				if x+w+slant*b < s.Room.X[1] {
					m.Patch(faded(sunlight, 0.2), up,
						v(x+slant*a, near+a, 0), v(x+w+slant*a, near+a, 0), v(x+w+slant*b, near+b, 0), v(x+slant*b, near+b, 0))
				}
			}
		}
	}
}

// A track is a railway line through the hall, under one or more wagons.
type track struct {
	pose     solid.Pose
	from, to float64 // along the pose's x, where it meets the walls
	width    float64 // of the wagons
}

const railShare = 0.3 // of a wagon's width, from its middle to each rail

func (s *Scene) tracks() []track {
	const most = 12
	var tracks []track
	for _, o := range s.hall.Obstacles {
		at := Vec(o.At)
		if o.Kind != "wagon" || at.Z > 0 || len(tracks) == most ||
			slices.ContainsFunc(tracks, func(t track) bool { return math.Abs(t.pose.Local(at).Y) < t.width/2 }) {
			continue
		}
		pose, size := lengthwise(at, Vec(o.Size), o.Yaw)
		t := track{pose, math.Inf(-1), math.Inf(1), size.Y}
		for _, slab := range []struct {
			at, step float64
			walls    [2]float64
		}{{at.X, pose.X.X, s.Room.X}, {at.Y, pose.X.Y, s.Room.Y}} {
			a, b := (slab.walls[0]-slab.at)/slab.step, (slab.walls[1]-slab.at)/slab.step
			t.from, t.to = max(t.from, min(a, b)), min(t.to, max(a, b))
		}
		if t.from < t.to {
			tracks = append(tracks, t)
		}
	}
	return tracks
}

// lengthwise returns a box's pose and size with its longer side along x.
func lengthwise(at, size Vec, yaw float64) (solid.Pose, Vec) {
	if size.Y > size.X {
		return solid.Upright(at, yaw+math.Pi/2), v(size.Y, size.X, size.Z)
	}
	return solid.Upright(at, yaw), size
}

func (t *track) build(m *solid.Mesh) {
	m.Pose = t.pose
	half := railShare * t.width
	paint(m, t.from, -half-0.4, t.to, half+0.4, rgb(0x7f7a70))
	pitch := max(0.8, (t.to-t.from)/120)
	for x := t.from + pitch/2; x < t.to-0.2; x += pitch {
		paint(m, x, -half-0.28, x+0.22, half+0.28, rgb(0x625548))
	}
	for _, side := range bothSides {
		paint(m, t.from, side*half-0.07, t.to, side*half+0.07, rgb(0x3b342f))
		paint(m, t.from, side*half-0.025, t.to, side*half+0.025, rgb(0xc9cdd0))
	}
	m.Pose = solid.Upright(Vec{}, 0)
}

// end returns where the track meets a wall: 0 for the first, 1 for the second.
func (t *track) end(i int) Vec {
	return r3.Add(t.pose.Origin, r3.Scale([2]float64{t.from, t.to}[i], t.pose.X))
}
