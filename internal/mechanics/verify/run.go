// Package verify runs scenarios as fast as possible and presents what they found:
// as a table, JSON, JUnit XML and a report for an engineer to hand in.
package verify

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"cranetwin/internal/report"
	"cranetwin/internal/running/trace"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// chunk is the ticks between looks at the context, so that a plain run's loop is only the tick.
const chunk = 4096

// Job is one run to make.
type Job struct {
	Ref   string // the scenario as the user named it
	Run   *scenarios.Run
	Tick  func() error // in place of Run.Tick, when something else supplies the inputs
	Until time.Duration
	Trace Output // nil for none
	// Skipped, if set, is why there is no Run.
	Skipped string
}

// Load makes a job of a scenario, by its built-in name or path.
func Load(ref string, options scenarios.Options) (Job, error) {
	if ref == "" { // as from a shell variable that was never set
		return Job{}, errors.New("a scenario's name is empty")
	}
	scenario, err := scenarios.Load(ref, options)
	if err == nil {
		err = scenario.Applies()
	}
	if unsuited, ok := errors.AsType[*scenarios.Unsuited](err); ok {
		return Job{Ref: ref, Skipped: unsuited.Reason}, nil
	} else if err != nil {
		return Job{}, err
	}
	run, err := scenario.NewRun()
	return Job{Ref: ref, Run: run, Until: scenario.Duration}, err
}

// Output opens a destination, lets fill write to it, and keeps the result if fill succeeds.
type Output func(fill func(io.Writer) error) error

// Options holds what is common to all jobs.
type Options struct {
	Signals  []string // of a trace; empty for all
	Every    time.Duration
	Units    report.Units
	History  bool                          // keep what a report needs
	Progress func(simulated time.Duration) // told of each advance, from any goroutine; may be nil
}

// Outcome is what a job found.
type Outcome struct {
	Ref       string
	Scenario  *scenarios.Scenario
	Results   []scenarios.Result
	Events    []scenarios.Event
	Err       error // why the simulation could not go on
	Simulated time.Duration
	Elapsed   time.Duration
	Skipped   string // if set, there is nothing else but Ref

	history  *history
	replayed bool // its inputs are not in its scenario
}

// Passed reports whether the run came to its end and met every expectation.
func (o *Outcome) Passed() bool {
	return o.Err == nil && !slices.ContainsFunc(o.Results, func(r scenarios.Result) bool { return !r.Passed })
}

// split parts the outcomes that ran from those that were skipped.
func split(outcomes []*Outcome) (ran, skipped []*Outcome) {
	for _, o := range outcomes {
		if o.Skipped != "" {
			skipped = append(skipped, o)
		} else {
			ran = append(ran, o)
		}
	}
	return ran, skipped
}

// All runs the jobs on all cores, and returns their outcomes in the jobs' order.
// A simulation that cannot go on is an outcome; an interrupt or an output that fails is an error.
func All(ctx context.Context, jobs []Job, options Options) ([]*Outcome, error) {
	for _, job := range jobs {
		if job.Trace == nil {
			continue
		}
		if _, err := trace.Columns(job.Run, options.Signals, options.Units); err != nil {
			return nil, fmt.Errorf("--signals: %w", err)
		}
	}
	outcomes := make([]*Outcome, len(jobs))
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, job := range jobs {
		group.Go(func() (err error) {
			outcomes[i], err = job.execute(ctx, options)
			return err
		})
	}
	return outcomes, group.Wait()
}

// stopped marks an error of the simulation, as against one of the output.
type stopped struct{ error }

func (j Job) execute(ctx context.Context, options Options) (*Outcome, error) {
	if j.Skipped != "" {
		return &Outcome{Ref: j.Ref, Skipped: j.Skipped}, nil
	}
	began := time.Now()
	o := &Outcome{Ref: j.Ref, Scenario: j.Run.Scenario(), replayed: j.Tick != nil}
	if options.History {
		o.history = newHistory(j.Run)
	}
	var err error
	if j.Trace == nil {
		err = j.advance(ctx, o.history, nil, options.Progress)
	} else {
		err = j.Trace(func(w io.Writer) error { return j.advanceTracing(ctx, o.history, w, options) })
	}
	if stop, ok := errors.AsType[stopped](err); ok {
		o.Err, err = stop.error, nil
	}
	if o.history != nil {
		o.history.finish()
	}
	o.Results, o.Events, o.Simulated, o.Elapsed = j.Run.Results(), j.Run.Fired(), j.Run.State.Time(), time.Since(began)
	if j.Until < o.Scenario.Duration { // a recording may end before its scenario's checks can be judged
		o.Results = slices.DeleteFunc(o.Results, func(r scenarios.Result) bool { return r.To > j.Until })
	}
	return o, err
}

func (j Job) advanceTracing(ctx context.Context, h *history, w io.Writer, options Options) error {
	columns, err := trace.Columns(j.Run, options.Signals, options.Units)
	if err != nil {
		return err
	}
	rows := trace.NewWriter(w, columns, options.Every)
	if err := rows.Sample(j.Run.State.Time()); err != nil {
		return err
	}
	if err := j.advance(ctx, h, rows, options.Progress); err != nil {
		return err
	}
	return rows.Flush()
}

func (j Job) advance(ctx context.Context, h *history, rows *trace.Writer, progress func(time.Duration)) error {
	state := &j.Run.State
	for state.Time() < j.Until {
		if err := ctx.Err(); err != nil {
			return err
		}
		ticks := min(chunk, (j.Until-state.Time()+sim.Tick-1)/sim.Tick)
		for range ticks {
			if err := j.tick(); err != nil {
				return stopped{err}
			}
			if h != nil {
				h.sample(state)
			}
			if rows != nil {
				if err := rows.Sample(state.Time()); err != nil {
					return err
				}
			}
		}
		if progress != nil {
			progress(ticks * sim.Tick)
		}
	}
	return nil
}

func (j *Job) tick() error {
	if j.Tick != nil {
		return j.Tick()
	}
	return j.Run.Tick()
}
