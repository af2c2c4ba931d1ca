package sim

import "math"

// travel is one substep's problem for a trolley or bridge, in impulses.
//
// The motor and the carriage are two bodies. The wheels pass an impulse P between them, which costs
// the motor P r / eta while it drives and returns P r eta_back while it is driven. The brake acts on the
// motor and rolling resistance on the carriage. All are piecewise linear, so each case is solved exactly.
type travel struct {
	shaft, carriage float64 // momentum before friction and traction
	brake, rolling  float64 // capacities; the brake's includes the gears' idle drag
}

// solveRigidTravel advances a trolley or bridge whose wheels turn with the rotor.
func (s *State) solveRigidTravel(x *axis, t *train, along, down float64) {
	dt := s.dt
	weight := atLeast(t.mass*s.plant.gravity+down, 0)
	var buffer, bufferDamping float64
	if x.position < t.low || x.position > t.high {
		buffer, bufferDamping = t.bufferForce(x)
	}
	x.bufferForce = buffer
	v := travel{
		shaft:    t.rotorMomentum(&x.drive, dt),
		carriage: t.mass*x.speed + (along+buffer)*dt,
		brake:    (x.brake.capacity + t.GearIdleTorque) * dt,
		rolling:  t.resistance * weight * dt,
	}
	speed, traction := v.gripping(&t.pair)
	motorSpeed := speed * t.perRadius
	if grip := t.grip * (1 - s.oil) * weight * dt; math.Abs(traction) > grip {
		traction = math.Copysign(grip, traction)
		speed = beyond(v.carriage+traction, v.rolling) * t.perMass
		motorSpeed = v.slipping(&t.pair, traction)
	}

	// Each friction is booked within what its law allows at the new speeds. Momentum that the solver
	// has made or lost beyond that stays unbooked, and so shows in the energy balance.
	braking, load := sign(motorSpeed)*v.brake, traction*t.radius
	if motorSpeed == 0 { // at rest the gears' own friction holds what it can
		braking = eitherWay(v.brake).take(v.shaft - t.gearCost.times(load).take(v.shaft))
	}
	rounding := 1e-12 * ((math.Abs(v.shaft)+v.brake)*t.perRadius + math.Abs(v.carriage) + v.rolling)
	gears := t.gearLoss.times(load).byLaw(v.shaft-braking-load-t.inertia*motorSpeed, motorSpeed, rounding*t.radius)
	rolling := eitherWay(v.rolling).byLaw(v.carriage+traction-t.mass*speed, speed, rounding)

	if t.GearIdleTorque > 0 {
		idle := eitherWay(t.GearIdleTorque * dt).take(braking)
		braking, gears = braking-idle, gears+idle
	}

	meanMotor, mean := s.turnRotor(x, t, motorSpeed), (x.speed+speed)/2
	x.brake.absorb(s, braking, meanMotor)
	s.energy.lost += gears*meanMotor + traction*(meanMotor*t.radius-mean) + (rolling-bufferDamping*dt)*mean
	x.speed, x.traction = speed, traction*s.perDt
	x.position += speed * dt
}

// gripping solves for wheels that do not slip, and returns the carriage's speed and the impulse at the rail.
func (v travel) gripping(t *pair) (speed, traction float64) {
	direction := sign(v.shaft*t.perRadius + v.carriage)
	for range 2 {
		shaft := (v.shaft - direction*v.brake) * t.perRadius
		carriage := v.carriage - direction*v.rolling
		// The motor drives if, left alone, it would outrun the carriage.
		cost, perMass := t.gearCost.reverse, t.perMassDriven
		if direction*(shaft*t.mass-carriage*t.rotorMass) > 0 {
			cost, perMass = t.gearCost.forward, t.perMassDriving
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

// slipping returns the motor's speed while its wheels slip with the given impulse.
func (v travel) slipping(t *pair, traction float64) float64 {
	for _, direction := range [2]float64{1, -1} {
		cost := t.gearCost.reverse
		if direction*traction > 0 {
			cost = t.gearCost.forward
		}
		if momentum := v.shaft - direction*v.brake - cost*traction*t.radius; momentum*direction > 0 {
			return momentum * t.perInertia
		}
	}
	return 0
}
