package stats

import "testing"

func TestSummary(t *testing.T) {
	var s Summary
	for at, v := range []float64{1, -7, 7, 1} {
		s.Add(v, float64(at))
	}
	want := Summary{Count: 4, Least: -7, Most: 7, Last: 1, Peak: 7, Extreme: -7, PeakAt: 1, Sum: 2, Squares: 100}
	if s != want || s.Mean() != 0.5 || s.RMS() != 5 {
		t.Errorf("got %+v with mean %g and rms %g, want %+v, 0.5 and 5", s, s.Mean(), s.RMS(), want)
	}
}
