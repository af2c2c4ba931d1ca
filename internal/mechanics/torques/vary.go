package torques

import (
	"cmp"
	"context"
	_ "embed"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/scenarios"
)

//go:embed ranges.yaml
var rangesFile []byte

// spread says how far some keys are varied.
type spread struct {
	Keys    []string    `yaml:"keys"`
	Motions []string    `yaml:"motions,optional"`
	Fixed   string      `yaml:"fixed,optional"` // why they are not
	Other   bool        `yaml:"other,optional"` // the other type of drive
	Times   *[2]float64 `yaml:"times"`
	Plus    *[2]float64 `yaml:"plus"`
	Slip    *[2]float64 `yaml:"slip"`
}

var spreads = sync.OnceValue(func() []spread { return input.MustDecode[[]spread]("ranges.yaml", rangesFile) })

func spreadOf(key string) *spread {
	all := spreads()
	return &all[slices.IndexFunc(all, func(s spread) bool {
		return slices.ContainsFunc(s.Keys, func(end string) bool { return end == "" || strings.HasSuffix("."+key, "."+end) })
	})]
}

// Doubt is an assumed value, and what becomes of the verdicts at the ends of its plausible range.
type Doubt struct {
	Key, Value string
	Fixed      string // why it was not varied
	Ends       []End
}

// End is one end of a range.
type End struct {
	Value  string
	Turned []Check // as they come out there
}

// Turns reports whether the value could turn a verdict.
func (d *Doubt) Turns() bool {
	return slices.ContainsFunc(d.Ends, func(e End) bool { return len(e.Turned) > 0 })
}

// Assumed returns the assumed keys that the twin reads: all but those under design, which only check does.
func Assumed(crane *model.Crane) []string {
	return slices.DeleteFunc(slices.Clone(crane.Assumed()), func(key string) bool { return strings.HasPrefix(key+".", "design.") })
}

// Vary repeats the study with each assumed value in turn at both ends of its range.
func (s *Study) Vary(ctx context.Context) error {
	for _, key := range Assumed(s.Crane) {
		s.Doubts = append(s.Doubts, Doubt{Key: key})
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range s.Doubts {
		group.Go(func() error { return s.vary(ctx, &s.Doubts[i]) })
	}
	return group.Wait()
}

func (s *Study) vary(ctx context.Context, d *Doubt) error {
	rule := spreadOf(d.Key)
	_, d.Value = s.moved(d.Key, rule, 0, 0)
	if d.Fixed = rule.Fixed; d.Fixed != "" {
		return nil
	}
	for end := range 2 {
		// A value that the rest of the file rules out, such as a pull-up torque above the starting torque, goes less far.
		for _, reach := range [...]float64{1, 0.5, 0.25, 0.1} {
			written, shown := s.moved(d.Key, rule, end, reach)
			if shown == d.Value {
				break
			}
			variant, err := s.base.With(scenarios.Override{Key: d.Key, Value: written})
			if err != nil {
				continue
			}
			turned, err := s.turnedBy(ctx, variant, rule.touches(d.Key))
			if err == nil {
				d.Ends = append(d.Ends, End{shown, turned})
				break
			}
		}
	}
	if len(d.Ends) == 0 {
		d.Fixed = "no other value suits the rest of the file"
	}
	return ctx.Err()
}

func (r *spread) touches(key string) (axes []model.Axis) {
	first, _, _ := strings.Cut(key, ".")
	for _, a := range model.Axes() {
		if slices.Contains(r.Motions, a.String()) || r.Motions == nil && first == a.String() {
			axes = append(axes, a)
		}
	}
	if all := model.Axes(); axes == nil {
		return all[:]
	}
	return axes
}

func (s *Study) turnedBy(ctx context.Context, variant *scenarios.Scenario, axes []model.Axis) (turned []Check, err error) {
	for _, a := range axes {
		m, err := (&bench{ctx: ctx, base: variant, axis: a, system: s.system}).study()
		if err != nil {
			return nil, err
		}
		for _, c := range m.checks {
			// A check that only the variant has, as of an inverter, counts if it fails.
			if before := s.Check(a, c.Topic); c.Passed() != (before == nil || before.Passed()) {
				turned = append(turned, c)
			}
		}
	}
	return turned, nil
}

// Check returns a motion's verdict on a topic, or nil if it has none.
func (s *Study) Check(a model.Axis, topic *Topic) *Check {
	if i := slices.IndexFunc(s.Checks, func(c Check) bool { return c.Axis == a && c.Topic == topic }); i >= 0 {
		return &s.Checks[i]
	}
	return nil
}

// moved returns a key's value a share of the way to one end of its range: as a file would hold it, and as a reader wants it.
func (s *Study) moved(key string, rule *spread, end int, reach float64) (written, shown string) {
	c, axis := s.Crane.AsWritten(), rule.touches(key)[0]
	move := func(value float64) float64 {
		switch {
		case rule.Times != nil:
			return value * (1 + reach*(rule.Times[end]-1))
		case rule.Plus != nil:
			return value + reach*rule.Plus[end]
		case rule.Slip != nil:
			motor := &c.Train(axis).Motor
			return value - (motor.SynchronousSpeed(motor.RatedFrequency)-value)*reach*(rule.Slip[end]-1)
		}
		return value
	}
	if rule.Other {
		kind := c.Train(axis).Drive.Type
		if reach > 0 && end == 0 {
			kind = map[bool]model.DriveType{false: model.Contactor, true: model.Inverter}[c.Train(axis).Drive.Traits().OnSupply]
		}
		return string(kind), string(kind)
	}
	if strings.HasSuffix(key, ".gears") {
		ratio := move(c.Train(axis).Ratio())
		return "[{ratio: " + formula.Format(ratio, "", 12) + "}]", "ratio " + s.system.Format(ratio, "")
	}
	if value, about, ok := input.NumberAt(c, key); ok {
		return formula.Format(move(value), about.Unit, 12), s.quantity(move(value), about.Unit)
	}
	var items, words []string
	for i := 0; ; i++ {
		value, about, ok := input.NumberAt(c, key+"."+strconv.Itoa(i))
		if !ok {
			break
		}
		items, words = append(items, formula.Format(move(value), about.Unit, 12)), append(words, s.quantity(move(value), about.Unit))
	}
	if n := s.Crane.Source().Get(key); items == nil && n != nil {
		return n.Inline(), n.Inline()
	}
	return "[" + strings.Join(items, ", ") + "]", cmp.Or(strings.Join(words, ", "), "-")
}

// quantity writes a crane's value, in which K is a difference.
func (s *Study) quantity(si float64, unit string) string {
	if unit == "K" {
		return formula.Format(si, unit, 4)
	}
	return s.system.Format(si, unit)
}
