package formula

import (
	"slices"

	"cranetwin/internal/base/number"
)

// Undefined reports whether a condition's truth rests on arithmetic that has no finite value now, such as 0 / 0.
// Eval then still gives true or false, but that means nothing.
func (f *Formula) Undefined(read func(slot int) float64) bool {
	return f.partial && f.root.undefined(read)
}

func (t *term) undefined(read func(int) float64) bool {
	switch {
	case t.op == opNot:
		return t.a.undefined(read)
	case t.op == opAnd || t.op == opOr:
		settles := func(side *term) bool { return (side.eval(read) != 0) == (t.op == opOr) && !side.undefined(read) }
		return (t.a.undefined(read) || t.b.undefined(read)) && !settles(t.a) && !settles(t.b)
	case t.op == opIf && t.c.undefined(read):
		return true
	case t.op == opIf && t.c.eval(read) != 0:
		return t.a.undefined(read)
	case t.op == opIf:
		return t.b.undefined(read)
	case t.op >= opLess:
		return t.a.undefined(read) || t.b.undefined(read)
	case t.a.hidesUndefined(read) || t.b.hidesUndefined(read):
		return true
	}
	// A program's variable that is itself not finite may be compared: that is how to look for one.
	return !number.Finite(t.eval(read)) && !t.has(func(t *term) bool { return t.op == opRead && !number.Finite(read(t.slot)) })
}

// hidesUndefined reports whether arithmetic takes in a truth or a choice that has no value, which Eval turns into a number.
func (t *term) hidesUndefined(read func(int) float64) bool {
	switch {
	case t == nil:
		return false
	case t.logical || t.op == opIf:
		return t.undefined(read)
	}
	return t.a.hidesUndefined(read) || t.b.hidesUndefined(read)
}

// partial reports whether a term can lack a value although all that it reads has one.
func (t *term) partial() bool {
	return t.op == opDivide || t.op == opPower || t.restricted || t.op == opConstant && !number.Finite(t.value)
}

// has reports whether the term, or any within it, passes a test.
func (t *term) has(test func(*term) bool) bool {
	return t != nil && (test(t) || slices.ContainsFunc([]*term{t.a, t.b, t.c}, func(t *term) bool { return t.has(test) }))
}
