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
func (ops code) link() *step { return &ops.steps()[0] }

func (ops code) steps() []step {
	steps := make([]step, len(ops)+2)
	steps[len(ops)] = step{kind: opLeave, low: uint64(flowNext)}
	steps[len(ops)+1] = step{kind: opLeave, low: uint64(flowFalse)}
	for i := len(ops) - 1; i >= 0; i-- { // every jump leads forward
		o, s := &ops[i], &steps[i]
		*s = step{o.kind, o.probe, o.from, o.to, o.low, o.span, &steps[i+int(o.yes)], &steps[i+int(o.no)], o.eval, o.site}
		switch o.kind {
		case opSet:
			s.yes = s.yes.knowing(o.to, o.low, 0)
		case opTest, opProbe:
			s.yes, s.no = s.yes.knowing(o.from, o.low, o.span), s.no.knowing(o.from, o.low+o.span+1, ^o.span-1)
		}
	}
	return steps
}

// linkParts is link for the parts of a body. Before each stands a step that finds the next one to run.
func linkParts(parts []code, uses []*footprint) *step {
	var ops code
	starts := make([]int, len(parts)+1)
	for i, part := range parts {
		ops = append(append(ops, op{kind: opNextPart, yes: 1}), part...)
		starts[i+1] = len(ops)
	}
	steps := ops.steps()
	for first := 0; first < len(parts); first += partsPerWord {
		end, site := min(first+partsPerWord, len(parts)), &callSite{}
		var always uint64
		for i := first; i < end; i++ {
			site.parts, always = append(site.parts, &steps[starts[i]+1]), always|bit(uses[i] == nil)<<(i-first)
		}
		for i := first; i < end; i++ {
			s := &steps[starts[i]]
			s.from.offset = uint32(i - first)
			s.probe, s.low, s.span, s.site, s.yes = int32(first/partsPerWord), 1<<(end-first)-1<<(i-first), always, site, &steps[starts[end]]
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

func (m *Machine) run(s *step) flow {
	for {
		for memory, base := m.memory, m.base; s.kind == opTest; {
			if memory[s.from.index(base)]-s.low > s.span {
				s = s.no
			} else {
				s = s.yes
			}
		}
		switch s.kind {
		case opNextPart:
			stale := &m.stale[m.marks+int(s.probe)]
			due := (*stale | s.span) & s.low
			if m.unordered { // SEL takes note of that, whatever its inputs are
				due = s.low
			}
			if due != 0 {
				// The processor runs ahead through this loop, where it would wait for a count of zeros.
				next, k := s.low&-s.low, s.from.offset
				for ; due&next == 0; k++ {
					next <<= 1
				}
				*stale &^= next
				s = s.site.parts[k]
				continue
			}
		case opTestEval:
			if s.eval(m)-s.low > s.span {
				s = s.no
				continue
			}
		case opProbe:
			if m.at(s.from)-s.low > s.span {
				m.hit(s.probe + 1)
				s = s.no
				continue
			}
			m.hit(s.probe)
		case opProbeEval:
			if s.eval(m)-s.low > s.span {
				m.hit(s.probe + 1)
				s = s.no
				continue
			}
			m.hit(s.probe)
		case opSet:
			m.set(int(s.to.index(m.base)), s.low)
		case opCopy:
			m.set(int(s.to.index(m.base)), m.at(s.from))
		case opAssign:
			x := s.eval(m)
			m.set(int(s.to.index(m.base)), x)
		case opDo:
			if f := flow(s.eval(m)); f != flowNext {
				return f
			}
		case opLeave:
			return flow(s.low)
		case opCall:
			m.call(s.site, int(s.to.index(m.base)))
		case opOnDelay:
			m.onDelay(int(s.to.index(m.base)), s.low)
		case opHit:
			if !m.hits.Has(int(s.probe)) {
				m.hitAll(s.site.probes)
			}
		}
		s = s.yes
	}
}
