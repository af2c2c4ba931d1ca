package training

import (
	"cmp"

	"cranetwin/scenarios"
)

const checkpointTicks = 2000

// An Attempt is one go at an exercise. One goroutine at a time may use it.
type Attempt struct {
	// BeforeTick, if set, says that the run is on a link, and may act on it. Whatever the link does is recorded as an input.
	BeforeTick func(*scenarios.Run)

	run           *scenarios.Run
	judge         judge
	log           []logged
	checkpoints   []checkpoint // one for every checkpointTicks
	interventions []Intervention
	armed         []armed
	reload        reload
	touched       bool
	aids          []string // those that have been in use
	movesDone     int      // by a scripted operator
	sitting       *Sitting // in an examination
	ticking       bool     // an action now is the exercise's own
	applying      bool     // it is the trainee's or the instructor's
}

// logged is an action that took effect once this many ticks had run.
type logged struct {
	tick   int64
	action scenarios.Action
	own    bool // the exercise made it, and will again
}

type checkpoint struct {
	run    *scenarios.Run
	judge  judge
	logged int // the length of the log
}

// Begin starts an attempt.
func (e *Exercise) Begin() (*Attempt, error) {
	run, err := e.Scenario.NewRun()
	if err != nil {
		return nil, err
	}
	run.State.KeepAwake() // an audit replays records of any age to the last bit
	m := momentOf(&run.State)
	a := &Attempt{judge: newJudge(e, &m), ticking: true}
	a.follow(run)
	a.judge.enter(0, run)
	a.ticking = false
	a.judge.sample(&m)
	a.checkpoint()
	return a, nil
}

func (a *Attempt) follow(run *scenarios.Run) {
	a.run = run
	run.OnAction = func(action scenarios.Action) {
		a.log = append(a.log, logged{run.State.Ticks(), action, a.ticking})
		if action.Kind == scenarios.LoadMass {
			a.judge.joltedAt, a.judge.reloaded = a.Time(), true
		}
		if a.BeforeTick != nil && !a.ticking && !a.applying {
			a.noteLink()
		}
	}
}

func (a *Attempt) apply(action scenarios.Action) {
	a.applying = true
	a.run.Apply(action)
	a.applying = false
}

func (a *Attempt) checkpoint() {
	a.checkpoints = append(a.checkpoints, checkpoint{a.run.Clone(), a.judge.clone(), len(a.log)})
}

// Tick advances the crane and judges it. It does nothing once the attempt has ended.
// An error from the physics ends the attempt as abandoned.
func (a *Attempt) Tick() error {
	if a.Ended() {
		return nil
	}
	if a.BeforeTick != nil {
		a.BeforeTick(a.run)
	}
	a.fireArmed()
	a.continueReload()
	a.ticking = true
	defer func() { a.ticking = false }()
	if err := a.run.Tick(); err != nil {
		a.Abandon()
		return err
	}
	a.judge.observe(a.run)
	if a.run.State.Ticks()%checkpointTicks == 0 {
		a.checkpoint()
	}
	return nil
}

// Operate passes on an action from the pendant.
func (a *Attempt) Operate(action scenarios.Action) {
	if !a.Ended() && a.run.State.Get(action.Signal) != action.Value {
		a.touched = true
		a.apply(action)
	}
}

// Abandon ends an attempt that is still running.
func (a *Attempt) Abandon() {
	if !a.Ended() {
		a.judge.outcome = Abandoned
	}
}

// Ended reports whether the attempt has an outcome.
func (a *Attempt) Ended() bool { return a.judge.outcome != "" }

// Touched reports whether the pendant has been used at all.
func (a *Attempt) Touched() bool { return a.touched }

// Run returns the crane's run, to be read only. Rewind replaces it.
func (a *Attempt) Run() *scenarios.Run { return a.run }

// Time returns the simulated seconds so far.
func (a *Attempt) Time() float64 { return a.run.State.Time().Seconds() }

// Score returns the points left.
func (a *Attempt) Score() int { return a.judge.score() }

// Deductions returns those made so far, oldest first, until the next tick.
func (a *Attempt) Deductions() []Deduction { return a.judge.deductions }

// Guidance is what the trainee should be shown now.
type Guidance struct {
	Step, Steps int // counted from 1, hidden steps left out
	Say         Text
	Target      *Circle // of this step
	Later       *Circle // where the next landing is, if this step has no target
	Fetch       int     // the load to be slung, or -1
	Missed      bool    // the load stands outside the circle, having been carried
	WrongLoad   bool
}

// Guidance returns the present instruction and target.
func (a *Attempt) Guidance() Guidance {
	j, m := &a.judge, momentOf(&a.run.State)
	s := &j.steps[j.step]
	g := Guidance{Fetch: s.sling, Target: cmp.Or(s.Land, s.Reach)}
	for i := range j.steps {
		other := &j.steps[i]
		if other.Say != nil {
			if g.Steps++; i <= j.step {
				g.Step, g.Say = g.Steps, other.Say
			}
		}
		if i > j.step && g.Later == nil && s.Land == nil {
			g.Later = other.Land
		}
	}
	if m.slung && m.index == s.sling {
		g.Fetch = anyLoad
	}
	wanted := max(s.sling, s.load)
	g.WrongLoad = m.slung && wanted != anyLoad && m.index != wanted
	if s.Land != nil && m.slung && m.landed() && !g.WrongLoad {
		const near = 2 // m: farther off, it has probably not been carried yet
		off := s.Land.offCentre(point(m.load.Position))
		g.Missed = off > s.Land.Radius && off < s.Land.Radius+near
	}
	return g
}
