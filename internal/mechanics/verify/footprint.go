package verify

import (
	"math"

	"cranetwin/internal/report"
	"cranetwin/model"
)

// footprint is where a motor has been in its torque-speed plane: one point in each cell of a grid,
// that of the greatest torque. A long run is drawn from it, since lines between the thinned points
// of many cycles would cross places where the motor never was.
type footprint struct {
	speedScale, torqueScale float64 // cells to the unit
	points                  []report.Point
	index                   map[[2]int]int
	cell                    [2]int // the latest
	at                      int    // its index
}

func newFootprint(motor *model.Motor) footprint {
	return footprint{speedScale: 60 / motor.RatedSpeed, torqueScale: 30 / motor.RatedTorque(), index: map[[2]int]int{}}
}

func (f *footprint) add(speed, torque float64) {
	const edge = 400 // bounds the grid in a runaway
	cell := [2]int{min(max(int(speed*f.speedScale), -edge), edge), min(max(int(torque*f.torqueScale), -edge), edge)}
	if cell != f.cell || f.points == nil {
		at, seen := f.index[cell]
		if !seen {
			at, f.points = len(f.points), append(f.points, report.Point{X: speed, Y: torque})
			f.index[cell] = at
		}
		f.cell, f.at = cell, at
	}
	if math.Abs(torque) > math.Abs(f.points[f.at].Y) {
		f.points[f.at] = report.Point{X: speed, Y: torque}
	}
}
