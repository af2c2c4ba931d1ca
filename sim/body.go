package sim

import (
	"math"

	"gonum.org/v1/gonum/num/quat"

	"cranetwin/internal/base/r3"
	"cranetwin/model"
)

// body is a load: a rigid box. It has the inertia of one of even density, about its centre of mass.
type body struct {
	box
	attitude            quat.Number
	balance             vec  // from its middle to its centre of mass, in its own frame
	uneven              bool // balance is not zero
	velocity            vec  // of the centre of mass
	spin                vec  // in its own frame
	before, spinBefore  vec  // at the start of the substep
	mass, perMass       float64
	inertia, perInertia vec
	euler               vec     // (Iy - Iz) / Ix, and so on round
	radius2             float64 // the square of the distance to the farthest corner
	awake               bool
	supported           bool
	on                  Thing   // what supports it
	impact              float64 // the speed of its last strike
	struck              int64   // the tick of that strike
	contactForce        float64
}

func init() {
	for i, name := range [3]string{"x", "y", "z"} {
		addMeasure("load."+name, "m", "Centre of the load that is or was last slung; before any, the hook", func(s *State) float64 {
			if s.focus < 0 {
				return components(s.hook.position)[i]
			}
			return components(s.loads[s.focus].centre)[i]
		})
	}
	ofLoad := func(name, unit, doc string, read func(*body) float64) {
		addMeasure("load."+name, unit, doc, func(s *State) float64 {
			if s.focus < 0 {
				return 0
			}
			return read(&s.loads[s.focus])
		})
	}
	ofLoad("mass", "kg", "The load's mass", func(b *body) float64 { return b.mass })
	ofLoad("speed", "m/s", "The load's speed, in any direction", func(b *body) float64 { return norm(b.velocity) })
	ofLoad("tilt", "deg", "The load's angle from upright", func(b *body) float64 { return fromVertical(b.axes[2]) })
	ofLoad("yaw", "deg", "The load's turn about the vertical", func(b *body) float64 { return math.Atan2(b.axes[0].Y, b.axes[0].X) })
	ofLoad("impact_speed", "m/s", "The speed of the load's last landing or strike", func(b *body) float64 { return b.impact })
	ofLoad("contact_force", "N", "What presses on the load, friction excluded", func(b *body) float64 { return b.contactForce })
	addFlag("load.grounded", "Something bears on the load from below", func(s *State) bool { return s.focus >= 0 && s.loads[s.focus].supported })
}

func newBody(l *model.Load) body {
	b := body{box: standingBox(l.At, l.Size, l.Yaw), attitude: yawed(l.Yaw), awake: true, balance: vec(l.Balance), uneven: l.Balance != model.Vec{}}
	b.setMass(l.Mass)
	return b
}

func (b *body) setMass(mass float64) {
	h := times(b.half, b.half)
	b.mass, b.perMass = mass, 1/mass
	b.inertia = scale(mass/3, vec{X: h.Y + h.Z, Y: h.X + h.Z, Z: h.X + h.Y})
	b.perInertia = vec{X: 1 / b.inertia.X, Y: 1 / b.inertia.Y, Z: 1 / b.inertia.Z}
	b.euler = times(b.perInertia, vec{X: b.inertia.Y - b.inertia.Z, Y: b.inertia.Z - b.inertia.X, Z: b.inertia.X - b.inertia.Y})
	arm := add(b.half, abs(b.balance))
	b.radius2 = dot(arm, arm)
}

func (b *body) centreOfMass() vec { return add(b.centre, b.axes.toWorld(b.balance)) }

func (b *body) kineticEnergy() float64 {
	return (b.mass*dot(b.velocity, b.velocity) + dot(b.spin, times(b.inertia, b.spin))) / 2
}

// sweep bounds the speed of the body's fastest point.
func (b *body) sweep() float64 {
	return taxicab(b.velocity) + taxicab(b.spin)*(b.half.X+b.half.Y+b.half.Z+taxicab(b.balance))
}

// gyroscopic returns the rate of change of spin from Euler's equations with no torque.
func (b *body) gyroscopic(w vec) vec {
	return vec{X: b.euler.X * w.Y * w.Z, Y: b.euler.Y * w.Z * w.X, Z: b.euler.Z * w.X * w.Y}
}

func (s *State) accelerateLoads() {
	dt := s.dt
	for i := range s.loads[:s.nLoads] {
		b := &s.loads[i]
		if !b.awake {
			continue
		}
		before, spinBefore := b.velocity, b.spin
		velocity := vec{X: before.X, Y: before.Y, Z: before.Z - s.plant.gravity*dt}
		// The midpoint rule keeps a tumbling body from gaining energy.
		spin := along(spinBefore, dt, b.gyroscopic(along(spinBefore, dt/2, b.gyroscopic(spinBefore))))
		if legs := &s.slings; legs.taut && i == s.focus {
			drag := scale(s.plant.hookDamping*dt, spinBefore)
			velocity = along(velocity, b.perMass*dt, legs.force)
			spin = sub(along(spin, dt, times(b.perInertia, legs.torque)), drag)
			s.energy.lost += dot(times(b.inertia, drag), add(spin, spinBefore)) / 2
		}
		b.before, b.spinBefore, b.velocity, b.spin = before, spinBefore, velocity, spin
	}
}

func (s *State) moveBodies() {
	dt := s.dt
	s.hook.position = along(s.hook.position, dt, s.hook.velocity)
	for i := range s.loads[:s.nLoads] {
		b := &s.loads[i]
		if !b.awake {
			continue
		}
		b.centre = along(b.centre, dt, b.velocity)
		// q + q (0, spin dt / 2), and one Newton step of 1/sqrt to keep it a unit quaternion.
		turn, w, v := scale(dt/2, b.spin), b.attitude.Real, vec{X: b.attitude.Imag, Y: b.attitude.Jmag, Z: b.attitude.Kmag}
		w, v = w-dot(v, turn), add(along(v, w, turn), cross(v, turn))
		k := 1.5 - (w*w+dot(v, v))/2
		q := quat.Number{Real: k * w, Imag: k * v.X, Jmag: k * v.Y, Kmag: k * v.Z}
		b.attitude = q
		if b.uneven { // it turns about its centre of mass
			pivot := b.centreOfMass()
			b.axes.set(q)
			b.centre = sub(pivot, b.axes.toWorld(b.balance))
			continue
		}
		b.axes.set(q)
	}
}

// LoadState is where a load is and how it moves.
type LoadState struct {
	Name, Kind   string
	Mass         float64
	Size         r3.Vec
	Position     r3.Vec // of its centre
	CentreOfMass r3.Vec
	Rotation     r3.Rotation
	Velocity     r3.Vec
	Supported    bool  // something bears on it from below
	On           Thing // that thing
}

// Loads returns the hall's loads in order, then the one that the start added.
func (s *State) Loads() []LoadState {
	loads := make([]LoadState, s.nLoads)
	for i := range loads {
		loads[i] = s.Load(i)
	}
	return loads
}

// Load returns one element of Loads without allocating.
func (s *State) Load(i int) LoadState {
	b, spec := &s.loads[i], &s.plant.loads[i]
	return LoadState{
		Name: spec.Name, Kind: spec.Kind, Mass: b.mass, Size: scale(2, b.half),
		Position: b.centre, CentreOfMass: b.centreOfMass(), Rotation: r3.Rotation(b.attitude), Velocity: b.velocity, Supported: b.supported, On: b.on,
	}
}

// Hook returns the hook's position.
func (s *State) Hook() r3.Vec { return s.hook.position }

// SetLoadMass changes the mass of the slung load, or else of the load nearest the hook.
// It does nothing without loads, or for a mass that is not between 1 g and 100 000 t.
func (s *State) SetLoadMass(mass float64) {
	if s.nLoads == 0 || !(mass >= 1e-3 && mass <= 1e8) {
		return
	}
	i, slung := s.Slung()
	if !slung {
		nearest := math.Inf(1)
		for j := range s.nLoads {
			if d := norm(sub(s.loads[j].centre, s.hook.position)); d < nearest {
				i, nearest = j, d
			}
		}
	}
	before := s.storedEnergy()
	if slung {
		s.slings.stiffness *= mass / s.loads[i].mass
	}
	s.loads[i].setMass(mass)
	s.wake(i)
	s.stir()
	s.energy.input += s.storedEnergy() - before
	s.chooseSubsteps()
}
