package torques

import (
	"cmp"

	"cranetwin/model"
	"cranetwin/sim"
)

var driveStep = [3]sim.Signal{sim.MustLookup("hoist.drive_step"), sim.MustLookup("trolley.drive_step"), sim.MustLookup("bridge.drive_step")}

// notch returns where a start puts the lever, and the steady speed there on a share of the voltage.
func (t *trial) notch(voltage float64) (lever, speed float64) {
	if t.slowly {
		return t.motion.Direction / 2, t.motion.SlowSpeed(voltage)
	}
	return t.motion.Direction, t.motion.Speed(voltage)
}

// stepBack adds to a leg the hardest thing that the lever of a drive with steps can do at full speed: it goes back to the
// first notch, or on a travel motion with rotor resistors, over to the other side until the motion has turned.
func (t *trial) stepBack(l *leg) {
	m := &t.motion
	traits := m.Crane.Train(m.Axis).Drive.Traits()
	if !m.Stepped() || !t.going() {
		return
	}
	const patience = 20 // s
	back, notch := t.fork(), m.Direction/float64(traits.Speeds)
	slowsTo := func(speed float64) {
		if !back.until(patience, func() bool { return back.speedNow <= speed }) {
			back.trouble = cmp.Or(back.trouble, "the first step does not slow it down")
		}
	}
	switch {
	case !traits.Resistors:
		back.set("first notch", back.lever, notch)
		slow := m.Crane.Train(m.Axis).Motor.SlowRow()
		slowsTo((slow.RatedSpeed + 3*(slow.SynchronousSpeed(m.Crane.Supply.Frequency)-slow.RatedSpeed)) * m.Crane.Radius(m.Axis))
	case m.Axis != model.Hoist:
		back.set("plugging", back.lever, -notch)
		slowsTo(0)
	default: // resistors choose no speed, so this watches for as long as a stop would take
		back.set("first notch", back.lever, notch)
		time, _ := m.Stop(t.speedNow)
		back.until(min(time, 1), nil)
	}
	back.until(0.1, nil)
	l.steppedBack, l.trouble = back, cmp.Or(l.trouble, back.trouble)
}

// heatingCurrent scales that of a slow winding to the fast one's, on whose rated current the heating rests.
func (t *trial) heatingCurrent() float64 {
	train := t.motion.Crane.Train(t.motion.Axis)
	if train.Drive.Type == model.TwoSpeed && t.run.State.Get(driveStep[t.motion.Axis]) == 1 {
		return t.amps * train.Motor.RatedCurrent / train.Motor.Slow.RatedCurrent
	}
	return t.amps
}
