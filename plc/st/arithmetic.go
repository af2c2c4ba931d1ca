package st

import "math"

func (c *compiler) arithmetic(op name, a, b value, want *dataType) value {
	a, b = decided(a).number(), decided(b).number()
	switch {
	case a.typ.kind == kindDate || b.typ.kind == kindDate:
		return dateArithmetic(op, a, b)
	case a.typ.kind == kindTime || b.typ.kind == kindTime:
		return c.timeArithmetic(op, a, b)
	}
	a, b, t := c.unify(op, a, b, false)
	switch {
	case t.kind == kindInteger:
		return c.integerArithmetic(op, a, b, c.widened(t, want))
	case t.kind != kindReal || op.key == "MOD":
		mismatch(op, a.typ, b.typ)
	}
	x, y := a.operand(), b.operand()
	var eval evaluator
	switch op.key {
	case "+":
		eval = func(m *Machine) uint64 { return t.fromFloat(x.float(m) + y.float(m)) }
	case "-":
		eval = func(m *Machine) uint64 { return t.fromFloat(x.float(m) - y.float(m)) }
	case "*":
		eval = func(m *Machine) uint64 { return t.fromFloat(x.float(m) * y.float(m)) }
	default:
		y = c.divisor(op, b, realDivisionRunsOn)
		eval = func(m *Machine) uint64 { return t.fromFloat(x.float(m) / y.float(m)) }
	}
	return computed(t, eval, a, b)
}

// divisor returns the value with a guard against zero, unless the dialect runs on.
func (c *compiler) divisor(op name, v value, runsOn point) *operand {
	eval, t, advice := v.eval, v.typ, ""
	if c.has(runsOn) || v.constant && t.toFloat(v.bits) != 0 {
		return v.operand()
	}
	c.effects.divisions++
	if c.program.dialect == "" && t.kind == kindReal {
		advice = ". " + runsOn.explain(false)
	}
	significant := uint64(math.MaxUint64)
	if t.kind == kindReal {
		significant >>= 1 // -0 is zero too
	}
	return &operand{eval: func(m *Machine) uint64 {
		x := eval(m)
		if x&significant == 0 {
			op.fail("division by zero%s", advice)
		}
		return x
	}}
}

// integerArithmetic gives a result of type t, which wraps at the width of its register.
func (c *compiler) integerArithmetic(op name, a, b value, t *dataType) value {
	r, reach := c.register(t, reachOf(op.key, a.reach(), b.reach()))
	x, y := a.operand(), b.operand()
	var eval evaluator
	switch p, q, k := a.cell, b.cell, b.bits; {
	// The commonest forms need not ask what their operands are.
	case op.key == "+" && a.direct && b.constant:
		eval = func(m *Machine) uint64 { return r.wrap(m.at(p) + k) }
	case op.key == "*" && a.direct && b.constant:
		eval = func(m *Machine) uint64 { return r.wrap(m.at(p) * k) }
	case op.key == "-" && a.direct && b.direct:
		eval = func(m *Machine) uint64 { return r.wrap(m.at(p) - m.at(q)) }
	case op.key == "/" && b.constant && int64(k) > 0 && !r.huge():
		eval = func(m *Machine) uint64 { return r.wrap(uint64(int64(x.get(m)) / int64(k))) }
	case op.key == "+":
		eval = func(m *Machine) uint64 { return r.wrap(x.get(m) + y.get(m)) }
	case op.key == "-":
		eval = func(m *Machine) uint64 { return r.wrap(x.get(m) - y.get(m)) }
	case op.key == "*":
		eval = func(m *Machine) uint64 { return r.wrap(x.get(m) * y.get(m)) }
	case op.key == "/":
		eval = divide(r, x, c.divisor(op, b, integerDivisionRunsOn), false)
	default:
		eval = divide(r, x, c.divisor(op, b, modZeroIsZero), true)
	}
	return computed(t, eval, a, b).reaching(reach)
}

// divide gives a quotient or a remainder, and 0 for a divisor of 0 that has got past its guard.
func divide(t *dataType, x, y *operand, remainder bool) evaluator {
	huge := t.huge()
	return func(m *Machine) uint64 {
		switch a, b := x.get(m), y.get(m); {
		case b == 0:
			return 0
		case huge && remainder:
			return a % b
		case huge:
			return a / b
		case remainder:
			return t.wrap(uint64(int64(a) % int64(b)))
		default:
			return t.wrap(uint64(int64(a) / int64(b)))
		}
	}
}

func (c *compiler) timeArithmetic(op name, a, b value) value {
	if op.key == "*" && b.typ.kind == kindTime {
		a, b = b, a
	}
	x, y := a.operand(), b.operand()
	switch scales := a.typ.kind == kindTime && (op.key == "*" || op.key == "/"); {
	case a.typ.kind == b.typ.kind && op.key == "/":
		return c.integerArithmetic(op, a, b, anyInt)
	case a.typ.kind == b.typ.kind && op.key != "*", scales && b.typ.kind == kindInteger:
		return c.integerArithmetic(op, a, b, timeType)
	case scales && b.typ.kind == kindReal && op.key == "/":
		y = c.divisor(op, b, realDivisionRunsOn)
		return computed(timeType, func(m *Machine) uint64 {
			return timeType.fromWhole(math.Round(float64(int64(x.get(m))) / y.float(m)))
		}, a, b)
	case scales && b.typ.kind == kindReal:
		return computed(timeType, func(m *Machine) uint64 {
			return timeType.fromWhole(math.Round(float64(int64(x.get(m))) * y.float(m)))
		}, a, b)
	case c.has(anyNumberConverts) && (op.key == "+" || op.key == "-"):
		return c.integerArithmetic(op, c.assignable(op.position, a, timeType), c.assignable(op.position, b, timeType), timeType)
	}
	mismatch(op, a.typ, b.typ)
	return value{}
}

// needReal lets an integer stand for a real.
func (c *compiler) needReal(op name, v value) value {
	switch v = decided(v).number(); v.typ.kind {
	case kindInteger:
		return c.assignable(op.position, v, anyReal)
	case kindReal:
	default:
		op.fail("%s needs a number, not %s", op.key, v.typ)
	}
	return v
}

func (c *compiler) realPair(op name, a, b value, f func(x, y float64) float64) value {
	a, b, t := c.unify(op, c.needReal(op, a), c.needReal(op, b), false)
	x, y := a.operand(), b.operand()
	return computed(t, func(m *Machine) uint64 { return t.fromFloat(f(x.float(m), y.float(m))) }, a, b)
}

// power gives a real, unless integers are raised where an integer is wanted.
func (c *compiler) power(op name, a, b value, want *dataType) value {
	result := c.realPair(op, a, b, math.Pow)
	if want != nil && want.kind == kindInteger && a.typ.kind == kindInteger && b.typ.kind == kindInteger {
		return numeric(result, anyInt)
	}
	return result
}
