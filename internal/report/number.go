package report

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cranetwin/model/units"
)

// Number writes v with so many significant digits and no trailing zeros.
// It uses an exponent only for the very large and the very small, and a dash for NaN.
func Number(v float64, digits int) string {
	size := math.Abs(v)
	switch {
	case math.IsNaN(v):
		return "-"
	case v == 0:
		return "0"
	case size < 1e-5 || size >= 1e9:
		return strconv.FormatFloat(v, 'g', digits, 64)
	}
	text := strconv.FormatFloat(v, 'f', max(0, digits-1-int(math.Floor(math.Log10(size)))), 64)
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// Scale is a unit that may measure a difference, which has no zero point.
type Scale struct {
	units.Unit
	Difference bool
}

// Difference returns the scale of a difference in a unit.
func Difference(unit units.Unit) Scale { return Scale{unit, true} }

// Scale returns the system's counterpart of a unit, in which "K" is a difference.
func (u Units) Scale(symbol string) Scale { return Scale{u.Of(symbol), symbol == "K"} }

// Number converts an SI value.
func (s Scale) Number(si float64) float64 {
	if s.Difference {
		return s.FromSI(si) - s.FromSI(0)
	}
	return s.FromSI(si)
}

// Text writes an SI value with its unit, as the function Number does.
func (s Scale) Text(si float64, digits int) string {
	text := Number(s.Number(si), digits)
	if text == "-" {
		return text
	}
	return strings.TrimSpace(text + " " + s.String())
}

// Quantity writes an SI value in a unit.
func Quantity(si float64, unit units.Unit, digits int) string {
	return Scale{Unit: unit}.Text(si, digits)
}

// Convert returns a copy of points with Y changed from SI.
func Convert(points []Point, fromSI func(float64) float64) []Point {
	converted := slices.Clone(points)
	for i := range converted {
		converted[i].Y = fromSI(converted[i].Y)
	}
	return converted
}
