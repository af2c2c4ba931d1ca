package st

// step is an operation that is ready to run: it points to the ones that follow.
type step struct {
	kind      opKind
	probe     int32
	from, to  cell
	low, span uint64
	yes, no   *step
	eval      evaluator
	site      *callSite
}

// link returns the first step of finished code.
func (ops code) link() *step {
	steps := make([]step, len(ops)+2)
	steps[len(ops)] = step{kind: opLeave, low: uint64(flowNext)}
	steps[len(ops)+1] = step{kind: opLeave, low: uint64(flowFalse)}
	for i := len(ops) - 1; i >= 0; i-- { // every jump leads forward
		o, s := &ops[i], &steps[i]
		*s = step{o.kind, o.probe, o.from, o.to, o.low, o.span, &steps[i+int(o.yes)], &steps[i+int(o.no)], o.eval, o.site}
		switch o.kind {
		case opSet:
			s.yes = s.yes.knowing(o.to, o.low, 0)
			s.foldTimer()
		case opTest, opProbe:
			s.yes, s.no = s.yes.knowing(o.from, o.low, o.span), s.no.knowing(o.from, o.low+o.span+1, ^o.span-1)
		}
	}
	return &steps[0]
}

// knowing passes over the steps that have nothing to do while a cell lies in low..low+span.
func (s *step) knowing(c cell, low, span uint64) *step {
	within := func(first, width uint64) bool { return low-first <= width && span <= width-(low-first) }
	for range maxDecision {
		switch tests := s.kind == opTest && s.from == c; {
		case tests && within(s.low, s.span), s.kind == opSet && s.to == c && within(s.low, 0):
			s = s.yes
		case tests && within(s.low+s.span+1, ^s.span-1):
			s = s.no
		default:
			return s
		}
	}
	return s
}

// foldTimer makes one step of the three that call a TON with IN off, as most timers are in most scans.
func (s *step) foldTimer() {
	preset, call := s.yes, s.yes.yes
	if s.low != 0 || preset.kind != opSet && preset.kind != opCopy || call.kind != opOnDelay ||
		call.to != s.to || preset.to != (cell{s.to.mask, s.to.offset + tonPreset}) {
		return
	}
	// The preset is a TIME, so it cannot be the IN that is being set.
	*s = step{kind: opRest, to: s.to, from: preset.from, span: -bit(preset.kind == opCopy), low: preset.low, yes: call.yes}
}

// run is where a scan spends its time, which follows the count of machine instructions. So the commonest steps
// have loops of their own, which make no call and keep their variables in registers.
func (m *Machine) run(s *step) flow {
	for {
		memory, base := m.memory, m.base
		for {
			for s.kind == opTest {
				if memory[s.from.index(base)]-s.low > s.span {
					s = s.no
				} else {
					s = s.yes
				}
			}
			if s.kind > opRest {
				break
			}
			if s.kind == opSet {
				memory[s.to.index(base)] = s.low
				s = s.yes
				continue
			}
			if s.kind == opCopy {
				for ; s.kind == opCopy; s = s.yes {
					memory[s.to.index(base)] = memory[s.from.index(base)] + s.low
				}
				continue
			}
			if s.kind == opProbe {
				if memory[s.from.index(base)]-s.low > s.span {
					m.hit(s.probe + 1)
					s = s.no
				} else {
					m.hit(s.probe)
					s = s.yes
				}
				continue
			}
			preset := memory[s.from.index(base)]&s.span + s.low
			timerAt(memory, int(s.to.index(base))).rest(preset)
			s = s.yes
		}
		switch s.kind {
		case opTestEval:
			if s.eval(m)-s.low > s.span {
				s = s.no
				continue
			}
		case opProbeEval:
			if s.eval(m)-s.low > s.span {
				m.hit(s.probe + 1)
				s = s.no
				continue
			}
			m.hit(s.probe)
		case opAssign:
			bits := s.eval(m)
			m.memory[s.to.index(m.base)] = bits
		case opDo:
			if f := flow(s.eval(m)); f != flowNext {
				return f
			}
		case opLeave:
			return flow(s.low)
		case opCall:
			m.call(s.site, int(s.to.index(base)))
		case opOnDelay:
			timerAt(memory, int(s.to.index(base))).run(int64(m.now), s.low)
		case opHit:
			if !m.hits.Has(int(s.probe)) {
				m.hitAll(s.site.probes)
			}
		}
		s = s.yes
	}
}
