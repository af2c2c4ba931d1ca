package sim

import (
	"cmp"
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
	return c.Ambient + SteadyRise(&t.Motor)*d.rise(&t.Motor), c.Ambient - d.BrakeEnergy/t.Brake.HeatCapacity/math.Expm1(-d.Period/t.Brake.CoolingTime)
}

// Peak returns the share of its input to which the duty takes a lag: (1 - e^(-on/T)) / (1 - e^(-period/T)).
func (d Duty) Peak(lag float64) float64 { return math.Expm1(-d.On/lag) / math.Expm1(-d.Period/lag) }

// rise returns the winding's, over that of running at full load without rest.
func (d Duty) rise(m *model.Motor) float64 {
	return windingShare*d.Copper*d.Peak(m.WindingTime) + (1-windingShare)*(fixedLoss+(1-fixedLoss)*d.Copper)*d.Peak(m.FrameTime)
}

// SteadyRise returns how far [K] full load without rest would heat a winding. A motor for intermittent duty reaches its
// temperature_rise already in its rated cycle: of 10 min (S3), or with one start of the bare rotor on the supply (S4).
func SteadyRise(m *model.Motor) float64 {
	share, rated := cmp.Or(m.DutyFactor, 1), Duty{Period: 600, Copper: 1}
	if share == 1 && m.StartsPerHour == 0 {
		return m.TemperatureRise
	}
	starting := 0.0
	if m.StartsPerHour > 0 {
		rated.Period = 3600 / m.StartsPerHour
		starting = m.Inertia * m.RatedSpeed / (m.RatedTorque() * max(m.StartingTorque, m.BreakdownTorque))
	}
	rated.On = share * rated.Period
	rated.Copper += atLeast(square(m.StartingCurrent/m.RatedCurrent)-1, 0) * starting / rated.On
	// No rating makes a motor cooler at full load than a continuous one does.
	return m.TemperatureRise / min(rated.rise(m), 1)
}
