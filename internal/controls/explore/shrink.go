package explore

import (
	"context"
	"slices"
	"time"

	"cranetwin/internal/controls/rules"
	"cranetwin/scenarios"
)

// shrinker looks for a shorter script with the same kind of breach.
type shrinker struct {
	ctx  context.Context
	play Player
	hold time.Duration
	best Finding
	left time.Duration // of simulated time, so that the result does not depend on the computer
}

// Shrink returns a finding with as few steps as it can find in so much simulated time.
// One whose script does not show its breach again stays as it is.
func Shrink(ctx context.Context, f Finding, play Player, design rules.Design, effort time.Duration) Finding {
	s := &shrinker{ctx: ctx, play: play, hold: design.StartHold, best: f, left: effort}
	if !s.takeUpLate() && !s.try(f.Script) {
		return f
	}
	for size := -1; size != s.size() && s.left > 0; {
		size = s.size()
		s.dropSteps()
		s.joinSteps()
		s.dropSettings()
		s.closeGaps()
	}
	return s.best
}

func (s *shrinker) size() int {
	script := &s.best.Script
	return len(script.Steps) + script.Events() + len(script.Start) + len(script.Set) + int(script.Duration/time.Second)
}

// try takes a script as the best one if it shows the breach.
func (s *shrinker) try(script Script) bool {
	const slack = 3 * time.Second // a simpler script may take a little longer to get there
	if s.left <= 0 || s.ctx.Err() != nil {
		return false
	}
	script.Duration += slack
	s.left -= script.Duration
	breaches, err := s.play(s.ctx, &script)
	i := slices.IndexFunc(breaches, func(b rules.Breach) bool { return b.Rule == s.best.Rule && b.Kind == s.best.Kind })
	if err != nil || i < 0 {
		return false
	}
	s.best = Finding{breaches[i], script.Until(breaches[i].At)}
	return true
}

// takeUpLate starts where the crane was shortly before the breach. If that fails, the time
// since boot may matter, so it tries the same after a wait.
func (s *shrinker) takeUpLate() bool {
	whole := s.best.Script
	for _, waits := range []bool{false, true} {
		for _, lead := range []time.Duration{4, 8, 16, 32, 64} {
			from := (whole.Duration - lead*time.Second).Truncate(time.Second)
			begin := 1500*time.Millisecond + s.hold
			if from <= begin || int(from/time.Second) >= len(whole.places) {
				break
			}
			if waits {
				begin = from
			}
			if s.try(whole.from(from, begin, s.hold)) {
				return true
			}
		}
	}
	return false
}

// from returns a script that switches on, and at begin takes up this one as it stood at a time.
func (s *Script) from(t, begin, hold time.Duration) Script {
	p := s.places[t/time.Second]
	late := Script{Set: s.Set, Duration: s.Duration - t + begin}
	if p.mass > 0 {
		late.give("load", p.mass, "kg")
		if i := slices.IndexFunc(s.Start, func(o scenarios.Override) bool { return o.Key == "sling" }); i >= 0 {
			late.Start = append(late.Start, s.Start[i])
		}
	}
	if p.standing {
		late.give("slack", 0, "m")
	} else {
		late.give("hook", p.position[0], "m")
	}
	late.give("trolley", p.position[1], "m")
	late.give("bridge", p.position[2], "m")

	late.Steps = []Step{{begin - time.Second - hold, set("pendant.start", 1)}, {begin - 600*time.Millisecond, set("pendant.start", 0)}}
	var standing []Step
	for _, step := range s.Until(t).Steps {
		standing = slices.DeleteFunc(standing, func(old Step) bool { return old.target() == step.target() })
		if step.Kind == scenarios.Force || step.Kind == scenarios.Inject || step.Kind == scenarios.Set && step.Value != 0 {
			standing = append(standing, Step{begin, step.Action})
		}
	}
	late.Steps = append(late.Steps, standing...)
	for _, step := range s.Steps[len(s.Until(t).Steps):] {
		late.Steps = append(late.Steps, Step{step.At - t + begin, step.Action})
	}
	return late
}

// target is the same for steps that undo one another.
func (s Step) target() scenarios.Action {
	kinds := [...]scenarios.ActionKind{scenarios.Set, scenarios.Force, scenarios.Force, scenarios.Inject, scenarios.Inject, scenarios.LoadMass}
	return scenarios.Action{Kind: kinds[s.Kind], Signal: s.Signal, Fault: s.Fault}
}

var pressStart, letGoOfStart = set("pendant.start", 1), set("pendant.start", 0)

// dropSteps removes all steps of one signal or fault, then runs of steps, and then each step with the one that undoes it.
func (s *shrinker) dropSteps() {
	without := func(drop func(int, Step) bool) bool {
		script, pressed := s.best.Script, false
		script.Steps = nil
		for i, step := range s.best.Script.Steps {
			// A press of start keeps its end, or the script would tell of a stuck button.
			if step.Action == letGoOfStart && pressed || step.Action != letGoOfStart && !drop(i, step) {
				script.Steps = append(script.Steps, step)
				pressed = step.Action == pressStart || pressed && step.Action != letGoOfStart
			}
		}
		return len(script.Steps) < len(s.best.Script.Steps) && s.try(script)
	}
	tried := map[scenarios.Action]bool{}
	for _, step := range s.best.Script.Steps {
		if target := step.target(); !tried[target] {
			tried[target] = true
			without(func(_ int, other Step) bool { return other.target() == target })
		}
	}
	for size := len(s.best.Script.Steps) / 2; size > 0; size /= 2 {
		for from := 0; from < len(s.best.Script.Steps); {
			if !without(func(i int, _ Step) bool { return i >= from && i < from+size }) {
				from += size
			}
		}
	}
	for first := 0; first < len(s.best.Script.Steps); first++ {
		steps := s.best.Script.Steps
		if next := slices.IndexFunc(steps[first+1:], func(other Step) bool { return other.target() == steps[first].target() }); next >= 0 {
			without(func(i int, _ Step) bool { return i == first || i == first+1+next })
		}
	}
}

// joinSteps brings a step forward to the one before it, and leaves the rest where they are, in case the time matters.
func (s *shrinker) joinSteps() {
	for i := 1; i < len(s.best.Script.Steps); i++ {
		script := s.best.Script
		before, step := script.Steps[i-1], script.Steps[i]
		if before.At != step.At && before.target() != step.target() && before.Signal != pressStart.Signal && step.Signal != pressStart.Signal {
			script.Steps = slices.Clone(script.Steps)
			script.Steps[i].At = before.At
			s.try(script)
		}
	}
}

// dropSettings gives the start and the crane their defaults back, as far as the breach allows.
func (s *shrinker) dropSettings() {
	if script := s.best.Script; script.Set != nil {
		script.Set = nil
		s.try(script)
	}
	for i := len(s.best.Script.Start) - 1; i >= 0; i-- {
		script := s.best.Script
		script.Start = slices.Delete(slices.Clone(script.Start), i, i+1)
		s.try(script)
	}
}

// closeGaps brings each step, with all that follow it, as near to the one before as a round time allows.
func (s *shrinker) closeGaps() {
	const ms = time.Millisecond
	for i := 0; i < len(s.best.Script.Steps); i++ {
		steps := s.best.Script.Steps
		before, least := time.Duration(0), 500*ms
		switch {
		case i == 0:
		case steps[i-1].Action == pressStart:
			before, least = steps[i-1].At, 400*ms+s.hold
		case steps[i-1].Action == letGoOfStart, steps[i].Action == pressStart:
			before, least = steps[i-1].At, 600*ms
		default:
			before, least = steps[i-1].At, 0
		}
		gap := steps[i].At - before
		for _, shorter := range []time.Duration{least, 500 * ms, time.Second, 2 * time.Second, (gap / 2).Truncate(time.Second), (gap * 9 / 10).Truncate(time.Second)} {
			if shorter >= gap || shorter < least {
				continue
			}
			script := s.best.Script
			script.Steps, script.Duration = slices.Clone(steps), script.Duration-gap+shorter
			for k := i; k < len(steps); k++ {
				script.Steps[k].At -= gap - shorter
			}
			if s.try(script) {
				break
			}
		}
	}
}
