package verify

import (
	"math"
	"slices"
	"strings"

	"cranetwin/internal/report"
	"cranetwin/model/units"
	"cranetwin/scenarios"
)

// readBy returns the tracks on whose charts a check belongs.
func (h *history) readBy(r *scenarios.Result) []*track {
	names := r.Signals
	if r.Measure == "stop_distance" {
		names = []string{strings.TrimSuffix(r.Signal, "speed") + "position"}
	}
	var tracks []*track
	for _, name := range names {
		if t := h.named[name]; t != nil {
			tracks = append(tracks, t)
		}
	}
	return tracks
}

// annotate shows what the i-th check wanted of a track, and what it found.
func (c *charts) annotate(chart *report.Chart, t *track, i int, unit units.Unit) {
	r := &c.Results[i]
	if !slices.Contains(c.readBy(r), t) {
		return
	}
	verdict := report.Judge(r.Passed)
	band := report.Band{From: r.From.Seconds(), To: r.To.Seconds(), Label: checkLabel(i), Verdict: verdict, Name: "wanted"}
	if !r.Passed {
		band.Name = "wanted, and missed"
	}
	low, high, ok := wantedRange(r, t)
	switch {
	case r.Measure == "stop_time" || r.Measure == "time_until":
		band.From, band.To = band.From+max(r.Low, 0), min(band.From+r.High, band.To)
		band.Low, band.High, band.Label = math.Inf(-1), math.Inf(1), ""
		chart.Bands = append(chart.Bands, band)
		fallthrough
	case !ok && !r.Passed:
		chart.Marks = append(chart.Marks, report.Mark{X: r.At.Seconds(), Label: checkLabel(i), Verdict: verdict})
		return
	case !ok:
		return
	}
	// A bound far from the signal would flatten its curve, and is left to the table.
	reach := 4 * max(t.Most-t.Least, t.Peak/10, leastSpans[t.Unit])
	if low < t.Least-reach {
		low = math.Inf(-1)
	}
	if high > t.Most+reach {
		high = math.Inf(1)
	}
	if math.IsInf(low, 0) && math.IsInf(high, 0) {
		return
	}
	found := report.Point{X: r.At.Seconds(), Y: unit.FromSI(r.Measured)}
	switch r.Measure {
	case "change", "stop_distance":
		found.Y = unit.FromSI(t.at(r.At))
	case "final":
		band.From = band.To
	case "mean", "rms":
		found.X = (band.From + band.To) / 2
	case "peak_factor", "residual_sway":
		found.Y = math.NaN()
	}
	band.Low, band.High = unit.FromSI(low), unit.FromSI(high)
	chart.Bands = append(chart.Bands, band)
	if !math.IsNaN(found.Y) {
		chart.Series = append(chart.Series, report.Series{Name: "measured", Points: []report.Point{found}, Style: report.Dots, Color: report.Ink, Width: 1.8})
	}
}

// wantedRange turns a check's bounds into values of its signal, where that has a meaning.
func wantedRange(r *scenarios.Result, t *track) (low, high float64, ok bool) {
	switch r.Measure {
	case "mean", "min", "max", "final", "rms":
		return r.Low, r.High, true
	case "change":
		start := t.at(r.From)
		return start + r.Low, start + r.High, true
	case "stop_distance":
		start := t.at(r.From)
		if t.at(r.To) < start {
			return start - r.High, start - r.Low, true
		}
		return start + r.Low, start + r.High, true
	case "peak_factor":
		peak := t.at(r.At)
		least, most := t.between(r.From, r.To)
		static := math.Copysign(max(-least, most), peak) / r.Measured
		return min(static*r.Low, static*r.High), max(static*r.Low, static*r.High), !math.IsNaN(static) && static != 0
	case "residual_sway":
		if t.Name == "sway.angle" {
			return r.Low, r.High, true
		}
		least, most := t.between(r.From, r.To)
		middle := (least + most) / 2
		if math.IsInf(r.Low, 0) {
			return middle - r.High, middle + r.High, true
		}
		return middle + r.Low, middle + r.High, true // where the crests should reach
	}
	return 0, 0, false
}
