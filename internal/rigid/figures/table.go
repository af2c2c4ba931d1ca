package figures

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"cranetwin/internal/base/formula"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

const (
	usualSling   = 2.0 // m, as a scenario's start has it
	steelDensity = 7850
)

// inputs is what a figure is worked out from. It keeps the first error.
type inputs struct {
	*Scope
	axis model.Axis
	err  error
}

func (in *inputs) get(name string) float64 {
	found, err := in.Lookup(name)
	in.err = cmp.Or(in.err, err)
	return found.Value
}

func (in *inputs) train() *model.Train { return in.crane.Train(in.axis) }

// motion is the axis with the start's load.
func (in *inputs) motion(direction float64) rigid.Motion {
	return rigid.With(in.crane, in.axis, in.get("start.load"), direction)
}

// stop is the axis's longest on its brake: lowering, for the hoist.
func (in *inputs) stop(lags bool) (time, distance float64) {
	m := in.motion(-1)
	m.Lags = lags
	return m.Stop(m.Speed(1))
}

// figure is a value derived from the crane. In its name, AXIS stands for each motion and TRAVEL for trolley and bridge.
type figure struct {
	name, unit, doc string
	value           func(*inputs) float64
	logical         bool
}

var ofCrane = []figure{
	{"rated_load", "t", "The capacity, or less if the overload limit is under 110 %.", func(in *inputs) float64 { return ratedLoad(in.crane) }, false},
	{"one_motion", "", "The controller allows one motion at a time.", func(in *inputs) float64 { return formula.Truth(in.crane.Controller.OneMotion) }, true},
	{"AXIS.inverter", "", "An inverter feeds the motor.", func(in *inputs) float64 { return formula.Truth(in.train().Drive.Traits().FollowsRamp) }, true},
	{"AXIS.play", "m", "How far the motion can move in its backlash, with the motor at rest.", func(in *inputs) float64 { return in.motion(1).Play() }, false},
	{"AXIS.elastic", "", "The motion has a shaft that twists.", func(in *inputs) float64 { return formula.Truth(in.train().Shaft != nil) }, true},
	{"hoist.two_brakes", "", "The hoist has a drum brake.", func(in *inputs) float64 { return formula.Truth(in.crane.Hoist.DrumBrake != nil) }, true},
	{"hoist.second_brake", "Nm", "That brake's torque, seen at the motor without loss; or 0.", func(in *inputs) float64 {
		if in.crane.Hoist.DrumBrake == nil {
			return 0
		}
		return in.crane.Hoist.DrumBrake.Torque / in.crane.Hoist.Ratio()
	}, false},
	{"AXIS.total_brake", "Nm", "The torque of all the motors' brakes together.", func(in *inputs) float64 { return in.train().Brake.Torque }, false},
	{"AXIS.rated_speed", "m/min", "With the motor at its rated speed.", func(in *inputs) float64 { return in.crane.RatedSpeed(in.axis) }, false},
	{"AXIS.rated_torque", "Nm", "Of all its motors together, as are the torques and inertias below.", func(in *inputs) float64 { return in.train().Motor.RatedTorque() }, false},
	{"AXIS.synchronous_speed", "rpm", "The motor's.", func(in *inputs) float64 { return in.crane.SynchronousSpeed(in.axis) }, false},
	{"AXIS.voltage_ratio", "", "The motor's flux on the supply, over that at its rating.", func(in *inputs) float64 { return in.crane.Supply.Voltage / in.train().Motor.RatedVoltage }, false},
	{"AXIS.ratio", "", "Of all gears together.", func(in *inputs) float64 { return in.train().Ratio() }, false},
	{"AXIS.radius", "m", "The travel for each radian of the motor, r.", func(in *inputs) float64 { return in.crane.Radius(in.axis) }, false},
	{"AXIS.inertia", "kg m2", "Of the rotating parts at the motor shaft, J.", func(in *inputs) float64 { return in.train().Inertia() }, false},
	{"AXIS.driving_lever", "m", "Motor torque over the force at hook or wheels while the motor drives, r / eta.", func(in *inputs) float64 { return rigid.With(in.crane, in.axis, 0, 1).Lever(true) }, false},
	{"AXIS.driven_lever", "m", "The same while the load drives, r eta.", func(in *inputs) float64 { return rigid.With(in.crane, in.axis, 0, 1).Lever(false) }, false},
	{"TRAVEL.moving_mass", "kg", "Without hook block and load.", func(in *inputs) float64 { return in.crane.MovingMass(in.axis) }, false},
	{"TRAVEL.resistance", "", "Rolling resistance over weight.", func(in *inputs) float64 { return in.crane.Carriage(in.axis).Resistance() }, false},
	{"AXIS.middle", "m", "Mid-travel.", func(in *inputs) float64 { return (in.fromEnd(1, 0) + in.fromEnd(-1, 0)) / 2 }, false},
	{"AXIS.forward_limit", "m", "The place of the forward stop switch.", func(in *inputs) float64 { return in.fromEnd(1, in.train().Limits.Stop) }, false},
	{"AXIS.reverse_limit", "m", "That of the reverse one.", func(in *inputs) float64 { return in.fromEnd(-1, in.train().Limits.Stop) }, false},
	{"AXIS.forward_slow", "m", "The place of the forward slow-down switch.", func(in *inputs) float64 { return in.fromEnd(1, in.train().Limits.Slow) }, false},
	{"AXIS.reverse_slow", "m", "That of the reverse one.", func(in *inputs) float64 { return in.fromEnd(-1, in.train().Limits.Slow) }, false},
	{"hoist.drum_height", "m", "From which the rope hangs.", func(in *inputs) float64 { return in.crane.Hoist.DrumHeight() }, false},
	{"hoist.rope_weight", "N/m", "Of all falls. The hoist's torques below are with the hook at the floor; each metre above it takes this off the force.", func(in *inputs) float64 {
		return float64(in.crane.Hoist.Falls) * in.crane.Hoist.Rope.Mass * in.crane.Gravity
	}, false},
	{"fitting_sling", "m", "A sling that leaves room to hoist: 2 m, or an eighth of a lift under 7 m.", func(in *inputs) float64 {
		if lift := in.crane.Hoist.Lift; lift < 7 {
			return lift / 8
		}
		return usualSling
	}, false},
}

// ofStart are the figures of the start's load and place, with rope and load taken as rigid.
var ofStart = []figure{
	{"hanging_mass", "kg", "The load and the hook block, m.", func(in *inputs) float64 { return in.motion(1).Hanging }, false},
	{"hoist.clear_height", "m", "A hook height at which the load hangs just clear of the floor.", func(in *inputs) float64 {
		const clearance = 0.1
		load, sling := in.get("start.load"), in.get("start.sling")
		sag := in.motion(1).Hanging*in.crane.Gravity/rigid.Stiffness(in.crane, 0, in.crane.Bridge.Span/2) + in.crane.Trolley.Mass*in.crane.Gravity*in.crane.Compliance(in.crane.Bridge.Span/2)
		if load == 0 {
			return sag + clearance
		}
		return sling + in.slabHeight()/2 + sag + clearance
	}, false},
	{"hoist.stiffness", "N/m", "Of rope and girders in series, with the hook a sling above the floor.", func(in *inputs) float64 {
		return rigid.Stiffness(in.crane, min(in.get("start.sling"), in.crane.Hoist.Lift), in.get("start.trolley"))
	}, false},
	{"swing_length", "m", "From the drum to the centre of mass of hook block and load. It needs start.hook.", func(in *inputs) float64 {
		return in.crane.Hoist.DrumHeight() - in.get("start.hook") + in.get("start.sling")*in.get("start.load")/in.motion(1).Hanging
	}, false},
	{"swing_spread", "", "The square of the load's radius of gyration over swing_length. It lengthens the period by about half of this.", func(in *inputs) float64 {
		height, length := in.slabHeight(), in.get("swing_length")
		return (3*3 + 1) * height * height / 12 / (length * length)
	}, false},
	{"swing_period", "s", "2 pi sqrt(swing_length / g).", func(in *inputs) float64 { return 2 * math.Pi * math.Sqrt(in.get("swing_length")/in.crane.Gravity) }, false},
	{"AXIS.steady_torque", "Nm", "The motor's, raising or travelling.", func(in *inputs) float64 { return in.motion(1).Torque(0) }, false},
	{"AXIS.steady_speed", "m/min", "At full lever; on contactors, from the motor's curve.", func(in *inputs) float64 { return in.motion(1).Speed(1) }, false},
	{"AXIS.ramp_torque", "Nm", "The motor's on an inverter's ramp up.", func(in *inputs) float64 { return in.motion(1).RampTorque(true) }, false},
	{"hoist.lowering_torque", "Nm", "The motor's or the brake's against a descending load.", func(in *inputs) float64 { return -in.motion(-1).Torque(0) }, false},
	{"hoist.lowering_speed", "m/min", "Likewise, without sign.", func(in *inputs) float64 { return in.motion(-1).Speed(1) }, false},
	{"AXIS.steady_time", "s", "From the lever until the speed is steady.", func(in *inputs) float64 { return in.motion(1).SteadyTime() }, false},
	{"AXIS.brake_time", "s", "To rest from full speed when the supply fails; lowering, for the hoist. At most 60 s.", func(in *inputs) float64 {
		time, _ := in.stop(false)
		return min(time, 60)
	}, false},
	{"AXIS.brake_distance", "mm", "The distance of that stop. It has no value if the brake is too weak.", func(in *inputs) float64 {
		_, distance := in.stop(false)
		return distance
	}, false},
	{"AXIS.bare_brake_time", "s", "brake_time if what hangs only adds its weight, and does not follow.", func(in *inputs) float64 {
		time, _ := in.stop(true)
		return min(time, 60)
	}, false},
	{"AXIS.bare_brake_distance", "mm", "The distance of that stop.", func(in *inputs) float64 {
		_, distance := in.stop(true)
		return distance
	}, false},
}

// slabHeight is that of the start's load, if it is the usual slab of 3 : 2.4 : 1.
func (in *inputs) slabHeight() float64 {
	return min(math.Cbrt(in.get("start.load")/steelDensity/7.2), in.get("start.sling"))
}

func (in *inputs) fromEnd(end, distance float64) float64 {
	low, high := in.crane.Range(in.axis)
	if end > 0 {
		return high - distance
	}
	return low + distance
}

var groups = [...][]figure{ofCrane, ofStart, ofAcceptance, ofSteps}

var table = map[string]figure{}

func init() { // the figures look one another up, which a variable's initial value may not
	for _, group := range groups {
		for _, f := range group {
			first, rest, _ := strings.Cut(f.name, ".")
			for _, a := range model.Axes() {
				name := f.name
				if first == "AXIS" || first == "TRAVEL" && a != model.Hoist {
					name = a.String() + "." + rest
				} else if first == "TRAVEL" || a != model.Hoist {
					continue
				}
				table[name] = figure{unit: f.unit, logical: f.logical, value: func(in *inputs) float64 {
					in.axis = a
					return f.value(in)
				}}
			}
		}
	}
}

// Reference returns the manual's tables of the figures.
func Reference() string {
	var out strings.Builder
	for i, title := range [...]string{"Of the crane", "Of the start's load and place", "Of the acceptance suite, with the rated load", "Of drives with steps"} {
		fmt.Fprintf(&out, "| %s | Unit | Meaning |\n|---|---|---|\n", title)
		for _, f := range groups[i] {
			fmt.Fprintf(&out, "| `%s` | %s | %s |\n", f.name, f.unit, f.doc)
		}
		out.WriteString("\n")
	}
	return strings.TrimSuffix(out.String(), "\n")
}
