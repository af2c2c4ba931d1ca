package iocheck

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"cranetwin/internal/base/words"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/report"
	"cranetwin/sim"
)

// Verdict is what the check makes of a tag.
type Verdict string

// The verdicts. All but the first two are mistakes.
const (
	Confirmed   Verdict = "confirmed"
	Unconfirmed Verdict = "unconfirmed"
	Crossed     Verdict = "CROSSED"
	Inverted    Verdict = "INVERTED"
	Dead        Verdict = "DEAD"
	Suspect     Verdict = "SUSPECT"
)

// Finding is the verdict on one tag.
type Finding struct {
	Tag     *wiring.Tag
	Verdict Verdict
	Why     string

	alike []*wiring.Tag
}

// Report is the outcome of a check.
type Report struct {
	Findings []Finding
	// Faults are what the crane did wrong that no tag can be blamed for.
	Faults []string
	// Gaps are the switches of wired motions that no tag shows.
	Gaps   []string
	Trials int
}

func names(tags []*wiring.Tag, conjunction string) string {
	return words.List(wiring.Names(tags), conjunction, 5)
}

func describe(changes []wiring.Change) string {
	var parts []string
	for _, change := range changes {
		if change.Other != nil {
			parts = append(parts, change.Tag.Name+" and "+change.Other.Name+" exchanged")
		} else {
			parts = append(parts, change.Tag.Name+" inverted")
		}
	}
	return strings.Join(parts, " and ")
}

// blame gives the verdicts that are mistakes, and those that a mistake leaves in doubt. The others stay empty.
func (c *checker) blame() *Report {
	r := &Report{Findings: make([]Finding, len(c.terminals))}
	for i, t := range c.terminals {
		r.Findings[i].Tag = t
	}
	mark := func(t *wiring.Tag, verdict Verdict, why string) {
		if i := slices.Index(c.terminals, t); i >= 0 && r.Findings[i].Verdict == "" {
			r.Findings[i].Verdict, r.Findings[i].Why = verdict, why
		}
	}
	for _, f := range c.fixes {
		why := f.symptom + "; that is cured with " + describe(f.changes)
		for _, rival := range f.rivals[:min(len(f.rivals), 3)] {
			why += ", or with " + describe(rival)
		}
		for _, change := range slices.Concat(append([][]wiring.Change{f.changes}, f.rivals...)...) {
			switch {
			case !slices.Contains(f.changes, change):
				mark(change.Tag, Suspect, why)
				mark(change.Other, Suspect, why)
			case change.Other == nil && isConstantBit(change.Tag):
				mark(change.Tag, Dead, why+", but it is a constant: give it the signal that it shows")
			case change.Other == nil:
				mark(change.Tag, Inverted, why)
			default:
				mark(change.Tag, Crossed, why)
				mark(change.Other, Crossed, why)
			}
		}
	}
	for i, p := range c.probes {
		if failed := c.results[i].failed; p.required && failed != nil && !c.excused(i) {
			tags, verdict, why := c.culprits(p, c.results[i])
			for _, t := range tags {
				if k := slices.Index(c.terminals, t); r.Findings[k].Verdict == Crossed || r.Findings[k].Verdict == Inverted {
					r.Findings[k].Why += "; even so, " + failed.fails
				}
				mark(t, verdict, why)
			}
			if tags == nil && !slices.Contains(r.Faults, why) {
				r.Faults = append(r.Faults, why)
			}
		}
	}
	for _, change := range c.unmade {
		if !slices.ContainsFunc(c.fixes, func(f fix) bool { return f.changes[0].Tag == change.Tag }) {
			mark(change.Other, Unconfirmed, "it may be crossed with "+change.Tag.Name+", if the program ignores it instead")
		}
	}
	for _, s := range sim.Signals() {
		axis, kind, _ := strings.Cut(s.Name(), ".")
		way, isLimit := strings.CutSuffix(kind, "_limit_ok")
		if direction, err := sim.Lookup(axis + "." + way); isLimit && err == nil && c.wiring.Behind(direction) != nil && !c.wiring.Sees(s) && !c.wiring.PanelReads(s) {
			r.Gaps = append(r.Gaps, s.Name())
			for _, t := range c.standIns(direction) {
				mark(t, Dead, "it is a constant, and the program stops "+direction.Name()+" by it; no tag shows "+s.Name())
			}
		}
	}
	return r
}

func isConstantBit(t *wiring.Tag) bool { return !t.Output && !t.Senses() && t.Type == wiring.Bool }

// standIns returns the constant inputs that can block one direction of one motion, as its limit switch would.
func (c *checker) standIns(direction sim.Signal) []*wiring.Tag {
	return slices.DeleteFunc(slices.Clone(c.terminals), func(t *wiring.Tag) bool {
		if !isConstantBit(t) {
			return true
		}
		var blocked []sim.Signal
		for i, p := range c.probes {
			if p.required && p.axis != "" && p.outputs != nil && c.results[i].passed() && !slices.Contains(blocked, p.outputs[0]) &&
				!c.try(p, []wiring.Change{inversion(t)}).passed() {
				blocked = append(blocked, p.outputs[0])
			}
		}
		return !slices.Equal(blocked, []sim.Signal{direction})
	})
}

// excused reports whether a probe's failure only follows from that of the supply's or of a lever's.
func (c *checker) excused(i int) bool {
	if failed := c.results[i].failed; !failed.setup && !failed.again {
		return false
	}
	for k, p := range c.probes[:i] {
		if own := c.probes[i].axis; p.required && p.outputs != nil && (k == 0 || p.axis != "" && (own == "" || own == p.axis)) && !c.results[k].passed() {
			return true
		}
	}
	return false
}

// culprits names the tags behind a failure that no change cures.
func (c *checker) culprits(p *probe, r result) (tags []*wiring.Tag, _ Verdict, why string) {
	var inputs, outputs, blockers []*wiring.Tag
	for _, t := range c.terminals {
		switch {
		case c.concerns(p, t) && t.Output:
			outputs = append(outputs, t)
		case c.concerns(p, t):
			inputs = append(inputs, t)
		case !t.Output && t.Senses() && c.bears(p, t) && !slices.ContainsFunc(c.signalsOf(t), onPendant):
			blockers = append(blockers, t)
		}
	}
	why, inputs = r.failed.fails, c.worked(p, r.failed, inputs)
	switch {
	case r.failed.setup:
		return slices.Concat(inputs, outputs), Suspect, why + ", so it could not be worked"
	case p.outputs == nil && p.scale && !slices.ContainsFunc(inputs, func(t *wiring.Tag) bool { return t.Type == wiring.Bool }):
		return inputs, Suspect, why + "; it is dead or wrongly scaled, or the program is for another crane"
	case p.outputs == nil:
		return inputs, Dead, why + "; it is dead, or the program does not heed it"
	}
	// A dead button, a dead contactor and a dead limit switch all look alike. A sign of life elsewhere clears each.
	if r.answered != nil {
		why += ", though " + names(r.answered, "and") + " answered"
	}
	if tags = slices.Concat(outputs, blockers); r.answered == nil || len(inputs) > 1 { // the answer may be to another notch
		tags = slices.Concat(inputs, tags)
	}
	tags = slices.DeleteFunc(tags, func(t *wiring.Tag) bool {
		return slices.Contains(r.answered, t) || t.Output && c.notices(wiring.Change{Tag: t}) || !t.Output && c.notices(inversion(t))
	})
	for _, t := range c.terminals {
		if isConstantBit(t) && c.atRest.Number(t) == 0 && c.notices(inversion(t)) {
			tags = append(tags, t) // the program heeds it, so it may be the button
		}
	}
	switch len(tags) {
	case 0:
		return slices.Concat(inputs, outputs), Suspect, why + "; no one crossing or inversion cures that"
	case 1:
		return tags, Dead, why + "; this alone shows no sign of life"
	}
	return tags, Suspect, why + "; one of " + names(tags, "and") + " looks dead"
}

// worked narrows inputs down to those that a step changes, if it changes any.
func (c *checker) worked(p *probe, failed *step, inputs []*wiring.Tag) []*wiring.Tag {
	run, err := c.scenario.NewRun()
	if err != nil {
		return inputs
	}
	for i := range p.steps {
		run.Panel().Sense(&run.State, 0)
		before := run.Panel().Clone()
		for _, action := range p.steps[i].do {
			run.Apply(action)
		}
		run.Panel().Sense(&run.State, 0)
		changed := slices.DeleteFunc(slices.Clone(inputs), func(t *wiring.Tag) bool { return run.Panel().Raw(t) == before.Raw(t) })
		if &p.steps[i] == failed && len(changed) > 0 {
			return changed
		}
	}
	return inputs
}

// Count returns the number of tags with a verdict.
func (r *Report) Count(verdict Verdict) (n int) {
	for _, f := range r.Findings {
		if f.Verdict == verdict {
			n++
		}
	}
	return n
}

// Wrong returns the number of mistakes.
func (r *Report) Wrong() int {
	return len(r.Findings) - r.Count(Confirmed) - r.Count(Unconfirmed) + len(r.Faults)
}

// WriteText prints a line for each tag, with the reason under it, and then the tally.
func (r *Report) WriteText(w io.Writer) error {
	var text strings.Builder
	for _, f := range r.Findings {
		place := ""
		if f.Tag.At.Area != 0 {
			place = f.Tag.At.String()
		}
		fmt.Fprintln(&text, strings.TrimSpace(report.OneLine(fmt.Sprintf("%-11s  %s  %s", f.Verdict, f.Tag.Name, cmp.Or(place, f.Tag.Modbus, f.Tag.Node)))))
		if f.Why != "" {
			fmt.Fprintf(&text, "%13s%s\n", "", f.Why)
		}
	}
	for _, fault := range r.Faults {
		fmt.Fprintf(&text, "%-11s  the panel: %s\n", Suspect, fault)
	}
	text.WriteString("\n")
	if r.Gaps != nil {
		fmt.Fprintf(&text, "No tag shows %s.\n", strings.Join(r.Gaps, ", "))
	}
	if r.Count(Unconfirmed) > 0 {
		text.WriteString("An unconfirmed tag may be right or wrong: check it against the drawings.\n")
	}
	fmt.Fprintf(&text, "%d confirmed, %d unconfirmed, %d look wrong, in %d trials\n", r.Count(Confirmed), r.Count(Unconfirmed), r.Wrong(), r.Trials)
	_, err := io.WriteString(w, text.String())
	return err
}
