package st

import (
	"math"
)

// assignable converts a value where no conversion function is needed, and fails elsewhere.
// Integers widen and change sign, and become reals; nothing else that could lose the value is implied.
func (c *compiler) assignable(at position, v value, to *dataType) value {
	if v.typ == labelType && to.kind == kindEnum {
		return to.label(*v.label)
	}
	v = decided(v).asCharacter(to)
	switch {
	case v.typ.kind == kindString && to.kind == kindString:
		return v // the store cuts it to fit
	case v.typ.character() && to.kind == kindString:
		return c.needString(name{position: at}, v)
	case v.typ.same(to) && !v.typ.untyped, to.aggregate() && c.has(structuresMatchByLayout) && v.typ.alike(to):
		return v.narrow().as(to)
	}
	n := v.number()
	if c.has(bitsAreCopied) {
		n, to = c.matchBits(at, n, to)
	}
	integer, literal := n.typ.kind == kindInteger, n.typ == anyInt && n.constant
	toEnum := to.kind == kindEnum && v.typ.kind != kindEnum && (to.numbered || c.has(integerIsEnumeration))
	switch {
	case to.kind == kindBool && literal && n.bits <= 1:
		return n.as(to)
	case to.kind == kindBool && n.typ == anyInt && n.adaptable:
		return numeric(n, to)
	case to.kind != kindBool && c.copiesBits(n.typ, to):
		return c.convert(name{position: at}, n, to, 0)
	case to.kind == kindReal && (integer || n.typ.kind == kindReal):
		result := numeric(n, to)
		if n.typ.untyped && result.constant && math.IsInf(to.toFloat(result.bits), 0) {
			at.fail("this number does not fit in %s", to)
		}
		return result
	case integer && (to.kind == kindInteger || toEnum):
		if literal && to.bitString() && c.has(anyNumberConverts) {
			n.pattern = true // %QW64 := -27648
		}
		if literal && !n.fitsBits(to) {
			at.fail("%d does not fit in %s", int64(n.bits), to)
		}
		// A constant of a wider type is as good as a literal.
		if n.typ.untyped || n.typ.bits <= to.bits || n.constant && n.fits(to) && (!n.typ.huge() || int64(n.bits) >= 0) {
			return inRange(at, numeric(n, to))
		}
	}
	if c.has(anyNumberConverts) && n.typ.quantity() && to.quantity() {
		return inRange(at, c.convert(name{position: at}, n, to, c.timeUnit()))
	}
	at.fail("expected %s, found %s%s", to, v.typ, conversionAdvice(v.typ.base(), to.base()))
	return value{}
}

// matchBits prepares an implied conversion between a real and a bit string, on a PLC that copies the bits.
// The bit string's size decides which real it holds, whatever the width of the other side.
func (c *compiler) matchBits(at position, v value, to *dataType) (value, *dataType) {
	held := func(t *dataType) *dataType {
		return map[uint]*dataType{32: elementary["REAL"], 64: elementary["LREAL"]}[t.bits]
	}
	switch from := v.typ; {
	case from.kind == kindReal && to.bitString() && held(to) != nil:
		return numeric(v, held(to)), to
	case to.kind != kindReal || !from.bitString():
	case held(from) == nil:
		c.warnOnce("unsigned bits", at, "this %[1]s counts as unsigned, so -1 reads as %[2]d; if it has a sign, as an analogue input does, convert it with %[1]s_TO_%[3]s",
			from, from.mask(), map[uint]string{8: "SINT", 16: "INT"}[from.bits])
	default:
		c.warnOnce("bits of a real", at, "this %[1]s is taken for the bits of a %[2]s; write %[1]s_TO_%[2]s if that is meant, or else convert it to an integer first", from, held(from))
		if to.untyped {
			to = held(from)
		}
		return c.convert(name{position: at}, v, held(from), 0), to
	}
	return v, to
}

func (t *dataType) quantity() bool {
	return t.kind == kindInteger || t.kind == kindReal || t.kind == kindTime
}

func conversionAdvice(from, to *dataType) string {
	switch {
	case to.kind == kindTime && from.untyped:
		return "; write a time as T#500ms"
	case elementary[from.name] == from && elementary[to.name] == to:
		return "; convert it with " + from.name + "_TO_" + to.name
	}
	return ""
}

// inRange guards a subrange.
func inRange(at position, v value) value {
	t := v.typ
	if !t.ranged {
		return v
	}
	check := func(x uint64) uint64 {
		if int64(x) < t.low || int64(x) > t.high {
			at.fail("the value %s is out of the range %d..%d", t.format(x), t.low, t.high)
		}
		return x
	}
	if v.constant {
		check(v.bits)
	}
	return v.apply(t, check)
}

// numeric converts among BOOL, the integers and the reals, as the conversion functions do.
func numeric(v value, to *dataType) value {
	from := v.typ
	switch {
	case to.kind == kindBool:
		return v.apply(to, func(x uint64) uint64 { return bit(math.Abs(from.toFloat(x)) > 0) })
	case to.kind == kindReal && from.kind == kindReal && from.bits <= to.bits:
	case to.kind == kindReal && from.kind == kindInteger && !from.huge():
		x := v.operand()
		return computed(to, func(m *Machine) uint64 { return to.fromFloat(float64(int64(x.get(m)))) }, v)
	case to.kind == kindReal:
		return v.apply(to, func(x uint64) uint64 { return to.fromFloat(from.toFloat(x)) })
	case from.kind == kindReal:
		return v.apply(to, func(x uint64) uint64 { return to.fromWhole(math.RoundToEven(math.Float64frombits(x))) })
	case to.bits == 64, v.reach().inside(to.limits()):
	default:
		return v.apply(to, to.wrap).as(to)
	}
	return v.as(to)
}

// fromWhole turns a real without a fraction into an integer, alike on every processor.
func (t *dataType) fromWhole(f float64) uint64 {
	switch {
	case math.IsNaN(f), f < 0 && !t.signed:
		return 0
	case f >= 1<<64 && !t.signed:
		return t.wrap(math.MaxUint64)
	case !t.signed:
		return t.wrap(uint64(f))
	case f >= 1<<63:
		return t.wrap(math.MaxInt64)
	}
	return t.wrap(uint64(int64(max(f, math.MinInt64))))
}
