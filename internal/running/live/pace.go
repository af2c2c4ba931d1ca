package live

import (
	"context"
	"time"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	// lateAfter is one controller scan: a shorter delay is not seen from outside.
	lateAfter = 10 * time.Millisecond
	// maxCatchUp is the longest delay that is made up for. After a longer one, such as a suspend,
	// the crane carries on from where it stood, since racing would move it with nobody in control.
	maxCatchUp = 250 * time.Millisecond
	// idleWait is how often a loop that stands still looks whether it should go on.
	idleWait = 10 * time.Millisecond
)

// Run keeps simulated time in step with the wall clock until ctx ends.
// It returns the error that halted the run, if there is one.
func (l *Loop) Run(ctx context.Context) error {
	// Each due time follows from the one before, never from the time of waking, so delays do not add up.
	due := time.Now()
	for ctx.Err() == nil {
		if l.paused.Load() || l.lockstep.Load() {
			time.Sleep(idleWait)
			due = time.Now()
			continue
		}
		switch behind := time.Since(due); {
		case behind < 0:
			time.Sleep(-behind)
			continue
		case behind > maxCatchUp:
			l.skip(behind)
			due = time.Now()
		case behind > lateAfter:
			l.late.Add(1)
		}
		_ = l.Advance(1) // the hooks and snapshots carry the error
		due = due.Add(time.Duration(float64(sim.Tick) / l.Speed()))
	}
	// A client's long step under a heavy program could hold the lock for minutes.
	defer l.cutShort.Store(false)
	defer time.AfterFunc(maxCatchUp, func() { l.cutShort.Store(true) }).Stop()
	return l.Advance(0)
}

func (l *Loop) skip(lost time.Duration) {
	l.Do(func(*scenarios.Run) {
		l.skipped += lost
		for _, h := range l.hooks {
			call(h.Stalled, lost)
		}
	})
}
