package sim

import "cranetwin/model"

// turnDrum advances the hoist motor against the rope.
//
// With T the rope's ideal torque at the motor, gears and sheaves resist raising with T (1/eta - 1)
// and lowering with T (1 - eta_back). That friction, and then the brake, take as much of the shaft's momentum
// as their capacity allows. If they can take it all, the shaft is exactly at rest.
func (s *State) turnDrum() {
	x, t, dt := &s.axes[model.Hoist], &s.plant.axes[model.Hoist], s.dt
	ideal := s.rope.force * t.radius * dt
	momentum := t.inertia*x.motorSpeed + x.drive.torque*dt - ideal
	gears := clamp(momentum, ideal*(t.backEfficiency-1), ideal*(t.perEff-1))
	momentum -= gears
	braking := clamp(momentum, -x.brake.capacity*dt, x.brake.capacity*dt)
	momentum -= braking
	anchor := 0.0 // with all rope paid out, its anchor stops the drum
	if least := (s.plant.ropeEnd - x.position) * s.perDt * t.perRadius * t.inertia; momentum < least {
		anchor = momentum - atMost(least, 0)
	}

	mean := s.spin(x, t, (momentum-anchor)*t.perInertia)
	s.rub(x, braking, mean)
	s.energy.lost += (gears + anchor) * mean
	x.speed = x.motorSpeed * t.radius
	x.position += x.speed * dt
}

// spin gives a motor its new speed, books its work and returns its mean speed over the substep.
func (s *State) spin(x *axis, t *train, speed float64) (mean float64) {
	mean = (x.motorSpeed + speed) / 2
	x.motorSpeed = speed
	x.encoder += mean * t.radius * s.dt * (1 - x.faults.encoderSlip)
	s.energy.addWork(x.drive.torque * mean * s.dt)
	return mean
}

// drumTension returns the tension of one rope at the drum: sheave friction makes it the
// tightest of the falls when raising and the slackest when lowering.
func (s *State) drumTension() float64 {
	tension := s.rope.force / float64(s.plant.crane.Hoist.Falls)
	switch speed := s.axes[model.Hoist].speed; {
	case speed > 0:
		return tension / s.plant.reevingEfficiency
	case speed < 0:
		return tension * s.plant.reevingEfficiency
	}
	return tension
}
