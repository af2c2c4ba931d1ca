package compare

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/optimize"

	"cranetwin/internal/base/number"
	"cranetwin/scenarios"
)

// problem is a fit under way. Its variables are the keys, then the offset if that is free.
type problem struct {
	twin     twin
	window   window
	keys     []key
	offset   float64
	free     bool // the offset is a variable
	progress func()
}

// offsetStep is what one unit of the offset's variable is worth, in seconds.
const offsetStep = 0.02

func (p *problem) size() int {
	if p.free {
		return len(p.keys) + 1
	}
	return len(p.keys)
}

var errOutOfRange = errors.New("out of range")

// trial returns the twin and the offset that the variables stand for, with the keys rounded to digits.
func (p *problem) trial(x []float64, digits int) (twin, float64, error) {
	if p.progress != nil {
		p.progress()
	}
	var overrides []scenarios.Override
	for i, k := range p.keys {
		v := k.at(x[i])
		if v < k.low || v > k.high {
			return twin{}, 0, errOutOfRange
		}
		overrides = append(overrides, scenarios.Override{Key: k.name, Value: spell(number.Round(v, digits), k.unit)})
	}
	offset := p.offset
	if p.free {
		offset += x[len(p.keys)] * offsetStep
	}
	scenario, err := p.twin.scenario.With(overrides...)
	return twin{scenario, p.twin.log}, offset, err
}

const (
	searchDigits = 12
	resultDigits = 5
)

// cost is the mean over the signals of the logarithm of the mean square error. Minimising it is
// the maximum-likelihood estimate when each signal has its own unknown level of noise: units drop
// out, and a clean signal counts for more than a noisy one. The floor, a share of each signal's
// scale, keeps one perfect signal from silencing the rest.
func (t twin) cost(ctx context.Context, w window, offset, floor float64) (float64, error) {
	squares, counts := make([]float64, len(w.channels)), make([]float64, len(w.channels))
	err := t.sample(ctx, w, offset, func(row int, values []float64) {
		for i, v := range values {
			if d := v - w.channels[i].values[row]; !math.IsNaN(d) {
				squares[i] += d * d
				counts[i]++
			}
		}
	})
	return w.mean(func(i int) float64 {
		least := floor * w.channels[i].scale
		return math.Log1p(squares[i] / max(1, counts[i]) / (least * least))
	}), err
}

// cost takes values that make no crane, or no run, for simply the worst.
func (p *problem) cost(ctx context.Context, x []float64, floor float64) float64 {
	if t, offset, err := p.trial(x, searchDigits); err == nil {
		if cost, err := t.cost(ctx, p.window, offset, floor); err == nil {
			return cost
		}
	}
	return math.Inf(1)
}

// lastFloor is the least noise, as a share of its scale, that a signal is taken to have.
const lastFloor = 0.001

// minimise runs Nelder-Mead, which needs no derivatives: delays count whole ticks and brakes stick,
// so the cost has steps and kinks. The floor falls from stage to stage. While it is high the cost is
// a broad bowl of plain least squares; when low it weighs each signal by its own noise.
func (p *problem) minimise(ctx context.Context) (x []float64, converged bool, err error) {
	x = make([]float64, p.size())
	for _, stage := range []struct{ floor, simplex float64 }{{0.1, 1}, {0.01, 0.3}, {lastFloor, 0.1}} {
		result, err := optimize.Minimize(optimize.Problem{
			Func:   func(x []float64) float64 { return p.cost(ctx, x, stage.floor) },
			Status: func() (optimize.Status, error) { return optimize.NotTerminated, ctx.Err() },
		}, x, &optimize.Settings{
			FuncEvaluations: 400 * len(x),
			Converger:       &optimize.FunctionConverge{Absolute: 1e-6, Relative: 1e-5, Iterations: 8 + 4*len(x)},
		}, &optimize.NelderMead{SimplexSize: stage.simplex})
		if ctx.Err() != nil {
			return nil, false, ctx.Err()
		}
		if err != nil {
			return nil, false, fmt.Errorf("the fit failed: %w", err)
		}
		x, converged = p.stride(ctx, result.X, stage.floor), result.Status != optimize.FunctionEvaluationLimit
	}
	return x, converged, ctx.Err()
}

// fit calibrates the keys, puts them into the result's scenario, and returns the start that goes with them.
func (r *Result) fit(ctx context.Context, original twin, keys []key, start candidate, progress func()) (candidate, error) {
	p := &problem{
		twin: original, window: original.log.window(start.offset, original.duration()).thinned(), keys: keys,
		offset: start.offset, free: start.how != Given && !original.log.drives(), progress: progress,
	}
	if err := r.dropIdleKeys(ctx, p); err != nil {
		return start, err
	}
	x, converged, err := p.minimise(ctx)
	if err != nil {
		return start, err
	}
	if !converged {
		r.notef("the fit was still improving when it stopped; run it again from these values, or with fewer keys")
	}
	if x, err = r.dropUndeterminedKeys(ctx, p, x); err != nil {
		return start, err
	}
	fitted, offset, err := p.trial(x, resultDigits)
	if err != nil {
		return start, fmt.Errorf("the fit ended at the edge of what makes a valid crane; give ranges, as in --fit KEY=LOW..HIGH: %w", err)
	}
	r.Scenario = fitted.scenario
	if shift := math.Round((offset-start.offset)/tick) * tick; shift != 0 {
		start = candidate{start.offset + shift, Fitted}
	}
	return start, r.estimate(ctx, p, x)
}
