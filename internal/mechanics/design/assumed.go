package design

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
	"cranetwin/model/units"
)

// assumptions lists a crane's assumed values, each with the means to calculate again with it changed.
func assumptions(crane *model.Crane, simulated *cycle) []sheet.Assumption {
	var all []sheet.Assumption
	for _, path := range crane.Assumed() {
		value := crane.Source().Get(path)
		if value == nil { // the key is left at its default
			number, about, ok := input.NumberAt(crane.AsWritten(), path)
			if value = input.NewScalar("the default"); ok {
				value.Value = units.Format(number, about.Unit)
			}
		}
		text := value.Value
		if value.Kind != input.Scalar {
			text = value.Inline()
		}
		all = append(all, sheet.Assumption{Path: path, Value: text, Changed: func() (*sheet.Sheet, float64) {
			// A whole number, or one at the end of its range, takes only some of these steps.
			for _, factor := range []float64{0.999, 1.001, 2, 0.5} {
				source, _ := crane.Source().With(path, scaled(value, factor)) // the path has been checked
				if other, err := model.DecodeCrane(source); err == nil {
					if s, err := calculate(other, simulated); err == nil {
						return s, step(value, factor)
					}
				}
			}
			return nil, 0
		}})
	}
	return all
}

// step is the share by which a factor changes a value. Another word counts as a change of 10 %.
func step(value *input.Node, factor float64) float64 {
	if _, _, err := units.Split(value.Value); err != nil && value.Kind == input.Scalar {
		return 0.1
	}
	return math.Abs(factor - 1)
}

// scaled returns a value with its numbers multiplied, and each word exchanged for another of its kind.
// The two numbers of a gear stage change alike, so there only the last does.
func scaled(n *input.Node, factor float64) *input.Node {
	changed := *n
	changed.Items = slices.Clone(n.Items)
	for i, item := range n.Items {
		if n.Kind == input.List || i == len(n.Items)-1 {
			changed.Items[i] = scaled(item, factor)
		}
	}
	if v, unit, err := units.Split(n.Value); err == nil {
		changed.Value = strconv.FormatFloat(v*factor, 'g', -1, 64) + " " + unit.String()
	}
	for _, words := range []string{"M1 M2 M3 M4 M5 M6 M7 M8", "HC1 HC2 HC3 HC4", "two_speed inverter", "wound_rotor inverter", "inverter contactor", "ball roller"} {
		kind := strings.Fields(words)
		if i := slices.IndexFunc(kind, func(word string) bool { return strings.EqualFold(word, n.Value) }); i >= 0 {
			changed.Value = kind[(i+1)%len(kind)]
		}
	}
	return &changed
}
