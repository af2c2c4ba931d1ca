package compare

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"cranetwin/model"
	"cranetwin/scenarios"
)

// course is a logged position or speed that one of the twin's motions follows.
type course struct {
	channel
	axis       model.Axis
	isPosition bool
	atMotor    bool    // a speed in rad/s
	start      float64 // the log's first time; the curve counts from it, to keep its digits
	curve      curve
	noise      float64
	half       float64 // half the time over which the curve is smoothed
	moves      []move
}

// move is a stretch of the log's clock in which the motion goes one way.
type move struct {
	from, to, direction float64
	braked              float64 // from when a brake may have been at work; to, if the drive makes the stop
}

// follow takes a channel as the course of its motion.
func (l *Log) follow(c channel, scenario *scenarios.Scenario, mapping Mapping) error {
	name, quantity, _ := strings.Cut(c.name, ".")
	axes := model.Axes()
	i := slices.IndexFunc(axes[:], func(a model.Axis) bool { return a.String() == name })
	if i < 0 || !slices.Contains([]string{"position", "encoder", "speed", "motor_speed"}, quantity) {
		return errors.New("a motion can follow its position, encoder, speed or motor_speed, as in trolley.speed")
	}
	k := &course{channel: c, axis: axes[i], isPosition: c.unit == "m", atMotor: quantity == "motor_speed", start: l.time[0]}
	since := make([]float64, len(l.time))
	for i, t := range l.time {
		since[i] = t - k.start
	}
	switch k.curve = newCurve(since, c.values); {
	case len(k.curve.time) < 3:
		return fmt.Errorf("%s has fewer than three values", c.source.Column)
	case slices.ContainsFunc(l.courses, func(other *course) bool { return other.axis == k.axis }):
		return fmt.Errorf("the %s follows another signal already", name)
	case matches(mapping.Inputs, "pendant."+name):
		return fmt.Errorf("--inputs drives the %s already", name)
	case scenario.Control != scenarios.Builtin:
		return fmt.Errorf(`the controller must work the brake; take "control: %s" out of the scenario`, scenario.Control)
	}
	rated := scenario.Crane.RatedSpeed(k.axis)
	if k.atMotor {
		rated = scenario.Crane.Train(k.axis).Motor.RatedSpeed
	}
	k.findMoves(k.smooth(rated))
	if train := scenario.Crane.Train(k.axis); !train.Drive.Traits().FollowsRamp {
		k.findBraking(rated, train.Brake.SetDelay+train.Brake.RiseTime)
	}
	l.courses = append(l.courses, k)
	return nil
}

// smooth chooses the shortest smoothing that leaves little noise in the speed, and returns the speed that counts as moving.
// White noise s at steps dt leaves s sqrt(dt / 2h) in a mean over 2h, and s sqrt(2 dt / h^3) in a slope.
func (k *course) smooth(rated float64) (moving float64) {
	const wanted, longest = 0.001, 0.25 // of rated speed; s
	step := k.curve.step()
	k.noise = k.curve.noise()
	left := func() float64 {
		if k.isPosition {
			return k.noise * math.Sqrt(2*step/k.half) / k.half
		}
		return k.noise * math.Sqrt(step/(2*k.half))
	}
	if k.half = tick; k.isPosition {
		k.half = max(step, tick)
	}
	for left() > wanted*rated && k.half < longest {
		k.half *= 1.1
	}
	return min(max(0.005*rated, 5*left()), 0.05*rated) // in a coarse log, corners pass for noise
}

// speed is in the channel's own unit, at a time on the log's clock.
func (k *course) speed(t float64) float64 {
	if k.isPosition {
		return k.curve.slope(t-k.start, k.half)
	}
	return k.curve.mean(t-k.start, k.half)
}

func (k *course) position(t float64) float64 { return k.curve.mean(t-k.start, k.half) }

func (k *course) findMoves(moving float64) {
	previous := 0.0
	for i, since := range k.curve.time {
		direction := 0.0
		if v := k.speed(k.start + since); math.Abs(v) > moving {
			direction = math.Copysign(1, v)
		}
		if direction != 0 && direction != previous {
			k.moves = append(k.moves, move{from: k.start + k.curve.time[max(0, i-1)], direction: direction})
		}
		if direction != 0 {
			m := &k.moves[len(k.moves)-1]
			m.to = k.start + k.curve.time[min(i+1, len(k.curve.time)-1)]
			m.braked = m.to
		}
		previous = direction
	}
}

// findBraking goes back from the end of each move while the speed was falling, and then by the brake's delay.
func (k *course) findBraking(rated, delay float64) {
	const stride, falling = 0.05, 0.05 // s; rated speeds per second
	for i := range k.moves {
		m := &k.moves[i]
		for m.braked > m.from && m.direction*(k.speed(m.braked-2*stride)-k.speed(m.braked)) > falling*rated*2*stride {
			m.braked -= stride
		}
		m.braked -= delay + stride
	}
}

// moveAt returns the move under way at t, or else one that starts within lead, or else none.
func (k *course) moveAt(t, lead float64) move {
	if i := sort.Search(len(k.moves), func(i int) bool { return k.moves[i].to >= t }); i < len(k.moves) && k.moves[i].from <= t+lead {
		return k.moves[i]
	}
	return move{}
}

// maskRest leaves out a followed motion's torques and current while it stands or is stopped by its brake:
// its speed does not show how brake and motor share the work.
func (l *Log) maskRest() {
	for _, k := range l.courses {
		axis := k.axis.String()
		for _, c := range l.channels {
			if !matches([]string{axis + ".motor_torque", axis + ".motor_current", axis + ".brake_torque"}, c.name) {
				continue
			}
			for row, t := range l.time {
				if m := k.moveAt(t, 0); m.direction == 0 || t > m.braked {
					c.values[row] = math.NaN()
				}
			}
			l.notes = append(l.notes, fmt.Sprintf("%s is compared only while the motor moves the %s", c.name, axis))
		}
	}
}
