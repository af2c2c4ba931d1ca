package st

import "math"

// evaluator computes a cell's value or, for a string, array, structure or instance, the index of its first cell.
type evaluator func(*Machine) uint64

// value is a compiled expression.
type value struct {
	typ       *dataType
	eval      evaluator
	uses      *footprint // of eval
	constant  bool
	bits      uint64    // of a constant
	pattern   bool      // a constant such as 16#FFFF, which fits any integer type that has the bits
	wide      *interval // the reach of a short integer, if it is not its type's
	known     text      // of a constant string
	adaptable bool      // an untyped 0 or 1 that may stand for a BOOL, although it is no constant
	label     *name     // for labelType

	// Forms that code can use without a call of eval.
	direct   bool // it is the content of the cell
	cell     cell
	tests    code // a BOOL as a decision
	compound bool // a BOOL made by AND, OR or XOR
}

// operand is a value as an operator reads it: a variable or a constant costs no call.
type operand struct {
	eval   evaluator // nil for those two
	direct bool
	cell   cell
	bits   uint64
}

func (v value) operand() *operand {
	if v.constant || v.direct {
		return &operand{direct: !v.constant, cell: v.cell, bits: v.bits}
	}
	return &operand{eval: v.eval}
}

func (o *operand) get(m *Machine) uint64 { return o.fetch(m, o.eval) }

func (o *operand) float(m *Machine) float64 { return math.Float64frombits(o.fetch(m, o.eval)) }

// fetch takes eval as a parameter because only then does Go inline it.
func (o *operand) fetch(m *Machine, eval evaluator) uint64 {
	if o.direct {
		return m.at(o.cell)
	}
	if eval == nil {
		return o.bits
	}
	return eval(m)
}

func constant(t *dataType, bits uint64) value {
	return value{typ: t, eval: func(*Machine) uint64 { return bits }, uses: noCells, constant: true, bits: bits}
}

// computed returns the result of an operation, as a constant if the operands all are. It may read nothing but them.
// One that would stop the PLC is left for the scan, which may never reach it.
func computed(t *dataType, eval evaluator, operands ...value) value {
	result := value{typ: t, eval: eval, uses: noCells}
	pattern, known := false, true
	for _, operand := range operands {
		result.uses = result.uses.with(operand.uses)
		pattern, known = pattern || operand.pattern, known && operand.constant
	}
	if !known {
		return result
	}
	_ = catch(func() { result = constant(t, eval(&Machine{})) })
	result.pattern = pattern && result.constant && t == anyInt
	return result
}

// apply returns f of the value.
func (v value) apply(t *dataType, f func(uint64) uint64) value {
	x := v.operand()
	return computed(t, func(m *Machine) uint64 { return f(x.get(m)) }, v)
}

// as returns the same cell under another type.
func (v value) as(t *dataType) value {
	v.typ, v.pattern, v.wide = t, false, nil
	return v
}

// number turns a subrange or an enumeration into the integer under it.
func (v value) number() value {
	if v.typ = v.typ.base(); v.typ.kind == kindEnum {
		v.typ = v.typ.element
	}
	return v
}

// fits reports whether an untyped constant lies in an integer type's range.
func (v value) fits(t *dataType) bool {
	return t.wrap(v.bits) == v.bits && (t.signed || int64(v.bits) >= 0)
}

// fitsBits also lets through a pattern of the right width.
func (v value) fitsBits(t *dataType) bool {
	high := int64(v.bits) >> t.bits
	return v.fits(t) || v.pattern && (high == 0 || high == -1)
}
