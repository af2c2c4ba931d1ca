package report

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"cranetwin/scenarios"
)

// scaleOf returns the unit that the scenario wrote its bounds in, or the chosen system's counterpart.
func (u Units) scaleOf(r *scenarios.Result) Scale {
	return Scale{Unit: u.Of(cmp.Or(r.Written, r.Unit)), Difference: r.Unit == "K"}
}

// Measured words what an expectation found.
func (u Units) Measured(r *scenarios.Result) string {
	switch {
	case math.IsNaN(r.Measured):
		return "-"
	case r.IsLogical() && r.Measured == 0:
		return r.Measure
	case r.IsLogical():
		return "lapse of " + Number(r.Measured, 7) + " s"
	}
	unit := u.scaleOf(r)
	return unit.Text(r.Measured, digitsFor(r, unit))
}

// boundDigits is the least for a bound that was changed to another unit.
const boundDigits = 5

// digitsFor returns four, or as many more as it takes for a failed figure to look out of bounds.
func digitsFor(r *scenarios.Result, unit Scale) int {
	shown := func(si float64, digits int) float64 {
		v, _ := strconv.ParseFloat(Number(unit.Number(si), digits), 64)
		return v
	}
	digits := 4
	for ; digits < 15 && !r.Passed && !math.IsNaN(r.Measured); digits++ {
		v, bound := shown(r.Measured, digits), max(digits, boundDigits)
		if v < min(shown(r.Low, bound), shown(r.Low, 14)) || v > max(shown(r.High, bound), shown(r.High, 14)) {
			break
		}
	}
	return digits
}

// Wanted keeps the scenario's own words unless the chosen system has another unit for them.
func (u Units) Wanted(r *scenarios.Result) string {
	unit := u.scaleOf(r)
	if r.IsLogical() || unit.String() == cmp.Or(r.Written, r.Unit) {
		return r.Wanted
	}
	digits := max(digitsFor(r, unit), boundDigits)
	if _, tolerance, near := strings.Cut(r.Wanted, " ± "); near {
		if !strings.HasSuffix(tolerance, "%") {
			tolerance = Difference(unit.Unit).Text((r.High-r.Low)/2, digits)
		}
		return unit.Text((r.Low+r.High)/2, digits) + " ± " + tolerance
	}
	var words []string
	if !math.IsInf(r.Low, 0) {
		words = append(words, "at least "+unit.Text(r.Low, digits))
	}
	if !math.IsInf(r.High, 0) {
		words = append(words, "at most "+unit.Text(r.High, digits))
	}
	return strings.Join(words, ", ")
}
