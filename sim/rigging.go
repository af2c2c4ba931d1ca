package sim

import (
	"math"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
)

const (
	// A leg bears this share of its breaking force for ever. Halfway from there to breaking, it lasts legLife.
	proofShare = 0.625
	legLife    = 8.0 // s

	// TagLineHeight is how high a load's underside may hang for a slinger to work its tag line, in metres.
	TagLineHeight = 2.0
	turnRate      = 0.1 // rad/s
	turnGrip      = 2.0 // 1/s: the rate at which the slinger takes out an error in the load's spin
	swingGrip     = 0.7 // 1/s: likewise for its speed against the trolley
)

func init() {
	signals.add("rigging.set", signalInfo{
		doc: "Which of the hall's slings the next load is hooked on with, counted from 1", kind: Operator, count: model.MaxSlingSets,
		key: wire[terminals]{number: func(t *terminals) *float64 { return &t.slingSet }},
	})
	signals.add("rigging.turn", signalInfo{
		unit: "%", doc: "The slinger turns a load that has a tag line; positive is from x towards y", kind: Operator,
		key: wire[terminals]{number: func(t *terminals) *float64 { return &t.turn }},
	})
	addMeasure("rigging.leg_force", "N", "The pull of the most loaded sling leg", func(s *State) float64 {
		forces := s.legForces()
		return max(forces[0], forces[1], forces[2], forces[3])
	})
	addFlag("rigging.sling_broken", "A leg has parted since a load was last hooked on", func(s *State) bool { return s.slingBroken })
}

// apexOf returns where a set's legs meet over a load, in its frame, if they reach. Set 0 is cut to suit.
func (p *plant) apexOf(i, set int) (apex vec, ok bool) {
	if set == 0 {
		return p.apex(i), true
	}
	size, legs := p.loads[i].Size, p.hall.Slings[set-1]
	angle, ok := legs.Angle(size)
	return vec{Z: size.Z/2 + legs.Length*math.Cos(angle)}, ok
}

// apexFor returns where the legs would meet if a load were hooked on now, and from which set they would come.
func (s *State) apexFor(i int) (apex vec, set int, ok bool) {
	if sets := len(s.plant.hall.Slings); sets > 0 {
		if set = int(s.panel.slingSet); set < 1 || set > sets {
			return vec{}, 0, false
		}
	}
	apex, ok = s.plant.apexOf(i, set)
	if b := &s.loads[i]; set == 0 && s.plant.loads[i].Adjustable { // under the drum, since an empty hook swings
		apex.X = clamp(b.axes.toBody(sub(s.drum(), b.centre)).X, -0.8*b.half.X, 0.8*b.half.X)
	}
	return apex, set, ok
}

// SlingSet returns the hall's set that is on the hook, if one is.
func (s *State) SlingSet() (set model.SlingSet, ok bool) {
	if s.slings.set == 0 {
		return set, false
	}
	return s.plant.hall.Slings[s.slings.set-1], true
}

// Apex returns where the hook belongs over the slung load, or without one the hook itself.
func (s *State) Apex() r3.Vec {
	if b := s.slungBody(); b != nil {
		return add(b.centre, b.axes.toWorld(s.slings.apex))
	}
	return s.hook.position
}

// legStretch returns by how much a leg is longer than it was cut.
func (s *State) legStretch(b *body, leg int) float64 {
	at := b.axes.toBody(sub(s.hook.position, b.centre))
	return atLeast(norm(sub(at, s.slings.corners[leg]))-s.slings.lengths[leg], 0)
}

func (s *State) legForces() (forces [4]float64) {
	if b := s.slungBody(); b != nil {
		for leg := range forces {
			forces[leg] = s.slings.stiffness * atLeast(s.legStretch(b, leg)+s.slings.damping[leg], 0)
		}
	}
	return forces
}

// strainSlings parts overloaded legs. Under a force T between the proof force P and the breaking force B,
// a leg lasts legLife (B - T) / (T - P). When the last has gone, the load is off the hook.
func (s *State) strainSlings() {
	legs, b := &s.slings, s.slungBody()
	proof, whole := proofShare*legs.strength, 0
	for leg, force := range s.legForces() {
		if force > proof {
			legs.damage[leg] += tickSeconds / legLife * (force - proof) / atLeast(legs.strength-force, 1e-9)
		}
		if legs.damage[leg] < 1 {
			whole++
			continue
		}
		s.stir()
		s.energy.lost += legs.stiffness / 2 * square(s.legStretch(b, leg))
		legs.lengths[leg], legs.damping[leg], s.slingBroken = math.Inf(1), 0, true
	}
	if whole == 0 {
		s.slings = slings{}
		s.wake(s.focus)
	}
}

// pullTagLine is the slinger, who pulls at the end of a hanging load to turn it as asked, and against its swing.
func (s *State) pullTagLine() {
	b, most := &s.loads[s.focus], s.slings.tagLine
	if !s.slings.taut || b.supported || b.centre.Z-b.half.Z > TagLineHeight {
		return
	}
	swing := vec{X: b.velocity.X - s.axes[model.Bridge].speed, Y: b.velocity.Y - s.axes[model.Trolley].speed}
	force := scale(-swingGrip*b.mass, swing)
	if size := norm(force); size > most {
		force = scale(most/size, force)
	}
	mostTorque := most * max(b.half.X, b.half.Y)
	torque := clamp(turnGrip*b.inertia.Z*(turnRate*s.panel.turn-b.spin.Z), -mostTorque, mostTorque)
	b.velocity = along(b.velocity, s.dt*b.perMass, force)
	b.spin.Z += s.dt * b.perInertia.Z * torque
	s.energy.input += s.dt / 2 * (dot(force, add(b.before, b.velocity)) + torque*(b.spinBefore.Z+b.spin.Z))
}
