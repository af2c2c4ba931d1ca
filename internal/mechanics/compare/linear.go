package compare

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// residuals returns twin less log for each channel in turn, with zero for a blank cell.
func (p *problem) residuals(ctx context.Context, x []float64) ([]float64, error) {
	t, offset, err := p.trial(x, searchDigits)
	if err != nil {
		return nil, err
	}
	w := p.window
	residuals := make([]float64, len(w.time)*len(w.channels))
	err = t.sample(ctx, w, offset, func(row int, values []float64) {
		for i, v := range values {
			if d := v - w.channels[i].values[row]; !math.IsNaN(d) {
				residuals[i*len(w.time)+row] = d / w.channels[i].scale
			}
		}
	})
	return residuals, err
}

// moved returns the residuals with one variable changed, or nil if that makes no valid run.
func (p *problem) moved(ctx context.Context, x []float64, i int, by float64) []float64 {
	x = slices.Clone(x)
	x[i] += by
	if residuals, err := p.residuals(ctx, x); err == nil {
		return residuals
	}
	return nil
}

// linearise returns the covariance of the variables, (J'J)^-1, and the Gauss-Newton step, -(J'J)^-1 J'r.
// The residuals r are those of each channel divided by their RMS, and J holds their derivatives.
func (p *problem) linearise(ctx context.Context, x []float64, floor float64) (*mat.SymDense, []float64, error) {
	base, err := p.residuals(ctx, x)
	if err != nil {
		return nil, nil, err
	}
	rows := len(p.window.time)
	noise := make([]float64, len(p.window.channels))
	for i, c := range p.window.channels {
		squares, samples := 0.0, 0.0
		for row, d := range base[i*rows : (i+1)*rows] {
			if !math.IsNaN(c.values[row]) {
				squares, samples = squares+d*d, samples+1
			}
		}
		noise[i] = math.Sqrt(squares/max(1, samples) + floor*floor)
	}
	jacobian := mat.NewDense(len(base), len(x), nil)
	for j := range x {
		const h = 0.2 // wide enough to move a delay by a tick
		above, below, width := p.moved(ctx, x, j, h), p.moved(ctx, x, j, -h), 2*h
		if above == nil {
			above, width = base, h
		}
		if below == nil {
			below, width = base, h
		}
		for i := range base {
			jacobian.Set(i, j, (above[i]-below[i])/width/noise[i/rows])
		}
	}
	var information, covariance mat.SymDense
	information.SymOuterK(1, jacobian.T())
	for j := range x {
		// A faint prior keeps the matrix invertible where the log says nothing.
		information.SetSym(j, j, information.At(j, j)*(1+1e-12)+1e-6)
	}
	var factors mat.Cholesky
	if !factors.Factorize(&information) {
		return mat.NewSymDense(len(x), slices.Repeat([]float64{math.NaN()}, len(x)*len(x))), make([]float64, len(x)), nil
	}
	_ = factors.InverseTo(&covariance) // a poor condition shows as large standard errors
	for i := range base {
		base[i] /= -noise[i/rows]
	}
	var descent, step mat.VecDense
	descent.MulVec(jacobian.T(), mat.NewVecDense(len(base), base))
	step.MulVec(&covariance, &descent)
	return &covariance, step.RawVector().Data, nil
}

// stride takes Gauss-Newton steps while they lower the cost. Where keys trade off against each other
// the cost is a long valley, in which a simplex stalls on the stairs that whole ticks make.
func (p *problem) stride(ctx context.Context, x []float64, floor float64) []float64 {
	const mostSteps, longest = 8, 3.0
	least := p.cost(ctx, x, floor)
	for range mostSteps {
		_, step, err := p.linearise(ctx, x, floor)
		if err != nil {
			break
		}
		from, length := x, min(1, longest/floats.Norm(step, math.Inf(1)))
		for _, share := range []float64{1, 0.5, 0.25} {
			trial := floats.AddScaledTo(make([]float64, len(x)), from, share*length, step)
			if cost := p.cost(ctx, trial, floor); cost < least-1e-6 {
				x, least = trial, cost
			}
		}
		if slices.Equal(x, from) {
			break
		}
	}
	return x
}
