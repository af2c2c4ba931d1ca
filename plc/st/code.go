package st

// code is a list of operations that runs from its start until a jump leads past its end.
// Jumps are relative, so lists can be joined as they are. To run, code is linked into steps.
//
// A decision is code with two ways out: just past its end for TRUE, and one further for FALSE.
type code []op

// flow says how code ended.
type flow int

const (
	flowNext  flow = iota // or TRUE
	flowFalse             // of a decision
	flowContinue
	flowExit
	flowReturn
)

// cell is a variable whose index needs no computing. The mask is all ones if it is relative to the running instance.
type cell struct{ mask, offset uint32 }

func (c cell) index(base int) uint32 { return uint32(base)&c.mask + c.offset }

func (m *Machine) at(c cell) uint64 { return m.memory[c.index(m.base)] }

type opKind uint8

const (
	opTest      opKind = iota // whether from lies in low..low+span
	opTestEval                // the same for eval
	opProbe                   // opTest that records its outcome
	opProbeEval               // opTestEval that records its outcome
	opSet                     // to := low
	opCopy                    // to := from
	opAssign                  // to := eval
	opDo                      // eval gives a flow
	opLeave                   // low is a flow
	opCall                    // the instance at to
	opOnDelay                 // the TON at to
	opHit                     // probe has run, and with it the others of its site
	opNextPart                // the first stale part among the bits low of the word probe, which begin at bit from; those in span always are
)

type op struct {
	kind      opKind
	yes, no   int32 // the jumps to the next operation; no is for a test that fails
	probe     int32 // for TRUE; the next is for FALSE
	from, to  cell
	low, span uint64
	eval      evaluator
	uses      *footprint // of eval
	site      *callSite
}

func (o op) code() code {
	if o.yes = 1; o.kind <= opProbeEval {
		o.no = 2
	}
	return code{o}
}

// do makes an operation of anything that has no kind of its own.
func do(f func(*Machine)) code {
	return op{kind: opDo, eval: func(m *Machine) uint64 {
		f(m)
		return uint64(flowNext)
	}}.code()
}

// then appends a copy of more whose ways out lead so many operations past its end.
func (ops code) then(more code, onTrue, onFalse int) code {
	for i, o := range more {
		for _, jump := range []*int32{&o.yes, &o.no} {
			switch i + int(*jump) {
			case len(more):
				*jump += int32(onTrue)
			case len(more) + 1:
				*jump += int32(onFalse) - 1
			}
		}
		ops = append(ops, o)
	}
	return ops
}

// either runs the body of the first decision that is TRUE, or else the last body, which has none.
func either(decisions, bodies []code) code {
	size := len(bodies[len(decisions)])
	for i, d := range decisions {
		size += len(d) + len(bodies[i])
	}
	ops := make(code, 0, size)
	for i, d := range decisions {
		if len(bodies[i]) == 0 {
			ops = ops.then(d, size-len(ops)-len(d), 0)
			continue
		}
		ops = ops.then(d, 0, len(bodies[i]))
		ops = ops.then(bodies[i], size-len(ops)-len(bodies[i]), 1)
	}
	return append(ops, bodies[len(decisions)]...)
}

// maxDecision bounds the copying that a long row of ANDs and ORs needs.
const maxDecision = 48

// decision returns code that tests a BOOL.
func (v value) decision() code {
	if v.tests != nil && len(v.tests) <= maxDecision {
		return v.tests
	}
	return v.within(1, 0)
}

// within returns a decision on whether the value lies in low..low+span, wrapping around.
func (v value) within(low, span uint64) code {
	if v.direct {
		return op{kind: opTest, from: v.cell, low: low, span: span}.code()
	}
	return op{kind: opTestEval, eval: v.eval, uses: v.uses, low: low, span: span}.code()
}

// decides returns the BOOL that a decision gives, as a constant if the operands all are.
func decides(tests code, operands ...value) value {
	first := tests.link()
	v := computed(boolType, func(m *Machine) uint64 { return uint64(m.run(first)) ^ 1 }, operands...)
	if !v.constant {
		v.tests = tests
	}
	return v
}

// negated swaps a decision's ways out.
func (ops code) negated() code {
	if o := ops[0]; len(ops) == 1 && o.kind <= opTestEval && o.yes == 1 {
		o.low, o.span = o.low+o.span+1, ^o.span-1
		return code{o}
	}
	return code{}.then(ops, 1, 0)
}
