package model

import (
	"cmp"
	"math"
)

// Train returns an axis's drive train.
func (c *Crane) Train(a Axis) *Train {
	if a == Hoist {
		return &c.Hoist.Train
	}
	return &c.Carriage(a).Train
}

// Carriage returns the trolley's or the bridge's running gear, and nil for the hoist.
func (c *Crane) Carriage(a Axis) *Carriage {
	return [...]*Carriage{nil, &c.Trolley.Carriage, &c.Bridge.Carriage}[a]
}

// Radius returns the travel of hook, trolley or bridge per radian of the motor.
func (c *Crane) Radius(a Axis) float64 {
	if a == Hoist {
		return c.Hoist.DrumDiameter / 2 / c.Hoist.Ratio() / float64(c.Hoist.Reeving())
	}
	return c.Carriage(a).WheelDiameter / 2 / c.Train(a).Ratio()
}

// RatedSpeed returns an axis's speed with its motor at rated speed.
func (c *Crane) RatedSpeed(a Axis) float64 { return c.Train(a).Motor.RatedSpeed * c.Radius(a) }

// SynchronousSpeed returns the speed of a motor's field: on the supply, or from an inverter at the motor's rated frequency.
func (c *Crane) SynchronousSpeed(a Axis) float64 {
	t := c.Train(a)
	if !t.Drive.Traits().OnSupply {
		return t.Motor.SynchronousSpeed(cmp.Or(t.Motor.RatedFrequency, c.Supply.Frequency))
	}
	return t.Motor.SynchronousSpeed(c.Supply.Frequency)
}

// AsWritten returns the crane as its keys hold it, for showing and overriding values and not for calculation:
// motor and brake are one of each, the motor's row is at its own rated frequency, and gear_back_efficiency has its default.
func (c *Crane) AsWritten() *Crane {
	written := *c
	for _, a := range Axes() {
		t := written.Train(a)
		t.GearBackEfficiency = new(t.BackEfficiency())
		if c.written != nil {
			t.Motor, t.Brake, t.GearIdleTorque = c.written[a].Motor, c.written[a].Brake, c.written[a].GearIdleTorque
		}
	}
	return &written
}

// Range returns an axis's lowest and highest position. The limit switches lie inside it.
func (c *Crane) Range(a Axis) (low, high float64) {
	if a == Hoist {
		return 0, c.Hoist.Lift
	}
	return c.Carriage(a).Travel[0], c.Carriage(a).Travel[1]
}

// MovingMass returns what the trolley or the bridge moves rigidly, so without hook block and load.
func (c *Crane) MovingMass(a Axis) float64 {
	return [...]float64{0, c.Trolley.Mass, c.Trolley.Mass + c.Bridge.Mass}[a]
}

// Reeving returns rope speed at the drum over hook speed.
func (h *HoistUnit) Reeving() int { return h.Falls / h.DrumEnds }

// ReevingEfficiency returns the mean tension of the falls over the tension at the drum, when raising:
// each sheave passes on 1/SheaveLoss of the tension before it.
func (h *HoistUnit) ReevingEfficiency() float64 {
	sum := 0.0
	for k := range h.Reeving() {
		sum += math.Pow(h.SheaveLoss, -float64(k))
	}
	return sum / float64(h.Reeving())
}

// DrumHeight returns the height from which the rope hangs, with the girders straight.
func (h *HoistUnit) DrumHeight() float64 { return h.Lift + h.Headroom }

// HangingRope returns the mass of all falls, with the hook at a height.
func (h *HoistUnit) HangingRope(hook float64) float64 {
	return float64(h.Falls) * h.Rope.Mass * (h.DrumHeight() - hook)
}

// Resistance returns rolling resistance over weight.
func (c *Carriage) Resistance() float64 {
	return (c.BearingFriction*c.AxleDiameter + 2*c.RollingLever) / c.WheelDiameter
}

// Compliance returns one girder's deflection at the trolley's centre y per newton on it,
// shared by two wheels that stand a wheelbase apart.
func (c *Crane) Compliance(y float64) float64 {
	span, half := c.Bridge.Span, c.Trolley.Wheelbase/2
	// A unit load at a deflects a point x <= a by x (L-a) (2La - a^2 - x^2) / (6 EI L).
	influence := func(x, a float64) float64 {
		if x < 0 || a > span { // a wheel beyond a rail bends nothing
			return 0
		}
		return x * (span - a) * (2*span*a - a*a - x*x)
	}
	return (influence(y-half, y) + influence(y, y+half)) / (12 * c.Bridge.Girder.Modulus * c.Bridge.Girder.SecondMoment * span)
}

// fillDefaults works out the keys whose defaults depend on others.
func (c *Crane) fillDefaults() {
	c.Hoist.TwoBlock = cmp.Or(c.Hoist.TwoBlock, 0.5*c.Hoist.Headroom)
	c.Hoist.FinalLimit = cmp.Or(c.Hoist.FinalLimit, 0.2*c.Hoist.Headroom)
	if drum := c.Hoist.DrumBrake; drum != nil {
		drum.fillDefaults(0)
	}
	var written [3]Train
	for _, a := range Axes() {
		t := c.Train(a)
		for i := range t.Gears {
			g := &t.Gears[i]
			g.Ratio = cmp.Or(g.Ratio, float64(g.Wheel)/float64(g.Pinion))
		}
		t.Motor.Inertia = cmp.Or(t.Motor.Inertia, t.Motor.GD2/4)
		t.Motor.GD2 = 4 * t.Motor.Inertia
		t.Motor.RatedVoltage = cmp.Or(t.Motor.RatedVoltage, c.Supply.Voltage)
		t.Motor.RatedFrequency = cmp.Or(t.Motor.RatedFrequency, c.Supply.Frequency)
		t.Brake.fillDefaults(t.Motor.RatedTorque())
		if written[a] = *t; t.Drive.Traits().OnSupply && t.Motor.RatedFrequency != c.Supply.Frequency {
			t.Motor, c.written = t.Motor.At(c.Supply.Frequency), &written
		}
		if t.Motors > 1 {
			t.JoinMotors()
			c.written = &written
		}
		if t.Drive.Traits().Speeds > 1 {
			t.Drive.StepTime = cmp.Or(t.Drive.StepTime, c.usualStepTime(a))
		}
		c.placeLimits(a)
		if a != Hoist {
			b, v := &c.Carriage(a).Buffer, c.RatedSpeed(a)
			b.Stroke = cmp.Or(b.Stroke, max(0.05, v*v/4))
			b.Stiffness = cmp.Or(b.Stiffness, c.MovingMass(a)*v*v/(b.Stroke*b.Stroke))
		}
	}
}

// placeLimits leaves room to stop: from slow speed along a ramp, or else from full speed on the brake.
func (c *Crane) placeLimits(a Axis) {
	t, v := c.Train(a), c.RatedSpeed(a)
	low, high := c.Range(a)
	margin := 0.2
	if a == Hoist {
		margin = 0.1
	}
	distance := v * (t.Drive.RampDown/2 + 0.1)
	overrun := 0.1 * distance
	if !t.Drive.Traits().FollowsRamp {
		distance = v * (t.Brake.SetDelay + t.Brake.RiseTime + c.brakingTime(a)/2 + 0.1)
		overrun = 1.25 * distance
	}
	t.Limits.Stop = cmp.Or(t.Limits.Stop, min(margin+overrun, (high-low)/8, cmp.Or(t.Limits.Slow, high-low)))
	t.Limits.Slow = cmp.Or(t.Limits.Slow, max(t.Limits.Stop, min(t.Limits.Stop+1.25*distance+0.5*v, (high-low)/3)))
}

// brakingTime estimates a stop on the brake: raising an empty hook, or travelling with the rated load.
func (c *Crane) brakingTime(a Axis) float64 {
	t, r := c.Train(a), c.Radius(a)
	mass, resistance := c.Hoist.HookBlock, 1.0
	if a != Hoist {
		mass, resistance = mass+c.Capacity+c.MovingMass(a), c.Carriage(a).Resistance()
	}
	return (t.Inertia() + mass*r*r) * t.Motor.RatedSpeed / (t.Brake.Torque + resistance*mass*c.Gravity*r)
}
