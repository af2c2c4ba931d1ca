package training

import (
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// A Replay runs an attempt again from its checkpoints and its log of actions.
type Replay struct {
	attempt *Attempt
	run     *scenarios.Run
	next    int // in the log
}

// Replay returns a replay, which is good until the attempt is ticked or rewound.
func (a *Attempt) Replay() *Replay { return &Replay{attempt: a} }

// At returns the crane as it was at a time. The state is good until the next call.
func (r *Replay) At(seconds float64) *sim.State {
	a := r.attempt
	tick := min(max(ticksIn(seconds), 0), a.run.State.Ticks())
	from := a.checkpoints[min(int(tick/checkpointTicks), len(a.checkpoints)-1)]
	if r.run == nil || r.run.State.Ticks() > tick || r.run.State.Ticks() < from.run.State.Ticks() {
		r.run, r.next = from.run.Clone(), from.logged
	}
	for r.run.State.Ticks() < tick {
		for ; r.next < len(a.log) && a.log[r.next].tick <= r.run.State.Ticks(); r.next++ {
			r.run.Apply(a.log[r.next].action)
		}
		if r.run.Tick() != nil {
			break // where the attempt itself stopped
		}
	}
	return &r.run.State
}
