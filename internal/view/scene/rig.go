package scene

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/solid"
)

// A View is a place to watch from.
type View int

// The views.
const (
	Orbit View = iota // circles the crane
	Foot              // the operator's own eyes; without a body, it walks along with the hook
	Cab               // rides with the bridge
	Views             // how many there are
)

// String returns the view's name in the translations.
func (v View) String() string { return [Views]string{"orbit", "foot", "cab"}[v] }

const (
	eyeHeight = staff.EyeHeight
	walkSpeed = 2.5 // m/s
)

// A Vantage is a direction to look in, and how many times nearer to come than for a view of the whole crane.
type Vantage struct{ Heading, Pitch, Zoom float64 }

// A Rig moves the camera. The zero value is the default position of every view.
type Rig struct {
	// Start, if set, takes the place of the orbit's usual angles.
	Start *Vantage

	// What the user has changed, for each view.
	turned [Views]struct{ yaw, pitch, zoom float64 }
	raised float64 // of the orbit's centre
	walked Vec

	view     View
	placed   bool
	eye, aim Vec // these lag behind the crane, so that swing shows as the load moving and not the hall
	camera   solid.Camera
}

// Drag turns the present view by angles, as if the picture were pulled right and down.
func (r *Rig) Drag(right, down float64) {
	t := &r.turned[r.view]
	if r.view == Orbit {
		right, down = -right, -down
	}
	t.yaw, t.pitch = t.yaw+right, clamp(t.pitch+down, -1.4, 1.4)
}

// Zoom comes closer by notches of the wheel.
func (r *Rig) Zoom(notches float64) {
	t := &r.turned[r.view]
	low, high := -0.25, 1.2
	if r.view == Orbit {
		low, high = -1.2, 2.4
	}
	t.zoom = clamp(t.zoom+0.12*notches, low, high)
}

// Walk moves for some seconds ahead and to the left. In the orbit it rises and circles instead,
// and in the cab it turns the head.
func (r *Rig) Walk(ahead, left float64) {
	switch r.view {
	case Orbit:
		r.raised += 4 * ahead
		r.Drag(left, 0)
	case Foot:
		heading := solid.Upright(Vec{}, r.camera.Yaw)
		r.walked = r3.Add(r.walked, heading.Turn(v(walkSpeed*ahead, walkSpeed*left, 0)))
	default:
		r.Drag(left, ahead)
	}
}

// Camera returns the camera of the last Follow.
func (r *Rig) Camera() solid.Camera { return r.camera }

// Follow returns the camera of a view, some seconds after the last call, for a picture
// whose width over its height is aspect.
func (r *Rig) Follow(s *Scene, now *Moment, view View, aspect, elapsed float64) solid.Camera {
	s.Prepare(now.Crane, now.Hall)
	if view == Foot && now.Operator != nil && now.Operator.Role == staff.Cab {
		view = Cab
	}
	catchUp := 1 - math.Exp(-elapsed/0.6)
	if !r.placed || view != r.view {
		r.placed, r.view, catchUp = true, view, 1
	}
	under := v(now.Bridge, now.Trolley, now.Hook.Z) // where the hook hangs at rest
	if now.Slung >= 0 {
		under.Z = (now.Hook.Z + now.Loads[now.Slung].Pose.Origin.Z) / 2
	}
	t := &r.turned[view]
	if view == Orbit {
		r.orbit(s, under, aspect, catchUp)
		return r.camera
	}
	field := 1.15
	if view == Foot {
		if now.Operator != nil {
			r.eye = solid.Lerp(r.eye, now.Operator.Eye(), min(1, 8*catchUp))
		} else {
			r.eye = solid.Lerp(r.eye, r.stand(s, now), min(1, 2.5*catchUp))
		}
		under.Z = 0.42 * now.Hook.Z // keeps the floor below the load in the picture
	} else {
		r.eye, field = s.CabEye(now.Bridge), 1.25
		// Looking straight down, the picture would spin as the hook passed below.
		under.Z *= 0.7
		under.Y = max(under.Y, r.eye.Y+0.3*(r.eye.Z-under.Z))
	}
	if now.Signaller != nil { // between the two, and never so far round as to lose the signaller
		toSignaller := staff.Bearing(r.eye, now.Signaller.At)
		aside := clamp(math.Remainder(staff.Bearing(r.eye, under)-toSignaller, 2*math.Pi)/2, -0.4, 0.4)
		under = staff.Toward(v(r.eye.X, r.eye.Y, under.Z), toSignaller+aside, max(staff.Apart(r.eye, under), 3))
	}
	if view == Foot && now.Operator != nil { // close by, the head stays up
		under.Z = max(under.Z, r.eye.Z-0.15*staff.Apart(r.eye, under))
	}
	r.aim = solid.Lerp(r.aim, under, catchUp)
	yaw, pitch := solid.Aim(r3.Sub(r.aim, r.eye))
	if view == Foot { // a high hook matters more than the floor
		_, toHook := solid.Aim(r3.Sub(v(now.Bridge, now.Trolley, now.Hook.Z), r.eye))
		pitch = max(pitch, toHook-0.36*field)
	}
	r.camera = solid.Camera{Eye: r.eye, Yaw: yaw + t.yaw, Pitch: clamp(pitch+t.pitch, -1.55, 1.55), Field: field * math.Exp(-t.zoom)}
	return r.camera
}

func (r *Rig) orbit(s *Scene, hook Vec, aspect, catchUp float64) {
	const field = 0.9
	t, height := &r.turned[Orbit], s.deck+s.k
	fit := max(1.38*height, 1.85*s.span/aspect) / 2 / math.Tan(field/2)
	yaw, pitch, zoom := -min(0.2, 0.25*s.span/fit), -0.09, t.zoom // a little to one side, but between the columns
	if r.Start != nil {
		yaw, pitch, zoom = r.Start.Heading, r.Start.Pitch, zoom+math.Log(r.Start.Zoom)
	}
	// From afar the whole crane is framed; close by, the hook.
	follow := clamp(1.3-0.5*aspect, 0.35, 0.75) // a narrow picture must follow the trolley more closely
	centre := solid.Lerp(v(hook.X, s.span/2+follow*(hook.Y-s.span/2), 0.46*height), hook, clamp(zoom/0.8, 0, 1))
	r.raised = clamp(r.raised, -centre.Z, s.eave-centre.Z)
	centre.Z += r.raised
	r.aim = solid.Lerp(r.aim, centre, catchUp)
	r.camera = solid.Camera{Yaw: yaw + t.yaw, Pitch: clamp(pitch+t.pitch, -1.55, 1.55), Field: field}
	distance := fit * math.Exp(-zoom)
	if sink := r.camera.Forward().Z; sink > 0 { // slide along the floor rather than through it
		distance = min(distance, max(r.aim.Z-0.3, 0.2)/sink)
	}
	r.camera.Eye = r3.Sub(r.aim, r3.Scale(distance, r.camera.Forward()))
	r.camera.Eye.Z = max(r.camera.Eye.Z, 0.1)
}

// stand returns the operator's eyes: behind the hook and near the middle of the bay,
// within the walls and out of anything solid.
func (r *Rig) stand(s *Scene, now *Moment) Vec {
	const room = 0.6
	usual := v(now.Bridge-max(5, 0.75*s.crane.Hoist.Lift), 0.58*s.span, eyeHeight)
	p := r3.Add(usual, r.walked)
	within := func(p Vec) Vec {
		return v(clamp(p.X, s.Room.X[0]+room, s.Room.X[1]-room), clamp(p.Y, s.Room.Y[0]+room, s.Room.Y[1]-room), p.Z)
	}
	// Walking into a wall must not store up distance to be walked back.
	blocked := r3.Sub(p, within(p))
	r.walked.X -= clamp(blocked.X, min(0, r.walked.X), max(0, r.walked.X))
	r.walked.Y -= clamp(blocked.Y, min(0, r.walked.Y), max(0, r.walked.Y))
	p = within(p)
	avoid := func(pose solid.Pose, size Vec, base float64) {
		at := pose.Local(p)
		x, y := size.X/2+room-math.Abs(at.X), size.Y/2+room-math.Abs(at.Y)
		switch {
		case x <= 0 || y <= 0 || base > eyeHeight+0.3:
		case x < y:
			p = r3.Add(p, r3.Scale(math.Copysign(x, at.X), pose.X))
		default:
			p = r3.Add(p, r3.Scale(math.Copysign(y, at.Y), pose.Y))
		}
	}
	for i := range s.hall.Obstacles {
		if o := &s.hall.Obstacles[i]; math.Abs(o.At.X-p.X) < o.Size.X+o.Size.Y+room {
			avoid(solid.Upright(Vec(o.At), o.Yaw), Vec(o.Size), o.At.Z)
		}
	}
	for i := range now.Loads {
		l := &now.Loads[i]
		avoid(solid.Upright(l.Pose.Origin, l.Yaw()), l.Size, l.Pose.Origin.Z-l.Size.Z/2)
	}
	return within(p)
}
