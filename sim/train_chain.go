package sim

import (
	"math"

	"cranetwin/model"
)

// pair is a rotor that is geared to a body, which moves in a line: the carriage, or the drum as a mass at the hook.
type pair struct {
	radius, perRadius   float64 // travel per radian of the motor
	inertia, perInertia float64
	efficiency          float64  // from motor to body
	gearCost, gearLoss  friction // of a unit load: all that the rotor feels, and the part that is friction

	mass, perMass                 float64
	rotorMass                     float64 // the rotating parts, as a mass at the body
	perMassDriving, perMassDriven float64 // of the mass that the motor feels through rigid gears
}

// newPair takes the gears' efficiency each way. At a back efficiency of zero or less they lock.
func newPair(radius, inertia, mass, efficiency, back float64) pair {
	p := pair{
		radius: radius, perRadius: 1 / radius, inertia: inertia, perInertia: 1 / inertia, rotorMass: inertia / square(radius),
		efficiency: efficiency, gearCost: friction{back, 1 / efficiency}, gearLoss: friction{back - 1, 1/efficiency - 1},
	}
	if mass > 0 {
		p.setMass(mass)
	}
	return p
}

func (p *pair) setMass(mass float64) {
	p.mass, p.perMass = mass, 1/mass
	p.perMassDriving, p.perMassDriven = 1/(p.rotorMass+mass/p.efficiency), 1/(p.rotorMass+mass*p.gearCost.reverse)
}

// chain is the general train, of all the motion's motors together:
//
//	motor > ROTOR (brake) > (gears) > joint > BODY (drag, second brake) > rope, buffer
//
// The joint is rigid, or a damped spring with play; either way it passes no more than its grip.
// Everything beyond the gears is in the body's terms: metres and newtons at the rail or the hook.
type chain struct {
	pair
	stiffness, damping float64 // 0 if it is rigid
	play               float64 // to either side
	arm                float64 // torque at the gearbox's output, for each newton
	fastest            float64 // rad/s: what the substep must resolve
}

// joint is the state of what joins rotor and body.
type joint struct {
	inUse  bool // the chain is solved in full, and not by a fast path
	broken bool
	twist  float64
	force  float64
	slip   float64 // m/s
	peak   float64 // of the force's size, over the substeps of one tick
	peakAt int64   // that tick
}

func init() {
	for _, a := range model.Axes() {
		addMeasure(a.String()+".gearbox_torque", "Nm", "At the gearboxes' outputs, all together; positive is forward", func(s *State) float64 {
			return s.jointForce(a) * s.plant.axes[a].chain.arm
		})
		addMeasure(a.String()+".untwisted_speed", "m/s", "The speed without the rocking on an elastic shaft, by which a stop is timed", func(s *State) float64 {
			if !s.axes[a].joint.inUse || s.plant.axes[a].Shaft == nil {
				return s.axes[a].speed
			}
			if a == model.Hoist && !s.drumBrake.open && s.axes[a].speed == 0 { // the drum is held, and it is the rotor that rocks
				return 0
			}
			// A brake that holds leaves only the slip of the wheels, or of a broken shaft.
			return s.axes[a].drive.motorSpeed*s.plant.axes[a].radius - s.axes[a].joint.slip
		})
		addMeasure(a.String()+".gearbox_peak", "Nm", "The greatest size that it had in any one gearbox during the last millisecond", func(s *State) float64 {
			t, force := &s.plant.axes[a], s.axes[a].joint.peak
			if !s.axes[a].joint.inUse {
				force = math.Abs(s.jointForce(a))
			}
			return force * t.chain.arm / float64(t.MotorCount())
		})
	}
}

func (s *State) jointForce(a model.Axis) float64 {
	switch x := &s.axes[a]; {
	case x.joint.inUse:
		return x.joint.force
	case a == model.Hoist:
		return s.drumTension() * float64(s.plant.crane.Hoist.Falls)
	default:
		return x.traction
	}
}

func newChain(c *model.Crane, a model.Axis) chain {
	t, radius := c.Train(a), c.Radius(a)
	k, inertia, mass := chain{arm: radius * t.Ratio()}, t.Inertia(), c.MovingMass(a)
	if a == model.Hoist {
		mass = c.Hoist.DrumMoment() / square(k.arm)
		inertia -= mass * square(radius)
	}
	k.pair = newPair(radius, inertia, mass, t.GearEfficiency, t.BackEfficiency())
	if t.Shaft == nil {
		return k
	}
	reduced := 1 / (1/k.rotorMass + k.perMass)
	k.stiffness, k.play = float64(t.MotorCount())*t.Shaft.Stiffness/square(k.arm), t.Shaft.Backlash/2*k.arm
	k.damping = 2 * t.Shaft.Damping * math.Sqrt(k.stiffness*reduced)
	// Gear friction makes the rotor as much lighter as it makes the load heavier.
	perRotor, perBody := max(k.gearCost.forward, -k.gearCost.reverse)/k.rotorMass, k.perMass
	switch {
	case a == model.Hoist:
		perBody *= drumResolution
	case a == model.Bridge && c.Bridge.Skews():
		perBody = 3 / c.Bridge.Mass // of a bar that turns about its middle
	}
	k.fastest = math.Sqrt(k.stiffness * (perRotor + perBody))
	return k
}

// startChains leaves each travel's play open in the forward direction, as a stop from a forward run does.
func (s *State) startChains() {
	for a := range s.axes {
		s.axes[a].joint = joint{inUse: s.plant.axes[a].chained, twist: -s.plant.axes[a].chain.play}
	}
	s.startDrumBrake()
	if s.plant.skews {
		s.startEnds()
	}
}

// twistUnder returns the twist at which the joint carries a steady forward force.
func (k *chain) twistUnder(force float64) float64 {
	if k.stiffness == 0 {
		return 0
	}
	return k.play + force/k.stiffness
}

func (k *chain) energy(p *pair, x *axis) float64 {
	return (p.inertia*square(x.drive.motorSpeed) + p.mass*square(x.speed) + k.stiffness*square(beyond(x.joint.twist, k.play))) / 2
}

// move is one substep of a chain, in impulses: begin poses it, solve may be tried repeatedly, and finish makes it so.
type move struct {
	travel
	drag              friction // on the body
	secondBrake, grip float64
	rigid             bool
	elastic, slid     float64 // the spring's own force, and how far the wheels slip from under it

	speed, motorSpeed, passed float64 // the solution, with the impulse through the joint
}

// begin takes the force on the body and the joint's grip, in newtons. A spring's impulse is known from the old state.
func (m *move) begin(s *State, x *axis, t *train, p *pair, force, grip float64) {
	k, dt := &t.chain, s.dt
	m.shaft, m.brake = p.inertia*x.drive.motorSpeed+x.drive.torque*dt, (x.brake.capacity+t.GearIdleTorque)*dt
	// A lopsided row is a steady push and an even row.
	m.carriage = p.mass*x.speed + force*dt - (m.drag.forward+m.drag.reverse)/2
	m.rolling = (m.drag.forward-m.drag.reverse)/2 + m.secondBrake
	m.grip, m.rigid = grip*dt, k.stiffness == 0
	if m.rigid || x.joint.broken {
		return
	}
	stretch := beyond(x.joint.twist, k.play)
	m.elastic = k.stiffness * stretch
	total := m.elastic + k.damping*(x.drive.motorSpeed*p.radius-x.speed)
	if k.play > 0 && total*stretch <= 0 { // teeth cannot pull
		total = 0
	}
	if excess := beyond(total, grip); excess != 0 { // a wheel has no mass, and slips just so far that it is left with its grip
		m.slid = excess / (k.stiffness + k.damping*s.perDt)
		m.elastic -= k.stiffness * m.slid
	}
	m.passed = clamp(total, -grip, grip) * dt
}

// solve finds the body's speed.
func (m *move) solve(p *pair) {
	if m.rigid {
		if m.speed, m.passed = m.gripping(p); math.Abs(m.passed) < m.grip {
			return
		}
		m.passed = math.Copysign(m.grip, m.passed)
	}
	m.speed = beyond(m.carriage+m.passed, m.rolling) * p.perMass
}

// finish books each row by its own law and moves the chain on. It returns the second brake's impulse and the body's mean speed.
func (m *move) finish(s *State, x *axis, t *train, p *pair) (secondBrake, mean float64) {
	dt, l := s.dt, &x.joint
	if m.motorSpeed = m.speed * p.perRadius; !m.rigid || math.Abs(m.passed) >= m.grip {
		m.motorSpeed = m.slipping(p, m.passed)
	}
	braking, load := sign(m.motorSpeed)*m.brake, m.passed*p.radius
	if m.motorSpeed == 0 {
		braking = eitherWay(m.brake).take(m.shaft - p.gearCost.times(load).take(m.shaft))
	}
	rounding := 1e-12 * ((math.Abs(m.shaft)+m.brake)*p.perRadius + math.Abs(m.carriage) + m.rolling)
	gears := p.gearLoss.times(load).byLaw(m.shaft-braking-load-p.inertia*m.motorSpeed, m.motorSpeed, rounding*p.radius)
	if t.GearIdleTorque > 0 {
		idle := eitherWay(t.GearIdleTorque * dt).take(braking)
		braking, gears = braking-idle, gears+idle
	}
	held := eitherWay(m.rolling).byLaw(m.carriage+m.passed-p.mass*m.speed, m.speed, rounding)
	if m.secondBrake > 0 {
		secondBrake = clamp(beyond(held, m.rolling-m.secondBrake), -m.secondBrake, m.secondBrake)
	}
	drag := held - secondBrake + (m.drag.forward+m.drag.reverse)/2

	meanMotor, mean := s.turnRotor(x, t, m.motorSpeed), (x.speed+m.speed)/2
	x.brake.absorb(s, braking, meanMotor)
	// The joint loses all the work done on it but that of its spring.
	parting := (meanMotor*p.radius - mean) * dt
	l.force = m.passed * s.perDt
	s.energy.lost += gears*meanMotor + drag*mean + l.force*parting - m.elastic*(parting-m.slid)

	if l.slip = (m.motorSpeed - m.speed*p.perRadius) * p.radius; !m.rigid && !l.broken {
		l.twist += l.slip*dt - m.slid
		l.slip = m.slid * s.perDt
	}
	if l.peakAt != s.tick {
		l.peak, l.peakAt = 0, s.tick
	}
	l.peak = atLeast(l.peak, math.Abs(l.force))
	x.speed = m.speed
	x.position += m.speed * dt
	return secondBrake, mean
}

// beginTravel poses a carriage's move, given the weight on its wheels and any drag beside their own.
// It returns the part of the buffer's force that is not elastic.
func (m *move) beginTravel(s *State, x *axis, t *train, p *pair, along, weight, drag float64) (bufferDamping float64) {
	if x.bufferForce = 0; x.position < t.low || x.position > t.high {
		x.bufferForce, bufferDamping = t.bufferForce(x)
	}
	m.drag = eitherWay((t.resistance*weight + drag) * s.dt)
	m.begin(s, x, t, p, along+x.bufferForce, t.grip*(1-s.oil)*weight)
	return bufferDamping
}

func (m *move) finishTravel(s *State, x *axis, t *train, p *pair, bufferDamping float64) (mean float64) {
	_, mean = m.finish(s, x, t, p)
	s.energy.lost -= bufferDamping * mean * s.dt
	x.traction = x.joint.force
	return mean
}

// solveTravelChain advances a trolley or bridge behind an elastic shaft.
func (s *State) solveTravelChain(x *axis, t *train, along, down float64) {
	var m move
	p := &t.chain.pair
	bufferDamping := m.beginTravel(s, x, t, p, along, atLeast(t.mass*s.plant.gravity+down, 0), 0)
	m.solve(p)
	m.finishTravel(s, x, t, p, bufferDamping)
}
