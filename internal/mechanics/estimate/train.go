package estimate

import (
	"math"
	"slices"

	"cranetwin/internal/base/number"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/sim"
)

const (
	// reserve is how much of a limit an estimate may use.
	reserve = 0.9
	// serious weighs a rule that the checks hold a crane to above a few that are only cautious.
	serious = 4
	// vital weighs a rule above all others together.
	vital = 100
)

func (d *draft) followsRamp(a model.Axis) bool { return d.crane.Train(a).Drive.Traits().FollowsRamp }

func (d *draft) speed(a model.Axis) float64 { return d.running(a).RatedSpeed * d.crane.Radius(a) }

func (d *draft) speedError(a model.Axis, wanted float64) float64 {
	return math.Abs(d.speed(a)/wanted - 1)
}

func (d *draft) speedTolerance() float64 { return d.detail("speed_tolerance", "%", 0.1) }

// speedRange returns the least and the greatest speed worth trying. A motion must take a while to cover its travel.
func (d *draft) speedRange(a model.Axis) (low, high float64) {
	const shortestRun = 15 // s
	from, to := d.crane.Range(a)
	usual := classOf(d.crane.Capacity).Speeds[a]
	if high = usual; d.has(a.String()+".gears") || a == model.Hoist && len(d.powers(a)) == 1 {
		high *= 2.5 // what is given tells more of the speed than the capacity does
	}
	high = min(high, (to-from)/shortestRun)
	return min(usual, high) / 4, high
}

// trySpeeds sizes a motion for the speed asked for, or else for the highest of the usual ones at which it is sound.
// With gears and no speed, size gets 0.
func (d *draft) trySpeeds(a model.Axis, size func(speed float64) int) int {
	speeds := []float64{60 * d.speeds[a]}
	if d.speeds[a] == 0 && !d.has(a.String()+".gears") {
		low, high := d.speedRange(a)
		speeds = preferred(r10, 60*low, 60*high)
		slices.Reverse(speeds)
	}
	return choose(speeds, func(perMinute float64) int { return size(perMinute / 60) })
}

// gears picks the ratio for a speed. Where the gears are given it calls refit with the factor by which
// drum or wheel must grow to reach that speed, and counts a miss.
func (d *draft) gears(a model.Axis, speed float64, refit func(factor float64)) (broken int) {
	t, at := d.crane.Train(a), a.String()+"."
	switch {
	case !d.has(at + "gears"):
		t.Gears = []model.Gear{{Ratio: 1}}
		t.Gears[0].Ratio = number.Round(d.speed(a)/speed, 3)
		d.assumeText(at+"gears", "[{ratio: %g}]", t.Gears[0].Ratio)
	case speed == 0:
		low, high := d.speedRange(a)
		broken = exceeds(low, d.speed(a)) + exceeds(d.speed(a), high)
	default:
		refit(speed / d.speed(a))
		// A near miss beats a wide one, so that a refusal shows the nearest that the gears can do.
		miss := d.speedError(a, speed)
		broken = exceeds(miss, 0.03) + vital*exceeds(miss, d.speedTolerance())*int(1+20*math.Abs(math.Log(d.speed(a)/speed)))
	}
	// A helical stage reduces by up to 5, and loses 2.5 % with its bearings and seals.
	stages := max(1, math.Ceil(math.Log(t.Ratio())/math.Log(5)))
	d.assume(&t.GearEfficiency, at+"gear_efficiency", number.Round(math.Pow(0.975, stages), 2))
	return broken
}

// forward is a motion going up or ahead with a mass on the ropes.
func (d *draft) forward(a model.Axis, onRopes float64) rigid.Motion {
	return rigid.Motion{Crane: d.whole(), Axis: a, Hanging: onRopes, Rope: d.crane.Hoist.HangingRope(0), Direction: 1}
}

// momentum is that of a motion at rated speed, at the motor: the torque that would gain it in a second.
func (d *draft) momentum(m rigid.Motion) float64 { return m.Torque(d.speed(m.Axis)) - m.Torque(0) }

func (d *draft) ratedMass() float64 { return d.crane.Capacity + d.crane.Hoist.HookBlock }

// designMass covers the test load and the lift-off factor of the design check.
func (d *draft) designMass() float64 {
	const liftOff, slope = 1.2, 0.68 // of the stiffest hoisting class
	return d.ratedMass() * max(liftOff+slope*d.speed(model.Hoist), d.crane.Criteria.DynamicTest, d.detail("load_factor", "%", 1))
}

// motorRules counts what a motor cannot do: run with the rated load, start the design load on a low supply, and keep cool.
func (d *draft) motorRules(a model.Axis) int {
	t, m, criteria := d.crane.Train(a), d.running(a), &d.crane.Criteria
	_, heavier := d.forward(a, d.ratedMass()).Ends() // of two bridge drives, one may have most of the load
	rated, flux := m.RatedTorque()/heavier, square(d.crane.Supply.Voltage/m.RatedVoltage)
	loaded, heavy := d.forward(a, d.ratedMass()), d.forward(a, d.designMass())
	steady, momentum := loaded.Torque(0), d.momentum(loaded)
	broken := exceeds(steady, reserve*criteria.MotorLoad*rated)

	var torque, current, time float64 // of starting and stopping, with torque and current over their rated values
	if d.followsRamp(a) {
		ramp := max(min(t.Drive.RampUp, t.Drive.RampDown), 0.1)
		needed := heavy.Torque(d.speed(a) / ramp)
		if a != model.Hoist { // a swinging load pulls back with up to twice its inertia
			needed += heavy.Lever(true) * d.ratedMass() * d.speed(a) / ramp
		}
		available := rated * min(t.Drive.TorqueLimit, m.BreakdownTorque*min(flux, 1)*square(criteria.Voltage))
		broken += exceeds(needed, reserve*available) + d.resistorRules(a)
		torque, time = (steady+momentum/ramp)/rated, 2*ramp
		current = max(torque, 1)
	} else {
		least := rated * m.PullUpTorque * flux * square(criteria.Voltage)
		broken += exceeds(heavy.Torque(0), reserve*least) + exceeds(momentum, reserve*criteria.StartTime*(least-steady))
		torque, current = flux*max(m.StartingTorque, m.BreakdownTorque), m.StartingCurrent/m.RatedCurrent
		time = momentum / max(rated*flux*m.PullUpTorque-steady, rated/100)
	}
	starting, running := time*criteria.StartsPerHour/3600, criteria.DutyFactor*square(steady/rated)
	broken += exceeds(math.Sqrt(running+starting*square(torque)), reserve*criteria.MotorLoad*m.ContinuousTorque()/m.RatedTorque())
	if on := d.crane.Hoist.Lift / d.speed(a); a == model.Hoist && m.DutyFactor < 1 { // the whole lift may outlast the rated cycle
		winding, _ := sim.Duty{Period: on / criteria.DutyFactor, On: on, Copper: (1 + square(steady/rated)) / 2}.Hottest(&d.crane, a)
		broken += exceeds(winding, m.TripTemperature)
	}
	// Half of the rated loss flows at any load. The winding also jumps ahead of the frame in each start.
	loss := (criteria.DutyFactor+running)/2 + square(current)*(starting+time/m.WindingTime/4)
	return serious*broken + exceeds(loss*sim.SteadyRise(&m), reserve*(m.TripTemperature-d.crane.Ambient))
}

// resistorRules counts what a given braking resistor cannot take: the start of the ramp down, and the duty.
// The motor's own loss is left out, as a margin.
func (d *draft) resistorRules(a model.Axis) int {
	t, criteria := d.crane.Train(a), &d.crane.Criteria
	r, speed := t.Drive.Resistor, t.Motor.RatedSpeed
	if r == nil {
		return 0
	}
	down := d.forward(a, criteria.DynamicTest*d.ratedMass())
	down.Direction = -1
	ramp := max(t.Drive.RampDown, 0.1)
	steady, peak := max(-down.Torque(0), 0)*speed, -down.Torque(-d.speed(a)/ramp)*speed
	if a != model.Hoist { // a swinging load pushes on with up to twice its inertia
		peak += down.Lever(false) * d.ratedMass() * d.speed(a) / ramp * speed
	}
	period := 3600 / criteria.StartsPerHour
	on := max(criteria.DutyFactor*period, d.crane.Hoist.Lift/d.speed(model.Hoist))
	heat := steady*sim.Duty{Period: 2 * on / criteria.DutyFactor, On: on}.Peak(r.HeatTime) + (peak-steady)/2*sim.Duty{Period: max(period, ramp), On: ramp}.Peak(r.HeatTime)
	return exceeds(peak, square(d.crane.ChopperVoltage(a))/r.Resistance) + exceeds(heat, r.Power)
}

// brake completes a brake of a size. The times grow with the magnet.
func (d *draft) brake(a model.Axis, torque float64) {
	b, at := &d.crane.Train(a).Brake, a.String()+".brake."
	d.assume(&b.Torque, at+"torque", torque)
	delay := roundedUp(0.012*math.Pow(max(b.Torque, 1), 0.25), 0.005)
	d.assume(&b.SetDelay, at+"set_delay", delay)
	d.assume(&b.RiseTime, at+"rise_time", delay)
	d.assume(&b.ReleaseDelay, at+"release_delay", 2*delay)
}

// stopDistance is that on the brake alone, with a mass on the ropes: lowering, or travelling.
func (d *draft) stopDistance(a model.Axis, onRopes float64) float64 {
	motion, m := d.forward(a, onRopes), d.running(a)
	motion.Direction = -1
	speed := m.RatedSpeed
	if !d.followsRamp(a) { // driven by its load, a motor runs as far above synchronous speed as it otherwise runs below
		speed = 2*m.SynchronousSpeed(m.RatedFrequency) - m.RatedSpeed
	}
	_, distance := motion.Stop(speed * d.crane.Radius(a))
	return distance
}

// brakeHeat gives a brake that makes every stop enough mass to keep well below fading.
func (d *draft) brakeHeat(a model.Axis) {
	if d.followsRamp(a) {
		return
	}
	b, m := &d.crane.Train(a).Brake, d.running(a)
	loaded := d.forward(a, d.ratedMass())
	energy := d.momentum(loaded) / m.RatedSpeed * square(m.SynchronousSpeed(m.RatedFrequency)) / 2
	if a == model.Hoist {
		energy += loaded.Resistance() * min(d.stopDistance(a, d.ratedMass()), d.speed(a))
	}
	needed := energy * (1 + d.crane.Criteria.StartsPerHour/3600*b.CoolingTime) / max(0.6*(b.FadeStart-d.crane.Ambient), 10)
	if needed /= d.motors(a); needed > b.UsualHeatCapacity(m.RatedTorque()/d.motors(a)) {
		d.assume(&b.HeatCapacity, a.String()+".brake.heat_capacity", number.Round(needed, 2))
	}
}

func square(v float64) float64 { return v * v }
