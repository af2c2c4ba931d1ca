package formula

import (
	"errors"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/model/units"
)

var (
	placeholder = regexp.MustCompile(`\$\{[^{}]*\}?`)
	nextWord    = regexp.MustCompile(`^ ?([^\s,;:.()<>=!&|*+^$\d/-]+|1/s|1/min)`)
)

// The significant digits of a formula that carries its own unit.
const (
	exactDigits = 12
	boundDigits = 6
	textDigits  = 4
)

// Expander works out the ${...} in a file.
type Expander struct {
	Scope Scope
	// Text lists the keys that hold prose, in which whatever is no formula stays as it is written.
	Text []string
	// Bounds lists the keys whose values are printed as well as used.
	Bounds []string
	// Bare makes every formula give its bare SI number, as if a unit followed it.
	Bare bool
	// Marks gives the decimal mark of the prose under a key, which is a language's code.
	Marks map[string]string

	mark string // of the text at hand, if it has its own
}

// Has reports whether a tree holds a formula.
func Has(n *input.Node) bool {
	return strings.Contains(n.Value, "${") || slices.ContainsFunc(n.Items, Has)
}

// Expand returns the tree with its value in place of each formula.
func (e Expander) Expand(n *input.Node) (*input.Node, error) { return e.expand(n, exactDigits) }

func (e Expander) expand(n *input.Node, digits int) (_ *input.Node, err error) {
	if !Has(n) {
		return n, nil
	}
	expanded := *n
	expanded.Value, err = e.replace(n.Value, digits)
	expanded.Items = slices.Clone(n.Items)
	problems := []error{n.Wrap(err)}
	for i, item := range n.Items {
		inner := digits
		if n.Kind == input.Map && slices.Contains(e.Text, strings.ToLower(n.Keys[i])) {
			inner = textDigits
		} else if n.Kind == input.Map && slices.Contains(e.Bounds, strings.ToLower(n.Keys[i])) {
			inner = boundDigits
		}
		if n.Kind == input.Map && digits == textDigits {
			e.mark = e.Marks[strings.ToLower(n.Keys[i])]
		}
		expanded.Items[i], err = e.expand(item, inner)
		problems = append(problems, err)
	}
	return &expanded, input.Join(problems...)
}

func (e Expander) replace(text string, digits int) (string, error) {
	var out strings.Builder
	done := 0
	for _, at := range placeholder.FindAllStringIndex(text, -1) {
		value, err := e.value(text[at[0]:at[1]], unitAtStart(text[at[1]:]), digits)
		if err != nil && digits == textDigits {
			continue
		} else if err != nil {
			return text, err
		}
		if e.mark != "" {
			value = strings.Replace(value, ".", e.mark, 1)
		}
		out.WriteString(text[done:at[0]] + value)
		done = at[1]
	}
	return out.String() + text[done:], nil
}

// unitAtStart reports whether a unit opens the text.
func unitAtStart(text string) bool {
	word := nextWord.FindStringSubmatch(strings.Join(strings.Fields(text), " "))
	if word == nil {
		return false
	}
	_, err := units.Lookup(word[1])
	return err == nil
}

func (e Expander) value(text string, unitFollows bool, digits int) (string, error) {
	source, closed := strings.CutSuffix(strings.TrimPrefix(text, "${"), "}")
	if !closed {
		return "", errors.New(text + ": this formula has no closing }")
	}
	bare := unitFollows || e.Bare
	result, err := e.evaluate(source, bare)
	switch {
	case err != nil:
		return "", err
	case bare:
		return rounded(result.Value), nil
	}
	return Format(result.Value, result.Unit, digits), nil
}

// evaluate may take a formula that holds no unit as arithmetic on bare SI numbers, such as 3 + hoist.ramp_up.
func (e Expander) evaluate(source string, bare bool) (Name, error) {
	p := newParser(source, e.Scope)
	f := Formula{root: p.whole()}
	if bare && !p.hasUnits {
		p.mismatch = nil
	}
	if err := p.problem(); err != nil {
		return Name{}, err
	}
	result := f.Constant()
	if !number.Finite(result.Value) {
		return result, p.placed(0, errors.New("it has no finite value for this crane"))
	}
	return result, nil
}

// Inner returns the formula in a value that may or may not wrap it in ${...}.
func (e Expander) Inner(n *input.Node) (source string, wrapped bool, err error) {
	text, err := n.Text()
	if text = strings.TrimSpace(text); err == nil && placeholder.FindString(text) == text && strings.HasSuffix(text, "}") {
		return text[2 : len(text)-1], true, nil
	}
	if err == nil {
		text, err = e.replace(text, exactDigits)
		err = n.Wrap(err)
	}
	return text, false, err
}

// Holds reads the value of an only_if: anything but zero is true.
func (e Expander) Holds(n *input.Node) (bool, error) {
	source, wrapped, err := e.Inner(n)
	if err != nil {
		return false, err
	}
	result, err := e.evaluate(source, wrapped)
	return result.Value != 0, n.Wrap(err)
}

// Format writes an SI value in a unit, so that it reads back. "K" is a difference.
func Format(si float64, symbol string, digits int) string {
	if symbol == AnyUnit {
		symbol = ""
	}
	if symbol != "K" {
		si = units.MustLookup(symbol).FromSI(si)
	}
	return strings.TrimSpace(number.Text(si, digits) + " " + symbol)
}

// rounded writes a number to a millimetre or a millisecond, and to at least three significant digits.
func rounded(value float64) string {
	decimals := 3.0
	if value != 0 {
		decimals = min(max(decimals, 2-math.Floor(math.Log10(math.Abs(value)))), 12)
	}
	scale := math.Pow(10, decimals)
	return strconv.FormatFloat(math.Round(value*scale)/scale, 'f', -1, 64)
}
