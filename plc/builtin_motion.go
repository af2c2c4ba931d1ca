package plc

import (
	"math"
	"time"

	"cranetwin/model"
	"cranetwin/sim"
)

// step is where a motion stands in its brake sequence.
type step uint8

const (
	idle      step = iota // no torque, brake set
	proving               // torque builds against the set brake
	releasing             // waiting for the brake to open
	running               // following the lever, or ramping down
	setting               // torque holds the load until the brake does
)

// jitter is how much later than its predecessor a command may reach the crane over Modbus.
const jitter = 120 * time.Millisecond

// motion sequences one drive and its brake.
type motion struct {
	hoist                bool
	drive                model.DriveTraits
	rampUp, rampDown     float64 // rated speeds per second
	releaseTime, setTime time.Duration

	step     step
	inStep   time.Duration
	dir      float64 // +1 forward, -1 reverse
	speedRef float64
	ramp     float64 // where the inverter's ramp must be by now, 0..1
	atRest   onDelay // the ramp has reached zero
	shut     onDelay // the brake reports that it is set
	steps    stepper
	load     float64 // kg, on a hoist
	watch    supervisor
	alarms   alarms
	holdsOn  bool // a brake that has failed is not trusted again, even if it reports set
}

func (m *motion) fit(axis model.Axis, plate AxisNameplate) {
	const shortestRamp = 1e-3
	m.hoist, m.drive = axis == model.Hoist, plate.traits()
	m.rampUp, m.rampDown = 1/max(plate.RampUp, shortestRamp), 1/max(plate.RampDown, shortestRamp)
	m.releaseTime, m.setTime = seconds(plate.BrakeReleaseTime), seconds(plate.BrakeSetTime)
	m.watch.ratedSpeed, m.watch.tripSpeed = plate.RatedSpeed, tripSpeed(plate, 1)
	m.steps.last, m.steps.start, m.steps.wait = plate.Steps, min(max(plate.StartStep, 1), plate.Steps), seconds(plate.StepTime)
}

func (m *motion) busy() bool { return m.step != idle }

func (m *motion) enter(next step) {
	m.step, m.inStep, m.speedRef, m.atRest, m.shut = next, 0, 0, 0, 0
}

// halt forgets the sequence while there is no supply.
func (m *motion) halt(in *sim.AxisInputs) {
	m.enter(idle)
	m.ramp = 0
	m.watch.reset(in.Encoder)
}

// scan advances the sequence towards demand, a signed fraction of rated speed.
func (m *motion) scan(dt time.Duration, demand float64, in *sim.AxisInputs) {
	m.inStep += dt
	m.followRamp(dt)
	m.supervise(dt, demand, in)
	if m.alarms.stopsMotion() {
		m.enter(idle)
		return
	}
	stuckOpen := m.alarms&brakeStuckOpen != 0
	if stuckOpen && (demand > 0 || !m.canHold()) {
		demand = 0 // all that is left is to lower the load on the drive
	}
	wanted := demand*m.dir > 0

	switch m.step {
	case idle:
		switch {
		case stuckOpen && m.canHold():
			m.dir = -1
			m.enter(setting)
		case demand != 0 && m.mayStart(demand, in):
			m.dir = math.Copysign(1, demand)
			if m.stepped() {
				m.prepareSteps(demand)
			}
			m.enter(m.firstStep())
		}
	case proving:
		switch {
		case !wanted:
			m.enter(idle)
		case in.TorqueProven:
			m.enter(releasing)
		}
	case releasing:
		switch {
		case !wanted:
			m.enter(setting)
		case in.BrakeOpen && (in.TorqueProven || m.hoist && m.drive.Resistors): // a load must not hang on resistors while it waits
			m.enter(running)
			m.run(0, demand, in)
		}
	case running:
		m.run(dt, demand, in)
	case setting:
		switch {
		case demand != 0 && m.drive.HoldsAtRest:
			m.dir = math.Copysign(1, demand)
			m.enter(m.firstStep())
		case stuckOpen && m.holdsOn && m.canHold():
		case m.brakeHolds(dt, in), stuckOpen && !m.canHold():
			m.enter(idle)
		}
	}
}

// canHold reports whether the drive can keep a load in the air when the brake cannot.
func (m *motion) canHold() bool { return m.hoist && m.drive.HoldsAtRest }

// firstStep skips the proof of torque for the travel motions: nothing falls if they have none.
func (m *motion) firstStep() step {
	if m.hoist {
		return proving
	}
	return releasing
}

// mayStart keeps a contactor from plugging a motor that still turns the other way.
func (m *motion) mayStart(demand float64, in *sim.AxisInputs) bool {
	if m.stepped() {
		return !m.turnsAgainst(demand) || m.mayPlug(in)
	}
	return m.drive.FollowsRamp || demand*m.dir >= 0 || m.watch.standing() || m.inStep > longestCoast
}

func (m *motion) run(dt time.Duration, demand float64, in *sim.AxisInputs) {
	if m.stepped() {
		m.runSteps(dt, demand, in)
		return
	}
	m.speedRef = max(demand*m.dir, 0)
	if !m.drive.FollowsRamp {
		if m.speedRef == 0 {
			m.enter(setting)
		}
		return
	}
	if !m.atRest.after(m.speedRef == 0 && m.ramp == 0, dt, jitter) {
		return
	}
	if demand == 0 {
		m.enter(setting)
		return
	}
	m.dir = -m.dir // through zero with the brake open
	m.enter(running)
}

// followRamp models the inverter's ramp. The sequence trusts it rather than the encoder,
// so that a failed encoder can neither set the brake at speed nor keep it from setting.
func (m *motion) followRamp(dt time.Duration) {
	switch {
	case !m.drive.FollowsRamp || m.ramp == m.speedRef || dt == 0:
	case m.ramp < m.speedRef:
		m.ramp = min(m.ramp+m.rampUp*inSeconds(dt), m.speedRef)
	default:
		m.ramp = max(m.ramp-m.rampDown*inSeconds(dt), m.speedRef)
	}
}

// brakeHolds reports whether the motor may let go.
func (m *motion) brakeHolds(dt time.Duration, in *sim.AxisInputs) bool {
	if !m.drive.HoldsAtRest {
		return !in.BrakeOpen // any longer and the motor would drive through the brake
	}
	return m.shut.after(!in.BrakeOpen, dt, m.setTime+jitter)
}

func (m *motion) outputs() sim.AxisOutputs {
	driving := m.step != idle
	if m.step == setting && !m.drive.HoldsAtRest {
		// A lowering motor stays on the supply, regenerating, or the load would run away
		// during the brake's delay. Any other would only go on driving.
		driving = m.hoist && m.dir < 0
	}
	dir, speedRef := m.dir, m.speedRef
	if driving = driving && !m.steps.coasting; driving && m.stepped() {
		speedRef = m.steps.speedRef()
		if m.steps.counter {
			dir = 1
		}
	}
	return sim.AxisOutputs{
		Forward:      driving && dir > 0,
		Reverse:      driving && dir < 0,
		BrakeRelease: m.step == releasing || m.step == running,
		SpeedRef:     speedRef,
	}
}
