package sim

import (
	"math"

	"cranetwin/internal/base/r3"
)

const (
	slingDamping = 0.02 // the damping ratio of a load on its slings
	spareSling   = 0.75 // m that a rigger can add to the legs to reach the hook
)

// slings are four legs from the hook to the top corners of the load in focus. Each can only pull.
// Their geometry is worked in the load's own frame.
type slings struct {
	fitted    bool
	apex      vec // where the legs were cut to meet
	corners   [4]vec
	lengths   [4]float64
	stiffness float64 // of one leg
	lag       float64
	tagLine   float64 // the slinger's greatest pull

	set      int        // of the hall's, counted from 1; 0 for legs cut to suit
	strength float64    // the force that parts a leg at once, or 0 if none does
	damage   [4]float64 // a leg parts at 1

	taut    bool
	force   vec // on the load, in the world's frame
	torque  vec
	damping [4]float64 // the part of each leg's last tension that was not elastic, over the stiffness
}

func init() {
	addFlag("rigging.slung", "A load is on the hook", func(s *State) bool { return s.slings.fitted })
	addFlag("rigging.in_reach", "The hook is free, and a load's slings can reach it", func(s *State) bool {
		if s.slings.fitted {
			return false
		}
		i, _ := s.inReach()
		return i >= 0
	})
	addMeasure("rigging.sling_force", "N", "The pull of all sling legs together", func(s *State) float64 { return norm(s.slings.force) })
}

// apex returns where the hook is meant to be, in a load's frame.
func (p *plant) apex(i int) vec {
	l := &p.loads[i]
	return vec{X: l.Offset.X, Y: l.Offset.Y, Z: l.Sling}
}

// cutSlings chooses legs that meet at an apex, and on which the load sinks by the crane's sling stretch.
func (p *plant) cutSlings(i int, mass float64, apex vec) slings {
	half := scale(0.5, vec(p.loads[i].Size))
	legs := slings{fitted: true, apex: apex, tagLine: p.loads[i].TagLine}
	upright := 0.0
	for leg, sign := range [4]vec{{X: 1, Y: 1, Z: 1}, {X: -1, Y: 1, Z: 1}, {X: -1, Y: -1, Z: 1}, {X: 1, Y: -1, Z: 1}} {
		legs.corners[leg] = times(sign, half)
		line := sub(apex, legs.corners[leg])
		legs.lengths[leg] = norm(line)
		upright += square(line.Z) / dot(line, line)
	}
	sink := p.crane.Hoist.SlingStretch * apex.Z
	legs.stiffness = mass * p.gravity / sink / upright
	legs.lag = 2 * slingDamping * math.Sqrt(sink/p.gravity)
	return legs
}

// pullSlings returns the force of the slings on the hook, and leaves that on the load in s.slings.
func (s *State) pullSlings() vec {
	legs := &s.slings
	if !legs.fitted {
		return vec{}
	}
	b := &s.loads[s.focus]
	// The changes of frame are written out: they are too long for the compiler to inline.
	x, y, z := &b.axes[0], &b.axes[1], &b.axes[2]
	at, rate := sub(s.hook.position, b.centre), sub(s.hook.velocity, b.velocity)
	at = vec{X: dot(*x, at), Y: dot(*y, at), Z: dot(*z, at)}
	arm := sub(at, b.balance)
	rate = sub(vec{X: dot(*x, rate), Y: dot(*y, rate), Z: dot(*z, rate)}, cross(b.spin, arm))
	var total vec
	lost, taut := 0.0, false
	for leg := range legs.corners {
		line := sub(at, legs.corners[leg])
		length := norm(line)
		stretch := length - legs.lengths[leg]
		if stretch <= 0 && legs.damping[leg] == 0 {
			continue
		}
		perLength := 1 / length
		parting, damping := dot(line, rate)*perLength, 0.0
		if stretch > 0 {
			damping, taut = atLeast(legs.lag*parting, -stretch), true
			total = along(total, (stretch+damping)*perLength, line)
		}
		lost += (legs.damping[leg] + damping) * parting
		legs.damping[leg] = damping
	}
	total = scale(legs.stiffness, total)
	s.energy.lost += lost * legs.stiffness / 2 * s.dt
	force := along(along(scale(total.X, *x), total.Y, *y), total.Z, *z)
	// Every leg's line passes through the hook.
	legs.taut, legs.force, legs.torque = taut, force, cross(arm, total)
	if taut && !b.awake {
		s.wake(s.focus)
	}
	return scale(-1, force)
}

func (s *State) slingEnergy() float64 {
	energy := 0.0
	if b := s.slungBody(); b != nil {
		for leg := range s.slings.corners {
			energy += s.slings.stiffness / 2 * square(s.legStretch(b, leg))
		}
	}
	return energy
}

func (s *State) slungBody() *body {
	if !s.slings.fitted {
		return nil
	}
	return &s.loads[s.focus]
}

// slingOrCastOff is the rigger: asked by the pendant, they cast off slack slings, or sling the load in reach.
func (s *State) slingOrCastOff() {
	s.panel.riggerCalled = false
	if s.slings.fitted {
		if !s.slings.taut && s.loads[s.focus].supported {
			s.slings = slings{}
		}
	} else if i, legs := s.inReach(); i >= 0 {
		s.focus, s.slings, s.slingBroken = i, legs, false
	}
	s.touching.clearance = 0
	s.chooseSubsteps()
}

// inReach returns the upright load most nearly under the hook whose slings can reach it, or -1.
func (s *State) inReach() (best int, bestLegs slings) {
	best = -1
	nearest := math.Inf(1)
	for i := range s.nLoads {
		b := &s.loads[i]
		at := b.axes.toBody(sub(s.hook.position, b.centre))
		apex, set, ok := s.apexFor(i)
		miss := sub(at, apex)
		// Of two loads in a stack, the upper has the hook lower over it.
		score := math.Hypot(miss.X, miss.Y) + at.Z
		if !ok || b.axes[2].Z < 0.7 || at.Z < 0 || miss.Z > 2*spareSling || score >= nearest {
			continue
		}
		legs, short := s.plant.cutSlings(i, b.mass, apex), 0.0
		for leg, corner := range legs.corners {
			short = max(short, norm(sub(at, corner))-legs.lengths[leg]+0.01)
		}
		spare := spareSling
		if set > 0 { // made-up slings have no length to spare
			legs.set, legs.strength, spare = set, s.plant.hall.Slings[set-1].Strength(s.plant.gravity), 0
		}
		if short <= spare {
			for leg := range legs.lengths {
				legs.lengths[leg] += short
			}
			best, bestLegs, nearest = i, legs, score
		}
	}
	return best, bestLegs
}

// Slung returns the index in Loads of the load on the hook.
func (s *State) Slung() (index int, ok bool) { return s.focus, s.slings.fitted }

// Sling is one leg from the hook to a load.
type Sling struct {
	Corner r3.Vec  // where it meets the load
	Length float64 // unstretched; it sags if the hook is nearer than this
}

// Slings returns the whole legs on the hook: four, or none, unless some have just parted.
func (s *State) Slings() []Sling {
	b := s.slungBody()
	if b == nil {
		return nil
	}
	legs := make([]Sling, 0, len(s.slings.corners))
	for i, corner := range s.slings.corners {
		if s.slings.damage[i] < 1 {
			legs = append(legs, Sling{Corner: add(b.centre, b.axes.toWorld(corner)), Length: s.slings.lengths[i]})
		}
	}
	return legs
}
