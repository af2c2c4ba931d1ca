package sim

import (
	"math"

	"cranetwin/model"
)

// train holds the constants of one motion. Each is a chain of inertias, joined by springs and friction rows:
//
//	hoist:   motor > ROTOR (brake) > (gears) > rope
//	travel:  motor > ROTOR (brake) > (gears) > (grip) > CARRIAGE (rolling) > rope, buffer
//
// Those two are the fast paths of the general chain, which has a shaft and a second brake too.
//
// In a substep the motor and the springs give each inertia their impulse, the rows take what they can,
// and each row's work is booked from its own law.
type train struct {
	model.Train
	driveType driveType
	// solve advances the chain. Along is the rope's force on its far end, and down that on the rails.
	// A rigid chain has its solution in closed form.
	solve func(s *State, x *axis, t *train, along, down float64)

	pair                         // as a rigid train; a hoist's has no body
	chain                        chain
	chained                      bool // the fast path will not do
	low, high                    float64
	perWindingTime, perFrameTime float64
	steadyRise                   float64
	link                         link
	carriage                     // zero for the hoist
}

// axis is the state of one motion.
type axis struct {
	position, speed float64 // of the hook as wound, or of the carriage
	traction        float64 // at the rail
	bufferForce     float64
	joint           joint
	drive           drive
	brake           brake

	encoder     float64
	encoderSlip float64 // the share of its counts that is lost

	runTime, distance float64
	fullLoad          float64 // s at rated load that would do the same damage
}

func init() {
	for _, a := range model.Axes() {
		axis := a.String() + "."
		// The integrator's position runs half a substep ahead of its speed.
		addMeasure(axis+"position", "m", "Position; for the hoist, hook height as wound by the drum", func(s *State) float64 { return s.axes[a].position - s.axes[a].speed*s.dt/2 })
		addMeasure(axis+"speed", "m/s", "Speed; for the hoist, as wound by the drum", func(s *State) float64 { return s.axes[a].speed })
		addMeasure(axis+"run_time", "s", "Time the motor has turned", func(s *State) float64 { return s.axes[a].runTime })
	}
}

func newTrain(c *model.Crane, a model.Axis) train {
	t := train{Train: *c.Train(a), driveType: newDriveType(c, a)}
	sheaves := 1.0
	if a == model.Hoist {
		sheaves, t.solve = c.Hoist.ReevingEfficiency(), (*State).solveRigidHoist
	} else {
		t.carriage, t.solve = newCarriage(c, a), (*State).solveRigidTravel
	}
	t.pair = newPair(c.Radius(a), t.Inertia(), c.MovingMass(a), t.GearEfficiency*sheaves, t.BackEfficiency()*sheaves)
	t.chain = newChain(c, a)
	t.chained = true
	switch {
	case a == model.Hoist && (t.Shaft != nil || c.Hoist.DrumBrake != nil):
		t.solve = (*State).solveHoistChain
	case a == model.Bridge && c.Bridge.Skews():
		t.solve = (*State).solveEnds
	case t.Shaft != nil:
		t.solve = (*State).solveTravelChain
	default:
		t.chained = false
	}
	t.low, t.high = c.Range(a)
	t.steadyRise, t.link = SteadyRise(&t.Motor), newLink(c, a)
	t.perWindingTime, t.perFrameTime = 1/t.Motor.WindingTime, 1/t.Motor.FrameTime
	return t
}

// friction is a row of dry friction: the impulse that it takes from a body that moves in reverse, and from one that moves forward.
type friction struct{ reverse, forward float64 }

// eitherWay returns a row with the same capacity in both directions.
func eitherWay(capacity float64) friction { return friction{-capacity, capacity} }

// times scales a row that is given for a unit load. A negative load drives where a positive one is driven.
func (f friction) times(load float64) friction {
	if load < 0 {
		return friction{load * f.forward, load * f.reverse}
	}
	return friction{load * f.reverse, load * f.forward}
}

// plus adds a friction that does not depend on the load.
func (f friction) plus(capacity float64) friction {
	return friction{f.reverse - capacity, f.forward + capacity}
}

// take returns as much of a momentum as the row can take. If that is all of it, the body is exactly at rest.
func (f friction) take(momentum float64) float64 { return clamp(momentum, f.reverse, f.forward) }

// byLaw returns the impulse that the row's law allows at a speed: its whole capacity while the body moves,
// and at rest whatever holds it. Within rounding, that is the impulse which a solver took.
func (f friction) byLaw(taken, speed, rounding float64) float64 {
	switch {
	case speed > 0:
		f.reverse = f.forward
	case speed < 0:
		f.forward = f.reverse
	}
	return clamp(taken, f.reverse-rounding, f.forward+rounding)
}

// stepTrains advances each motion from its motor to its far end. It is written out: a loop costs 3 % of the tick.
func (s *State) stepTrains(ropePull vec) {
	const hoist, trolley, bridge = model.Hoist, model.Trolley, model.Bridge
	x, t := &s.axes, &s.plant.axes
	t[hoist].driveType.step(s, &x[hoist].drive)
	t[trolley].driveType.step(s, &x[trolley].drive)
	x[hoist].brake.step(s.dt)
	x[trolley].brake.step(s.dt)
	if !s.plant.skews { // or else each end steps its own
		t[bridge].driveType.step(s, &x[bridge].drive)
		x[bridge].brake.step(s.dt)
	}
	t[hoist].solve(s, &x[hoist], &t[hoist], s.drumPull(), 0)
	t[trolley].solve(s, &x[trolley], &t[trolley], ropePull.Y+s.girder.slopeForce, -ropePull.Z)
	t[bridge].solve(s, &x[bridge], &t[bridge], ropePull.X, -ropePull.Z)
}

// rotorMomentum returns the rotor's, with the motor's impulse and before any row's.
func (t *train) rotorMomentum(d *drive, dt float64) float64 {
	return t.inertia*d.motorSpeed + d.torque*dt
}

// turnRotor gives the rotor its new speed, books the motor's work and returns the mean speed over the substep.
func (s *State) turnRotor(x *axis, t *train, speed float64) (mean float64) {
	mean = (x.drive.motorSpeed + speed) / 2
	x.drive.motorSpeed = speed
	x.encoder += mean * t.radius * s.dt * (1 - x.encoderSlip)
	s.energy.addWork(x.drive.torque * mean * s.dt)
	return mean
}

// ageTrains advances everything that changes slowly: heat, wear and counters.
func (s *State) ageTrains(dt float64) {
	share := atLeast(s.weighed()/s.plant.crane.Capacity, 0)
	for a := range s.axes {
		x := &s.axes[a]
		x.drive.age(s, &s.plant.axes[a], dt)
		x.brake.age(s.plant.crane.Ambient, dt)
		if x.drive.motorSpeed != 0 {
			x.runTime += dt
			x.fullLoad += share * share * share * dt
			x.distance += math.Abs(x.speed) * dt
		}
	}
	if s.plant.crane.Hoist.DrumBrake != nil {
		s.drumBrake.age(s.plant.crane.Ambient, dt)
	}
	if s.plant.skews {
		s.ageEnds(dt)
	}
}
