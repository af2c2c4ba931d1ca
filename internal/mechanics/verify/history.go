package verify

import (
	"time"

	"cranetwin/internal/base/stats"
	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// history is what a report needs of a run. It sees every tick and does not grow with time.
type history struct {
	tracks []*track
	named  map[string]*track
	axes   [3]duty
}

// track is one signal against time, in SI.
type track struct {
	scenarios.Probe
	thinner *report.Thinner
	points  []report.Point // once finished
	stats.Summary
}

// Signals that every report may show. Each axis adds its own.
var (
	commonSignals = []string{
		"powered", "load.mass", "rigging.slung", "hoist.rope_force", "hoist.rope_tension", "girder.deflection",
		"sway.x", "sway.y", "energy.work", "energy.residual",
	}
	axisSignals = []string{
		"position", "speed", "motor_speed", "motor_torque", "motor_current", "brake_torque",
		"motor_temperature", "brake_temperature", "forward", "reverse", "brake_open", "gearbox_torque", "gearbox_peak",
	}
)

// signalsOfParts are those that only some cranes have a use for.
func signalsOfParts(c *model.Crane) (names []string) {
	if c.Bridge.Skews() {
		names = append(names, "bridge.skew", "bridge.guide_force")
	}
	if c.Hoist.DrumBrake != nil {
		names = append(names, "hoist.drum_brake_torque")
	}
	return names
}

func newHistory(run *scenarios.Run) *history {
	h := &history{named: map[string]*track{}}
	follow := func(names ...string) {
		for _, name := range names {
			if probe, err := run.Probe(name); err == nil && h.named[name] == nil {
				h.named[name] = &track{Probe: probe, thinner: &report.Thinner{}}
				h.tracks = append(h.tracks, h.named[name])
			}
		}
	}
	follow(commonSignals...)
	follow(signalsOfParts(run.State.Crane())...)
	for _, a := range model.Axes() {
		for _, name := range axisSignals {
			follow(a.String() + "." + name)
		}
		follow("pendant." + a.String())
		h.axes[a] = newDuty(h, a, &run.State.Crane().Train(a).Motor)
	}
	for _, result := range run.Results() {
		follow(result.Signals...)
	}
	h.sample(&run.State)
	return h
}

func (h *history) of(a model.Axis, signal string) *track { return h.named[a.String()+"."+signal] }

func (h *history) sample(state *sim.State) {
	at := state.Time().Seconds()
	for _, t := range h.tracks {
		t.Add(t.Read(), at)
		t.thinner.Add(at, t.Last)
	}
	for a := range h.axes {
		h.axes[a].sample(at)
	}
}

// finish keeps the thinned points and lets go of the run.
func (h *history) finish() {
	for _, t := range h.tracks {
		t.points, t.thinner, t.Read = t.thinner.Points(), nil, nil
	}
}

// at interpolates between the kept points, which is good enough to place a band on a chart.
func (t *track) at(when time.Duration) float64 {
	x := when.Seconds()
	for i, p := range t.points {
		if p.X >= x && i > 0 {
			before := t.points[i-1]
			return before.Y + (p.Y-before.Y)*(x-before.X)/(p.X-before.X)
		}
	}
	return t.Last
}

func (t *track) first() float64 { return t.at(0) }

// between returns the extremes in a window, likewise from the kept points.
func (t *track) between(from, to time.Duration) (least, most float64) {
	least, most = min(t.at(from), t.at(to)), max(t.at(from), t.at(to))
	for _, p := range t.points {
		if p.X >= from.Seconds() && p.X <= to.Seconds() {
			least, most = min(least, p.Y), max(most, p.Y)
		}
	}
	return least, most
}
