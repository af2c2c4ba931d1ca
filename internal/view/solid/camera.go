package solid

import (
	"image"
	"math"

	"cranetwin/internal/base/r3"
)

// near is the least depth that is drawn.
const near = 0.05

// A Camera is a pinhole with a level horizon.
type Camera struct {
	Eye   Vec
	Yaw   float64 // of the line of sight: 0 along +x, a quarter turn along +y
	Pitch float64 // above the horizontal
	Field float64 // the vertical angle of view
}

// Forward returns the line of sight.
func (c Camera) Forward() Vec {
	return V(math.Cos(c.Yaw)*math.Cos(c.Pitch), math.Sin(c.Yaw)*math.Cos(c.Pitch), math.Sin(c.Pitch))
}

// Aim returns the yaw and pitch of a direction.
func Aim(direction Vec) (yaw, pitch float64) {
	return math.Atan2(direction.Y, direction.X), math.Atan2(direction.Z, math.Hypot(direction.X, direction.Y))
}

// A Lens is a camera set up for an area of the screen.
type Lens struct {
	pose    Pose // x to the right, y down, z into the picture
	focal   float64
	middle  [2]float64
	slope   [2]float64 // of the frustum's sides
	frustum [5]plane   // facing in: near, left, right, top, bottom
}

// Lens fits the camera's picture to an area, in pixels.
func (c Camera) Lens(area image.Rectangle) Lens {
	forward, right := c.Forward(), V(math.Sin(c.Yaw), -math.Cos(c.Yaw), 0)
	w, h := float64(area.Dx())/2, float64(area.Dy())/2
	l := Lens{
		pose:   Pose{c.Eye, right, r3.Cross(forward, right), forward},
		focal:  h / math.Tan(c.Field/2),
		middle: [2]float64{float64(area.Min.X) + w, float64(area.Min.Y) + h},
	}
	const margin = 4 // pixels: the smoothed edges made by clipping stay out of sight
	w, h = (w+margin)/l.focal, (h+margin)/l.focal
	l.slope = [2]float64{w, h}
	for i, inward := range [5]Vec{V(0, 0, 1), V(1, 0, w), V(-1, 0, w), V(0, 1, h), V(0, -1, h)} {
		normal := r3.Unit(l.pose.Turn(inward))
		l.frustum[i] = plane{normal, r3.Dot(normal, c.Eye)}
	}
	l.frustum[0].offset += near
	return l
}

// Project returns a point's pixel and its depth. The pixel means nothing unless the depth is positive.
func (l *Lens) Project(p Vec) (x, y, depth float64) {
	v := l.pose.Local(p)
	scale := l.focal / v.Z
	return l.middle[0] + v.X*scale, l.middle[1] + v.Y*scale, v.Z
}

// sees reports whether any of a box may be in the picture.
func (l *Lens) sees(b *bounds) bool {
	for i := range l.frustum {
		if _, high := b.reach(&l.frustum[i]); high < 0 {
			return false
		}
	}
	return true
}

// clip appends to out the part of a convex polygon that lies on one side (1 or -1) of a plane.
func clip(out, polygon []Corner, p *plane, side float64) []Corner {
	if len(polygon) == 0 {
		return out
	}
	last := &polygon[len(polygon)-1]
	lastHeight := side * p.height(last.At)
	for i := range polygon {
		c := &polygon[i]
		height := side * p.height(c.At)
		if height > 0 && lastHeight < 0 || height < 0 && lastHeight > 0 {
			t := lastHeight / (lastHeight - height)
			out = append(out, Corner{Lerp(last.At, c.At, t), last.Light + t*(c.Light-last.Light)})
		}
		if height >= 0 {
			out = append(out, *c)
		}
		last, lastHeight = c, height
	}
	return out
}

// outside returns a bit for each plane of the frustum that a point, in the lens's axes, is beyond.
func (l *Lens) outside(v Vec) (bits uint) {
	w, h := l.slope[0]*v.Z, l.slope[1]*v.Z
	if v.Z < near {
		bits |= 1
	}
	if v.X < -w {
		bits |= 2
	}
	if v.X > w {
		bits |= 4
	}
	if v.Y < -h {
		bits |= 8
	}
	if v.Y > h {
		bits |= 16
	}
	return bits
}
