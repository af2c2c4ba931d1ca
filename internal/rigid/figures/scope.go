// Package figures gives formulas their names: a crane's keys, the figures derived from them,
// a scenario's start, and what a file defines under let.
package figures

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
	"cranetwin/sim"
)

const maxLets = 1000

// Scope holds the names of one file on one crane. One goroutine at a time may use it.
type Scope struct {
	crane      *model.Crane
	let, start *input.Node // either may be nil
	known      map[string]formula.Name
	open       map[string]bool // being worked out
}

// New returns the scope of a file that has the keys let and start, or neither.
func New(crane *model.Crane, let, start *input.Node) *Scope {
	return &Scope{crane, let, start, map[string]formula.Name{}, map[string]bool{}}
}

// Expander returns what works out the ${...} of a scenario, a case or an exercise.
func (s *Scope) Expander() formula.Expander {
	return formula.Expander{
		Scope:  s.Lookup,
		Text:   []string{"name", "description", "failure", "needs", "brief", "say", "reason"},
		Bounds: []string{"near", "within", "at_least", "at_most"},
	}
}

// Lookup finds a name, whatever its letter case.
func (s *Scope) Lookup(name string) (formula.Name, error) {
	name = strings.ToLower(name)
	if found, ok := s.known[name]; ok {
		return found, nil
	}
	if s.open[name] {
		return formula.Name{}, fmt.Errorf("%s depends on itself", name)
	}
	s.open[name] = true
	defer delete(s.open, name)
	found, err := s.find(name)
	if err == nil {
		s.known[name] = found
	}
	return found, err
}

// Of returns a lookup, for names written in code, of the keys and figures that every crane has. It panics on any other.
func Of(crane *model.Crane) func(name string) float64 {
	scope := New(crane, nil, nil)
	return func(name string) float64 {
		found, err := scope.Lookup(name)
		if err != nil {
			panic(err)
		}
		return found.Value
	}
}

// ErrUnknown marks a name that stands for nothing.
var ErrUnknown = errors.New("is not a numeric key of the crane file, a figure, or a name under let")

func (s *Scope) find(name string) (formula.Name, error) {
	if n := s.let.Get(name); n != nil {
		return s.defined(n)
	}
	if f, ok := table[name]; ok {
		in := inputs{Scope: s}
		return formula.Name{Value: f.value(&in), Unit: f.unit, Logical: f.logical}, in.err
	}
	if key, ok := strings.CutPrefix(name, "start."); ok && startUnits[key] != "" {
		value, err := s.started(key)
		return formula.Name{Value: value, Unit: startUnits[key]}, err
	}
	if value, about, ok := input.NumberAt(s.crane.AsWritten(), name); ok {
		return formula.Name{Value: value, Unit: about.Unit}, nil
	}
	return formula.Name{}, fmt.Errorf("%q %w%s", name, ErrUnknown, input.Suggest(name, s.Names()))
}

// Names lists what Lookup finds.
func (s *Scope) Names() []string {
	names := slices.Concat(slices.Sorted(maps.Keys(table)), input.NumberKeys[model.Crane]())
	for _, key := range slices.Sorted(maps.Keys(startUnits)) {
		names = append(names, "start."+key)
	}
	if s.let != nil {
		names = append(names, s.let.Keys...)
	}
	return names
}

// Defines reports whether the file's let has a name.
func (s *Scope) Defines(name string) bool { return s.let.Get(name) != nil }

func (s *Scope) defined(n *input.Node) (formula.Name, error) {
	source, _, err := s.Expander().Inner(n)
	if err != nil {
		return formula.Name{}, err
	}
	f, err := formula.Parse(source, s.Lookup)
	if inner, ok := errors.AsType[*input.Error](err); ok {
		return formula.Name{}, inner // the fault lies in another definition
	} else if err != nil {
		return formula.Name{}, n.Wrap(err)
	}
	return f.Constant(), nil
}

var word = regexp.MustCompile(`^[A-Za-z_]\w*$`)

// CheckLet refuses a definition that is faulty or could not be used, whether or not anything uses it.
func (s *Scope) CheckLet() error {
	if s.let == nil {
		return nil
	}
	if err := s.let.Want(input.Map); err != nil {
		return err
	}
	if len(s.let.Keys) > maxLets {
		return s.let.Errorf("more than the limit of %d names", maxLets)
	}
	for i, name := range s.let.Keys {
		_, notSignal := sim.Lookup(name)
		_, notTaken := formula.Parse(name, New(s.crane, nil, nil).Lookup)
		if !word.MatchString(name) || notSignal == nil || !errors.Is(notTaken, ErrUnknown) {
			return s.let.Items[i].Errorf("%q cannot be defined: choose a word of letters, digits and _ that means nothing yet", name)
		}
		if _, err := s.defined(s.let.Items[i]); err != nil {
			return err
		}
	}
	return nil
}

// Unsuited returns why a file or a part of one does not apply, by its keys only_if and needs; or "" if it does.
func Unsuited(n *input.Node, e formula.Expander) (reason string, err error) {
	condition, needs := n.Get("only_if"), n.Get("needs")
	if condition == nil {
		if needs != nil {
			err = needs.Errorf("needs says in words what only_if asks for; add only_if")
		}
		return "", err
	}
	if holds, err := e.Holds(condition); err != nil || holds {
		return "", err
	}
	if needs == nil {
		return "It needs " + strings.TrimSpace(condition.Value) + ", which is 0 for this crane.", nil
	}
	if needs, err = e.Expand(n.Only("needs")); err != nil {
		return "", err
	}
	words, err := needs.Items[0].Text()
	return "It needs " + strings.TrimSuffix(strings.TrimSpace(words), ".") + ".", err
}

// Applicable returns a list without the items that do not apply, and the others without their only_if,
// with the place that each had in the list.
func Applicable(list *input.Node, e formula.Expander) (_ *input.Node, places []int, _ error) {
	kept := *list
	kept.Items = nil
	for i, item := range list.Items {
		if item.Kind == input.Map && item.Get("only_if") != nil {
			if holds, err := e.Holds(item.Get("only_if")); err != nil {
				return nil, nil, err
			} else if !holds {
				continue
			}
			item = item.Without("only_if")
		}
		kept.Items, places = append(kept.Items, item), append(places, i)
	}
	return &kept, places, nil
}

var startUnits = map[string]string{"load": "t", "sling": "m", "hook": "m", "trolley": "m", "bridge": "m"}

// started returns a key below start, as far as the file tells it.
func (s *Scope) started(key string) (float64, error) {
	n := s.start.Get(key)
	switch picks := s.start.Get("pick") != nil; {
	case n != nil:
	case picks || key == "hook":
		return 0, fmt.Errorf("start.%s is not written in this file, so a formula cannot use it", key)
	case key == "load":
		return 0, nil
	case key == "sling":
		return usualSling, nil
	default:
		return s.along(key, 0.5), nil
	}
	n, err := s.StartValue(key)
	if err != nil {
		return 0, err
	}
	value, err := units.Parse(n.Value, startUnits[key])
	return value, n.Wrap(err)
}

// StartValue returns a key below start with its formula worked out. A percentage becomes a share of the capacity or of the travel.
func (s *Scope) StartValue(key string) (*input.Node, error) {
	key = strings.ToLower(key)
	n, err := s.Expander().Expand(s.start.Get(key))
	if err != nil || startUnits[key] == "" || key == "sling" {
		return n, err
	}
	resolved := *n
	if share, unit, err := units.Split(n.Value); err == nil && unit.String() != "" && unit.Compatible(units.MustLookup("%")) {
		resolved.Value = formula.Format(s.along(key, unit.ToSI(share)), startUnits[key], 12)
	} else if key == "load" && strings.EqualFold(n.Value, "none") {
		resolved.Value = "0 kg"
	}
	return &resolved, nil
}

func (s *Scope) along(key string, share float64) float64 {
	if key == "load" {
		return share * s.crane.Capacity
	}
	low, high := s.crane.Range(map[string]model.Axis{"hook": model.Hoist, "trolley": model.Trolley, "bridge": model.Bridge}[key])
	return low + share*(high-low)
}
