package scenarios

import (
	"cmp"
	"fmt"
	"math"
	"time"

	"cranetwin/internal/base/stats"
)

// standstill is the speed, in m/s, under which an axis counts as stopped.
const standstill = 1e-4

// Result is the verdict on one expectation. Quantities are in SI.
type Result struct {
	Name    string
	Measure string   // the key in the file: "mean", "stop_time", "never", ...
	Signal  string   // what was measured; for a condition, its text
	Signals []string // every signal and variable that was read
	Passed  bool
	Number  int // its place under expect as written, from 1, counting those that only_if leaves out; 0 if it has none

	Measured  float64 // NaN if there is nothing to report; for always and never, the longest lapse
	Unit      string  // to show Measured in; "K" is a difference
	Low, High float64 // the bounds, which may be infinite
	Wanted    string  // the bounds as the file words them
	Written   string  // the unit that the file gives them in

	From, To time.Duration // the window
	At       time.Duration // of the extreme, the stop, the first lapse that fails, or else the window's end
	Note     string        // why it failed, or why its pass says little, where the numbers do not say
}

// IsLogical reports whether the check is of a condition that must hold always, or never.
func (r *Result) IsLogical() bool { return r.Measure == "always" || r.Measure == "never" }

// tally is what an expectation has seen so far. It does not grow with time.
type tally struct {
	from, to int64 // ticks; from is past to while the window waits for an event
	skipTo   int64
	first    float64
	stats.Summary

	at        int64
	lapse     int64
	worst     int64
	undefined bool // the condition had no value when it failed
}

func (r *Run) resetTallies() {
	r.tallies = make([]tally, len(r.scenario.expect))
	for i := range r.tallies {
		e, t := &r.scenario.expect[i], &r.tallies[i]
		*t = tally{from: math.MaxInt64, to: r.end, at: never}
		if e.from.event < 0 {
			t.from = e.from.ticks
		}
		if e.to.event < 0 {
			t.to = e.to.ticks
		}
	}
	r.observe()
}

// openWindows places the windows that count from an event which has just happened.
func (r *Run) openWindows(event int) {
	now := r.State.Ticks()
	for i := range r.tallies {
		e, t := &r.scenario.expect[i], &r.tallies[i]
		if e.to.event == event {
			t.to = min(now+e.to.ticks, r.end)
		}
		if e.from.event == event {
			if t.from = now + e.from.ticks; t.from == now && now <= t.to {
				t.add(r, e, now)
			}
		}
	}
}

func (r *Run) observe() {
	now, tallies := r.State.Ticks(), r.tallies
	for i := range tallies {
		if t := &tallies[i]; now >= t.skipTo && now >= t.from && now <= t.to {
			t.add(r, &r.scenario.expect[i], now)
		}
	}
}

func (t *tally) add(r *Run, e *expectation, now int64) {
	if e.condition != nil {
		t.Count++
		holds, undefined := e.condition.evaluate(r)
		if undefined { // it proves nothing, so it counts against the check
			holds = e.measure == measureNever
		}
		if t.at == never {
			t.undefined = undefined
		}
		t.addTruth(e, holds, now)
		return
	}
	v := r.read(&e.signal)
	switch e.measure {
	case measureFinal, measureChange:
		if e.to.event < 0 { // only the ends matter
			t.skipTo = t.to
		}
	case measurePeakFactor:
		v = math.Abs(v)
		fallthrough
	case measureMin, measureMax, measureResidualSway:
		if t.Count == 0 || e.measure == measureMin && v < t.Least || e.measure != measureMin && v > t.Most {
			t.at = now
		}
	case measureStopTime, measureStopDistance:
		if math.Abs(r.State.Get(untwisted[e.axis])) >= standstill {
			t.at = never
		} else if t.at == never {
			t.at = now
		}
		v = r.State.Get(positions[e.axis])
	}
	if t.Add(v, 0); t.Count == 1 {
		t.first = v
	}
}

func (t *tally) addTruth(e *expectation, holds bool, now int64) {
	switch {
	case e.measure == measureTimeUntil:
		if holds && t.at == never {
			t.at = now
		}
	case holds == (e.measure == measureAlways):
		t.lapse = 0
	default:
		t.lapse++
		t.worst = max(t.worst, t.lapse)
		if t.at == never && asTime(t.lapse).Seconds() > e.high {
			t.at = now - t.lapse + 1
		}
	}
}

// Results judges each expectation on what has happened so far; one whose window is still open fails.
// Failed results at the end tell of an event that waits on a condition with no value, and of a controller that has stopped.
func (r *Run) Results() []Result {
	results := make([]Result, len(r.tallies))
	for i := range results {
		results[i] = r.judge(&r.scenario.expect[i], &r.tallies[i])
		if places := r.scenario.expectPlaces; i < len(places) {
			results[i].Number = places[i] + 1
		}
	}
	for _, w := range r.waiting {
		if w.undefined && !w.triggered {
			when := r.scenario.events[w.event].when
			results = append(results, Result{
				Name: fmt.Sprintf("an event's condition has a value: %v", when), Measure: "always", Signal: when.String(), Signals: when.Signals(),
				Measured: math.NaN(), Low: math.Inf(-1), High: math.Inf(1), Wanted: "always", To: r.State.Time(), At: asTime(w.undefinedAt),
				Note: fmt.Sprintf("a part of %q had no finite value at %v, and the event has not happened since", when, asTime(w.undefinedAt)),
			})
		}
	}
	if r.stopped != nil {
		results = append(results, Result{
			Name: "the PLC keeps running", Measure: "always", Measured: math.NaN(), Low: math.Inf(-1), High: math.Inf(1), Wanted: "always",
			To: r.State.Time(), At: asTime(r.stoppedAt), Note: fmt.Sprintf("it stopped at %v: %v", asTime(r.stoppedAt), r.stopped),
		})
	}
	return results
}

func (r *Run) judge(e *expectation, t *tally) Result {
	result := Result{
		Name: e.name, Measure: measureNames[e.measure], Signal: e.signal.name, Signals: []string{e.signal.name},
		Measured: math.NaN(), Unit: e.unit, Low: e.low, High: e.high, Wanted: e.wanted, Written: e.written,
		From: asTime(min(t.from, t.to)), To: asTime(t.to), At: asTime(t.to),
	}
	if e.unit == anyUnit {
		result.Unit, result.Written = "", ""
	}
	if e.condition != nil {
		result.Signal, result.Signals = e.condition.String(), e.condition.Signals()
	}
	if t.at != never {
		result.At = asTime(t.at)
	}
	for _, m := range [2]mark{e.from, e.to} {
		if m.event >= 0 && r.progress[m.event].first == never {
			result.Note = fmt.Sprintf("the event %q never happened", r.scenario.events[m.event].name)
			return result
		}
	}
	switch {
	case r.State.Ticks() < t.to:
		result.Note = "the run ended before the window did"
	case t.Count == 0:
		result.Note = "the window is empty: it would start after it ends"
	case math.IsNaN(t.Sum) && e.measure != measureFinal && e.measure != measureChange:
		result.Note = "it had no value at times"
	default:
		result.Measured, result.Note = t.value(e)
		result.Passed = result.Measured >= e.low && result.Measured <= e.high
	}
	return result
}

func (t *tally) value(e *expectation) (measured float64, note string) {
	switch e.measure {
	case measureMean:
		return t.Mean(), ""
	case measureMin:
		return t.Least, ""
	case measureMax:
		return t.Most, ""
	case measureFinal:
		return t.Last, ""
	case measureChange:
		return t.Last - t.first, ""
	case measureRMS:
		return t.RMS(), ""
	case measurePeakFactor:
		if t.Most == 0 && e.over == 0 {
			return math.NaN(), "the signal is zero throughout"
		}
		return t.Most / cmp.Or(math.Abs(e.over), t.Mean()), ""
	case measureResidualSway:
		if e.signal.name == "sway.angle" {
			return t.Most, ""
		}
		return (t.Most - t.Least) / 2, ""
	case measureAlways, measureNever:
		if t.at != never && t.undefined {
			note = fmt.Sprintf("a part of %q had no finite value at %v", e.condition, asTime(t.at))
		} else if t.at != never {
			note = fmt.Sprintf("%q was %t at %v", e.condition, e.measure == measureNever, asTime(t.at))
		}
		return asTime(t.worst).Seconds(), note
	}
	switch {
	case t.at == never && e.measure == measureTimeUntil:
		return math.NaN(), fmt.Sprintf("%q never held", e.condition)
	case t.at == never:
		return math.NaN(), fmt.Sprintf("the %s was still moving at %v", e.axis, asTime(t.to))
	case t.at == t.from && e.measure != measureTimeUntil:
		note = fmt.Sprintf("no stop was measured: the %s was already at rest at %v", e.axis, asTime(t.from))
	}
	if e.measure == measureStopDistance {
		return math.Abs(t.Last - t.first), note
	}
	return asTime(t.at - t.from).Seconds(), note
}
