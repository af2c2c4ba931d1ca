package scenarios

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/sim"
)

// restated are keys that only say another's value in other terms, and may not stand beside it.
var restated = []string{"gd2", "inertia", "ratio"}

// Defaults lists the values that shape a run although Bundle does not hold them, by their dotted paths in it.
func (s *Scenario) Defaults() []Override {
	var all []Override
	under := func(prefix string) func(key, value string) {
		return func(key, value string) {
			key = prefix + key
			if last := strings.TrimPrefix(path.Ext(key), "."); !slices.Contains(restated, last) {
				all = append(all, Override{Key: key, Value: value})
			}
		}
	}
	filled := s.decoded
	filled.Start.Start, filled.Expect = s.filledStart(), nil
	input.Defaults(s.source, &filled, under(""))
	input.Defaults(s.Crane.Source(), s.Crane, under("crane."))
	input.Defaults(s.Hall.Source(), s.Hall, under("hall."))
	for i, e := range s.decoded.Events {
		if len(e.Fault) != 1 || e.Value != nil {
			continue
		}
		if fault, err := sim.LookupFault(e.Fault[0].Value); err == nil {
			if usual, unit, sized := fault.Size(); sized && usual != 0 {
				under("events.")(fmt.Sprint(i, ".value"), input.Exact(usual, unit))
			}
		}
	}
	return all
}

func (s *Scenario) filledStart() model.Start {
	start := s.Start
	placed, err := start.Place(s.Crane, s.Hall)
	if err != nil { // it was placed when it was loaded
		return start
	}
	start.Trolley, start.Bridge = &placed.Position[model.Trolley], &placed.Position[model.Bridge]
	if !placed.Standing {
		start.Hook = &placed.Position[model.Hoist]
	}
	if start.Load > 0 {
		own := placed.Loads[placed.Slung]
		start.Sling, start.LoadSize = own.Sling, own.Size
	}
	start.MotorTemperature = cmp.Or(start.MotorTemperature, &s.Crane.Ambient)
	start.BrakeTemperature = cmp.Or(start.BrakeTemperature, &s.Crane.Ambient)
	return start
}
