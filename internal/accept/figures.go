package accept

import "cranetwin/model"

const (
	// sequenceTime is what a program may add to the delays of drive and brake at a start:
	// three round trips over a 100 ms poll, and its own dwell times.
	sequenceTime = 1.5
	// estimateMargin covers what the rigid-body estimates below leave out.
	estimateMargin = 1.25
	// runaway is how fast the weakened hoist drive lets the rated load gather speed, in rated speeds a
	// second. It is slow enough that rollback shows well before overspeed does.
	runaway = 0.7
)

// figuresOf returns what a case's formulas can use beyond the keys of the crane file, in SI.
func figuresOf(c *model.Crane) map[string]float64 {
	// A limiter set below 110 % makes its own rated load.
	load := c.Capacity * min(1, c.Hoist.OverloadLimit/1.1)
	figures := map[string]float64{"rated_load": load, "one_motion": bit(c.Controller.OneMotion)}
	for _, a := range model.Axes() {
		train, prefix := c.Train(a), a.String()+"."
		inverter := train.Drive.Type == model.Inverter
		low, high := c.Range(a)
		up, down := rampTimes(c, a, load)
		creep, proving := 1.0, 0.0
		if inverter {
			creep, proving = min(max(c.Controller.SlowSpeed+0.15, 0.35), 1), train.Drive.ProvingTime
		}
		for name, value := range map[string]float64{
			"inverter":      bit(inverter),
			"rated_speed":   c.RatedSpeed(a),
			"middle":        (low + high) / 2,
			"forward_limit": high - train.Limits.Stop,
			"reverse_limit": low + train.Limits.Stop,
			"release_time":  sequenceTime + proving + train.Brake.ReleaseDelay,
			"ramp_up":       up,
			"ramp_down":     down,
			"creep_share":   creep,
			"braking_share": brakingShare(a, train),
		} {
			figures[prefix+name] = value
		}
	}
	addHoistFigures(figures, c, load)
	return figures
}

// brakingShare is how fast a motion may run with its brake set. A travel drive may begin its ramp as
// it tells the brake to open.
func brakingShare(a model.Axis, train *model.Train) float64 {
	const least = 0.15
	if a == model.Hoist {
		return least
	}
	return min(max(least, (train.Brake.ReleaseDelay+0.2)/train.Drive.RampUp), 1.5)
}

// shaft is a motion with its load, seen at the motor.
type shaft struct {
	momentum           float64 // at rated speed
	resists, overhauls float64 // the torque against a start, and that against a stop
}

func shaftOf(c *model.Crane, a model.Axis, load float64) shaft {
	train, radius := c.Train(a), c.Radius(a)
	mass := load + c.Hoist.HookBlock + c.MovingMass(a)
	weight := mass * c.Gravity * radius
	s := shaft{momentum: (train.Inertia() + mass*radius*radius/train.GearEfficiency) * train.Motor.RatedSpeed}
	if a == model.Hoist {
		efficiency := train.GearEfficiency * c.Hoist.ReevingEfficiency()
		s.resists, s.overhauls = weight/efficiency, weight*train.BackEfficiency()*c.Hoist.ReevingEfficiency()
	} else {
		rolling := weight * c.Carriage(a).Resistance()
		s.resists, s.overhauls = rolling/train.GearEfficiency, -rolling*train.BackEfficiency()
	}
	return s
}

// timeUnder is how long a net torque takes to give or take the momentum. A crane that cannot do it at all
// still gets a finite time, and then fails the case.
func (s shaft) timeUnder(torque float64) float64 {
	const longest = 20
	return estimateMargin * s.momentum / max(torque, s.momentum/longest)
}

// rampTimes returns the times from rest to rated speed and back: an inverter's ramps if torque and
// adhesion can follow them, and on contactors what motor and brake take. The travel cases carry no load.
func rampTimes(c *model.Crane, a model.Axis, load float64) (up, down float64) {
	const shortest = 0.3
	train, least := c.Train(a), shortest
	if carriage := c.Carriage(a); carriage != nil {
		load = 0
		least = max(least, estimateMargin*c.RatedSpeed(a)/(carriage.Adhesion*carriage.DrivenShare*c.Gravity))
	}
	s, motor := shaftOf(c, a, load), &train.Motor
	rated := motor.RatedTorque()
	if train.Drive.Type == model.Inverter {
		torque := rated * min(train.Drive.TorqueLimit, motor.BreakdownTorque)
		return max(train.Drive.RampUp, s.timeUnder(torque-s.resists), least), max(train.Drive.RampDown, s.timeUnder(torque-s.overhauls), least)
	}
	voltage := c.Supply.Voltage / motor.RatedVoltage
	torque := rated * min(motor.StartingTorque, motor.PullUpTorque) * voltage * voltage
	return max(s.timeUnder(torque-s.resists), least),
		train.Brake.SetDelay + train.Brake.RiseTime + max(s.timeUnder(train.Brake.Torque-s.overhauls), least)
}

func addHoistFigures(figures map[string]float64, c *model.Crane, load float64) {
	h, s := &c.Hoist, shaftOf(c, model.Hoist, load)
	weight := (load + h.HookBlock) * c.Gravity
	const sling = 2 // m, as a scenario's start has it
	stretch := h.SlingStretch*sling + weight*(h.DrumHeight()/(float64(h.Falls)*h.Rope.Modulus*h.Rope.MetalArea)+
		c.Bridge.Girder.LoadShare*c.Compliance(c.Bridge.Span/2))
	figures["hoist.take_up_time"] = stretch / c.RatedSpeed(model.Hoist)

	figures["hoist.can_sink"] = bit(s.overhauls > 0) // or else its gears lock
	weak := max(s.overhauls-runaway*s.momentum, s.overhauls/3)
	figures["hoist.weak_torque"] = weak / h.Motor.RatedTorque()
	// The weakened drive can lower this much with a third of its torque to spare.
	figures["hoist.weak_load"] = max((load+h.HookBlock)*weak/s.overhauls/1.5-h.HookBlock, load/100)
	// To run away on the weakened drive, and to stop on the brake from about twice rated speed.
	figures["hoist.catch_time"] = s.timeUnder(s.overhauls-weak) + h.Brake.SetDelay + h.Brake.RiseTime + 2*s.timeUnder(h.Brake.Torque-s.overhauls)
}

func bit(on bool) float64 {
	if on {
		return 1
	}
	return 0
}
