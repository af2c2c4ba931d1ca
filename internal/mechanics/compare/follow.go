package compare

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/plc"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// prepare puts an inverter in the place of any other drive that is to follow a course, and lets its motor
// give all the torque that it has. The duration and the limit switches, which may depend on the drive, stay.
func (l *Log) prepare(scenario *scenarios.Scenario) (_ *scenarios.Scenario, notes []string, err error) {
	var overrides []scenarios.Override
	for _, k := range l.courses {
		axis, train := k.axis.String(), scenario.Crane.Train(k.axis)
		if train.Drive.Traits().FollowsRamp {
			continue
		}
		overrides = append(overrides, []scenarios.Override{
			{Key: axis + ".drive.type", Value: string(model.Inverter)},
			{Key: axis + ".drive.torque_limit", Value: "1000 %"},
			{Key: axis + ".limits.stop", Value: fmt.Sprint(train.Limits.Stop, " m")},
			{Key: axis + ".limits.slow", Value: fmt.Sprint(train.Limits.Slow, " m")},
		}...)
		notes = append(notes, fmt.Sprintf("to follow the log, the twin's %s ran on an inverter, so its current and its braking are an inverter's", axis))
	}
	if len(overrides) == 0 {
		return scenario, nil, nil
	}
	overrides = append(overrides, scenarios.Override{Key: "duration", Value: fmt.Sprint(scenario.Duration.Seconds(), " s")})
	if scenario, err = scenario.With(overrides...); err != nil {
		return nil, nil, fmt.Errorf("--follow needs an inverter in the twin: %w", err)
	}
	return scenario, notes, nil
}

// follower moves the twin along a course. It holds the lever over from just before each move to its
// end, so that the controller works the brake, and gives the inverter the logged speed.
type follower struct {
	*course
	run          *scenarios.Run
	lever, place sim.Signal
	lead         float64 // from the lever to an open brake
	radius       float64
	shift        float64 // the twin's position less the log's, at the start
	reach        float64 // how far the lever goes
	held         float64
}

// leadMargin, in seconds, is for the scans, and for the start of a move that is too slow to be seen.
const leadMargin = 0.1

func newFollower(run *scenarios.Run, k *course, offset float64) follower {
	crane := run.State.Crane()
	f := follower{
		course: k, run: run, lever: sim.MustLookup("pendant." + k.axis.String()), place: sim.MustLookup(k.name), radius: crane.Radius(k.axis),
		lead: crane.Train(k.axis).Drive.ProvingTime + plc.NameplateOf(crane).Axis[k.axis].BrakeReleaseTime + leadMargin, held: math.NaN(),
	}
	// A controller waits for its own ramp before it reverses, so the lever goes just past the dead band.
	// That of a user's program is unknown.
	if f.reach = 0.05; run.Scenario().Program != "" {
		f.reach = 0.25
	}
	if k.isPosition {
		f.shift = run.State.Get(f.place) - k.position(offset)
	}
	return f
}

// steer commands the tick that starts at t on the log's clock.
func (f *follower) steer(t float64) {
	const pull = 2 // 1/s: how fast an error of position is made up; far below the speed loop's 30
	state := &f.run.State
	if direction := cmp.Or(f.moveAt(t+f.lead, 0).direction, f.moveAt(t, f.lead).direction); direction != f.held {
		f.held = direction
		f.run.Apply(scenarios.Action{Kind: scenarios.Force, Signal: f.lever, Value: f.reach * direction})
	}
	speed := f.speed(t + tick)
	if f.isPosition {
		speed += pull * (f.position(t) + f.shift - state.Get(f.place))
	}
	if !f.atMotor {
		speed /= f.radius
	}
	if !state.Outputs().Axis[f.axis].BrakeRelease || !state.Inputs().Axis[f.axis].BrakeOpen {
		speed = 0
	}
	state.Guide(f.axis, speed)
}

// judgeFollowing says how closely each course was followed. One that the twin could not keep to fails
// the comparison, whose other errors then mean little.
func (r *Result) judgeFollowing(ctx context.Context, log *Log) error {
	const tolerance = 0.03 // of the logged range
	for _, k := range log.courses {
		run, err := r.Scenario.NewRun()
		if err != nil {
			return err
		}
		f := newFollower(run, k, r.Offset)
		c, axis, shift := k.channel, k.axis.String(), f.shift
		if first := k.moveAt(r.Offset, f.lead-leadMargin-0.02); first.direction != 0 && first.from >= r.Offset {
			r.notef(`the log's %s moves before the twin's brake can open; --offset "%.2f s" starts the scenario in time`, axis, first.from-f.lead)
		}
		c.values = slices.Clone(c.values)
		for i := range c.values {
			c.values[i] += shift
		}
		alone := Log{time: log.time, channels: []channel{c}}
		w := alone.window(r.Offset, r.Scenario.Duration.Seconds())
		signals, err := twin{r.Scenario, log}.errors(ctx, w, r.Offset)
		if err != nil {
			return err
		}
		s := signals[0]
		if s.Samples == 0 {
			return fmt.Errorf("%s: --follow %s: it has no values in the stretch compared", log.path, k.name)
		}
		r.Inputs = append(r.Inputs, k.name)
		if math.Abs(shift) > 0.05 {
			r.notef("the log's %s starts at %s m and the twin's at %s m, so only its changes were followed; start.%s moves the twin's", k.name,
				report.Number(k.position(r.Offset), 4), report.Number(k.position(r.Offset)+shift, 4), strings.Replace(axis, "hoist", "hook", 1))
		}
		if low, high := extent(w.channels[0].values); k.isPosition { // the distance from a zero is no part of a move
			s.Scale = max(high-low, 0.01)
		}
		if limit := tolerance*s.Scale + min(2*k.noise, tolerance*s.Scale); s.RMS > limit {
			s.Limit = limit
			r.Signals = append(r.Signals, s)
			r.notef("the twin could not follow %s: check its unit and sign, that the log starts at rest, "+
				"and that no limit switch, overload, event or lack of torque stops the %s", k.name, axis)
		} else {
			r.notef("the twin followed %s with an RMS error of %s of its range", k.name, percent(s.Relative()))
		}
	}
	return nil
}
