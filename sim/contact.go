package sim

import (
	"math"

	"cranetwin/internal/base/r3"
)

const (
	maxContacts   = 160
	contactMargin = 0.005 // m: points this near are solved for, beyond what one substep can close
	strikeSpeed   = 0.005 // m/s: a slower approach is not a strike
	restSpeed     = 1e-4  // m/s
	restTime      = 0.25  // s that loads must be slower than restSpeed to fall asleep
)

// ThingKind is a sort of thing that can be touched.
type ThingKind uint8

// The sorts of thing.
const (
	Floor ThingKind = iota
	Wall
	Obstacle // Index is into the hall's Obstacles
	Load     // Index is into State.Loads
	Hook
	Snag // what the fault of that name catches on
)

// Thing is something that can be touched.
type Thing struct {
	Kind  ThingKind
	Index int16
}

// Contact is a point at which a moving thing presses on another.
type Contact struct {
	Mover, Other Thing // the Mover is the hook or a load
	Point        r3.Vec
	Normal       r3.Vec  // a unit vector towards the Mover
	Force        r3.Vec  // on the Mover
	Speed        float64 // at which they were closing
}

// touching is what contact remembers between substeps.
type touching struct {
	clearance  float64 // how far hook and slung load can move before anything needs checking
	quiet      float64 // how long every free load has been still
	overflow   bool
	snagged    bool
	snagHeight float64
	n          int
	last       [maxContacts]pressure
}

// pressure is a solved contact. It starts the next substep's solution, for which single precision is enough.
type pressure struct {
	mover, other         Thing
	point, normal, force [3]float32
	speed                float32
}

func init() {
	faults.add("snag", faultInfo{doc: "The load, or an empty hook, is caught and cannot rise above its present height", apply: func(s *State, on bool, _ float64) {
		_, at := s.snagPoint()
		s.touching.snagged, s.touching.snagHeight, s.touching.clearance = on, at.Z, 0
	}})
}

func pack(v vec) [3]float32   { return [3]float32{float32(v.X), float32(v.Y), float32(v.Z)} }
func unpack(v [3]float32) vec { return vec{X: float64(v[0]), Y: float64(v[1]), Z: float64(v[2])} }

// Contacts lists the points under pressure. A load that has come to rest has none: see LoadState.On.
func (s *State) Contacts() []Contact {
	var contacts []Contact
	for _, p := range s.touching.last[:s.touching.n] {
		contacts = append(contacts, Contact{p.mover, p.other, unpack(p.point), unpack(p.normal), unpack(p.force), float64(p.speed)})
	}
	return contacts
}

func (s *State) wake(i int) {
	b := &s.loads[i]
	if !b.awake {
		b.awake, b.before, b.spinBefore = true, vec{}, vec{}
		s.touching.quiet = 0
	}
	s.touching.clearance = 0
}

// collide keeps hook and loads out of everything solid. In free flight it only counts down the clearance.
func (s *State) collide() {
	// For any c, a speed v is at most v^2 / 2c + c / 2, which needs no root. There are three speeds.
	const c = 0.2 // m/s
	squares := dot(s.hook.velocity, s.hook.velocity)
	if b := s.slungBody(); b != nil {
		squares += dot(b.velocity, b.velocity) + dot(b.spin, b.spin)*b.radius2
	}
	sweep := squares*(0.5/c) + 1.5*c
	if s.touching.clearance -= sweep * s.dt; s.touching.clearance <= 0 {
		s.resolveContacts()
	}
}

// resolveContacts is kept out of line, so that free flight does not pay for the solver's large frame.
//
//go:noinline
func (s *State) resolveContacts() {
	var v solver
	s.findContacts(&v)
	v.solve(s)
	s.settle()
}

// hookBall outlines the ball that stands for the hook block in contacts. The hook is its lowest point.
func (s *State) hookBall() outline {
	r := s.plant.hookRadius
	return outline{along(s.hook.position, r, up), vec{X: r, Y: r, Z: r}}
}

// findContacts fills the solver, wakes the loads that are touched, and renews the clearance.
func (s *State) findContacts(v *solver) {
	fastest := taxicab(s.hook.velocity)
	for i := range s.nLoads {
		fastest = atLeast(fastest, s.loads[i].sweep())
	}
	margin := contactMargin + 2*fastest*s.dt
	clearance := s.findHookContacts(v, margin)

	var done uint64
	for i := 0; i < s.nLoads; i++ {
		if !s.loads[i].awake || done>>i&1 == 1 {
			continue
		}
		if !s.slings.taut || i != s.focus {
			clearance = 0
		}
		done |= 1 << i
		clearance = atMost(clearance, s.findLoadContacts(v, i, done, margin))
		i = -1 // it may have woken an earlier load
	}
	if mover, at := s.snagPoint(); s.touching.snagged && (mover.Kind == Hook || s.loads[mover.Index].awake) {
		clearance = 0
		v.add(s, mover, Thing{Kind: Snag}, touch{at, scale(-1, up), s.touching.snagHeight - at.Z})
	}
	s.touching.clearance = clearance
}

// findHookContacts tests the hook against everything, and returns its clearance.
func (s *State) findHookContacts(v *solver, margin float64) float64 {
	p, ball, hook := s.plant, s.hookBall(), Thing{Kind: Hook}
	least := math.Inf(1)
	near := func(gap float64) bool {
		least = atMost(least, gap)
		return gap < margin
	}
	for i := range p.planes {
		if plane := &p.planes[i]; near(ball.gapToPlane(plane)) {
			v.add(s, hook, plane.thing, touch{along(ball.centre, -p.hookRadius, plane.normal), plane.normal, ball.gapToPlane(plane)})
		}
	}
	for i := range p.outlines {
		if near(ball.gap(&p.outlines[i])) {
			v.add(s, hook, Thing{Obstacle, int16(i)}, ballOnBox(ball.centre, p.hookRadius, &p.obstacles[i]))
		}
	}
	for i := range s.nLoads {
		if t := ballOnBox(ball.centre, p.hookRadius, &s.loads[i].box); near(t.gap) {
			if taxicab(s.hook.before) > restSpeed {
				s.wake(i)
			}
			v.add(s, hook, Thing{Load, int16(i)}, t)
		}
	}
	return least - contactMargin
}

// findLoadContacts tests one load against the hall and the loads not yet done, and returns its clearance.
func (s *State) findLoadContacts(v *solver, i int, done uint64, margin float64) float64 {
	p, b, mover := s.plant, &s.loads[i], Thing{Load, int16(i)}
	shape, least := b.outline(), math.Inf(1)
	var m manifold
	near := func(gap float64) bool {
		least, m.n = atMost(least, gap), 0
		return gap < margin
	}
	for k := range p.planes {
		if near(shape.gapToPlane(&p.planes[k])) {
			m.boxOnPlane(&b.box, &p.planes[k], margin)
			v.add(s, mover, p.planes[k].thing, m.points[:m.n]...)
		}
	}
	for k := range p.outlines {
		if near(shape.gap(&p.outlines[k])) {
			m.boxOnBox(&b.box, &p.obstacles[k], margin)
			v.add(s, mover, Thing{Obstacle, int16(k)}, m.points[:m.n]...)
		}
	}
	for k := range s.nLoads {
		other := &s.loads[k].box
		if o := other.outline(); done>>k&1 == 1 || !near(shape.gap(&o)) {
			continue
		}
		// The later load is always the mover, so that a pair's points are the same whichever woke first.
		if k < i {
			m.boxOnBox(&b.box, other, margin)
		} else {
			m.boxOnBox(other, &b.box, margin)
		}
		if m.n > 0 {
			s.wake(k)
			v.add(s, Thing{Load, int16(max(i, k))}, Thing{Load, int16(min(i, k))}, m.points[:m.n]...)
		}
	}
	return least - contactMargin
}

// snagPoint returns what a snag holds down: the slung load, or else the hook.
func (s *State) snagPoint() (Thing, vec) {
	if b := s.slungBody(); b != nil {
		return Thing{Load, int16(s.focus)}, b.centre
	}
	return Thing{Kind: Hook}, s.hook.position
}

// settle puts the loads that stand free to sleep once all are still, so that they rest exactly and cost nothing.
func (s *State) settle() {
	free := func(i int) bool { return s.loads[i].awake && (!s.slings.taut || i != s.focus) }
	for i := range s.nLoads {
		if free(i) && s.loads[i].sweep() > restSpeed {
			s.touching.quiet = 0
			return
		}
	}
	if s.touching.quiet += s.dt; s.touching.quiet < restTime {
		return
	}
	s.touching.quiet = 0
	for i := range s.nLoads {
		if b := &s.loads[i]; free(i) && b.supported && !s.pressedBySlungLoad() {
			s.energy.lost += b.kineticEnergy()
			b.awake, b.velocity, b.spin = false, vec{}, vec{}
		}
	}
}

// pressedBySlungLoad reports whether the hanging load touches another, which must then stay free to move.
func (s *State) pressedBySlungLoad() bool {
	slung := Thing{Load, int16(s.focus)}
	for _, p := range s.touching.last[:s.touching.n] {
		if s.slings.taut && p.other.Kind == Load && (p.mover == slung || p.other == slung) {
			return true
		}
	}
	return false
}
