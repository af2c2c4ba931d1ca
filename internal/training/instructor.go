package training

import (
	"math"
	"slices"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

// The instructor's interventions. Each is noted in the record; none shows while the trainee works.

// note keeps only the last of a quick series, such as a slider makes.
func (a *Attempt) note(kind, subject string, value float64) {
	i := Intervention{round(a.Time(), 2), kind, subject, round(value, 2)}
	if n := len(a.interventions) - 1; n >= 0 && kind == changedLoad && a.interventions[n].Kind == kind && i.Time-a.interventions[n].Time < 2 {
		a.interventions = a.interventions[:n]
	}
	a.interventions = append(a.interventions, i)
}

// Rewind goes back by so many seconds, or to the start, undoing the deductions, steps and faults
// since. It also reopens an attempt that has ended. The levers stay where the trainee has them.
func (a *Attempt) Rewind(seconds float64) {
	was := a.run.State
	a.reload = reload{}
	tick := max(was.Ticks()-max(ticksIn(seconds), 1), 0)
	keep := min(int(tick/checkpointTicks), len(a.checkpoints)-1)
	from := a.checkpoints[keep]
	redo := slices.DeleteFunc(slices.Clone(a.log[from.logged:]), func(l logged) bool { return l.own })
	a.checkpoints, a.log, a.judge = a.checkpoints[:keep+1], a.log[:from.logged], from.judge.clone()
	a.follow(from.run.Clone())
	for a.run.State.Ticks() < tick && !a.Ended() {
		for ; len(redo) > 0 && redo[0].tick <= a.run.State.Ticks(); redo = redo[1:] {
			a.apply(redo[0].action)
		}
		_ = a.Tick() // these ticks have run once without error
	}
	for _, signal := range append(levers[:], hornButton, startButton) {
		a.Operate(scenarios.Action{Signal: signal, Value: was.Get(signal)})
	}
	a.note(rewound, "", was.Time().Seconds()-a.Time())
}

// SetLoad changes the mass of the slung load, or else of the load nearest the hook.
// A load on taut slings changes gradually, since a stretched rope would fling one that was lightened at once.
func (a *Attempt) SetLoad(kilograms float64) {
	if a.Ended() || a.reload.left > 0 && a.reload.to == kilograms {
		return
	}
	if m := momentOf(&a.run.State); m.slung && m.pull > 0 {
		a.reload = reload{from: m.load.Mass, to: kilograms, left: reloadTicks}
	} else {
		a.reload = reload{}
		a.apply(scenarios.Action{Kind: scenarios.LoadMass, Value: kilograms})
	}
	a.note(changedLoad, "", kilograms/1000)
}

// reloadTicks spans several bounces of any load on its rope.
const reloadTicks = 3000

// reload is a change of mass under way.
type reload struct {
	from, to float64
	left     int // ticks
}

// continueReload goes by equal ratios, starting and ending gently.
func (a *Attempt) continueReload() {
	if r := &a.reload; r.left > 0 {
		r.left--
		u := float64(r.left) / reloadTicks
		a.apply(scenarios.Action{Kind: scenarios.LoadMass, Value: r.to * math.Pow(r.from/r.to, u*u*(3-2*u))})
	}
}

// An armed fault waits for its time.
type armed struct {
	action scenarios.Action
	at     float64
}

// ArmFault starts a fault after a delay in seconds, so that the trainee cannot tell when it will come.
// A size of 0 is the fault's usual one.
func (a *Attempt) ArmFault(fault sim.Fault, size, delay float64) {
	a.disarm(fault)
	a.armed = append(a.armed, armed{scenarios.Action{Kind: scenarios.Inject, Fault: fault, Value: size}, a.Time() + delay})
	a.fireArmed()
}

// Armed returns the seconds until a fault starts, if it is waiting.
func (a *Attempt) Armed(fault sim.Fault) (seconds float64, ok bool) {
	for _, f := range a.armed {
		if f.action.Fault == fault {
			return f.at - a.Time(), true
		}
	}
	return 0, false
}

func (a *Attempt) disarm(fault sim.Fault) {
	a.armed = slices.DeleteFunc(a.armed, func(f armed) bool { return f.action.Fault == fault })
}

func (a *Attempt) fireArmed() {
	a.armed = slices.DeleteFunc(a.armed, func(f armed) bool {
		due := f.at <= a.Time() && !a.Ended()
		if due {
			a.apply(f.action)
			a.note(injected, f.action.Fault.Name(), 0)
		}
		return due
	})
}

// ClearFault ends a fault, or calls off one that is waiting.
func (a *Attempt) ClearFault(fault sim.Fault) {
	if a.disarm(fault); !a.Ended() && a.run.State.Injected(fault) {
		a.apply(scenarios.Action{Kind: scenarios.Clear, Fault: fault})
		a.note(cleared, fault.Name(), 0)
	}
}

// NoteSpeed records that the attempt now runs at this share of real time.
func (a *Attempt) NoteSpeed(speed float64) {
	if !a.Ended() {
		a.note(slowed, "", speed*perCent)
	}
}

// NotePause records that the clock was stopped: with the hall in full view, or behind a dialog.
func (a *Attempt) NotePause(inView bool) {
	switch {
	case a.Ended() || a.run.State.Ticks() == 0:
	case inView:
		a.note(frozen, "", 0)
	default:
		a.note(interrupted, "", 0)
	}
}

// The aids that the trainer gives in every exercise, and in no examination.
const (
	Coordinates = "coordinates"
	FreeCamera  = "free_camera"
)

// NoteAid records that an aid is in use. One that the exercise does not give makes the attempt assisted.
func (a *Attempt) NoteAid(name string) {
	if a.Ended() || slices.Contains(a.aids, name) {
		return
	}
	if a.aids = append(a.aids, name); name != Coordinates && name != FreeCamera && !slices.Contains(a.judge.Aids, name) {
		a.note(aided, name, 0)
	}
}

// noteLink records the first input from an outside device, such as a PLC or a real pendant.
func (a *Attempt) noteLink() {
	if !slices.ContainsFunc(a.interventions, func(i Intervention) bool { return i.Kind == linked }) {
		a.note(linked, "", 0)
	}
}
