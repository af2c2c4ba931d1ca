package training

import (
	"cmp"
	"context"
	"math"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/base/i18n"
	"cranetwin/internal/base/r3"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	glanceTicks = 10  // the operator looks this often
	pressTime   = 0.6 // s for a button, and again after letting go
	creep       = 0.2 // of full speed
	leastLever  = 0.06
	closeEnough = 0.01  // m
	atRest      = 1e-4  // m/s
	patience    = 10    // s that an exercise may run on after the last move
	swingGain   = 0.45  // 1/s: trolley speed for each metre that the load has swung out
	quietSwing  = 0.004 // rad
)

// An Operator works through a list of moves. It watches the crane as a person would, and
// touches nothing but the pendant, so a run that it completes a trainee can complete too.
type Operator struct {
	attempt *Attempt
	moves   []moveFile
	next    int
	began   float64 // the present move
	since   float64 // what the move waits for has held since then
	axes    [3]positioner
	pulsers [3]pulser
	drives  [2][3]profile // with an empty hook and with a load
	from    point         // where the crane was as the present move began
	last    point         // where the load or the hook was at the last glance
}

// HasDemonstration reports whether the exercise has moves for an Operator.
func (e *Exercise) HasDemonstration() bool { return len(e.showcase) > 0 }

// Demonstrator returns an operator for the exercise's demonstration. Use its Tick in place of the attempt's.
func (a *Attempt) Demonstrator() *Operator { return a.operator(a.judge.showcase) }

// Misdoer is Demonstrator for one of the exercise's wrong ways.
func (a *Attempt) Misdoer(way WrongWay) *Operator { return a.operator(way.moves) }

func (a *Attempt) operator(moves []moveFile) *Operator {
	m := momentOf(&a.run.State)
	return &Operator{attempt: a, moves: moves, from: m.crane(), since: notYet}
}

// Demonstrate runs the demonstration to its end, as fast as possible.
func (e *Exercise) Demonstrate(ctx context.Context) (*Attempt, error) {
	return e.perform(ctx, e.showcase)
}

// WhereStuck tells the author of a demonstration that did not finish how far it got. It is empty for any other outcome.
func (a *Attempt) WhereStuck(lang *i18n.Language) (lines []string) {
	j := &a.judge
	if j.outcome != TimedOut && j.outcome != Abandoned {
		return nil
	}
	g := a.Guidance()
	lines = append(lines, lang.T("train.stuck.step", g.Step, g.Say.In(lang)))
	if a.movesDone < len(j.showcase) {
		lines = append(lines, lang.T("train.stuck.move", a.movesDone+1, len(j.showcase)))
	}
	if m := momentOf(&a.run.State); j.steps[j.step].Sling != nil && !m.slung {
		lines = append(lines, lang.T("train.stuck.sling"))
	}
	return lines
}

func (e *Exercise) perform(ctx context.Context, moves []moveFile) (*Attempt, error) {
	a, err := e.Begin()
	if err != nil {
		return nil, err
	}
	for o := a.operator(moves); !a.Ended() && err == nil; {
		if err = o.Tick(); a.run.State.Ticks()%checkpointTicks == 0 {
			err = cmp.Or(err, ctx.Err())
		}
	}
	return a, err
}

// Tick works the pendant and advances the attempt. It abandons one that the moves do not complete.
func (o *Operator) Tick() error {
	if a := o.attempt; a.run.State.Ticks()%glanceTicks == 0 && !a.Ended() {
		m := momentOf(&a.run.State)
		m.velocity, o.last = point(r3.Scale(1/(glanceTicks*sim.Tick.Seconds()), r3.Sub(r3.Vec(m.carried()), r3.Vec(o.last)))), m.carried()
		if m.Ticks() == 0 {
			m.velocity = point{}
		}
		switch {
		case o.next == len(o.moves):
			if m.now-o.began > patience {
				a.Abandon()
			}
		case o.work(&o.moves[o.next], &m):
			for _, signal := range append(levers[:], hornButton) {
				o.set(signal, 0)
			}
			o.next, o.began, o.since, o.axes, o.pulsers = o.next+1, m.now, notYet, [3]positioner{}, [3]pulser{}
			o.from, a.movesDone = m.crane(), o.next
		}
	}
	return o.attempt.Tick()
}

func (o *Operator) set(signal sim.Signal, value float64) {
	o.attempt.Operate(scenarios.Action{Kind: scenarios.Set, Signal: signal, Value: value})
}

// work carries a move on, and reports whether it is done.
func (o *Operator) work(move *moveFile, m *moment) bool {
	if ours, done := o.workCrew(move, m); ours {
		return done
	}
	switch move.Do {
	case "horn":
		return o.press(hornButton, m)
	case "start":
		return o.press(startButton, m)
	case "hook":
		return o.press(hookButton, m)
	case "estop":
		if o.since == notYet {
			o.set(estopButton, 1-m.Get(estopButton))
		}
		return lasted(&o.since, true, m.now, 2*pressTime)
	case "take_up":
		return o.inch(cmp.Or(move.Speed, creep), m.hanging, m)
	case "land":
		return o.inch(-cmp.Or(move.Speed, creep), m.landed(), m)
	case "steady":
		return o.steady(m)
	}
	if move.Travel != nil || move.Hoist != nil {
		return o.position(move, m)
	}
	if h := move.Hold; h != nil {
		for axis, lever := range [3]float64{h.Hoist, h.Trolley, h.Bridge} {
			o.set(levers[axis], lever)
		}
		o.set(hornButton, formula.Truth(h.Horn))
	}
	return lasted(&o.since, move.Until == nil || move.Until.Holds(o.attempt.run), m.now, move.For)
}

func (o *Operator) press(button sim.Signal, m *moment) bool {
	o.set(button, formula.Truth(m.now-o.began < pressTime))
	return m.now-o.began >= 2*pressTime
}

// inch runs the hoist until a little after the load has left the ground, or the slings have gone slack.
func (o *Operator) inch(lever float64, there bool, m *moment) bool {
	o.set(levers[model.Hoist], lever)
	const further = 0.06 // m
	return lasted(&o.since, there, m.now, min(1, further/math.Abs(m.Get(speeds[model.Hoist]))))
}

func ramped(m *moment, axis model.Axis) bool { return m.Crane().Train(axis).Drive.Traits().FollowsRamp }

// steady moves the crane towards the load at a speed in proportion to how far it has swung out.
// Then x' = k L a, and the swing a is damped at the rate k/2. A drive with no ramp does it in pulses.
func (o *Operator) steady(m *moment) bool {
	done, quiet := true, true
	for _, axis := range []model.Axis{model.Trolley, model.Bridge} {
		offset := along(m.carried(), axis) - m.Get(positions[axis])
		if !ramped(m, axis) {
			done = o.pulse(m, axis, along(o.from, axis)) && done
			continue
		}
		o.set(levers[axis], round(min(max(swingGain*offset/m.Crane().RatedSpeed(axis), -1), 1), 2))
		quiet = quiet && math.Abs(offset) < quietSwing*(m.Crane().Hoist.DrumHeight()-m.carried().Z)
	}
	return lasted(&o.since, quiet, m.now, m.period()/2) && done
}

func (o *Operator) pulse(m *moment, axis model.Axis, target float64) (done bool) {
	drive, p := &o.drives[int(formula.Truth(m.slung))][axis], &o.pulsers[axis]
	if !drive.known {
		drive.learn(o.attempt.run, axis)
		return false
	}
	o.set(levers[axis], p.lever(m, axis, drive, target, o.attempt.judge.rules.Sway.Limit))
	return p.phase == arrived
}

// position runs the motions together where it can. Pulses are timed for one length of rope, so with them
// the hook is raised before the travel or lowered after it.
func (o *Operator) position(move *moveFile, m *moment) bool {
	oneMotion := m.Crane().Controller.OneMotion
	drive := func(axis model.Axis, target float64) bool {
		if axis != model.Hoist && !ramped(m, axis) {
			return o.pulse(m, axis, target)
		}
		o.set(levers[axis], o.axes[axis].lever(m, axis, target, cmp.Or(move.Speed, 1)))
		return o.axes[axis].phase == arrived
	}
	hoist := func() bool { return move.Hoist == nil || drive(model.Hoist, *move.Hoist) }
	travel := func() bool {
		if move.Travel == nil {
			return true
		}
		across := drive(model.Trolley, move.Travel.Y)
		return (across || !oneMotion) && drive(model.Bridge, move.Travel.X) && across
	}
	switch {
	case !oneMotion && ramped(m, model.Trolley) && ramped(m, model.Bridge):
		hoisted := hoist()
		return travel() && hoisted
	case move.Hoist != nil && *move.Hoist > o.from.Z:
		return hoist() && travel()
	}
	return travel() && hoist()
}
