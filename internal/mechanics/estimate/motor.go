package estimate

import (
	"cmp"
	"math"
	"slices"

	"cranetwin/internal/base/number"
	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/model/units"
)

// typicalMotor is a catalogue row with four poles at 50 Hz.
type typicalMotor struct {
	Power       float64 `yaml:"power" unit:"kW"`
	Slip        float64 `yaml:"slip" unit:"%"`
	Efficiency  float64 `yaml:"efficiency" unit:"%"`
	PowerFactor float64 `yaml:"power_factor"`
	Current     float64 `yaml:"current"` // starting over rated
	Starting    float64 `yaml:"starting" unit:"%"`
	Breakdown   float64 `yaml:"breakdown" unit:"%"`
	Inertia     float64 `yaml:"inertia" unit:"kg m2"`
}

// typical interpolates the rows on logarithmic scales. Beyond them, only the inertia goes on changing.
func (d *draft) typical(a model.Axis, power float64) typicalMotor {
	rows := standards().Motors
	if a != model.Hoist && d.crane.Train(a).Drive.Traits().OnSupply {
		rows = standards().SoftMotors
	}
	i := 1
	for i < len(rows)-1 && rows[i].Power < power {
		i++
	}
	low, high := rows[i-1], rows[i]
	u := math.Log(power/low.Power) / math.Log(high.Power/low.Power)
	between := func(x, y float64) float64 { return x * math.Pow(y/x, clamp(u, 0, 1)) }
	return typicalMotor{
		Power: power, Slip: between(low.Slip, high.Slip), Efficiency: between(low.Efficiency, high.Efficiency),
		PowerFactor: between(low.PowerFactor, high.PowerFactor), Current: between(low.Current, high.Current),
		Starting: between(low.Starting, high.Starting), Breakdown: between(low.Breakdown, high.Breakdown),
		Inertia: low.Inertia * math.Pow(high.Inertia/low.Inertia, u),
	}
}

// polesFor returns the most poles whose field is still faster than a speed.
func polesFor(speed, frequency float64) int {
	return 2 * int(clamp(math.Floor(2*math.Pi*frequency/speed*0.999), 1, 24))
}

func (d *draft) rowFrequency(a model.Axis) float64 {
	return cmp.Or(d.crane.Train(a).Motor.RatedFrequency, d.crane.Supply.Frequency)
}

func (d *draft) rowVoltage(a model.Axis) float64 {
	return cmp.Or(d.crane.Train(a).Motor.RatedVoltage, d.crane.Supply.Voltage)
}

// poles lists those to try. Four serve, unless given gears call for another speed.
func (d *draft) poles(a model.Axis) []int {
	at := a.String() + "."
	switch {
	case d.has(at + "motor.rated_speed"):
		return []int{polesFor(d.crane.Train(a).Motor.RatedSpeed, d.rowFrequency(a))}
	case d.has(at + "gears"):
		return options(d, at+"motor.poles", []int{4, 6, 2, 8})
	}
	return []int{4}
}

// powers lists those to try. A given current leaves only the one that draws the nearest.
func (d *draft) powers(a model.Axis) []float64 {
	at, powers := a.String()+".motor.", standards().Powers
	if !d.has(at + "rated_current") {
		return options(d, at+"power", powers)
	}
	apparent := math.Sqrt(3) * d.rowVoltage(a) * d.crane.Train(a).Motor.RatedCurrent
	off := func(power float64) float64 {
		row := d.typical(a, power)
		return math.Abs(math.Log(power / (apparent * row.Efficiency * row.PowerFactor)))
	}
	return []float64{slices.MinFunc(powers, func(p, q float64) int { return cmp.Compare(off(p), off(q)) })}
}

// motor completes a catalogue row, and counts the given values that do not suit this size.
func (d *draft) motor(a model.Axis, power float64, poles int) (broken int) {
	m, at := &d.crane.Train(a).Motor, a.String()+".motor."
	d.assume(&m.Power, at+"power", power)
	d.assumeCount(&m.Poles, at+"poles", poles)
	row, synchronous := d.typical(a, m.Power), m.SynchronousSpeed(d.rowFrequency(a))
	if d.has(at + "efficiency") { // the rotor loses the slip's share
		row.Slip = min(row.Slip, max(0.6*(1-m.Efficiency[2]), 0.004))
	}
	const rpm = math.Pi / 30
	d.assume(&m.RatedSpeed, at+"rated_speed", math.Floor(synchronous*(1-row.Slip)/rpm)*rpm)
	if !d.has(at + "gd2") { // a frame is sized by its torque
		d.assume(&m.Inertia, at+"inertia", number.Round(d.typical(a, m.Power*50*math.Pi/synchronous).Inertia, 2))
	} else if !d.has(at + "inertia") {
		m.Inertia = m.GD2 / 4
	}
	d.electrics(a, row, 1-m.RatedSpeed/synchronous)

	d.relatives(a)
	switch d.crane.Train(a).Drive.Type {
	case model.WoundRotor:
		d.resistors(a, row)
		return exceeds(m.BreakdownTorque, 3.5)
	case model.TwoSpeed:
		defer d.slowWinding(a)
	default:
	}
	d.assume(&m.StartingCurrent, at+"starting_current", number.Round(row.Current*m.RatedCurrent, 3))
	least := 0.0
	if d.has(at + "pull_up_torque") {
		least = roundedUp(m.PullUpTorque, 0.05)
	}
	// At rest the air gap passes torque x synchronous speed, which is under 70 % of the apparent power drawn.
	most := 0.7 * math.Sqrt(3) * d.rowVoltage(a) * m.StartingCurrent / (m.RatedTorque() * synchronous)
	d.assume(&m.StartingTorque, at+"starting_torque", max(number.Round(clamp(most, 0.5, row.Starting), 2), least))
	d.assume(&m.BreakdownTorque, at+"breakdown_torque", max(number.Round(row.Breakdown, 2), least))
	d.assume(&m.PullUpTorque, at+"pull_up_torque", max(number.Round(0.9*min(m.StartingTorque, m.BreakdownTorque), 2), 0.1))
	return exceeds(m.StartingCurrent, 9*m.RatedCurrent) + exceeds(2*m.RatedCurrent, m.StartingCurrent) +
		exceeds(max(m.StartingTorque, m.PullUpTorque, m.BreakdownTorque), 3.5)
}

// electrics completes P = √3 V I η cos φ from whichever of its terms are given.
func (d *draft) electrics(a model.Axis, row typicalMotor, slip float64) {
	m, at := &d.crane.Train(a).Motor, a.String()+".motor."
	efficiency := min(row.Efficiency, 1-1.5*slip)
	factor := row.PowerFactor - 0.025*clamp(float64(m.Poles-4), -2, 8)
	if d.has(at + "efficiency") {
		efficiency = m.Efficiency[2]
	}
	if d.has(at + "power_factor") {
		factor = m.PowerFactor[2]
	}
	perAmpere := math.Sqrt(3) * d.rowVoltage(a)
	if d.has(at + "rated_current") { // within what motors have, so that an impossible row still shows as one
		product := m.Power / (perAmpere * m.RatedCurrent)
		if !d.has(at + "power_factor") {
			factor = clamp(product/efficiency, factor-0.2, 0.92)
		}
		efficiency = clamp(product/factor, efficiency-0.1, efficiency)
	}
	if efficiency = number.Round(max(efficiency, 0.3), 3); d.assumeText(at+"efficiency", "%s", units.Format(efficiency, "%")) {
		m.Efficiency[2] = efficiency
	}
	if factor = number.Round(factor, 2); d.assumeText(at+"power_factor", "%g", factor) {
		m.PowerFactor[2] = factor
	}
	d.assume(&m.RatedCurrent, at+"rated_current", number.Round(m.Power/(perAmpere*m.Efficiency[2]*m.PowerFactor[2]), 3))
}

// relatives reads the given values that may rest on power, speed and current, now that those are known.
func (d *draft) relatives(a model.Axis) {
	m, at := &d.crane.Train(a).Motor, a.String()+".motor."
	if !slices.ContainsFunc(relativeKeys, func(key string) bool { return d.has(at + key) }) {
		return
	}
	file := d.given
	for key, text := range map[string]string{
		"power": units.Format(m.Power, "W"), "rated_speed": units.Format(m.RatedSpeed, "rpm"), "rated_current": units.Format(m.RatedCurrent, "A"),
	} {
		file = file.Put(at+key, input.NewScalar(text))
	}
	file = model.OrdinaryForms(file)
	for i, v := range []struct {
		field *float64
		unit  string
		usual float64 // stands in for a faulty value, which the finished file then reports
	}{{&m.StartingCurrent, "A", 6 * m.RatedCurrent}, {&m.StartingTorque, "%", 2}, {&m.PullUpTorque, "%", 1}, {&m.BreakdownTorque, "%", 2.5}} {
		if n := file.Get(at + relativeKeys[i]); n != nil {
			if *v.field, _ = units.Parse(n.Value, v.unit); *v.field <= 0 {
				*v.field = v.usual
			}
		}
	}
}

// running returns the row of all a motion's motors together, as it holds on this supply and drive.
func (d *draft) running(a model.Axis) model.Motor {
	m := d.whole().Train(a).Motor
	m.RatedVoltage, m.RatedFrequency = d.rowVoltage(a), d.rowFrequency(a)
	if !d.crane.Train(a).Drive.Traits().OnSupply {
		return m
	}
	return m.At(d.crane.Supply.Frequency)
}
