package sheet

import (
	"math"
	"slices"
)

// Assumption is a value of the file that is an estimate.
type Assumption struct {
	Path, Value string
	// Changed calculates the sheet again with this value different by the share step. The sheet is nil if it cannot.
	Changed func() (s *Sheet, step float64)
}

// leastInfluence is the share of a change that must come through: 1 % for 10 %. Without it a
// hook block's mass would mark every check.
const leastInfluence = 0.1

// TraceAssumed marks the figures and the checks that move with an assumed value. It costs one calculation for each.
func (s *Sheet) TraceAssumed() {
	for _, a := range s.Assumed {
		other, step := a.Changed()
		if other == nil {
			continue
		}
		for _, p := range s.Parts {
			if i := slices.IndexFunc(other.Parts, func(q *Part) bool { return q.ID == p.ID }); i >= 0 {
				p.markWhereDifferent(other.Parts[i], a.Path, leastInfluence*step)
			}
		}
	}
}

func (p *Part) markWhereDifferent(other *Part, path string, share float64) {
	differ := func(a, b float64) bool { return math.Abs(a-b) > share*math.Abs(a) }
	for i := range p.Figures {
		f := &p.Figures[i]
		if g, ok := other.Figure(f.Symbol); !ok || differ(f.Value, g.Value) {
			f.Assumed = true
		}
	}
	for i := range p.Checks {
		c := &p.Checks[i]
		if c.Verdict() != NotChecked && (i >= len(other.Checks) || differ(c.Utilisation(), other.Checks[i].Utilisation())) {
			c.Assumed = append(c.Assumed, path)
		}
	}
}
