package model

import (
	"math"
	"strconv"

	"cranetwin/internal/input"
	"cranetwin/model/units"
)

// A plain number above these is more likely a current or a percentage whose unit was forgotten.
const (
	mostCurrentRatio = 15
	mostTorqueRatio  = 10
)

// OrdinaryForms returns a parsed crane file with the forms of a motor's data sheet written as the keys' own:
// three efficiencies and power factors, the starting current in A, and the torques in %.
// A value that is faulty, or that rests on one that is faulty or absent, stays as it is for DecodeCrane to report.
func OrdinaryForms(source *input.Node) *input.Node {
	ordinary, _ := ordinaryForms(source)
	return ordinary
}

// ordinaryForms also returns the places of the sound values that it had to leave.
func ordinaryForms(source *input.Node) (*input.Node, []input.Pos) {
	s := dataSheet{file: source}
	for _, a := range Axes() {
		for _, row := range []string{".motor.slow.", ".motor."} {
			s.motor = a.String() + row
			s.startingCurrent()
			for _, key := range []string{"starting_torque", "pull_up_torque", "breakdown_torque"} {
				s.torque(key)
			}
		}
		s.shortedRings(a)
		s.partLoads()
	}
	return s.file, s.waiting
}

// dataSheet is a file being rewritten. Its numbers are NaN where they cannot be read.
type dataSheet struct {
	file    *input.Node
	motor   string // the path of the one in hand
	waiting []input.Pos
}

// positive reads the single value of a motor's key, if it has the dimension of like. It also returns the unit written.
func (s *dataSheet) positive(key, like string) (si float64, symbol string) {
	if n := s.file.Get(s.motor + key); n != nil && n.Kind == input.Scalar {
		if v, u, err := units.Split(n.Value); err == nil && v > 0 && u.Compatible(units.MustLookup(like)) {
			return u.ToSI(v), u.String()
		}
	}
	return math.NaN(), ""
}

// rewrite gives a key new values, in the place of the old one so that messages point there.
func (s *dataSheet) rewrite(key, unit string, values ...float64) {
	n := &input.Node{Kind: input.List, Pos: s.file.At(s.motor + key)}
	for _, v := range values {
		if math.IsNaN(v) {
			s.waiting = append(s.waiting, n.Pos)
			return
		}
		text := strconv.FormatFloat(units.MustLookup(unit).FromSI(v), 'g', 10, 64)
		if unit != "" {
			text += " " + unit
		}
		n.Items = append(n.Items, n.Scalar(text))
	}
	if len(values) == 1 {
		n = n.Items[0]
	}
	s.file, _ = s.file.With(s.motor+key, n) // the key is there
}

func (s *dataSheet) startingCurrent() {
	if ratio, symbol := s.positive("starting_current", ""); ratio <= mostCurrentRatio || symbol != "" {
		rated, _ := s.positive("rated_current", "A")
		s.rewrite("starting_current", "A", ratio*rated)
	}
}

func (s *dataSheet) torque(key string) {
	if ratio, symbol := s.positive(key, ""); symbol == "" && ratio <= mostTorqueRatio {
		s.rewrite(key, "%", ratio)
	} else if torque, _ := s.positive(key, "Nm"); torque > 0 {
		power, _ := s.positive("power", "W")
		speed, _ := s.positive("rated_speed", "rpm")
		s.rewrite(key, "%", torque*speed/power)
	}
}

// partLoads estimates half and three-quarter load from full load. Of the loss, a fixed share stays and the rest
// falls with the load squared. So does the leakage's part of the reactive power, while the magnetising part stays.
func (s *dataSheet) partLoads() {
	const (
		fixedLoss = 0.4 // iron, friction and windage
		leakage   = 0.2 // of the apparent power: 1 / (2 x breakdown torque), for a usual 250 %
	)
	efficiency := s.fullLoad("efficiency")
	drawn := func(load float64) float64 { return load + (1/efficiency-1)*(fixedLoss+(1-fixedLoss)*load*load) }
	s.spread("efficiency", "%", func(load float64) float64 { return load / drawn(load) })

	factor := s.fullLoad("power_factor")
	apparent := drawn(1) / factor
	reactive := apparent * math.Sqrt(1-factor*factor)
	varying := min(leakage*apparent, reactive/2)
	s.spread("power_factor", "", func(load float64) float64 {
		return drawn(load) / math.Hypot(drawn(load), reactive-varying*(1-load*load))
	})
}

func (s *dataSheet) fullLoad(key string) float64 {
	if n := s.file.Get(s.motor + key); n != nil && n.Kind == input.List {
		key += ".2"
	}
	if v, _ := s.positive(key, ""); v >= leastRatio && v <= 1 {
		return v
	}
	return math.NaN()
}

// leastRatio is the least efficiency and power factor that a row may hold.
const leastRatio = 0.1

// spread replaces one value with three.
func (s *dataSheet) spread(key, unit string, at func(load float64) float64) {
	n := s.file.Get(s.motor + key)
	switch {
	case n == nil || n.Kind != input.Scalar:
	case math.IsNaN(s.fullLoad(key)): // so that the message is about the value, not about a list
		s.file, _ = s.file.With(s.motor+key, &input.Node{Kind: input.List, Items: []*input.Node{n, n, n}, Pos: n.Pos})
	default:
		s.rewrite(key, unit, max(at(0.5), leastRatio), max(at(0.75), leastRatio), at(1))
	}
}
