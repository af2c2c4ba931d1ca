package compare

import (
	"math"
	"slices"
	"sort"
)

// curve is a channel's samples joined by straight lines, and held beyond its ends.
type curve struct {
	time, value []float64
	area        []float64 // under it, up to each sample
}

func newCurve(time, values []float64) curve {
	var c curve
	for i, v := range values {
		last := len(c.time) - 1
		if math.IsNaN(v) || last >= 0 && time[i] == c.time[last] {
			continue
		}
		area := 0.0
		if last >= 0 {
			area = c.area[last] + (time[i]-c.time[last])*(v+c.value[last])/2
		}
		c.time, c.value, c.area = append(c.time, time[i]), append(c.value, v), append(c.area, area)
	}
	return c
}

func (c curve) integral(t float64) float64 {
	i := max(0, sort.SearchFloat64s(c.time, t)-1)
	dt, slope := t-c.time[i], 0.0
	if dt > 0 && i+1 < len(c.time) {
		slope = (c.value[i+1] - c.value[i]) / (c.time[i+1] - c.time[i])
	}
	return c.area[i] + dt*(c.value[i]+slope*dt/2)
}

// mean is over the time from t - half to t + half.
func (c curve) mean(t, half float64) float64 {
	return (c.integral(t+half) - c.integral(t-half)) / (2 * half)
}

// slope is the mean over half after t less that before, per second.
func (c curve) slope(t, half float64) float64 {
	return (c.integral(t+half) - 2*c.integral(t) + c.integral(t-half)) / (half * half)
}

// step returns the usual time between samples.
func (c curve) step() float64 {
	steps := make([]float64, len(c.time)-1)
	for i := range steps {
		steps[i] = c.time[i+1] - c.time[i]
	}
	slices.Sort(steps)
	return steps[len(steps)/2]
}

// noise estimates the standard deviation of a sample by how far it lies off the line between its
// neighbours, which for white noise has 1.5 times the variance. The largest are corners, and do not count.
func (c curve) noise() float64 {
	var squares []float64
	for i := 1; i+1 < len(c.time); i++ {
		share := (c.time[i] - c.time[i-1]) / (c.time[i+1] - c.time[i-1])
		off := c.value[i] - c.value[i-1] - share*(c.value[i+1]-c.value[i-1])
		squares = append(squares, off*off)
	}
	slices.Sort(squares)
	squares = squares[:len(squares)*98/100]
	sum := 0.0
	for _, square := range squares {
		sum += square
	}
	return math.Sqrt(sum / 1.5 / float64(max(1, len(squares))))
}
