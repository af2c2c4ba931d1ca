package torques

import (
	"cmp"
	"math"
	"slices"

	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	inverterOverload = 1.5 // of its rated current, which a heavy-duty inverter gives for a minute
	usualHeatTime    = 120 // s, of a resistor that is yet to be bought
)

// Sizing is what a motion asks of its inverter and braking resistor, in SI.
type Sizing struct {
	PeakPower, PeakCurrent float64 // at the motor's terminals
	Current                float64 // the least rating of the inverter
	PeakBraking            float64
	MeanBraking            float64 // over the duty
	Resistance             float64 // the greatest that takes PeakBraking
	ResistorPower          float64 // the least continuous rating
	run, trouble           string  // that of PeakBraking, or the one that gave no figure
}

// size works out a motion's Sizing. If the given resistor cut a run short, the runs are made again with an ample one.
func (b *bench) size(m *motion) *Sizing {
	crane := b.base.Crane
	if crane.Train(b.axis).Drive.Traits().OnSupply {
		return nil
	}
	if slices.ContainsFunc(b.trials, func(t *trial) bool { return t.resistorTripped }) {
		ample, err := b.base.With(scenarios.Override{Key: b.axis.String() + ".drive.resistor", Value: "{resistance: 0.01 ohm, power: 50 MW}"})
		if b.err = cmp.Or(b.err, err); err != nil {
			return nil
		}
		again := &bench{ctx: b.ctx, base: ample, axis: b.axis, system: b.system, bothWays: b.bothWays}
		m = again.runs()
		b.trials, b.err = append(b.trials, again.trials...), cmp.Or(b.err, again.err)
	}
	return judge{crane, m, b.system}.size()
}

func (j judge) size() *Sizing {
	legs, z := j.usual(), &Sizing{Current: j.crane.Train(j.axis).Motor.RatedCurrent}
	for _, l := range legs {
		z.Current = max(z.Current, l.current)
	}
	if j.axis == model.Hoist {
		legs = append(legs, j.dynamic[:]...)
	}
	for _, l := range legs {
		if trouble := cmp.Or(l.trouble, l.normal.trouble); trouble != "" {
			none := math.NaN()
			return &Sizing{none, none, none, none, none, none, none, l.title, trouble}
		}
		z.PeakPower, z.PeakCurrent = max(z.PeakPower, l.driving), max(z.PeakCurrent, l.peaks.current)
		if l.braking >= z.PeakBraking {
			z.PeakBraking, z.run = l.braking, l.title
		}
	}
	z.Current = max(z.Current, z.PeakCurrent/inverterOverload)
	z.Resistance = math.Pow(j.crane.ChopperVoltage(j.axis), 2) / z.PeakBraking
	z.MeanBraking, z.ResistorPower = j.resistorDuty()
	return z
}

// resistorDuty returns the mean braking power over the duty, and the steady power that would make a resistor as hot.
// Each way in turn gives it a steady power while it runs, and a pulse in stopping.
func (j judge) resistorDuty() (mean, rating float64) {
	limits, lag := &j.crane.Criteria, float64(usualHeatTime)
	if r := j.crane.Train(j.axis).Drive.Resistor; r != nil {
		lag = r.HeatTime
	}
	period := 3600 / limits.StartsPerHour
	low, high := j.crane.Range(j.axis)
	for way := range directions {
		l := j.legs[way][1]
		steady := max(-l.power, 0)
		mean += max(l.generated+steady*(limits.DutyFactor*period-l.on), 0) / (2 * period)

		// The resistor must also last through the whole lift in one go.
		on := max(limits.DutyFactor*period, (high-low)/l.speed)
		pulse := max(l.generated-steady*l.on, 0)
		rating += steady*sim.Duty{Period: 2 * on / limits.DutyFactor, On: on}.Peak(lag) - pulse/2/lag/math.Expm1(-period/lag)
	}
	return mean, max(rating, mean)
}

// resistor judges one that the crane file gives.
func (j judge) resistor() []Check {
	r, z := j.crane.Train(j.axis).Drive.Resistor, j.sizing
	if r == nil || z == nil {
		return nil
	}
	checks := []Check{
		j.figure(ResistorPeak, z.run, r.Resistance/z.Resistance, 1, "%"),
		j.figure(ResistorHeat, "the duty, with "+j.system.Format(j.crane.Capacity, "t"), z.ResistorPower/r.Power, 1, "%"),
	}
	for i := 0; i < len(checks) && z.trouble != ""; i++ {
		checks[i].Run, checks[i].Trouble = z.run, z.trouble
	}
	return checks
}

// sizings has a row for each motion with an inverter, and is nil if there is none.
func (s *Study) sizings() *report.Table {
	table := &report.Table{Dense: true, Header: []string{
		"Inverter", "Peak power", "Peak current", "Rating, at least", "Peak braking", "Mean braking", "Resistor, at most", "and at least",
	}}
	// Electrical power is in watts in every system of units.
	number := func(si float64, symbol string) string { return report.Quantity(si, report.Units("").Of(symbol), 3) }
	for _, m := range s.motions {
		z := m.sizing
		if z == nil {
			continue
		}
		resistor := [2]string{number(z.Resistance, "ohm"), number(z.ResistorPower, "kW")}
		if z.PeakBraking == 0 {
			resistor = [2]string{"none needed", ""}
		}
		table.Add(report.UpperFirst(m.axis.String()), number(z.PeakPower, "kW"), number(z.PeakCurrent, "A"), number(z.Current, "A"),
			number(z.PeakBraking, "kW"), number(z.MeanBraking, "kW"), resistor[0], resistor[1])
	}
	if len(table.Rows) == 0 {
		return nil
	}
	return table
}

type jsonSizing struct {
	PeakPower     number `json:"peak_power"`
	PeakCurrent   number `json:"peak_current"`
	Current       number `json:"least_rated_current"`
	PeakBraking   number `json:"peak_braking_power"`
	MeanBraking   number `json:"mean_braking_power"`
	Resistance    number `json:"greatest_resistance"`
	ResistorPower number `json:"least_resistor_power"`
}

func (s *Study) jsonSizings() map[string]jsonSizing {
	all := map[string]jsonSizing{}
	for _, m := range s.motions {
		if z := m.sizing; z != nil {
			all[m.axis.String()] = jsonSizing{
				number(z.PeakPower), number(z.PeakCurrent), number(z.Current), number(z.PeakBraking), number(z.MeanBraking), number(z.Resistance), number(z.ResistorPower),
			}
		}
	}
	return all
}
