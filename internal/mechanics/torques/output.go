package torques

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// WriteText prints the summary for a terminal.
func (s *Study) WriteText(w io.Writer) error {
	fmt.Fprintf(w, "Torque report: %s\n\n", report.OneLine(s.Crane.Name))
	tables := []report.Table{s.figures(), s.factors(), s.gearboxes(), s.wheelLoads(), s.runway()}
	if sizings := s.sizings(); sizings != nil {
		tables = append(tables, *sizings)
	}
	for _, table := range append(tables, s.verdictMatrix()) {
		if err := table.WriteText(w); err != nil {
			return err
		}
		fmt.Fprintln(w)
	}
	for _, note := range []string{s.endGripNote(), s.askFor(len(s.Doubts), strings.TrimSpace)} {
		if note != "" {
			fmt.Fprintf(w, "%s\n\n", report.OneLine(note))
		}
	}
	for _, c := range s.Failed() {
		fmt.Fprintln(w, report.Fail.Paint(w, report.Fail.Label()), s.Finding(&c))
	}
	_, err := fmt.Fprintln(w, report.Judge(len(s.Failed()) == 0).Paint(w, s.sentence()))
	return err
}

// Outcomes presents each motion's verdicts as verify does a scenario's, for JSON, JUnit and the exit status.
func (s *Study) Outcomes() []*verify.Outcome {
	var outcomes []*verify.Outcome
	for _, m := range s.motions {
		titled := *s.base
		titled.Name = report.UpperFirst(m.axis.String()) + " with up to " + s.system.Format(s.Crane.Capacity, "t")
		o := &verify.Outcome{Ref: Group, Scenario: &titled}
		for _, c := range m.checks {
			r := scenarios.Result{
				Name: c.Name(), Measure: "max", Passed: c.Passed(), Measured: c.Measured, Unit: c.Unit, Low: c.Low, High: c.High,
				Wanted: s.wanted(&c), Note: c.where() + "; limit: " + c.Source(s.Crane),
			}
			if math.IsInf(c.High, 1) {
				r.Measure = "min"
			} else if c.yesOrNo() {
				r.Measure = "always"
			}
			o.Results = append(o.Results, r)
		}
		for _, l := range m.all() {
			for _, t := range l.trials {
				o.Simulated += t.run.State.Time()
			}
		}
		outcomes = append(outcomes, o)
	}
	return outcomes
}

// all lists every leg of the motion.
func (m *motion) all() []*leg {
	legs := append(m.usual(), m.weak...)
	if m.axis == model.Hoist {
		legs = append(legs, m.snatch, m.dynamic[0], m.dynamic[1], m.static)
	}
	return slices.DeleteFunc(append(legs, m.broken, m.oneDrive), func(l *leg) bool { return l == nil })
}

type number = verify.Number

type jsonFile struct {
	verify.JSON
	Summary    []jsonRow             `json:"summary"`
	Factors    jsonFactors           `json:"dynamic_factors"`
	WheelLoads map[string]jsonWheels `json:"wheel_loads"`
	Inverters  map[string]jsonSizing `json:"inverters"`
	jsonShafts
	Assumed  []jsonDoubt `json:"assumed"`
	Warnings []string    `json:"warnings"`
}

type jsonRow struct {
	Motion                string `json:"motion"`
	Direction             string `json:"direction"`
	Load                  number `json:"load"`
	Speed                 number `json:"speed"`
	SteadyTorque          number `json:"steady_torque"`
	PeakTorque            number `json:"peak_torque"`
	StartTime             number `json:"start_time"`
	StopTime              number `json:"stop_time"`
	StopDistance          number `json:"stop_distance"`
	EmergencyStopTime     number `json:"emergency_stop_time"`
	EmergencyStopDistance number `json:"emergency_stop_distance"`
}

type jsonFactors struct {
	Snatch   number            `json:"snatch"`
	Hoisting number            `json:"hoisting"`
	Drive    map[string]number `json:"drive"`
}

type jsonWheels struct {
	Least    number `json:"least"`
	Greatest number `json:"greatest"`
	InSnatch number `json:"in_snatch"`
}

type jsonDoubt struct {
	Key       string    `json:"key"`
	Value     string    `json:"value"`
	CouldTurn bool      `json:"could_turn"`
	NotVaried string    `json:"not_varied,omitempty"`
	Tried     []jsonEnd `json:"tried"`
}

type jsonEnd struct {
	Value  string   `json:"value"`
	Fails  []string `json:"fails"`
	Passes []string `json:"passes"`
}

// WriteJSON writes verify's results for the outcomes, which include the study's, and adds the summary in SI.
func (s *Study) WriteJSON(w io.Writer, outcomes []*verify.Outcome) error {
	f := s.Factors()
	file := jsonFile{
		JSON: verify.AsJSON(outcomes, s.system), Factors: jsonFactors{number(f.Snatch), number(f.Hoisting), map[string]number{}},
		WheelLoads: map[string]jsonWheels{}, Inverters: s.jsonSizings(), jsonShafts: s.jsonShafts(), Assumed: []jsonDoubt{}, Warnings: s.warnings(),
	}
	for _, r := range s.Rows() {
		file.Summary = append(file.Summary, jsonRow{
			r.Axis.String(), map[bool]string{true: "forward", false: "reverse"}[r.Forward], number(r.Load), number(r.Speed), number(r.SteadyTorque), number(r.PeakTorque),
			number(r.StartTime), number(r.StopTime), number(r.StopDistance), number(r.EmergencyStopTime), number(r.EmergencyStopDistance),
		})
	}
	for _, a := range model.Axes() {
		if file.Factors.Drive[a.String()] = number(f.Drive[a]); a != model.Hoist {
			loads := s.WheelLoads(a)
			file.WheelLoads[a.String()] = jsonWheels{number(loads.Least), number(loads.Greatest), number(loads.InSnatch)}
		}
	}
	for _, d := range s.Doubts {
		doubt := jsonDoubt{d.Key, d.Value, d.Turns(), d.Fixed, []jsonEnd{}}
		for _, e := range d.Ends {
			end := jsonEnd{e.Value, []string{}, []string{}}
			for _, c := range e.Turned {
				if c.Passed() {
					end.Passes = append(end.Passes, c.Name())
				} else {
					end.Fails = append(end.Fails, c.Name())
				}
			}
			doubt.Tried = append(doubt.Tried, end)
		}
		file.Assumed = append(file.Assumed, doubt)
	}
	return report.WriteJSON(w, file)
}

func (s *Study) warnings() []string {
	texts := []string{}
	for _, warning := range s.Crane.Warnings() {
		texts = append(texts, strings.TrimSpace(warning.Error()))
	}
	return texts
}
