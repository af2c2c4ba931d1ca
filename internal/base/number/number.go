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

// Nullable returns nil, so null, for what JSON cannot hold.
func Nullable(v float64) *float64 {
	if !Finite(v) {
		return nil
	}
	return &v
}
