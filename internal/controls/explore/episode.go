package explore

import (
	"context"
	"fmt"
	"slices"
	"time"

	"cranetwin/internal/controls/rules"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const lookTime = 100 * time.Millisecond

// episode is one run of the search, with its monitors and the script so far.
type episode struct {
	ctx       context.Context
	run       *scenarios.Run
	spec      *rules.Spec
	watch     rules.Watch
	script    Script
	end       time.Duration
	rehearsal bool
	broke     bool // the simulation cannot go on, which is no fault of the program's

	tested [rules.Count]int32 // at the last look
	seen   situations
}

// Subject is what is explored.
type Subject struct {
	// Base is the crane with its controller, switched off, with no events.
	Base   *scenarios.Scenario
	Design rules.Design
	// Controller, if set, takes the place of Base's. Each episode has a clone.
	Controller plc.Controller
}

func (s *Subject) newEpisode(script Script) (*episode, error) {
	scenario, err := script.scenario(s.Base)
	if err != nil {
		return nil, err
	}
	var run *scenarios.Run
	if s.Controller != nil {
		run, err = scenario.NewRunWith(s.Controller.Clone())
	} else {
		run, err = scenario.NewRun()
	}
	if err != nil {
		return nil, err
	}
	e := &episode{run: run, spec: rules.New(scenario.Crane, s.Design), script: script}
	e.watch = e.spec.Watch(&run.State, false)
	return e, nil
}

// fork returns an episode that goes on from the same instant.
func (e *episode) fork() *episode {
	c := *e
	c.run, c.script = e.run.Clone(), e.script.Until(e.now()+1)
	return &c
}

func (e *episode) now() time.Duration { return e.run.State.Time() }

// over reports whether the episode has ended. What follows a breach would mostly follow from it.
func (e *episode) over() bool {
	return e.now() >= e.end || e.broke || e.run.Stopped() != nil || e.ctx.Err() != nil ||
		!e.rehearsal && slices.ContainsFunc(e.watch.Breaches, func(b rules.Breach) bool { return e.spec.Binds(b.Rule) })
}

func (e *episode) runTo(t time.Duration) {
	state := &e.run.State
	for t = min(t, e.end); e.now() < t && !e.over(); e.look() {
		for range (min(t, e.now().Truncate(lookTime)+lookTime) - e.now()) / sim.Tick {
			if e.run.Tick() != nil {
				e.broke = true
				return
			}
			e.watch.After(state)
		}
	}
}

var (
	positions        = [3]sim.Signal{sim.MustLookup("hoist.position"), sim.MustLookup("trolley.position"), sim.MustLookup("bridge.position")}
	loadMass, landed = sim.MustLookup("load.mass"), sim.MustLookup("load.grounded")
)

// look notes where the crane is, and in what situation each rule was put to the test.
func (e *episode) look() {
	state := &e.run.State
	if len(e.script.places) <= int(e.now()/time.Second) {
		p := place{mass: state.Get(loadMass), standing: state.Get(landed) != 0}
		for i, sig := range positions {
			p.position[i] = state.Get(sig)
		}
		e.script.places = append(e.script.places, p)
	}
	if e.tested == e.watch.Tested {
		return
	}
	now := situationOf(state)
	for r, count := range e.watch.Tested {
		if count != e.tested[r] {
			e.seen[r] |= now
		}
	}
	e.tested = e.watch.Tested
}

func (e *episode) breaches() []rules.Breach {
	if err := e.run.Stopped(); err != nil {
		// The monitors would only go on to find that nothing moves.
		return append(slices.Clip(e.watch.Breaches), rules.Breach{At: e.now(), What: fmt.Sprintf("the PLC stopped: %v", err), Kind: err.Error()})
	}
	return e.watch.Breaches
}

// situations holds, for each rule, the circumstances in which it has been tested: a bit for each.
type situations [rules.Count]uint64

// merge adds another's, and reports whether any was new.
func (s *situations) merge(other *situations) (fresh bool) {
	for r := range s {
		fresh, s[r] = fresh || other[r]&^s[r] != 0, s[r]|other[r]
	}
	return fresh
}

func situationOf(state *sim.State) (bits uint64) {
	in, share := state.Inputs(), state.Inputs().LoadCell/state.Crane().Capacity
	add := func(facts ...bool) {
		for _, holds := range facts {
			if bits <<= 1; holds {
				bits |= 1
			}
		}
	}
	for i, a := range in.Axis {
		lever := in.Lever[i]
		add(lever == 0, lever == 1, lever == -1, lever > 0 && lever < 0.5, lever < 0 && lever > -0.5, lever >= 0.5 && lever < 1, lever <= -0.5 && lever > -1)
		add(!a.ForwardLimitOK, !a.ReverseLimitOK, !a.ForwardSlowOK, !a.ReverseSlowOK, a.BrakeOpen, !a.DriveOK)
	}
	add(share < 0, share < 0.1, share > 0.1 && share < 0.5, share > 0.5 && share < 1, share > 1, in.Horn, in.Start)
	add(state.Time() > 66*time.Second, state.Time() > 660*time.Second)
	return bits
}
