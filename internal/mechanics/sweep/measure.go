package sweep

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cranetwin/internal/base/stats"
	"cranetwin/internal/input"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

// measure is a column of results.
type measure struct {
	name      string
	unit      report.Scale
	wanted    string  // empty if it is only recorded
	low, high float64 // the bounds, in SI
	check     int     // its number in the scenario as written
}

func (m measure) heading() string { return report.Label(m.name, m.unit.Unit) }

func (m measure) number(si float64) string { return report.Number(m.unit.Number(si), 4) }

func (m measure) quantity(si float64) string { return m.unit.Text(si, 4) }

// extra is a measure over the whole run that the scenario does not check.
type extra struct{ kind, signal string }

var extraKinds = []string{"min", "max", "mean", "rms", "final"}

func (p *Plan) addMeasures() error {
	run, err := p.scenario.NewRun()
	if err != nil {
		return err
	}
	for _, result := range run.Results() {
		if result.IsLogical() {
			result.Name += " (longest lapse)"
		}
		symbol := result.Unit
		if p.spec.Units == "" && symbol != "K" {
			symbol = cmp.Or(result.Written, symbol) // as the engineer wrote the bound
		}
		p.measures = append(p.measures, measure{result.Name, p.unit(symbol), result.Wanted, result.Low, result.High, result.Number})
	}
	p.checks = len(p.measures)
	if run.Stopped() != nil {
		return fmt.Errorf("the PLC stops before the run starts: %w", run.Stopped())
	}
	for _, text := range p.spec.Measures {
		words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" :=", r) })
		if len(words) != 2 {
			return fmt.Errorf(`--measure %q: write a measure and a signal, as in "max hoist.rope_force"`, text)
		}
		kind := strings.ToLower(words[0])
		if !slices.Contains(extraKinds, kind) {
			return fmt.Errorf("--measure %q: unknown measure%s", text, input.Suggest(kind, extraKinds))
		}
		probe, err := run.Probe(words[1])
		if err != nil {
			return fmt.Errorf("--measure %q: %w", text, err)
		}
		p.extras = append(p.extras, extra{kind, probe.Name})
		p.measures = append(p.measures, measure{name: kind + " " + probe.Name, unit: p.unit(probe.Unit)})
	}
	return nil
}

// unit shows a difference of temperature in the degrees of the temperatures beside it.
func (p *Plan) unit(symbol string) report.Scale {
	if symbol == "K" {
		return report.Difference(p.spec.Units.Of("degC"))
	}
	return p.spec.Units.Scale(symbol)
}

// tally follows an extra measure through a run.
type tally struct {
	kind string
	read func() float64
	stats.Summary
}

func (t *tally) observe() { t.Add(t.read(), 0) }

func (t *tally) result() float64 {
	return map[string]float64{"min": t.Least, "max": t.Most, "mean": t.Mean(), "rms": t.RMS(), "final": t.Last}[t.kind]
}

func (p *Plan) tallies(run *scenarios.Run) ([]tally, error) {
	tallies := make([]tally, len(p.extras))
	for i, e := range p.extras {
		probe, err := run.Probe(e.signal)
		if err != nil {
			return nil, err
		}
		tallies[i] = tally{kind: e.kind, read: probe.Read}
		tallies[i].observe()
	}
	return tallies, nil
}
