package compare

import (
	"context"
	"fmt"
	"math"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

// twin is a scenario to be set against a log.
type twin struct {
	scenario *scenarios.Scenario
	log      *Log
}

func (t twin) duration() float64 { return t.scenario.Duration.Seconds() }

// signalsOf lists what a run of the scenario can show: every signal, and its program's variables.
func signalsOf(scenario *scenarios.Scenario) ([]channel, error) {
	run, err := scenario.NewRun()
	if err != nil {
		return nil, err
	}
	var known []channel
	for _, signal := range sim.Signals() {
		known = append(known, channel{name: signal.Name(), unit: signal.Unit(), bit: signal.IsBit()})
	}
	for _, name := range run.Variables() {
		known = append(known, channel{name: name})
	}
	return known, nil
}

// sample runs the twin and visits each row of the window with the twin's values at that row's time.
// Between two ticks a value is interpolated and a bit is held. A row outside the run gets the nearest end.
func (t twin) sample(ctx context.Context, w window, offset float64, visit func(row int, values []float64)) error {
	run, err := t.scenario.NewRun()
	if err != nil {
		return err
	}
	probes := make([]scenarios.Probe, len(w.channels))
	for i, c := range w.channels {
		if probes[i], err = run.Probe(c.name); err != nil {
			return err
		}
	}
	read := func(values []float64) {
		for i, probe := range probes {
			values[i] = probe.Read()
		}
	}
	driver := newDriver(run, t.log, offset)
	before, values := make([]float64, len(probes)), make([]float64, len(probes))
	for row, at := range w.time {
		ticks := max(0, min(at-offset, t.duration())) / tick
		if whole := math.Round(ticks); math.Abs(ticks-whole) < 1e-3 { // a time stamp's rounding
			ticks = whole
		}
		if next := int64(math.Ceil(ticks)); run.State.Ticks() < next {
			if err := driver.advance(ctx, next-1); err != nil {
				return err
			}
			if ticks < float64(next) {
				read(before)
			}
			if err := driver.advance(ctx, next); err != nil {
				return err
			}
		}
		read(values)
		if early := float64(run.State.Ticks()) - ticks; early > 0 {
			for i, c := range w.channels {
				if c.bit {
					values[i] = before[i]
				} else {
					values[i] += early * (before[i] - values[i])
				}
			}
		}
		visit(row, values)
	}
	if err := run.Stopped(); err != nil {
		return fmt.Errorf("the twin's PLC stopped: %w", err)
	}
	return nil
}

// driver ticks a run, and feeds it the log's inputs as their time comes.
type driver struct {
	run       *scenarios.Run
	log       *Log
	offset    float64
	signals   []sim.Signal // beside log.inputs
	followers []follower
	row       int // the next to feed
}

func newDriver(run *scenarios.Run, log *Log, offset float64) *driver {
	d := &driver{run: run, log: log, offset: offset}
	for _, c := range log.inputs {
		d.signals = append(d.signals, sim.MustLookup(c.name))
	}
	for _, c := range log.courses {
		d.followers = append(d.followers, newFollower(run, c, offset))
	}
	return d
}

func (d *driver) advance(ctx context.Context, to int64) error {
	for now := d.run.State.Ticks(); now < to; now++ {
		if now%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if len(d.signals) > 0 {
			d.feed(now)
		}
		for i := range d.followers {
			d.followers[i].steer(d.offset + float64(now)*tick)
		}
		if err := d.run.Tick(); err != nil {
			return err
		}
	}
	return nil
}

// feed applies the rows up to the end of the coming tick, since a row shows what acted in the tick before it.
// Forcing lets the log overrule both the scenario's events and the controller.
func (d *driver) feed(now int64) {
	for ; d.row < len(d.log.time) && (d.log.time[d.row]-d.offset)/tick < float64(now)+1.5; d.row++ {
		for i, c := range d.log.inputs {
			if v := c.values[d.row]; !math.IsNaN(v) {
				if c.bit {
					v = math.Round(v)
				}
				d.run.Apply(scenarios.Action{Kind: scenarios.Force, Signal: d.signals[i], Value: v})
			}
		}
	}
}
