package training

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
)

const (
	lookAhead   = 3    // s of a load's travel that count as its path
	pinchReach  = 1    // m from a load
	pinchBehind = 0.5  // m to something solid
	cableGive   = 0.5  // m by which a caught cable stretches an arm
	harmless    = 0.05 // m/s: a slower touch is no blow
	escortRoom  = 1.5  // m that an operator who walks by themselves keeps from the load
)

// body is the operator's.
type body struct {
	walker
	escorted bool   // the trainee has not walked, so the body looks after itself and cannot lose points
	offset   r3.Vec // from under the trolley, of where an escorted body likes to be
	goal     r3.Vec
	warning  Rule

	inPath, pinched         bout
	inPathSince, pinchSince float64
}

func (w *crewWatch) placeBody(c *crew, m *moment) {
	b, crane := &w.body, m.Crane()
	*b = body{escorted: c.Operator.At == nil, inPathSince: notYet, pinchSince: notYet}
	b.Role, b.offset = c.station, r3.Vec{X: -min(max(5, 0.75*crane.Hoist.Lift), 7), Y: math.Copysign(2.5, crane.Bridge.Span/2-m.trolley().Y)}
	if b.Role == staff.Pendant {
		b.offset = r3.Scale(min(0.7*c.Operator.Cable/r3.Norm(b.offset), 1), b.offset)
	}
	if b.escorted {
		b.At = w.escortPlace(m)
	} else {
		b.At = r3.Vec(*c.Operator.At)
	}
	b.goal = b.At
	b.hold(c, m)
}

// clearOfLoad returns how far a place is from the slung load, or else from the hook, seen from above.
func (w *crewWatch) clearOfLoad(p r3.Vec, m *moment) float64 {
	if m.slung {
		return w.loads(m)[m.index].Gap(p)
	}
	return staff.Apart(p, m.Hook())
}

// escortPlace returns a free place behind the hook and to one side, if possible with a view of the load.
func (w *crewWatch) escortPlace(m *moment) r3.Vec {
	p, within := r3.Add(m.trolley(), w.body.offset), 3*staff.Radius
	p.X = min(max(p.X, w.Bounds.X[0]+within), w.Bounds.X[1]-within)
	p.Y = min(max(p.Y, w.Bounds.Y[0]+within), w.Bounds.Y[1]-within)
	safe := func(at r3.Vec) bool { return w.clearOfLoad(at, m) > escortRoom+0.5 }
	watching := func(at r3.Vec) bool {
		at.Z = staff.EyeHeight
		return safe(at) && w.Shows(at, r3.Vec(m.carried()))
	}
	if at := w.Free(p, watching); at != p || watching(p) && w.Room(p) >= staff.Radius {
		return at
	}
	return w.Free(p, safe)
}

// hold puts the operator in the cab or the pendant in their hand, and turns them to the work while they stand.
func (b *body) hold(c *crew, m *moment) {
	under := m.trolley()
	switch b.Role {
	case staff.Cab:
		b.At = r3.Sub(c.bridge.CabEye(under.X), r3.Vec{Z: staff.EyeHeight})
	case staff.Pendant:
		b.Line = r3.Vec{X: under.X - c.bridge.Gauge/2, Y: under.Y, Z: c.bridge.GirderTop - c.bridge.GirderDepth}
	}
	if b.Walked == 0 {
		b.Yaw = staff.Bearing(b.At, under)
	}
}

func (j *judge) moveBody(m *moment) {
	w, b := &j.floor, &j.floor.body
	x, y := m.Get(WalkSignals[0]), m.Get(WalkSignals[1])
	switch walked := b.Walked; {
	case b.Role == staff.Cab:
	case x != 0 || y != 0:
		b.escorted = false
		w.Step(&b.Figure, math.Atan2(y, x), min(math.Hypot(x, y), 1)*walkPace*crewTime)
		j.tether(m)
	case b.escorted:
		w.escort(m)
	default:
		if j.tether(m); b.Walked == walked {
			b.Walked = 0
		}
	}
	b.hold(&j.crew, m)
}

// escort keeps pace with the crane.
func (w *crewWatch) escort(m *moment) {
	b := &w.body
	if m.Ticks()%(3*sampleTicks) == 0 {
		if place := w.escortPlace(m); b.Walked > 0 || staff.Apart(place, b.At) > 1 || w.clearOfLoad(b.At, m) < escortRoom {
			b.goal = place
		}
	}
	crane := math.Hypot(m.Get(speeds[model.Bridge]), m.Get(speeds[model.Trolley]))
	b.walk(&w.Floor, b.goal, min(crane+staff.Apart(b.At, b.goal), max(walkPace, 1.5*crane))+0.1)
}

// tether lets a pendant's cable pull the operator along.
func (j *judge) tether(m *moment) {
	b, under := &j.floor.body, m.trolley()
	beyond := staff.Apart(b.At, under) - j.crew.Operator.Cable
	if b.Role != staff.Pendant || beyond <= 0 {
		return
	}
	if j.floor.Step(&b.Figure, staff.Bearing(b.At, under), min(beyond, staff.Radius/2)); beyond > cableGive {
		j.forbid(Deduction{Time: m.now, Rule: ruleTether})
	}
}

// endangers reports whether a load hangs over someone, or the hook or any load strikes them.
func (w *crewWatch) endangers(p r3.Vec, m *moment) bool {
	if hook := m.Hook(); hook.Z < staff.Height && staff.Apart(p, hook) < staff.Radius+0.1 && !m.slung {
		return true
	}
	for i := range w.loads(m) {
		// Someone who walks into a load is stopped at their radius, so any less is the load's doing.
		if gap := w.loads(m)[i].Gap(p); gap < staff.Radius-0.01 {
			load := m.Load(i)
			if pulled := m.slung && i == m.index && m.pull > pullingFrom; pulled || !load.Supported || r3.Norm(load.Velocity) > harmless {
				return true
			}
		}
	}
	return false
}

// inPath reports whether a hanging load is within a margin of a place, or is heading there.
func (w *crewWatch) inPath(p r3.Vec, margin float64, m *moment) bool {
	const looks = 12
	travel := r3.Vec{X: m.Get(speeds[model.Bridge]), Y: m.Get(speeds[model.Trolley])}
	for i := 0.0; m.hanging && i <= looks; i++ {
		if w.clearOfLoad(r3.Sub(p, r3.Scale(lookAhead*i/looks, travel)), m) < staff.Radius+margin {
			return true
		}
	}
	return false
}

func (w *crewWatch) pinches(p r3.Vec, m *moment) bool {
	if !m.slung || !m.hanging && m.pull <= pullingFrom {
		return false
	}
	load := &w.loads(m)[m.index]
	return load.Underside() < staff.Height && load.Gap(p) < staff.Radius+pinchReach && w.Traps(p, load, pinchBehind)
}

func (j *judge) watchBody(m *moment) {
	w, b := &j.floor, &j.floor.body
	if b.warning = ""; b.escorted || b.Role == staff.Cab {
		return
	}
	if w.endangers(b.At, m) {
		j.forbid(Deduction{Time: m.now, Rule: ruleUnderLoad})
		return
	}
	watch := func(name Rule, rule graded, spell *bout, since *float64, holds bool) {
		duration := 0.0
		if lasted(since, holds, m.now, 0) {
			duration, b.warning = m.now-*since, name
		}
		j.grade(spell, Deduction{Time: m.now, Rule: name}, rule, duration, 1, crewTime)
	}
	pinched := w.pinches(b.At, m)
	watch(ruleInPath, graded(j.rules.Crew.InPath), &b.inPath, &b.inPathSince, !pinched && w.inPath(b.At, j.rules.People.Margin, m))
	watch(rulePinch, graded(j.rules.Crew.Pinch), &b.pinched, &b.pinchSince, pinched)
}
