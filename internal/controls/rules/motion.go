package rules

import (
	"math"

	"cranetwin/internal/base/formula"
	"cranetwin/sim"
)

// motion follows one axis. Speeds are shares of the rated one, positive forward.
type motion struct {
	*axisSpec
	lever          float64
	speed, counted float64 // the true one, and the encoder's
	encoder        float64
	dir            float64 // that is switched on with the crane on: 1, -1 or 0
	push           float64 // the speed that the drive is told to reach; on the supply, 1, -1 or 0
	ramp           float64 // where an inverter's ramp must be by now
	step           int
	release, busy  bool
	needsZero      bool
	countering     bool // it lowers with the motor switched to raise

	wasDir                                    float64
	wasRelease, wasBusy                       bool
	wasOpen, wasProven, wasOK                 bool
	opened, proved                            bool // since the brake was released, and since the direction came on
	lostBrake, lostTorque                     bool
	openedUnasked                             bool
	steadyAt                                  float64
	steady, centred                           timer // the lever
	held                                      timer // to one side
	sinceLowering                             timer // the lever has asked for it
	still, idle, wasIdle, running, wasRunning timer
	sinceRelease, shut                        timer
	sinceProven                               timer
	noTorque, strayTorque                     timer
	stalemate                                 timer
	notOpen, notSet, lagging                  timer
	highest, sunk                             float64 // while raising; the fall in s at rated speed

	ways   [2]way // forward and reverse
	brake  brakeWatch
	faults faultWatch
	steps  stepWatch
}

func newMotion(a *axisSpec, in *sim.AxisInputs) motion {
	m := motion{axisSpec: a, encoder: in.Encoder, highest: in.Encoder, wasOK: true, still: ages, idle: ages, shut: ages, sinceRelease: ages, sinceProven: ages, sinceLowering: ages, centred: ages}
	m.brake.unwanted = ages
	for i := range m.ways {
		m.ways[i].released.age, m.ways[i].sinceBlocked = ages, ages
	}
	return m
}

// read takes in one scan.
func (m *motion) read(w *Watch) {
	in, out := &w.in.Axis[m.axis], &w.out.Axis[m.axis]
	lever := w.in.Lever[m.axis]
	m.counted, m.encoder = (in.Encoder-m.encoder)*m.perRated/dt, in.Encoder
	m.speed = w.state.Get(m.axisSpec.speed) * m.perRated
	m.readLever(lever)

	m.wasDir, m.wasRelease, m.wasBusy = m.dir, m.release, m.busy
	m.dir = formula.Truth(w.in.Powered) * (formula.Truth(out.Forward) - formula.Truth(out.Reverse))
	m.release = out.BrakeRelease && w.in.Powered
	m.busy = m.release || m.dir != 0
	m.wasIdle = m.idle
	m.idle.run(!m.busy)
	m.still.run(math.Abs(m.speed) < 0.02 && math.Abs(m.counted) < 0.02)
	m.sinceRelease.run(!m.release)
	m.shut.run(!in.BrakeOpen)
	if m.stepped {
		m.step = min(max(int(math.Ceil(float64(m.Steps)*out.SpeedRef-1e-9)), 1), m.Steps)
	}
	m.readPush(w, out.SpeedRef)
	m.wasRunning = m.running
	m.running.run(m.release && m.push != 0)
	m.readFeedback(in)
}

func (m *motion) readLever(lever float64) {
	const tremble = 0.02
	m.held.run(lever*m.lever > 0)
	m.lever = lever
	moved := math.Abs(lever-m.steadyAt) > tremble
	if m.steady.run(!moved); moved {
		m.steadyAt = lever
	}
	m.centred.run(lever == 0)
	m.sinceLowering.run(lever >= 0)
}

func (m *motion) readPush(w *Watch, speedRef float64) {
	if m.Inverter {
		m.push = m.dir * speedRef
		if gap := m.push - m.ramp; !w.in.Powered || !w.in.Axis[m.axis].DriveOK {
			m.ramp = 0
		} else if gap != 0 {
			rate := m.rise
			if gap*m.ramp < 0 {
				rate = m.fall
			}
			m.ramp += math.Copysign(min(math.Abs(gap), rate), gap)
		}
		return
	}
	// Forward on step 1 is how a wound rotor lowers slowly. It may go on while the brake sets.
	m.countering = m.hoist && w.spec.plate.CounterMost > 0 && m.dir > 0 && m.step == 1 && (m.sinceLowering < responseTime || m.countering && !m.release) && max(w.load.tooLight, w.load.tooHeavy) < 2.5
	m.push = m.dir
	if m.countering {
		m.push = -formula.Truth(m.lever <= 0) // with the lever thrown over, the same outputs may already mean raising
	}
	// The motor may stay on while the brake sets; one that holds back a load, for as long as that takes.
	const overlap = 0.7 // s
	if !m.release && (float64(m.sinceRelease) < m.BrakeSetTime+overlap || m.hoist && m.push < 0 && m.shut < overlap) {
		m.push = 0
	}
}

func (m *motion) readFeedback(in *sim.AxisInputs) {
	// Behind a poll, a brake that has only just set may still be seen open, and then seems to fall shut.
	m.lostBrake = m.release && (m.wasOpen && !in.BrakeOpen || !m.wasRelease && m.shut > 0 && m.shut < noticeTime && (m.Inverter || m.hoist))
	m.lostTorque = m.dir != 0 && m.dir == m.wasDir && m.wasProven && !in.TorqueProven
	m.openedUnasked = in.BrakeOpen && !m.release && (m.openedUnasked || !m.wasOpen && !m.wasRelease)
	m.opened = m.release && (m.opened || in.BrakeOpen)
	m.proved = m.dir != 0 && (m.proved || in.TorqueProven)
	// A proof may come and go between two looks, and still reach a poll.
	fleeting := m.dir == 0 && m.noTorque > 0 && math.Abs(float64(m.noTorque)-m.provingTime) < 2*dt
	m.sinceProven.run(!in.TorqueProven && !fleeting)
	m.noTorque.run(m.dir != 0 && !in.TorqueProven)
	m.strayTorque.run(m.dir == 0 && m.ramp == 0 && in.TorqueProven)
	m.notOpen.run(m.release && !in.BrakeOpen)
	m.notSet.run(!m.release && in.BrakeOpen)
	m.wasOpen, m.wasProven = in.BrakeOpen, in.TorqueProven

	if !m.hoist || !m.release || m.dir <= 0 || m.countering || in.Encoder > m.highest {
		m.highest = in.Encoder
	}
	m.sunk = (m.highest - in.Encoder) * m.perRated
}
