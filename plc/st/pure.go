package st

import "slices"

// Programs call small functions on the same inputs scan after scan, to scale a rating or join two words.
// A call's frame still holds its last inputs and result, so such a call need not run again.

// plainInput is a scalar input of a function, and its cell in the call's frame.
type plainInput struct {
	to   int
	from operand
	uses *footprint
}

// remembering returns a call that runs only if it could give another result than last time.
// No part of a body uses its frame, so writes to it need mark nothing.
func (c *compiler) remembering(at position, u *unit, call *invocation, result value) value {
	note, inputs, resultCell := c.allocate(at, 0, 0), call.plainInputs, result.cell.offset
	resets, site, frame := call.resets, call.plainSite, call.instance.offset
	uses := &footprint{functions: []*unit{u}}
	for _, in := range inputs {
		uses = uses.with(in.uses)
	}
	return value{typ: result.typ, uses: uses, eval: func(m *Machine) uint64 {
		for i := range inputs {
			in := &inputs[i]
			if x := in.from.get(m); m.memory[in.to] != x {
				m.memory[in.to], m.memory[note] = x, 0
			}
		}
		if before := m.work; !m.recall(note) {
			for i := range resets {
				m.memory[resets[i].to.offset] = resets[i].low
			}
			m.call(site, frame)
			m.memory[note], m.memory[note+1] = m.epoch*bit(u.pure && !m.unordered), uint64(m.work-before)
		}
		return m.memory[resultCell]
	}}
}

// recall reports whether a call's last result still stands, and if so counts its work.
// The note's first cell says in which epoch the call last ran, and the second how many steps it took.
func (m *Machine) recall(note int) bool {
	work := m.work + int(m.memory[note+1])
	if m.memory[note] != m.epoch || m.unordered || work > maxWork {
		return false
	}
	m.work = work
	return true
}

// findPure marks the functions that depend on their inputs alone and change nothing but their results.
func findPure(units []*unit) {
	judged := map[*unit]bool{}
	var judge func(u *unit) bool
	judge = func(u *unit) bool {
		if judged[u] || u.kind != "FUNCTION" {
			return u.pure
		}
		judged[u] = true
		inputs := map[int]bool{}
		for _, v := range u.parameters().inputs {
			inputs[v.offset] = true
		}
		foreign := func(where cells) bool {
			if where.function != nil {
				return !judge(where.function)
			}
			return !where.relative
		}
		u.pure = !u.clocked && !slices.ContainsFunc(u.facts, func(f *fact) bool {
			return f.callee != nil || slices.ContainsFunc(f.reads, foreign) ||
				slices.ContainsFunc(f.writes, func(where cells) bool { return foreign(where) || inputs[where.offset] })
		})
		u.brief = u.pure && !u.loops && !slices.ContainsFunc(u.calls, func(call edge) bool { return !judge(call.callee) || !call.callee.brief })
		return u.pure
	}
	for _, u := range units {
		judge(u)
	}
}
