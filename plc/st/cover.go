package st

import (
	"math/bits"
	"slices"
)

// ProbeKind says what a probe waits for.
type ProbeKind uint8

// The kinds of probe.
const (
	Statement ProbeKind = iota // it ran
	Branch                     // of an IF or a CASE, or the body of a loop, was entered
	NoBranch                   // an IF or a CASE without ELSE took none of its branches
	SeenTrue                   // an operand of AND, OR or XOR was evaluated, and was TRUE
	SeenFalse                  // the same for FALSE; it follows its SeenTrue in the list
)

// Probe is a piece of the program that [Options.Cover] watches.
type Probe struct {
	Kind               ProbeKind
	Source             int // an index into [Machine.Sources]
	Line, Column       int // in that source's text, from 1; a column counts characters
	EndLine, EndColumn int // just past the end
	Origin             Origin
	Unit               string
}

// Probes lists the probes of the units that the program uses, or none without [Options.Cover].
// All instances of a block share them.
func (m *Machine) Probes() []Probe { return slices.Clone(m.program.probes) }

// Sources returns what the machine was built from.
func (m *Machine) Sources() []Source { return slices.Clone(m.program.sources) }

// Coverage is a set of probes, by their index in [Machine.Probes]. The zero value is the empty set.
type Coverage []uint64

// Coverage returns the probes that have been hit. The set is the machine's own, and grows as it runs.
// Statements in a row are hit together, so those behind a fault count as run.
func (m *Machine) Coverage() Coverage { return m.hits }

// Hits is the Count of [Machine.Coverage], at no cost.
func (m *Machine) Hits() int { return m.hitCount }

// ResetCoverage forgets what has been hit.
func (m *Machine) ResetCoverage() {
	clear(m.hits)
	m.hitCount = 0
	m.epoch++
	m.touchAll()
}

// Has reports whether a probe is in the set.
func (c Coverage) Has(probe int) bool {
	word := uint(probe) / 64
	return word < uint(len(c)) && c[word]>>(uint(probe)%64)&1 != 0
}

// Count returns the number of probes in the set.
func (c Coverage) Count() (n int) {
	for _, word := range c {
		n += bits.OnesCount64(word)
	}
	return n
}

// Covers reports whether the other set has nothing new.
func (c Coverage) Covers(other Coverage) bool {
	for i, word := range other {
		if i < len(c) {
			word &^= c[i]
		}
		if word != 0 {
			return false
		}
	}
	return true
}

// Merge adds the other set, and returns how many of its probes were new.
func (c *Coverage) Merge(other Coverage) (added int) {
	for len(*c) < len(other) {
		*c = append(*c, 0)
	}
	for i, word := range other {
		added += bits.OnesCount64(word &^ (*c)[i])
		(*c)[i] |= word
	}
	return added
}

func (m *Machine) hit(probe int32) {
	if word, mask := &m.hits[uint32(probe)/64], uint64(1)<<(uint32(probe)%64); *word&mask == 0 {
		*word |= mask
		m.hitCount++
	}
}

func (m *Machine) hitAll(probes []int32) {
	for _, probe := range probes {
		m.hit(probe)
	}
}

func (c *compiler) covering() bool {
	return c.options.Cover && c.unit != nil && c.body != nil && !c.unit.library
}

func (c *compiler) probe(kind ProbeKind, text extent) int32 {
	c.program.probes = append(c.program.probes, Probe{
		Kind: kind, Source: c.sourceIndex[text.from.source], Origin: text.from.origin(), Unit: c.unit.text,
		Line: text.from.line, Column: text.from.column, EndLine: text.to.line, EndColumn: text.to.column,
	})
	return int32(len(c.program.probes) - 1)
}

// marker returns an operation that hits the probe, and any that are added to its list.
func marker(probe int32) (code, *[]int32) {
	o := op{kind: opHit, probe: probe, site: &callSite{probes: []int32{probe}}}
	return o.code(), &o.site.probes
}

// observed returns an operand of AND, OR or XOR with its probes. One made of further such operands needs none.
func (c *compiler) observed(v value, text extent) value {
	if !c.covering() || v.typ.kind != kindBool || v.constant || v.compound {
		return v
	}
	probe := c.probe(SeenTrue, text)
	c.probe(SeenFalse, text)
	tests := v.decision()
	if len(tests) != 1 || tests[0].kind > opTestEval || tests[0].yes != 1 {
		tests = value{eval: v.eval, uses: v.uses}.decision()
	}
	o := tests[0]
	o.kind, o.probe = o.kind+opProbe, probe
	return decides(code{o}, v)
}
