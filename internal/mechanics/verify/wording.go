package verify

import (
	"fmt"
	"strings"
	"time"

	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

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
