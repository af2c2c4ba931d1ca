package record

import (
	"bytes"
	"fmt"
	"slices"
	"sync"
	"time"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

// checkEvery is the ticks between checkpoints. With flushEvery it bounds what a killed process loses.
const checkEvery = 500

// Recorder notes everything that reaches a run through Apply. Its methods need the run to
// stand still: call them from the goroutine that ticks it, or under that goroutine's lock.
type Recorder struct {
	run     *scenarios.Run
	signals []sim.Signal
	before  checkpoint // from before the latest tick's actions
	checked int64      // the tick of the last checkpoint written
	file    *stream    // nil in memory

	mu      sync.Mutex
	pending []byte
}

// New records a run in memory. The run must come from its scenario's NewRun, and be untouched.
func New(run *scenarios.Run) *Recorder {
	r := &Recorder{signals: sim.Signals()}
	r.pending = fmt.Appendf(nil, "%s %d\n%s %s\n%s %s\n%s", magic, formatVersion,
		wordBuild, thisBuild(), wordStarted, time.Now().Format(time.RFC3339), wordSignals)
	for _, sig := range r.signals {
		r.pending = append(append(r.pending, ' '), sig.Name()...)
	}
	if !run.State.KeptAwake() {
		r.pending = append(r.pending, "\n"+wordSleeps...)
	}
	for line := range bytes.Lines(run.Scenario().Bundle()) {
		r.pending = fmt.Appendf(r.pending, "\n%s %s", wordQuote, bytes.TrimSuffix(line, []byte("\n")))
	}
	for _, d := range run.Scenario().Defaults() {
		r.pending = fmt.Appendf(r.pending, "\n%s %s %s", wordDefault, d.Key, d.Value)
	}
	r.pending = append(r.pending, "\n"+wordBegin+"\n"...)
	r.follow(run)
	return r
}

func (r *Recorder) follow(run *scenarios.Run) {
	r.run = run
	other := run.OnAction
	run.OnAction = func(a scenarios.Action) {
		if r.run == run {
			r.note(a)
		}
		if other != nil {
			other(a)
		}
	}
	r.check()
}

func (r *Recorder) write(appendLine func([]byte) []byte) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.pending = appendLine(r.pending)
}

func (r *Recorder) check() {
	r.before = takeCheckpoint(&r.run.State, r.signals)
	r.checked = r.before.tick
	r.write(r.before.appendLine)
}

// latest returns the checkpoint of the present tick, as it was before any action.
func (r *Recorder) latest() checkpoint {
	if r.before.tick != r.run.State.Ticks() {
		r.before = takeCheckpoint(&r.run.State, r.signals)
	}
	return r.before
}

func (r *Recorder) note(a scenarios.Action) { r.write(entry{r.latest().tick, sized(a)}.appendLine) }

// sized spells out a fault's usual size, since what is usual may change.
func sized(a scenarios.Action) scenarios.Action {
	if a.Kind == scenarios.Inject && a.Value == 0 {
		a.Value, _, _ = a.Fault.Size()
	}
	return a
}

// After must follow each tick of the run.
func (r *Recorder) After(run *scenarios.Run) {
	if run.State.Ticks()%checkEvery == 0 && run == r.run {
		r.check()
	}
}

func (r *Recorder) appendEnd(line []byte) []byte {
	if r.run == nil {
		return line
	}
	if r.checked != r.run.State.Ticks() {
		line = r.latest().appendLine(line)
	}
	return appendEndAt(line, r.run.State.Ticks())
}

func appendEndAt(line []byte, tick int64) []byte { return fmt.Appendf(line, "%d %s\n", tick, wordEnd) }

// Bytes returns a recording made by New, complete up to the present. Recording goes on.
func (r *Recorder) Bytes() []byte { return r.appendEnd(slices.Clone(r.pending)) }

// Close ends the recording, and returns whatever kept it from being complete.
func (r *Recorder) Close() error {
	r.write(r.appendEnd)
	file := r.file
	if r.run, r.file = nil, nil; file == nil {
		return nil
	}
	return file.close()
}

// drain takes what has not been written out yet.
func (r *Recorder) drain() []byte {
	r.mu.Lock()
	defer r.mu.Unlock()
	taken := r.pending
	r.pending = nil
	return taken
}
