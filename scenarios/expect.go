package scenarios

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
)

type measure uint8

const (
	measureMean measure = iota
	measureMin
	measureMax
	measureFinal
	measureChange
	measureRMS
	measurePeakFactor
	measureResidualSway
	measureStopTime
	measureStopDistance
	measureTimeUntil
	measureAlways
	measureNever
)

var measureNames = [...]string{
	"mean", "min", "max", "final", "change", "rms", "peak_factor", "residual_sway",
	"stop_time", "stop_distance", "time_until", "always", "never",
}

// expectation is one checked entry of expect.
type expectation struct {
	name      string
	measure   measure
	signal    reference
	axis      model.Axis
	condition *Condition
	from, to  mark
	unit      string
	over      float64

	low, high float64
	wanted    string
	written   string // the unit in which the file gives the bounds
}

// mark is a tick, counted from the start or from an event's first time.
type mark struct {
	event int // -1 for the start
	ticks int64
}

func (s *Scenario) buildExpectations() error {
	if len(s.decoded.Expect) > maxExpect {
		return s.source.At("expect").Errorf("more than the limit of %d expectations", maxExpect)
	}
	s.expect = make([]expectation, len(s.decoded.Expect))
	for i := range s.expect {
		e, f, n := &s.expect[i], &s.decoded.Expect[i], s.source.Get("expect").Items[i]
		if err := s.readMeasure(e, f, n); err != nil {
			return err
		}
		if err := s.readWindow(e, f, n); err != nil {
			return err
		}
		if err := e.readBounds(f, n); err != nil {
			return err
		}
	}
	return nil
}

func (s *Scenario) readMeasure(e *expectation, f *expectFile, n *input.Node) (err error) {
	var subject *input.Node
	for m, given := range [...]*input.Node{
		f.Mean, f.Min, f.Max, f.Final, f.Change, f.RMS, f.PeakFactor, f.ResidualSway,
		f.StopTime, f.StopDistance, f.TimeUntil, f.Always, f.Never,
	} {
		if given != nil && subject != nil {
			return given.Errorf("an expectation has one measure, and this one already has %s; start another with \"-\"", measureNames[e.measure])
		} else if given != nil {
			subject, e.measure = given, measure(m)
		}
	}
	if subject == nil {
		return n.Errorf("an expectation needs a measure: one of %s", strings.Join(measureNames[:], ", "))
	}
	if err := subject.Want(input.Scalar); err != nil {
		return err
	}
	e.name = cmp.Or(f.Name, measureNames[e.measure]+" "+strings.TrimSpace(subject.Value))
	switch e.measure {
	case measureTimeUntil, measureAlways, measureNever:
		e.unit = "s"
		e.condition, err = s.condition(subject)
		return err
	case measureStopTime, measureStopDistance:
		return e.readAxis(subject)
	}
	if e.signal, err = lookup(subject.Value); err != nil {
		return subject.Wrap(err)
	}
	s.note(subject.Pos, e.signal)
	e.unit = e.signal.unit()
	if e.unit == "degC" && (e.measure == measureChange || e.measure == measureResidualSway) {
		e.unit = "K"
	}
	if e.measure == measurePeakFactor {
		if f.Over != nil {
			e.over, err = quantity(f.Over, e.unit)
		}
		e.unit = ""
	}
	return err
}

// readAxis takes "hoist", or any of its signals such as "hoist.speed".
func (e *expectation) readAxis(subject *input.Node) error {
	name, _, _ := strings.Cut(strings.TrimSpace(subject.Value), ".")
	for _, a := range model.Axes() {
		if strings.EqualFold(name, a.String()) {
			e.axis, e.signal, e.unit = a, reference{name: speeds[a].Name(), signal: speeds[a]}, "s"
			if e.measure == measureStopDistance {
				e.unit = "m"
			}
			return nil
		}
	}
	return subject.Errorf("%q is not an axis; write hoist, trolley or bridge", subject.Value)
}

func (s *Scenario) readWindow(e *expectation, f *expectFile, n *input.Node) (err error) {
	end := int64(s.Duration / asTime(1))
	if e.from, err = s.readMark(f.From, 0, end); err != nil {
		return err
	}
	if e.to, err = s.readMark(f.To, end, end); err != nil {
		return err
	}
	if e.from.event == e.to.event && e.from.ticks > e.to.ticks {
		return n.At("to").Errorf("the window ends before it starts; swap from and to")
	}
	return nil
}

var eventPlus = regexp.MustCompile(`^(.*?)\s*\+\s*([\d.].*)$`)

func (s *Scenario) readMark(n *input.Node, otherwise, end int64) (mark, error) {
	if n == nil {
		return mark{-1, otherwise}, nil
	}
	if err := n.Want(input.Scalar); err != nil {
		return mark{}, err
	}
	m, name, offset := mark{event: -1}, strings.TrimSpace(n.Value), "0 s"
	if _, known := s.named[strings.ToLower(name)]; !known {
		if parts := eventPlus.FindStringSubmatch(name); parts != nil && parts[1] != "" && !strings.ContainsAny(parts[1][:1], "0123456789.") {
			name, offset = parts[1], parts[2]
		} else if name == "" || strings.ContainsAny(name[:1], "0123456789.+-") {
			name, offset = "", name
		}
	}
	seconds, err := units.Parse(offset, "s")
	if err == nil && name != "" {
		m.event, err = s.eventNamed(name)
	}
	if err == nil && (seconds < 0 || seconds > asTime(end+1).Seconds() || ticksIn(seconds) > end) {
		err = fmt.Errorf("%s lies outside the run, whose duration is %s", offset, units.Format(asTime(end).Seconds(), "s"))
	}
	m.ticks = ticksIn(seconds)
	return m, n.Wrap(err)
}

func (e *expectation) readBounds(f *expectFile, n *input.Node) (err error) {
	e.low, e.high = math.Inf(-1), math.Inf(1)
	bound := cmp.Or(f.Near, f.AtLeast, f.AtMost)
	logical := e.measure == measureAlways || e.measure == measureNever
	switch {
	case f.Over != nil && (e.measure != measurePeakFactor || e.over == 0):
		return f.Over.Errorf("over goes with peak_factor, and cannot be zero")
	case f.For != 0 && !logical:
		return n.At("for").Errorf("for goes with always or never; from and to set the window")
	case f.Within != nil && f.Near == nil:
		return f.Within.Errorf("within needs near beside it")
	case logical && bound != nil:
		return bound.Errorf("%s takes no bounds; put them in its condition", measureNames[e.measure])
	case logical:
		e.high, e.wanted = asTime(ticksIn(f.For)).Seconds(), measureNames[e.measure]
		if f.For > 0 {
			e.wanted = "no lapse over " + units.Format(e.high, "s")
		}
		return nil
	case bound == nil:
		return n.Errorf("say what is wanted: near with within, or at_least, or at_most")
	case f.Near != nil && cmp.Or(f.AtLeast, f.AtMost) != nil:
		return f.Near.Errorf("give near with within, or at_least and at_most, not both")
	}
	if _, unit, err := units.Split(bound.Value); err == nil {
		e.written = unit.String()
	}
	if f.Near != nil {
		return e.readNear(f)
	}
	var words []string
	if f.AtLeast != nil {
		words = append(words, "at least "+f.AtLeast.Value)
		e.low, err = quantity(f.AtLeast, e.unit)
	}
	if f.AtMost != nil && err == nil {
		words = append(words, "at most "+f.AtMost.Value)
		e.high, err = quantity(f.AtMost, e.unit)
	}
	if e.wanted = strings.Join(words, ", "); err == nil && e.low > e.high {
		return f.AtMost.Errorf("this is below at_least, so nothing could pass; swap them")
	}
	return err
}

func (e *expectation) readNear(f *expectFile) error {
	near, err := quantity(f.Near, e.unit)
	if err != nil {
		return err
	}
	e.low, e.high, e.wanted = near, near, f.Near.Value
	if f.Within == nil {
		if e.measure != measurePeakFactor && (e.unit == "" || e.unit == anyUnit) { // bits and counts can be exact
			return nil
		}
		return f.Near.Errorf("near needs within beside it, such as \"within: 3 %%\"")
	}
	like, relative := strings.Replace(e.unit, "degC", "K", 1), strings.HasSuffix(strings.TrimSpace(f.Within.Value), "%") && e.unit != "%"
	if relative {
		like = "%"
	}
	tolerance, err := quantity(f.Within, like)
	switch {
	case err != nil:
		return err
	case tolerance < 0:
		return f.Within.Errorf("a tolerance cannot be negative")
	case relative && near == 0 && tolerance > 0:
		return f.Within.Errorf("a percentage of zero is zero; give the tolerance as a quantity")
	case relative:
		tolerance *= math.Abs(near)
	}
	e.low, e.high, e.wanted = near-tolerance, near+tolerance, f.Near.Value+" ± "+f.Within.Value
	return nil
}
