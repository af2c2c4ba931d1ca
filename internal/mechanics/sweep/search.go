package sweep

import (
	"context"
	"errors"
	"math"
	"slices"

	"cranetwin/scenarios"
)

// search looks for the values of one key at which the verdict changes. It tries only multiples
// of a step, so its answers are round numbers that were really run.
type search struct {
	axis      Axis
	span      Range
	step      float64
	low, high int64 // in steps; the two ends stand for the ends of the range themselves
}

// Side says where a key passes.
type Side string

// The outcomes of a search.
const (
	AtLeast Side = "at least"
	AtMost  Side = "at most"
	Always  Side = "always"
	Never   Side = "never"
)

// Boundary is where the verdict changes: Passes and Fails are neighbours, one step apart.
// They have no text if the side is Always or Never.
type Boundary struct {
	Side          Side
	Passes, Fails Value
}

// scanIntervals is how finely the range is scanned before bisecting, in case the verdict changes more than once.
const scanIntervals = 16

func (p *Plan) addSearch() error {
	key, text, field, err := p.newKey(p.spec.Find)
	switch {
	case err != nil:
		return err
	case field == nil || !isRange(text):
		return errors.New("write KEY=LOW..HIGH, for a key that holds a number")
	case p.checks == 0:
		return errors.New("the scenario has no expect, so nothing passes or fails")
	}
	r, err := ParseRange(text, *field)
	if err != nil {
		return err
	}
	r.Low, r.High = min(r.Low, r.High), max(r.Low, r.High)
	s := &search{axis: Axis{Key: key, Spec: text, Numeric: true, Unit: r.Unit}, span: r}
	s.step = math.Pow(10, math.Floor(math.Log10((r.High-r.Low)/1000)+1e-9))
	if p.spec.Resolution != "" {
		if s.step, err = parseDifference(p.spec.Resolution, r.Unit); err != nil {
			return err
		}
	}
	if field.Whole {
		s.step = max(1, math.Round(s.step))
	}
	if !(s.step > 1e-9*max(-r.Low, r.High)) || s.step > r.High-r.Low {
		return errors.New("the resolution must fit in the range, and be above a billionth of its values")
	}
	s.low, s.high = int64(math.Floor(r.Low/s.step+1e-6)), int64(math.Ceil(r.High/s.step-1e-6))
	p.search = s
	return nil
}

func (s *search) value(steps int64) Value {
	return s.axis.value(max(s.span.Low, min(float64(steps)*s.step, s.span.High)), 10)
}

func (s *search) override(steps int64) scenarios.Override {
	return scenarios.Override{Key: s.axis.Key, Value: s.value(steps).Text}
}

// Trial is one run of a search.
type Trial struct {
	Value Value
	Outcome
	steps int64
}

// find returns a row for each boundary of a case, with what was measured on its passing side.
func (p *Plan) find(ctx context.Context, row Row) []Row {
	s := p.search
	var trials []Trial
	try := func(steps int64) Trial {
		t := Trial{s.value(steps), p.simulate(ctx, append(p.overrides(row.Values), s.override(steps))), steps}
		trials = append(trials, t)
		return t
	}
	var rows []Row
	previous := try(s.low)
	for i := int64(1); i <= scanIntervals; i++ {
		steps := s.low + (s.high-s.low)*i/scanIntervals
		if steps == previous.steps {
			continue
		}
		next := try(steps)
		if passing, failing := previous, next; passing.passed() != failing.passed() {
			side := AtMost
			if next.passed() {
				passing, failing, side = next, previous, AtLeast
			}
			for max(passing.steps-failing.steps, failing.steps-passing.steps) > 1 {
				if middle := try(passing.steps + (failing.steps-passing.steps)/2); middle.passed() {
					passing = middle
				} else {
					failing = middle
				}
			}
			row.Outcome, row.Boundary = passing.Outcome, Boundary{side, passing.Value, failing.Value}
			row.Note = "beyond it: " + failing.Note
			rows = append(rows, row)
		}
		previous = next
	}
	if len(rows) == 0 {
		rows = append(rows, noBoundary(row, trials))
	}
	if p.cases == 1 {
		rows[0].Trials = trials
	}
	return rows
}

func noBoundary(row Row, trials []Trial) Row {
	telling := trials[max(0, slices.IndexFunc(trials, func(t Trial) bool { return t.Verdict != Invalid }))]
	row.Outcome, row.Boundary.Side = Outcome{Verdict: telling.Verdict, Note: telling.Note}, Never
	if telling.passed() {
		row.Boundary.Side = Always
	} else {
		row.Note = "at " + telling.Value.Text + ": " + row.Note
	}
	return row
}
