package training

import (
	"cmp"
	"path/filepath"
	"strings"

	"cranetwin/internal/input"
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
	Camera             *Camera // nil for the usual view
	Circles            []Circle
	Lines              [][]model.Vec
	Scenario           *scenarios.Scenario
	Options            Options // that it was loaded with; its Seed is at least 1
	WrongWays          []WrongWay

	written  *input.Node // the file
	source   *input.Node // with its formulas worked out, and without its scenario
	crew     crew
	rules    Rules
	steps    []step
	nevers   []neverFile // each once, however many steps repeat it
	always   []int       // into nevers
	people   []model.Obstacle
	poles    []model.Obstacle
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
func Load(ref string, options Options) (*Exercise, error) {
	name, data, err := catalog.Read(ref, "")
	if err != nil {
		return nil, err
	}
	return Parse(name, data, options)
}

// Parse reads an exercise from memory. Paths in it are relative to name.
func Parse(name string, data []byte, options Options) (*Exercise, error) {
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
	return build(n, options)
}

// WithSeed returns the exercise in another layout.
func (e *Exercise) WithSeed(seed uint32) (*Exercise, error) {
	options := e.Options
	options.Seed = seed
	return build(e.written, options)
}

func build(written *input.Node, options Options) (*Exercise, error) {
	options.Seed = max(options.Seed, 1)
	scenario, n, err := fit(written, options)
	if err != nil {
		return nil, err
	}
	var f file
	if err := input.Decode(n, &f); err != nil {
		return nil, err
	}
	e := &Exercise{
		ID: idOf(written.File), Scenario: scenario, Name: f.Name, Brief: f.Brief, Order: f.Order,
		ParTime: f.ParTime, TimeLimit: cmp.Or(f.TimeLimit, min(4*f.ParTime, 3600)), PassMark: f.PassMark,
		Aids: f.Aids, Circles: f.Circles, Lines: f.Lines, rules: f.Rules, showcase: f.Demonstration,
		Options: options, written: written, source: n,
	}
	if e.Name == nil {
		e.Name = Text{anyLanguage: e.ID}
	}
	e.rules.suit(scenario.Crane, n.Get("rules"))
	run, err := e.Scenario.NewRun()
	if err != nil {
		return nil, err
	}
	b := builder{e, run}
	if err := cmp.Or(b.sizes(&f), b.setting(), b.readCrew(&f)); err != nil {
		return nil, err
	}
	start := momentOf(&run.State)
	e.Camera = cmp.Or(f.Camera, e.usualCamera(start.carried()))
	if e.always, err = b.nevers(f.Never); err != nil {
		return nil, err
	}
	for i, s := range f.Steps {
		if err := b.step(s, n.Get("steps").Items[i], i == len(f.Steps)-1); err != nil {
			return nil, err
		}
	}
	for i := range f.Demonstration {
		if err := b.move(&f.Demonstration[i], n.Get("demonstration").Items[i]); err != nil {
			return nil, err
		}
	}
	for i, way := range f.WrongWays {
		if err := b.wrongWay(way, n.Get("wrong_ways").Items[i]); err != nil {
			return nil, err
		}
	}
	return e, nil
}

func idOf(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// Bundle returns the exercise as one file, with its crane, hall and layout written in place.
// Parse reads it back, with no options, to the same exercise.
func (e *Exercise) Bundle() []byte {
	setting := e.Scenario.Source()
	return e.source.Put("scenario", setting.Put("crane", setting.Get("crane").Without("design"))).YAML()
}
