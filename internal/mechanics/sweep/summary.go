package sweep

import (
	"cmp"
	"math"
	"slices"

	"cranetwin/internal/base/number"
)

const (
	// A terminal or a page lists up to listedRows rows, and of more only the first few.
	listedRows, firstFew = 100, 20
	// plottedRows bounds the sample that is drawn.
	plottedRows = 2000
)

// Summary is what is kept of a sweep, in memory that does not grow with it.
type Summary struct {
	Passed, Failed, Invalid int // cases
	FirstInvalid            Row

	plan   *Plan
	rows   int
	last   int // the case of the last row
	listed []Row
	sample []Row // the rows whose scrambled number has at least level leading zeros
	level  int
	stats  []statistics // by measure
	found  statistics   // of the boundaries
}

// statistics follow one measure through the sweep.
type statistics struct {
	count, failures int
	mean, squares   float64
	low, high       float64
	lowest, highest Row
	moved           bool // the bounds are not the same in all runs
}

// add is Welford's update, which keeps its accuracy over any number of runs.
func (s *statistics) add(v float64, row Row) {
	if !number.Finite(v) {
		return
	}
	if s.count++; s.count == 1 || v < s.low {
		s.low, s.lowest = v, row
	}
	if s.count == 1 || v > s.high {
		s.high, s.highest = v, row
	}
	d := v - s.mean
	s.mean += d / float64(s.count)
	s.squares += d * (v - s.mean)
}

func (s *statistics) deviation() float64 { return math.Sqrt(s.squares / float64(s.count-1)) }

func (s *Summary) add(row Row) {
	switch {
	case row.Run == s.last: // a second boundary of the same case
	case row.Verdict == Pass:
		s.Passed++
	case row.Verdict == Fail:
		s.Failed++
	default:
		if s.Invalid++; s.Invalid == 1 {
			s.FirstInvalid = row
		}
	}
	s.rows, s.last = s.rows+1, row.Run
	if s.rows <= listedRows {
		s.listed = append(s.listed, row)
	} else {
		s.listed = s.listed[:firstFew]
	}
	for i, m := range row.Measured {
		s.stats[i].add(m.Value, row)
		s.stats[i].moved = s.stats[i].moved || m.Moved
		if m.Failed {
			s.stats[i].failures++
		}
	}
	if row.Boundary.Passes.Text != "" {
		s.found.add(row.Boundary.Passes.Number, row)
	}
	// Every n-th row would line up with the grid, so the sample is picked by a hash.
	dropped := func(row Row) bool { return s.level > 0 && mix(uint64(row.Run))>>(64-s.level) != 0 }
	if !dropped(row) {
		s.sample = append(s.sample, row)
	}
	if len(s.sample) > plottedRows {
		s.level++
		s.sample = slices.DeleteFunc(s.sample, dropped)
	}
}

// plotted returns the sample together with every row that holds an extreme, so no peak is lost.
func (s *Summary) plotted() []Row {
	rows := slices.Clone(s.sample)
	for _, stat := range append([]statistics{s.found}, s.stats...) {
		for _, extreme := range []Row{stat.lowest, stat.highest} {
			if stat.count > 0 && !slices.ContainsFunc(rows, func(row Row) bool { return row.Run == extreme.Run }) {
				rows = append(rows, extreme)
			}
		}
	}
	slices.SortStableFunc(rows, func(a, b Row) int { return cmp.Compare(a.Run, b.Run) })
	return rows
}
