package training

import (
	"math"
	"slices"

	"cranetwin/scenarios"
)

const (
	sampleTicks = 100 // between samples of the path
	notYet      = -1e9
)

// A judge follows an attempt through its steps and keeps its score. A clone is a checkpoint.
type judge struct {
	*Exercise
	conduct
	misconduct
	floor crewWatch

	step       int
	heldSince  []float64 // by step: since when its goals have held, or notYet
	brokeSince []float64 // by never rule, likewise
	brokenFor  []int64   // by never rule: the ticks for which it has been broken in all
	charged    []bool    // by never rule
	lateness   int       // the time deduction's place in deductions, from 1

	outcome    Outcome
	deductions []Deduction
	figures    Figures
	path       []Sample // only ever appended to, so checkpoints share it
	swayPeak   float64  // since the last sample
}

func newJudge(e *Exercise, m *moment) judge {
	return judge{
		Exercise: e, conduct: newConduct(m), misconduct: newMisconduct(), floor: newCrewWatch(e, m), charged: make([]bool, len(e.nevers)),
		heldSince: slices.Repeat([]float64{notYet}, len(e.steps)), brokeSince: slices.Repeat([]float64{notYet}, len(e.nevers)),
		brokenFor: make([]int64, len(e.nevers)),
	}
}

func (j *judge) clone() judge {
	c := *j
	c.heldSince, c.brokeSince, c.charged = slices.Clone(j.heldSince), slices.Clone(j.brokeSince), slices.Clone(j.charged)
	c.brokenFor, c.deductions, c.floor = slices.Clone(j.brokenFor), slices.Clone(j.deductions), j.floor.clone()
	return c
}

// observe judges the tick that has just run. Rules come before goals, so that the act which
// completes a step is still judged by that step's allowances.
func (j *judge) observe(run *scenarios.Run) {
	m := momentOf(&run.State)
	j.watchForbidden(&m)
	j.watchLoad(&m)
	j.watchContacts(&m)
	j.watchMotions(&m)
	j.watchCrew(run, &m)
	j.watchOwnRules(run, m.now)
	j.watchClock(m.now)
	if j.outcome == "" {
		j.advance(run, &m)
	}
	if m.Ticks()%sampleTicks == 0 || j.outcome != "" {
		j.sample(&m)
	}
}

func (j *judge) sample(m *moment) {
	p := m.carried()
	j.path = append(j.path, Sample{round(m.now, 2), round(p.X, 2), round(p.Y, 2), round(p.Z, 2), round(j.swayPeak*degrees, 2)})
	j.swayPeak = 0
}

func (j *judge) waived(rule Rule) bool { return slices.Contains(j.steps[j.step].Allow, rule) }

// deduct books a breach, and returns its place in deductions counted from 1, or 0 if it is free.
func (j *judge) deduct(d Deduction) int {
	if j.waived(d.Rule) || d.Points == 0 && !d.Fails {
		return 0
	}
	return j.book(d)
}

// forbid books a forbidden act, which fails the attempt whatever the points, unless the step allows it.
func (j *judge) forbid(d Deduction) {
	d.Fails = true
	j.deduct(d)
}

// book is deduct with no exceptions.
func (j *judge) book(d Deduction) int {
	if d.Fails {
		j.outcome = Dangerous
	}
	j.deductions = append(j.deductions, d)
	return len(j.deductions)
}

// score returns the points left. An attempt that ended short of its last step scores none.
func (j *judge) score() int {
	if j.outcome != "" && j.outcome != Passed && j.outcome != BelowMark {
		return 0
	}
	score := fullScore
	for _, d := range j.deductions {
		score -= d.Points
	}
	return max(score, 0)
}

func (j *judge) watchOwnRules(run *scenarios.Run, now float64) {
	for i, rule := range j.nevers {
		if j.charged[i] {
			continue
		}
		applies := slices.Contains(j.always, i) || slices.Contains(j.steps[j.step].nevers, i)
		broken := applies && rule.When.Holds(run)
		if broken {
			j.brokenFor[i]++
		}
		if lasted(&j.brokeSince[i], broken, now, rule.For) || rule.InAll && j.brokenFor[i] > ticksIn(rule.For) {
			j.charged[i] = true
			j.deduct(Deduction{Time: now, Rule: ruleProcedure, Points: rule.Points, Fails: rule.Fails, Text: rule.Reason})
		}
	}
}

// lasted reports whether a condition has held for a duration, keeping its start in since.
func lasted(since *float64, holds bool, now, duration float64) bool {
	switch {
	case !holds:
		*since = notYet
	case *since == notYet:
		*since = now
	}
	return holds && now-*since >= duration
}

func (j *judge) watchClock(now float64) {
	over, rule := now-j.ParTime, j.rules.Time
	if over <= 0 {
		return
	}
	if j.lateness == 0 {
		j.lateness = j.deduct(Deduction{Time: j.ParTime, Rule: ruleTime, Points: min(1, rule.Points), Limit: j.ParTime})
	}
	if j.lateness > 0 {
		d := &j.deductions[j.lateness-1]
		d.Value, d.Points = math.Ceil(over), min(int(math.Ceil(over/rule.Every)), rule.Points)
	}
}

// advance completes the present step, or a later one that only optional steps lie before.
func (j *judge) advance(run *scenarios.Run, m *moment) {
	for i := j.step; ; i++ {
		s := &j.steps[i]
		if lasted(&j.heldSince[i], j.met(s, run, m) && j.crewMet(s), m.now, s.For) {
			j.complete(i, run, m)
			break
		}
		if !s.Optional {
			break
		}
	}
	if j.outcome == "" && m.now >= j.TimeLimit {
		j.outcome = TimedOut
	}
}

func (j *judge) met(s *step, run *scenarios.Run, m *moment) bool {
	return (s.sling == anyLoad || m.slung && m.index == s.sling) &&
		(s.load == anyLoad || m.index == s.load && (m.slung || s.Reach == nil)) &&
		(s.Reach == nil || s.Reach.offCentre(m.carried()) <= s.Reach.Radius) &&
		(s.Land == nil || m.landed() && j.borne>>m.index&1 != 0 && s.Land.holds(m)) &&
		(s.Until == nil || s.Until.Holds(run))
}

func (j *judge) complete(done int, run *scenarios.Run, m *moment) {
	for j.step < done {
		j.enter(j.step+1, run)
	}
	if circle := j.steps[done].Land; circle != nil {
		off, rule := circle.offCentre(point(m.load.Position)), j.rules.Placement
		raise(&j.figures.Placement, off*perCent)
		j.deduct(Deduction{Time: m.now, Rule: rulePlacement, Points: min(rule.Points*int(off/rule.Limit), fullScore), Value: off * perCent, Limit: rule.Limit * perCent})
	}
	switch {
	case done+1 < len(j.steps):
		j.enter(done+1, run)
	case j.score() >= j.PassMark:
		j.outcome = Passed
	default:
		j.outcome = BelowMark
	}
}

func (j *judge) enter(step int, run *scenarios.Run) {
	j.step = step
	for _, action := range j.steps[step].actions {
		run.Apply(action)
	}
}

// raise keeps the greater of a figure and a new value. It never writes through the pointer, which checkpoints share.
func raise(figure **float64, value float64) {
	if value = round(value, 1); *figure == nil || value > **figure {
		*figure = new(value)
	}
}
