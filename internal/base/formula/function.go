package formula

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model/units"
)

var (
	functionNames = []string{"abs", "min", "max", "sqrt", "if", "sin", "cos", "asin", "exp", "floor", "ceil"}
	ofOneValue    = map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "sin": math.Sin, "cos": math.Cos, "asin": math.Asin, "exp": math.Exp, "floor": math.Floor, "ceil": math.Ceil,
	}
)

func (p *parser) lookup(name string) (Name, error) {
	if strings.EqualFold(name, "pi") {
		return Name{Value: math.Pi}, nil
	}
	return p.scope(name)
}

// apply makes the term of a function.
func (p *parser) apply(name string, from int, args []*term) *term {
	t := args[0]
	switch function := ofOneValue[name]; {
	case function != nil && len(args) == 1:
		t = &term{op: opCall, function: function, restricted: name == "sqrt" || name == "asin", a: t, unit: p.unitAfter(name, t), bare: t.bare}
		if name == "abs" {
			t.degrees = t.a.degrees
		}
	case function != nil:
		p.failf(from, "%s takes one value; inside it, write decimals with a point", name)
	case name == "if" && len(args) == 3:
		t = p.alike(opIf, args[1], args[2])
		t.c, t.logical, t.bare = p.statement(args[0]), args[1].logical && args[2].logical, false
	case name == "if":
		p.failf(from, "if takes a condition, a value for when it holds, and one for when it does not")
	case name != "min" && name != "max":
		p.failf(from, "there is no function %q%s", name, input.Suggest(name, functionNames))
	case len(args) == 1:
		p.failf(from, "%s takes two values or more, with commas between them", name)
	default:
		for _, next := range args[1:] {
			t = p.alike(map[string]operator{"min": opMin, "max": opMax}[name], t, next)
		}
	}
	t.from, t.to = from, max(from, p.at)
	return t
}

func (p *parser) unitAfter(function string, t *term) unit {
	switch function {
	case "abs":
		return t.unit
	case "sqrt":
		root, ok := t.unit.root()
		if !ok {
			p.disagree(t.from, fmt.Errorf("%s %s, which has no square root", p.source(t), t.unit.describe()))
		}
		return root
	}
	if !t.unit.agrees(unit{}) {
		p.disagree(t.from, fmt.Errorf("%s takes a plain number or an angle, and %s %s", function, p.source(t), t.unit.describe()))
	}
	return unit{}
}

func (p *parser) power(base, exponent *term) *term {
	t := &term{op: opPower, a: base, b: exponent, bare: base.bare && exponent.bare, from: base.from, to: exponent.to}
	switch {
	case !exponent.unit.agrees(unit{}):
		p.disagree(exponent.from, fmt.Errorf("a power is a plain number, and %s %s", p.source(exponent), exponent.unit.describe()))
	case base.unit.plain():
	case !exponent.bare || math.Mod(exponent.eval(nil), 1) != 0 || math.Abs(exponent.eval(nil)) > 6:
		p.disagree(exponent.from, fmt.Errorf("%s %s, so its power must be a whole number of at most 6", p.source(base), base.unit.describe()))
	default:
		t.unit = unit{}.times(base.unit, int(exponent.eval(nil)))
	}
	return t
}

// alike joins two values that must have the same dimension. Of the numbers with no unit, only zero suits any.
func (p *parser) alike(op operator, a, b *term) *term {
	measures := joinDegrees(op, a, b)
	t := &term{op: op, a: a, b: b, unit: a.unit.sum(b.unit), degrees: measures, bare: a.bare && b.bare, from: a.from, to: b.to}
	number, other := a, b
	if b.bare {
		number, other = b, a
	}
	switch {
	case t.bare || p.err != nil:
	case number.bare && !other.unit.unknown:
		t.unit = other.unit
		// A share is compared with a share, since "pendant.hoist > 50" would never hold. In 1 - efficiency the 1 is clear.
		if other.unit.plain() && op < opLess {
			break
		}
		if _, err := units.Parse(strconv.FormatFloat(number.eval(nil), 'g', -1, 64), other.unit.symbol()); err != nil {
			p.disagree(number.from, fmt.Errorf("%s %s, and %w", p.source(other), other.unit.describe(), err))
		}
	case !a.unit.agrees(b.unit):
		p.disagree(b.from, fmt.Errorf("%s %s and %s %s: they measure different things", p.source(a), a.unit.describe(), p.source(b), b.unit.describe()))
	}
	return t
}

func (p *parser) disagree(at int, err error) {
	if p.mismatch == nil && p.err == nil {
		p.mismatch = p.placed(at, err)
	}
}
