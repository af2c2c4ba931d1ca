package verify

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

// scaleOf returns the unit that the scenario wrote its bounds in, or the chosen system's counterpart.
func scaleOf(r *scenarios.Result, system report.Units) report.Scale {
	return report.Scale{Unit: system.Of(cmp.Or(r.Written, r.Unit)), Difference: r.Unit == "K"}
}

func measured(r *scenarios.Result, system report.Units) string {
	switch {
	case math.IsNaN(r.Measured):
		return "-"
	case r.IsLogical() && r.Measured == 0:
		return r.Measure
	case r.IsLogical():
		return "lapse of " + report.Number(r.Measured, 7) + " s"
	}
	unit := scaleOf(r, system)
	return unit.Text(r.Measured, digitsFor(r, unit))
}

// boundDigits is the least for a bound that was changed to another unit.
const boundDigits = 5

// digitsFor returns four, or as many more as it takes for a failed figure to look out of bounds.
func digitsFor(r *scenarios.Result, unit report.Scale) int {
	shown := func(si float64, digits int) float64 {
		v, _ := strconv.ParseFloat(report.Number(unit.Number(si), digits), 64)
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

// wanted keeps the scenario's own words unless the chosen system has another unit for them.
func wanted(r *scenarios.Result, system report.Units) string {
	unit := scaleOf(r, system)
	if r.IsLogical() || unit.String() == cmp.Or(r.Written, r.Unit) {
		return r.Wanted
	}
	digits := max(digitsFor(r, unit), boundDigits)
	if _, tolerance, near := strings.Cut(r.Wanted, " ± "); near {
		if !strings.HasSuffix(tolerance, "%") {
			tolerance = report.Difference(unit.Unit).Text((r.High-r.Low)/2, digits)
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

// method says what was measured and when, as "mean hoist.motor_torque, 1.5 s to 3 s".
func method(r *scenarios.Result) string {
	if r.Signal == "" {
		return ""
	}
	what := r.Measure + " " + r.Signal + ", "
	if strings.HasPrefix(r.Measure, "stop_") { // measured on an axis
		what = strings.Replace(what, ".speed", "", 1)
	}
	if r.Measure == "final" {
		return what + "at " + clock(r.To)
	}
	return what + clock(r.From) + " to " + clock(r.To)
}

func clock(t time.Duration) string { return inSeconds(t.Seconds()) }

func inSeconds(t float64) string { return report.Number(t, 10) + " s" }

// Totals counts what a set of outcomes found.
type Totals struct{ Scenarios, Checks, Failed, Stopped, Skipped int }

// Count adds up outcomes.
func Count(outcomes []*Outcome) Totals {
	outcomes, skipped := split(outcomes)
	t := Totals{Scenarios: len(outcomes), Skipped: len(skipped)}
	for _, o := range outcomes {
		if o.Err != nil {
			t.Stopped++
		}
		for _, r := range o.Results {
			if t.Checks++; !r.Passed {
				t.Failed++
			}
		}
	}
	return t
}

// Verdict is empty if nothing was checked.
func (t Totals) Verdict() report.Verdict {
	if t.Checks+t.Stopped == 0 {
		return ""
	}
	return report.Judge(t.Failed+t.Stopped == 0)
}

// String sums up in a sentence.
func (t Totals) String() string {
	text := fmt.Sprintf("%d of %s passed in %s", t.Checks-t.Failed, report.Plural(t.Checks, "check"), report.Plural(t.Scenarios, "scenario"))
	if t.Checks == 0 {
		text = report.Plural(t.Scenarios, "scenario") + " ran, with nothing to check"
	} else if t.Failed > 0 {
		text = fmt.Sprintf("%d of %s failed in %s", t.Failed, report.Plural(t.Checks, "check"), report.Plural(t.Scenarios, "scenario"))
	}
	if t.Stopped > 0 {
		text += fmt.Sprintf("; %d could not be simulated to the end", t.Stopped)
	}
	if t.Scenarios == 0 && t.Skipped > 0 {
		return "Nothing was checked: " + report.Plural(t.Skipped, "scenario") + " skipped, as not for this crane."
	} else if t.Skipped > 0 {
		text += fmt.Sprintf("; %d more skipped, as not for this crane", t.Skipped)
	}
	return text + "."
}
