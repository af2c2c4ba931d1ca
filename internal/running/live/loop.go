// Package live runs a scenario against the wall clock, or in lockstep with a test harness.
//
// One lock guards the run. A tick holds it, and so does everything that reads or changes the run
// from outside, for the microsecond that a copy takes. So nobody sees half a step, and a write is
// there for the next read. Nothing that waits, on a socket or a screen, may hold the lock.
package live

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
	"time"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

// Options holds hooks, all optional. They run under the loop's lock, so they may use the run and
// call Send, Replace and the setters, but not Do, Advance or Snapshot.
type Options struct {
	// Before and After surround each tick.
	Before, After func(*scenarios.Run)
	// Replaced sees a new run before its first tick.
	Replaced func(*scenarios.Run)
	// Failed is told why the run cannot go on. Time then stands still until the run is replaced.
	Failed func(error)
	// Stalled is told of wall-clock time that was given up instead of caught up with.
	Stalled func(time.Duration)
}

// Loop owns a run. Its methods are safe from any goroutine.
type Loop struct {
	cutShort atomic.Bool // Run is waiting to end

	paused, lockstep atomic.Bool
	speed            atomic.Uint64 // the bits of a float64
	late             atomic.Uint64

	queueMu sync.Mutex
	queue   []change
	queued  atomic.Bool // spares each tick the queue's lock

	mu      sync.Mutex
	run     *scenarios.Run
	hooks   []Options
	err     error
	skipped time.Duration
}

// change is a new run or, without one, an action.
type change struct {
	run    *scenarios.Run
	action scenarios.Action
}

// New returns a loop at normal speed. Time passes once Run is called.
func New(run *scenarios.Run) *Loop {
	l := &Loop{run: run}
	l.SetSpeed(1)
	return l
}

// Attach adds hooks, which run after those already there.
func (l *Loop) Attach(options Options) {
	l.Do(func(*scenarios.Run) { l.hooks = append(l.hooks, options) })
}

// Do calls f between two ticks, and returns when f has.
func (l *Loop) Do(f func(*scenarios.Run)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.settle()
	f(l.run)
}

// Send applies an action before the next tick or snapshot. It never waits.
func (l *Loop) Send(action scenarios.Action) { l.enqueue(change{action: action}) }

// Replace puts another run in place before the next tick or snapshot. It never waits.
func (l *Loop) Replace(run *scenarios.Run) { l.enqueue(change{run: run}) }

func (l *Loop) enqueue(c change) {
	l.queueMu.Lock()
	defer l.queueMu.Unlock()
	l.queue = append(l.queue, c)
	l.queued.Store(true)
}

// settle carries out the queue in order, including what the hooks add to it meanwhile.
func (l *Loop) settle() {
	for l.queued.Load() {
		l.queueMu.Lock()
		changes := l.queue
		l.queue = nil
		l.queued.Store(false)
		l.queueMu.Unlock()
		for _, c := range changes {
			if c.run == nil {
				l.run.Apply(c.action)
				continue
			}
			l.run, l.err = c.run, nil
			for _, h := range l.hooks {
				call(h.Replaced, l.run)
			}
		}
	}
}

// Advance runs so many ticks at once, paused or not, with nothing from outside in between.
func (l *Loop) Advance(ticks int) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	for range ticks {
		if l.cutShort.Load() {
			return context.Canceled
		}
		l.tick()
	}
	return l.err
}

func (l *Loop) tick() {
	l.settle()
	if l.err != nil {
		return
	}
	for _, h := range l.hooks {
		call(h.Before, l.run)
	}
	l.settle()
	l.err = l.run.Tick()
	for _, h := range l.hooks {
		if l.err != nil {
			call(h.Failed, l.err)
		} else {
			call(h.After, l.run)
		}
	}
}

func call[T any](hook func(T), with T) {
	if hook != nil {
		hook(with)
	}
}

// SetPaused stops or restarts the clock.
func (l *Loop) SetPaused(paused bool) { l.paused.Store(paused) }

// SetLockstep takes the loop off the wall clock: only Advance then moves it.
func (l *Loop) SetLockstep(lockstep bool) { l.lockstep.Store(lockstep) }

// SetSpeed sets the simulated seconds per real second, from 0.01 to 1000.
func (l *Loop) SetSpeed(speed float64) {
	if !math.IsNaN(speed) {
		l.speed.Store(math.Float64bits(min(max(speed, 0.01), 1000)))
	}
}

// Speed returns the simulated seconds per real second.
func (l *Loop) Speed() float64 { return math.Float64frombits(l.speed.Load()) }

// Late counts the ticks that ran more than 10 ms after they were due.
func (l *Loop) Late() uint64 { return l.late.Load() }

// Snapshot is one instant of a loop. It belongs to the caller.
type Snapshot struct {
	State            sim.State
	Paused, Lockstep bool
	// Late counts the ticks that ran more than 10 ms after they were due.
	Late uint64
	// Skipped is the wall-clock time given up after stalls and suspends.
	Skipped time.Duration
	// Err is why the run cannot go on, or nil.
	Err error
}

// Snapshot copies the present instant.
func (l *Loop) Snapshot() *Snapshot {
	s := &Snapshot{Paused: l.paused.Load(), Lockstep: l.lockstep.Load(), Late: l.Late()}
	l.Do(func(run *scenarios.Run) {
		s.State, s.Skipped, s.Err = run.State, l.skipped, l.err
	})
	return s
}
