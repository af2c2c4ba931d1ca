package logfile

import (
	"cmp"
	"math"
	"slices"
)

// order makes time run forwards.
func (r *reader) order(log *Log) error {
	t := log.Time
	switch {
	case slices.IsSorted(t):
	case slices.IsSortedFunc(t, func(a, b float64) int { return cmp.Compare(b, a) }):
		slices.Reverse(t)
		for _, values := range log.Values {
			slices.Reverse(values)
		}
	case r.options.Sort:
		log.sort()
	default:
		i := 1
		for t[i] >= t[i-1] {
			i++
		}
		return r.errorAt(int(r.lines[i]), "time goes back by %.6g s; if a second recording starts here, pick one with --lines ..%d or --lines %d..; "+
			"if the rows are only out of order, add --sort", t[i-1]-t[i], r.lines[i]-1, r.lines[i])
	}
	return nil
}

func (l *Log) sort() {
	from := make([]int32, len(l.Time))
	for i := range from {
		from[i] = int32(i)
	}
	slices.SortStableFunc(from, func(a, b int32) int { return cmp.Compare(l.Time[a], l.Time[b]) })
	for _, values := range append([][]float64{l.Time}, l.Values...) {
		old := slices.Clone(values)
		for i, j := range from {
			values[i] = old[j]
		}
	}
}

// repeats deals with rows that share a time stamp. A few are samples of one instant. If most rows
// do and their values differ, the clock may be coarser than the sampling, which only the user knows.
func (r *reader) repeats(log *Log) error {
	var shared, differing int
	for i := 1; i < len(log.Time); i++ {
		if log.Time[i] != log.Time[i-1] {
			continue
		}
		shared++
		if slices.ContainsFunc(log.Values, func(v []float64) bool { return math.Abs(v[i]-v[i-1]) > 0 }) {
			differing++
		}
	}
	switch {
	case shared == 0, shared == len(log.Time)-1:
	case r.options.Repeats == "spread":
		spread(log.Time)
	case r.options.Repeats == "" && differing > 0 && 2*shared+2 > len(log.Time) && shared > 2:
		return r.errorf("%d rows have only %d different times; if the clock is coarser than the sampling, "+
			"add --repeats spread or give --period; if they are samples of the same instants, add --repeats keep", len(log.Time), len(log.Time)-shared)
	default:
		log.notef("%d rows repeat the time of the row before; all were kept", shared)
	}
	return nil
}

// spread spaces the rows of each stamp evenly up to the next stamp. The first and last stamps
// may have caught only some of their rows, so they take the mean step of the others.
func spread(t []float64) {
	var starts []int
	for i := range t {
		if i == 0 || t[i] != t[i-1] {
			starts = append(starts, i)
		}
	}
	second, last := starts[1], starts[len(starts)-1]
	step := (t[second] - t[0]) / float64(max(second, len(t)-last))
	if last > second {
		step = (t[last] - t[second]) / float64(last-second)
	}
	for k := 1; k+1 < len(starts); k++ {
		from, to := starts[k], starts[k+1]
		for i := from + 1; i < to; i++ {
			t[i] = t[from] + (t[to]-t[from])*float64(i-from)/float64(to-from)
		}
	}
	for i := range second {
		t[i] = t[second] - step*float64(second-i)
	}
	for i := last + 1; i < len(t); i++ {
		t[i] = t[last] + step*float64(i-last)
	}
}
