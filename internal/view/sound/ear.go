package sound

import (
	"cmp"
	"math"

	"cranetwin/model"
	"cranetwin/sim"
)

var (
	hornSignal, impactSignal, brokenSignal = sim.MustLookup("horn"), sim.MustLookup("load.impact_speed"), sim.MustLookup("hoist.rope_broken")
	slungSignal, blockedSignal             = sim.MustLookup("rigging.slung"), sim.MustLookup("hoist.two_blocked")
	motorSpeed, motorCurrent, brakeTorque  = perAxis("motor_speed"), perAxis("motor_current"), perAxis("brake_torque")
	driveStep                              = perAxis("drive_step")
	bufferForce                            = [2]sim.Signal{sim.MustLookup("trolley.buffer_force"), sim.MustLookup("bridge.buffer_force")}
)

func perAxis(name string) (signals [3]sim.Signal) {
	for _, a := range model.Axes() {
		signals[a] = sim.MustLookup(a.String() + "." + name)
	}
	return signals
}

// An ear remembers the last state heard, since knocks are changes.
type ear struct {
	listening bool
	ticks     int64
	still     int // frames for which time has stood
	inputs    sim.Inputs
	impact    float64
	steps     [3]float64
	slung     bool
	broken    bool
	struck    [3]bool // each motion is against its end stop
}

// Play makes the sound of a state. Call it once a frame. It falls silent while time stands still.
func (s *Speaker) Play(state *sim.State) {
	s.start()
	s.synth.set(s.ear.hear(state, s.synth.strike))
}

func (e *ear) hear(state *sim.State, strike func(knock)) levels {
	last, on := *e, func(sig sim.Signal) bool { return state.Get(sig) != 0 }
	*e = ear{
		listening: true, ticks: state.Ticks(), inputs: state.Inputs(), impact: state.Get(impactSignal),
		slung: on(slungSignal), broken: on(brokenSignal), struck: [3]bool{on(blockedSignal), on(bufferForce[0]), on(bufferForce[1])},
	}
	for a, signal := range driveStep {
		e.steps[a] = state.Get(signal)
	}
	const longestGap, longestStill = 2000, 3 // ticks and frames: beyond them it is a seek, or a pause
	if e.ticks == last.ticks {
		e.still = last.still + 1
	}
	if last.listening && e.ticks > last.ticks && e.ticks < last.ticks+longestGap {
		e.knocks(&last, strike)
	}
	if e.still >= longestStill {
		return levels{}
	}
	l := levels{horn: state.Get(hornSignal)}
	for _, a := range model.Axes() {
		l.motors[a] = hearMotor(state, a)
	}
	return l
}

func (e *ear) knocks(last *ear, strike func(knock)) {
	when := func(happened bool, k knock) {
		if happened {
			strike(k)
		}
	}
	when(e.inputs.Powered != last.inputs.Powered, knock{pitch: 150, decay: 0.03, strength: 0.4})
	for a, axis := range e.inputs.Axis {
		was, pitch := last.inputs.Axis[a].BrakeOpen, [3]float64{240, 520, 380}[a]
		when(axis.BrakeOpen && !was, knock{pitch: 1.3 * pitch, decay: 0.015, strength: 0.2})
		when(!axis.BrakeOpen && was, knock{pitch: pitch, decay: 0.035, strength: 0.35})
		when(e.steps[a] != last.steps[a], knock{pitch: 210, decay: 0.02, strength: 0.25}) // a step's contactor
		when(e.struck[a] && !last.struck[a], knock{pitch: 85, decay: 0.3, strength: 0.8})
	}
	when(e.slung != last.slung, knock{pitch: 1250, decay: 0.08, strength: 0.15})
	when(e.slung == last.slung && e.impact != last.impact, knock{pitch: 62, decay: 0.18, strength: min(1.5, 3*e.impact)})
	when(e.broken && !last.broken, knock{pitch: 190, decay: 0.5, strength: 1.5})
}

func hearMotor(state *sim.State, a model.Axis) motor {
	const usualTeeth = 17 // of a gearbox that is given by its ratio
	crane := state.Crane()
	train := crane.Train(a)
	speed := math.Abs(state.Get(motorSpeed[a]))
	turns, share := speed/(2*math.Pi), min(speed/train.Motor.RatedSpeed, 1.5)
	stator, teeth := crane.Supply.Frequency, usualTeeth
	if !train.Drive.Traits().OnSupply {
		stator = turns * float64(train.Motor.Poles) / 2
	}
	if len(train.Gears) > 0 {
		teeth = cmp.Or(train.Gears[0].Pinion, teeth)
	}
	size := min(1, math.Pow(train.Motor.Power/crane.Hoist.Motor.Power, 0.2))
	return motor{
		hum: min(max(2*stator, 30), 2000), mesh: min(turns*float64(teeth), 6000),
		current: size * min(1, math.Sqrt(math.Abs(state.Get(motorCurrent[a]))/train.Motor.RatedCurrent/2)),
		running: size * math.Sqrt(share),
		rubbing: min(1, 3*share*math.Abs(state.Get(brakeTorque[a]))/train.Motor.RatedTorque()),
	}
}
