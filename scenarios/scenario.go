package scenarios

import (
	"cmp"
	"errors"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/sim"
)

// Control says who sets the controller outputs.
type Control string

// The ways to control a crane.
const (
	Builtin Control = "builtin" // the crane's own controller, or a program in its place
	Direct  Control = "direct"  // the scenario's events
	Modbus  Control = "modbus"  // an outside PLC, through Run.Apply
)

// Override replaces a crane key, a key below start, or duration, seed or refine.
type Override = model.Override

// Options change a scenario as it is loaded. Empty fields change nothing.
type Options struct {
	Crane   string // a built-in name or a path
	Control Control
	Program string // a PLC program: a built-in name, or the path of a file, a project or a folder
	Dialect string // whose behaviour the program follows where PLCs differ: iec, openplc, codesys or siemens
	Cover   bool   // the program counts what it has run
	Wiring  string // the path of a wiring file, or "standard"
	Set     []Override
}

// Scenario is a loaded and checked scenario file. It is not changed by running it.
type Scenario struct {
	Name        string
	Description string
	File        string // the built-in name or path that it came from
	Crane       *model.Crane
	Hall        *model.Hall
	Start       model.Start
	Powered     bool // the controller starts switched on
	Control     Control
	Program     string // the name of the Structured Text program, if there is one
	Duration    time.Duration

	written      *input.Node // self-contained: crane, hall and program are written in place
	settings     []setting
	source       *input.Node // the same with the settings made and the formulas worked out
	keepsLet     bool        // a condition uses it
	unsuited     *Unsuited
	expectPlaces []int // of the checks that apply, in the list as written
	decoded      file
	initial      *sim.State
	program      *program
	wiring       *wiring.Wiring
	panelActs    bool // the outputs come through the wiring's panel
	cover        bool
	events       []event
	timeline     []int          // the events that have a time, in its order
	named        map[string]int // events by their names in lower case
	variables    []reference    // of the controller, that events and expectations read
	expect       []expectation
}

// Load reads a built-in scenario by name, or a scenario file by path.
// The empty name is a scenario in which nothing happens.
func Load(ref string, options Options) (*Scenario, error) {
	if ref == "" {
		return FromNode(&input.Node{Kind: input.Map}, options)
	}
	n, err := catalog().Load(ref, "")
	if err != nil {
		return nil, err
	}
	if options.Program == "" && options.Control != Modbus {
		warnOfTwoPrograms(n)
	}
	return FromNode(n, options)
}

// Parse reads a scenario from memory. Paths in it are relative to name.
func Parse(name string, data []byte, options Options) (*Scenario, error) {
	n, err := input.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return FromNode(n, options)
}

// FromNode reads a scenario that is part of another of this module's file formats.
func FromNode(n *input.Node, options Options) (*Scenario, error) {
	if err := n.Want(input.Map); err != nil {
		return nil, err
	}
	if err := n.CheckVersion(formatVersion); err != nil {
		return nil, err
	}
	if n.Get("capacity") != nil || n.Get("extends") != nil {
		return nil, n.Errorf("this looks like a crane or hall file, not a scenario; name it with --crane, or under crane: or hall: in a scenario")
	}
	written, err := gather(n, options)
	if err != nil {
		return nil, err
	}
	s := Scenario{written: written.Without("set"), cover: options.Cover}
	if set := written.Get("set"); set != nil {
		if err := set.Want(input.Map); err != nil {
			return nil, err
		}
		set.WarnOfOverlaps()
		for i, key := range set.Keys {
			s.settings = append(s.settings, setting{key, set.Items[i]})
		}
	}
	return s.With(options.Set...)
}

// With returns the scenario with more overrides, and its formulas worked out anew. It reads no file, and is safe for concurrent use.
func (s *Scenario) With(overrides ...Override) (*Scenario, error) {
	next := &Scenario{written: s.written, settings: slices.Clip(s.settings), File: s.written.File, program: s.program, cover: s.cover}
	for _, o := range overrides {
		value, err := input.ParseValue("--set", o.Key, o.Value)
		if err != nil {
			return nil, err
		}
		next.settings = append(next.settings, setting{o.Key, value})
	}
	if err := next.build(); err != nil {
		if next.unsuited != nil { // it need make no sense on this crane
			return nil, next.unsuited
		}
		return nil, err
	}
	return next, nil
}

// Bundle returns the scenario as one file, with its crane, hall and program written in place
// and every override and formula worked out. Parse reads it back to the same scenario.
func (s *Scenario) Bundle() []byte {
	source := s.source.Put("crane", s.source.Get("crane").Without("design"))
	if !s.keepsLet {
		source = source.Without("let")
	}
	return source.Put("name", input.NewScalar(s.Name)).YAML()
}

// Source returns the parsed file as Bundle writes it, for this module's other file formats.
func (s *Scenario) Source() *input.Node { return s.source }

// Number returns the SI value of a numeric key that an Override can set, and a unit of its dimension.
// A start key that has no value of its own gives the position that the run starts from, or NaN.
func (s *Scenario) Number(key string) (si float64, about input.Field, ok bool) {
	if !ownsKey(key) {
		return input.NumberAt(s.Crane.AsWritten(), key)
	}
	filled := s.decoded
	start, state := &filled.Start, s.initial
	given := func(p **float64, otherwise float64) { *p = cmp.Or(*p, &otherwise) }
	given(&filled.Duration, s.Duration.Seconds())
	given(&start.Hook, state.Get(positions[model.Hoist]))
	given(&start.Trolley, state.Get(positions[model.Trolley]))
	given(&start.Bridge, state.Get(positions[model.Bridge]))
	given(&start.Slack, math.NaN())
	given(&start.MotorTemperature, s.Crane.Ambient)
	given(&start.BrakeTemperature, s.Crane.Ambient)
	return input.NumberAt(&filled, key)
}

// gather writes the crane, the hall and the program into the scenario.
func gather(n *input.Node, options Options) (*input.Node, error) {
	n = n.Put("version", cmp.Or(n.Get("version"), input.NewScalar("1")))
	if options.Control != "" {
		n = n.Put("control", input.Pos{File: "--control"}.Scalar(string(options.Control)))
	}
	ref := cmp.Or(n.Get("crane"), input.NewScalar("20t"))
	if options.Crane != "" {
		ref = input.NewScalar(options.Crane)
	} else if n.IsBlank("crane") {
		n.At("crane").Warnf("this key has no value, so it takes its default, %s", ref.Value)
	}
	crane, err := model.CraneSource(ref)
	if err != nil {
		return nil, err
	}
	n = n.Put("crane", crane)
	if ref := n.Get("hall"); ref != nil {
		hall, err := model.HallSource(ref)
		if err != nil {
			return nil, err
		}
		n = n.Put("hall", hall)
	}
	if n, err = gatherWiring(n, options); err != nil {
		return nil, err
	}
	return gatherProgram(n, options)
}

func (s *Scenario) build() (err error) {
	if s.source, err = settle(s.written, s.settings); err != nil {
		return err
	}
	if s.Crane, err = model.DecodeCrane(s.source.Get("crane")); err != nil {
		return err
	}
	for _, stage := range []func() error{s.fit, s.decode, s.buildPlant, s.buildWiring, s.buildProgram, s.buildEvents, s.checkControl, s.buildDuration, s.buildExpectations} {
		if err := stage(); err != nil {
			return err
		}
	}
	return nil
}

func (s *Scenario) decode() error {
	f := &s.decoded
	err := input.Decode(s.source, f)
	s.Name, s.Description = s.title(s.source.Get("name")), strings.TrimSpace(f.Description)
	s.Start, s.Powered, s.Control = f.Start.Start, f.Start.Powered, f.Control
	return err
}

func (s *Scenario) title(name *input.Node) string {
	if name != nil && name.Value != "" {
		return name.Value
	}
	return strings.TrimSuffix(filepath.Base(cmp.Or(s.File, "crane")), filepath.Ext(s.File))
}

func (s *Scenario) buildPlant() (err error) {
	s.Hall = model.EmptyHall()
	if s.decoded.Hall != nil {
		if s.Hall, err = model.DecodeHall(s.decoded.Hall); err != nil {
			return err
		}
	}
	s.initial, err = sim.New(s.Crane, s.Hall, s.Start)
	if placed, ok := errors.AsType[*input.Error](err); ok && placed.File == "" {
		return s.source.At(placed.Key).Wrap(placed.Err)
	} else if err != nil {
		return err
	}
	s.initial.Seed(uint64(s.decoded.Seed))
	s.initial.Refine(s.decoded.Refine)
	return nil
}

func (s *Scenario) buildDuration() error {
	switch {
	case s.decoded.Duration != nil:
		s.Duration = asTime(ticksIn(*s.decoded.Duration))
	case len(s.decoded.Expect) > 0:
		return s.source.At("duration").Errorf("this key is missing, and expect needs it; add a line such as \"duration: 10 s\"")
	case len(s.timeline) > 0:
		s.Duration = asTime(s.events[s.timeline[len(s.timeline)-1]].at) + 10*time.Second
	default:
		s.Duration = 10 * time.Second
	}
	return nil
}

func ticksIn(seconds float64) int64 { return int64(math.Round(seconds / sim.Tick.Seconds())) }

func asTime(ticks int64) time.Duration { return time.Duration(ticks) * sim.Tick }
