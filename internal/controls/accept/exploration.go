package accept

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"time"

	"cranetwin/internal/controls/explore"
	"cranetwin/internal/controls/rules"
	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

// DefaultExploration takes a few seconds in process.
const DefaultExploration = 2 * time.Hour

const exploredGroup = "explored"

// Tryer runs cases on the controller under test: Run, or a Bench's.
type Tryer func(ctx context.Context, cases []Case, each func(Outcome) error) error

// Exploration is a search for breaches that no case shows.
type Exploration struct {
	Options scenarios.Options // as for Load
	Design  rules.Design
	Time    time.Duration
	Seed    uint64
	Shard   report.Shard
	// Link runs episodes on an outside PLC. It is nil in process.
	Link Tryer
	// LinkEffort is the simulated time that shrinking one finding may take there.
	LinkEffort time.Duration
	// Progress is told the time explored and planned, and how many rules have been broken.
	Progress func(done, planned time.Duration, found int)

	*explore.Result
	loader *loader
	enough int // findings, after which a test need not wait
}

// Run searches, and hands on each finding, shrunk, as the outcome of a case of its own.
func (x *Exploration) Run(ctx context.Context, each func(Outcome) error) (err error) {
	if x.loader, err = newLoader(x.Options); err != nil {
		return err
	}
	x.loader.design = x.Design
	options := explore.Options{Subject: explore.Subject{Base: x.loader.base, Design: x.Design}, Time: x.Time, Seed: x.Seed, Shard: x.Shard, Enough: x.enough}
	if x.Link != nil {
		return x.overLink(ctx, options, each)
	}
	options.Progress = x.tell
	if x.Result, err = explore.Run(ctx, options); err != nil {
		return err
	}
	var shrinking sync.WaitGroup
	cores := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i := range x.Findings {
		shrinking.Go(func() {
			cores <- struct{}{}
			defer func() { <-cores }()
			f := &x.Findings[i]
			*f = explore.Shrink(ctx, *f, options.Play, x.Design, min(max(30*time.Minute, 150*f.At), 8*time.Hour+4*f.At))
		})
	}
	shrinking.Wait()
	return x.show(ctx, Run, each)
}

func (x *Exploration) tell(r *explore.Result) {
	if x.Progress != nil {
		x.Progress(r.Simulated, r.Planned, len(r.Findings))
	}
}

// overLink works the episodes out against the built-in controller, since an outside PLC cannot be copied, and then plays them.
func (x *Exploration) overLink(ctx context.Context, options explore.Options, each func(Outcome) error) error {
	stand, err := newLoader(scenarios.Options{Crane: x.Options.Crane, Set: x.Options.Set})
	if err != nil {
		return err
	}
	var scripts []explore.Script
	options.Base, options.Rehearsal = stand.base, func(s explore.Script) { scripts = append(scripts, s) }
	planned, err := explore.Run(ctx, options)
	if err != nil {
		return err
	}
	x.Result = &explore.Result{Planned: planned.Planned}
	for i := range scripts {
		o, err := x.playOnLink(ctx, &scripts[i])
		if err != nil {
			return err
		}
		if o.void || o.SlowLink {
			// The link is at fault, or the PLC has gone. What is left would prove nothing.
			o.Name, o.Title = "exploration", "The exploration ran to its end"
			if err := each(o); err != nil {
				return err
			}
			break
		}
		x.Simulated, x.Episodes = x.Simulated+scripts[i].Duration, x.Episodes+1
		for r, count := range o.tested {
			x.Tested[r] += int(count)
		}
		for _, b := range o.Breaches {
			if x.Note(explore.Finding{Breach: b, Script: scripts[i].Until(b.At)}); x.Design.Binds(b.Rule) {
				break
			}
		}
		x.tell(x.Result)
	}
	play := func(ctx context.Context, s *explore.Script) ([]rules.Breach, error) {
		o, err := x.playOnLink(ctx, s)
		return o.Breaches, err
	}
	for i, f := range x.Findings {
		if x.Design.Binds(f.Rule) {
			x.Findings[i] = explore.Shrink(ctx, f, play, x.Design, x.LinkEffort)
		}
	}
	return x.show(ctx, x.Link, each)
}

func (x *Exploration) playOnLink(ctx context.Context, s *explore.Script) (outcome Outcome, err error) {
	c, err := x.loader.scripted(s.YAML())
	if err == nil {
		err = x.Link(ctx, []Case{c}, func(o Outcome) error { outcome = o; return nil })
	}
	return outcome, err
}

// show runs each finding once more, for its recording and its chart.
func (x *Exploration) show(ctx context.Context, try Tryer, each func(Outcome) error) error {
	named := map[rules.Rule]int{}
	for _, f := range x.Findings {
		name, title, evidence := "rule-"+f.Rule.String(), f.Rule.Title(), f.Evidence
		if f.Rule == 0 {
			// Every check fails when the PLC stops, so any true one serves.
			name, title, evidence = "plc-stopped", "The program runs on", "hoist.forward and hoist.reverse"
		}
		if named[f.Rule]++; named[f.Rule] > 1 {
			name += "-" + strconv.Itoa(named[f.Rule])
		}
		f.Script.Duration = (f.At + 2*time.Second).Truncate(500 * time.Millisecond)
		text := fmt.Sprintf("version: 1\nname: %s\ndescription: %s\n%sexpect:\n  - name: %s\n    never: %s\n    from: %s\n    to: %[6]s\n",
			title, strconv.Quote(f.Sentence()), f.Script.YAML(), title, evidence, explore.Quantity(f.At.Seconds(), "s"))
		c, err := x.loader.scripted(text)
		if err != nil {
			return err
		}
		if c.Name, c.Title, c.rule = name, title, f.Rule; f.Signals != nil {
			c.blamed = f.Signals[0]
		}
		if err := try(ctx, []Case{c}, func(o Outcome) error {
			o.Verdict, o.Sentence, o.at, o.script, o.steps = report.Fail, f.Sentence(), f.At, []byte(text), f.Script.Events()
			if !x.Design.Binds(f.Rule) {
				o.Verdict = report.Warn
			}
			again := slices.IndexFunc(o.Breaches, func(b rules.Breach) bool { return b.Rule == f.Rule })
			switch {
			case again >= 0:
				o.Sentence, o.at = o.Breaches[again].Sentence(), o.Breaches[again].At
			case f.Rule != 0:
				o.Sentence += " It did not happen again for the recording."
			}
			o.Breaches, o.tested, o.Results = []rules.Breach{f.Breach}, [rules.Count]int32{}, nil
			return each(o)
		}); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// scripted makes a case of the keys that a script gives.
func (l *loader) scripted(text string) (Case, error) {
	c := Case{Name: "episode", Group: exploredGroup, Design: l.design}
	file, err := input.Parse("episode", []byte(text))
	if err != nil {
		return c, err
	}
	if file.Get("expect") != nil {
		c.failures = []string{""}
	}
	c.Scenario, err = l.scenario(file, l.common)
	return c, err
}

// Text says how much was explored.
func (x *Exploration) Text() string {
	return fmt.Sprintf("Explored %s of random work and faults in %s, with seed %d.", Span(x.Simulated), report.Plural(x.Episodes, "episode"), x.Seed)
}

// Span words a simulated time.
func Span(d time.Duration) string {
	switch {
	case d >= time.Hour:
		return report.Number(d.Hours(), 3) + " h"
	case d >= 2*time.Minute:
		return report.Number(d.Minutes(), 3) + " min"
	}
	return report.Number(d.Seconds(), 3) + " s"
}
