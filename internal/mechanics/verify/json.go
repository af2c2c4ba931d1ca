package verify

import (
	"io"
	"strconv"

	"cranetwin/internal/base/number"
	"cranetwin/internal/report"
)

// jsonVersion rises only if a field is removed or changes its meaning.
const jsonVersion = 1

// JSON is the results as a program reads them.
type JSON struct {
	Version   int            `json:"version"`
	Passed    bool           `json:"passed"`
	Scenarios []jsonScenario `json:"scenarios"`
	Skipped   []jsonSkip     `json:"skipped,omitempty"`
}

type jsonSkip struct {
	File   string `json:"file"`
	Reason string `json:"reason"`
}

type jsonScenario struct {
	Name     string          `json:"name"`
	File     string          `json:"file"`
	Crane    string          `json:"crane"`
	Program  *report.Program `json:"program,omitempty"`
	Duration Number          `json:"duration"`
	Passed   bool            `json:"passed"`
	Error    string          `json:"error,omitempty"`
	Checks   []jsonCheck     `json:"checks"`
	Events   []jsonEvent     `json:"events"`
}

type jsonCheck struct {
	Name     string `json:"name"`
	Passed   bool   `json:"passed"`
	Measure  string `json:"measure"`
	Signal   string `json:"signal"`
	Measured Number `json:"measured"`
	Low      Number `json:"low"`
	High     Number `json:"high"`
	Unit     string `json:"unit"`
	Wanted   string `json:"wanted"`
	From     Number `json:"from"`
	To       Number `json:"to"`
	At       Number `json:"at"`
	Note     string `json:"note,omitempty"`
}

type jsonEvent struct {
	Time Number `json:"time"`
	Name string `json:"name"`
}

// Number is null where there is no value or no bound, and hides the rounding of a change of unit.
type Number float64

func (n Number) MarshalJSON() ([]byte, error) {
	if v := float64(n); number.Finite(v) {
		return strconv.AppendFloat(nil, v+0, 'g', 14, 64), nil
	}
	return []byte("null"), nil
}

// WriteJSON writes the outcomes for a program to read. Numbers are in their signal's own unit,
// or its counterpart in the chosen system, however the scenario wrote its bounds.
func WriteJSON(w io.Writer, outcomes []*Outcome, system report.Units) error {
	return report.WriteJSON(w, AsJSON(outcomes, system))
}

// AsJSON returns what WriteJSON writes.
func AsJSON(outcomes []*Outcome, system report.Units) JSON {
	file := JSON{Version: jsonVersion, Passed: Count(outcomes).Verdict() != report.Fail, Scenarios: []jsonScenario{}}
	outcomes, skipped := split(outcomes)
	for _, o := range skipped {
		file.Skipped = append(file.Skipped, jsonSkip{o.Ref, o.Skipped})
	}
	for _, o := range outcomes {
		s := jsonScenario{
			Name: o.Scenario.Name, File: o.Ref, Crane: o.Scenario.Crane.Name, Duration: Number(o.Simulated.Seconds()),
			Program: report.ProgramOf(o.Scenario), Passed: o.Passed(), Checks: []jsonCheck{}, Events: []jsonEvent{},
		}
		if o.Err != nil {
			s.Error = o.Err.Error()
		}
		for _, r := range o.Results {
			unit := system.Scale(r.Unit)
			s.Checks = append(s.Checks, jsonCheck{
				Name: r.Name, Passed: r.Passed, Measure: r.Measure, Signal: r.Signal, Unit: unit.String(), Wanted: system.Wanted(&r), Note: r.Note,
				Measured: Number(unit.Number(r.Measured)), Low: Number(unit.Number(r.Low)), High: Number(unit.Number(r.High)),
				From: Number(r.From.Seconds()), To: Number(r.To.Seconds()), At: Number(r.At.Seconds()),
			})
		}
		for _, e := range o.Events {
			s.Events = append(s.Events, jsonEvent{Number(e.Time.Seconds()), e.Name})
		}
		file.Scenarios = append(file.Scenarios, s)
	}
	return file
}
