package torques

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

var notInName = regexp.MustCompile(`[^a-z0-9.]+`)

// Jobs writes the runs that a report draws as scenarios, and returns them ready to be run again:
// those with the rated load, and the one in which each failed check went wrong.
func (s *Study) Jobs() (jobs []verify.Job, err error) {
	for _, m := range s.motions {
		shown := []*trial{m.legs[0][1].trials[0]}
		if m.axis == model.Hoist {
			shown = append(shown, m.legs[1][1].trials[1], m.snatch.trials[0])
		} else {
			shown = append(shown, m.swinging[1].trials[1])
		}
		for _, l := range []*leg{m.broken, m.oneDrive} {
			if l != nil {
				shown = append(shown, l.trials[0])
			}
		}
		for _, l := range m.all() {
			blamed := slices.ContainsFunc(m.checks, func(c Check) bool { return !c.Passed() && c.Run == l.title })
			for i, t := range l.trials {
				if !slices.Contains(shown, t) && (!blamed || i > 0) {
					continue
				}
				job, err := t.job(s.runTitle(m.axis, l, t))
				if err != nil {
					return nil, err
				}
				jobs = append(jobs, job)
			}
		}
	}
	return jobs, nil
}

func (s *Study) runTitle(a model.Axis, l *leg, t *trial) string {
	title := report.UpperFirst(a.String()) + " " + l.title
	if a != model.Hoist && t.run.Scenario().Crane.Hoist.HookBlock != s.Crane.Hoist.HookBlock {
		title += ", carried rigidly"
	}
	if n := len(t.commands); n > 0 && t.commands[n-1].action.Signal == estop {
		title += ", and an emergency stop"
	}
	return title
}

// job makes a scenario of what was done to the trial.
func (t *trial) job(title string) (verify.Job, error) {
	seconds := func(ticks int64) string { return formula.Format((time.Duration(ticks) * sim.Tick).Seconds(), "s", 12) }
	var events []string
	for _, c := range t.commands {
		action := "fault: " + c.action.Fault.Name()
		if c.action.Value != 0 {
			action += ", value: " + formula.Format(c.action.Value, "%", 12)
		}
		if signal := c.action.Signal; c.action.Kind == scenarios.Set {
			action = fmt.Sprintf("set: {%s: %s}", signal.Name(), formula.Format(c.action.Value, signal.Unit(), 12))
		}
		events = append(events, fmt.Sprintf("{name: %s, at: %s, %s}", c.name, seconds(c.tick), action))
	}
	more, err := input.Parse(Group, fmt.Appendf(nil, "{name: %s, duration: %s, events: [%s]}", input.Quote(title), seconds(t.run.State.Ticks()), strings.Join(events, ", ")))
	if err != nil {
		return verify.Job{}, err
	}
	scenario, err := scenarios.FromNode(t.run.Scenario().Source().Merge(more), scenarios.Options{})
	if err != nil {
		return verify.Job{}, err
	}
	run, err := scenario.NewRun()
	return verify.Job{Ref: strings.Trim(notInName.ReplaceAllString(strings.ToLower(title), "-"), "-"), Run: run, Until: scenario.Duration}, err
}

// On paper the summary fills the first sheet.
const summaryStyle = `
@media print {
  .summary .dense { font-size: .76rem; }
  .summary .dense :is(td, th) { padding-block: .06em; }
  .summary .badge { padding-block: 0; font-size: .72rem; line-height: 1.25; letter-spacing: 0; }
  .summary .table { margin: .5em 0; }
}`

// Page lays out the report. The outcomes are those of Jobs, and of any scenario that ran beside the study; they must have kept their History.
func (s *Study) Page(outcomes []*verify.Outcome, system report.Units, facts report.Facts) *report.Page {
	unchecked := func(o *verify.Outcome) bool { return o.Err == nil && o.Skipped == "" && len(o.Results) == 0 } // such as those of Jobs
	c, totals := s.Crane, verify.Count(slices.DeleteFunc(slices.Clone(outcomes), unchecked))
	page := &report.Page{
		Kind: "Torque report", Title: c.Name, Summary: s.sentence(), Style: summaryStyle,
		Verdict: report.Judge(len(s.Failed()) == 0 && totals.Verdict() != report.Fail),
		Facts: append(report.Facts{{Label: "Capacity, span, lift", Value: strings.Join([]string{
			s.system.Format(c.Capacity, "t"), s.system.Format(c.Bridge.Span, "m"), s.system.Format(c.Hoist.Lift, "m"),
		}, ", ")}}, facts...),
	}
	if totals.Verdict() != "" {
		page.Summary += " Besides, " + report.LowerFirst(totals.String())
	}
	page.Add(report.HTML(`<div class="summary">`))
	if changed := verify.Changed(s.base); changed != nil {
		page.Add(changed)
	}
	for _, warning := range s.warnings() {
		page.Add(report.Callout{Verdict: report.Warn, Text: warning})
	}
	page.Add(s.verdictMatrix(), s.figures(), report.Columns{s.factors(), s.wheelLoads()})
	for _, note := range []string{s.endGripNote(), s.askFor(6, strings.NewReplacer(".", " ", "_", " ").Replace)} {
		if note != "" {
			page.Add(report.Callout{Verdict: report.Warn, Text: note})
		}
	}
	page.Add(report.HTML(`</div>`), report.Heading{Text: "Each verdict", NewPage: true}, s.verdictList())
	page.Add(report.Heading{Text: "Gearboxes and runway"}, report.Columns{s.gearboxes(), s.runway()})
	if sizings := s.sizings(); sizings != nil {
		page.Add(report.Heading{Text: "Inverters and braking resistors"}, *sizings, report.Paragraph(sizingMethod))
	}
	s.addDoubts(page)
	page.Add(report.Heading{Text: "Method"}, method)
	verify.AddRuns(page, outcomes, c, system)
	return page
}

func (s *Study) addDoubts(page *report.Page) {
	if len(s.Doubts) == 0 {
		return
	}
	page.Add(report.Heading{Text: "Assumed values"},
		report.Paragraph("Each was moved alone to both ends of a range that we think plausible, and the runs were repeated. Several that are wrong together can do more."))
	if telling := s.telling(); len(telling) > 0 {
		page.Add(report.Subheading("These could turn a verdict"), s.doubtTable(telling))
	}
	if rest := slices.DeleteFunc(slices.Clone(s.Doubts), func(d Doubt) bool { return d.Turns() }); len(rest) > 0 {
		page.Add(report.Subheading("These turn none"), s.doubtTable(rest))
	}
}

var method = report.List{
	"Each motion is started at full lever under the crane's controller, left to settle, and then stopped twice from the same state: by letting go, and by the emergency stop. " +
		"Times count from the lever. A start ends at 95 % of the steady speed. Torques are at the motor shaft.",
	"A drive with two speeds or rotor resistors is also put back to its first notch at full speed, or plugged if it is a travel motion with resistors. That counts for the peaks, the grip and the trips, but not for the heating.",
	"Trolley and bridge carry hook block and load rigidly for their speeds, steady torques and stops, so that these do not depend on the phase of a swing. " +
		"Further runs with the load hanging free count for the peak torque, the grip and the verdict on stopping.",
	"The factor for hoisting is the greatest rope force over the weight. That for a drive is the greatest force which it passes on, beyond the weight for the hoist, " +
		"over that of a rigid body. They hold the shock of twist and backlash only where the motion has a shaft.",
	"A gearbox's peak is the greatest of any one in all the runs, the snatch and the test loads included. On a rigid train, the torque beyond the steady one " +
		"is multiplied by criteria.gearbox_factor, except in the snatch, where the rope's spring sets the peak. On an elastic one, the grip is smoothed over 0.1 s.",
	"A bridge with two drives also runs with the trolley at its closest approach. Its grip is that of the worse end, and its motor's steady and ramp torque " +
		"that of the heavier, by the lever rule. Its duty is with the trolley at midspan. The run with one drive failed has no verdict.",
	"Wheel loads are for four wheels, with the trolley at its closest approach. The least is with an empty hook.",
	"The duty repeats the loaded runs, each way in turn, until the temperatures have settled. The rms torque is over the rated torque times the root of " +
		"the motor's duty_factor. A motor without that key is taken as rated for continuous duty (S1).",
	"With a rope's mass given, the hoist's runs are made near the floor, where the rope weighs most.",
}

const sizingMethod = "The peaks cover every start and stop, the dynamic test's too. The inverter's rating covers the motor's rated current, and the peak at 150 %. " +
	"The resistance takes the peak at the chopper's voltage; the inverter's maker states the least that is allowed. " +
	"The resistor's power is a continuous rating that lasts through the duty, with the whole lift lowered in one go. No margin is added."
