package rules

import "math"

// brakeWatch follows a motion's brake sequence.
type brakeWatch struct {
	unwanted timer // neither direction may run
	loose    timer // the hoist's brake is released with no motor on
	fast     timer // clear of both slow zones
	starting bool  // the brake has been released from rest, and has not opened yet
}

func (w *Watch) watchBrake(m *motion) {
	in, b := &w.in.Axis[m.axis], &m.brake
	w.watchStop(m)
	if m.release && !m.wasRelease {
		b.starting = m.still > 0 && !in.BrakeOpen
		if m.hoist {
			w.test(TorqueFirst, m)
			// Behind a poll, the proof that a program has seen may be that of the motion before.
			if m.sinceProven > noticeTime+0.1 {
				w.breach(TorqueFirst, m, m.dir, "the hoist's brake was told to open before the motor had proved its torque", "AXIS.brake_release", "AXIS.torque_proven")
			}
		}
	}
	if b.starting && in.BrakeOpen && m.Inverter {
		w.test(BrakeFirst, m)
	}
	b.starting = b.starting && m.release && !in.BrakeOpen

	// A stop at a limit, or on a fault, may be by the brake.
	abrupt := w.doubts.held != 0 || m.speed > 0 && m.ways[0].sinceBlocked < 1.5 || m.speed < 0 && m.ways[1].sinceBlocked < 1.5
	if speed := min(math.Abs(m.speed), math.Abs(m.ramp)); m.Inverter && !in.BrakeOpen && !abrupt {
		switch {
		case b.starting && (speed > m.braking || m.hoist && speed > heldShare):
			w.breach(BrakeFirst, m, m.speed, "the AXIS motor drove against its closed brake", "AXIS.speed_ref", "AXIS.brake_open", "AXIS.speed")
		case speed > m.braking && m.shut.passes(0):
			w.breach(Stopping, m, m.speed, "the AXIS's brake set at speed", "AXIS.brake_release", "AXIS.brake_open", "AXIS.speed")
		}
	}
	if m.hoist {
		w.watchHold(m)
	}
}

// watchStop demands that a motion which may not run ends with its brake set and its motor off.
func (w *Watch) watchStop(m *motion) {
	b := &m.brake
	toBrake, wanted := 0.3, m.ways[0].unforbidden || m.ways[1].unforbidden // beyond the response time
	if m.Inverter {
		// It may hold a load still against a limit, for as long as the lever is pushed.
		toBrake, wanted = m.rampDown+stopMargin, min(m.ways[0].released.age, m.ways[1].released.age) <= responseTime
	}
	unwanted := b.unwanted.run(!wanted)
	if b.unwanted.passes(0) && m.sinceRelease < 1 && w.in.Powered {
		w.test(Stopping, m)
	}
	switch {
	case unwanted <= toBrake:
	case m.release && !m.wasRelease && m.lever == 0:
		w.breach(Lever, m, 0, "the AXIS's brake was released with its lever at zero", "AXIS.brake_release", "pendant.AXIS")
	case m.release && m.push == 0:
		w.breach(Stopping, m, 0, "the AXIS's brake was released long after the motion had to stop", "AXIS.brake_release", "pendant.AXIS")
	case m.release && m.lever*m.dir > 0: // it obeys its lever against a limit or the load cell, which have rules of their own
	case m.dir != 0 && m.dir == m.wasDir && unwanted > m.rampDown+stopMargin+1 && w.doubts.held == 0:
		w.breach(Stopping, m, m.dir, "the AXIS's motor was switched on long after the motion had to stop", "AXIS.WAY", "pendant.AXIS")
	}
}

// watchHold demands that motor or brake has the load at all times.
func (w *Watch) watchHold(m *motion) {
	in := &w.in.Axis[m.axis]
	if w.out.BrakeRelief > 0 && w.in.Powered {
		w.breach(Stopping, m, 0, "the hoist's brake was relieved", "hoist.brake_relief", "powered")
	}
	if m.brake.loose.run(m.release && m.dir == 0) > responseTime {
		w.breach(Stopping, m, 0, "the hoist's brake was released with the motor switched off", "AXIS.brake_release", "AXIS.forward", "AXIS.reverse")
	}
	letGo := m.Inverter && in.BrakeOpen && m.dir == 0 && m.sinceProven.passes(0) && m.sinceRelease < ages
	if !letGo || w.doubts.held&^doubtOfSetting != 0 || w.power.clear < responseTime {
		return
	}
	switch {
	case w.doubts.now&doubtOfSetting != 0:
		w.breach(StuckBrake, m, 0, "the hoist's motor let go of the load, although the brake had not set", "AXIS.forward", "AXIS.reverse", "AXIS.brake_open")
	case w.doubts.held == 0 && min(m.ways[0].sinceBlocked, m.ways[1].sinceBlocked) > 1.5:
		w.breach(Stopping, m, 0, "the hoist's motor let go of the load while the brake was still open", "AXIS.forward", "AXIS.reverse", "AXIS.brake_open")
	}
}
