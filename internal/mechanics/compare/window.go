package compare

import (
	"math"
	"slices"
	"sort"
)

// tick is the twin's step in seconds.
const tick = 1e-3

// window is the part of a log that is set against the twin.
type window struct {
	time     []float64 // on the log's clock
	channels []channel
}

// window returns the rows that fall within a run of the given duration that starts at offset.
func (l *Log) window(offset, duration float64) window {
	const slack = tick / 100
	from := sort.SearchFloat64s(l.time, offset-slack)
	to := max(from, sort.SearchFloat64s(l.time, offset+duration+slack))
	w := window{time: l.time[from:to]}
	for _, c := range l.channels {
		c.values = c.values[from:to]
		c.scale, c.constant = scaleOf(c)
		w.channels = append(w.channels, c)
	}
	return w
}

// scaleOf is the range of the logged values. For a signal that hardly changes it is a tenth of
// their size instead, so that rounding in the log does not count as a large error.
func scaleOf(c channel) (scale float64, constant bool) {
	const least = 1e-4 // in SI, far below what any instrument on a crane resolves
	low, high := extent(c.values)
	if low > high {
		return least, true
	}
	scale = max(high-low, math.Abs(low)/10, math.Abs(high)/10, least)
	if c.bit {
		scale = 1
	}
	return scale, high-low < scale/1000
}

// thinned keeps few enough rows that a search spends its time simulating, not comparing. It keeps
// whole rows, with a varying stride so that channels logged in turn all keep their share.
func (w window) thinned() window {
	const mostValues = 200_000
	stride := len(w.time) * len(w.channels) / mostValues
	if stride < 2 {
		return w
	}
	var rows []int
	for i := 0; (i+1)*stride <= len(w.time); i++ {
		_, jitter := math.Modf(float64(i) * math.Phi)
		rows = append(rows, i*stride+int(jitter*float64(stride)))
	}
	pick := func(values []float64) []float64 {
		picked := make([]float64, len(rows))
		for i, row := range rows {
			picked[i] = values[row]
		}
		return picked
	}
	thin := window{pick(w.time), slices.Clone(w.channels)}
	for i, c := range thin.channels {
		thin.channels[i].values = pick(c.values)
	}
	return thin
}

// mean adds up a cost over the channels, and divides by the number that are not constant: a trace
// has many that are, and they must not thin out the rest.
func (w window) mean(cost func(channel int) float64) float64 {
	sum, active := 0.0, 0.0
	for i, c := range w.channels {
		sum += cost(i)
		if !c.constant {
			active++
		}
	}
	return sum / max(1, active)
}
