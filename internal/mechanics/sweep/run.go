package sweep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	"cranetwin/internal/input"
	"cranetwin/scenarios"
)

// Verdict is how a run ended.
type Verdict string

// The verdicts. A run is Invalid if its values make no crane, one that cannot be simulated, or one that no check applies to.
const (
	Pass    Verdict = "pass"
	Fail    Verdict = "fail"
	Invalid Verdict = "invalid"
)

// Measured is one measure of one run.
type Measured struct {
	Value  float64 // in SI; NaN if there is none
	Failed bool
	Moved  bool // formulas gave this run other bounds than the scenario has as it stands
}

// Outcome is the result of one run.
type Outcome struct {
	Verdict  Verdict
	Measured []Measured // nil if nothing ran
	Note     string     // why it did not pass
}

func (o Outcome) passed() bool { return o.Verdict == Pass }

func (o Outcome) value(measure int) float64 {
	if o.Measured == nil {
		return math.NaN()
	}
	return o.Measured[measure].Value
}

// Row is a case with its outcome. In a search a case has a row for each boundary.
type Row struct {
	Run    int     // from 1, in the whole sweep
	Values []Value // of the varied keys
	Outcome
	Boundary Boundary
	Trials   []Trial // of a lone search
}

// Run simulates the plan's cases on so many workers, or on every core for 0, and emits the rows of
// each case in the order of the cases.
func (p *Plan) Run(ctx context.Context, workers int, emit func([]Row) error) (*Summary, error) {
	if workers < 0 || workers > MaxWorkers {
		return nil, fmt.Errorf("--workers is from 1 to %d", MaxWorkers)
	}
	summary := &Summary{plan: p, stats: make([]statistics, len(p.measures))}
	work := func(ctx context.Context, place int) []Row {
		row := Row{Run: place + 1, Values: p.values(place)}
		if p.search != nil {
			return p.find(ctx, row)
		}
		row.Outcome = p.simulate(ctx, p.overrides(row.Values))
		return []Row{row}
	}
	return summary, inOrder(ctx, p.places(), cmp.Or(workers, runtime.GOMAXPROCS(0)), work, func(rows []Row) error {
		for _, row := range rows {
			summary.add(row)
		}
		return emit(rows)
	})
}

func (p *Plan) simulate(ctx context.Context, overrides []scenarios.Override) Outcome {
	results, tallies, err := p.finish(ctx, overrides)
	if err == nil && p.checks > 0 && len(results) == 0 {
		err = errors.New("only_if leaves none of the checks, so this run can neither pass nor fail")
	}
	if err != nil {
		return Outcome{Verdict: Invalid, Note: plain(err).Error()}
	}
	outcome := Outcome{Verdict: Pass, Measured: make([]Measured, p.checks, len(p.measures))}
	for i := range outcome.Measured {
		outcome.Measured[i].Value = math.NaN() // only_if may leave the check out of this run
	}
	var failures []string
	for _, result := range results {
		if i := slices.IndexFunc(p.measures[:p.checks], func(m measure) bool { return m.check == result.Number }); i >= 0 {
			outcome.Measured[i] = Measured{result.Measured, !result.Passed, result.Low != p.measures[i].low || result.High != p.measures[i].high}
		}
		switch {
		case result.Passed:
		case result.Note == "":
			failures = append(failures, result.Name)
		default:
			failures = append(failures, fmt.Sprintf("%s (%s)", result.Name, result.Note))
		}
	}
	for _, t := range tallies {
		outcome.Measured = append(outcome.Measured, Measured{Value: t.result()})
	}
	if len(failures) > 0 {
		outcome.Verdict, outcome.Note = Fail, "failed: "+strings.Join(failures, "; ")
	}
	return outcome
}

func (p *Plan) finish(ctx context.Context, overrides []scenarios.Override) ([]scenarios.Result, []tally, error) {
	scenario, err := p.scenario.With(overrides...)
	if err == nil {
		err = scenario.Applies()
	}
	if err != nil {
		return nil, nil, err
	}
	run, err := scenario.NewRun()
	if err != nil {
		return nil, nil, err
	}
	tallies, err := p.tallies(run)
	for err == nil && !run.Done() {
		if run.State.Ticks()%1024 == 0 && ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		err = run.Tick()
		for i := range tallies {
			tallies[i].observe()
		}
	}
	return run.Results(), tallies, err
}

// plain takes the name of the --set flag out of an error about a value that came from another.
func plain(err error) error {
	if placed, ok := errors.AsType[*input.Error](err); ok && placed.File == "--set" {
		return input.Pos{Key: placed.Key}.Wrap(placed.Err)
	}
	return err
}

// Number is Scenario.Number, with an error that says why a key holds no number.
func Number(scenario *scenarios.Scenario, key string) (float64, input.Field, error) {
	if si, field, ok := scenario.Number(key); ok {
		return si, field, nil
	}
	// The scenario's own error for an unknown key suggests the right one.
	if _, err := scenario.With(scenarios.Override{Key: key, Value: "1"}); err != nil && strings.Contains(err.Error(), "unknown key") {
		return 0, input.Field{}, plain(err)
	}
	return 0, input.Field{}, fmt.Errorf("%s does not hold a single number in this scenario", key)
}
