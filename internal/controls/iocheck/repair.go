package iocheck

import (
	"slices"
	"strings"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/sim"
)

// A fix undoes what looks like a mistake.
type fix struct {
	changes []wiring.Change
	symptom string
	// rivals would do just as well.
	rivals [][]wiring.Change
}

// mostOnALink bounds the search for one fix, where each trial takes seconds.
const mostOnALink = 80

// repair looks for a fix for each probe that fails at its own subject.
func (c *checker) repair() {
	for i := 0; i < len(c.probes) && c.err == nil; i++ {
		if r := c.results[i]; !r.passed() && !r.failed.setup && !c.excused(i) {
			c.repairOne(i)
		}
	}
}

func (c *checker) repairOne(i int) {
	p := c.probes[i]
	c.progress(c.results[i].failed.fails + "; looking for the cause")
	var best fix
	var bestResults []result
	for list, widened := c.candidates(p), false; len(list) > 0; {
		changes := list[0]
		if list = list[1:]; !c.try(p, changes).passed() {
			continue
		}
		changes = c.fewest(p, changes)
		results := c.tryAll(changes)
		// Where one tag rests at 1 and the other at 0, crossing them looks at first like inverting both.
		if t, u := changes[0].Tag, changes[0].Other; u != nil && t.Type == wiring.Bool && c.atRest.Number(t) != c.atRest.Number(u) {
			if both := []wiring.Change{inversion(t), inversion(u)}; c.try(p, both).passed() {
				if inverted := c.tryAll(both); c.score(inverted) > c.score(results) {
					changes, results = both, inverted
				}
			}
		}
		switch {
		case c.loses(results, !p.required):
		case p.outputs == nil && changes[0].Other != nil && c.loses(results, true):
			c.unmade = append(c.unmade, changes[0]) // it is simpler that the program ignores this one
		case bestResults == nil || c.score(results) > c.score(bestResults):
			best, bestResults = fix{changes: changes, symptom: c.results[i].failed.fails}, results
		case c.score(results) == c.score(bestResults) && len(changes) == len(best.changes) &&
			!slices.ContainsFunc(append(best.rivals, best.changes), func(known []wiring.Change) bool { return slices.Equal(known, changes) }):
			best.rivals = append(best.rivals, changes)
		}
		switch {
		case c.thorough || bestResults == nil:
		case c.meetsAll(bestResults, func(*probe) bool { return true }):
			list = nil
		case widened:
		case len(best.changes) == 1 && best.changes[0].Other == nil:
			list, widened = c.crossingsThatInvert(best.changes[0].Tag), true
		case c.meetsAll(bestResults, func(q *probe) bool { return q.axis == p.axis }):
			list = nil
		}
	}
	if bestResults != nil {
		c.fixes, c.results = append(c.fixes, best), bestResults
	}
}

// crossingsThatInvert lists the exchanges that look like a tag's inversion while the crane is at rest.
func (c *checker) crossingsThatInvert(t *wiring.Tag) (list [][]wiring.Change) {
	for _, u := range c.terminals {
		if canCross(t, u) && c.atRest.Number(t) != c.atRest.Number(u) {
			list = append(list, []wiring.Change{{Tag: t, Other: u}})
		}
	}
	return list
}

// fewest drops those of several changes that a probe passes without.
func (c *checker) fewest(p *probe, changes []wiring.Change) []wiring.Change {
	for i := len(changes) - 1; i >= 0 && len(changes) > 1; i-- {
		if fewer := slices.Delete(slices.Clone(changes), i, i+1); c.try(p, fewer).passed() {
			changes = fewer
		}
	}
	return changes
}

func (c *checker) score(results []result) (points int) {
	for i, p := range c.probes {
		if results[i].passed() && p.required {
			points += len(c.probes)
		} else if results[i].passed() {
			points++
		}
	}
	return points
}

// loses reports whether a required probe, or with all any probe, no longer passes.
func (c *checker) loses(results []result, all bool) bool {
	for i, p := range c.probes {
		if (all || p.required) && c.results[i].passed() && !results[i].passed() {
			return true
		}
	}
	return false
}

func (c *checker) meetsAll(results []result, counts func(*probe) bool) bool {
	for i, p := range c.probes {
		if p.required && counts(p) && !results[i].passed() {
			return false
		}
	}
	return true
}

// candidates lists the changes that might make a probe pass, the likeliest first.
func (c *checker) candidates(p *probe) (list [][]wiring.Change) {
	var own, near []*wiring.Tag
	for _, t := range c.terminals {
		if c.concerns(p, t) {
			own = append(own, t)
		} else if p == c.probes[0] || p.required && p.outputs != nil && p.axis != "" && c.bears(p, t) { // these need much else to be right
			near = append(near, t)
		}
	}
	suspects := slices.Concat(own, near)
	cross := func(these, with []*wiring.Tag) {
		for _, t := range these {
			for _, u := range with {
				if canCross(t, u) && !slices.ContainsFunc(list, func(known []wiring.Change) bool {
					return known[0].Tag == u && known[0].Other == t || known[0].Tag == t && known[0].Other == u
				}) {
					list = append(list, []wiring.Change{{Tag: t, Other: u}})
				}
			}
		}
	}
	for _, t := range suspects {
		list = append(list, []wiring.Change{inversion(t)})
	}
	if !p.required && !c.thorough {
		return list
	}
	if p.required {
		// One wrong idea of polarity inverts a whole kind of contact, and several of them may block one motion.
		for _, kind := range []string{"_limit_ok", "_ok"} {
			var group []wiring.Change
			for _, t := range suspects {
				if t.Type == wiring.Bool && !t.Output && slices.ContainsFunc(c.signalsOf(t), func(s sim.Signal) bool { return strings.HasSuffix(s.Name(), kind) }) {
					group = append(group, inversion(t))
				}
			}
			if len(group) > 1 {
				list = append(list, group)
			}
		}
	}
	cross(own, suspects)
	if cross(own, c.terminals); !c.thorough {
		return list[:min(len(list), mostOnALink)]
	}
	cross(near, c.terminals)
	for i, t := range suspects {
		for _, u := range suspects[:i] {
			if p.required && t.Type == wiring.Bool && u.Type == wiring.Bool {
				list = append(list, []wiring.Change{inversion(u), inversion(t)})
			}
		}
	}
	return list
}
