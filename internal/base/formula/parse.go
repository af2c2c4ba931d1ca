package formula

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"cranetwin/internal/input"
)

const maxLength = 2000 // which also bounds the nesting

var (
	operatorPattern = regexp.MustCompile(`^(?i:(?:and|or|not|abs)\b|&&|\|\||<=|>=|==|!=|<>|[≤≥≠<>=!()+*/^,-])`)
	namePattern     = regexp.MustCompile(`^[\pL_](?:[\pL\pN_.]|\[[-\d, ]+\])*`)

	spelledAs   = map[string]string{"&&": "and", "||": "or", "!": "not", "=": "==", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
	comparisons = map[string]operator{"<": opLess, "<=": opLessOrEqual, ">": opGreater, ">=": opGreaterOrEqual, "==": opEqual, "!=": opUnequal}
)

// parser descends by precedence. After its first error it consumes nothing more.
type parser struct {
	text   string
	at     int
	scope  Scope
	inList bool // a comma separates, and is no decimal mark

	err      error
	mismatch error // the first of units
	hasUnits bool  // a quantity is written with its unit
}

func newParser(text string, scope Scope) *parser {
	return &parser{text: strings.TrimSpace(strings.ReplaceAll(text, "−", "-")), scope: scope}
}

func (p *parser) problem() error { return cmp.Or(p.err, p.mismatch) }

func (p *parser) whole() *term {
	if len(p.text) > maxLength {
		p.err = fmt.Errorf("a formula has at most %d characters", maxLength)
		return &term{logical: true}
	}
	t := p.or()
	if rest := p.rest(); rest != "" {
		p.failf(p.at, "cannot read %q; join values with + - * /, and comparisons with and, or", rest)
	}
	return t
}

func (p *parser) placed(at int, err error) error {
	return fmt.Errorf("%w (at character %d of %q)", err, 1+utf8.RuneCountInString(p.text[:at]), p.text)
}

func (p *parser) failf(at int, format string, args ...any) {
	if p.err == nil {
		p.err, p.at = p.placed(at, fmt.Errorf(format, args...)), len(p.text)
	}
}

func (p *parser) source(t *term) string { return strings.TrimSpace(p.text[t.from:t.to]) }

func (p *parser) rest() string {
	rest := strings.TrimSpace(p.text[p.at:])
	p.at = len(p.text) - len(rest)
	return rest
}

// peek returns the next operator in its usual spelling, and its length.
func (p *parser) peek() (word string, length int) {
	word = strings.ToLower(operatorPattern.FindString(p.rest()))
	return cmp.Or(spelledAs[word], word), len(word)
}

func (p *parser) take(want string) bool {
	word, length := p.peek()
	if word == want {
		p.at += length
	}
	return word == want
}

func (p *parser) or() *term  { return p.joined("or", opOr, p.and) }
func (p *parser) and() *term { return p.joined("and", opAnd, p.not) }

func (p *parser) joined(word string, op operator, operand func() *term) *term {
	t := operand()
	for p.take(word) {
		t = &term{op: op, a: p.statement(t), b: p.statement(operand()), logical: true, from: t.from, to: p.at}
	}
	return t
}

func (p *parser) not() *term {
	if from := p.at; p.take("not") {
		return &term{op: opNot, a: p.statement(p.not()), logical: true, from: from, to: p.at}
	}
	t := p.sum()
	word, _ := p.peek()
	if op, ok := comparisons[word]; ok && p.take(word) {
		t = p.alike(op, t, p.sum())
		t.unit, t.logical, t.bare = unit{}, true, false
	}
	return t
}

func (p *parser) sum() *term {
	t := p.product()
	for {
		switch {
		case p.take("+"):
			t = p.alike(opAdd, t, p.product())
		case p.take("-"):
			t = p.alike(opSubtract, t, p.product())
		default:
			return t
		}
	}
}

func (p *parser) product() *term {
	t := p.signed()
	for {
		op, power := opMultiply, 1
		if p.take("/") {
			op, power = opDivide, -1
		} else if !p.take("*") {
			return t
		}
		b := p.signed()
		t = &term{op: op, a: t, b: b, unit: t.unit.times(b.unit, power), degrees: scaledDegrees(t, b, power), bare: t.bare && b.bare, from: t.from, to: b.to}
	}
}

func (p *parser) signed() *term {
	p.rest()
	switch from := p.at; {
	case p.take("abs"): // needs no brackets
		return p.apply("abs", from, []*term{p.signed()})
	case p.take("-"):
		b := p.signed()
		return &term{op: opSubtract, a: &term{}, b: b, unit: b.unit, bare: b.bare, from: from, to: b.to}
	case p.take("+"):
		return p.signed()
	}
	t := p.operand()
	if p.take("^") {
		return p.power(t, p.signed())
	}
	return t
}

func (p *parser) operand() *term {
	rest := p.rest()
	from := p.at
	if p.take("(") {
		t := *p.or()
		p.closeBracket(from)
		t.from, t.to = from, p.at
		return &t
	}
	name := namePattern.FindString(rest)
	if name == "" {
		return p.quantity()
	}
	p.at += len(name)
	if p.take("(") {
		return p.call(strings.ToLower(name), from)
	}
	t := &term{from: from, to: from + len(name)}
	if on, err := input.Bool(name); err == nil {
		t.value, t.logical = Truth(on), true
		return t
	}
	found, err := p.lookup(name)
	if err != nil {
		p.failf(from, "%w", err)
		return t
	}
	t.degrees = degreesOf(found.Unit)
	if t.value, t.slot, t.unit, t.logical = found.Value, found.Slot, unitOf(found.Unit), found.Logical; found.Live {
		t.op = opRead
	}
	return t
}

func (p *parser) call(name string, from int) *term {
	outer := p.inList
	p.inList = true
	args := []*term{p.or()}
	for p.take(",") {
		args = append(args, p.or())
	}
	p.inList = outer
	p.closeBracket(from)
	return p.apply(name, from, args)
}

func (p *parser) closeBracket(opened int) {
	if !p.take(")") {
		p.failf(opened, "a bracket is not closed")
	}
}

// statement checks that a term is true or false rather than a quantity.
func (p *parser) statement(t *term) *term {
	if !t.logical && p.err == nil {
		p.failf(t.from, "%s is a quantity, not a condition; compare it, as in \"hoist.position > 6 m\"", p.source(t))
	}
	return t
}
