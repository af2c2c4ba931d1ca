package estimate

import (
	"math"
	"strconv"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/model"
)

// slowWinding completes that of a two-speed motor: a quarter of the speed at the same torque, with thrice the slip.
func (d *draft) slowWinding(a model.Axis) {
	const rpm, efficiencyTimesFactor = math.Pi / 30, 0.3
	m, at := &d.crane.Train(a).Motor, a.String()+".motor.slow."
	if m.Slow == nil {
		m.Slow = &model.Winding{}
	}
	w, frequency := m.Slow, d.rowFrequency(a)
	poles := min(4*m.Poles, 96)
	if d.has(at + "rated_speed") {
		poles = polesFor(w.RatedSpeed, frequency)
	}
	d.assumeCount(&w.Poles, at+"poles", poles)
	slip := min(3*(1-m.RatedSpeed/m.SynchronousSpeed(frequency)), 0.15)
	d.assume(&w.RatedSpeed, at+"rated_speed", math.Floor(4*math.Pi*frequency/float64(w.Poles)*(1-slip)/rpm)*rpm)
	d.assume(&w.Power, at+"power", number.Round(m.RatedTorque()*w.RatedSpeed, 2))
	d.assume(&w.RatedCurrent, at+"rated_current", number.Round(w.Power/(math.Sqrt(3)*d.rowVoltage(a)*efficiencyTimesFactor), 3))
	d.assume(&w.StartingCurrent, at+"starting_current", number.Round(2.4*w.RatedCurrent, 3))
	d.assume(&w.StartingTorque, at+"starting_torque", number.Round(min(m.StartingTorque, 2), 2))
	d.assume(&w.BreakdownTorque, at+"breakdown_torque", number.Round(min(m.BreakdownTorque, 2), 2))
	least := min(m.StartingTorque, m.BreakdownTorque, 2)
	for _, given := range []float64{w.StartingTorque, w.BreakdownTorque} {
		if given > 0 { // not if it is written as a torque, which only the finished file reads
			least = min(least, given)
		}
	}
	d.assume(&w.PullUpTorque, at+"pull_up_torque", max(number.Round(0.9*least, 2), 0.1))
}

// resistors completes a wound rotor: four steps in even ratios, the first of which gives a start its torque.
// Its row needs no starting values; those left in the draft stand for a start on the resistors.
func (d *draft) resistors(a model.Axis, row typicalMotor) {
	const steps = 4
	t, at := d.crane.Train(a), a.String()+"."
	m := &t.Motor
	d.assume(&m.BreakdownTorque, at+"motor.breakdown_torque", max(number.Round(row.Breakdown, 2), 2.5))
	start := 1.2
	if a == model.Hoist {
		start = 1.7
	}
	start = min(start, 0.9*m.BreakdownTorque)
	m.StartingTorque, m.PullUpTorque, m.StartingCurrent = start, start, 2.2*m.RatedCurrent
	// Kloss's formula gives the slip of that torque, which the first step must stretch to 1.
	kloss := func(torque float64) float64 {
		b := m.BreakdownTorque / torque
		return b + math.Sqrt(b*b-1)
	}
	first := kloss(start) / kloss(1) / (1 - m.RatedSpeed/m.SynchronousSpeed(d.rowFrequency(a)))
	list, words := make([]float64, steps), make([]string, steps)
	for i := range list {
		list[i] = number.Round(math.Pow(clamp(first, 2, 1000), 1-float64(i)/(steps-1)), 2)
		words[i] = strconv.FormatFloat(list[i], 'f', -1, 64)
	}
	if d.assumeText(at+"drive.steps", "[%s]", strings.Join(words, ", ")) {
		t.Drive.Steps = &list
	}
}
