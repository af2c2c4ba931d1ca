package compare

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/internal/mechanics/sweep"
	"cranetwin/model/units"
	"cranetwin/scenarios"
)

// MaxKeys is the most keys in one fit; beyond it a simplex search stops being dependable.
const MaxKeys = 10

// reach is the factor by which a key without a range may move from its start.
const reach = 20

// usualStarts are where the search begins, in their own units, for keys that are zero unless a file gives them.
var usualStarts = map[string]float64{"hoist.sway_damping": 1, "hoist.rope.mass": 1}

// Estimate is a fitted key. Its numbers are in Unit.
type Estimate struct {
	Key           string
	Unit          units.Unit
	Start, Value  float64
	StandardError float64 // NaN if the log does not determine the key
}

// Text is the value as a file holds it.
func (e Estimate) Text() string { return spell(e.Value, e.Unit) }

func spell(v float64, unit units.Unit) string {
	return strings.TrimSpace(number.Text(v, searchDigits) + " " + unit.String())
}

// key is a key being fitted. The search moves it in steps of about a tenth of its size, or of its range.
type key struct {
	name             string
	unit             units.Unit
	original         float64 // in unit, as are the rest
	start, low, high float64
	ranged           bool
}

func (k key) at(x float64) float64 {
	if k.ranged {
		return k.start + x*(k.high-k.low)/10
	}
	return k.start * math.Exp(x/10)
}

func parseKeys(specs []string, scenario *scenarios.Scenario) ([]key, error) {
	if len(specs) > MaxKeys {
		return nil, fmt.Errorf("--fit takes at most %d keys", MaxKeys)
	}
	var keys []key
	for _, spec := range specs {
		k, err := parseKey(spec, scenario)
		if err == nil && slices.ContainsFunc(keys, func(other key) bool { return strings.EqualFold(other.name, k.name) }) {
			err = errors.New("the key is given twice")
		}
		if err != nil {
			return nil, fmt.Errorf("--fit %s: %w", spec, err)
		}
		keys = append(keys, k)
	}
	return keys, nil
}

func parseKey(spec string, scenario *scenarios.Scenario) (key, error) {
	name, span, ranged := strings.Cut(spec, "=")
	name = strings.TrimSpace(name)
	si, field, err := sweep.Number(scenario, name)
	switch {
	case err != nil:
		return key{}, err
	case field.Whole:
		return key{}, errors.New("a whole number cannot be fitted; try its values with --set")
	case strings.EqualFold(name, "duration"):
		return key{}, errors.New("the duration is no property of the crane; change it with --set")
	}
	k := key{name: name, unit: units.MustLookup(field.Unit), ranged: ranged}
	if !ranged {
		k.original = k.unit.FromSI(si)
		if k.start = cmp.Or(k.original, usualStarts[strings.ToLower(name)]); k.start == 0 || math.IsNaN(k.start) {
			return key{}, fmt.Errorf(`it is zero or unset now, so give a range to search, as in --fit "%s=0..%s"`, name, spell(1, k.unit))
		}
		k.low, k.high = min(k.start/reach, k.start*reach), max(k.start/reach, k.start*reach)
		return k, nil
	}
	r, err := sweep.ParseRange(span, field)
	if err != nil {
		return key{}, err
	}
	k.unit, k.low, k.high = r.Unit, min(r.Low, r.High), max(r.Low, r.High)
	k.original = k.unit.FromSI(si)
	if k.start = k.original; !(k.start > k.low && k.start < k.high) {
		k.start = (k.low + k.high) / 2
	}
	return k, nil
}
