// Package rigid solves a motion whose rope, girders and load are one rigid body: the hand calculation
// from which scenarios take their times and expected values.
package rigid

import (
	"cranetwin/model"
	"cranetwin/sim"
)

// Motion is an axis going one way with a mass on the hook. Torques are at the motor shaft.
// They, speeds and accelerations are positive along the motion.
type Motion struct {
	Crane     *model.Crane
	Axis      model.Axis
	Hanging   float64 // the load and the hook block
	Rope      float64 // the falls that hang, of which the hoist feels the weight
	Direction float64 // 1 is up or forward, -1 down or in reverse
	Lags      bool    // what hangs adds its weight, but has no time to follow a change of speed
}

// With returns the motion of an axis that carries a load, with the hook at the floor, where the rope weighs most.
func With(c *model.Crane, a model.Axis, load, direction float64) Motion {
	return Motion{Crane: c, Axis: a, Hanging: load + c.Hoist.HookBlock, Rope: c.Hoist.HangingRope(0), Direction: direction}
}

// Mass returns all that is accelerated in a straight line.
func (m Motion) Mass() float64 {
	if m.Lags {
		return m.Crane.MovingMass(m.Axis)
	}
	return m.Hanging + m.Crane.MovingMass(m.Axis)
}

// Resistance returns the steady force against the motion: the weight, or the rolling resistance.
func (m Motion) Resistance() float64 {
	weight := (m.Hanging + m.Crane.MovingMass(m.Axis)) * m.Crane.Gravity
	if m.Axis == model.Hoist {
		return m.Direction * (weight + m.Rope*m.Crane.Gravity)
	}
	return m.Crane.Carriage(m.Axis).Resistance() * weight
}

// Force returns what rope or wheels pass to the mass at an acceleration.
func (m Motion) Force(acceleration float64) float64 { return m.Resistance() + m.Mass()*acceleration }

// Efficiency returns that of gears and sheaves together, while the motor drives or while it is driven.
// Gears whose efficiency is zero or less when driven lock.
func (m Motion) Efficiency(driving bool) float64 {
	gears, sheaves := m.efficiencies(driving)
	return gears * sheaves
}

func (m Motion) efficiencies(driving bool) (gears, sheaves float64) {
	t := m.Crane.Train(m.Axis)
	gears, sheaves = t.GearEfficiency, 1
	if !driving {
		gears = t.BackEfficiency()
	}
	if m.Axis == model.Hoist {
		sheaves = m.Crane.Hoist.ReevingEfficiency()
	}
	return gears, sheaves
}

// Lever returns the motor torque for each newton of Force: r / eta while the motor drives, r eta while it is driven.
func (m Motion) Lever(driving bool) float64 {
	gears, sheaves := m.efficiencies(driving)
	if driving {
		return m.Crane.Radius(m.Axis) / (gears * sheaves)
	}
	return m.Crane.Radius(m.Axis) * gears * sheaves
}

// Inertia returns that of the rotating parts and the mass, at the motor: J + m r² / eta, or J + m r² eta while it is driven.
func (m Motion) Inertia(driving bool) float64 {
	return m.Crane.Train(m.Axis).Inertia() + m.Mass()*m.Crane.Radius(m.Axis)*m.Lever(driving)
}

// rotor returns the torque that each m/s2 takes to spin up the rotating parts.
func (m Motion) rotor() float64 { return m.Crane.Train(m.Axis).Inertia() / m.Crane.Radius(m.Axis) }

// GearTorque returns what the gears take from the motor's shaft at an acceleration.
func (m Motion) GearTorque(acceleration float64) float64 {
	force := m.Force(acceleration)
	return force*m.Lever(force > 0) + m.Crane.Train(m.Axis).GearIdleTorque
}

// Torque returns the motor's torque at an acceleration.
func (m Motion) Torque(acceleration float64) float64 {
	return m.rotor()*acceleration + m.GearTorque(acceleration)
}

// Acceleration inverts Torque. A brake's torque is negative.
func (m Motion) Acceleration(torque float64) float64 {
	torque -= m.Crane.Train(m.Axis).GearIdleTorque
	// The motor drives if, with the gears cut, it would outrun the mass.
	lever := m.Lever(torque*m.Mass() > -m.Resistance()*m.rotor())
	return (torque - lever*m.Resistance()) / (m.rotor() + lever*m.Mass())
}

// FollowsRamp reports whether the motor follows a speed ramp, rather than its own curve.
func (m Motion) FollowsRamp() bool { return m.Crane.Train(m.Axis).Drive.Traits().FollowsRamp }

// RampTorque returns the torque on an inverter's ramp up, or on its ramp down.
func (m Motion) RampTorque(up bool) float64 {
	drive, speed := &m.Crane.Train(m.Axis).Drive, m.Crane.RatedSpeed(m.Axis)
	if up {
		return m.Torque(speed / drive.RampUp)
	}
	return m.Torque(-speed / drive.RampDown)
}

// Speed returns the steady speed at full lever, on a share of the supply's voltage.
// For a motor that cannot carry the load, it is the speed at breakdown.
func (m Motion) Speed(voltage float64) float64 {
	return sim.SteadySpeed(m.Crane, m.Axis, m.Torque(0)/(voltage*voltage)) * m.Crane.Radius(m.Axis)
}

// Settling returns the time that the last 5 % of a run-up may take to die away.
func (m Motion) Settling() float64 {
	train := m.Crane.Train(m.Axis)
	if m.FollowsRamp() {
		return 0.05*train.Drive.RampUp + 0.5
	}
	// Near synchronous speed torque goes with slip, which makes a first-order lag.
	const lags = 10
	slip := (m.Crane.SynchronousSpeed(m.Axis) - train.Motor.RatedSpeed) * m.Crane.Radius(m.Axis) * train.Drive.LastResistance()
	return lags * (m.rotor() + m.Lever(true)*m.Mass()) * slip / m.OnSupply(1)
}

// RunUp returns the time from rest to the steady speed, and at most a minute. On contactors it errs on the long side.
func (m Motion) RunUp() float64 {
	const longest = 60
	train := m.Crane.Train(m.Axis)
	if m.FollowsRamp() {
		return min(max(train.Drive.RampUp, m.Speed(1)/max(m.Acceleration(m.TorqueLimit()), 0)), longest)
	}
	if m.Stepped() {
		return m.steppedRunUp(longest)
	}
	return min(m.Speed(1)/max(m.Acceleration(m.OnSupply(train.Motor.PullUpTorque)), 0), longest)
}

// SteadyTime returns the time from the lever to a steady speed.
func (m Motion) SteadyTime() float64 {
	train := m.Crane.Train(m.Axis)
	wait := train.Brake.ReleaseDelay
	if m.FollowsRamp() {
		wait += train.Drive.ProvingTime
	}
	return wait + m.RunUp() + m.Settling()
}

// OnSupply returns a torque of the motor's catalogue row, given over its rated one, at the supply's voltage.
func (m Motion) OnSupply(share float64) float64 {
	motor := &m.Crane.Train(m.Axis).Motor
	voltage := m.Crane.Supply.Voltage / motor.RatedVoltage
	return share * motor.RatedTorque() * voltage * voltage
}

// StartTorques returns the torque that the motor can keep up throughout a start on the crane's supply, and the most that it gives.
func (m Motion) StartTorques() (sustained, greatest float64) {
	t := m.Crane.Train(m.Axis)
	if m.Stepped() {
		sustained, driving, braking := m.StepTorques()
		return sustained, max(driving, braking)
	}
	if t.Drive.Traits().OnSupply {
		return m.OnSupply(t.Motor.PullUpTorque), m.OnSupply(max(t.Motor.StartingTorque, t.Motor.BreakdownTorque))
	}
	limit := min(t.Drive.TorqueLimit*t.Motor.RatedTorque(), m.OnSupply(t.Motor.BreakdownTorque))
	return limit, limit
}

// PeakTorque returns the most that the motor gives in a start.
func (m Motion) PeakTorque() float64 {
	_, torque := m.StartTorques()
	if m.FollowsRamp() {
		torque = min(torque, m.RampTorque(true))
	}
	return max(torque, m.Torque(0))
}

// TorqueLimit returns the most that an inverter gives.
func (m Motion) TorqueLimit() float64 {
	train := m.Crane.Train(m.Axis)
	return min(train.Drive.TorqueLimit, train.Motor.BreakdownTorque) * train.Motor.RatedTorque()
}

// Stop returns the time and distance to rest from a speed when the supply fails: the brake waits out its
// set delay, and then its torque rises linearly. Both are infinite if it cannot stop the load.
func (m Motion) Stop(speed float64) (time, distance float64) {
	stop, radius := m.Braking(), m.Crane.Radius(m.Axis)
	stop.Speed = speed / radius
	time, angle := stop.Solve()
	return time, angle * radius
}

// Stiffness returns that of rope and girders in series under the hook, with the trolley at y.
func Stiffness(c *model.Crane, hook, y float64) float64 {
	h, share := &c.Hoist, c.Bridge.Girder.LoadShare
	rope := (h.DrumHeight() - hook) / (float64(h.Falls) * h.Rope.Modulus * h.Rope.MetalArea)
	return 1 / (rope + (share*share+(1-share)*(1-share))*c.Compliance(y))
}
