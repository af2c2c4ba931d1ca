package scenarios

import (
	"errors"
	"slices"
	"strings"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/sim"
)

// Condition is a statement about a run, such as "hoist.position > 6 m and not powered".
type Condition struct {
	text    string
	formula *formula.Formula
	used    []reference // by slot
	usesLet bool
}

// ParseCondition reads a formula over signals that is true or false. A bit stands for itself. Units must agree.
func ParseCondition(text string) (*Condition, error) { return parseCondition(text, nil) }

// ParseCondition reads a condition that may also name the keys and figures of the scenario's crane.
func (s *Scenario) ParseCondition(text string) (*Condition, error) {
	return parseCondition(text, figures.New(s.Crane, s.source.Get("let"), s.source.Get("start")))
}

func parseCondition(text string, constants *figures.Scope) (_ *Condition, err error) {
	c := &Condition{text: strings.Join(strings.Fields(text), " ")}
	c.formula, err = formula.ParseCondition(text, func(name string) (formula.Name, error) {
		v, err := lookup(name)
		if err == nil {
			c.used = append(c.used, v)
			return formula.Name{Live: true, Slot: len(c.used) - 1, Unit: v.unit(), Logical: v.variable || v.signal.IsBit()}, nil
		}
		if constants == nil {
			return formula.Name{}, err
		}
		constant, errConstant := constants.Lookup(name)
		if errors.Is(errConstant, figures.ErrUnknown) && !nearer(name, constants.Names()) {
			return constant, err
		}
		c.usesLet = c.usesLet || constants.Defines(name)
		return constant, errConstant
	})
	if err != nil {
		return nil, err
	}
	return c, nil
}

// nearer reports whether a misspelt name is more like a constant than like any signal.
func nearer(name string, constants []string) bool {
	var all []string
	for _, signal := range sim.Signals() {
		all = append(all, signal.Name())
	}
	best := input.Nearest(name, append(all, constants...))
	return best != "" && !slices.Contains(all, best)
}

// Holds evaluates the condition on a run as it is now. One that has no value, such as 0 / 0 != 1, does not hold.
func (c *Condition) Holds(r *Run) bool {
	holds, _ := c.evaluate(r)
	return holds
}

func (c *Condition) evaluate(r *Run) (holds, undefined bool) {
	read := func(slot int) float64 { return r.read(&c.used[slot]) }
	if c.formula.Undefined(read) {
		return false, true
	}
	return c.formula.Eval(read) != 0, false
}

// String returns the condition as it was written.
func (c *Condition) String() string { return c.text }

// Signals lists the signals and variables that the condition reads.
func (c *Condition) Signals() []string {
	var names []string
	for _, v := range c.used {
		if !slices.Contains(names, v.name) {
			names = append(names, v.name)
		}
	}
	return names
}

func (s *Scenario) condition(n *input.Node) (*Condition, error) {
	if err := n.Want(input.Scalar); err != nil {
		return nil, err
	}
	c, err := s.ParseCondition(n.Value)
	if err != nil {
		return nil, n.Wrap(err)
	}
	s.note(n.Pos, c.used...)
	s.keepsLet = s.keepsLet || c.usesLet
	return c, nil
}
