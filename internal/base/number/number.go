// Package number rounds numbers and writes them, for reports and for files that are read back.
package number

import (
	"math"
	"strconv"
)

// Finite reports whether v is neither infinite nor NaN.
func Finite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }

// Round rounds to so many significant digits.
func Round(v float64, digits int) float64 {
	v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64) // it reads what it wrote
	return v
}

// Text writes a number for a file, rounded to so many significant digits: 0.1 + 0.2 as 0.3.
// Only the very small and the very large get an exponent, and zero has no sign.
func Text(v float64, digits int) string {
	v, format := Round(v, digits)+0, byte('f')
	if size := math.Abs(v); size >= 1e15 || size < 1e-6 && size > 0 {
		format = 'g'
	}
	return strconv.FormatFloat(v, format, -1, 64)
}

// Nullable returns nil, so null, for what JSON cannot hold.
func Nullable(v float64) *float64 {
	if !Finite(v) {
		return nil
	}
	return &v
}
