package verify

import (
	"math"
	"time"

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
	speed, torque, current, output, forward, reverse *track

	path     report.Thinner // motor torque against motor speed
	visited  footprint
	powered  extent    // of the motor's torque while current flows
	running  [2]extent // of the motor's speed while told to run forward, and in reverse
	outputBy [3]extent // of the torque on the last shaft, by flow
}

func outputTorque(a model.Axis) string {
	if a == model.Hoist {
		return "drum_torque"
	}
	return "wheel_torque"
}

func newDuty(h *history, a model.Axis, motor *model.Motor) duty {
	return duty{
		speed: h.of(a, "motor_speed"), torque: h.of(a, "motor_torque"), current: h.of(a, "motor_current"),
		output: h.of(a, outputTorque(a)), forward: h.of(a, "forward"), reverse: h.of(a, "reverse"),
		visited: newFootprint(motor),
	}
}

func (d *duty) sample(at time.Duration) {
	d.path.Add(d.speed.now, d.torque.now)
	d.visited.add(d.speed.now, d.torque.now)
	if d.current.now > 0 {
		d.powered.add(d.torque.now, at)
		if d.forward.now != 0 {
			d.running[0].add(d.speed.now, at)
		}
		if d.reverse.now != 0 {
			d.running[1].add(d.speed.now, at)
		}
	}
	way := resting
	if power := d.output.now * d.speed.now; power > 0 {
		way = driving
	} else if power < 0 {
		way = driven
	}
	d.outputBy[way].add(d.output.now, at)
}

// used reports whether the motion turned or its motor had current.
func (d *duty) used() bool { return d.speed.peak > 0 || d.powered.count > 0 }

// shaft is the loading of one shaft of a gearbox.
type shaft struct {
	ratio     float64 // the motor's speed over this shaft's
	topSpeed  float64
	peak, rms float64
	peakAt    time.Duration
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
		s := shaft{ratio: ratio, topSpeed: d.speed.peak / ratio}
		squares := 0.0
		for way, loss := range [3]float64{driving: 1 / efficiency, driven: back, resting: 1} {
			seen, scale := &d.outputBy[way], loss*ratio/train.Ratio()
			if seen.peak*scale > s.peak {
				s.peak, s.peakAt = seen.peak*scale, seen.peakAt
			}
			squares += seen.squares * scale * scale
		}
		s.rms = math.Sqrt(squares / float64(d.output.count))
		shafts[k] = s
	}
	return shafts
}
