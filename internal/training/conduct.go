package training

import (
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
	"cranetwin/sim"
)

const (
	longSwing   = 20       // s of swinging that count as another bout
	calmTime    = 3        // s without a breach that end a bout
	trialLift   = 0.3      // m that a load may rise while it is being weighed
	pullingFrom = 0.25     // of the load's weight: a slanting rope with less on it moves nothing
	carrying    = 1.0 / 60 // m/s of travel
	rockTime    = 0.5      // s in the air, short of which a load is only rocking
	limitReset  = 0.02     // m back from a limit switch before it can be hit again
	fromBelow   = 0.7      // the upward part of a contact's normal that makes it a landing
)

var snag, _ = sim.LookupFault("snag")

// conduct is what the standard rules remember between ticks.
type conduct struct {
	sway, sidePull, shock, landing, collision bout
	buffer                                    [3]bout

	fallSpeed   float64 // of the hanging load, a tick ago; 0 if it was not hanging
	liftedAt    float64
	lowest      float64 // of an overload, since it was slung
	joltedAt    float64
	reloaded    bool // the jolt came from a change of the load's mass
	hornAt      float64
	announced   bool // the horn rule has been applied to this lift
	atLimit     [3]bool
	running     [3]bool
	starts      [3][16]float64 // the latest first
	struckFirst sim.Thing      // in the present bout of collision
}

// A bout is one spell of breaking a rule. It costs points once, at the worst value that it reaches.
type bout struct {
	on          bool
	began, last float64
	place       int // in the deductions, from 1; 0 while it has cost nothing
}

func newConduct(m *moment) conduct {
	c := conduct{lowest: math.Inf(1), liftedAt: notYet, joltedAt: notYet, hornAt: notYet}
	for _, axis := range model.Axes() {
		c.atLimit[axis] = pastLimit(m, axis) >= 0
		for i := range c.starts[axis] {
			c.starts[axis][i] = notYet
		}
	}
	return c
}

// grade applies a rule to this tick's value. The deduction shows it multiplied by scale.
func (j *judge) grade(b *bout, d Deduction, rule graded, value, scale, calm float64) {
	if !(value > min(rule.Limit, rule.Danger)) {
		b.on = b.on && d.Time-b.last < calm
		return
	}
	d.Points, d.Value, d.Limit, d.Fails = rule.Points, value*scale, rule.Limit*scale, value > rule.Danger
	if !b.on {
		*b = bout{on: true, began: d.Time}
		b.place = j.deduct(d)
	}
	b.last = d.Time
	if b.place == 0 {
		if d.Fails {
			b.place = j.deduct(d)
		}
		return
	}
	booked := &j.deductions[b.place-1]
	booked.Value = max(booked.Value, d.Value)
	if d.Fails && !j.waived(d.Rule) {
		booked.Fails, j.outcome = true, Dangerous
	}
}

func (j *judge) watchLoad(m *moment) {
	crane, at := m.Crane(), func(rule Rule) Deduction { return Deduction{Time: m.now, Rule: rule} }
	var sway, slant, force float64
	if m.hanging {
		sway = m.Get(swayAngle)
	} else if m.pull > pullingFrom && m.Get(speeds[model.Hoist]) >= 0 {
		slant = m.Get(swayAngle)
	}
	// A snag, or a brake that slams on as the power goes, jolts the load through no fault of the trainee's.
	if m.Get(powered) == 0 || m.Injected(snag) {
		j.joltedAt = m.now
	}
	if m.slung && m.pull > 0 {
		force = m.Get(ropeForce) / ((m.load.Mass + crane.Hoist.HookBlock) * crane.Gravity)
	}
	// After a change of mass, the rope's force belongs to the old weight and not to the new.
	if j.reloaded = j.reloaded && m.now-j.joltedAt < calmTime; m.slung && m.pull > 0 && !j.reloaded {
		raise(&j.figures.PeakLoad, force*perCent)
	}
	if m.now-j.joltedAt < calmTime {
		if force > j.rules.Shock.Limit {
			j.joltedAt = m.now // it is still bouncing
		}
		force = 0
	}
	j.swayPeak, j.figures.PeakSway = max(j.swayPeak, sway), max(j.figures.PeakSway, sway*degrees)
	j.sway.on = j.sway.on && m.now-j.sway.began < longSwing
	// A swing passes under its limit twice in each period, so only a whole quiet period ends the bout.
	j.grade(&j.sway, at(ruleSway), graded(j.rules.Sway), sway, degrees, m.period())
	j.grade(&j.sidePull, at(ruleSidePull), graded(j.rules.SidePull), slant, degrees, calmTime)
	shock := graded(j.rules.Shock)
	if force > shock.Limit {
		shock = j.rules.shockRule(m, j.aloft)
	}
	j.grade(&j.shock, at(ruleShock), shock, force, perCent, calmTime)

	if limit := j.rules.Overload.Limit * crane.Capacity; !m.slung || m.load.Mass <= limit {
		j.lowest = math.Inf(1)
	} else if j.lowest = min(j.lowest, m.load.Position.Z); m.load.Position.Z > j.lowest+trialLift || m.hanging && m.travelSpeed() > carrying {
		j.deduct(Deduction{Time: m.now, Rule: ruleOverload, Fails: true, Value: m.load.Mass / 1000, Limit: limit / 1000})
	}
	if m.Get(ropeBroken) != 0 {
		j.deduct(Deduction{Time: m.now, Rule: ruleRope, Fails: true})
	}
	if m.hanging && j.overPerson(m) {
		j.deduct(Deduction{Time: m.now, Rule: rulePeople, Fails: true, Limit: j.rules.People.Margin})
	}
}

// period returns that of the pendulum from the drum to the slung load, or else the hook.
func (m *moment) period() float64 {
	crane := m.Crane()
	return 2 * math.Pi * math.Sqrt(max(crane.Hoist.DrumHeight()-m.carried().Z, 0)/crane.Gravity)
}

func (j *judge) overPerson(m *moment) bool {
	for _, p := range j.people {
		gap := gapToBox(p.At.X-m.load.Position.X, p.At.Y-m.load.Position.Y, m.load.Size.X, m.load.Size.Y, m.Get(loadYaw))
		if gap-max(p.Size.X, p.Size.Y)/2 < j.rules.People.Margin {
			return true
		}
	}
	return false
}

func (j *judge) watchContacts(m *moment) {
	var touchdown, strike float64
	var struck sim.Thing
	if m.slung && !m.hanging {
		touchdown = j.fallSpeed
	}
	// Only the first touch counts: a swinging load then rocks from corner to corner.
	if j.fallSpeed = 0; lasted(&j.liftedAt, m.hanging, m.now, rockTime) {
		j.fallSpeed = -m.load.Velocity.Z
	}
	ours := func(t sim.Thing) bool {
		return t.Kind == sim.Hook || t.Kind == sim.Load && m.slung && int(t.Index) == m.index
	}
	for _, c := range m.Contacts() {
		if !ours(c.Mover) {
			c.Mover, c.Other, c.Normal = c.Other, c.Mover, r3.Scale(-1, c.Normal)
		}
		kind := kindOf(m, c.Other)
		switch {
		case kind == "person" || kindOf(m, c.Mover) == "person": // also by a load that was knocked over
			j.book(Deduction{Time: m.now, Rule: ruleCollision, Fails: true, Subject: "person", Value: c.Speed * perMinute})
			return
		case !ours(c.Mover) || c.Other.Kind == sim.Snag:
		case c.Mover.Kind == sim.Load && c.Normal.Z > fromBelow && !slices.Contains([]string{"pole", "wall", "column"}, kind):
		case c.Speed > strike:
			strike, struck = c.Speed, c.Other
		}
	}
	// Striking something else is another collision, unless both are struck at once.
	if strike > j.rules.Collision.Limit && (!j.collision.on || struck != j.struckFirst && m.now-j.collision.last > calmTime/3) {
		j.collision.on, j.struckFirst = false, struck
	}
	j.grade(&j.collision, Deduction{Time: m.now, Rule: ruleCollision, Subject: kindOf(m, struck)}, graded(j.rules.Collision), strike, perMinute, calmTime)
	if touchdown > 0 {
		raise(&j.figures.LandingSpeed, touchdown*perMinute)
	}
	j.grade(&j.landing, Deduction{Time: m.now, Rule: ruleLanding}, graded(j.rules.Landing), touchdown, perMinute, calmTime)
}

func kindOf(m *moment, t sim.Thing) string {
	switch t.Kind {
	case sim.Obstacle:
		return m.Hall().Obstacles[t.Index].Kind
	case sim.Wall:
		return "wall"
	case sim.Load:
		return "load"
	}
	return "floor"
}

// pastLimit returns how far an axis truly is beyond the nearer of its stop switches, whatever they read.
// It looks two ticks ahead, so that the judge is never later than a step that waits for the switch.
func pastLimit(m *moment, axis model.Axis) float64 {
	crane, position := m.Crane(), m.Get(positions[axis])
	low, high := crane.Range(axis)
	return crane.Train(axis).Limits.Stop - min(position-low, high-position) + 2*sim.Tick.Seconds()*math.Abs(m.Get(speeds[axis]))
}

func (j *judge) watchMotions(m *moment) {
	crane, outputs := m.Crane(), m.Outputs()
	if outputs.Horn {
		j.hornAt = m.now
	}
	j.announced = j.announced && m.slung
	for _, axis := range model.Axes() {
		at := func(rule Rule, points int) Deduction {
			return Deduction{Time: m.now, Rule: rule, Points: points, Subject: axis.String()}
		}
		past := pastLimit(m, axis)
		if rushing := j.rushing(m, axis); past >= 0 && !j.atLimit[axis] && rushing && !j.waived(ruleRush) {
			j.forbid(at(ruleRush, 0))
		} else if past >= 0 && !j.atLimit[axis] {
			j.deduct(at(ruleLimit, j.rules.Limit.Points))
		}
		j.atLimit[axis] = past >= 0 || j.atLimit[axis] && past > -limitReset

		out := outputs.Axis[axis]
		running := out.BrakeRelease && (out.SpeedRef > 0 || crane.Train(axis).Drive.Traits().Speeds == 1)
		if running && !j.running[axis] {
			j.countStart(axis, at(ruleInching, j.rules.Inching.Points))
		}
		j.running[axis] = running
		if axis == model.Hoist {
			continue
		}
		j.grade(&j.buffer[axis], at(ruleBuffer, 0), graded{Danger: math.Inf(1), Points: j.rules.Buffer.Points}, m.Get(buffers[axis]), 1e-3, calmTime)
		if running && m.hanging && !j.announced {
			if j.announced = true; m.now-j.hornAt > j.rules.Horn.Within {
				j.deduct(at(ruleHorn, j.rules.Horn.Points))
			}
		}
	}
	if m.Get(twoBlocked) != 0 || m.Get(positions[model.Hoist]) >= crane.Hoist.Lift+crane.Hoist.FinalLimit && m.Get(speeds[model.Hoist]) > 0 {
		j.deduct(Deduction{Time: m.now, Rule: ruleFinal, Fails: true})
	}
}

func (j *judge) countStart(axis model.Axis, d Deduction) {
	starts, rule := &j.starts[axis], j.rules.Inching
	copy(starts[1:], starts[:])
	if starts[0] = d.Time; d.Time-starts[rule.Starts] > rule.Window {
		return
	}
	d.Value, d.Limit = float64(rule.Starts+1), rule.Window
	j.deduct(d)
	for i := range starts {
		starts[i] = notYet
	}
}
