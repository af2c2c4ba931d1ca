package torques

import (
	"cmp"
	"math"
	"slices"

	"cranetwin/internal/report"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

var (
	guideForce    = sim.MustLookup("bridge.guide_force")
	skew          = sim.MustLookup("bridge.skew")
	drumOverspeed = sim.MustLookup("hoist.drum_overspeed")
	endTraction   = [2]sim.Signal{sim.MustLookup("bridge.near_traction"), sim.MustLookup("bridge.far_traction")}
	endLoad       = [2]sim.Signal{sim.MustLookup("bridge.near_load"), sim.MustLookup("bridge.far_load")}

	shaftBreak, _ = sim.LookupFault("hoist.shaft_break")
	endFails, _   = sim.LookupFault("bridge.near_drive_failed")
)

// shocks are the extremes of a run that twist and skew make.
type shocks struct {
	gearbox     float64 // at the output of the most loaded
	rail, guide float64 // along one rail, and across it; with two drives
	skew        float64
}

func (s shocks) or(o shocks) shocks {
	return shocks{max(s.gearbox, o.gearbox), max(s.rail, o.rail), max(s.guide, o.guide), max(s.skew, o.skew)}
}

// watchWheels follows the grip that is used, at each end of a bridge that has two drives.
// A shaft's ringing and the knock of its play slip a wheel for milliseconds, and do no harm: there the use is smoothed.
func (t *trial) watchWheels(wheels *model.Carriage, force, weight float64) {
	const (
		smoothing = 0.1  // s
		lasting   = 0.95 // of the grip, smoothed: some 0.3 s of slipping
	)
	state := &t.run.State
	used := [2]float64{force / weight}
	if t.motion.Axis == model.Bridge && state.Crane().Bridge.Skews() {
		for i := range used {
			traction := state.Get(endTraction[i])
			used[i], t.rail = traction/state.Get(endLoad[i]), max(t.rail, math.Abs(traction))
		}
		t.guide, t.skew = max(t.guide, state.Get(guideForce)), max(t.skew, math.Abs(state.Get(skew)))
	}
	if wheels.Shaft != nil {
		for i := range used {
			t.smoothed[i] += (used[i] - t.smoothed[i]) * dt / smoothing
		}
		used = t.smoothed
	}
	grip := max(math.Abs(used[0]), math.Abs(used[1])) / (wheels.Adhesion * wheels.DrivenShare)
	t.grip = max(t.grip, grip)
	t.slipped = t.slipped || grip > lasting && math.Abs(state.Get(t.wheelSlip)) > 1e-9
}

// offCentre repeats the runs of a bridge that has two drives with the trolley at its closest approach, and then fails one drive.
func (b *bench) offCentre(m *motion, common settings, window, swing float64) {
	const dragged = 15 // s: the skew reaches the guides, and its bounce dies away
	crane := b.base.Crane
	common = common.text("start.bridge", "0.2 %")
	place, other := "0.2 %", "99.8 %"
	if travel := crane.Trolley.Travel; crane.Bridge.Span-travel[1] < travel[0] {
		place = other
	}
	const where = ", the trolley at one end"
	for _, load := range [2]float64{crane.Capacity, 0} {
		s := b.setUp(append(fixed(crane, load), common...).text("start.trolley", place))
		m.offCentre = append(m.offCentre, b.leg(b.trial(s, 0, 1), "forward with "+b.mass(load)+where, window, 0))
	}
	s := b.setUp(append(slung(crane.Capacity), common...).text("start.hook", "${max(hoist.middle, hoist.clear_height)}").text("start.trolley", place))
	m.offCentre = append(m.offCentre, b.leg(b.trial(s, crane.Capacity, 1), "with "+b.mass(crane.Capacity)+" swinging"+where, swing, swing))

	t := b.trial(b.setUp(append(fixed(crane, crane.Capacity), common...).text("start.trolley", "0.2 %")), 0, 1)
	t.apply("one drive fails", scenarios.Action{Kind: scenarios.Inject, Fault: endFails})
	t.set("lever on", t.lever, 1)
	t.until(dragged, nil)
	m.oneDrive = &leg{title: "with one drive failed", peaks: t.peaks, trials: []*trial{t}}
}

// breakShaft does so while the rated load is lowered, and sees whether the drum brake stops and holds it.
func (b *bench) breakShaft(m *motion) {
	const patience = 20 // s
	crane := b.base.Crane
	t := b.trial(b.setUp(slung(crane.Capacity).text("start.hook", "${hoist.lift - 2 mm}")), crane.Capacity, -1)
	m.broken, m.fall = &leg{title: "lowering " + b.mass(crane.Capacity) + " as the shaft breaks", trials: []*trial{t}}, math.NaN()
	if t.start(1); t.going() {
		from, still := t.run.State.Get(t.position), 0.0
		t.sacrificed = true
		t.apply("the shaft breaks", scenarios.Action{Kind: scenarios.Inject, Fault: shaftBreak})
		held := t.until(patience, func() bool {
			if still += dt; t.speedNow != 0 {
				still = 0
			}
			return still > restTime && t.run.State.Get(drumOverspeed) != 0
		})
		if held {
			m.fall = from - t.run.State.Get(t.position)
		} else {
			t.trouble = cmp.Or(t.trouble, "the drum brake does not bring it to rest")
		}
	}
	m.broken.peaks, m.broken.trouble = t.peaks, t.trouble
}

// gearboxPeak is the greatest output torque in a leg, with a factor for a rigid train. In a snatch the rope's own spring sets the peak.
func (m *motion) gearboxPeak(l *leg) float64 {
	if body := l.trials[0].motion; body.Crane.Train(m.axis).Shaft == nil && l != m.snatch {
		return body.WithShock(l.gearbox)
	}
	return l.gearbox
}

// sound lists the legs in which no part is made to fail.
func (m *motion) sound() []*leg {
	return slices.DeleteFunc(m.all(), func(l *leg) bool { return l == m.broken || l == m.oneDrive })
}

// GearboxPeak returns the greatest output torque of any one gearbox of a motion.
func (s *Study) GearboxPeak(a model.Axis) (peak float64) {
	for _, l := range s.motions[a].sound() {
		peak = max(peak, s.motions[a].gearboxPeak(l))
	}
	return peak
}

func (j judge) shafts() (checks []Check) {
	if rating := j.crane.Train(j.axis).GearboxRating; rating > 0 {
		checks = append(checks, j.worst(GearboxLoad, j.sound(), rating, "Nm", func(l *leg) (float64, string) {
			if peak := j.gearboxPeak(l); peak > rating || slices.Contains(j.weak, l) {
				return peak, ""
			}
			return j.gearboxPeak(l), l.trouble // a run that was cut short has not shown its peak
		}))
	}
	if j.broken != nil {
		checks = append(checks, j.worst(DrumCatches, []*leg{j.broken}, 0, "", func(l *leg) (float64, string) { return 0, l.trouble }))
	}
	return checks
}

// Runway holds the greatest forces on one rail, of which each of its wheels takes a part.
type Runway struct {
	Down, Along float64
	Across      float64 // from the trolley's drive and brake, on both rails together
	// With two drives: the force on each of two guides, which form a couple, and the skew.
	Guide, Skew                 float64
	GuideOneDrive, SkewOneDrive float64
}

// Runway returns the forces that the crane puts on it.
func (s *Study) Runway() Runway {
	c, bridge := s.Crane, s.motions[model.Bridge]
	carried := c.Trolley.Mass + (c.Capacity+c.Hoist.HookBlock)*s.Factors().Snatch
	r := Runway{Down: c.Gravity * (c.Bridge.Mass/2 + carried*rigid.NearestShare(c))}
	for _, l := range bridge.usual() {
		r.Along, r.Guide, r.Skew = max(r.Along, l.rail, l.force/2), max(r.Guide, l.guide), max(r.Skew, l.skew)
	}
	for _, l := range s.motions[model.Trolley].usual() {
		r.Across = max(r.Across, l.force)
	}
	if l := bridge.oneDrive; l != nil {
		r.GuideOneDrive, r.SkewOneDrive = l.guide, l.skew
	}
	return r
}

func (s *Study) runway() report.Table {
	r, table := s.Runway(), report.Table{Header: []string{"On the runway", "Force"}, Dense: true}
	table.Add("Down on one rail, in a snatch", s.force(r.Down))
	table.Add("Along one rail", s.force(r.Along))
	table.Add("Across both rails, from the trolley", s.force(r.Across))
	if s.Crane.Bridge.Skews() {
		at := func(skew float64) string { return ", at a skew of " + report.Quantity(skew, s.system.Of("mm"), 3) }
		table.Add("Across, on each guide"+at(r.Skew), s.force(r.Guide))
		table.Add("With one drive failed"+at(r.SkewOneDrive), s.force(r.GuideOneDrive))
	}
	return table
}

func (s *Study) gearboxes() report.Table {
	table := report.Table{Header: []string{"Gearbox output", "Peak", "From"}, Dense: true}
	for _, a := range model.Axes() {
		train, name, from := s.Crane.Train(a), report.UpperFirst(a.String()), "the elastic train"
		if train.Shaft == nil {
			from = "a rigid train, with a dynamic factor of " + report.Number(s.Crane.Criteria.GearboxFactor, 3)
		}
		if train.MotorCount() > 1 {
			name += ", each"
		}
		table.Add(name, report.Quantity(s.GearboxPeak(a), s.system.Of("Nm"), 3), from)
	}
	return table
}

// Catch is what happens when the drum brake takes a broken shaft's load. Both are NaN if it fails to.
type Catch struct{ Fall, RopeForce float64 }

// Catch returns nil for a crane with no drum brake.
func (s *Study) Catch() *Catch {
	switch m := s.motions[model.Hoist]; {
	case m.broken == nil:
		return nil
	case m.broken.trouble != "":
		return &Catch{math.NaN(), math.NaN()}
	default:
		return &Catch{m.fall, m.broken.rope}
	}
}

type jsonShafts struct {
	Gearboxes map[string]jsonGearbox `json:"gearboxes"`
	Runway    map[string]number      `json:"runway"`
	Catch     map[string]number      `json:"shaft_break,omitempty"`
}

type jsonGearbox struct {
	Peak   number `json:"peak_torque"`
	Factor number `json:"dynamic_factor"` // 1 for an elastic train
}

func (s *Study) jsonShafts() jsonShafts {
	r := s.Runway()
	j := jsonShafts{Gearboxes: map[string]jsonGearbox{}, Runway: map[string]number{"down": number(r.Down), "along": number(r.Along), "across": number(r.Across)}}
	if s.Crane.Bridge.Skews() {
		j.Runway["guide"], j.Runway["skew"] = number(r.Guide), number(r.Skew)
		j.Runway["guide_one_drive"], j.Runway["skew_one_drive"] = number(r.GuideOneDrive), number(r.SkewOneDrive)
	}
	for _, a := range model.Axes() {
		factor := 1.0
		if s.Crane.Train(a).Shaft == nil {
			factor = s.Crane.Criteria.GearboxFactor
		}
		j.Gearboxes[a.String()] = jsonGearbox{number(s.GearboxPeak(a)), number(factor)}
	}
	if c := s.Catch(); c != nil {
		j.Catch = map[string]number{"fall": number(c.Fall), "rope_force": number(c.RopeForce)}
	}
	return j
}
