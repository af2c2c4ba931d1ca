package st

import (
	"slices"
	"time"
)

// Warnings lists the places where the program compiles but may not do what its author means.
// Under the default dialect these include the first use of each point on which PLCs differ.
func (m *Machine) Warnings() []*Error { return slices.Clone(m.program.warnings()) }

func (c *compiler) warn(at position, format string, args ...any) {
	if !c.quiet && !c.inLibrary() && len(c.warnings) < maxErrors {
		c.warnings = append(c.warnings, at.errorf(format, args...))
	}
}

// warnOnce gives only the first warning of a kind.
func (c *compiler) warnOnce(kind string, at position, format string, args ...any) {
	if !c.quiet && !c.inLibrary() && !c.warned[kind] {
		c.warned[kind] = true
		c.warn(at, format, args...)
	}
}

// dependsOn warns that the result turns on a point, unless the user has chosen a dialect.
func (c *compiler) dependsOn(p point, at position) {
	if c.program.dialect == "" {
		c.warnOnce(differences[p].Topic, at, "%s", p.explain(c.has(p)))
	}
}

// maxTrials bounds the inputs that bootWarning tries one by one.
const maxTrials = 64

// bootWarning finds out by trial whether F_TRIG's edge in the first scan changes any other variable.
// Most such edges only clear what is clear already, and a warning of each would teach users to ignore it.
// The trials have all input bits off, and then all on but one.
func bootWarning(start *Machine) *Error {
	var memories, others []int
	var declared position
	start.program.walk(maxLocated, func(_ string, v *variable, at place) bool {
		if u := at.typ.unit; u != nil && u.library && u.key == "F_TRIG" {
			if memories = append(memories, at.offset+u.scope["M"].offset); len(memories) == 1 {
				declared = v.position
			}
			return false
		}
		if !at.typ.aggregate() {
			others = append(others, at.offset)
		}
		return true
	})
	inputs := slices.DeleteFunc(slices.Concat(start.Locations(), start.Unassigned()), func(l Location) bool { return l.Area != 'I' || l.Size != 'X' })
	for trial, work := -1, 0; memories != nil && trial < min(len(inputs), maxTrials) && work < maxWork; trial++ {
		eager := start.Clone()
		for i := range inputs {
			eager.Write(&inputs[i], bit(trial >= 0 && i != trial))
		}
		quiet := eager.Clone()
		for _, cell := range memories {
			quiet.set(cell, 1)
		}
		// The second scan shows an edge that is read before its block is called.
		for _, now := range []time.Duration{0, 10 * time.Millisecond} {
			_, _ = eager.Scan(now), quiet.Scan(now) // a fault leaves the variables to compare
			work += eager.work + len(start.memory)
			if slices.ContainsFunc(others, func(cell int) bool { return eager.memory[cell] != quiet.memory[cell] }) {
				return declared.errorf("%s", quietFirstEdge.explain(false))
			}
		}
	}
	return nil
}
