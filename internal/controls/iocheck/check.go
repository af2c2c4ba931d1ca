// Package iocheck works each input and output of a wiring in turn, and judges it by what the program then does.
//
// It rests on trials with the wiring altered. A mistake is named if undoing it makes the crane behave.
// A tag is confirmed only if each mistake that could be made with it is seen to make the crane misbehave.
package iocheck

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// checker is one check under way. Its first error ends every later trial at once.
type checker struct {
	ctx      context.Context
	scenario *scenarios.Scenario
	wiring   *wiring.Wiring
	run      runner
	// thorough is set in process, where trials cost next to nothing.
	thorough bool
	progress func(string)
	err      error

	terminals []*wiring.Tag
	atRest    *wiring.Image // the inputs of a crane that is switched on and idle
	probes    []*probe

	fixes []fix
	// unmade are the crossings that would cure an input with no effect, at the cost of another's.
	unmade  []wiring.Change
	results []result // of each probe, with the fixes made
	trials  int
}

// Check takes a scenario from [Load] that has its program or the built-in controller.
func Check(ctx context.Context, s *scenarios.Scenario) (*Report, error) {
	c := &checker{ctx: ctx, scenario: s, run: inProcess, thorough: true, progress: func(string) {}}
	return c.check()
}

func (c *checker) check() (*Report, error) {
	still, err := c.scenario.NewRun()
	if err != nil {
		return nil, err
	}
	if c.wiring = c.scenario.Wiring(); !c.wiring.Acts() {
		return nil, errors.New("this wiring has no outputs, so nothing shows what the program makes of its inputs")
	}
	still.State.Force(powered, 1)
	still.Panel().Sense(&still.State, 0)
	c.atRest, c.probes = &still.Panel().Image, plan(c.scenario, still)
	for _, t := range slices.Concat(c.wiring.Inputs, c.wiring.Outputs) {
		if t.Senses() || t.Value != "" || t.Output && t != c.wiring.PLCHeartbeat {
			c.terminals = append(c.terminals, t)
		}
	}
	c.progress(fmt.Sprintf("working %d tags in %d ways", len(c.terminals), len(c.probes)))
	c.results = c.tryAll(nil)
	for _, r := range c.results {
		if r.stopped != nil {
			return nil, fmt.Errorf("the program stopped: %w", r.stopped)
		}
	}
	c.repair()
	report := c.blame()
	c.confirm(report)
	if !c.thorough {
		c.checkSteadiness()
	}
	report.Trials = c.trials
	return report, c.err
}

// try runs one probe with the fixes so far, and further changes.
func (c *checker) try(p *probe, more []wiring.Change) result {
	var changes []wiring.Change
	for _, f := range c.fixes {
		changes = append(changes, f.changes...)
	}
	var t *trial
	if c.trials++; c.err == nil {
		t, c.err = newTrial(c.scenario, p, append(changes, more...))
	}
	if c.err == nil {
		c.err = c.run(c.ctx, t)
	}
	if c.err != nil {
		return result{failed: &step{setup: true}}
	}
	return t.result
}

func (c *checker) tryAll(more []wiring.Change) []result {
	results := make([]result, len(c.probes))
	for i, p := range c.probes {
		if i > 0 && !results[0].passed() && p.steps[0].setup { // the crane cannot even be switched on
			results[i].failed = &p.steps[0]
		} else {
			results[i] = c.try(p, more)
		}
	}
	return results
}

// checkSteadiness guards against a PLC that a trial has left with a fault latched: it would fail every later one, and so confirm anything.
func (c *checker) checkSteadiness() {
	c.progress("seeing that the PLC still behaves as it did at first")
	for i, p := range c.probes {
		if !p.required || !c.results[i].passed() {
			continue
		}
		if r := c.try(p, nil); !r.passed() && c.err == nil {
			c.err = fmt.Errorf("the PLC no longer behaves as it did at first, so the trials prove nothing: %s; have it clear its faults on test_reset, or on start after an emergency stop", r.failed.fails)
		}
	}
}

// concerns reports whether a tag shows what a probe works, or has a part in what must answer.
func (c *checker) concerns(p *probe, t *wiring.Tag) bool {
	return slices.ContainsFunc(p.subject, t.Shows) || slices.ContainsFunc(p.outputs, func(o sim.Signal) bool { return slices.Contains(c.wiring.Behind(o), t) })
}

// signalsOf returns what an input shows, or what an output has a part in.
func (c *checker) signalsOf(t *wiring.Tag) []sim.Signal {
	return slices.DeleteFunc(slices.Clone(sim.Signals()), func(s sim.Signal) bool {
		return !t.Shows(s) && (s.Kind() != sim.Output || !slices.Contains(c.wiring.Behind(s), t))
	})
}

// axisOf returns the motion that a tag belongs to, or "" if it has none or several.
func (c *checker) axisOf(t *wiring.Tag) (axis string) {
	for _, s := range c.signalsOf(t) {
		own, _, _ := strings.Cut(strings.TrimPrefix(s.Name(), "pendant."), ".")
		if s == loadCell {
			own = "hoist"
		}
		if own != "hoist" && own != "trolley" && own != "bridge" || axis != "" && own != axis {
			return ""
		}
		axis = own
	}
	return axis
}

// bears reports whether a probe is likely to notice a mistake with a tag.
func (c *checker) bears(p *probe, t *wiring.Tag) bool {
	axis := c.axisOf(t)
	return axis == "" || axis == p.axis
}

// canCross reports whether two tags could stand in one another's place.
func canCross(t, u *wiring.Tag) bool {
	return t != u && t.Output == u.Output && (t.Type == wiring.Bool) == (u.Type == wiring.Bool)
}

func inversion(t *wiring.Tag) wiring.Change {
	if t.Type == wiring.Bool {
		return wiring.Change{Tag: t, Gain: -1, Offset: 1}
	}
	return wiring.Change{Tag: t, Gain: -1}
}
