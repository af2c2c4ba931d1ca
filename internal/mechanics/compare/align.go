package compare

import (
	"context"
	"math"
	"slices"
)

// Alignment says how the start of the scenario was found in the log.
type Alignment string

// The ways to align.
const (
	Given    Alignment = "given"
	AsLogged Alignment = "as logged"
	FirstRow Alignment = "first row"
	Matched  Alignment = "matched"
	Fitted   Alignment = "fitted"
)

type candidate struct {
	offset float64
	how    Alignment
}

// align returns the time on the log's clock at which the scenario starts. It keeps the log's own
// zero, or its first row, unless a shift is clearly better: a shift must not hide a real difference.
func (t twin) align(ctx context.Context) (candidate, error) {
	first := t.log.time[0]
	if t.log.drives() {
		return candidate{first, FirstRow}, nil
	}
	span := t.log.time[len(t.log.time)-1] - first
	// The bins resolve the shorter of log and run as finely as time and memory allow.
	shorter, mostBins := min(span, t.duration()), max(1<<15, (1<<20)/len(t.log.channels))
	step := max(tick, shorter/2000, (span+t.duration())/float64(mostBins))
	width := int(max(shorter/40, 2*span/float64(len(t.log.time)))/step) + 1
	scores, lead, err := t.scoreShifts(ctx, span, step, width)
	if err != nil {
		return candidate{}, err
	}
	score := func(offset float64) float64 {
		if i := math.Round((first-offset)/step) + float64(lead); i >= 0 && i < float64(len(scores)) {
			return scores[int(i)]
		}
		return math.Inf(-1)
	}
	best := slices.Max(scores)
	plain := candidate{0, AsLogged}
	if len(t.log.window(0, t.duration()).time) < 2 || best > 0.05 && score(first) > score(0) {
		plain = candidate{first, FirstRow}
	}
	if best <= 0.05 { // nothing moves in both
		return plain, nil
	}
	peak := first - math.Round(float64(slices.Index(scores, best)-lead)*step/tick)*tick
	w := t.log.window(peak, t.duration()).thinned()
	if len(w.time) < 2 {
		return plain, nil
	}
	const clearly = 0.05 // errors about 2.5 % smaller
	unshifted := math.Inf(1)
	if score(plain.offset) >= 0.8*best {
		if unshifted, err = t.mismatch(ctx, w, plain.offset); err != nil || unshifted < clearly {
			return plain, err
		}
	}
	matched, least, err := t.refine(ctx, w, peak, width*int(math.Ceil(step/tick)))
	if err != nil || unshifted < least+clearly {
		return plain, err
	}
	return candidate{matched, Matched}, nil
}

// scoreShifts scores each shift by a multiple of step; scores[lead] puts the first row at the start.
func (t twin) scoreShifts(ctx context.Context, span, step float64, width int) (scores []float64, lead int, err error) {
	w := window{channels: t.log.channels}
	every := max(tick, math.Floor(step/4/tick)*tick)
	for i := 0.0; i*every <= t.duration(); i++ {
		w.time = append(w.time, i*every)
	}
	grids := make([]*grid, len(w.channels))
	for i := range grids {
		grids[i] = newGrid(t.duration(), step)
	}
	err = t.sample(ctx, w, 0, func(row int, values []float64) {
		for i, v := range values {
			grids[i].add(w.time[row], v)
		}
	})
	if err != nil {
		return nil, 0, err
	}
	logBins := len(newGrid(span, step).sum)
	m := newMatcher(logBins, len(grids[0].sum))
	for i, c := range w.channels {
		logged := newGrid(span, step)
		for row, v := range c.values {
			logged.add(t.log.time[row]-t.log.time[0], v)
		}
		// Changes as small as rounding would count as much as real ones.
		scale, _ := scaleOf(c)
		moves := func(change float64) bool { return math.Abs(change) > scale/1000 }
		ofLog, ofTwin := logged.changes(width), grids[i].changes(width)
		if slices.ContainsFunc(ofLog, moves) && slices.ContainsFunc(ofTwin, moves) {
			m.add(ofLog, ofTwin)
		}
	}
	return m.scores(), logBins - 1, nil
}

// refine moves the offset by ever fewer ticks while that lowers the mismatch.
func (t twin) refine(ctx context.Context, w window, offset float64, ticks int) (_, least float64, err error) {
	if least, err = t.mismatch(ctx, w, offset); err != nil {
		return 0, 0, err
	}
	for ticks > 1 {
		ticks = (ticks + 1) / 2
		for _, trial := range []float64{offset - float64(ticks)*tick, offset + float64(ticks)*tick} {
			cost, err := t.mismatch(ctx, w, trial)
			if err != nil {
				return 0, 0, err
			}
			if cost < least {
				offset, least = trial, cost
			}
		}
	}
	return offset, least, nil
}

// mismatch is the mean over the signals of the mean of log(1 + (error / tolerance)^2), a Cauchy loss.
// Where the twin is wrong for a part of the run, least squares would split the difference with a
// shift that is right nowhere. This prefers the shift at which the rest agrees.
func (t twin) mismatch(ctx context.Context, w window, offset float64) (float64, error) {
	const tolerance = 0.01 // of a signal's scale
	sums, counts := make([]float64, len(w.channels)), make([]float64, len(w.channels))
	err := t.sample(ctx, w, offset, func(row int, values []float64) {
		for i, v := range values {
			c := &w.channels[i]
			if d := (v - c.values[row]) / (tolerance * c.scale); !math.IsNaN(d) {
				sums[i] += math.Log1p(d * d)
				counts[i]++
			}
		}
	})
	return w.mean(func(i int) float64 { return sums[i] / max(1, counts[i]) }), err
}
