package training

import (
	"math"
	"slices"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
)

const reactionTime = 0.5 // s

// workCrew sees every move first. If the move is the crew's, it carries it on and reports whether it is done.
func (o *Operator) workCrew(move *moveFile, m *moment) (ours, done bool) {
	switch c := &move.Crew; {
	case c.Obey != "":
		return true, o.obey(c, m)
	case c.Walk != nil:
		return true, o.walkTo(c.Walk)
	case c.Slings > 0:
		o.set(SlingSignal, float64(c.Slings))
		return true, lasted(&o.since, true, m.now, 2*pressTime)
	case c.Turn != nil:
		const gain, square = 5, 0.02 // 1/rad; rad
		off := math.Remainder(*c.Turn-m.Get(loadYaw), math.Pi)
		done = lasted(&o.since, math.Abs(off) < square, m.now, 1)
		o.set(TurnSignal, formula.Truth(!done)*round(min(max(gain*off, -1), 1), 1))
		return true, done
	}
	return false, false
}

// walkTo heads for a place, or with nil stands still, and reports whether it has arrived.
func (o *Operator) walkTo(goal *point) bool {
	w := &o.attempt.judge.floor
	var heading r3.Vec
	arrived := goal == nil || staff.Apart(w.body.At, r3.Vec(*goal)) < 2*there
	if !arrived {
		heading = staff.Toward(heading, w.Head(w.body.At, r3.Vec(*goal), &w.body.detour), 1)
	}
	o.set(WalkSignals[0], round(heading.X, 1))
	o.set(WalkSignals[1], round(heading.Y, 1))
	return arrived
}

// obey knows nothing of the route: it reads the signaller's gesture and the way they face, as a trainee must.
func (o *Operator) obey(move *crewMove, m *moment) bool {
	w, seen := &o.attempt.judge.floor, o.attempt.PeopleAt(m.now-reactionTime)
	signaller := &seen[1]
	if !w.signaller.inSight && move.Obey == "last_seen" || signaller.Gesture == staff.Stop && move.Obey == "no_stops" {
		return false
	}
	since := w.obedience.blindSince
	if since != notYet && m.now-since > 3*patience || m.now-o.began > patience && w.signaller.leg < 0 && !m.slung { // no signal is coming
		return o.walkTo(nil)
	}
	if !w.signaller.inSight || w.body.Walked > 0 {
		o.walkTo(move.Walk)
	}
	asks := signaller.Asks()
	switch {
	case !w.signaller.inSight,
		move.Obey != "signaller_only" && slices.ContainsFunc(seen, func(f staff.Figure) bool { return f.Gesture == staff.Danger }):
		asks = r3.Vec{}
	case move.Obey == "mirrored" && (signaller.Gesture == staff.Left || signaller.Gesture == staff.Right):
		asks = r3.Scale(-slowLever, asks)
	case signaller.Slow:
		asks = r3.Scale(slowLever, asks)
	}
	for _, axis := range model.Axes() {
		o.set(levers[axis], round(r3.Dot(asks, directions[axis]), 1))
	}
	o.set(hornButton, formula.Truth(w.signaller.Gesture >= staff.Come && signaller.Gesture < staff.Come))
	if signaller.Gesture == staff.End {
		o.since = m.now
	}
	return o.since != notYet && signaller.Gesture != staff.End && o.walkTo(nil)
}
