package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"cranetwin/model/units"
)

const longestQuantity = 200

// A sign inside a quantity has no space beside it: 1e-3 m, min-1.
var quantityEnd = regexp.MustCompile(`(?i)\s(?:and|or)\b|[&|<>=!()≤≥≠]|[+-]\s|\s[+-]`)

// quantity reads a number with the longest unit that follows it.
func (p *parser) quantity() *term {
	t := &term{from: p.at, to: p.at}
	ends := p.possibleEnds()
	var err error
	for _, end := range slices.Backward(ends) {
		var value float64
		var u units.Unit
		value, u, err = units.Split(p.text[t.from:end])
		if err != nil || u.String() != "" && !strings.ContainsFunc(u.String(), isSymbol) {
			continue
		}
		p.at, t.to, t.value, t.unit, t.bare = end, end, u.ToSI(value), unitOf(u.String()), u.String() == ""
		t.readDegrees(value, u)
		p.hasUnits = p.hasUnits || !t.bare
		return t
	}
	if err == nil || ends[0] == t.from {
		p.failf(t.from, "a name or a quantity is missing, as in \"hoist.position > 6 m\"")
	}
	p.failf(t.from, "%w", err)
	return t
}

func isSymbol(r rune) bool { return !unicode.IsDigit(r) && !strings.ContainsRune("*/^+-. ", r) }

// possibleEnds lists the places where a quantity may end. An operator may belong to its unit, as in m/s and kgf*mm.
func (p *parser) possibleEnds() (ends []int) {
	text := p.text[p.at:min(len(p.text), p.at+longestQuantity)]
	if at := quantityEnd.FindStringIndex(text); at != nil {
		text = text[:at[0]]
	}
	if p.inList {
		text, _, _ = strings.Cut(text, ",")
	}
	for i, r := range text {
		if !strings.ContainsRune("*/^+-", r) {
			continue
		}
		if ends = append(ends, p.at+i); p.isOperator(text[:i], r, p.text[p.at+i+1:]) {
			return ends
		}
	}
	return append(ends, p.at+len(text))
}

// isOperator reports whether a sign that follows a number is arithmetic for certain.
func (p *parser) isOperator(before string, sign rune, after string) bool {
	inUnit, tight := strings.ContainsFunc(strings.TrimLeft(before, "0123456789.,eE+-"), isSymbol), !strings.HasSuffix(before, " ") && !strings.HasPrefix(after, " ")
	after = strings.TrimSpace(after)
	name := namePattern.FindString(after)
	switch {
	case !inUnit && (sign == '*' || sign == '^'):
		return true
	case name == "":
		return after == "" || after[0] == '(' || !tight || sign == '*'
	case strings.HasPrefix(strings.TrimSpace(after[len(name):]), "("):
		return true
	case inUnit && tight && sign == '/':
		return false
	}
	_, err := p.lookup(name)
	return err == nil
}
