package torques

import (
	"cmp"
	"math"

	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	upToSpeed  = 0.95 // of the steady speed: a start is over
	standstill = 1e-4 // m/s, as in a scenario's stop_time
	ringing    = 1.0  // s for a speed loop or a bouncing load to calm down
	restTime   = 0.5  // s at rest with the motor off, after which the brake counts as holding
)

var motorSpeed = [3]sim.Signal{sim.MustLookup("hoist.motor_speed"), sim.MustLookup("trolley.motor_speed"), sim.MustLookup("bridge.motor_speed")}

var voltageDip, _ = sim.LookupFault("voltage_dip")

// leg is a start, a steady run, and from there both kinds of stop. What did not happen is NaN.
type leg struct {
	title             string // "raising 20 t"
	startTime         float64
	speed, torque     float64 // steady, without sign
	current           float64 // steady, rms
	power             float64 // steady, at the terminals
	normal, emergency stop
	peaks
	heating             // with the normal stop
	steadyFor   float64 // the part of heating.on
	brakeEnergy float64
	generated   float64 // J
	trouble     string
	trials      []*trial
	steppedBack *trial // on a drive with steps
}

type stop struct {
	time, distance float64
	trouble        string
}

var noStop = stop{time: math.NaN(), distance: math.NaN()}

// start moves the lever, and returns the time until the motion is up to speed.
func (t *trial) start(voltage float64) float64 {
	if voltage < 1 {
		t.apply("low voltage", scenarios.Action{Kind: scenarios.Inject, Fault: voltageDip, Value: 1 - voltage})
	}
	lever, steady := t.notch(voltage)
	t.set("lever on", t.lever, lever)
	wanted := upToSpeed * steady
	if t.until(2*t.motion.Crane.Criteria.StartTime, func() bool { return t.speedNow >= wanted }) {
		return t.now()
	}
	t.trouble = cmp.Or(t.trouble, "it does not get up to speed")
	return math.NaN()
}

// cruise lets the start die away, and then measures for a time, or for as long as the travel leaves.
func (t *trial) cruise(window float64, l *leg) {
	m := &t.motion
	low, high := m.Crane.Range(m.Axis)
	ahead := high - t.run.State.Get(t.position)
	if m.Direction < 0 {
		ahead = t.run.State.Get(t.position) - low
	}
	if m.Axis == model.Hoist && m.Direction < 0 {
		ahead = t.run.State.Get(t.position) - clearHeight(t.run.Scenario())
	}
	_, braking := m.Stop(m.Speed(1))
	if m.FollowsRamp() {
		braking = max(braking, m.Speed(1)*m.Crane.Train(m.Axis).Drive.RampDown/2)
	}
	settle := m.Settling() + ringing
	share := min(max((ahead-1.25*braking)/m.Speed(1)/(settle+window), 0.2), 1)
	began := t.now()
	t.until(share*settle, nil)

	// Weighting by a Hann window takes the bounce of the load out of the means.
	ticks := math.Ceil(share * window / dt)
	var n, weights, speed, torque, squares, power float64
	t.until(ticks*dt, func() bool {
		n++
		weight := 1 - math.Cos(2*math.Pi*n/(ticks+1))
		weights, speed, torque, squares = weights+weight, speed+weight*t.speedNow, torque+weight*t.torqueNow, squares+weight*t.amps*t.amps
		power += weight * t.watts
		return false
	})
	if t.going() && (t.amps == 0 || t.speedNow < m.Speed(1)/2) {
		t.trouble = "it does not keep its speed"
	}
	if t.going() {
		l.speed, l.torque, l.current, l.steadyFor = speed/weights, math.Abs(torque/weights), math.Sqrt(squares/weights), t.now()-began
		l.power = power / weights
	}
}

// stop waits until the motion rests on its brake. A swinging load may drag it on, so then only the farthest place counts.
func (t *trial) stop(swing float64) stop {
	if !t.going() {
		return noStop
	}
	m, state := &t.motion, &t.run.State
	patience, _ := m.Stop(t.speedNow)
	if math.IsInf(patience, 0) {
		patience = 0
	}
	train := m.Crane.Train(m.Axis)
	patience = min(2*patience, 120) + m.Crane.RatedSpeed(m.Axis)/max(-m.Acceleration(-m.TorqueLimit()), 0.01) + train.Drive.RampDown + train.Brake.SetDelay + train.Brake.RiseTime + 3 + swing
	began, from := t.now(), state.Get(t.position)
	lastMoved, lastBusy, farthest := began, began, 0.0
	rests := t.until(patience, func() bool {
		if t.held() {
			return t.now()-lastBusy >= max(restTime, swing/2)
		}
		lastBusy, farthest = t.now(), max(farthest, math.Abs(state.Get(t.position)-from))
		if math.Abs(t.speedNow) >= standstill {
			lastMoved = lastBusy
		}
		return false
	})
	if !rests && (swing == 0 || !t.going()) {
		s := noStop
		if s.trouble = t.trouble; t.going() {
			s.trouble = "the brake does not bring it to rest"
		}
		return s
	}
	return stop{time: lastMoved - began + dt, distance: farthest}
}

// held reports whether the motor is off and the brake holds. Beyond an elastic shaft, drum or carriage may go on ringing.
func (t *trial) held() bool {
	if m := &t.motion; m.Crane.Train(m.Axis).Shaft != nil {
		const ringing = 0.05 // of rated speed
		return t.amps == 0 && t.run.State.Get(motorSpeed[m.Axis]) == 0 && math.Abs(t.speedNow) < ringing*m.Crane.RatedSpeed(m.Axis)
	}
	return t.amps == 0 && t.speedNow == 0
}

// leg runs the trial through a start, a steady run of about so many seconds, and both stops.
func (t *trial) leg(title string, window, swing float64) *leg {
	l := &leg{title: title, speed: math.NaN(), torque: math.NaN(), current: math.NaN()}
	if l.startTime = t.start(1); t.going() {
		t.cruise(window, l)
	}
	l.trouble = t.trouble

	t.stepBack(l)
	cut := t.fork()
	cut.set("emergency stop", estop, 1)
	l.emergency = cut.stop(swing)
	t.set("lever off", t.lever, 0)
	l.normal = t.stop(swing)

	l.peaks, l.heating, l.trials = t.peaks, t.heating, []*trial{t, cut}
	l.generated = t.generated
	l.add(cut.peaks)
	if l.steppedBack != nil {
		l.add(l.steppedBack.peaks)
		l.trials = append(l.trials, l.steppedBack)
	}
	if t.err == nil {
		l.brakeEnergy = t.run.State.Get(t.brakeEnergy)
	}
	return l
}

// startOnly runs the trial up to speed on a share of the voltage, and sees that it stays there.
func (t *trial) startOnly(title string, voltage float64) *leg {
	l := &leg{title: title, startTime: t.start(voltage), trials: []*trial{t}}
	_, steady := t.notch(voltage)
	if t.until(0.5, nil); t.going() && (t.amps == 0 || t.speedNow < steady/2) {
		t.trouble = "it does not keep its speed"
	}
	if l.trouble = t.trouble; l.trouble != "" {
		l.startTime = math.NaN()
	}
	return l
}

// anyTrouble is that of the run or of either stop.
func (l *leg) anyTrouble() string { return cmp.Or(l.trouble, l.normal.trouble, l.emergency.trouble) }
