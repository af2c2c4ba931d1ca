package sheet

import (
	"fmt"
	"regexp"
	"unicode"
)

// Expr is a parsed formula. Op is an operator (+ - * / ^), "neg", a function such as "sqrt",
// or empty for a number or symbol, which Text then holds.
type Expr struct {
	Op   string
	Text string
	Args []Expr
}

var token = regexp.MustCompile(`[A-Za-z]\w*|[\d.]+|\S`)

// Parse reads a formula: numbers, symbols, + - * / ^, parentheses and functions.
func Parse(formula string) (Expr, error) {
	p := parser{tokens: token.FindAllString(formula, -1)}
	e := p.sum()
	if p.broken || len(p.tokens) > 0 {
		return Expr{}, fmt.Errorf("cannot read the formula %q", formula)
	}
	return e, nil
}

type parser struct {
	tokens []string
	broken bool
}

// take consumes the next token if it is one of those wanted, and returns it.
func (p *parser) take(wanted ...string) string {
	for _, w := range wanted {
		if len(p.tokens) > 0 && p.tokens[0] == w {
			p.tokens = p.tokens[1:]
			return w
		}
	}
	return ""
}

func (p *parser) chain(operand func() Expr, operators ...string) Expr {
	e := operand()
	for op := p.take(operators...); op != ""; op = p.take(operators...) {
		e = Expr{Op: op, Args: []Expr{e, operand()}}
	}
	return e
}

func (p *parser) sum() Expr { return p.chain(p.signed, "+", "-") }

func (p *parser) signed() Expr {
	if p.take("-") != "" {
		return Expr{Op: "neg", Args: []Expr{p.product()}}
	}
	return p.product()
}

func (p *parser) product() Expr { return p.chain(p.power, "*", "/") }

func (p *parser) power() Expr { return p.chain(p.atom, "^") }

func (p *parser) atom() Expr {
	if p.take("(") != "" {
		return p.arguments()[0]
	}
	if len(p.tokens) == 0 || !unicode.In(rune(p.tokens[0][0]), unicode.Letter, unicode.Digit) {
		p.broken = true
		return Expr{}
	}
	word := p.tokens[0]
	p.tokens = p.tokens[1:]
	if p.take("(") != "" {
		return Expr{Op: word, Args: p.arguments()}
	}
	return Expr{Text: word}
}

// arguments reads up to and including a closing parenthesis.
func (p *parser) arguments() []Expr {
	args := []Expr{p.sum()}
	for p.take(",") != "" {
		args = append(args, p.sum())
	}
	p.broken = p.take(")") == "" || p.broken
	return args
}
