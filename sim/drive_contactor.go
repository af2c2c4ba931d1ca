package sim

import (
	"math"

	"cranetwin/model"
)

// contactor is a pair of reversing contactors, which put the motor straight on the supply.
type contactor struct{ motor }

func init() { driveTypes[model.Contactor] = newContactor }

func newContactor(c *model.Crane, a model.Axis) driveType { return &contactor{fitMotor(c, a)} }

func (c *contactor) step(s *State, d *drive) {
	if !d.runs(d.direction != 0, &s.supply) {
		return
	}
	slip, voltage := 1-d.direction*d.motorSpeed/c.synchronous, c.voltage*s.supply.level()
	torque, current := c.torque(slip), c.currentAt(slip)
	if d.phaseLoss {
		torque, current = c.singlePhase(slip)
	}
	d.torque, d.current, d.proven = d.direction*torque*c.ratedTorque*square(voltage), current*voltage, !d.phaseLoss
}

// The air gap passes torque x synchronous speed, which covers the rotor's loss.
func (c *contactor) power(d *drive, loss float64) float64 {
	stator := atLeast(c.ratedLoss-c.ratedTorque*(c.synchronous-c.ratedSpeed), 0)
	return d.torque*d.direction*c.synchronous + loss*stator
}

func (c *contactor) steadySpeed(torque float64) float64 {
	load := min(math.Abs(torque)/(c.ratedTorque*square(c.voltage)), c.peak)
	return c.synchronous * (1 - math.Copysign(c.slipAt(load), torque))
}

func (c *contactor) slope() float64                   { return c.steepestSlope }
func (*contactor) current(_ *State, d *drive) float64 { return d.current }
func (*contactor) command(*drive, *AxisOutputs)       {}
func (*contactor) protect(*drive, float64, float64)   {}
func (*contactor) tripLasts(*drive, *supply) bool     { return false }
