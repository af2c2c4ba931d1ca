package st

// unify brings two operands to a common type. Integers keep their true values, so the type
// says only where a result wraps around. With bitwise set, 16#FFFF counts as an INT.
func (c *compiler) unify(op name, a, b value, bitwise bool) (value, value, *dataType) {
	if a.typ == labelType && b.typ.kind == kindEnum {
		a = b.typ.label(*a.label)
	} else if b.typ == labelType && a.typ.kind == kindEnum {
		b = a.typ.label(*b.label)
	}
	a, b = a.asCharacter(b.typ), b.asCharacter(a.typ)
	s, t := decided(a).typ.base(), decided(b).typ.base()
	if s.kind == kindString && t.kind == kindString && t.high > s.high {
		return a, b, t
	} else if s.kind == kindString && t.kind == kindString {
		return a, b, s
	}
	if s.same(t) && s.untyped == t.untyped {
		return a, b, s
	}
	if s.kind != kindEnum || t.kind != kindEnum {
		a, b = a.number(), b.number()
	}
	isNumber := func(v value) bool { return v.typ.kind == kindInteger || v.typ.kind == kindReal }
	if c.has(bitsAreCopied) && a.typ.kind == kindReal {
		b, _ = c.matchBits(op.position, b, a.typ)
	} else if c.has(bitsAreCopied) && b.typ.kind == kindReal {
		a, _ = c.matchBits(op.position, a, b.typ)
	}
	var common *dataType
	switch {
	case a.typ.kind == kindInteger && b.typ.kind == kindInteger:
		a, b = a.beside(b.typ, bitwise), b.beside(a.typ, bitwise)
		return a, b, wider(a.typ, b.typ)
	case a.typ.kind == kindReal && b.typ.kind == kindReal:
		common = wider(a.typ, b.typ)
	case a.typ.kind == kindReal && isNumber(b), a.typ.kind == kindBool && b.typ == anyInt:
		common = a.typ
	case b.typ.kind == kindReal && isNumber(a), b.typ.kind == kindBool && a.typ == anyInt:
		common = b.typ
	case c.has(anyNumberConverts) && (a.typ.kind == kindTime && isNumber(b) || b.typ.kind == kindTime && isNumber(a)):
		common = timeType
	default:
		mismatch(op, s, t)
	}
	return c.assignable(op.position, a, common), c.assignable(op.position, b, common), common
}

func mismatch(op name, a, b *dataType) {
	op.fail("%s cannot combine %s and %s", op.key, a, b)
}

// beside gives an integer literal the type of the other operand or, if it does not fit, a wider one.
func (v value) beside(t *dataType, bitwise bool) value {
	if v.typ != anyInt || !v.constant || t.untyped {
		return v
	}
	if bitwise && v.fitsBits(t) {
		return constant(t, t.wrap(v.bits))
	}
	for _, candidate := range []*dataType{t, elementary["INT"], elementary["DINT"]} {
		if candidate.bits >= t.bits && v.fits(candidate) {
			return v.as(candidate)
		}
	}
	return v.as(elementary["LINT"])
}

// wider prefers a declared type to a literal's, then the wider type, then the signed one.
func wider(a, b *dataType) *dataType {
	if a.untyped || !b.untyped && (b.bits > a.bits || b.bits == a.bits && b.signed && !a.signed) {
		return b
	}
	return a
}

// widened lets total := a * b work in 64 bits if total has them, as CODESYS does.
func (c *compiler) widened(t, want *dataType) *dataType {
	if want != nil && want.kind == kindInteger && want.bits == 64 && t.bits < 64 && !c.has(shortOperators) {
		if t.short() {
			return elementary["LINT"] // a difference may be negative
		}
		return want.base()
	}
	return t
}

func (c *compiler) unary(op name, v value, want *dataType) value {
	v = decided(v).number()
	t := v.typ
	switch {
	case op.key == "+" && (t.kind == kindReal || t.kind == kindInteger || t.kind == kindTime):
		return v
	case op.key == "-" && t.kind == kindReal:
		return v.apply(t, func(x uint64) uint64 { return x ^ 1<<63 })
	case op.key == "-" && t.kind == kindTime:
		return v.apply(t, func(x uint64) uint64 { return -x })
	case op.key == "-" && t.kind == kindInteger:
		return c.integerArithmetic(op, constant(t, 0), v, c.widened(t, want))
	case op.key == "NOT" && t.kind == kindBool:
		result := decides(v.decision().negated(), v)
		result.compound = v.compound
		return result
	case op.key == "NOT" && t == anyInt && want != nil && want.kind == kindBool:
		return c.unary(op, c.assignable(op.position, v, boolType), nil)
	case op.key == "NOT" && t.kind == kindInteger:
		v.pattern = true
		return v.apply(t, func(x uint64) uint64 { return t.wrap(^x) })
	}
	op.fail("%s cannot take %s", op.key, t)
	return value{}
}

func (c *compiler) logic(op name, a, b value, lazy bool) value {
	p, q, t := c.unify(op, a.number(), b.number(), true)
	if t.kind != kindBool && t.kind != kindInteger {
		mismatch(op, p.typ, q.typ)
	}
	or := op.key == "OR" || op.key == "OR_ELSE"
	if t.kind == kindBool && op.key != "XOR" && (lazy || q.direct || q.constant) {
		return junction(p, q, or)
	}
	r, reach := t, t.limits()
	if t.short() && (a.exceeds() || b.exceeds()) {
		p, q = a, b
		if r, reach = elementary["DINT"], elementary["DINT"].limits(); op.key != "XOR" && !or && q.reach().low >= 0 {
			reach = hull(0, q.reach().high)
		}
	}
	x, y := p.operand(), q.operand()
	eval := func(m *Machine) uint64 { return r.wrap(x.get(m) & y.get(m)) }
	if op.key == "XOR" {
		eval = func(m *Machine) uint64 { return r.wrap(x.get(m) ^ y.get(m)) }
	} else if or {
		eval = func(m *Machine) uint64 { return r.wrap(x.get(m) | y.get(m)) }
	}
	result := computed(t, eval, p, q).reaching(reach)
	result.compound = true
	return result
}

// junction is AND or OR that looks at b only if a leaves the result open.
func junction(a, b value, or bool) value {
	first, second := a.decision(), b.decision()
	var result value
	switch {
	case a.constant && a.bits == bit(or), b.constant && b.bits != bit(or):
		result = a
	case a.constant:
		result = b
	case or:
		result = decides(append(code{}.then(first, len(second), 0), second...), a, b)
	default:
		result = decides(append(code{}.then(first, 0, len(second)+1), second...), a, b)
	}
	result.compound = true
	return result
}
