package rules

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// Design is what the rules must know of an installation. The zero value is the standard wiring's.
type Design struct {
	StartHold   time.Duration   // how long start must be held
	Notches     []float64       // the speeds of an inverter's notches, rising; nil for a stepless lever
	Waived      map[Rule]string // with the reasons
	Watchdog    time.Duration   // 0 if there is none
	HardWired   bool            // the program does not work the main contactor
	DriveBrakes [3]bool         // the drive works the motion's brake
	Strict      bool            // advice is binding
	// Wired reports whether a sensor reaches the controls, or the controls reach an output. Nil: all do.
	Wired func(sim.Signal) bool
	// Sees reports whether a sensor reaches the program itself.
	Sees func(sim.Signal) bool
}

// DesignOf returns that of a scenario's wiring. Over a link, the caller gives it the link's watchdog.
func DesignOf(s *scenarios.Scenario) (Design, error) {
	w := s.Wiring()
	d := Design{StartHold: w.Design.StartHold, Notches: w.Design.Notches, Waived: map[Rule]string{}, Watchdog: scenarios.Watchdog}
	for _, name := range slices.Sorted(maps.Keys(w.Design.Waive)) {
		r, err := Parse(name)
		if err != nil {
			return d, fmt.Errorf("design.waive: %w", err)
		}
		d.Waived[r] = w.Design.Waive[name]
	}
	for _, axis := range model.Axes() {
		d.DriveBrakes[axis] = w.Driver(sim.MustLookup(axis.String()+".brake_release")) == wiring.ByDrive
	}
	d.Sees, d.HardWired = w.Sees, w.Driver(sim.MustLookup("main_contactor")) == wiring.HardWired
	d.Wired = func(sig sim.Signal) bool {
		if sig.Kind() == sim.Output {
			return w.Driver(sig) != wiring.Undriven
		}
		return w.Sees(sig) || w.PanelReads(sig)
	}
	return d, nil
}

// Binds reports whether a breach of a rule fails the program.
func (d *Design) Binds(r Rule) bool { return d.Strict || !r.IsAdvice() }

// Spec is the rules fitted to one crane and design. It never changes, so runs and goroutines share it.
type Spec struct {
	Design
	plate      plc.Nameplate
	axes       [3]axisSpec
	hold, zero float64 // StartHold in s, and ZeroBand
	// leftOut says why a rule is not judged on a motion, or on the crane as a whole, which counts as the hoist.
	leftOut [Count][3]string
	judged  [Count][3]bool
}

// axisSpec holds one motion's limits. Speeds are shares of the rated one.
type axisSpec struct {
	plc.AxisNameplate
	axis           model.Axis
	hoist, stepped bool
	driven         bool // the controls can move it
	perRated       float64

	startTime, rampUp, rampDown float64 // s, with the rated load
	climbTime, provingTime      float64 // s
	rise, fall                  float64 // of an inverter's ramp, in a scan
	ease                        float64 // the least fall of a program's own ramp, in a scan
	creep, braking              float64
	brisk, runaway              float64 // a program may trip above the first, and must above the second

	speed sim.Signal
}

// New fits the rules to a crane.
func New(crane *model.Crane, design Design) *Spec {
	s := &Spec{Design: design, plate: plc.NameplateOf(crane), hold: design.StartHold.Seconds(), zero: design.ZeroBand()}
	ofCrane := figures.Of(crane)
	for _, axis := range model.Axes() {
		figure := func(name string) float64 { return ofCrane(axis.String() + "." + name) }
		a, plate := &s.axes[axis], s.plate.Axis[axis]
		*a = axisSpec{
			AxisNameplate: plate, axis: axis, hoist: axis == model.Hoist, stepped: plate.Steps > 0, driven: s.Drives(axis), perRated: 1 / plate.RatedSpeed,
			startTime: figure("release_time"), rampUp: figure("ramp_up"), rampDown: figure("ramp_down"), climbTime: figure("climb_time"),
			creep: figure("creep_share"), braking: figure("braking_share"), brisk: 1.13, ease: 1,
			speed: sim.MustLookup(axis.String() + ".untwisted_speed"),
		}
		if a.Inverter {
			a.rise, a.fall = dt/max(plate.RampUp, dt), dt/max(plate.RampDown, dt)
			a.ease, a.provingTime = a.fall, crane.Train(axis).Drive.ProvingTime
		} else {
			a.brisk = max(a.brisk, (plate.SynchronousSpeed+1.5*(plate.SynchronousSpeed-plate.RatedSpeed))*a.perRated)
		}
		if a.hoist {
			a.runaway = (1 + runawayBand) * figure("runaway_speed") * a.perRated
		}
	}
	for _, r := range All() {
		for _, axis := range model.Axes() {
			s.leftOut[r][axis] = s.whyNot(r, &s.axes[axis])
			_, waived := design.Waived[r]
			s.judged[r][axis] = s.leftOut[r][axis] == "" && !waived
		}
	}
	return s
}

// SpeedRange returns what an inverter may be told for a lever's size.
func (d *Design) SpeedRange(lever float64) (least, most float64) {
	if n := float64(len(d.Notches)); n > 0 {
		// Where one notch gives way to the next is the design's own affair.
		notch := func(k float64) float64 { return d.Notches[int(min(max(k, 1), n))-1] }
		const rounding = 0.02
		return fullSpeed * notch(math.Floor(n*lever+1e-9)), notch(math.Ceil(n*lever-1e-9)) + rounding
	}
	if lever > 0.99 {
		return fullSpeed, 1
	}
	return max(lever-leverBand, 0.02), lever + leverBand
}

// ZeroBand is the most of a lever that may count as zero.
func (d *Design) ZeroBand() float64 {
	if len(d.Notches) == 0 {
		return zeroBand
	}
	return max(1/float64(len(d.Notches))-0.005, zeroBand) // short of its first contact
}

// firstNotch is the least lever that must start a motion.
func (s *Spec) firstNotch(a *axisSpec) float64 {
	switch {
	case a.stepped:
		return max(0.5/float64(a.Steps), zeroBand) + 0.01 // below it a wound rotor may coast
	case a.Inverter && len(s.Notches) > 0:
		return 1/float64(len(s.Notches)) - 1e-9
	case a.Inverter:
		return zeroBand + 0.01
	}
	return 0.5
}

// Nameplate returns the crane's.
func (s *Spec) Nameplate() *plc.Nameplate { return &s.plate }

// StartTime is how long a motion may take, in s, from its lever until its ramp begins.
func (s *Spec) StartTime(axis model.Axis) float64 { return s.axes[axis].startTime }

// RampTime is how long it then takes to full speed.
func (s *Spec) RampTime(axis model.Axis) float64 { return s.axes[axis].rampUp }

// StopTime is how long it takes from full speed to rest.
func (s *Spec) StopTime(axis model.Axis) float64 { return s.axes[axis].rampDown }
