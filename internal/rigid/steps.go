package rigid

import (
	"math"

	"cranetwin/model"
	"cranetwin/sim"
)

// Stepped reports whether the drive chooses between windings or resistors.
func (m Motion) Stepped() bool {
	traits := m.Crane.Train(m.Axis).Drive.Traits()
	return traits.Speeds > 1 || traits.Resistors
}

// StartStep returns the first step, from 1, that is sure to move the rated load forward from rest, or else the strongest.
// On a weaker one a hoist's load would sink.
func StartStep(c *model.Crane, a model.Axis) int {
	const margin = 1.35 // 110 % of the load on 90 % of the voltage
	if !c.Train(a).Drive.Traits().Resistors {
		return 1
	}
	needed, best, most := margin*With(c, a, c.Capacity, 1).Torque(0), 0, 0.0
	for i, curve := range With(c, a, 0, 1).stepTorques() {
		if torque := curve(0); torque > most && most < needed {
			best, most = i, torque
		}
	}
	return best + 1
}

// stepTorques returns the torque of all the axis's motors against their speed, on each step.
func (m Motion) stepTorques() []func(speed float64) float64 {
	var torques []func(float64) float64
	for _, curve := range sim.StepCurves(m.Crane, m.Axis) {
		torques = append(torques, func(speed float64) float64 {
			torque, _ := curve(speed)
			return torque
		})
	}
	return torques
}

// SlowSpeed is Speed on the slow winding of a two-speed motor.
func (m Motion) SlowSpeed(voltage float64) float64 {
	const points = 1000
	slow, torque := m.Crane.Train(m.Axis).Motor.SlowRow(), m.stepTorques()[0]
	top, needed := slow.SynchronousSpeed(m.Crane.Supply.Frequency), m.Torque(0)/(voltage*voltage)
	best := top
	for i := points; i > 0 && torque(best) < needed; i-- {
		if speed := top * float64(i) / points; torque(speed) > torque(best) {
			best = speed
		}
	}
	return best * m.Crane.Radius(m.Axis)
}

// CounterLoads returns the range of loads that sink at 15 to 60 % of rated speed against a wound rotor
// that is switched to raise on its first step. Both are 0 if no load within the capacity does.
func CounterLoads(c *model.Crane) (least, most float64) {
	down := With(c, model.Hoist, 0, -1)
	if !c.Hoist.Drive.Traits().Resistors || down.Lever(false) <= 0 {
		return 0, 0
	}
	first, rated := down.stepTorques()[0], c.Hoist.Motor.RatedSpeed
	load := func(share float64) float64 {
		return first(-share*rated)/down.Lever(false)/c.Gravity - c.Hoist.HookBlock
	}
	// The torque must go on rising up to full speed, or the load would run away. A nearly empty hook could rise.
	least, most = max(load(0.15), 0.1*c.Capacity), load(0.6)
	if least >= min(most, c.Capacity) || load(1.1) < 1.15*most {
		return 0, 0
	}
	return least, most
}

// steppedRunUp follows a start that stays for the step time on each step, up to 95 % of the steady speed.
func (m Motion) steppedRunUp(longest float64) float64 {
	const dt = 0.002
	torques, radius, wait := m.stepTorques(), m.Crane.Radius(m.Axis), m.Crane.Train(m.Axis).Drive.StepTime
	first, last, wanted := StartStep(m.Crane, m.Axis)-1, len(torques)-1, 0.95*m.Speed(1)
	time, speed := 0.0, 0.0
	for ; time < longest && speed < wanted; time += dt {
		step := last
		if time < float64(last-first)*wait {
			step = first + int(time/wait)
		}
		speed = max(speed+m.Acceleration(torques[step](speed/radius))*dt, 0)
	}
	return min(max(time, float64(last-first)*wait), longest)
}

// StepTorques returns, for a drive with steps, the torque that it can keep up throughout a start, the most that it gives
// in one, and the most with which it brakes when it is switched down or plugged at full speed.
func (m Motion) StepTorques() (sustained, driving, braking float64) {
	const points = 400
	train, torques := m.Crane.Train(m.Axis), m.stepTorques()
	top, first := m.Crane.SynchronousSpeed(m.Axis), StartStep(m.Crane, m.Axis)-1
	sustained = math.Inf(1)
	for i := range points + 1 {
		speed, best := top*float64(i)/points, 0.0
		for _, torque := range torques[first:] {
			best, braking = max(best, torque(speed)), max(braking, -torque(speed))
		}
		if driving = max(driving, best); speed <= 0.75*train.Motor.RatedSpeed {
			sustained = min(sustained, best)
		}
		if train.Drive.Type == model.TwoSpeed && speed <= 0.75*train.Motor.Slow.RatedSpeed { // the first notch has no other winding
			sustained = min(sustained, torques[0](speed))
		}
		if train.Drive.Traits().Resistors && m.Axis != model.Hoist {
			braking = max(braking, torques[0](-speed))
		}
	}
	return min(sustained, torques[first](0)), driving, braking
}
