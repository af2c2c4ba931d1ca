package sim

import (
	"math"

	"cranetwin/model"
)

// Duty is a cycle that repeats for ever: the motor is on for part of each period, and the brake makes one stop.
type Duty struct {
	Period, On  float64 // s
	Copper      float64 // the mean square of the current over the rated one, while on
	BrakeEnergy float64 // J
}

// Hottest returns the temperatures [degC] to which a duty takes an axis's winding and brake in the end.
// It is the periodic solution of the lags that the simulation steps, which would take hours to settle.
func (d Duty) Hottest(c *model.Crane, a model.Axis) (winding, brake float64) {
	t := c.Train(a)
	// A lag under a square wave peaks at (1 - e^(-on/T)) / (1 - e^(-period/T)) of its input.
	peak := func(lag float64) float64 { return math.Expm1(-d.On/lag) / math.Expm1(-d.Period/lag) }
	rise := windingShare*d.Copper*peak(t.Motor.WindingTime) + (1-windingShare)*(fixedLoss+(1-fixedLoss)*d.Copper)*peak(t.Motor.FrameTime)
	return c.Ambient + t.Motor.TemperatureRise*rise, c.Ambient - d.BrakeEnergy/t.Brake.HeatCapacity/math.Expm1(-d.Period/t.Brake.CoolingTime)
}
