package torques

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/base/words"
	"cranetwin/internal/report"
	"cranetwin/model"
)

// Failed lists the checks that failed.
func (s *Study) Failed() []Check {
	return slices.DeleteFunc(slices.Clone(s.Checks), func(c Check) bool { return c.Passed() })
}

func (s *Study) sentence() string {
	text := fmt.Sprintf("All %d checks passed", len(s.Checks))
	if failed := len(s.Failed()); failed > 0 {
		text = fmt.Sprintf("%d of %d checks failed", failed, len(s.Checks))
	}
	if len(s.Crane.Warnings()) > 0 {
		return text + ", on a crane file with values that contradict one another."
	} else if len(s.Doubts) > 0 {
		return fmt.Sprintf("%s, with %d assumed values.", text, len(s.Doubts))
	}
	return text + "."
}

// yesOrNo marks the checks that have no figure: a run either goes through or does not.
func (c *Check) yesOrNo() bool {
	return c.Topic == KeepsRunning || c.Topic == DynamicTest || c.Topic == DrumCatches
}

func (s *Study) measured(c *Check) string {
	switch {
	case c.yesOrNo() && c.Passed():
		return "yes"
	case math.IsNaN(c.Measured) && (c.yesOrNo() || c.Topic == Starts || c.Topic == StartsLow || c.Topic == HoistStop || c.Topic == TravelStop):
		return "no"
	case math.IsNaN(c.Measured):
		return "no figure"
	}
	// A figure that fails must not look like its limit.
	unit, digits := s.system.Of(c.Unit), 3
	for ; digits < 10 && !c.Passed() && report.Quantity(c.Measured, unit, digits) == report.Quantity(c.limit(), unit, digits); digits++ {
	}
	return report.Quantity(c.Measured, unit, digits)
}

func (c *Check) limit() float64 {
	if math.IsInf(c.High, 1) {
		return c.Low
	}
	return c.High
}

func (s *Study) wanted(c *Check) string {
	limit := report.Quantity(c.limit(), s.system.Of(c.Unit), 3)
	switch {
	case c.yesOrNo():
		return "yes"
	case math.IsInf(c.High, 1):
		return "at least " + limit
	}
	return "at most " + limit
}

// title adds to a topic's the criterion that shapes its run.
func (s *Study) title(t *Topic) string {
	limits := &s.Crane.Criteria
	if share, ok := map[*Topic]float64{StartsLow: limits.Voltage, DynamicTest: limits.DynamicTest, StaticTest: limits.StaticTest}[t]; ok {
		return t.Title + " (" + s.system.Format(share, "%") + ")"
	}
	return t.Title
}

// where names the worst run, and what went wrong in it.
func (c *Check) where() string {
	switch {
	case c.Trouble != "":
		return c.Run + ": " + c.Trouble
	case c.yesOrNo():
		return "in every run"
	}
	return c.Run
}

// Finding says in a sentence how a check came out.
func (s *Study) Finding(c *Check) string {
	if c.Trouble != "" {
		return fmt.Sprintf("%s: %s; %s", report.UpperFirst(c.Name()), s.measured(c), c.where())
	}
	return fmt.Sprintf("%s: %s, wanted %s; %s", report.UpperFirst(c.Name()), s.measured(c), s.wanted(c), c.where())
}

// verdictMatrix has a row for each topic and a column for each motion.
func (s *Study) verdictMatrix() report.Table {
	table := report.Table{Header: []string{"Check", "Hoist", "Trolley", "Bridge", "Limit", "From"}, Dense: true}
	for _, topic := range topicsInOrder {
		row := report.Cells(s.title(topic))
		var limits []string
		for _, a := range model.Axes() {
			cell := report.Cell{}
			if c := s.Check(a, topic); c != nil {
				cell = report.Cell{Text: s.measured(c), Verdict: report.Judge(c.Passed())}
				if limits = append(limits, s.wanted(c)); !c.Passed() { // for print without colour
					cell.Text += " ✗"
				}
			}
			row = append(row, cell)
		}
		if limits == nil {
			continue
		}
		if len(slices.Compact(slices.Clone(limits))) == 1 {
			limits = limits[:1]
		}
		limit := strings.ReplaceAll(strings.Join(limits, "; "), "; at most", ";")
		table.AddCells(append(row, report.Cells(limit, topic.Source(s.Crane))...)...)
	}
	return table
}

func (s *Study) verdictList() report.Table {
	table := report.Table{Header: []string{"Check", "Worst run", "Measured", "Wanted", "Key under criteria", "Verdict"}, Dense: true}
	for _, m := range s.motions {
		table.AddHeading(report.UpperFirst(m.axis.String()), "")
		for _, c := range m.checks {
			table.AddJudged(report.Judge(c.Passed()), s.title(c.Topic), c.where(), s.measured(&c), s.wanted(&c), c.key)
		}
	}
	return table
}

func (s *Study) figures() report.Table {
	unit := s.system.Of
	table := report.Table{Dense: true, Header: []string{
		"Motion", "Load", "Speed", "Steady torque", "Peak torque", "Start", "Stop", "in", "Emergency stop", "in",
	}}
	for _, r := range s.Rows() {
		way := map[bool][2]string{true: {"up", "forward"}, false: {"down", "reverse"}}[r.Forward][min(r.Axis, 1)]
		load := "empty"
		if r.Load > 0 {
			load = s.system.Format(r.Load, "t")
		}
		number := func(si float64, symbol string) string { return report.Quantity(si, unit(symbol), 3) }
		stop := func(si float64) string {
			if math.IsNaN(si) && !math.IsNaN(r.Speed) {
				return "never"
			}
			return number(si, "s")
		}
		table.Add(report.UpperFirst(r.Axis.String())+" "+way, load, number(r.Speed, "m/min"), number(r.SteadyTorque, "Nm"), number(r.PeakTorque, "Nm"),
			number(r.StartTime, "s"), stop(r.StopTime), number(r.StopDistance, "mm"), stop(r.EmergencyStopTime), number(r.EmergencyStopDistance, "mm"))
	}
	return table
}

func (s *Study) force(si float64) string { return report.Quantity(si, s.system.Of("kN"), 3) }

func (s *Study) factors() report.Table {
	f := s.Factors()
	weight := (s.Crane.Capacity + s.Crane.Hoist.HookBlock) * s.Crane.Gravity
	table := report.Table{Header: []string{"Dynamic factor", "", "Peak force"}, Dense: true}
	table.Add("Hoisting: snatch at "+report.Quantity(f.SnatchSpeed, s.system.Of("m/min"), 3), report.Number(f.Snatch, 3), s.force(f.Snatch*weight))
	table.Add("Hoisting: starts and stops", report.Number(f.Hoisting, 3), s.force(f.Hoisting*weight))
	if c := s.Catch(); c != nil {
		table.Add("Hoisting: shaft breaks, falls "+report.Quantity(c.Fall, s.system.Of("mm"), 3), report.Number(c.RopeForce/weight, 3), s.force(c.RopeForce))
	}
	for _, a := range model.Axes() {
		table.Add("Drive force: "+a.String(), report.Number(f.Drive[a], 3), s.force(f.DriveForce[a]))
	}
	return table
}

func (s *Study) wheelLoads() report.Table {
	table := report.Table{Header: []string{"Wheel load", "Least", "Greatest", "In a snatch"}, Dense: true}
	for _, a := range []model.Axis{model.Trolley, model.Bridge} {
		w := s.WheelLoads(a)
		table.Add(report.UpperFirst(a.String()), s.force(w.Least), s.force(w.Greatest), s.force(w.InSnatch))
	}
	return table
}

// endGripNote speaks up where the bridge grips only because a shaft joins its ends.
func (s *Study) endGripNote() string {
	if need := s.endGrip(); need > 1 && !s.Crane.Bridge.Skews() && s.Check(model.Bridge, Grip).Passed() {
		return "The bridge's ends are taken to be joined by a shaft. With a motor at each end, the lighter one would need " +
			report.Quantity(need, s.system.Of("%"), 3) + " of its grip, and slip."
	}
	return ""
}

// telling lists the assumed values that could turn a verdict.
func (s *Study) telling() []Doubt {
	return slices.DeleteFunc(slices.Clone(s.Doubts), func(d Doubt) bool { return !d.Turns() })
}

// askFor sums up the doubts in a sentence, with at most so many keys, each as word gives it.
func (s *Study) askFor(most int, word func(key string) string) string {
	var keys []string
	for _, d := range s.telling() {
		keys = append(keys, word(d.Key))
	}
	switch {
	case len(s.Doubts) == 0:
		return ""
	case len(keys) == 0:
		return fmt.Sprintf("None of the %d assumed values turns a verdict, when varied alone over its plausible range.", len(s.Doubts))
	}
	return fmt.Sprintf("%d of the %d assumed values could turn a verdict. Ask the maker for %s.", len(keys), len(s.Doubts), words.List(keys, "and", most))
}

// effect says what happens at one end of a range.
func effect(e End) string {
	var clauses []string
	for _, passed := range []bool{false, true} {
		var names []string
		for _, c := range e.Turned {
			if c.Passed() == passed {
				names = append(names, "“"+c.Name()+"”")
			}
		}
		if names != nil {
			clauses = append(clauses, words.List(names, "and", 2)+map[bool]string{false: " would fail", true: " would pass"}[passed])
		}
	}
	return strings.Join(clauses, "; ")
}

func (s *Study) doubtTable(doubts []Doubt) report.Table {
	table := report.Table{Header: []string{"Assumed value", "Taken as", "Also tried", "What turns"}, Dense: true}
	for _, d := range doubts {
		var values, effects []string
		for _, e := range d.Ends {
			if values = append(values, e.Value); len(e.Turned) > 0 {
				effects = append(effects, "With "+e.Value+", "+effect(e)+".")
			}
		}
		if d.Fixed != "" {
			effects = []string{"Not varied: " + d.Fixed + "."}
		}
		table.Add(d.Key, d.Value, strings.Join(values, "; "), strings.Join(effects, " "))
	}
	return table
}
