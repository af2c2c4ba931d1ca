package scene

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/internal/view/solid"
	"cranetwin/model"
	"cranetwin/sim"
)

// A Moment is what can be seen of a simulated state.
type Moment struct {
	Crane *model.Crane
	Hall  *model.Hall
	Time  float64 // s

	Hoist, Trolley, Bridge float64 // positions
	Yaw                    float64 // of a bridge that skews, about the trolley
	Hook                   Vec
	RopeSlack              float64
	RopeParted             bool
	Powered, Running       bool

	Loads  []Load
	Slung  int // an index into Loads, or -1
	Slings []Sling

	Operator, Signaller *staff.Figure // in an exercise
}

// A Load is a box whose pose is at its centre.
type Load struct {
	Kind string
	Pose solid.Pose
	Size Vec
	Mass float64
}

// Yaw returns the load's turn about the vertical.
func (l *Load) Yaw() float64 { return math.Atan2(l.Pose.X.Y, l.Pose.X.X) }

// A Sling is one leg from the hook to the slung load.
type Sling struct {
	End   Vec
	Slack float64
}

var (
	hoistPosition, trolleyPosition, bridgePosition = sim.MustLookup("hoist.position"), sim.MustLookup("trolley.position"), sim.MustLookup("bridge.position")
	bridgeSkew                                     = sim.MustLookup("bridge.skew")
	ropeBroken                                     = sim.MustLookup("hoist.rope_broken")
)

// Observe fills the moment from a state.
func (now *Moment) Observe(state *sim.State) {
	in := state.Inputs()
	*now = Moment{
		Crane: state.Crane(), Hall: state.Hall(), Time: state.Time().Seconds(),
		Hoist: state.Get(hoistPosition), Trolley: state.Get(trolleyPosition), Bridge: state.Get(bridgePosition),
		Yaw:  -state.Get(bridgeSkew) / state.Crane().Bridge.Span,
		Hook: state.Hook(), RopeParted: state.Get(ropeBroken) != 0, Powered: in.Powered,
		Loads: now.Loads[:0], Slung: -1, Slings: now.Slings[:0],
	}
	for _, axis := range in.Axis {
		now.Running = now.Running || axis.BrakeOpen
	}
	drum := v(now.Bridge, now.Trolley, now.Crane.Hoist.DrumHeight())
	now.RopeSlack = drum.Z - now.Hoist - r3.Norm(r3.Sub(drum, now.Hook))
	for _, l := range state.Loads() {
		pose := solid.Pose{Origin: l.Position, X: l.Rotation.Rotate(v(1, 0, 0)), Y: l.Rotation.Rotate(v(0, 1, 0)), Z: l.Rotation.Rotate(up)}
		now.Loads = append(now.Loads, Load{l.Kind, pose, l.Size, l.Mass})
	}
	if i, ok := state.Slung(); ok {
		now.Slung = i
	}
	for _, leg := range state.Slings() {
		now.Slings = append(now.Slings, Sling{leg.Corner, leg.Length - r3.Norm(r3.Sub(leg.Corner, now.Hook))})
	}
}

// Meet picks out the people whom the cameras follow. Call it after Observe.
func (now *Moment) Meet(people []staff.Figure) {
	for i := range people {
		if who := &people[i]; who.Role.Operates() {
			now.Operator = who
		} else if who.Role == staff.Signaller {
			now.Signaller = who
		}
	}
}
