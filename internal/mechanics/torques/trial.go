package torques

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

var (
	dt = sim.Tick.Seconds()

	estop      = sim.MustLookup("pendant.estop")
	powered    = sim.MustLookup("powered")
	ropeForce  = sim.MustLookup("hoist.rope_force")
	tension    = sim.MustLookup("hoist.rope_tension")
	ropeBroken = sim.MustLookup("hoist.rope_broken")
	grounded   = sim.MustLookup("load.grounded")
	hookHeight = sim.MustLookup("hook.z")
)

// axisSignals are those of one motion.
type axisSignals struct{ lever, position, speed, torque, current, power, gearboxPeak, trip, brakeEnergy, wheelTorque, wheelSlip sim.Signal }

var signalsOf = func() (all [3]axisSignals) {
	for _, a := range model.Axes() {
		own := func(name string) sim.Signal { return sim.MustLookup(a.String() + "." + name) }
		all[a] = axisSignals{
			lever: sim.MustLookup("pendant." + a.String()), position: own("position"), speed: own("untwisted_speed"),
			torque: own("motor_torque"), current: own("motor_current"), power: own("power"), gearboxPeak: own("gearbox_peak"), trip: own("trip"), brakeEnergy: own("brake_energy"),
		}
		if a != model.Hoist {
			all[a].wheelTorque, all[a].wheelSlip = own("wheel_torque"), own("wheel_slip")
		}
	}
	return all
}()

const tripOvervoltage, tripResistor = 8, 9

// tripCauses are in the order of the signal AXIS.trip.
var tripCauses = [...]string{1: "a fault", "its temperature", "overload", "overspeed", "a speed error", "undervoltage", "the loss of a phase", "overvoltage", "the heat of its resistor"}

// peaks are the extremes of a run.
type peaks struct {
	torque  float64 // of the motor, without sign
	force   float64 // the rope's beyond or short of the weight, or that at the driven wheels
	rope    float64 // all falls together
	tension float64 // in one rope
	grip    float64 // the force at the driven wheels over what adhesion can pass
	slipped bool

	current          float64
	driving, braking float64 // the power at the motor's terminals, each way
	shocks
}

func (p *peaks) add(o peaks) {
	*p = peaks{max(p.torque, o.torque), max(p.force, o.force), max(p.rope, o.rope), max(p.tension, o.tension), max(p.grip, o.grip), p.slipped || o.slipped,
		max(p.current, o.current), max(p.driving, o.driving), max(p.braking, o.braking), p.or(o.shocks)}
}

// heating holds the integrals over time that warm a motor.
type heating struct{ on, torque2, current2 float64 }

// command is what the operator did, so that the run can be written as a scenario.
type command struct {
	name   string
	tick   int64
	action scenarios.Action
}

// trial drives one motion of a run, and watches it.
type trial struct {
	ctx    context.Context
	run    *scenarios.Run
	motion rigid.Motion
	axisSignals
	commands []command

	speedNow        float64 // along the motion
	torqueNow       float64 // likewise
	amps            float64
	watts           float64
	generated       float64 // J
	resistorTripped bool
	peaks
	heating
	smoothed   [2]float64 // the force at the wheels over their load
	sacrificed bool       // a part has been made to fail, and trips are to be expected
	slowly     bool       // it starts on the slow winding, and stays there
	standing   bool       // the load starts on the floor
	trouble    string     // what ended the trial early, as a clause
	err        error      // why the simulation could not go on
}

func newTrial(ctx context.Context, s *scenarios.Scenario, m rigid.Motion) *trial {
	run, err := s.NewRun()
	return &trial{ctx: ctx, run: run, motion: m, axisSignals: signalsOf[m.Axis], standing: s.Start.Slack != nil, err: err}
}

func (t *trial) fork() *trial {
	other := *t
	if t.run != nil {
		other.run, other.commands = t.run.Clone(), slices.Clone(t.commands)
	}
	return &other
}

func (t *trial) going() bool { return t.trouble == "" && t.err == nil }

func (t *trial) now() float64 { return t.run.State.Time().Seconds() }

func (t *trial) apply(name string, action scenarios.Action) {
	if t.going() {
		t.run.Apply(action)
		t.commands = append(t.commands, command{name, t.run.State.Ticks(), action})
	}
}

func (t *trial) set(name string, signal sim.Signal, value float64) {
	t.apply(name, scenarios.Action{Kind: scenarios.Set, Signal: signal, Value: value})
}

// until ticks for at most so many seconds, and reports whether done came true.
func (t *trial) until(seconds float64, done func() bool) bool {
	for left := math.Ceil(seconds / dt); left > 0 && t.going(); left-- {
		if t.tick(); done != nil && t.going() && done() {
			return true
		}
	}
	return false
}

func (t *trial) tick() {
	if t.err = t.run.Tick(); t.err != nil {
		return
	}
	state, m := &t.run.State, &t.motion
	t.speedNow, t.torqueNow, t.amps = m.Direction*state.Get(t.speed), m.Direction*state.Get(t.axisSignals.torque), state.Get(t.axisSignals.current)
	t.peaks.torque = max(t.peaks.torque, math.Abs(t.torqueNow))
	t.watts = state.Get(t.power)
	t.peaks.current, t.driving, t.braking = max(t.peaks.current, t.amps), max(t.driving, t.watts), max(t.braking, -t.watts)
	t.generated += max(-t.watts, 0) * dt
	if t.amps > 0 {
		t.heating = heating{t.on + dt, t.torque2 + t.torqueNow*t.torqueNow*dt, t.current2 + math.Pow(t.heatingCurrent(), 2)*dt}
	}
	t.gearbox = max(t.gearbox, state.Get(t.gearboxPeak))
	rope, crane := state.Get(ropeForce), state.Crane()
	if wheels := crane.Carriage(m.Axis); wheels != nil {
		force := state.Get(t.wheelTorque) * 2 / wheels.WheelDiameter
		t.force = max(t.force, math.Abs(force))
		t.watchWheels(wheels, force, crane.MovingMass(m.Axis)*crane.Gravity+rope)
	} else {
		t.rope, t.tension = max(t.rope, rope), max(t.tension, state.Get(tension))
		t.force = max(t.force, math.Abs(rope-m.Hanging*crane.Gravity))
	}
	if state.Ticks()%10 == 0 {
		t.lookForTrouble()
	}
}

// lookForTrouble ends a trial that something other than drive and brake would bring to rest, or that has lost its drive.
func (t *trial) lookForTrouble() {
	state, axis := &t.run.State, t.motion.Axis
	low, high := state.Crane().Range(axis)
	position, trip := state.Get(t.position), int(state.Get(t.trip))
	switch t.err = cmp.Or(t.ctx.Err(), t.run.Stopped()); {
	case state.Get(ropeBroken) != 0:
		t.trouble = "the rope breaks"
	case axis == model.Hoist && !t.standing && (state.Get(grounded) != 0 || state.Get(hookHeight) < 0.01):
		t.trouble = "the load reaches the floor"
	case position > high || position < low && !t.standing:
		t.trouble = fmt.Sprintf("the %s runs out of travel", axis)
	case t.sacrificed:
	case state.Get(drumOverspeed) != 0:
		t.trouble = "the drum brake trips on overspeed"
	case trip != 0:
		t.trouble = "the drive trips on " + tripCauses[min(trip, len(tripCauses)-1)]
		t.resistorTripped = trip == tripOvervoltage || trip == tripResistor
	case state.Get(powered) == 0 && state.Get(estop) == 0:
		t.trouble = "the controller cuts the power"
	}
}
