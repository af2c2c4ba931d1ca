package training

import (
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
	"cranetwin/sim"
)

const (
	greeting     = 2.5 // s of the signals for start and end
	betweenMoves = 1.5 // s that the crane must stand before the next signal
	expectedLag  = 0.7 // s from a stop signal until the drive begins to stop
	slowZone     = 3   // s at rated speed, over which a move is signalled slowly
	nearEnough   = 0.3 // m; it grows with each correction, so that a coarse drive gets there too
	takeUp       = 0.1 // m that a load is raised and lowered slowly
)

// directions are those of the axes' forward motions.
var directions = [3]r3.Vec{model.Hoist: {Z: 1}, model.Trolley: {Y: 1}, model.Bridge: {X: 1}}

// signaller watches the crane, and asks for one motion at a time until each leg's target is reached.
type signaller struct {
	walker
	post    r3.Vec
	inSight bool

	step, leg int
	done      bool
	wanted    [3]float64 // where each motion should stand
	tolerance float64
	haltAt    float64 // the distance from the target at which a stop is still to be given, or 0
	axis      model.Axis
	sense     float64 // of the motion being asked for, or 0
	since     float64 // what the present gesture waits for has held since then
}

func (l *legFile) targets() [3]*float64 { return [3]*float64{l.Hoist, l.Trolley, l.Bridge} }

func (s *signaller) finished(step int) bool { return s.step == step && s.done }

func (s *signaller) landsLater(legs []legFile) bool {
	return slices.ContainsFunc(legs[s.leg+1:], func(l legFile) bool { return l.Land })
}

// face turns the signaller to the operator, but square to the crane, so that each signal names one motion.
func (s *signaller) face(operator r3.Vec, atOnce bool) {
	const quarter = math.Pi / 2
	bearing := staff.Bearing(s.At, operator)
	if off := math.Abs(math.Remainder(bearing-s.Yaw, 2*math.Pi)); atOnce || off > 0.6*quarter {
		s.Yaw = quarter * math.Round(bearing/quarter)
	}
}

func (s *signaller) show(g staff.Gesture) { s.Gesture, s.Slow, s.sense, s.since = g, false, 0, notYet }

// keepPost walks the signaller to their post. They choose another if the load comes near, or if a cab,
// which cannot walk, has lost sight of them.
func (w *crewWatch) keepPost(margin float64, m *moment) {
	s, cab, room := &w.signaller, w.body.Role == staff.Cab, margin+berth
	crowded := m.hanging && min(w.clearOfLoad(s.At, m), w.clearOfLoad(s.post, m)) < room
	if m.Ticks()%(5*sampleTicks) == 0 && (crowded || cab && !s.inSight && s.Walked == 0) {
		s.post = w.Free(s.post, func(at r3.Vec) bool {
			return !w.inPath(at, margin+1.2, m) && w.clearOfLoad(at, m) > room && (!cab || w.Sees(w.body.Eye(), &staff.Figure{At: at}))
		})
	}
	yaw := s.Yaw
	w.skirt(&s.walker, s.post, strollPace, margin, m)
	s.Yaw = yaw
	s.face(w.body.At, s.sense == 0)
	s.inSight = w.Sees(w.body.Eye(), &s.Figure)
}

func (j *judge) moveSignaller(m *moment) {
	w, s, legs := &j.floor, &j.floor.signaller, j.steps[j.step].Crew.Follow
	w.keepPost(j.rules.People.Margin, m)
	j.protect(&s.Figure, m)
	switch {
	case len(legs) == 0 || s.finished(j.step):
		s.show(staff.None)
	case s.step != j.step:
		s.step, s.leg, s.done = j.step, -1, false
		for _, axis := range model.Axes() {
			s.wanted[axis] = m.Get(positions[axis])
		}
		s.show(staff.Start)
	case s.Gesture == staff.End:
		s.done = lasted(&s.since, s.inSight && m.standing(), m.now, greeting)
	case !m.slung && s.landsLater(legs): // the route is the load's, and an empty hook gets no signals
		if s.Gesture != staff.Start {
			s.show(staff.Stop)
		}
	case s.sense != 0:
		j.guide(&legs[s.leg], m)
	case s.Gesture == staff.Start && lasted(&s.since, s.inSight && m.standing(), m.now, greeting),
		s.Gesture == staff.Stop && lasted(&s.since, s.inSight && m.standing() && !w.steadying(legs, m), m.now, betweenMoves):
		s.choose(legs, m)
	}
}

// steadying reports whether a load that is about to be landed should wait for the slinger to take out its swing.
func (w *crewWatch) steadying(legs []legFile, m *moment) bool {
	const height, swing = 0.6, 0.2 // m
	s := &w.signaller
	if !legs[max(s.leg, 0)].Land || !m.hanging || !HasTagLine(m.State) || w.drop(m) > height || w.loads(m)[m.index].Underside() > sim.TagLineHeight {
		return false
	}
	return m.swingAmplitude()*(m.Crane().Hoist.DrumHeight()-m.load.Position.Z) > swing
}

// left returns the signed distance that a motion still has to go.
func (j *judge) left(leg *legFile, axis model.Axis, m *moment) float64 {
	if !leg.Land || axis != model.Hoist {
		return j.floor.signaller.wanted[axis] - m.Get(positions[axis])
	}
	return -j.floor.drop(m)
}

// drop returns how far the slung load hangs above whatever is under its centre.
func (w *crewWatch) drop(m *moment) float64 {
	if !m.hanging {
		return 0
	}
	load, ground := &w.loads(m)[m.index], 0.0
	for i := range w.Solids {
		if b := &w.Solids[i]; b.Centre.Z < load.Underside() && b.Gap(load.Centre) < 0 {
			ground = max(ground, b.Centre.Z+b.Half.Z)
		}
	}
	return max(load.Underside()-ground, 0)
}

// choose asks for the next motion: one that is out of place, or else that of the next leg.
func (s *signaller) choose(legs []legFile, m *moment) {
	for {
		if s.leg >= 0 && s.correct(&legs[s.leg], m) {
			s.Ask(r3.Scale(s.sense, directions[s.axis]))
			s.Slow = true
			return
		}
		if s.leg++; s.leg == len(legs) {
			s.show(staff.End)
			return
		}
		leg := &legs[s.leg]
		s.tolerance, s.haltAt = nearEnough, 0
		if s.leg > 0 && legs[s.leg-1].Land {
			s.wanted[model.Hoist] = m.Get(positions[model.Hoist])
		}
		for axis, target := range leg.targets() {
			if target != nil {
				if s.wanted[axis] = *target; leg.Halt > 0 {
					s.haltAt = (1 - leg.Halt) * math.Abs(*target-m.Get(positions[axis]))
				}
			}
		}
		if leg.Land && leg.Halt > 0 {
			s.haltAt = (1 - leg.Halt) * (m.load.Position.Z - m.load.Size.Z/2)
		}
		if leg.Post != nil {
			s.post = r3.Vec(*leg.Post)
		}
	}
}

// correct picks the motion that a leg still needs, and reports whether there is one.
// Motions that have strayed from earlier legs come first, and are given more room.
func (s *signaller) correct(leg *legFile, m *moment) bool {
	for _, own := range [2]bool{false, true} {
		for _, axis := range model.Axes() {
			landing, off, room := leg.Land && axis == model.Hoist, s.wanted[axis]-m.Get(positions[axis]), s.tolerance
			if !own {
				room = max(room, 2*nearEnough)
			}
			switch {
			case own != (landing || leg.targets()[axis] != nil):
			case landing && m.slung && (m.hanging || m.pull > pullingFrom):
				s.axis, s.sense = axis, -1
				return true
			case !landing && math.Abs(off) > room:
				s.axis, s.sense = axis, math.Copysign(1, off)
				return true
			}
		}
	}
	return false
}

// guide keeps a motion going, and gives the stop early enough for operator and brake.
func (j *judge) guide(leg *legFile, m *moment) {
	s := &j.floor.signaller
	left, speed := s.sense*j.left(leg, s.axis, m), max(s.sense*m.Get(speeds[s.axis]), 0)
	rated, landing := m.Crane().RatedSpeed(s.axis), leg.Land && s.axis == model.Hoist
	lead := speed * (expectedLag + j.crew.stopTime[s.axis]*speed/rated/2)
	switch {
	case j.floor.obedience.astray:
		s.show(staff.Stop)
	case left < s.haltAt:
		s.haltAt = 0
		s.show(staff.Stop)
	case landing && !m.hanging && m.pull == 0,
		landing && left > lead+takeUp && j.floor.steadying(j.steps[j.step].Crew.Follow, m):
		s.show(staff.Stop)
	case !landing && (left <= lead || s.sense*pastEnd(s.axis, m) > 0):
		s.tolerance *= 1.3
		s.show(staff.Stop)
	default:
		s.Ask(r3.Scale(s.sense, directions[s.axis]))
		low := s.axis == model.Hoist && m.slung && j.floor.drop(m) < takeUp/2
		s.Slow = low || left < rated*(slowZone+j.crew.stopTime[s.axis]/2) || landing && left < takeUp+rated*slowZone
	}
}

// pastEnd returns 1 or -1 if a motion stands on its forward or its reverse stop switch, and otherwise 0.
func pastEnd(axis model.Axis, m *moment) float64 {
	switch in := m.Inputs().Axis[axis]; {
	case !in.ForwardLimitOK:
		return 1
	case !in.ReverseLimitOK:
		return -1
	}
	return 0
}
