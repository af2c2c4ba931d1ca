package training

import (
	"cmp"
	"fmt"
	"slices"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/internal/training/staff"
	"cranetwin/model"
	"cranetwin/model/units"
)

// crew is what an Exercise keeps of its people.
type crew struct {
	crewFile
	station  staff.Role
	bridge   staff.Bridge
	stopTime [3]float64 // from rated speed, by axis
}

// SignalCaptions is the aid that names each hand signal.
const SignalCaptions = "signal_captions"

// HasSignaller reports whether someone gives hand signals in the exercise.
func (e *Exercise) HasSignaller() bool { return e.crew.Signaller != nil }

// InCab reports whether the operator works from the cab.
func (e *Exercise) InCab() bool { return e.crew.station == staff.Cab }

// readCrew runs before the steps are checked.
func (b builder) readCrew(f *file) error {
	c, at, crane := &b.crew, b.source.At, b.Scenario.Crane
	*c = crew{crewFile: f.Crew, bridge: staff.BridgeOf(crane)}
	c.station = map[string]staff.Role{"radio": staff.Radio, "pendant": staff.Pendant, "cab": staff.Cab}[c.Operator.Station]
	m := momentOf(&b.run.State)
	floor, start := newFloor(&m), c.Operator.At
	var errs []error
	switch {
	case len(c.People) > maxPeople:
		return at("people").Errorf("more than the limit of %d people", maxPeople)
	case start != nil && c.station == staff.Cab:
		return at("operator.at").Errorf("the cab rides with the bridge; remove at")
	case start != nil && c.station == staff.Pendant && staff.Apart(r3.Vec(*start), m.trolley()) > c.Operator.Cable:
		return at("operator.at").Errorf("this is %s from under the trolley, and the pendant reaches %s; start nearer, or raise cable",
			units.Format(round(staff.Apart(r3.Vec(*start), m.trolley()), 2), "m"), units.Format(c.Operator.Cable, "m"))
	}
	errs = append(errs, standable(&floor, start, at("operator.at")))
	if c.Signaller != nil {
		errs = append(errs, standable(&floor, &c.Signaller.At, at("signaller.at")))
		if c.Signaller.Captions {
			b.Aids = append(b.Aids, SignalCaptions)
		}
		scope := figures.New(crane, nil, nil)
		for _, axis := range model.Axes() {
			figure, err := scope.Lookup(axis.String() + ".ramp_down")
			c.stopTime[axis], errs = figure.Value, append(errs, at("signaller").Wrap(err))
		}
	}
	for i := range c.People {
		p, key := &c.People[i], fmt.Sprintf("people.%d.", i)
		if len(p.Route) > maxLegs {
			return at(key+"route").Errorf("more than the limit of %d places", maxLegs)
		}
		errs = append(errs, standable(&floor, &p.At, at(key+"at")), standable(&floor, p.Refuge, at(key+"refuge")), p.When.check(b.run), p.CallsStop.check(b.run))
		for k := range p.Route {
			errs = append(errs, standable(&floor, &p.Route[k], at(fmt.Sprint(key, "route.", k))))
		}
	}
	return cmp.Or(errs...)
}

func standable(floor *staff.Floor, p *point, at input.Pos) error {
	if p != nil && (p.Z != 0 || floor.Room(r3.Vec(*p)) < staff.Radius) {
		return at.Errorf("nobody can stand here; give [x, y] inside the hall, at least %s from any wall, obstacle or load", units.Format(staff.Radius, "m"))
	}
	return nil
}

// readCrewStep checks a step's keys, and reports whether they give it a goal.
func (b builder) readCrewStep(s *step, n *input.Node) (goal bool, err error) {
	legs := s.Crew.Follow
	switch {
	case len(legs) == 0:
		return false, nil
	case b.crew.Signaller == nil:
		return false, n.At("follow").Errorf("there is nobody to follow; add signaller")
	case s.Optional:
		return false, n.At("optional").Errorf("a step with follow cannot be optional")
	case len(legs) > maxLegs:
		return false, n.At("follow").Errorf("more than the limit of %d legs", maxLegs)
	}
	// The signaller times each start and stop, so these are not in the trainee's hands.
	s.Allow = append(s.Allow, ruleSway, ruleInching, ruleFloorStop)
	for i, leg := range legs {
		at, given := n.At(fmt.Sprint("follow.", i)), 0
		if leg.Land {
			given++
		}
		for axis, target := range leg.targets() {
			if target != nil {
				given, err = given+1, cmp.Or(err, b.reachable(model.Axis(axis), *target, 0, at))
			}
		}
		if leg.Post != nil {
			m := momentOf(&b.run.State)
			err = cmp.Or(err, standable(new(newFloor(&m)), leg.Post, n.At(fmt.Sprint("follow.", i, ".post"))))
		}
		if given != 1 {
			return false, at.Errorf("a signaller asks for one motion at a time; give one of hoist, trolley, bridge and land")
		}
	}
	return true, err
}

// readCrewMove checks a move's keys, and reports whether they make a move.
func (b builder) readCrewMove(move *moveFile, n *input.Node) (given bool, err error) {
	c, hall := &move.Crew, b.Scenario.Hall
	kinds := len(slices.DeleteFunc([]bool{c.Walk != nil || c.Obey != "", c.Slings > 0, c.Turn != nil}, func(is bool) bool { return !is }))
	switch {
	case kinds > 1:
		return true, n.Errorf("a move is one of: walk and obey; slings; or turn")
	case c.Walk != nil && b.crew.station == staff.Cab:
		return true, n.At("walk").Errorf("the operator is in the cab, and cannot walk")
	case c.Obey != "" && b.crew.Signaller == nil:
		return true, n.At("obey").Errorf("there is nobody to obey; add signaller")
	case c.Slings > len(hall.Slings):
		return true, n.At("slings").Errorf("the hall has %d sets of slings", len(hall.Slings))
	case c.Turn != nil && !slices.ContainsFunc(hall.Loads, func(l model.Load) bool { return l.TagLine > 0 }):
		return true, n.At("turn").Errorf("no load of the hall has a tag_line to turn it by")
	}
	return kinds == 1, nil
}
