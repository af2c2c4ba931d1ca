package rules

import (
	"cmp"
	"math"
)

const (
	reversalSpeed = 0.25
	pluggingSpeed = 0.15
)

// stepWatch follows a drive with two windings, or with rotor resistors.
type stepWatch struct {
	earned          float64 // the highest step that the step times allow by now
	lastDir         float64 // that was switched on
	slow            timer   // beyond the slow-down switch of the direction
	weak, resisting timer
	swift           timer // above the speed at which it may be reversed
	plugged         timer
	free            timer // nothing has held the step down
}

func (w *Watch) watchSteps(m *motion) {
	in, s := &w.in.Axis[m.axis], &m.steps
	against := -m.dir * m.counted
	regenerates := m.hoist && m.WoundRotor && m.dir < 0
	start, step := float64(m.StartStep), float64(m.step)

	// Behind a poll, two steps may reach the crane closer together than they left the program.
	if s.earned = min(s.earned+dt/max(0.9*m.StepTime, dt), max(step, start)+1+noticeTime/max(m.StepTime, dt)); m.dir == 0 && m.wasDir == 0 && (w.in.Powered || w.power.off > noticeTime) {
		s.earned = start
	}
	s.slow.run(m.dir > 0 && !in.ForwardSlowOK || m.dir < 0 && !in.ReverseSlowOK)
	notch := max(math.Ceil(math.Abs(m.lever)*float64(m.Steps)+0.02), start)
	switch {
	case m.dir == 0 || regenerates || step <= start:
	case step > s.earned+noticeTime/max(m.StepTime, dt):
		w.breach(StepUp, m, m.dir, "the AXIS was on a higher step than the step times allow", "AXIS.speed_ref", "AXIS.drive_step", "AXIS.WAY")
	case s.slow > responseTime+dt && m.release:
		w.breach(SlowDown, m, m.dir, "the AXIS was MOVING on too high a step beyond its slow-down switch", "AXIS.speed_ref", "AXIS.drive_step", "AXIS.WAY_slow_ok")
	case step > notch && m.steady > responseTime+dt && m.release:
		w.breach(StepUp, m, m.dir, "the AXIS was on a higher step than its lever selects", "AXIS.speed_ref", "AXIS.drive_step", "pendant.AXIS")
	}
	if s.slow.passes(responseTime) && m.release && notch > start && !regenerates {
		w.test(SlowDown, m)
	}
	w.demandStep(m, regenerates)

	if s.weak.run(m.hoist && m.dir > 0 && m.release && in.BrakeOpen && step < start && m.sinceLowering > responseTime) > noticeTime {
		w.breach(StepUp, m, 1, "the hoist was raising on a step too weak for the rated load", "AXIS.speed_ref", "AXIS.drive_step", "AXIS.brake_open")
	}
	if s.resisting.run(regenerates && m.release && in.BrakeOpen && m.step < m.Steps) > responseTime+dt {
		w.breach(Regenerate, m, -1, "the hoist was lowering with resistance in its rotor", "AXIS.speed_ref", "AXIS.drive_step", "AXIS.reverse")
	}
	if regenerates && m.running.passes(m.BrakeReleaseTime+responseTime) {
		w.test(Regenerate, m)
	}

	if m.held.passes(0) && m.lever*m.counted < -reversalSpeed*math.Abs(m.lever) {
		w.test(Plugging, m)
	}
	s.swift.run(math.Abs(m.counted) > reversalSpeed)
	// A side pull can drag a motion against its motor. To switch the same direction on again is no reversal.
	plugs, reversed := m.WoundRotor && !m.hoist, m.dir*s.lastDir < 0
	s.lastDir = cmp.Or(m.dir, s.lastDir)
	switch {
	case w.doubts.held != 0 || m.countering:
	case !plugs && reversed && against > reversalSpeed && s.swift > noticeTime:
		w.breach(Plugging, m, m.dir, "the AXIS's motor was reversed at speed", "AXIS.WAY", "AXIS.speed")
	case s.plugged.run(plugs && m.step > 1 && against > pluggingSpeed) > responseTime:
		w.breach(Plugging, m, m.dir, "the AXIS was plugged with resistance cut out", "AXIS.speed_ref", "AXIS.drive_step", "AXIS.speed")
	}
}

// demandStep asks for the lever's step, once a motion that is owed has had time to climb to it.
func (w *Watch) demandStep(m *motion, regenerates bool) {
	in, s, y := &w.in.Axis[m.axis], &m.steps, &m.ways[0]
	if m.lever < 0 {
		y = &m.ways[1]
	}
	unhindered := y.ran && m.steady > 0 && in.ForwardSlowOK && in.ReverseSlowOK && (m.lever*m.counted > 0 || m.hoist)
	limit := 1.2*m.climbTime + m.BrakeReleaseTime + 2*responseTime
	if s.free.run(unhindered) <= limit || float64(y.owed) <= y.allowed || !m.release {
		return
	}
	notch := int(math.Ceil(math.Abs(m.lever)*float64(m.Steps) - 0.02))
	switch {
	case m.hoist && m.WoundRotor && m.lever < 0:
		if math.Abs(m.lever)*float64(m.Steps) > float64(m.Steps)-1.02 || w.load.suits < 3 {
			break
		}
		if !m.countering {
			w.breach(CounterLower, m, -1, "the hoist was lowering at speed on a lower notch, and not against the motor", "AXIS.forward", "pendant.AXIS", "load_cell")
		} else if s.free.passes(limit) || y.owed.passes(y.allowed) {
			w.test(CounterLower, m)
		}
	case m.step < notch && !regenerates:
		w.breach(StepUp, m, m.lever, "the AXIS stayed on a lower step than its lever selects", "AXIS.speed_ref", "AXIS.drive_step", "pendant.AXIS")
	case s.free.passes(limit) || y.owed.passes(y.allowed):
		w.test(StepUp, m)
	}
}
