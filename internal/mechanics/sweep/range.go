package sweep

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model/units"
)

// Range is a stretch of a key's values, in the unit that the user wrote.
type Range struct {
	Low, High float64
	Unit      units.Unit
}

var plusMinus = regexp.MustCompile(`\+/?-|±`)

// isRange tells a range from a list of values, in which two dots may be part of a path.
func isRange(text string) bool {
	return text != "" && strings.ContainsAny(text[:1], "+-0123456789") && (strings.Contains(text, "..") || plusMinus.MatchString(text))
}

// ParseRange reads "200 Nm..400 Nm", "200..400 Nm", "300 Nm +- 100 Nm" or "300 Nm +- 10 %".
func ParseRange(text string, field input.Field) (Range, error) {
	if parts := plusMinus.Split(text, 2); len(parts) == 2 {
		centre, spread, unit, err := parseSpread(parts[0], parts[1], field)
		return Range{centre - spread, centre + spread, unit}, err
	}
	first, second, ok := strings.Cut(text, "..")
	if !ok {
		return Range{}, fmt.Errorf("%q is not a range; write LOW..HIGH", text)
	}
	second = strings.TrimPrefix(second, ".")
	low, unit, err := parseValue(first, second, field)
	if err != nil {
		return Range{}, err
	}
	high, highUnit, err := parseValue(second, first, field)
	r := Range{low, unit.FromSI(highUnit.ToSI(high)), unit}
	if err == nil && r.Low == r.High {
		err = errors.New("the range starts and ends at the same value")
	}
	return r, err
}

// parseValue reads one of two values. If it has no unit it takes the other's.
func parseValue(text, other string, field input.Field) (float64, units.Unit, error) {
	v, unit, err := units.Split(text)
	if err != nil {
		return 0, unit, err
	}
	if _, otherUnit, err := units.Split(other); err == nil && unit.String() == "" {
		unit, text = otherUnit, text+" "+otherUnit.String()
	}
	if _, err := units.Parse(text, field.Unit); err != nil {
		return 0, unit, err
	}
	if math.Abs(unit.ToSI(v)) > 1e30 { // so that differences stay finite
		return 0, unit, fmt.Errorf("%s is too large", strings.TrimSpace(text))
	}
	if field.Whole && v != math.Round(v) {
		return 0, unit, fmt.Errorf("%s is not a whole number", strings.TrimSpace(text))
	}
	return v, unit, nil
}

// parseSpread reads a centre and a distance from it. A distance in % is a share of the centre,
// unless the centre is in % too.
func parseSpread(centreText, spreadText string, field input.Field) (centre, spread float64, unit units.Unit, err error) {
	spread, spreadUnit, err := units.Split(spreadText)
	if err != nil {
		return 0, 0, unit, err
	}
	relative := spreadUnit.String() == "%" && field.Unit != "%"
	other := spreadText
	if relative {
		other = ""
	}
	if centre, unit, err = parseValue(centreText, other, field); err != nil {
		return 0, 0, unit, err
	}
	if relative {
		spread *= math.Abs(centre) / 100
	} else if spread, err = parseDifference(spreadText, unit); err != nil {
		return 0, 0, unit, err
	}
	if spread <= 0 {
		err = errors.New("the spread must be above zero")
	}
	return centre, spread, unit, err
}

// parseDifference reads a step or a spread in the given unit, which it takes if it has none.
func parseDifference(text string, unit units.Unit) (float64, error) {
	v, own, err := units.Split(text)
	switch {
	case err != nil || own.String() == "":
		return v, err
	case !own.Compatible(unit):
		return 0, fmt.Errorf("%q is not in a unit like %q", strings.TrimSpace(text), unit)
	}
	return unit.FromSI(own.ToSI(v)) - unit.FromSI(own.ToSI(0)), nil
}
