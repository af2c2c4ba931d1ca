package present

import (
	"html"
	"regexp"
	"strings"
	"unicode"

	"cranetwin/internal/mechanics/design/sheet"
)

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η", "theta": "θ", "lambda": "λ",
	"mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}

// symbolHTML sets sigma_a as σ with a subscript.
func symbolHTML(symbol string) string {
	letter, index, _ := strings.Cut(html.EscapeString(symbol), "_")
	if g, ok := greek[letter]; ok {
		letter = g
	}
	if index == "" {
		return "<var>" + letter + "</var>"
	}
	return "<var>" + letter + "</var><sub>" + index + "</sub>"
}

var (
	unitPower = regexp.MustCompile(`([ms])([234])\b`)
	exponent  = regexp.MustCompile(`e\+?(-?)0*(\d+)`)
)

// quantityHTML keeps a number with its unit, and raises the unit's powers.
func quantityHTML(text string) string {
	text = unitPower.ReplaceAllString(html.EscapeString(text), "$1<sup>$2</sup>")
	text = exponent.ReplaceAllString(text, "×10<sup>$1$2</sup>")
	if rest, negative := strings.CutPrefix(text, "-"); negative && rest != "" {
		text = "−" + rest
	}
	return strings.NewReplacer(" deg", "°", " ", "&nbsp;").Replace(text)
}

// How tightly an expression binds; one that binds less than its place asks gets parentheses.
const (
	loose = iota // a sum, or anything with a sign in front
	product
	atom
)

// typesetter writes formulas with HTML alone, since a browser may lack a mathematical font.
type typesetter struct {
	// value returns the text to put in place of a symbol. It is nil to keep the symbols.
	value func(symbol string) (string, bool)
}

func (t typesetter) at(least int, e sheet.Expr) string {
	text, binds := t.set(e)
	if binds < least {
		return enclose(text)
	}
	return text
}

// enclose puts text in parentheses, which are drawn tall around a fraction.
func enclose(text string) string {
	if strings.Contains(text, `class="frac"`) {
		return `<span class="tall">` + text + "</span>"
	}
	return "(" + text + ")"
}

func (t typesetter) set(e sheet.Expr) (text string, binds int) {
	switch e.Op {
	case "":
		return t.leaf(e.Text)
	case "neg":
		return "−" + t.at(product, e.Args[0]), loose
	case "+":
		return t.at(loose, e.Args[0]) + " + " + t.at(product, e.Args[1]), loose
	case "-":
		return t.at(loose, e.Args[0]) + " − " + t.at(product, e.Args[1]), loose
	case "*":
		sign := " · "
		if t.value != nil {
			sign = " × "
		}
		return t.at(product, e.Args[0]) + sign + t.at(product, e.Args[1]), product
	case "/":
		return `<span class="frac"><span>` + t.at(loose, e.Args[0]) + "</span><span>" + t.at(loose, e.Args[1]) + "</span></span>", product
	case "^":
		power := e.Args[1]
		if power.Op == "/" {
			return t.at(atom, e.Args[0]) + "<sup>" + t.at(atom, power.Args[0]) + "/" + t.at(atom, power.Args[1]) + "</sup>", product
		}
		return t.at(atom, e.Args[0]) + "<sup>" + t.at(loose, power) + "</sup>", product
	case "sqrt", "cbrt":
		return `<span class="root ` + e.Op + `"><span>` + t.at(loose, e.Args[0]) + "</span></span>", product
	case "abs":
		return "|" + t.at(loose, e.Args[0]) + "|", atom
	}
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		args[i] = t.at(loose, arg)
	}
	return e.Op + enclose(strings.Join(args, ", ")), atom
}

func (t typesetter) leaf(word string) (text string, binds int) {
	if !unicode.IsLetter(rune(word[0])) {
		return word, atom
	}
	if t.value != nil {
		if value, ok := t.value(word); ok {
			switch binds = atom; {
			case strings.HasPrefix(value, "-"):
				binds = loose
			case strings.ContainsAny(value, " e"):
				binds = product
			}
			return quantityHTML(value), binds
		}
	}
	return symbolHTML(word), atom
}
