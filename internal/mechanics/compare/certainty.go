package compare

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mat"

	"cranetwin/internal/base/number"
)

// dropIdleKeys leaves out the keys on which no compared signal depends: a search would give them any value.
func (r *Result) dropIdleKeys(ctx context.Context, p *problem) error {
	x := make([]float64, p.size())
	base, err := p.residuals(ctx, x)
	if err != nil {
		return fmt.Errorf("cannot start the fit: %w", err)
	}
	var keys []key
	var idle []string
	for i, k := range p.keys {
		matters := func(by float64) bool {
			moved := p.moved(ctx, x, i, by)
			return moved != nil && !slices.EqualFunc(moved, base, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 })
		}
		if slices.ContainsFunc([]float64{-1, 1, -0.1, 0.1, -4.9, 4.9}, matters) {
			keys = append(keys, k)
		} else {
			idle = append(idle, k.name)
		}
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	p.keys = keys
	return r.explainDropped(p, idle, "no compared signal changes with")
}

// dropUndeterminedKeys leaves out the keys that the search moved only to chase noise, and returns the variables of the rest.
func (r *Result) dropUndeterminedKeys(ctx context.Context, p *problem, x []float64) ([]float64, error) {
	covariance, _, err := p.linearise(ctx, x, lastFloor)
	if err != nil {
		return nil, err
	}
	var dropped []string
	count := len(p.keys)
	for i, k := range slices.Backward(p.keys) {
		// Dropping one of a pair would make the other look certain.
		if covariance.At(i, i) < 1 || k.start != k.original || standIn(covariance, i, count) >= 0 {
			continue
		}
		back := slices.Clone(x)
		back[i] = 0
		// The cost times the number of samples is chi-squared, in which 9 is three standard deviations.
		if rise := p.cost(ctx, back, lastFloor) - p.cost(ctx, x, lastFloor); rise*float64(len(p.window.time)*len(p.window.channels)) < 9 {
			p.keys, x, dropped = slices.Delete(p.keys, i, i+1), slices.Delete(x, i, i+1), append(dropped, k.name)
		}
	}
	return x, cmp.Or(ctx.Err(), r.explainDropped(p, dropped, "the log does not determine"))
}

func (r *Result) explainDropped(p *problem, names []string, reason string) error {
	if len(names) == 0 {
		return nil
	}
	const advice = "log a motion in which it acts, or give a wider range with --fit KEY=LOW..HIGH"
	if len(p.keys) == 0 {
		return fmt.Errorf("--fit: %s %s; %s", reason, strings.Join(names, " or "), advice)
	}
	for _, name := range names {
		r.notef("%s was not fitted, since %s it; %s", name, reason, advice)
	}
	return nil
}

// estimate records the fitted keys with their standard errors, and notes those not to be trusted.
func (r *Result) estimate(ctx context.Context, p *problem, x []float64) error {
	covariance, _, err := p.linearise(ctx, x, lastFloor)
	if err != nil {
		return err
	}
	for i, k := range p.keys {
		const h = 1e-6
		slope := math.Abs(k.at(x[i]+h)-k.at(x[i])) / h
		spread := math.Sqrt(covariance.At(i, i))
		e := Estimate{k.name, k.unit, k.original, number.Round(k.at(x[i]), resultDigits), slope * spread}
		if spread > 100 {
			e.StandardError = math.NaN()
		}
		r.Fit = append(r.Fit, e)
		if !(spread < 1) { // a tenth of the value, or of the range
			r.notef("the log hardly determines %s; do not rely on its fitted value", k.name)
		}
		if p.moved(ctx, x, i, 0.01) == nil || p.moved(ctx, x, i, -0.01) == nil {
			r.notef("%s ended at the edge of its range; the cause of the difference may lie elsewhere", k.name)
		}
		if j := standIn(covariance, i, i); j >= 0 {
			r.notef("%s and %s have nearly the same effect on this log, so one can stand in for the other; fit only one, or log more signals",
				p.keys[j].name, k.name)
		}
	}
	return ctx.Err()
}

// standIn returns another of the first count variables that is almost wholly correlated with variable i, or -1.
func standIn(covariance *mat.SymDense, i, count int) int {
	for j := range count {
		if j != i && math.Abs(covariance.At(i, j)) > 0.99*math.Sqrt(covariance.At(i, i)*covariance.At(j, j)) {
			return j
		}
	}
	return -1
}
