package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

const maxLength = 200

var (
	quantity = regexp.MustCompile(`^([+-]?) ?(\d{1,3}(?:[ '’_]\d{3})+(?:[.,]\d+)?|[\d.,]*\d\.?)([eE][+-]?\d+)? ?([^\d.,].*|1/.*)?$`)
	grouped  = map[string]*regexp.Regexp{
		",": regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`),
		".": regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`),
	}
	groupMarks = strings.NewReplacer(" ", "", "'", "", "’", "", "_", "")
	dashes     = strings.NewReplacer("−", "-", "–", "-")
)

// Split reads a number and whatever unit follows it.
// The decimal mark is a point, or a comma where that cannot be a thousands separator.
// Customary units also take their own forms: 1/2 in, 1-1/2", 7 1/2 hp, 20'-6" and 20 ft 6 in.
func Split(text string) (float64, Unit, error) {
	text = strings.Join(strings.FieldsFunc(dashes.Replace(text), unicode.IsSpace), " ")
	if text == "" {
		return 0, Unit{}, errors.New("the value is empty")
	}
	if len(text) > maxLength {
		return 0, Unit{}, fmt.Errorf("a quantity has at most %d characters", maxLength)
	}
	if v, u, ok := splitCustomary(text); ok {
		return v, u, nil
	}
	m := quantity.FindStringSubmatch(text)
	if m == nil {
		return 0, Unit{}, fmt.Errorf("%q is not a number followed by a unit", text)
	}
	digits, err := plainDigits(m[2], m[3] != "")
	if err != nil {
		return 0, Unit{}, err
	}
	v, err := strconv.ParseFloat(m[1]+digits+m[3], 64)
	if err != nil {
		return 0, Unit{}, fmt.Errorf("%q is not a usable number", m[1]+m[2]+m[3])
	}
	u, err := Lookup(footAndInchMarks(m[4]))
	if err != nil && slashedNumbers.MatchString(text) {
		err = fmt.Errorf("%q holds two numbers: give one, with decimals, since only inches, feet, hp and short tons take fractions", text)
	}
	if err == nil && math.IsInf(u.ToSI(v), 0) {
		err = fmt.Errorf("%q is too large", text)
	}
	return v, u, err
}

// plainDigits removes thousands separators and makes the decimal mark a point.
func plainDigits(written string, hasExponent bool) (string, error) {
	digits := groupMarks.Replace(written)
	marks := strings.Count(digits, ",") + strings.Count(digits, ".")
	switch {
	case marks > 1 && grouped[","].MatchString(digits):
		return strings.ReplaceAll(digits, ",", ""), nil
	case marks > 1 && grouped["."].MatchString(digits):
		digits = strings.ReplaceAll(digits, ".", "")
	case !hasExponent && grouped[","].MatchString(written):
		return "", fmt.Errorf("%q is ambiguous, since the comma may mark decimals or thousands: write %s or %s",
			written, strings.Replace(digits, ",", ".", 1), strings.Replace(digits, ",", "", 1))
	}
	return strings.Replace(digits, ",", ".", 1), nil
}

// Parse reads a quantity of the same dimension as the unit like, and returns it in SI.
// With like empty it reads a plain number, a quotient such as 58/15, or a percentage; otherwise only zero may lack a unit.
// With like "K" it reads a temperature difference.
func Parse(text, like string) (float64, error) {
	want, err := Lookup(like)
	if err != nil {
		return 0, err
	}
	if v, ok := quotient(text); ok && like == "" {
		return v, nil
	}
	v, u, err := Split(text)
	if !u.Compatible(want) && u.literally().Compatible(want.literally()) {
		u, want = u.literally(), want.literally()
	}
	switch {
	case err != nil && like == "":
		return 0, fmt.Errorf("%w; expected a plain number", err)
	case err != nil:
		name, symbols := want.describe()
		return 0, fmt.Errorf("%w; expected %s (%s)", err, name, symbols)
	case u.symbol == "" && like != "" && v != 0:
		return 0, missingUnit(v, want)
	case u.symbol != "" && !u.Compatible(want):
		return 0, wrongDimension(text, u, want)
	case like == "K":
		return v * u.factor, nil
	}
	return u.ToSI(v), nil
}

// quotient reads a/b. Two numbers below 1, as in 0.65/0.82, are a data sheet's values for two speeds.
func quotient(text string) (float64, bool) {
	over, under, found := strings.Cut(text, "/")
	if !found || strings.Contains(under, "/") {
		return 0, false
	}
	a, unitOfA, errA := Split(over)
	b, unitOfB, errB := Split(under)
	plain := errA == nil && errB == nil && unitOfA.symbol == "" && unitOfB.symbol == ""
	return a / b, plain && b > 0 && max(math.Abs(a), b) >= 1 && !math.IsInf(a/b, 0)
}

func missingUnit(v float64, want Unit) error {
	if want.symbol == "%" && math.Abs(v) <= 3 {
		return fmt.Errorf("%g has no unit: write \"%.10g %%\" if it is a fraction, or \"%g %%\"", v, 100*v, v)
	}
	name, symbols := want.describe()
	return fmt.Errorf("%g has no unit: write %s (%s), such as \"%g %s\"", v, name, symbols, v, want.symbol)
}

func wrongDimension(text string, got, want Unit) error {
	gotName, _ := got.describe()
	if want.symbol == "" {
		return fmt.Errorf("%q is %s; expected a plain number with no unit", text, gotName)
	}
	name, symbols := want.describe()
	hint := ""
	switch gravity := force.plus(mass, -1); {
	case got.dimension.mass != 1:
	case got.dimension.plus(gravity, 1) == want.dimension:
		hint = "; as forces, kg, t and lb are written kgf, tf and lbf"
	case got.dimension.plus(gravity, -1) == want.dimension:
		hint = "; give the mass, not the weight"
	}
	return fmt.Errorf("%q is %s; expected %s (%s)%s", text, gotName, name, symbols, hint)
}

// Format writes an SI value in the given unit, to six significant digits. It panics on an unknown unit.
func Format(si float64, symbol string) string {
	v := MustLookup(symbol).FromSI(si) + 0 // adding zero turns -0 into 0
	text := strconv.FormatFloat(v, 'g', 6, 64)
	if a := math.Abs(v); a >= 1e5 && a < 1e10 {
		text = strconv.FormatFloat(v, 'f', 0, 64)
	}
	return strings.TrimSpace(text + " " + symbol)
}
