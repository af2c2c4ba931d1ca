package sim

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/num/quat"

	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
)

// overlapLimit is how far things may be placed inside one another, in metres.
const overlapLimit = 0.002

// New returns a crane at rest in static equilibrium, with its brakes set and every output off.
// A nil hall is an empty floor.
func New(crane *model.Crane, hall *model.Hall, start model.Start) (*State, error) {
	if hall == nil {
		hall = model.EmptyHall()
	}
	place, err := start.Place(crane, hall)
	if err != nil {
		return nil, err
	}
	s := &State{plant: newPlant(crane, hall, place.Loads), minSubsteps: 1, focus: place.Slung, nLoads: len(place.Loads)}
	for i := range place.Loads {
		s.loads[i] = newBody(&place.Loads[i])
	}
	if err := s.checkStiffness(); err != nil {
		return nil, err
	}
	s.startAxes(&start, place.Position)
	if place.Slung >= 0 {
		s.slings = s.plant.cutSlings(s.focus, s.loads[s.focus].mass, s.plant.apex(s.focus))
	}
	if place.Standing {
		err = s.standSlung(place.Slack)
	} else {
		s.hang(unit(vec{X: math.Tan(start.SwayX), Y: math.Tan(start.SwayY), Z: -1}))
	}
	if err == nil {
		err = s.checkOverlap()
	}
	if err != nil {
		return nil, err
	}
	s.restLoads()
	s.chooseSubsteps()
	s.showForces()
	s.energy = ledger{initial: s.storedEnergy()}
	s.rewire()
	return s, nil
}

func startError(key, format string, args ...any) error {
	return input.Pos{Key: "start." + key}.Errorf(format, args...)
}

func (s *State) startAxes(start *model.Start, position [3]float64) {
	orAmbient := func(given *float64) float64 {
		if given == nil {
			return s.plant.crane.Ambient
		}
		return *given
	}
	for a := range s.axes {
		x := &s.axes[a]
		x.position, x.encoder = position[a], position[a]
		x.drive.frame = orAmbient(start.MotorTemperature)
		x.brake = newBrake(&s.plant.axes[a].Brake, orAmbient(start.BrakeTemperature))
	}
	s.startChains()
	s.girder.at = math.NaN()
	s.followTrolley()
	s.girder.stiffness = s.girder.tangent
}

// tensionRope bends the girder and stretches the rope under a tension along a direction, and puts the hook at its end.
func (s *State) tensionRope(tension float64, direction vec) {
	p := s.plant
	s.girder.drop = (p.trolleyWeight - tension*direction.Z) / s.girder.stiffness
	length := p.drumHeight - s.axes[model.Hoist].position
	s.rope.stiffness = p.ropeStiffness(length)
	s.axes[model.Hoist].joint.twist = p.axes[model.Hoist].chain.twistUnder(tension + p.ropeWeight*length)
	s.hook.position = along(s.drum(), length+tension/s.rope.stiffness, direction)
}

// hang lines rope and slings up along a direction, carrying the part of the weight that lies along it.
func (s *State) hang(direction vec) {
	p, b := s.plant, s.slungBody()
	pull := -p.gravity * direction.Z
	if b == nil {
		s.tensionRope(p.hookMass*pull, direction)
		s.layHookOn(0)
		return
	}
	s.tensionRope((p.hookMass+b.mass)*pull, direction)
	apex := p.apex(s.focus)
	arm := sub(apex, b.balance)
	b.attitude = quat.Mul(turning(unit(b.axes.toWorld(arm)), scale(-1, direction)), b.attitude)
	b.axes.set(b.attitude)
	b.centre = sub(along(s.hook.position, norm(arm), direction), b.axes.toWorld(b.balance))
	s.slings.preload(apex, scale(b.mass*pull, unit(arm)))
}

// preload shortens the legs so that, with the hook at the apex, they pull with the given force.
// The hook's displacement d from the unloaded apex solves (sum of k n n') d = force.
func (legs *slings) preload(apex, force vec) {
	var stiffness [3][3]float64
	var lines [4]vec
	for leg, corner := range legs.corners {
		lines[leg] = unit(sub(apex, corner))
		line := components(lines[leg])
		for i := range 3 {
			for j := i; j < 3; j++ {
				stiffness[i][j] += line[j] * (line[i] * legs.stiffness)
				stiffness[j][i] = stiffness[i][j]
			}
		}
	}
	d := solve3(stiffness, components(force))
	for leg, line := range lines {
		legs.lengths[leg] -= dot(line, d)
	}
}

// standSlung winds the hoist so that the hook must rise by slack to tighten the slings of the standing load.
func (s *State) standSlung(slack float64) error {
	p, b, x := s.plant, s.slungBody(), &s.axes[model.Hoist]
	apex := add(b.centre, b.axes.toWorld(p.apex(s.focus)))
	for range 4 { // the rope's stretch depends a little on its length
		s.tensionRope(p.hookMass*p.gravity, scale(-1, up))
		x.position += s.drum().Z - s.hook.position.Z - norm(sub(apex, s.drum())) - slack - 1e-9
	}
	s.tensionRope(p.hookMass*p.gravity, scale(-1, up))
	if x.encoder = x.position; x.position < 0 || x.position > p.crane.Hoist.Lift || apex.Z > p.crane.Hoist.Lift {
		return startError("slack", "the hook would be at %s, beyond its travel; change slack, sling or the load's place", units.Format(x.position, "m"))
	}
	if aside := sub(apex, s.drum()); math.Hypot(aside.X, aside.Y) > 1e-6 {
		s.hook.position = apex
		s.relaxHook()
	} else {
		s.layHookOn(b.centre.Z + b.half.Z)
	}
	return nil
}

// relaxHook finds where the hook hangs between the rope and the slings of a load that stands to one side,
// by letting it swing there, heavily damped, on a copy.
func (s *State) relaxHook() {
	const seconds, decay = 10, 8.0 // decay in 1/s
	trial := *s
	trial.restLoads()
	trial.chooseSubsteps()
	for range int(seconds / trial.dt) {
		trial.substep()
		trial.hook.velocity = scale(1-decay*trial.dt, trial.hook.velocity)
		trial.loads[s.focus] = s.loads[s.focus]
	}
	s.hook.position, s.girder.drop = trial.hook.position, trial.girder.drop
}

// layHookOn lets the hook lie on a surface that it would hang below.
func (s *State) layHookOn(height float64) {
	if s.hook.position.Z < height {
		s.tensionRope(0, scale(-1, up))
		s.hook.position.Z = height
	}
}

// checkOverlap refuses a start with one thing inside another.
func (s *State) checkOverlap() error {
	probe := *s // looking for contacts wakes loads
	probe.dt = tickSeconds
	var v solver
	for i := -1; i < s.nLoads; i++ {
		v.n = 0
		if i < 0 {
			probe.findHookContacts(&v, 0)
		} else {
			probe.findLoadContacts(&v, i, 1<<i, 0)
		}
		for _, r := range v.rows[:v.n] {
			if r.gap > -overlapLimit {
				continue
			}
			message := fmt.Sprintf("%s would be %s inside %s", s.describe(r.mover), units.Format(math.Round(-r.gap*1000)/1000, "m"), s.describe(r.other))
			if i >= 0 && i != s.focus && int(r.mover.Index) != s.focus && s.plant.hall.Source() != nil {
				return s.plant.hall.Source().At(fmt.Sprintf("loads.%d.at", i)).Errorf("%s; move one of them", message)
			}
			return startError("hook", "%s; start higher or elsewhere, shorten the sling, or stand the load on the floor with slack", message)
		}
	}
	return nil
}

// restLoads lets the loads that have something under their centre of mass start asleep.
func (s *State) restLoads() {
	for i := range s.nLoads {
		b := &s.loads[i]
		foot := along(b.centreOfMass(), -b.half.Z-b.balance.Z, up)
		rest := func(on Thing, gap float64) {
			if math.Abs(gap) < 1e-9 {
				b.awake, b.supported, b.on, b.contactForce = false, true, on, b.mass*s.plant.gravity
			}
		}
		rest(Thing{Kind: Floor}, foot.Z)
		for k := range s.plant.obstacles {
			rest(Thing{Obstacle, int16(k)}, ballOnBox(foot, 0, &s.plant.obstacles[k]).gap)
		}
		for k := range i {
			rest(Thing{Load, int16(k)}, ballOnBox(foot, 0, &s.loads[k].box).gap)
		}
	}
}

// showForces gives the signals of time zero their static values, by trying one substep on a copy.
func (s *State) showForces() {
	trial := *s
	trial.substep()
	if !trial.rope.broken {
		s.rope = trial.rope
	}
	s.slings = trial.slings
	for a := range s.axes {
		s.axes[a].brake.torque, s.axes[a].traction = trial.axes[a].brake.torque, trial.axes[a].traction
		s.axes[a].joint.force, s.axes[a].joint.peak = trial.axes[a].joint.force, trial.axes[a].joint.peak
	}
	s.drumBrake.torque = trial.drumBrake.torque
	s.panel.loadCell = s.weighed()
}

// describe returns a thing's name for a message.
func (s *State) describe(t Thing) string {
	switch t.Kind {
	case Obstacle:
		return fmt.Sprintf("%q", s.plant.hall.Obstacles[t.Index].Name)
	case Load:
		if int(t.Index) >= len(s.plant.hall.Loads) {
			return "the load"
		}
		return fmt.Sprintf("%q", s.plant.loads[t.Index].Name)
	}
	return [...]string{Floor: "the floor", Wall: "a wall", Hook: "the hook", Snag: "a snag"}[t.Kind]
}
