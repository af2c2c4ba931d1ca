// Package torques puts each motion of a crane through its starts, stops and load tests, and judges
// the results as an engineer would. It is the group that "verify torques" runs.
package torques

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"

	"golang.org/x/sync/errgroup"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/report"
	"cranetwin/internal/rigid"
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// Group is the name by which verify runs the study.
const Group = "torques"

// Study is what became of one crane.
type Study struct {
	Crane   *model.Crane
	Checks  []Check
	Doubts  []Doubt // once Vary has run
	motions [3]*motion
	base    *scenarios.Scenario
	system  report.Units
}

// motion holds the runs of one axis. The legs are by direction, forward first, and then by load, empty first.
type motion struct {
	axis      model.Axis
	legs      [2][2]*leg
	swinging  [2]*leg // of trolley and bridge: forward, with hook and load hanging free
	offCentre []*leg  // of a bridge with two drives
	oneDrive  *leg
	weak      []*leg // starts at the low voltage

	// Of the hoist.
	dynamic     [2]*leg
	snatch      *leg
	snatchSpeed float64
	static      *leg
	sinks       float64
	broken      *leg // with a drum brake
	fall        float64

	sizing *Sizing
	checks []Check
}

// Run studies the crane that the options give. Titles and notes are written in a system of units.
func Run(ctx context.Context, options scenarios.Options, system report.Units) (*Study, error) {
	if err := options.OnlyCraneKeys("run of the torque report"); err != nil {
		return nil, err
	}
	base, err := scenarios.Load("", options)
	if err != nil {
		return nil, err
	}
	s := &Study{Crane: base.Crane, base: base, system: system}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, a := range model.Axes() {
		group.Go(func() (err error) {
			s.motions[a], err = (&bench{ctx: ctx, base: base, axis: a, system: system, bothWays: true}).study()
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	for _, m := range s.motions {
		s.Checks = append(s.Checks, m.checks...)
	}
	return s, nil
}

// bench sets up the runs of one axis. It keeps the first error.
type bench struct {
	ctx      context.Context
	base     *scenarios.Scenario
	axis     model.Axis
	system   report.Units
	bothWays bool // travel is the same either way, so a variant of the crane only goes forward
	trials   []*trial
	err      error
}

var directions = [2]float64{1, -1}

func (b *bench) runs() *motion {
	m := &motion{axis: b.axis}
	if b.axis == model.Hoist {
		b.hoist(m)
	} else {
		b.travel(m)
	}
	return m
}

func (b *bench) study() (*motion, error) {
	m := b.runs()
	m.sizing = b.size(m)
	for _, t := range b.trials {
		b.err = cmp.Or(b.err, t.err)
	}
	if b.err != nil {
		return nil, fmt.Errorf("the %s could not be simulated: %w", b.axis, b.err)
	}
	m.checks = judge{b.base.Crane, m, b.system}.all()
	return m, nil
}

// settings are overrides in the making.
type settings []scenarios.Override

func (s settings) and(key string, si float64, unit string) settings {
	return s.text(key, formula.Format(si, unit, 12))
}

func (s settings) text(key, value string) settings {
	return append(s[:len(s):len(s)], scenarios.Override{Key: key, Value: value})
}

// setUp moves the limit switches to the ends of travel, to leave all of it for the run.
func (b *bench) setUp(s settings) *scenarios.Scenario {
	scenario, err := b.base.With(s.text(b.axis.String()+".limits", "{stop: 1 mm, slow: 1 mm}")...)
	b.err = cmp.Or(b.err, err)
	return cmp.Or(scenario, b.base)
}

func (b *bench) trial(s *scenarios.Scenario, load, direction float64) *trial {
	t := newTrial(b.ctx, s, rigid.With(s.Crane, b.axis, load, direction))
	t.err = cmp.Or(b.err, t.err)
	b.trials = append(b.trials, t)
	return t
}

func (b *bench) leg(t *trial, title string, window, swing float64) *leg {
	l := t.leg(title, window, swing)
	b.trials = append(b.trials, l.trials...)
	return l
}

func (b *bench) mass(load float64) string {
	if load == 0 {
		return "an empty hook"
	}
	return b.system.Format(load, "t")
}

// lowVoltage starts on it. A full lever soon leaves a slow winding behind, so that gets a start of its own.
func (b *bench) lowVoltage(s *scenarios.Scenario, load, direction float64, title string) []*leg {
	voltage := b.base.Crane.Criteria.Voltage
	at := " at " + b.system.Format(voltage, "%") + " voltage"
	legs := []*leg{b.trial(s, load, direction).startOnly(title+at, voltage)}
	if b.base.Crane.Train(b.axis).Drive.Type == model.TwoSpeed {
		t := b.trial(s, load, direction)
		t.slowly = true
		legs = append(legs, t.startOnly(title+" on the slow winding"+at, voltage))
	}
	return legs
}

// slung hangs a load by a sling that leaves room to hoist.
func slung(load float64) settings {
	return settings{}.and("start.load", load, "kg").text("start.sling", "${fitting_sling}")
}

func clearHeight(s *scenarios.Scenario) float64 {
	height, _ := figures.New(s.Crane, nil, s.Source().Get("start")).Lookup("hoist.clear_height") // the start holds all that it needs
	return height.Value
}

func (b *bench) hoist(m *motion) {
	const (
		window    = 2.0 // s: several bounces
		holdTime  = 5.0 // s: a brake that holds has nothing to change with time
		noLimiter = "10000 %"
	)
	crane := b.base.Crane
	verbs, places := [2]string{"raising ", "lowering "}, [2]string{"${hoist.clear_height}", "${hoist.lift - 2 mm}"}
	holding := places[1]
	if crane.Hoist.Rope.Mass > 0 { // the rope weighs most at the foot, so the runs go no higher than they need
		down := rigid.With(crane, model.Hoist, crane.Criteria.DynamicTest*crane.Capacity, -1)
		_, braking := down.Stop(down.Speed(1))
		room := 1.25 * (down.Speed(1)*(down.SteadyTime()+ringing+window+crane.Hoist.Drive.RampDown) + braking)
		above := func(height float64) string {
			return fmt.Sprintf("${min(hoist.lift - 2 mm, hoist.clear_height + %.3f m)}", min(height, crane.Hoist.Lift))
		}
		places[1], holding = above(room), above(0.5)
	}
	for way, direction := range directions {
		for loaded, load := range [2]float64{0, crane.Capacity} {
			s, title := b.setUp(slung(load).text("start.hook", places[way])), verbs[way]+b.mass(load)
			m.legs[way][loaded] = b.leg(b.trial(s, load, direction), title, window, 0)
			if load > 0 {
				m.weak = append(m.weak, b.lowVoltage(s, load, direction, title)...)
			}
		}
		load := crane.Criteria.DynamicTest * crane.Capacity
		s := b.setUp(slung(load).text("start.hook", places[way]).text("hoist.overload_limit", noLimiter))
		m.dynamic[way] = b.leg(b.trial(s, load, direction), verbs[way]+b.mass(load), window/2, 0)
	}

	load := crane.Criteria.StaticTest * crane.Capacity
	t := b.trial(b.setUp(slung(load).text("start.hook", holding)), load, 1)
	if t.until(holdTime, nil); t.err == nil {
		m.sinks = *t.run.Scenario().Start.Hook - t.run.State.Get(t.position)
	}
	m.static = &leg{title: "holding " + b.mass(load), peaks: t.peaks, trouble: t.trouble, trials: []*trial{t}}
	b.snatch(m, noLimiter)
	if crane.Hoist.DrumBrake != nil {
		b.breakShaft(m)
	}
}

// snatch takes the rated load off the floor with the hook at full speed, and no limiter to cut that short.
func (b *bench) snatch(m *motion, noLimiter string) {
	const afterwards = 1.5 // s: past the first bounce
	crane := b.base.Crane
	empty := rigid.With(crane, model.Hoist, 0, 1)
	sling := min(2, crane.Hoist.Lift/3)
	slack, s := empty.Speed(1)*(empty.RunUp()/2+0.3), settings{}
	if slack > sling/2 && empty.FollowsRamp() { // there is no room for the ramp
		slack, s = empty.Speed(1)*(empty.Speed(1)/max(empty.Acceleration(empty.TorqueLimit()), 0)/2+0.3), s.text("hoist.drive.ramp_up", "0 s")
	}
	slack = min(slack, 0.9*sling)
	s = s.and("start.load", crane.Capacity, "kg").and("start.sling", sling, "m").and("start.slack", slack, "m").text("hoist.overload_limit", noLimiter)
	t := b.trial(b.setUp(s), crane.Capacity, 1)
	t.set("lever on", t.lever, 1)
	empty.Rope = 0 // the signal is the force at the hook block
	weight := t.motion.Hanging * crane.Gravity
	t.until(2*crane.Criteria.StartTime+slack/empty.Speed(1), func() bool { return t.rope > (weight+empty.Resistance())/2 })
	m.snatchSpeed = t.speedNow
	stretch := weight/rigid.Stiffness(crane, 0, crane.Bridge.Span/2) + crane.Hoist.SlingStretch*sling
	if !t.until(2*stretch/empty.Speed(1)+crane.Criteria.StartTime, func() bool { return t.run.State.Get(grounded) == 0 }) {
		t.trouble = cmp.Or(t.trouble, "the load does not leave the floor")
	}
	high := crane.Hoist.Lift - empty.Speed(1)
	t.until(afterwards, func() bool { return t.run.State.Get(t.position) > high })
	m.snatch = &leg{title: "snatching " + b.mass(crane.Capacity), peaks: t.peaks, trouble: t.trouble, trials: []*trial{t}}
}

func (b *bench) travel(m *motion) {
	const window = 0.3 // s: nothing oscillates
	crane, name := b.base.Crane, b.axis.String()
	common := settings{}
	if b.axis == model.Bridge { // the length of the runway is not under test
		common = common.text("bridge.travel", "[0 m, 1000 m]")
	}
	if holding := -rigid.With(crane, model.Hoist, crane.Capacity, -1).Torque(0); crane.Hoist.Brake.Torque < 1.5*holding {
		common = common.and("hoist.brake.torque", 1.5*holding, "Nm") // nor is the hoist
	}
	places := [2]string{"0.2 %", "99.8 %"}
	for loaded, load := range [2]float64{0, crane.Capacity} {
		for way, direction := range directions {
			if way == 1 && !b.bothWays {
				m.legs[way][loaded] = m.legs[0][loaded]
				continue
			}
			s := b.setUp(append(fixed(crane, load), common...).text("start."+name, places[way]))
			title := [2]string{"forward", "in reverse"}[way] + " with " + b.mass(load)
			m.legs[way][loaded] = b.leg(b.trial(s, 0, direction), title, window, 0)
			if load > 0 && way == 0 {
				m.weak = append(m.weak, b.lowVoltage(s, 0, direction, title)...)
			}
		}
		s := b.setUp(append(slung(load), common...).text("start.hook", "${max(hoist.middle, hoist.clear_height)}").text("start."+name, places[0]))
		length := crane.Hoist.DrumHeight() - crane.Hoist.Lift/2 + s.Start.Sling
		swing := 2 * math.Pi * math.Sqrt(length/crane.Gravity)
		m.swinging[loaded] = b.leg(b.trial(s, load, 1), "with "+b.mass(load)+" swinging", swing, swing)
		if load > 0 && b.axis == model.Bridge && crane.Bridge.Skews() {
			b.offCentre(m, common, window, swing)
		}
	}
}

// fixed makes hook block and load part of the trolley, as a hand calculation does. Left to swing, they would make
// every figure depend on the phase of the swing. A token hook stays, on a rope that is soft enough to keep the step long.
func fixed(c *model.Crane, load float64) settings {
	token := max(0.1, 1e-4*(c.Trolley.Mass+c.Hoist.HookBlock))
	return settings{}.and("trolley.mass", c.Trolley.Mass+max(load+c.Hoist.HookBlock-token, 0), "kg").and("hoist.hook_block", token, "kg").
		text("hoist.rope", "{modulus: 0.1 GPa, damping: 0 %, mass: 0 kg/m}").text("start.hook", "50 %")
}
