package sim

import (
	"math"

	"cranetwin/model"
)

// plan holds the constants of a bridge that has a drive at each end. In plan it is one rigid body,
// whose coordinates are the positions of its ends. A mass m at the share u of the span adds
//
//	m (1-u)^2 to the near end, m u^2 to the far one, and m u (1-u) between them.
//
// The skew turns it by skew / span, until the first and last guides press on the rail from opposite sides.
type plan struct {
	perSpan            float64
	endMass, coupling  float64 // of the bridge alone: the girders are spread evenly, and the rest is at the ends
	lever              float64 // the force along each rail for a newton on the guides: wheelbase / span
	freeSkew           float64 // to either side
	stiffness, damping float64 // of the skew
	fastest            float64 // rad/s
}

// bridgeEnd is one end of such a bridge: near, at y = 0, or far. It is solved as though the whole bridge were like it,
// with the whole motion's drive and twice its own masses and forces. So the two ends count by halves.
type bridgeEnd struct {
	axis
	pair      pair
	gained    float64 // speed, in the last substep
	failed    bool    // its motor is cut off
	brakeLost float64 // a share of its brake's torque
}

// guides is the state of the flanges or rollers.
type guides struct {
	force    float64 // across the rail, on each of the two that touch
	at       float64 // the trolley's share of the span
	coupling float64 // twice the mass between the ends, with the trolley there
}

func init() {
	addMeasure("bridge.skew", "m", "How far the end at y = span leads", func(s *State) float64 {
		near, far := &s.ends[0], &s.ends[1]
		return far.position - near.position - (far.speed-near.speed)*s.dt/2
	})
	addMeasure("bridge.guide_force", "N", "Across the rail, on each of the two flanges or rollers that take the skew", func(s *State) float64 { return s.guides.force })
	for i, side := range [2]string{"near", "far"} {
		name, where := "bridge."+side, [2]string{"y = 0", "y = span"}[i]
		addMeasure(name+"_load", "N", "Down on the rail at "+where, func(s *State) float64 {
			line := sub(s.hook.position, s.drum())
			return s.railLoads(-(s.rope.force - s.rope.blocked) * line.Z / atLeast(norm(line), 1e-9))[i]
		})
		addMeasure(name+"_traction", "N", "Along the rail at "+where+", on the driven wheels; half of all with one drive", func(s *State) float64 {
			if s.plant.skews {
				return s.ends[i].traction / 2
			}
			return s.axes[model.Bridge].traction / 2
		})
		addMeasure(name+"_speed", "m/s", "Of the bridge's end at "+where, func(s *State) float64 {
			if s.plant.skews {
				return s.ends[i].speed
			}
			return s.axes[model.Bridge].speed
		})
		addFault(name+"_drive_failed", "With a drive at each end, the one at "+where+" gives no torque; its brake still opens, and nothing reports it",
			func(s *State) *bool { return &s.ends[i].failed })
		addShareFault(name+"_brake_worn", "With a drive at each end, the brake at "+where+" loses this share of its torque", 0.5,
			func(s *State) *float64 { return &s.ends[i].brakeLost })
	}
}

func newPlan(c *model.Crane) plan {
	b := &c.Bridge
	girders := 2 * b.Girder.Mass
	if b.Girder.LoadShare == 1 {
		girders /= 2
	}
	f := plan{perSpan: 1 / b.Span, coupling: min(girders, b.Mass) / 6, lever: b.Wheelbase / b.Span}
	f.endMass = b.Mass/2 - f.coupling
	if b.Skews() {
		// Each guide gives by half of what the wheelbase turns beyond the play.
		f.freeSkew, f.stiffness = b.Guides.Play/f.lever, b.Guides.Stiffness*square(f.lever)/2
		turning := (f.endMass - f.coupling) / 2
		f.damping, f.fastest = 2*b.Guides.Damping*math.Sqrt(f.stiffness*turning), math.Sqrt(f.stiffness/turning)
	}
	return f
}

// railLoads shares the weights between the rails by the lever rule, given the rope's pull down.
func (s *State) railLoads(down float64) [2]float64 {
	p := s.plant
	own, moving, u := p.crane.Bridge.Mass*p.gravity/2, p.trolleyWeight+down, s.axes[model.Trolley].position*p.plan.perSpan
	return [2]float64{atLeast(own+moving*(1-u), 0), atLeast(own+moving*u, 0)}
}

func (s *State) startEnds() {
	for i := range s.ends {
		s.ends[i] = bridgeEnd{axis: s.axes[model.Bridge], pair: s.plant.axes[model.Bridge].pair}
		s.ends[i].encoder = 0 // it counts one substep at a time
	}
	s.shareMasses(s.axes[model.Trolley].position * s.plant.plan.perSpan)
}

func (s *State) shareMasses(u float64) {
	f, trolley := &s.plant.plan, s.plant.crane.Trolley.Mass
	s.guides.at, s.guides.coupling = u, 2*(f.coupling+trolley*u*(1-u))
	s.ends[0].pair.setMass(2 * (f.endMass + trolley*square(1-u)))
	s.ends[1].pair.setMass(2 * (f.endMass + trolley*square(u)))
}

// commandEnds passes the bridge's outputs and faults on to both ends.
func (s *State) commandEnds(reset bool) {
	whole, t, out := &s.axes[model.Bridge], &s.plant.axes[model.Bridge], &s.panel.out.Axis[model.Bridge]
	for i := range s.ends {
		d, b := &s.ends[i].drive, &s.ends[i].brake
		d.phaseLoss, d.welded, d.tripInjected = whole.drive.phaseLoss, whole.drive.welded, whole.drive.tripInjected
		if d.tripInjected {
			d.trip = tripInjected
		}
		if reset {
			d.reset(t, &s.supply)
		}
		d.command(t, out)
		b.stuckOpen, b.stuckShut, b.worn = whole.brake.stuckOpen, whole.brake.stuckShut, whole.brake.worn
		b.command(s.supply.on, out.BrakeRelease, 0)
	}
	s.sumUpDrives()
}

// solveEnds advances both ends. Each feels the other's change of speed through the mass between them,
// so they are solved in turn, from the last substep's answer, until they agree.
func (s *State) solveEnds(x *axis, t *train, along, down float64) {
	const agreed, tries = 1e-4, 50 // m/s2
	f, dt, before := &s.plant.plan, s.dt, s.energy
	u := s.axes[model.Trolley].position * f.perSpan
	if u != s.guides.at {
		s.shareMasses(u)
	}
	near, far := &s.ends[0], &s.ends[1]
	stretch := beyond(far.position-near.position, f.freeSkew)
	elastic := f.stiffness * stretch
	righting := elastic + f.damping*(far.speed-near.speed)
	if righting*stretch <= 0 && f.freeSkew > 0 { // a guide cannot pull
		righting = 0
	}
	s.guides.force = math.Abs(righting) / f.lever

	var moves [2]move
	var momentum, bufferDamping, mean [2]float64
	loads, forces := s.railLoads(down), [2]float64{along*(1-u) + righting, along*u - righting}
	for i := range s.ends {
		e, m := &s.ends[i], &moves[i]
		if e.failed {
			e.drive.runs(false, &s.supply)
		} else {
			t.driveType.step(s, &e.drive)
		}
		e.brake.step(dt)
		e.brake.capacity *= 1 - e.brakeLost
		// Each end is given the drag of one of the two guides.
		bufferDamping[i] = m.beginTravel(s, &e.axis, t, &e.pair, 2*forces[i], 2*loads[i], 2*s.plant.crane.Bridge.Guides.Friction*s.guides.force)
		momentum[i] = m.carriage
	}
	for range tries {
		assumed := far.gained
		for i := range s.ends {
			e, m := &s.ends[i], &moves[i]
			m.carriage = momentum[i] - s.guides.coupling*s.ends[1-i].gained
			m.solve(&e.pair)
			e.gained = m.speed - e.speed
		}
		if math.Abs(far.gained-assumed) < agreed*dt {
			break
		}
	}
	for i := range s.ends {
		mean[i] = moves[i].finishTravel(s, &s.ends[i].axis, t, &s.ends[i].pair, bufferDamping[i])
	}
	l := &s.energy
	l.input, l.gross, l.lost = (before.input+l.input)/2, (before.gross+l.gross)/2, (before.lost+l.lost)/2
	l.lost += (righting - elastic) * (mean[1] - mean[0]) * dt

	// The bridge's position and speed are those at the trolley, where the rope hangs.
	x.position, x.speed = near.position+u*(far.position-near.position), near.speed+u*(far.speed-near.speed)
	x.encoder += ((near.encoder + far.encoder) / 2) * (1 - x.encoderSlip)
	near.encoder, far.encoder = 0, 0
	x.traction, x.bufferForce = (near.traction+far.traction)/2, (near.bufferForce+far.bufferForce)/2
	x.joint.force, x.joint.peak, x.joint.slip = x.traction, atLeast(near.joint.peak, far.joint.peak), near.joint.slip
	if math.Abs(far.joint.slip) > math.Abs(near.joint.slip) {
		x.joint.slip = far.joint.slip
	}
	s.sumUpDrives()
}

// sumUpDrives makes the bridge's drive and brake show both ends: totals, the mean speed, and the worse of two states.
func (s *State) sumUpDrives() {
	x, first, second := &s.axes[model.Bridge], &s.ends[0], &s.ends[1]
	if first.failed {
		first, second = second, first
	}
	x.drive, x.brake = first.drive, first.brake
	d, other := &x.drive, &second.drive
	d.motorSpeed, d.torque = (d.motorSpeed+other.motorSpeed)/2, (d.torque+other.torque)/2
	d.current, d.electrical = (d.current+other.current)/2, (d.electrical+other.electrical)/2
	if other.temperature() > d.temperature() {
		d.frame, d.winding = other.frame, other.winding
	}
	d.link.burnt, d.link.heat = (d.link.burnt+other.link.burnt)/2, atLeast(d.link.heat, other.link.heat)
	d.shutDown(other.trip)
	b := &x.brake
	b.torque, b.energy = (b.torque+second.brake.torque)/2, (b.energy+second.brake.energy)/2
	b.temperature = atLeast(b.temperature, second.brake.temperature)
}

func (s *State) ageEnds(dt float64) {
	for i := range s.ends {
		s.ends[i].drive.age(s, &s.plant.axes[model.Bridge], dt)
		s.ends[i].brake.age(s.plant.crane.Ambient, dt)
	}
	s.sumUpDrives()
}

func (s *State) endsEnergy() float64 {
	t, f, near, far := &s.plant.axes[model.Bridge], &s.plant.plan, &s.ends[0], &s.ends[1]
	twice := s.guides.coupling*near.speed*far.speed + f.stiffness*square(beyond(far.position-near.position, f.freeSkew))
	for i := range s.ends {
		e := &s.ends[i]
		twice += t.chain.energy(&e.pair, &e.axis) + t.bufferEnergy(e.position)
	}
	return twice / 2
}
