package verify

import (
	"math"

	"cranetwin/internal/base/stats"
	"cranetwin/internal/report"
	"cranetwin/model"
)

// flow is the way that power passes through a gearbox.
type flow int

const (
	driving flow = iota // from the motor: each shaft carries the losses after it as well
	driven              // from the load: the losses spare the shafts nearer the motor
	resting
)

// duty is how one drive train was used.
type duty struct {
	speed, torque, current, output, greatest, forward, reverse *track

	path     report.Thinner // motor torque against motor speed
	visited  footprint
	powered  stats.Summary    // of the motor's torque while current flows
	running  [2]stats.Summary // of the motor's speed while told to run forward, and in reverse
	outputBy [3]stats.Summary // of the torque on the last shaft of the most loaded gearbox, by flow
}

func newDuty(h *history, a model.Axis, motor *model.Motor) duty {
	return duty{
		speed: h.of(a, "motor_speed"), torque: h.of(a, "motor_torque"), current: h.of(a, "motor_current"),
		output: h.of(a, "gearbox_torque"), greatest: h.of(a, "gearbox_peak"),
		forward: h.of(a, "forward"), reverse: h.of(a, "reverse"),
		visited: newFootprint(motor),
	}
}

func (d *duty) sample(at float64) {
	d.path.Add(d.speed.Last, d.torque.Last)
	d.visited.add(d.speed.Last, d.torque.Last)
	if d.current.Last > 0 {
		d.powered.Add(d.torque.Last, at)
		if d.forward.Last != 0 {
			d.running[0].Add(d.speed.Last, at)
		}
		if d.reverse.Last != 0 {
			d.running[1].Add(d.speed.Last, at)
		}
	}
	way := resting
	if power := d.output.Last * d.speed.Last; power > 0 {
		way = driving
	} else if power < 0 {
		way = driven
	}
	d.outputBy[way].Add(d.greatest.Last, at)
}

// used reports whether the motion turned or its motor had current.
func (d *duty) used() bool { return d.speed.Peak > 0 || d.powered.Count > 0 }

// shaft is the loading of one shaft of a gearbox.
type shaft struct {
	ratio     float64 // the motor's speed over this shaft's
	topSpeed  float64
	peak, rms float64
	peakAt    float64
}

// shafts works back from the drum or wheels to the first pinion. With m of the n stages after it,
// a shaft carries T / i x eta^(-m/n) while the motor drives and T / i x eta^(m/n) while the load does.
// The model's rotating inertia and the brake act on the motor shaft, before the first pinion.
func (d *duty) shafts(train *model.Train) []shaft {
	stages, ratio := len(train.Gears), 1.0
	shafts := make([]shaft, stages+1)
	for k := range shafts {
		if k > 0 {
			ratio *= train.Gears[k-1].Ratio
		}
		after := float64(stages-k) / float64(max(stages, 1))
		efficiency, back := math.Pow(train.GearEfficiency, after), math.Pow(math.Abs(train.BackEfficiency()), after)
		s := shaft{ratio: ratio, topSpeed: d.speed.Peak / ratio}
		squares := 0.0
		for way, loss := range [3]float64{driving: 1 / efficiency, driven: back, resting: 1} {
			seen, scale := &d.outputBy[way], loss*ratio/train.Ratio()
			if seen.Peak*scale > s.peak {
				s.peak, s.peakAt = seen.Peak*scale, seen.PeakAt
			}
			squares += seen.Squares * scale * scale
		}
		s.rms = math.Sqrt(squares / float64(d.output.Count))
		shafts[k] = s
	}
	return shafts
}
