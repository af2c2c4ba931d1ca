package figures

import (
	"cranetwin/internal/base/formula"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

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

var ofAcceptance = []figure{
	{"AXIS.release_time", "s", "From the lever until the ramp must have begun.", func(in *inputs) float64 {
		t := in.train()
		if t.Drive.Traits().FollowsRamp {
			return sequenceTime + t.Drive.ProvingTime + t.Brake.ReleaseDelay
		}
		return sequenceTime + t.Brake.ReleaseDelay
	}, false},
	{"AXIS.ramp_up", "s", "From rest to rated speed: the inverter's ramp, or longer if torque or adhesion cannot follow it. On contactors, what the motor takes.", func(in *inputs) float64 {
		up, _ := rampTimes(in.crane, in.axis)
		return up
	}, false},
	{"AXIS.ramp_down", "s", "Likewise back to rest. On contactors, what the brake takes.", func(in *inputs) float64 {
		_, down := rampTimes(in.crane, in.axis)
		return down
	}, false},
	{"AXIS.creep_share", "", "The most speed allowed past a slow-down switch: 0.35, or `slow_speed` + 0.15 if that is more.", func(in *inputs) float64 {
		if in.train().Drive.Traits().FollowsRamp {
			return min(max(in.crane.Controller.SlowSpeed+0.15, 0.35), 1)
		}
		return 1
	}, false},
	{"AXIS.braking_share", "", "The most allowed with the brake set: 0.15, or more for a travel drive with a sharp ramp.", func(in *inputs) float64 {
		const least = 0.15
		if in.axis == model.Hoist {
			return least
		}
		// A travel drive may begin its ramp as it tells the brake to open.
		return min(max(least, (in.train().Brake.ReleaseDelay+0.2)/in.train().Drive.RampUp), 1.5)
	}, false},
	{"hoist.take_up_time", "s", "To stretch rope, slings and girder, at rated speed.", func(in *inputs) float64 {
		c, h := in.crane, &in.crane.Hoist
		stretch := h.SlingStretch*usualSling + (ratedLoad(c)+h.HookBlock)*c.Gravity*(h.DrumHeight()/(float64(h.Falls)*h.Rope.Modulus*h.Rope.MetalArea)+
			c.Bridge.Girder.LoadShare*c.Compliance(c.Bridge.Span/2))
		return stretch / c.RatedSpeed(model.Hoist)
	}, false},
	{"hoist.can_sink", "", "The load can drive the motor; the gears do not lock.", func(in *inputs) float64 { return formula.Truth(in.loaded().overhauls > 0) }, true},
	{"hoist.weak_torque", "", "A torque limit that lets the load run away.", func(in *inputs) float64 { return in.loaded().weak() / in.train().Motor.RatedTorque() }, false},
	{"hoist.weak_load", "t", "A load that it can lower with a third of its torque to spare.", func(in *inputs) float64 {
		s, load, block := in.loaded(), ratedLoad(in.crane), in.crane.Hoist.HookBlock
		return max((load+block)*s.weak()*heldShare(in)/s.overhauls/1.5-block, load/100)
	}, false},
	{"hoist.catch_time", "s", "To run away on it, and to stop on the brake from about twice rated speed.", func(in *inputs) float64 {
		s, b := in.loaded(), &in.train().Brake
		return s.timeUnder(s.overhauls-s.weak()) + b.SetDelay + b.RiseTime + 2*s.timeUnder(b.Torque-s.overhauls)
	}, false},
}

// ratedLoad follows a limiter that is set below 110 %.
func ratedLoad(c *model.Crane) float64 { return c.Capacity * min(1, c.Hoist.OverloadLimit/1.1) }

// shaft is a motion with its load, seen at the motor.
type shaft struct {
	momentum           float64 // at rated speed
	resists, overhauls float64 // the torque against a start, and that against a stop
}

func (in *inputs) loaded() shaft { return shaftOf(in.crane, in.axis, ratedLoad(in.crane)) }

func shaftOf(c *model.Crane, a model.Axis, load float64) shaft {
	train, radius := c.Train(a), c.Radius(a)
	on, back := rigid.With(c, a, load, 1), rigid.With(c, a, load, -1)
	return shaft{
		momentum: (train.Inertia() + on.Mass()*radius*radius/train.GearEfficiency) * train.Motor.RatedSpeed,
		resists:  on.Torque(0), overhauls: -back.Resistance() * back.Lever(false),
	}
}

func (s shaft) weak() float64 { return max(s.overhauls-runaway*s.momentum, s.overhauls/3) }

// timeUnder is how long a net torque takes to give or take the momentum. A crane that cannot do it at all
// still gets a finite time, and then fails the case.
func (s shaft) timeUnder(torque float64) float64 {
	const longest = 20
	return estimateMargin * s.momentum / max(torque, s.momentum/longest)
}

// rampTimes returns the times from rest to rated speed and back. The travel cases carry no load.
func rampTimes(c *model.Crane, a model.Axis) (up, down float64) {
	const shortest = 0.3
	train, least, load := c.Train(a), shortest, ratedLoad(c)
	if carriage := c.Carriage(a); carriage != nil {
		load = 0
		least = max(least, estimateMargin*c.RatedSpeed(a)/(carriage.Adhesion*carriage.DrivenShare*c.Gravity))
	}
	s, m := shaftOf(c, a, load), rigid.With(c, a, load, 1)
	if m.FollowsRamp() {
		torque := m.TorqueLimit()
		return max(train.Drive.RampUp, s.timeUnder(torque-s.resists), least), max(train.Drive.RampDown, s.timeUnder(torque-s.overhauls), least)
	}
	up = s.timeUnder(m.OnSupply(min(train.Motor.StartingTorque, train.Motor.PullUpTorque)) - s.resists)
	if m.Stepped() {
		up = estimateMargin * m.RunUp()
	}
	return max(up, least),
		train.Brake.SetDelay + train.Brake.RiseTime + max(s.timeUnder(train.Brake.Torque-s.overhauls), least)
}
