package st

import (
	"math"
	"slices"
)

// A NaN is neither below nor above a limit, so each PLC lets it through, or swaps it for one of the limits,
// in its own way. That limit is often full speed. Here it gives 0 where 0 is on offer, and else a fault.
func failOnNaN(at name) {
	at.fail("%s got a NaN (the result of, say, SQRT of a negative number), which a PLC may turn into full speed", at.text)
}

// choose compiles SEL and MUX. Only the chosen input is evaluated.
func (c *compiler) choose(at name, args []value, want *dataType) value {
	if at.key == "SEL" {
		args[0] = c.assignable(at.position, args[0], boolType)
	} else {
		args[0] = needInteger(at.position, args[0], "the first input of MUX")
	}
	selector, inputs := args[0].operand(), args[1:]
	for i, v := range inputs {
		if v.typ == labelType && want != nil {
			inputs[i] = c.assignable(at.position, v, want)
		}
	}
	widest := inputs[0]
	for _, v := range inputs[1:] {
		_, _, t := c.unify(at, widest, v, true)
		widest = value{typ: t, eval: v.eval}
	}
	t := widest.typ
	if t == anyInt && want != nil && want.kind == kindBool {
		t = want
	}
	choices, reach := make([]operand, len(inputs)), hull()
	var reals []cell
	for i, v := range inputs {
		if v.typ.kind == kindReal && v.direct {
			reals = append(reals, v.cell)
		}
		if !v.exceeds() || !t.short() {
			v = c.assignable(at.position, v, t)
		}
		own := v.reach()
		choices[i], reach = *v.operand(), interval{min(reach.low, own.low), max(reach.high, own.high)}
	}
	number := t.kind == kindInteger || t.kind == kindReal
	return computed(t, func(m *Machine) uint64 {
		earlier := m.unordered
		m.unordered = false
		k := selector.get(m)
		if k >= uint64(len(choices)) {
			at.fail("MUX has no input %d: its inputs are 0..%d", int64(k), len(choices)-1)
		}
		// A diagram compares first and keeps the answer in a variable, so an earlier comparison counts too.
		blind := m.unordered || earlier && slices.ContainsFunc(reals, func(in cell) bool {
			return math.IsNaN(math.Float64frombits(m.memory[in.index(m.base)]))
		})
		m.unordered = m.unordered || earlier
		x := choices[k].get(m)
		if blind && number && math.Abs(t.toFloat(x)) > 0 {
			failOnNaN(at)
		}
		return x
	}, args...).reaching(reach)
}

// order returns how two values of the type compare.
func (t *dataType) order() func(m *Machine, a, b uint64) bool {
	switch {
	case t.kind == kindReal:
		return func(_ *Machine, a, b uint64) bool { return math.Float64frombits(a) < math.Float64frombits(b) }
	case t.kind == kindString:
		return func(m *Machine, a, b uint64) bool { return m.text(a).compare(m.text(b)) < 0 }
	case t.huge():
		return func(_ *Machine, a, b uint64) bool { return a < b }
	}
	return func(_ *Machine, a, b uint64) bool { return int64(a) < int64(b) }
}

func (t *dataType) isNaN(x uint64) bool {
	return t.kind == kindReal && math.IsNaN(math.Float64frombits(x))
}

// ordered brings the inputs of MIN, MAX or LIMIT to one type.
func (c *compiler) ordered(at name, a, b value) (value, value, *dataType) {
	a, b, t := c.unify(at, a, b, false)
	if t.aggregate() && t.kind != kindString {
		mismatch(at, a.typ, b.typ)
	}
	return a, b, t
}

// picked finishes a result that is one of the inputs, which may differ in sign.
func picked(t *dataType, eval evaluator, reach interval, inputs ...value) value {
	v := computed(t, eval, inputs...)
	if t.kind == kindInteger && !t.short() && !reach.inside(t.limits()) {
		return v.apply(t, t.wrap)
	}
	return v.reaching(reach)
}

// extreme compiles MIN or MAX of two.
func (c *compiler) extreme(at name, a, b value, _ *dataType) value {
	a, b, t := c.ordered(at, a, b)
	x, y, greatest, less := a.operand(), b.operand(), at.key == "MAX", t.order()
	p, q := a.reach(), b.reach()
	reach := interval{min(p.low, q.low), min(p.high, q.high)}
	if greatest {
		reach = interval{max(p.low, q.low), max(p.high, q.high)}
	}
	return picked(t, func(m *Machine) uint64 {
		first, second := x.get(m), y.get(m)
		if t.isNaN(first) || t.isNaN(second) {
			if t.toFloat(first) != 0 && t.toFloat(second) != 0 {
				failOnNaN(at)
			}
			return 0
		}
		if less(m, first, second) == greatest {
			return second
		}
		return first
	}, reach, a, b)
}

func (c *compiler) limit(at name, args []value, _ *dataType) value {
	in, low, t := c.ordered(at, args[1], args[0])
	_, high, t := c.ordered(at, value{typ: t, eval: in.eval, constant: in.constant && low.constant, bits: in.bits}, args[2])
	if t.kind == kindReal || t.kind == kindTime {
		in, low = c.assignable(at.position, in, t), c.assignable(at.position, low, t)
	}
	less, prefersMinimum := t.order(), c.has(limitPrefersMinimum)
	if low.constant && high.constant && less(nil, high.bits, low.bits) {
		c.dependsOn(limitPrefersMinimum, at.position)
	}
	p, q, r := low.reach(), in.reach(), high.reach()
	return picked(t, func(m *Machine) uint64 {
		x, lowest, highest := in.eval(m), low.eval(m), high.eval(m)
		switch {
		case t.isNaN(x) || t.isNaN(lowest) || t.isNaN(highest):
			if t.toFloat(lowest) != 0 {
				failOnNaN(at)
			}
			return 0
		case prefersMinimum && !less(m, lowest, x):
			return lowest
		case less(m, x, lowest):
			x = lowest
		}
		if less(m, x, highest) {
			return x
		}
		return highest
	}, interval{min(max(p.low, q.low), r.low), max(p.high, r.high)}, in, low, high)
}
