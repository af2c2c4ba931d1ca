// Package formula is the one language of conditions, ${...} and only_if: arithmetic on quantities
// with units, comparisons and logic. It knows nothing of cranes; a Scope gives the names.
package formula

import (
	"math"

	"cranetwin/internal/base/number"
)

// Name is what a name in a formula stands for.
type Name struct {
	Value   float64 // in SI
	Unit    string  // of its dimension; empty for a plain number, or AnyUnit
	Logical bool    // it is true or false, as 1 or 0
	Live    bool    // it changes: Eval asks for its value by Slot
	Slot    int
}

// AnyUnit stands for a dimension that is not known, as that of a program's variable.
const AnyUnit = "?"

// Scope finds a name, or says why it cannot.
type Scope func(name string) (Name, error)

// Formula is a parsed formula whose units agree.
type Formula struct {
	root    *term
	partial bool // of a condition: it can be undefined
}

// Parse reads a formula that gives a quantity or a truth.
func Parse(text string, scope Scope) (*Formula, error) {
	p := newParser(text, scope)
	return &Formula{root: p.whole()}, p.problem()
}

// ParseCondition reads a formula that must give a truth.
func ParseCondition(text string, scope Scope) (*Formula, error) {
	p := newParser(text, scope)
	root := p.statement(p.whole())
	return &Formula{root, root.has((*term).partial)}, p.problem()
}

// Eval returns the value in SI. It calls read for the live names, and allocates nothing.
func (f *Formula) Eval(read func(slot int) float64) float64 { return f.root.eval(read) }

// Constant works out a formula whose scope has no live names, for use as a name in another.
// One that rests on a comparison with no value has none itself, and gives NaN.
func (f *Formula) Constant() Name {
	value := f.root.eval(nil)
	if number.Finite(value) && f.root.undefined(nil) {
		value = math.NaN()
	}
	symbol := f.root.unit.symbol()
	if f.root.degrees == difference {
		symbol = "K"
	}
	return Name{Value: value, Unit: symbol, Logical: f.root.logical}
}

type operator uint8

const (
	opConstant operator = iota
	opRead
	opCall
	opIf
	opNot
	opAnd
	opOr
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
	opMin
	opMax
	opLess
	opLessOrEqual
	opGreater
	opGreaterOrEqual
	opEqual
	opUnequal
)

// term is a node of a formula. Truth is 1 or 0.
type term struct {
	op         operator
	a, b, c    *term
	value      float64
	slot       int
	function   func(float64) float64
	restricted bool // the function has no value for some numbers

	unit     unit
	degrees  degrees
	reading  *reading // of a written temperature
	logical  bool
	bare     bool // written with numbers alone, and no unit
	from, to int  // its place in the text
}

func (t *term) eval(read func(int) float64) float64 {
	switch t.op {
	case opConstant:
		return t.value
	case opRead:
		return read(t.slot)
	case opCall:
		return t.function(t.a.eval(read))
	case opIf:
		if t.c.eval(read) != 0 {
			return t.a.eval(read)
		}
		return t.b.eval(read)
	case opNot:
		return Truth(t.a.eval(read) == 0)
	case opAnd:
		return Truth(t.a.eval(read) != 0 && t.b.eval(read) != 0)
	case opOr:
		return Truth(t.a.eval(read) != 0 || t.b.eval(read) != 0)
	}
	a, b := t.a.eval(read), t.b.eval(read)
	switch t.op {
	case opAdd:
		return a + b
	case opSubtract:
		return a - b
	case opMultiply:
		return a * b
	case opDivide:
		return a / b
	case opPower:
		return math.Pow(a, b)
	case opMin:
		return min(a, b)
	case opMax:
		return max(a, b)
	case opLess:
		return Truth(a < b)
	case opLessOrEqual:
		return Truth(a <= b)
	case opGreater:
		return Truth(a > b)
	case opGreaterOrEqual:
		return Truth(a >= b)
	case opEqual:
		return Truth(a == b)
	}
	return Truth(a != b)
}

// Truth returns 1 or 0.
func Truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}
