package sim

import (
	"math"

	"cranetwin/model"
)

// rope is all the falls together: one straight spring from the drum to the hook, which can only pull.
type rope struct {
	force     float64
	stiffness float64
	damping   float64 // the part of the last force between drum and hook that was not elastic
	blocked   float64 // the trolley's push on the hook block
	broken    bool
}

// hook is the hook block, a point mass.
type hook struct {
	position, velocity vec
	before             vec // the velocity at the start of the substep
}

func init() {
	addMeasure("hoist.rope_force", "N", "All falls together", func(s *State) float64 { return s.rope.force })
	addMeasure("hoist.rope_tension", "N", "One rope at the drum", (*State).drumTension)
	addFlag("hoist.two_blocked", "The hook block presses on the trolley", func(s *State) bool { return s.rope.blocked > 0 })
	addFlag("hoist.rope_broken", "The rope has broken", func(s *State) bool { return s.rope.broken })
	// In a full lift or lower that piece passes every moving sheave (a bend and a straightening each),
	// and goes onto or off the drum (half of that).
	addMeasure("hoist.rope_bends", "", "Bends of the most worked piece of rope", func(s *State) float64 {
		h := &s.plant.crane.Hoist
		return s.axes[model.Hoist].distance / h.Lift * (float64(h.Reeving()) - 0.5)
	})
	for i, name := range [3]string{"x", "y", "z"} {
		addMeasure("hook."+name, "m", "The hook's position", func(s *State) float64 { return components(s.hook.position)[i] })
	}
	line := func(s *State) vec { return sub(s.hook.position, s.drum()) }
	addMeasure("sway.x", "deg", "The rope's angle from vertical, hook towards +x", func(s *State) float64 { return math.Atan2(line(s).X, -line(s).Z) })
	addMeasure("sway.y", "deg", "The rope's angle from vertical, hook towards +y", func(s *State) float64 { return math.Atan2(line(s).Y, -line(s).Z) })
	addMeasure("sway.angle", "deg", "The rope's angle from vertical, in any direction", func(s *State) float64 { return fromVertical(scale(-1, line(s))) })
}

func (p *plant) ropeStiffness(length float64) float64 {
	return p.ropeRigidity / atLeast(length, p.blockLength/2)
}

// drum returns the point from which the rope hangs.
func (s *State) drum() vec {
	return vec{X: s.axes[model.Bridge].position, Y: s.axes[model.Trolley].position, Z: s.plant.drumHeight - s.girder.drop}
}

// pullRope returns the force of rope and hook block on the trolley.
func (s *State) pullRope() vec {
	r, p := &s.rope, s.plant
	if r.broken {
		return vec{}
	}
	line := sub(s.hook.position, s.drum())
	distance := atLeast(norm(line), 1e-9)
	perDistance := 1 / distance
	parting := perDistance * dot(line, s.hookFromDrum())

	length := p.drumHeight - s.axes[model.Hoist].position
	stretch, rate := atLeast(distance-length, 0), parting+s.axes[model.Hoist].speed
	stiffness := p.ropeStiffness(length)
	r.force = 0
	if stretch > 0 {
		r.force = atLeast(stiffness*(stretch+p.ropeLag*rate), 0)
	}
	damping := r.force - stiffness*stretch
	// Rope that winds on or off the drum carries its strain energy with it.
	s.energy.lost += (r.damping+damping)/2*rate*s.dt - (stiffness-r.stiffness)*stretch*stretch/2
	r.damping, r.stiffness = damping, stiffness

	r.blocked = 0
	if distance < p.blockLength { // two-blocking
		r.blocked = p.ropeStiffness(p.blockLength) * (p.blockLength - distance)
	}
	if r.force > p.leastBreakingPull && s.drumTension() > p.crane.Hoist.Rope.BreakingForce {
		s.energy.lost += s.ropeEnergy()
		*r = rope{broken: true}
	}
	pull := scale((r.force-r.blocked)*perDistance, line)
	if p.swayDamping > 0 {
		pull = add(pull, s.dampSway(line, distance))
	}
	return pull
}

// dampSway returns the drag of a damper between hook and trolley that acts across the rope. Hook and load are a
// double pendulum, whose slow mode has the damping ratio z if c = 2 z w (m1 + m2 q^2). With k = w^2 / g,
// m1 l1 l2 k^2 - (m1 + m2) ((l1 + l2) k - 1) = 0, and the load swings q = 1 / (1 - k l2) times as far as the hook.
func (s *State) dampSway(line vec, distance float64) vec {
	p, hanging := s.plant, s.rope.force*s.plant.perGravity
	mass, k := atMost(hanging, p.hookMass), 1/distance
	if b := s.slungBody(); b != nil && !b.supported && hanging > p.hookMass {
		carried, sling := atMost(hanging-p.hookMass, b.mass), norm(sub(b.centre, s.hook.position))
		length := distance + sling
		k = 2 / (length + math.Sqrt(atLeast(square(length)-4*mass/(mass+carried)*distance*sling, 0)))
		// A light load on a long sling swings almost alone, out of the damper's reach.
		mass += carried / square(atLeast(1-k*sling, distance/length/2))
	}
	damper := 2 * p.swayDamping * math.Sqrt(p.gravity*k) * mass
	damper = atMost(damper, 0.5*s.perDt/(p.perHook+p.axes[model.Trolley].perMass)) // which keeps the step stable

	velocity := s.hookFromDrum()
	across := along(velocity, -dot(velocity, line)/square(distance), line)
	s.energy.lost += damper * dot(across, across) * s.dt
	return scale(damper, across)
}

// hookFromDrum returns the hook's velocity as seen from the drum.
func (s *State) hookFromDrum() vec {
	return sub(s.hook.velocity, vec{X: s.axes[model.Bridge].speed, Y: s.axes[model.Trolley].speed, Z: -s.girder.speed})
}

// drumPull returns the force of all falls at their top: that on the hook block, and their own weight.
// Wound or hanging, the rope weighs on the trolley alike, so only the drum feels it.
func (s *State) drumPull() float64 {
	return s.rope.force + s.plant.ropeWeight*(s.plant.drumHeight-s.axes[model.Hoist].position)
}

// drumTension returns the tension of one rope at the drum: sheave friction makes it the
// tightest of the falls when raising and the slackest when lowering.
func (s *State) drumTension() float64 {
	tension := s.drumPull() / float64(s.plant.crane.Hoist.Falls)
	switch speed := s.axes[model.Hoist].speed; {
	case speed > 0:
		return tension / s.plant.reevingEfficiency
	case speed < 0:
		return tension * s.plant.reevingEfficiency
	}
	return tension
}

func (s *State) ropeEnergy() float64 {
	if s.rope.broken {
		return 0
	}
	p, distance := s.plant, norm(sub(s.hook.position, s.drum()))
	stretch := atLeast(distance-p.drumHeight+s.axes[model.Hoist].position, 0)
	return (s.rope.stiffness*square(stretch) + p.ropeStiffness(p.blockLength)*square(atLeast(p.blockLength-distance, 0))) / 2
}

func (s *State) accelerateHook(force vec) {
	h := &s.hook
	before := h.velocity
	force.Z -= s.plant.hookMass * s.plant.gravity
	h.before, h.velocity = before, along(before, s.plant.perHook*s.dt, force)
}
