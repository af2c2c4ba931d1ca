package scenarios

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/internal/rigid/figures"
	"cranetwin/plc"
	"cranetwin/sim"
)

const tagPrefix = "tag."

// ErrNeedsPLC marks a scenario whose wiring the built-in controller cannot work.
var ErrNeedsPLC = errors.New("give your program with --program, or leave the outputs to an outside PLC with --control modbus")

// Wiring returns the tags between crane and PLC, for this module's links and reports.
func (s *Scenario) Wiring() *wiring.Wiring { return s.wiring }

// Panel returns the state of the scenario's own wiring, or nil, for this module's links and windows. It must not be changed.
func (r *Run) Panel() *wiring.Panel { return r.panel }

// gatherWiring writes the wiring into the scenario.
func gatherWiring(n *input.Node, options Options) (*input.Node, error) {
	ref := n.Get("wiring")
	if options.Wiring != "" {
		ref = input.NewScalar(options.Wiring)
	}
	if ref == nil {
		return n, nil
	}
	source, err := wiring.Source(ref)
	if err != nil {
		return nil, err
	}
	return n.Put("wiring", source), nil
}

func (s *Scenario) buildWiring() (err error) {
	s.wiring = wiring.Standard()
	if n := s.decoded.Wiring; n != nil {
		s.wiring, err = wiring.Decode(n, s.Crane, figures.New(s.Crane, nil, nil))
	}
	return err
}

// checkControl decides whether the outputs pass through the panel.
func (s *Scenario) checkControl() error {
	if s.panelActs = s.wiring.Own && s.wiring.Acts(); !s.wiring.Own {
		return nil
	}
	if s.Control == Direct {
		sets := func(test func(Action) bool) bool {
			return slices.ContainsFunc(s.events, func(e event) bool { return slices.ContainsFunc(e.actions, test) })
		}
		s.panelActs = sets(func(a Action) bool { return a.Kind == SetTag })
		if !s.panelActs && s.wiring.Acts() {
			s.source.At("wiring").Warnf("under control: direct the events set the crane's outputs themselves, so such a scenario does not test the panel")
		}
		if s.panelActs && sets(func(a Action) bool { return a.Kind == Set && a.Signal.Kind() == sim.Output }) {
			return s.source.At("events").Errorf("these set both tags and the crane's outputs, which the panel makes of the tags; set only one kind, or use force")
		}
	}
	if s.Control == Builtin && s.program == nil {
		return s.checkStandardTags()
	}
	return nil
}

func (s *Scenario) checkStandardTags() error {
	if name := s.wiring.LacksStandard(); name != "" && s.panelActs {
		return s.source.At("wiring").Errorf("this wiring has no tag %s, which a controller for the standard tags needs; %w", name, ErrNeedsPLC)
	}
	return nil
}

// tagScanner is a program, which knows its tags.
type tagScanner interface {
	ScanTags(now time.Duration, image *wiring.Image) error
	Tags() *wiring.Image
}

func onOwnTags(c plc.Controller) bool {
	program, ok := c.(tagScanner)
	return ok && program.Tags().Own
}

func (r *Run) wire() error {
	s := r.scenario
	if !s.wiring.Own {
		return nil
	}
	r.panel, r.scansTags = s.wiring.NewPanel(), onOwnTags(r.controller)
	plc.NameplateOf(s.Crane).StoreTags(&r.panel.Image)
	r.panel.Sense(&r.State, 0)
	if r.controller != nil && !r.scansTags {
		return s.checkStandardTags()
	}
	return nil
}

// controlByPanel is control for a run with its own wiring. The panel works on, whatever becomes of the PLC.
func (r *Run) controlByPanel() {
	p, acts := r.panel, r.scenario.panelActs
	if r.State.Ticks()%scanTicks == 0 {
		p.Sense(&r.State, r.State.Time()+r.clockAhead)
		switch {
		case r.controller == nil || r.stopped != nil:
		case acts || r.scansTags:
			r.scanOverLink((*Run).scanTags)
		default:
			r.scanOverLink((*Run).scan)
		}
	}
	if acts {
		p.Act(&r.State)
	}
}

func (r *Run) scanTags() {
	p, now := r.panel, r.State.Time()+r.clockAhead
	var err error
	if r.scansTags {
		err = r.controller.(tagScanner).ScanTags(now, &p.Image)
	} else {
		p.LoadInputs(&r.in)
		if err = r.controller.Scan(now, &r.in, &r.out); err != nil {
			r.out = sim.Outputs{}
		}
		p.StoreOutputs(&r.out)
	}
	if p.Changed = true; err != nil {
		r.stopped, r.stoppedAt = err, r.State.Ticks()
	}
}

func (r *Run) setTag(name string, value float64) {
	if r.panel == nil || r.controller != nil {
		return
	}
	if t := r.panel.Tag(name); t != nil && t.Output {
		r.panel.SetNumber(t, value)
		r.panel.Changed = true
	}
}

// Tags lists the tags of the scenario's own wiring, by the names that Probe takes.
func (r *Run) Tags() (names []string) {
	if r.panel != nil {
		for _, t := range r.panel.Traced() {
			names = append(names, tagPrefix+t.Name)
		}
	}
	return names
}

func cutTag(name string) (tag string, ok bool) {
	if name = strings.TrimSpace(name); len(name) > len(tagPrefix) && strings.EqualFold(name[:len(tagPrefix)], tagPrefix) {
		return name[len(tagPrefix):], true
	}
	return "", false
}

func (s *Scenario) findTag(name string) (*wiring.Tag, error) {
	if !s.wiring.Own {
		return nil, fmt.Errorf("%s%s is a tag of a wiring file, and there is none; give --wiring", tagPrefix, name)
	}
	t := s.wiring.Tag(name)
	if t == nil || t.ForHMI {
		return nil, fmt.Errorf("the wiring has no tag %q%s", name, input.Suggest(name, wiring.Names(slices.Concat(s.wiring.Inputs, s.wiring.Outputs))))
	}
	return t, nil
}

func (r *Run) probeTag(name string) (Probe, error) {
	t, err := r.scenario.findTag(name)
	if err != nil {
		return Probe{}, err
	}
	return Probe{Name: tagPrefix + t.Name, IsBit: t.Type == wiring.Bool, Read: func() float64 { return r.panel.Number(t) }}, nil
}

// readTagValue reads an event's value for an output tag.
func (s *Scenario) readTagValue(kind ActionKind, name string, n *input.Node) (Action, error) {
	t, err := s.findTag(name)
	switch {
	case err != nil:
		return Action{}, n.Wrap(err)
	case kind != Set || !t.Output:
		return Action{}, n.Errorf("an event can only set an output tag; force the signal behind this one")
	case s.Control != Direct:
		return Action{}, n.Errorf("%s is an output of the PLC, which control: %s sets; write \"control: direct\"", t.Name, s.Control)
	}
	value, err := quantity(n, "")
	if low, high := t.Range(); err == nil && (value < low || value > high || t.Type != wiring.Real && value != math.Trunc(value)) {
		err = n.Errorf("%s does not fit the tag's type, %s", n.Value, t.Type)
	}
	return Action{Kind: SetTag, Tag: t.Name, Value: value}, err
}
