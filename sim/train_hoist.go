package sim

import "cranetwin/model"

func init() {
	addMeasure("hoist.drum_torque", "Nm", "The ropes' torque on the drum", func(s *State) float64 {
		h := &s.plant.crane.Hoist
		return s.drumTension() * float64(h.DrumEnds) * h.DrumDiameter / 2
	})
	addMeasure("hoist.full_load_hours", "h", "Run time weighted by the cube of load over capacity", func(s *State) float64 { return s.axes[model.Hoist].fullLoad })
}

// solveRigidHoist advances rotor and drum as one inertia.
//
// With T the rope's ideal torque at the motor, gears and sheaves resist raising with T (1/eta - 1)
// and lowering with T (1 - eta_back). T is known, so each row in turn takes what it can.
func (s *State) solveRigidHoist(x *axis, t *train, tension, _ float64) {
	if x.joint.inUse { // its shaft has broken
		s.solveHoistChain(x, t, tension, 0)
		return
	}
	dt := s.dt
	ideal := tension * t.radius * dt
	momentum := t.rotorMomentum(&x.drive, dt) - ideal
	gears := t.gearLoss.times(ideal).plus(t.GearIdleTorque * dt).take(momentum)
	momentum -= gears
	braking := eitherWay(x.brake.capacity * dt).take(momentum)
	momentum -= braking
	anchor := 0.0 // with all rope paid out, its anchor stops the drum
	if least := (s.plant.ropeEnd - x.position) * s.perDt * t.perRadius * t.inertia; momentum < least {
		anchor = momentum - atMost(least, 0)
	}

	mean := s.turnRotor(x, t, (momentum-anchor)*t.perInertia)
	x.brake.absorb(s, braking, mean)
	s.energy.lost += (gears + anchor) * mean
	x.speed = x.drive.motorSpeed * t.radius
	x.position += x.speed * dt
}
