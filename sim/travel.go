package sim

import (
	"math"

	"cranetwin/model"
)

// hardStop is how many times stiffer a buffer is beyond its stroke.
const hardStop = 20

// travel is one substep's problem for a trolley or bridge, in impulses.
//
// The motor and the carriage are two bodies. The wheels pass an impulse P between them, which costs
// the motor P r / eta while it drives and returns P r eta_back while it is driven. The brake acts on the
// motor and rolling resistance on the carriage. All are piecewise linear, so each case is solved exactly.
type travel struct {
	shaft, carriage float64 // momentum before friction and traction
	brake, rolling  float64 // capacities
}

// roll advances the trolley or the bridge under the rope's sideways and downward pull.
func (s *State) roll(a model.Axis, pull, hanging float64) {
	x, t, dt := &s.axes[a], &s.plant.axes[a], s.dt
	weight := atLeast(t.mass*s.plant.gravity+hanging, 0)
	if a == model.Trolley {
		pull += s.girder.slopeForce
	}
	var buffer, bufferDamping float64
	if x.position < t.low || x.position > t.high {
		buffer, bufferDamping = t.bufferForce(x)
	}
	x.bufferForce = buffer
	v := travel{
		shaft:    t.inertia*x.motorSpeed + x.drive.torque*dt,
		carriage: t.mass*x.speed + (pull+buffer)*dt,
		brake:    x.brake.capacity * dt,
		rolling:  t.resistance * weight * dt,
	}
	speed, traction := v.gripping(t)
	motorSpeed := speed * t.perRadius
	if grip := t.grip * (1 - s.faults.oil) * weight * dt; math.Abs(traction) > grip {
		traction = math.Copysign(grip, traction)
		speed = beyond(v.carriage+traction, v.rolling) * t.perMass
		motorSpeed = v.spinning(t, traction)
	}

	// Each friction is booked within what its law allows at the new speeds. Momentum that the solver
	// has made or lost beyond that stays unbooked, and so shows in the energy balance.
	braking := sign(motorSpeed) * v.brake
	driving, driven := traction*t.radius*t.perEff, traction*t.radius*t.backEfficiency
	least, most := driven, driving // that the wheels cost the shaft: the least in reverse, the most forward
	if traction < 0 {
		least, most = driving, driven
	}
	if motorSpeed == 0 { // at rest the gears' own friction holds what it can
		braking = clamp(v.shaft-clamp(v.shaft, least, most), -v.brake, v.brake)
	}
	rounding := 1e-12 * ((math.Abs(v.shaft)+v.brake)*t.perRadius + math.Abs(v.carriage) + v.rolling)
	gears := coulomb(v.shaft-braking-traction*t.radius-t.inertia*motorSpeed, least-traction*t.radius, most-traction*t.radius, motorSpeed, rounding*t.radius)
	rolling := coulomb(v.carriage+traction-t.mass*speed, -v.rolling, v.rolling, speed, rounding)

	meanMotor, mean := s.spin(x, t, motorSpeed), (x.speed+speed)/2
	s.rub(x, braking, meanMotor)
	s.energy.lost += gears*meanMotor + traction*(meanMotor*t.radius-mean) + (rolling-bufferDamping*dt)*mean
	x.speed, x.traction = speed, traction*s.perDt
	x.position += speed * dt
}

// coulomb returns the impulse of a dry friction: forward while its body moves forward, reverse while it moves back,
// and at rest whatever between the two holds it. Within rounding, that is the impulse which the solver took.
func coulomb(taken, reverse, forward, speed, rounding float64) float64 {
	switch {
	case speed > 0:
		reverse = forward
	case speed < 0:
		forward = reverse
	}
	return clamp(taken, reverse-rounding, forward+rounding)
}

// gripping solves for wheels that do not slip, and returns the carriage's speed and the impulse at the rail.
func (v travel) gripping(t *train) (speed, traction float64) {
	direction := sign(v.shaft*t.perRadius + v.carriage)
	for range 2 {
		shaft := (v.shaft - direction*v.brake) * t.perRadius
		carriage := v.carriage - direction*v.rolling
		// The motor drives if, left alone, it would outrun the carriage.
		cost, perMass := t.backEfficiency, t.perMassDriven
		if direction*(shaft*t.mass-carriage*t.rotorMass) > 0 {
			cost, perMass = t.perEff, t.perMassDriving
		}
		if momentum := shaft + cost*carriage; momentum*direction > 0 {
			speed = momentum * perMass
			return speed, t.mass*speed - carriage
		}
		direction = -direction
	}
	// At rest the rail carries the least impulse that holds both bodies.
	pushing, holding := beyond(v.shaft, v.brake)*t.perRadius*t.efficiency, -beyond(v.carriage, v.rolling)
	if math.Abs(pushing) > math.Abs(holding) {
		return 0, pushing
	}
	return 0, holding
}

// spinning returns the motor's speed while its wheels slip with the given impulse.
func (v travel) spinning(t *train, traction float64) float64 {
	for _, direction := range [2]float64{1, -1} {
		cost := t.backEfficiency
		if direction*traction > 0 {
			cost = t.perEff
		}
		if momentum := v.shaft - direction*v.brake - cost*traction*t.radius; momentum*direction > 0 {
			return momentum * t.perInertia
		}
	}
	return 0
}

// squeeze returns how far the carriage is into a buffer, positive at the forward end.
func (t *train) squeeze(position float64) float64 { return position - clamp(position, t.low, t.high) }

// bufferForce returns a buffer's push on the carriage, and the part of it that is not elastic.
func (t *train) bufferForce(x *axis) (force, damping float64) {
	squeeze := t.squeeze(x.position)
	elastic := -t.buffer.Stiffness * (squeeze + (hardStop-1)*beyond(squeeze, t.buffer.Stroke))
	force = elastic - t.buffer.Stiffness*t.bufferLag*x.speed
	if force*squeeze > 0 { // it cannot pull
		force = 0
	}
	return force, force - elastic
}

func (t *train) bufferEnergy(position float64) float64 {
	squeeze := t.squeeze(position)
	return t.buffer.Stiffness / 2 * (square(squeeze) + (hardStop-1)*square(beyond(squeeze, t.buffer.Stroke)))
}
