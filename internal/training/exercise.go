package training

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// An Exercise is a loaded and checked exercise file. Attempts do not change it.
type Exercise struct {
	ID                 string // the built-in name, or the file's name without its extension
	Name, Brief        Text
	Order              int
	ParTime, TimeLimit float64 // s
	PassMark           int
	Aids               []string
	Circles            []Circle
	Lines              [][]model.Vec
	Scenario           *scenarios.Scenario

	rules    Rules
	steps    []step
	nevers   []neverFile // each once, however many steps repeat it
	always   []int       // into nevers
	people   []model.Obstacle
	showcase []moveFile
}

type step struct {
	stepFile
	sling, load int // indices of loads, or anyLoad
	actions     []scenarios.Action
	nevers      []int // into Exercise.nevers
}

const anyLoad = -1

// condition is a condition that remembers where it was written. It is read once the crane is known.
type condition struct {
	*scenarios.Condition
	text string
	at   input.Pos
}

func (c *condition) DecodeNode(n *input.Node) (err error) {
	c.text, err = n.Text()
	c.at = n.Pos
	return err
}

// check reads the condition, and refuses a controller's variable that the run does not have.
func (c *condition) check(run *scenarios.Run) (err error) {
	if c == nil {
		return nil
	}
	if c.Condition, err = run.Scenario().ParseCondition(c.text); err != nil {
		return c.at.Wrap(err)
	}
	for _, name := range c.Signals() {
		if _, err := run.Probe(name); err != nil {
			return c.at.Wrap(err)
		}
	}
	return nil
}

// Load reads a built-in exercise by name, or an exercise file by path.
func Load(ref string, options scenarios.Options) (*Exercise, error) {
	name, data, err := catalog.Read(ref, "")
	if err != nil {
		return nil, err
	}
	return Parse(name, data, options)
}

// Parse reads an exercise from memory. Paths in it are relative to name.
func Parse(name string, data []byte, options scenarios.Options) (*Exercise, error) {
	n, err := input.Parse(name, data)
	if err != nil {
		return nil, err
	}
	if err := cmp.Or(n.Want(input.Map), n.CheckVersion(formatVersion)); err != nil {
		return nil, err
	}
	if n.Get("steps") == nil && cmp.Or(n.Get("events"), n.Get("expect"), n.Get("start"), n.Get("capacity")) != nil {
		return nil, n.Errorf("this looks like a scenario or a crane, not an exercise; an exercise has steps, and holds its scenario under the key scenario")
	}
	scenario, n, err := fit(n, options)
	if err != nil {
		return nil, err
	}
	var f file
	if err := input.Decode(n, &f); err != nil {
		return nil, err
	}
	e := &Exercise{
		ID: idOf(name), Scenario: scenario, Name: f.Name, Brief: f.Brief, Order: f.Order,
		ParTime: f.ParTime, TimeLimit: cmp.Or(f.TimeLimit, min(4*f.ParTime, 3600)), PassMark: f.PassMark,
		Aids: f.Aids, Circles: f.Circles, Lines: f.Lines, rules: f.Rules, showcase: f.Demonstration,
	}
	if e.Name == nil {
		e.Name = Text{anyLanguage: e.ID}
	}
	run, err := e.Scenario.NewRun()
	if err != nil {
		return nil, err
	}
	b := builder{e, n, run}
	if err := cmp.Or(b.sizes(&f), b.setting()); err != nil {
		return nil, err
	}
	if e.always, err = b.nevers(f.Never); err != nil {
		return nil, err
	}
	for i, s := range f.Steps {
		if err := b.step(s, n.Get("steps").Items[i], i == len(f.Steps)-1); err != nil {
			return nil, err
		}
	}
	for i, m := range f.Demonstration {
		if err := b.move(m, n.Get("demonstration").Items[i]); err != nil {
			return nil, err
		}
	}
	return e, nil
}

// fit loads an exercise's scenario, and works out the formulas of the rest for that crane.
func fit(n *input.Node, options scenarios.Options) (*scenarios.Scenario, *input.Node, error) {
	scenario, err := loadScenario(n.Get("scenario"), options)
	if err == nil {
		err = scenario.Applies()
	}
	if err != nil {
		return nil, nil, err
	}
	scope := figures.New(scenario.Crane, n.Get("let"), scenario.Source().Get("start"))
	if err := scope.CheckLet(); err != nil {
		return nil, nil, err
	}
	expander := scope.Expander()
	if reason, err := figures.Unsuited(n, expander); err != nil {
		return nil, nil, err
	} else if reason != "" {
		return nil, nil, &scenarios.Unsuited{Name: idOf(n.File), Reason: reason}
	}
	written := n.Only("scenario")
	n = n.Without("scenario", "let", "only_if", "needs")
	for i, item := range n.Items {
		if item.Kind == input.List {
			if n.Items[i], _, err = figures.Applicable(item, expander); err != nil {
				return nil, nil, err
			}
		}
	}
	if n, err = expander.Expand(n); err != nil {
		return nil, nil, err
	}
	return scenario, n.Merge(written), nil
}

func idOf(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func loadScenario(n *input.Node, options scenarios.Options) (*scenarios.Scenario, error) {
	if n == nil {
		return scenarios.Load("", options)
	}
	if n.Kind != input.Scalar {
		return scenarios.FromNode(n, options)
	}
	ref := n.Value
	if _, builtin := scenarios.Text(ref); !builtin {
		ref = input.Resolve(ref, n.File)
	}
	s, err := scenarios.Load(ref, options)
	if placed, ok := errors.AsType[*input.Error](err); !ok || placed.File == "" {
		err = n.Wrap(err)
	}
	return s, err
}
