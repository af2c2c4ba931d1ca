package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/model/units"
)

// defaultCount is how many values a range has on a grid if it does not say.
const defaultCount = 5

// Value is what a key is set to in one run.
type Value struct {
	Text   string  // as in a file: "300 Nm"
	Number float64 // in the axis's unit, or the place in the list if the axis is not numeric
}

// Axis is a key and the values it takes.
type Axis struct {
	Key     string
	Spec    string // as the user wrote it
	Numeric bool
	Unit    units.Unit

	whole     bool
	list      []Value
	span      Range
	count     int // of evenly spaced values in span; 0 if it was not stated
	normal    bool
	mean, std float64
}

var (
	normalSpec = regexp.MustCompile(`(?i)^normal ?\((.*)\)$`)
	stepSpec   = regexp.MustCompile(`(?i)^(.*?)[ :,]+step[ =]*(.*)$`)
)

// parseAxis reads the right-hand side of --vary. field is nil for a key that holds no number.
func parseAxis(key, spec string, field *input.Field) (Axis, error) {
	a := Axis{Key: key, Spec: spec, Numeric: field != nil}
	normal := normalSpec.FindStringSubmatch(spec)
	if field == nil || normal == nil && !isRange(spec) {
		return a, a.parseList(spec, field)
	}
	a.whole = field.Whole
	if normal == nil {
		return a, a.parseSpan(spec, *field)
	}
	parts := splitList(normal[1])
	if len(parts) != 2 {
		return a, errors.New("write normal(MEAN, STANDARD DEVIATION)")
	}
	var err error
	a.normal = true
	a.mean, a.std, a.Unit, err = parseSpread(parts[0], parts[1], *field)
	return a, err
}

func (a *Axis) parseSpan(spec string, field input.Field) error {
	spec, count, counted := strings.Cut(spec, ":")
	step := stepSpec.FindStringSubmatch(a.Spec)
	if step != nil {
		spec = step[1]
	}
	var err error
	if a.span, err = ParseRange(spec, field); err != nil {
		return err
	}
	a.Unit = a.span.Unit
	length := math.Abs(a.span.High - a.span.Low)
	switch {
	case step != nil:
		size, err := parseDifference(step[2], a.Unit)
		if err != nil {
			return err
		}
		steps := math.Floor(length/size + 1e-9)
		if size <= 0 || steps < 1 || steps >= MaxRuns || a.whole && size != math.Round(size) {
			return fmt.Errorf("the step must be above zero, fit in the range, give at most %d values, and be whole for a whole number", MaxRuns)
		}
		a.count = int(steps) + 1
		a.span.High = a.span.Low + math.Copysign(steps*size, a.span.High-a.span.Low)
	case counted:
		if a.count, err = strconv.Atoi(strings.TrimSpace(count)); err != nil || a.count < 2 || a.count > MaxRuns {
			return fmt.Errorf("after the colon comes the number of values, from 2 to %d; for a step write LOW..HIGH step SIZE", MaxRuns)
		}
	}
	return nil
}

func (a *Axis) parseList(spec string, field *input.Field) error {
	items := splitList(spec)
	if field != nil {
		a.Unit = units.MustLookup(field.Unit)
	}
	for i, item := range items {
		if item == "" {
			return errors.New("a value is empty")
		}
		value := Value{item, float64(i)}
		if field != nil {
			si, err := units.Parse(item, field.Unit)
			if err != nil && len(items) > 1 {
				return fmt.Errorf("%w; in a list each value has its unit, and semicolons separate values that have a decimal comma", err)
			}
			if err != nil {
				return err
			}
			if _, unit, _ := units.Split(item); i == 0 && unit.String() != "" {
				a.Unit = unit
			}
			value.Number = a.Unit.FromSI(si)
		}
		a.list = append(a.list, value)
	}
	return nil
}

// splitList splits at semicolons, or at commas if there are none, but not inside brackets.
func splitList(text string) []string {
	separator := ','
	if strings.Contains(text, ";") {
		separator = ';'
	}
	var items []string
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case r == '[' || r == '{':
			depth++
		case r == ']' || r == '}':
			depth--
		case r == separator && depth == 0:
			items, start = append(items, strings.TrimSpace(text[start:i])), i+1
		}
	}
	return append(items, strings.TrimSpace(text[start:]))
}

// size is the number of values on a grid.
func (a Axis) size() int {
	if a.list != nil {
		return len(a.list)
	}
	size := cmp.Or(a.count, defaultCount)
	if a.whole {
		size = int(min(float64(size), math.Abs(a.span.High-a.span.Low)+1))
	}
	return size
}

// at returns a value of the grid.
func (a Axis) at(i int) Value {
	if a.list != nil {
		return a.list[i]
	}
	share := float64(i) / float64(max(1, a.size()-1))
	v := a.span.Low + share*(a.span.High-a.span.Low)
	if math.Abs(v) < 1e-13*math.Abs(a.span.Low) {
		v = 0
	}
	return a.value(v, 10)
}

// draw returns a random value.
func (a Axis) draw(random *rand.Rand) Value {
	low, high := min(a.span.Low, a.span.High), max(a.span.Low, a.span.High)
	// Enough digits to resolve about a ten-thousandth of the spread.
	size, spread := max(-low, high, math.Abs(a.mean), a.std), high-low+6*a.std
	digits := 5 + int(max(0, min(10, math.Round(math.Log10(size/spread)))))
	switch {
	case a.normal:
		return a.value(a.mean+a.std*random.NormFloat64(), digits)
	case a.list != nil || a.count > 0:
		return a.at(random.IntN(a.size()))
	case a.whole:
		return a.value(math.Ceil(low)+math.Floor((math.Floor(high)-math.Ceil(low)+1)*random.Float64()), 10)
	}
	return a.value(low+(high-low)*random.Float64(), digits)
}

// value rounds before the run, so that what is printed is exactly what was simulated.
func (a Axis) value(v float64, digits int) Value {
	if a.whole {
		v = math.Round(v)
	}
	text := number.Text(v, digits)
	v, _ = strconv.ParseFloat(text, 64)
	return Value{strings.TrimSpace(text + " " + a.Unit.String()), v}
}

// heading names the axis with its unit.
func (a Axis) heading() string { return report.Label(a.Key, a.Unit) }

// cell is a value as it stands under the heading.
func (a Axis) cell(v Value) string {
	if a.Numeric {
		return number.Text(v.Number, 10)
	}
	return v.Text
}
