package st

func (c *compiler) compare(op name, a, b value) value {
	if a.typ.kind == kindString && b.typ.kind == kindString {
		a, b = collate(a, b), constant(anyInt, 0)
	}
	a, b, t := c.unify(op, a, b, (op.key == "=" || op.key == "<>") && !a.exceeds() && !b.exceeds())
	switch {
	case t.aggregate():
		op.fail("%s cannot compare %s: compare its elements", op.key, t)
	case t.kind == kindReal:
		return computed(boolType, realRelation(op.key, a.operand(), b.operand()), a, b)
	}
	// Adding the sign bit puts unsigned numbers in the order of signed ones.
	bias := bit(t.huge()) << 63
	if b.constant {
		if tests := against(op.key, a, b.bits, bias); tests != nil {
			return decides(tests, a, b)
		}
	}
	return computed(boolType, relation(op.key, a.operand(), b.operand(), bias), a, b)
}

// against returns a comparison with a constant as one test of a range, or nil if the range is all or nothing.
func against(operator string, v value, k, bias uint64) code {
	lowest := bias ^ 1<<63
	switch {
	case operator == "=":
		return v.within(k, 0)
	case operator == "<>":
		return v.within(k, 0).negated()
	case k == lowest || k == lowest-1:
		return nil
	case operator == "<=":
		return v.within(lowest, k-lowest)
	case operator == "<":
		return v.within(lowest, k-1-lowest)
	case operator == ">":
		return v.within(lowest, k-lowest).negated()
	}
	return v.within(lowest, k-1-lowest).negated()
}

func relation(operator string, x, y *operand, bias uint64) evaluator {
	switch operator {
	case "=":
		return func(m *Machine) uint64 { return bit(x.get(m) == y.get(m)) }
	case "<>":
		return func(m *Machine) uint64 { return bit(x.get(m) != y.get(m)) }
	case "<":
		return func(m *Machine) uint64 { return bit(int64(x.get(m)+bias) < int64(y.get(m)+bias)) }
	case ">":
		return func(m *Machine) uint64 { return bit(int64(x.get(m)+bias) > int64(y.get(m)+bias)) }
	case "<=":
		return func(m *Machine) uint64 { return bit(int64(x.get(m)+bias) <= int64(y.get(m)+bias)) }
	}
	return func(m *Machine) uint64 { return bit(int64(x.get(m)+bias) >= int64(y.get(m)+bias)) }
}

// realRelation follows IEEE 754, and notes a NaN in a question of order for SEL to see.
func realRelation(operator string, x, y *operand) evaluator {
	switch operator {
	case "=":
		return func(m *Machine) uint64 { return bit(x.float(m) == y.float(m)) }
	case "<>":
		return func(m *Machine) uint64 { return bit(x.float(m) != y.float(m)) }
	}
	below, equal, above := bit(operator[0] == '<'), bit(len(operator) == 2), bit(operator[0] == '>')
	return func(m *Machine) uint64 {
		switch a, b := x.float(m), y.float(m); {
		case a < b:
			return below
		case a > b:
			return above
		case a == b:
			return equal
		}
		m.unordered = true
		return 0
	}
}
