// Package stats sums up a signal in memory that does not grow with it.
package stats

import "math"

// Summary follows a stream of values. The zero value is ready to use.
type Summary struct {
	Count             int64
	Least, Most, Last float64
	Peak              float64 // the greatest magnitude
	Extreme, PeakAt   float64 // the first value of that magnitude, and its time
	Sum, Squares      float64
}

// Add takes the value at a time.
func (s *Summary) Add(v, at float64) {
	if s.Count == 0 || v < s.Least {
		s.Least = v
	}
	if s.Count == 0 || v > s.Most {
		s.Most = v
	}
	if size := math.Abs(v); size > s.Peak {
		s.Peak, s.Extreme, s.PeakAt = size, v, at
	}
	s.Last = v
	s.Sum += v
	s.Squares += v * v
	s.Count++
}

// Mean is NaN until there is a value.
func (s *Summary) Mean() float64 { return s.Sum / float64(s.Count) }

// RMS returns the root mean square.
func (s *Summary) RMS() float64 { return math.Sqrt(s.Squares / float64(s.Count)) }
