package training

import (
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	earshot    = 25  // m from the trolley
	startle    = 0.5 // s from the horn to the first step
	stayClear  = 30  // s after the horn, or after the load was set down
	refugeSide = 4   // m
	strollPace = 0.9 // m/s
	dawdle     = 3   // s at each place of a route
	stopHeld   = 4   // s of standing still that satisfy someone who called a stop
	lineLength = 1.8 // m from the load's end to the slinger
	lineReach  = 4   // m from the load at which the slinger takes the line
)

// other is someone who is neither operator nor signaller.
type other struct {
	walker
	setOff    bool
	next      int // of the route; its length stands for the start
	restSince float64

	heardAt, waryUntil float64
	refuge             r3.Vec

	called     bool // has called a stop, now or earlier
	stillSince float64
}

func newOther(p *personFile, m *moment) other {
	o := other{restSince: notYet, waryUntil: notYet, stillSince: notYet}
	o.Role, o.At, o.Yaw = staff.Worker, r3.Vec(p.At), staff.Bearing(r3.Vec(p.At), m.trolley())
	if p.Role == "slinger" {
		o.Role = staff.Slinger
	}
	return o
}

// HasTagLine reports whether a load is slung that a slinger can turn.
func HasTagLine(s *sim.State) bool {
	i, slung := s.Slung()
	return slung && i < len(s.Hall().Loads) && s.Hall().Loads[i].TagLine > 0
}

// standing reports whether every motion is at rest, with its lever let go.
func (m *moment) standing() bool {
	const still = 0.005 // m/s
	for _, axis := range model.Axes() {
		if m.Get(levers[axis]) != 0 || math.Abs(m.Get(speeds[axis])) > still {
			return false
		}
	}
	return true
}

func (w *crewWatch) stopCalled() bool {
	return slices.ContainsFunc(w.others, func(o other) bool { return o.Gesture == staff.Danger })
}

func (j *judge) moveOther(o *other, p *personFile, run *scenarios.Run, m *moment) {
	w, margin := &j.floor, j.rules.People.Margin
	if !o.called && p.CallsStop != nil && p.CallsStop.Holds(run) {
		o.called, o.Gesture = true, staff.Danger
	}
	o.Line = r3.Vec{}
	switch {
	case o.Gesture == staff.Danger:
		if o.Walked, o.Yaw = 0, staff.Bearing(o.At, w.body.At); lasted(&o.stillSince, m.standing(), m.now, stopHeld) {
			o.Gesture = staff.None
		}
	case o.Role == staff.Slinger && w.tend(o, m):
		return
	case w.wary(o, p, m):
		if m.now-o.heardAt < startle || w.skirt(&o.walker, o.refuge, walkPace, margin, m) {
			o.Walked, o.Yaw = 0, staff.Bearing(o.At, m.trolley())
		}
	case len(p.Route) > 0:
		if o.setOff = o.setOff || p.When == nil || p.When.Holds(run); o.setOff {
			w.stroll(o, p, margin, m)
		}
	default:
		if o.Role == staff.Slinger || w.skirt(&o.walker, r3.Vec(p.At), strollPace, margin, m) {
			o.Walked = 0
		}
	}
	j.protect(&o.Figure, m)
}

// protect applies the rule about people to one who walks.
func (j *judge) protect(who *staff.Figure, m *moment) {
	margin := j.rules.People.Margin
	if m.hanging && j.floor.clearOfLoad(who.At, m) < staff.Radius+margin || j.floor.endangers(who.At, m) {
		j.forbid(Deduction{Time: m.now, Rule: rulePeople, Limit: margin})
	}
}

// wary reports whether someone is keeping out of the way because of the horn.
func (w *crewWatch) wary(o *other, p *personFile, m *moment) bool {
	under, wary := m.trolley(), m.now < o.waryUntil
	heard := m.Outputs().Horn && !p.Deaf && o.Role == staff.Worker && staff.Apart(o.At, under) < earshot
	if heard && (!wary || o.Walked == 0 && m.now-o.heardAt > dawdle) {
		o.heardAt, o.refuge = m.now, o.At
		if p.Refuge != nil {
			o.refuge = r3.Vec(*p.Refuge)
		} else {
			o.refuge = w.aside(o.At, under)
		}
	}
	if heard || wary && m.hanging {
		o.waryUntil = m.now + stayClear
	}
	return m.now < o.waryUntil
}

// aside returns a place out of the hook's lane: on one's own side of it, unless that is too narrow.
func (w *crewWatch) aside(from, under r3.Vec) r3.Vec {
	room := [2]float64{w.Bounds.Y[1] - under.Y, under.Y - w.Bounds.Y[0]}
	sense := math.Copysign(1, from.Y-under.Y)
	if room[side(sense)] < min(0.75*refugeSide, room[side(-sense)]) {
		sense = -sense
	}
	far := min(refugeSide, room[side(sense)]-4*staff.Radius)
	return w.Free(from, func(at r3.Vec) bool { return sense*(at.Y-under.Y) >= far })
}

// berth is how far from a load, beyond the margin, those who know their job keep.
const berth = staff.Radius + 0.6

// skirt takes a step to a goal, and reports whether it is reached. Nobody walks under a load of their own accord:
// they go round it.
func (w *crewWatch) skirt(who *walker, goal r3.Vec, pace, margin float64, m *moment) bool {
	before := *who
	arrived := who.walk(&w.Floor, goal, pace)
	if gap := w.clearOfLoad(who.At, m); gap >= margin+berth || gap >= w.clearOfLoad(before.At, m) {
		return arrived
	}
	if *who = before; w.clearOfLoad(goal, m) < margin+berth {
		who.Walked = 0
		return false
	}
	near := m.Hook()
	if m.slung {
		near = w.loads(m)[m.index].Nearest(who.At)
	}
	out := staff.Bearing(near, who.At)
	about := math.Copysign(0.45*math.Pi, math.Sin(staff.Bearing(r3.Vec(m.carried()), goal)-staff.Bearing(r3.Vec(m.carried()), who.At)))
	w.Step(&who.Figure, out+about, pace*crewTime)
	return false
}

func (w *crewWatch) stroll(o *other, p *personFile, margin float64, m *moment) {
	goal := p.At
	if o.next < len(p.Route) {
		goal = p.Route[o.next]
	}
	if lasted(&o.restSince, w.skirt(&o.walker, r3.Vec(goal), strollPace, margin, m), m.now, dawdle) {
		o.next = (o.next + 1) % (len(p.Route) + 1)
	}
}

// tend reports whether a slinger has the tag line, and keeps them at the end of it.
func (w *crewWatch) tend(o *other, m *moment) bool {
	if !HasTagLine(m.State) {
		return false
	}
	load := &w.loads(m)[m.index]
	if load.Underside() > sim.TagLineHeight || load.Gap(o.At) > lineReach {
		return false
	}
	end := r3.Vec{X: load.Half.X}
	if load.Half.Y > load.Half.X+0.2 {
		end = r3.Vec{Y: load.Half.Y}
	}
	if back := r3.Scale(-1, end); staff.Apart(load.Place(back), o.At) < staff.Apart(load.Place(end), o.At) {
		end = back
	}
	o.Line = load.Place(end)
	goal := staff.Toward(o.Line, staff.Bearing(load.Centre, o.Line), lineLength)
	if left := staff.Apart(o.At, goal); o.Walked > 0 || left > 0.4 {
		o.walk(&w.Floor, goal, min(2*left+0.1, 2*walkPace))
	}
	o.Yaw = staff.Bearing(o.At, o.Line)
	return true
}
