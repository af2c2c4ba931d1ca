package verify

import (
	"cmp"
	"math"

	"cranetwin/internal/report"
	"cranetwin/internal/running/record"
	"cranetwin/model"
)

// WhatIf sets two runs of the same inputs side by side. Both must have kept their History.
func WhatIf(recorded, changed *Outcome, system report.Units) report.Table {
	system = cmp.Or(system, report.SI)
	table := report.Table{Header: []string{"", "as recorded", "changed", "difference"}}
	row := func(label, signal string, of func(*track) float64) {
		before, after := recorded.history.named[signal], changed.history.named[signal]
		unit := section{system: system}.unitOf(before)
		difference := of(after) - of(before)
		if math.Abs(difference) < 1e-7*math.Abs(of(before)) {
			difference = 0
		}
		text := report.Difference(unit).Text(difference, 3)
		if difference > 0 {
			text = "+" + text
		}
		table.Add(label+" "+signal, report.Quantity(of(before), unit, 5), report.Quantity(of(after), unit, 5), text)
	}
	final, peak := func(t *track) float64 { return t.Last }, func(t *track) float64 { return t.Peak }
	swung := false
	for _, a := range model.Axes() {
		if !recorded.history.axes[a].used() && !changed.history.axes[a].used() {
			continue
		}
		row("final", a.String()+".position", final)
		for _, signal := range []string{"speed", "motor_torque", "brake_torque", "brake_temperature"} {
			row("peak", a.String()+"."+signal, peak)
		}
		swung = swung || a != model.Hoist
	}
	row("peak", "hoist.rope_force", peak)
	if swung {
		row("peak", "sway.x", peak)
		row("peak", "sway.y", peak)
	}
	return table
}

// Replay makes a job of a recording.
func Replay(name string, player *record.Player) Job {
	return Job{Ref: name, Run: player.Run(), Until: player.Duration(), Tick: func() error {
		// A run that failed was recorded up to its failure, and a replay of it is complete there.
		if err := player.Tick(); err != nil && (!player.Done() || player.Fidelity().Differs) {
			return err
		}
		return nil
	}}
}

// ReplayPage is Page for a recording: played as it was, and perhaps a second time with changes.
func ReplayPage(outcomes []*Outcome, system report.Units, facts report.Facts, fidelity string) *report.Page {
	shown := outcomes[len(outcomes)-1:]
	page := Page(shown, system, facts)
	page.Kind = "Replay report"
	if page.Verdict == "" {
		page.Summary = ""
	}
	lead := []report.Block{report.Callout{Text: "As recorded, the run is " + fidelity + "."}}
	if len(outcomes) > 1 {
		changes := gatherCranes(shown)[0].changes(outcomes[0].Scenario.Crane, cmp.Or(system, report.SI))
		changes.Header = []string{"", "as recorded", "changed"}
		lead = append(lead, report.Heading{Text: "The same inputs after a change"})
		if len(changes.Rows) > 0 {
			lead = append(lead, changes)
		}
		lead = append(lead, WhatIf(outcomes[0], shown[0], system))
	}
	page.Blocks = append(lead, page.Blocks...)
	return page
}
