package training

import (
	"math"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// People are moved and judged by the judge, from the crane's state and the operator's signals alone,
// so a recording of those signals brings them all back.

const (
	crewTicks = 10
	crewTime  = crewTicks * 1e-3 // s
	walkPace  = 1.4              // m/s
	there     = 0.05             // m from a goal
)

// The signals that only people act on.
var (
	WalkSignals = [2]sim.Signal{sim.MustLookup("operator.walk_x"), sim.MustLookup("operator.walk_y")}
	TurnSignal  = sim.MustLookup("rigging.turn")
	SlingSignal = sim.MustLookup("rigging.set")
)

// crewWatch is what the judge remembers of the people.
type crewWatch struct {
	staff.Floor // its last solids are the loads, which are placed anew before each use
	body        body
	signaller   signaller
	others      []other
	obedience   obedience
	slinging    slinging
	track       []staff.Figure // everyone, each sampleTicks; only ever appended to
}

// A walker is someone who finds their own way.
type walker struct {
	staff.Figure
	detour staff.Detour
}

// walk takes one step, and reports whether the walker has arrived.
func (w *walker) walk(floor *staff.Floor, goal r3.Vec, pace float64) bool {
	left := staff.Apart(w.At, goal)
	if left < there {
		w.Walked = 0
		return true
	}
	floor.Step(&w.Figure, floor.Head(w.At, goal, &w.detour), min(pace*crewTime, left))
	return false
}

func newFloor(m *moment) staff.Floor {
	hall := m.Hall()
	floor := staff.Floor{Bounds: hall.Bounds(m.Crane()), Walled: hall.Walls != nil}
	for _, o := range hall.Obstacles {
		floor.Solids = append(floor.Solids, staff.NewBox(r3.Vec{X: o.At.X, Y: o.At.Y, Z: o.At.Z + o.Size.Z/2}, r3.Vec(o.Size), o.Yaw))
	}
	for _, load := range m.Loads() {
		floor.Solids = append(floor.Solids, boxOf(&load))
	}
	return floor
}

// boxOf returns the upright box around a load, however it is tilted.
func boxOf(load *sim.LoadState) staff.Box {
	edges := [3]r3.Vec{load.Rotation.Rotate(r3.Vec{X: load.Size.X}), load.Rotation.Rotate(r3.Vec{Y: load.Size.Y}), load.Rotation.Rotate(r3.Vec{Z: load.Size.Z})}
	yaw := math.Atan2(edges[0].Y, edges[0].X)
	sin, cos := math.Sincos(yaw)
	var size r3.Vec
	for _, e := range edges {
		size = r3.Add(size, r3.Vec{X: math.Abs(e.X*cos + e.Y*sin), Y: math.Abs(e.Y*cos - e.X*sin), Z: math.Abs(e.Z)})
	}
	return staff.NewBox(load.Position, size, yaw)
}

// loads returns the loads' boxes, by their indices.
func (w *crewWatch) loads(m *moment) []staff.Box { return w.Solids[len(m.Hall().Obstacles):] }

// trolley returns the point of the floor under the trolley.
func (m *moment) trolley() r3.Vec {
	return r3.Vec{X: m.Get(positions[model.Bridge]), Y: m.Get(positions[model.Trolley])}
}

func newCrewWatch(e *Exercise, m *moment) crewWatch {
	w := crewWatch{Floor: newFloor(m), obedience: newObedience()}
	w.placeBody(&e.crew, m)
	if s := e.crew.Signaller; s != nil {
		w.signaller = signaller{walker: walker{Figure: staff.Figure{Role: staff.Signaller, At: r3.Vec(s.At)}}, post: r3.Vec(s.At), step: -1}
		w.signaller.face(w.body.At, true)
		w.signaller.inSight = w.Sees(w.body.Eye(), &w.signaller.Figure)
	}
	for i := range e.crew.People {
		w.others = append(w.others, newOther(&e.crew.People[i], m))
	}
	w.track = w.appendPeople(nil)
	return w
}

func (w crewWatch) clone() crewWatch {
	w.others = slices.Clone(w.others)
	return w
}

// appendPeople lists the operator, then the signaller if there is one, then the others.
func (w *crewWatch) appendPeople(people []staff.Figure) []staff.Figure {
	if people = append(people, w.body.Figure); w.signaller.Role == staff.Signaller {
		people = append(people, w.signaller.Figure)
	}
	for i := range w.others {
		people = append(people, w.others[i].Figure)
	}
	return people
}

// watchCrew moves and judges the people, before the goals are looked at.
func (j *judge) watchCrew(run *scenarios.Run, m *moment) {
	j.watchSlings(m)
	if m.Ticks()%crewTicks != 0 {
		return
	}
	w := &j.floor
	for i := range w.loads(m) {
		load := m.Load(i)
		w.loads(m)[i] = boxOf(&load)
	}
	j.moveBody(m)
	j.watchBody(m)
	for i := range w.others {
		j.moveOther(&w.others[i], &j.crew.People[i], run, m)
	}
	if j.crew.Signaller != nil {
		j.moveSignaller(m)
	}
	j.watchObedience(m)
	if m.Ticks()%sampleTicks == 0 {
		w.track = w.appendPeople(w.track)
	}
}

// crewMet reports whether a step's goals for the crew hold.
func (j *judge) crewMet(s *step) bool {
	if j.floor.slinging.breach.Rule != "" { // its verdict is still to come
		return false
	}
	return len(s.Crew.Follow) == 0 || s == &j.steps[j.step] && j.floor.signaller.finished(j.step)
}

// Company is what the trainee should be shown of the people.
type Company struct {
	People     []staff.Figure // the operator first
	Signaller  *staff.Figure  // while their signals are to be followed
	InSight    bool           // the operator can see the signaller
	Captions   bool
	StopCalled bool // by someone else
	Warning    Rule // one about the operator's place that is being broken
	Legs       int  // of a set of slings, that count as carrying
	LegAngle   float64
}

// Company returns the people as they are now.
func (a *Attempt) Company() Company {
	j, w := &a.judge, &a.judge.floor
	c := Company{
		People: w.appendPeople(nil), InSight: w.signaller.inSight, StopCalled: w.stopCalled(), Warning: w.body.warning,
		Legs: j.rules.Crew.Sling.Legs, LegAngle: j.rules.Crew.Sling.Angle,
	}
	if len(j.steps[j.step].Crew.Follow) > 0 {
		c.Signaller, c.Captions = &c.People[1], j.crew.Signaller.Captions
	}
	return c
}

// PeopleAt returns the people as they were at a time, in the order of Company.People.
func (a *Attempt) PeopleAt(seconds float64) []staff.Figure {
	w := &a.judge.floor
	people := w.appendPeople(nil)
	n, at := len(people), max(seconds, 0)/(sampleTicks*sim.Tick.Seconds())
	sample := int(at)
	if (sample+2)*n > len(w.track) {
		return people
	}
	for i := range people {
		from, to := w.track[sample*n+i], w.track[(sample+1)*n+i]
		from.At = r3.Add(from.At, r3.Scale(at-float64(sample), r3.Sub(to.At, from.At)))
		people[i] = from
	}
	return people
}
