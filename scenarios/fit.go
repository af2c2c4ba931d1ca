package scenarios

import (
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
)

// Unsuited is the error of a scenario whose only_if does not hold for the crane.
type Unsuited struct {
	Name   string // the scenario's title
	Reason string // a sentence
}

func (u *Unsuited) Error() string { return u.Name + ": not for this crane. " + u.Reason }

// Applies returns an *Unsuited if the scenario is not meant for its crane. It then still runs, but its verdicts mean nothing.
func (s *Scenario) Applies() error {
	if s.unsuited == nil {
		return nil
	}
	return s.unsuited
}

// setting is one override, from the file's set or from outside.
type setting struct {
	key   string
	value *input.Node
}

func ownsKey(key string) bool {
	first, _, _ := strings.Cut(strings.ToLower(key), ".")
	return slices.Contains([]string{"start", "duration", "seed", "refine"}, first)
}

// OnlyCraneKeys refuses an override of the start, the duration or the like, where each of many runs has its own.
func (o Options) OnlyCraneKeys(each string) error {
	for _, set := range o.Set {
		if first, _, _ := strings.Cut(set.Key, "."); ownsKey(set.Key) {
			return fmt.Errorf("--set %s: each %s has its own %s; only the crane's keys can be set", set.Key, each, strings.ToLower(first))
		}
	}
	return nil
}

// onCrane reports whether the setting gives a crane key by a formula.
func (o setting) onCrane() bool { return !ownsKey(o.key) && formula.Has(o.value) }

func (o setting) apply(n *input.Node) (*input.Node, error) {
	if ownsKey(o.key) {
		return n.Override(o.key, o.value)
	}
	crane, err := model.OverrideCrane(n.Get("crane"), o.key, o.value)
	if err != nil {
		return nil, err
	}
	return n.Put("crane", crane), nil
}

func applyAll(n *input.Node, settings []setting) (_ *input.Node, err error) {
	for i := 0; i < len(settings) && err == nil; i++ {
		n, err = settings[i].apply(n)
	}
	return n, err
}

// settle applies the overrides. A formula for a crane key sees the crane with all the plain ones made.
func settle(written *input.Node, settings []setting) (*input.Node, error) {
	plain, err := applyAll(written, slices.DeleteFunc(slices.Clone(settings), setting.onCrane))
	if err != nil || !slices.ContainsFunc(settings, setting.onCrane) {
		return plain, err
	}
	crane, err := model.DecodeCrane(plain.Get("crane"))
	if err != nil {
		return nil, err
	}
	expander, settings := figures.New(crane, plain.Get("let"), plain.Get("start")).Expander(), slices.Clone(settings)
	for i, o := range settings {
		if o.onCrane() {
			if settings[i].value, err = expander.Expand(o.value); err != nil {
				return nil, err
			}
		}
	}
	return applyAll(written, settings)
}

// fit works out the formulas for the crane, and leaves out what does not apply to it.
func (s *Scenario) fit() error {
	scope := figures.New(s.Crane, s.source.Get("let"), s.source.Get("start"))
	expander := scope.Expander()
	if err := scope.CheckLet(); err != nil {
		return err
	}
	reason, err := figures.Unsuited(s.source, expander)
	if err != nil {
		return err
	}
	fitted := s.source.Without("only_if", "needs")
	if reason != "" {
		title, _ := expander.Expand(fitted.Only("name")) // prose is never refused
		s.unsuited = &Unsuited{s.title(title.Get("name")), reason}
	}
	var problems []error
	for i, key := range fitted.Keys {
		item := fitted.Items[i]
		switch key = strings.ToLower(key); {
		case key == "crane" || key == "program" || key == "program_source" || key == "program_files" || key == "let":
			continue
		case key == "start" && item.Kind == input.Map:
			item, err = fitStart(item, scope)
		case (key == "events" || key == "expect") && item.Kind == input.List:
			var places []int
			if item, places, err = figures.Applicable(item, expander); err == nil {
				item, err = expander.Expand(item)
			}
			if key == "expect" {
				s.expectPlaces = places
			}
		default:
			if item, err = expander.Expand(fitted.Only(key)); err == nil {
				item = item.Items[0]
			}
		}
		fitted.Items[i], problems = item, append(problems, err)
	}
	if err := input.Join(problems...); err != nil {
		return err
	}
	if written := s.source.Get("expect"); s.unsuited == nil && written != nil && len(written.Items) > 0 && len(fitted.Get("expect").Items) == 0 {
		s.unsuited = &Unsuited{s.title(fitted.Get("name")), "None of its checks applies to this crane."}
	}
	s.source = fitted
	return nil
}

func fitStart(start *input.Node, scope *figures.Scope) (*input.Node, error) {
	fitted := start.Without()
	var problems []error
	for i, key := range start.Keys {
		if start.Get(key) != nil {
			item, err := scope.StartValue(key)
			fitted.Items[i], problems = item, append(problems, err)
		}
	}
	return fitted, input.Join(problems...)
}
