package figures

import (
	"math"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/sim"
)

var ofSteps = []figure{
	{"AXIS.stepped", "", "The speed reference chooses between windings or resistors.", func(in *inputs) float64 { return formula.Truth(in.train().Drive.Traits().Speeds > 1) }, true},
	{"AXIS.wound_rotor", "", "The steps are rotor resistors.", func(in *inputs) float64 { return formula.Truth(in.train().Drive.Traits().Resistors) }, true},
	{"AXIS.steps", "", "How many there are: 1 on plain contactors, and 0 on an inverter.", func(in *inputs) float64 { return float64(in.train().Drive.Traits().Speeds) }, false},
	{"AXIS.start_step", "", "The first that is sure to move the rated load.", func(in *inputs) float64 { return float64(rigid.StartStep(in.crane, in.axis)) }, false},
	{"AXIS.climb_time", "s", "What the controller waits on the steps from there to the last.", func(in *inputs) float64 {
		drive := &in.train().Drive
		return float64(max(drive.Traits().Speeds-rigid.StartStep(in.crane, in.axis), 0)) * drive.StepTime
	}, false},
	{"AXIS.top_speed", "m/min", "The rated speed, less the slip of a resistor that stays in.", func(in *inputs) float64 {
		return in.crane.RatedSpeed(in.axis) - (in.train().Drive.LastResistance()-1)*ratedSlip(in)
	}, false},
	{"hoist.runaway_speed", "m/min", "130 % of rated speed; on the supply, at least three slips above synchronous speed.", func(in *inputs) float64 {
		rated := in.crane.RatedSpeed(in.axis)
		if !in.train().Drive.Traits().OnSupply {
			return 1.3 * rated
		}
		return max(1.3*rated, rated+(1+3*in.train().Drive.LastResistance())*ratedSlip(in))
	}, false},
	{"hoist.counter_load", "t", "A load that sinks slowly against the motor, or 0 if none does.", func(in *inputs) float64 { return counterLoad(in.crane) }, false},
	{"hoist.counter_time", "s", "For that load to slow down from full speed: three time constants.", func(in *inputs) float64 {
		curve, rated := sim.StepCurves(in.crane, in.axis)[0], in.train().Motor.RatedSpeed
		atSpeed, _ := curve(-rated)
		atRest, _ := curve(0)
		return 3 * in.loaded().momentum / max(atSpeed-atRest, in.loaded().momentum/10)
	}, false},
	{"hoist.weak_rating", "", "What rated_voltage is multiplied by to make a motor with steps as weak as weak_torque; else 1.", func(in *inputs) float64 {
		m := rigid.With(in.crane, in.axis, 0, 1)
		if !m.Stepped() || in.loaded().overhauls <= 0 {
			return 1
		}
		return math.Sqrt(mostTorque(m) / in.loaded().weak())
	}, false},
}

// mostTorque is the greatest that a drive with steps gives, motoring or generating.
func mostTorque(m rigid.Motion) float64 {
	_, most := m.StartTorques()
	generating, _ := sim.MotorCurve(m.Crane, m.Axis)(sim.SteadySpeed(m.Crane, m.Axis, math.Inf(-1)))
	return max(most, -generating)
}

// heldShare is the part of weak_torque that the weakened drive is sure to give in lowering.
func heldShare(in *inputs) float64 {
	m := rigid.With(in.crane, in.axis, 0, 1)
	if !m.Stepped() {
		return 1
	}
	return m.OnSupply(in.train().Motor.BreakdownTorque) / mostTorque(m)
}

// ratedSlip is in m/s.
func ratedSlip(in *inputs) float64 {
	return in.crane.SynchronousSpeed(in.axis)*in.crane.Radius(in.axis) - in.crane.RatedSpeed(in.axis)
}

func counterLoad(c *model.Crane) float64 {
	least, most := rigid.CounterLoads(c)
	if least >= ratedLoad(c) {
		return 0
	}
	return (least + min(most, ratedLoad(c))) / 2
}
