package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"iter"
	"math/rand/v2"
	"slices"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

// Limits on a sweep.
const (
	MaxRuns    = 1_000_000_000
	MaxKeys    = 100
	MaxWorkers = 1024
)

// Spec is a sweep as the command line gives it.
type Spec struct {
	Vary       []string // KEY=VALUES
	Samples    int      // random cases; 0 for the whole grid
	Seed       uint64
	Find       string // KEY=LOW..HIGH
	Resolution string // of Find
	Measures   []string
	Shard      report.Shard
	Units      report.Units
}

// Plan is a sweep that is ready to run.
type Plan struct {
	spec     Spec
	scenario *scenarios.Scenario
	axes     []Axis
	search   *search
	measures []measure // the scenario's expectations, then the extra ones
	checks   int       // how many of them are expectations
	extras   []extra
	cases    int
}

// New checks a sweep against its scenario.
func New(scenario *scenarios.Scenario, spec Spec) (*Plan, error) {
	switch {
	case len(spec.Vary) == 0 && spec.Find == "":
		return nil, errors.New(`say what to sweep, as in --vary "start.load=5..20 t:4" or --find "hoist.brake.torque=100..500 Nm"`)
	case len(spec.Vary) > MaxKeys:
		return nil, fmt.Errorf("--vary takes at most %d keys", MaxKeys)
	case spec.Samples < 0 || spec.Samples > MaxRuns:
		return nil, fmt.Errorf("--samples is from 1 to %d", MaxRuns)
	case spec.Samples > 0 && len(spec.Vary) == 0:
		return nil, errors.New("--samples needs a key to draw: add --vary")
	case spec.Resolution != "" && spec.Find == "":
		return nil, errors.New("--resolution goes with --find")
	}
	p := &Plan{spec: spec, scenario: scenario, cases: max(1, spec.Samples)}
	for _, text := range spec.Vary {
		if err := p.addAxis(text); err != nil {
			return nil, fmt.Errorf("--vary %q: %w", text, err)
		}
	}
	if err := p.addMeasures(); err != nil {
		return nil, err
	}
	if spec.Find != "" {
		if err := p.addSearch(); err != nil {
			return nil, fmt.Errorf("--find %q: %w", spec.Find, err)
		}
	}
	return p, p.tryCases()
}

// newKey splits KEY=VALUES, and describes the key if it holds a number.
func (p *Plan) newKey(text string) (key, values string, field *input.Field, err error) {
	key, values, _ = strings.Cut(text, "=")
	key, values = strings.TrimSpace(key), strings.TrimSpace(values)
	if key == "" || values == "" {
		return "", "", nil, errors.New("write KEY=VALUES")
	}
	if slices.ContainsFunc(p.axes, func(a Axis) bool { return strings.EqualFold(a.Key, key) }) {
		return "", "", nil, errors.New("the key is given twice")
	}
	_, about, err := Number(p.scenario, key)
	switch {
	case err == nil:
		return key, values, &about, nil
	case isRange(values) || normalSpec.MatchString(values):
		return "", "", nil, err
	}
	return key, values, nil, nil
}

func (p *Plan) addAxis(text string) error {
	key, values, field, err := p.newKey(text)
	if err != nil {
		return err
	}
	axis, err := parseAxis(key, values, field)
	if err != nil {
		return err
	}
	p.axes = append(p.axes, axis)
	switch {
	case p.spec.Samples > 0:
	case axis.normal:
		return errors.New("a distribution has no grid; add --samples")
	case p.cases > MaxRuns/axis.size():
		return fmt.Errorf("the grid has more than the limit of %d runs; take fewer values, or --samples", MaxRuns)
	default:
		p.cases *= axis.size()
	}
	return nil
}

// tryCases refuses at once a sweep whose fault is not in some values but in all, such as an unknown key.
func (p *Plan) tryCases() error {
	const tries = 32
	var first error
	for i := range min(tries, p.cases) {
		place := i * (p.cases - 1) / max(1, min(tries, p.cases)-1)
		overrides := p.overrides(p.values(place))
		if p.search != nil {
			overrides = append(overrides, p.search.override(p.search.low/2+p.search.high/2))
		}
		_, err := p.scenario.With(overrides...)
		first = cmp.Or(first, err)
		if err == nil || err.Error() != first.Error() {
			return nil
		}
	}
	if p.search != nil && strings.Contains(first.Error(), p.search.axis.Key) {
		return nil // another part of the range may do
	}
	return plain(first)
}

// Size is the number of cases in this shard.
func (p *Plan) Size() int {
	count, index := max(1, p.spec.Shard.Count), max(1, p.spec.Shard.Index)
	return (p.cases - index + count) / count
}

func (p *Plan) places() iter.Seq[int] {
	return func(yield func(int) bool) {
		for place := range p.cases {
			if p.spec.Shard.Has(place) && !yield(place) {
				return
			}
		}
	}
}

// values returns the case at a place. On a grid the last key changes fastest. In a sample each key
// has its own random stream, so adding a key or more samples leaves the earlier draws as they were.
func (p *Plan) values(place int) []Value {
	values := make([]Value, len(p.axes))
	rest := place
	for i, axis := range slices.Backward(p.axes) {
		if p.spec.Samples == 0 {
			values[i], rest = axis.at(rest%axis.size()), rest/axis.size()
			continue
		}
		hash := fnv.New64a()
		_, _ = hash.Write([]byte(strings.ToLower(axis.Key)))
		values[i] = axis.draw(rand.New(rand.NewPCG(mix(mix(p.spec.Seed)^hash.Sum64()), mix(uint64(place)))))
	}
	return values
}

// mix is the SplitMix64 step: neighbouring numbers come out unrelated.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func (p *Plan) overrides(values []Value) []scenarios.Override {
	overrides := make([]scenarios.Override, len(values))
	for i, v := range values {
		overrides[i] = scenarios.Override{Key: p.axes[i].Key, Value: v.Text}
	}
	return overrides
}
