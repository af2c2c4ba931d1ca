package torques

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"cranetwin/internal/report"
	"cranetwin/internal/rigid"
	"cranetwin/model"
	"cranetwin/sim"
)

// Topic is one thing that is judged, on each motion that it applies to.
type Topic struct {
	Title  string
	key    string // below criteria, or empty
	source string // of the default limit
}

const ourDefault = "our default"

// The topics, in the order of the report.
var (
	Starts        = &Topic{"Gets up to speed", "start_time", ourDefault}
	StartsLow     = &Topic{"Starts at low voltage", "voltage", ourDefault}
	KeepsRunning  = &Topic{"Runs, stops and holds, with no trip", "", "drive and controller"}
	MotorLoad     = &Topic{"Motor torque, steady", "motor_load", "the motor's rating"}
	RampTorque    = &Topic{"Inverter torque on the ramps", "", "the drive's limit"}
	HoldingBrake  = &Topic{"Brake holds with margin", "holding_brake", "OSHA 1910.179(f)"}
	HoistStop     = &Topic{"Brake stops the load in distance", "hoist_stop_distance", ourDefault}
	TravelStop    = &Topic{"Brake stops the travel in distance", "travel_stop_distance", "OSHA 1910.179(f)"}
	Grip          = &Topic{"Wheels grip", "grip", "the wheels' adhesion"}
	LiftOff       = &Topic{"Rope force in a snatch", "lift_off_factor", ourDefault}
	RopeLoad      = &Topic{"Rope tension against breaking", "rope_load", ourDefault}
	GearboxLoad   = &Topic{"Gearbox torque, peak", "", "its rating"}
	DrumCatches   = &Topic{"Drum brake catches a broken shaft", "", "the lift"}
	DynamicTest   = &Topic{"Dynamic test load is held", "dynamic_test", ourDefault}
	StaticTest    = &Topic{"Static test load does not sink", "static_test", ourDefault}
	DutyTorque    = &Topic{"Motor torque over the duty, rms", "motor_load", "the motor's rating"}
	WindingHeat   = &Topic{"Winding temperature over the duty", "", "the motor's thermistor"}
	BrakeHeat     = &Topic{"Brake temperature over the duty", "", "where the brake fades"}
	StartsAllowed = &Topic{"Starts an hour", "starts_per_hour", "the motor's rating"}
	ResistorPeak  = &Topic{"Braking resistor takes the peak", "", "its resistance"}
	ResistorHeat  = &Topic{"Braking resistor's heat over the duty", "", "its power"}
	topicsInOrder = []*Topic{
		Starts, StartsLow, KeepsRunning, MotorLoad, RampTorque, HoldingBrake, HoistStop, TravelStop, Grip,
		LiftOff, RopeLoad, GearboxLoad, DrumCatches, DynamicTest, StaticTest, DutyTorque, WindingHeat, BrakeHeat, StartsAllowed, ResistorPeak, ResistorHeat,
	}
)

// Source says where the topic's limit comes from on a crane.
func (t *Topic) Source(c *model.Crane) string {
	if key := "criteria." + t.key; t.key != "" && t != StartsAllowed && c.Source().Get(key) != nil && !slices.Contains(c.Assumed(), key) {
		return "your criteria"
	}
	return t.source
}

// Check is a verdict on one motion, from its worst run. Quantities are in SI.
type Check struct {
	*Topic
	Axis      model.Axis
	Measured  float64 // NaN if the run did not get that far
	Low, High float64
	Unit      string
	Run       string // the worst, as "lowering 20 t"
	Trouble   string // why there is no figure
}

// Passed is false where there is no figure.
func (c *Check) Passed() bool { return c.Measured >= c.Low && c.Measured <= c.High }

// Name tells the check from all others of the study.
func (c *Check) Name() string { return c.Axis.String() + ": " + report.LowerFirst(c.Title) }

// judge draws the verdicts on one motion.
type judge struct {
	crane *model.Crane
	*motion
	system report.Units
}

// worst is the greatest of a figure over some legs. One that lacks the figure is worse than any.
func (j judge) worst(topic *Topic, legs []*leg, limit float64, unit string, of func(*leg) (float64, string)) Check {
	c := Check{Topic: topic, Axis: j.axis, Measured: math.Inf(-1), Low: math.Inf(-1), High: limit, Unit: unit}
	for _, l := range legs {
		value, trouble := of(l)
		if trouble != "" || math.IsNaN(value) {
			c.Measured, c.Run, c.Trouble = math.NaN(), l.title, cmp.Or(trouble, l.trouble)
			break
		}
		if value > c.Measured {
			c.Measured, c.Run = value, l.title
		}
	}
	return c
}

func (j judge) figure(topic *Topic, run string, value, limit float64, unit string) Check {
	return Check{Topic: topic, Axis: j.axis, Measured: value, Low: math.Inf(-1), High: limit, Unit: unit, Run: run}
}

// usual lists the legs within the rating, the loaded ones first.
func (m *motion) usual() []*leg {
	legs := []*leg{m.legs[0][1], m.legs[1][1], m.legs[0][0], m.legs[1][0]}
	if m.axis != model.Hoist {
		legs = append(legs, m.swinging[1], m.swinging[0])
	}
	return append(legs, m.offCentre...)
}

func (j judge) rigid(way, loaded int) rigid.Motion {
	return rigid.With(j.crane, j.axis, float64(loaded)*j.crane.Capacity, directions[way])
}

func (j judge) all() []Check {
	limits := &j.crane.Criteria
	startTime := func(l *leg) (float64, string) { return l.startTime, "" }
	checks := []Check{
		j.worst(Starts, j.usual()[:4], limits.StartTime, "s", startTime),
		j.worst(StartsLow, j.weak, limits.StartTime, "s", startTime),
		j.worst(KeepsRunning, j.usual(), 0, "", func(l *leg) (float64, string) { return 0, cmp.Or(l.trouble, l.normal.trouble) }),
		j.worst(MotorLoad, j.usual()[:4], limits.MotorLoad, "%", func(l *leg) (float64, string) {
			_, heavy := l.trials[0].motion.Ends()
			return heavy * l.torque / j.crane.Train(j.axis).LeastRatedTorque(), ""
		}),
	}
	if j.rigid(0, 1).FollowsRamp() {
		checks = append(checks, j.ramps())
	}
	if j.axis == model.Hoist {
		checks = append(checks, j.hoist()...)
	} else {
		checks = append(checks, j.travel()...)
	}
	return slices.Concat(checks, j.shafts(), j.duty(), j.resistor())
}

// ramps asks the rigid body, since a drive that cannot follow its ramp only ever shows its limit.
func (j judge) ramps() Check {
	c := j.figure(RampTorque, "", 0, 1, "%")
	for way := range directions {
		m := j.rigid(way, 1)
		_, heavy := m.Ends()
		if share := heavy * max(math.Abs(m.RampTorque(true)), math.Abs(m.RampTorque(false))) / m.TorqueLimit(); share > c.Measured {
			c.Measured, c.Run = share, j.legs[way][1].title
		}
	}
	if math.IsInf(c.Measured, 0) {
		c.Measured, c.Trouble = math.NaN(), "no torque can follow a ramp of 0 s"
	}
	return c
}

func (j judge) hoist() []Check {
	h, limits, loaded := &j.crane.Hoist, &j.crane.Criteria, j.rigid(0, 1)
	holds := j.figure(HoldingBrake, "over the torque of "+j.legs[0][1].title, h.Brake.Torque/loaded.Torque(0), math.Inf(1), "%")
	holds.Low = limits.HoldingBrake
	allowed := rigid.AllowedStop(j.crane, j.axis, j.crane.RatedSpeed(j.axis))
	roped := append(j.usual(), j.snatch, j.static, j.dynamic[0], j.dynamic[1])
	if j.broken != nil && j.broken.trouble == "" { // or else the catch has failed already
		roped = append(roped, j.broken)
	}
	return []Check{
		holds,
		j.worst(HoistStop, []*leg{j.legs[1][1], j.legs[0][1], j.legs[1][0], j.legs[0][0]}, allowed, "mm", func(l *leg) (float64, string) { return l.emergency.distance, l.emergency.trouble }),
		j.worst(LiftOff, []*leg{j.snatch}, limits.LiftOffFactor, "", func(l *leg) (float64, string) { return l.rope / (loaded.Hanging * j.crane.Gravity), l.trouble }),
		j.worst(RopeLoad, roped, limits.RopeLoad, "%", func(l *leg) (float64, string) {
			if l.anyTrouble() == "the rope breaks" {
				return math.NaN(), l.anyTrouble()
			}
			return l.tension / h.Rope.BreakingForce, ""
		}),
		j.worst(DynamicTest, j.dynamic[:], 0, "", func(l *leg) (float64, string) { return 0, l.anyTrouble() }),
		j.worst(StaticTest, []*leg{j.static}, 0, "mm", func(l *leg) (float64, string) {
			if j.sinks > 0 {
				return j.sinks, ""
			}
			return 0, l.trouble
		}),
	}
}

func (j judge) travel() []Check {
	limits := &j.crane.Criteria
	allowed := rigid.AllowedStop(j.crane, j.axis, j.crane.RatedSpeed(j.axis))
	return []Check{
		j.worst(TravelStop, j.usual(), allowed, "m", func(l *leg) (float64, string) {
			return max(l.normal.distance, l.emergency.distance), cmp.Or(l.emergency.trouble, l.normal.trouble)
		}),
		j.worst(Grip, j.usual(), limits.Grip, "%", func(l *leg) (float64, string) {
			if l.slipped {
				return j.gripNeeded(l), ""
			}
			return l.grip, l.trouble
		}),
	}
}

// gripNeeded asks the rigid body too: wheels that slip pass all that they can, whatever is asked of them.
func (j judge) gripNeeded(l *leg) float64 {
	const justOver = 1.001
	m, wheels := l.trials[0].motion, j.crane.Carriage(j.axis)
	force := 0.0
	for _, acceleration := range sharpest(m) {
		force = max(force, math.Abs(m.Force(acceleration)))
	}
	light, _ := m.Ends()
	return max(force/(light*wheels.Adhesion*wheels.DrivenShare*m.Mass()*j.crane.Gravity), justOver)
}

// sharpest returns a rigid motion's accelerations in starting, in stopping on the drive, and on the brake.
func sharpest(m rigid.Motion) [3]float64 {
	train, speed := m.Crane.Train(m.Axis), m.Crane.RatedSpeed(m.Axis)
	braking := m.Acceleration(-train.Brake.Torque)
	if m.FollowsRamp() {
		return [3]float64{min(speed/train.Drive.RampUp, m.Acceleration(m.TorqueLimit())), max(-speed/train.Drive.RampDown, m.Acceleration(-m.TorqueLimit())), braking}
	}
	if m.Stepped() {
		_, driving, holdingBack := m.StepTorques()
		return [3]float64{m.Acceleration(driving), m.Acceleration(-holdingBack), braking}
	}
	_, greatest := m.StartTorques()
	return [3]float64{m.Acceleration(greatest), m.Acceleration(0), braking}
}

// duty repeats the loaded legs, each way in turn, with their steady runs stretched to fill the time on.
func (j judge) duty() []Check {
	limits, train := &j.crane.Criteria, j.crane.Train(j.axis)
	period := 3600 / limits.StartsPerHour
	var mean heating
	var brakeEnergy float64
	run, trouble := "", ""
	for way := range directions {
		l := j.legs[way][1]
		more := max(limits.DutyFactor*period-l.on, -l.steadyFor)
		mean = heating{mean.on + (l.on+more)/2, mean.torque2 + (l.torque2+more*l.torque*l.torque)/2, mean.current2 + (l.current2+more*l.current*l.current)/2}
		brakeEnergy += l.brakeEnergy / 2
		if l.trouble != "" {
			run, trouble = l.title, l.trouble
		}
	}
	describe := func(on, starts float64) string {
		return fmt.Sprintf("%s of the time, %s starts an hour", j.system.Format(on, "%"), report.Number(starts, 4))
	}
	title := j.system.Format(j.crane.Capacity, "t") + ", on for " + describe(limits.DutyFactor, limits.StartsPerHour)
	allowed := limits.DutyFactor * period
	if period = max(period, mean.on); mean.on > 1.005*allowed {
		title = fmt.Sprintf("%s, on for %s, since its starts and stops take too long for %s", j.system.Format(j.crane.Capacity, "t"), describe(mean.on/period, 3600/period), describe(limits.DutyFactor, limits.StartsPerHour))
	}
	winding, brake := sim.Duty{
		Period: period, On: mean.on, Copper: mean.current2 / mean.on / (train.Motor.RatedCurrent * train.Motor.RatedCurrent), BrakeEnergy: brakeEnergy,
	}.Hottest(j.crane, j.axis)
	windingRun := title
	if hotter := j.wholeLifts(); hotter > winding {
		winding, windingRun = hotter, "the whole lift in one go, "+j.legs[0][1].title
	}
	checks := []Check{
		j.figure(DutyTorque, title, math.Sqrt(max(mean.torque2, 0)/period)/train.Motor.ContinuousTorque(), limits.MotorLoad, "%"),
		j.figure(WindingHeat, windingRun, winding, train.Motor.TripTemperature, "degC"),
		j.figure(BrakeHeat, title, brake, train.Brake.FadeStart, "degC"),
	}
	for i := 0; i < len(checks) && trouble != ""; i++ {
		checks[i].Measured, checks[i].Run, checks[i].Trouble = math.NaN(), run, trouble
	}
	if allowed := train.Motor.StartsPerHour; allowed > 0 {
		checks = append(checks, j.figure(StartsAllowed, "the duty", limits.StartsPerHour, allowed, ""))
	}
	return checks
}

// wholeLifts returns the temperature of a hoist motor for intermittent duty that spends its time on in raising through
// the whole lift, which may outlast the cycle that it is rated for. For any other motor it is -Inf.
func (j judge) wholeLifts() float64 {
	motor, l := &j.crane.Train(j.axis).Motor, j.legs[0][1]
	if j.axis != model.Hoist || motor.DutyFactor == 1 {
		return math.Inf(-1)
	}
	on, current := j.crane.Hoist.Lift/l.speed, l.current/motor.RatedCurrent
	winding, _ := sim.Duty{Period: on / j.crane.Criteria.DutyFactor, On: on, Copper: current * current}.Hottest(j.crane, j.axis)
	return winding
}
