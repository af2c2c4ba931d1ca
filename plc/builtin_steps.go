package plc

import (
	"math"
	"time"

	"cranetwin/sim"
)

const (
	// driftPoint is the share of the first notch below which a travel motion on a wound rotor coasts.
	driftPoint = 0.4
	// leverCount is the lever's resolution in the map, by which a notch such as 2/3 may be rounded up.
	leverCount = 1e-4
)

// stepper is the timing relays of a drive with windings or resistors to choose from.
type stepper struct {
	start, last int
	wait        time.Duration
	least, most float64 // kg: the loads that can be lowered against the motor

	step     int
	onStep   time.Duration
	counter  bool // lowering against the motor, which is switched to raise
	coasting bool
	pulled   bool // the lever has been beyond the drift point
}

func (m *motion) stepped() bool { return m.drive.Speeds > 1 || m.drive.Resistors }

// notch returns the step that a lever asks for.
func (s *stepper) notch(lever float64) int {
	return min(int((math.Abs(lever)-leverCount)*float64(s.last)+1e-9)+1, s.last)
}

// speedRef lies in the middle of the step's share, where no rounding can change the step.
func (s *stepper) speedRef() float64 {
	if s.step == s.last {
		return 1
	}
	return (float64(s.step) - 0.5) / float64(s.last)
}

// climb goes down at once, and up by one step at a time.
func (s *stepper) climb(dt time.Duration, wanted int) {
	switch s.onStep += dt; {
	case wanted < s.step:
		s.step, s.onStep = wanted, 0
	case wanted > s.step && s.onStep >= s.wait:
		s.step, s.onStep = s.step+1, 0
	}
}

// suits reports whether a load may be lowered against the motor. Once it is, the range widens, so that a bounce does not end it.
func (s *stepper) suits(load float64) bool {
	if s.counter {
		return load > 0.95*s.least && load < 1.1*s.most
	}
	return load > s.least && load < s.most
}

// turnsAgainst reports whether the motion is still running the other way.
func (m *motion) turnsAgainst(direction float64) bool {
	return !m.watch.standing() && m.watch.heading*direction < 0
}

// mayPlug leaves it to the brake to stop a hoist, a cage motor, and anything at a limit.
func (m *motion) mayPlug(in *sim.AxisInputs) bool {
	return m.drive.Resistors && !m.hoist && in.ForwardLimitOK && in.ReverseLimitOK
}

// prepareSteps chooses the step on which a start begins.
func (m *motion) prepareSteps(demand float64) {
	s := &m.steps
	s.step, s.onStep, s.coasting, s.pulled, s.counter = s.start, 0, false, false, false
	if s.counter = m.lowersAgainstMotor(demand); s.counter || m.turnsAgainst(demand) {
		s.step = 1
	}
}

func (m *motion) lowersAgainstMotor(demand float64) bool {
	return m.hoist && m.drive.Resistors && demand < 0 && m.steps.notch(demand) < m.steps.last && m.steps.suits(m.load)
}

// runSteps follows the lever with the brake open.
func (m *motion) runSteps(dt time.Duration, demand float64, in *sim.AxisInputs) {
	s := &m.steps
	if demand*m.dir < 0 && m.mayPlug(in) {
		m.dir = -m.dir
		s.step, s.onStep = 1, 0
	}
	plugging := m.drive.Resistors && !m.hoist && m.turnsAgainst(m.dir)
	if demand*m.dir <= 0 || plugging && !m.mayPlug(in) {
		s.coasting = false
		m.enter(setting)
		return
	}
	s.counter = m.lowersAgainstMotor(demand)
	s.coasting = m.drive.Resistors && !m.hoist && math.Abs(demand)*float64(s.last) < driftPoint && s.pulled
	s.pulled = s.pulled || math.Abs(demand)*float64(s.last) >= driftPoint
	switch {
	case s.counter, plugging, s.coasting:
		s.step, s.onStep = 1, 0
	case m.hoist && m.drive.Resistors && m.dir < 0:
		s.step = s.last // resistance would let the load run far above synchronous speed
	default:
		s.step = max(s.step, s.start)
		s.climb(dt, max(s.notch(demand), s.start))
	}
}
