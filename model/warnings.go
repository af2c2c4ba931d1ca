package model

import (
	"fmt"
	"math"
	"strings"

	"cranetwin/internal/base/number"
	"cranetwin/model/units"
)

// Warnings lists the values that contradict physics or one another, as a slip in copying a data sheet makes them.
// Such a crane runs as written, but its results are no better than those values. Each names its file, line and key.
func (c *Crane) Warnings() []error {
	if c.source == nil {
		return nil
	}
	k := &checker{file: c.source}
	k.warnOfShafts(c)
	c = c.AsWritten()
	for _, a := range Axes() {
		k.warnOfSpeed(c, a)
		k.warnOfElectrics(c, a)
		k.warnOfSteps(c, a)
		k.warnOfTrain(c, a)
		k.warnOfLosses(c, a)
	}
	k.warnOfRope(&c.Hoist)
	k.warnOfStructure(c)
	return k.broken
}

// about writes a value to three digits.
func about(si float64, symbol string) string {
	u := units.MustLookup(symbol)
	return units.Format(u.ToSI(number.Round(u.FromSI(si), 3)), symbol)
}

func outside(v, low, high float64) bool { return v < low || v > high }

func (k *checker) warnOfSpeed(c *Crane, a Axis) {
	const slipTolerance = 0.2 // makers state the slip no more closely
	m, at := &c.Train(a).Motor, a.String()+".motor."
	slip := 1 - m.RatedSpeed/m.SynchronousSpeed(m.RatedFrequency)
	switch {
	case m.RatedFrequency == 60 && m.RatedSpeed < m.SynchronousSpeed(50):
		k.report(true, at+"rated_speed", "this is a rated slip of %.0f %% at 60 Hz; if the row is for 50 Hz, write \"rated_frequency: 50 Hz\"", 100*slip)
	case m.Efficiency[2] > 1-(1-slipTolerance)*slip: // the rotor loses the slip's share of the power
		k.report(true, at+"rated_speed", "a rated slip of %.0f %% loses more in the rotor than an efficiency of %s allows; check poles and rated_frequency too",
			100*slip, about(m.Efficiency[2], "%"))
	default:
		k.report(m.RatedSpeed < m.SynchronousSpeed(m.RatedFrequency)*float64(m.Poles)/float64(m.Poles+2) && m.Poles <= 12, at+"poles",
			"with %d poles the rated slip is %.0f %%; %s suits %d", m.Poles, 100*slip, units.Format(m.RatedSpeed, "rpm"), m.Poles+2)
	}
	runUp := m.Inertia * m.RatedSpeed / m.RatedTorque()
	key := "inertia"
	if gd2 := k.file.Get(at + "gd2"); gd2 != nil {
		key = "gd2"
		k.report(strings.Contains(strings.ToLower(gd2.Value), "lb"), at+key, "a WK2 in lb-ft2 is the inertia itself, not four times it; if this is one, write it under inertia")
	}
	k.report(outside(runUp, 0.004, 4), at+key, "rated torque would run this rotor up in %s, where motors take 0.02 s to 1 s; check the unit", about(runUp, "s"))
}

func (k *checker) warnOfElectrics(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+".motor."
	m := &t.Motor
	perAmpere := math.Sqrt(3) * m.RatedVoltage
	output, ratio := perAmpere*m.RatedCurrent*m.Efficiency[2]*m.PowerFactor[2], m.StartingCurrent/m.RatedCurrent
	switch {
	case outside(m.Power/output, 0.8, 1.25):
		k.report(true, at+"power", "%s and %s give %s at this efficiency and power factor, not %s; check power, rated_current and rated_voltage",
			about(m.RatedVoltage, "V"), about(m.RatedCurrent, "A"), about(output, "kW"), about(m.Power, "kW"))
	case outside(ratio, 1.8, 13):
		k.report(true, at+"starting_current", "this is %.3g times rated_current, where cage motors draw 2 to 12 times", ratio)
	default: // at rest, all the power that crosses the air gap is torque x synchronous speed
		k.report(m.StartingTorque*m.RatedTorque()*m.SynchronousSpeed(m.RatedFrequency) > perAmpere*m.StartingCurrent, at+"starting_torque",
			"%s takes more power than a starting_current of %s brings in", about(m.StartingTorque, "%"), about(m.StartingCurrent, "A"))
	}
	k.report(m.PowerFactor[0] > m.PowerFactor[2], at+"power_factor", "it falls as the load rises; the order is half, three-quarter and full load")
	k.report(m.PowerFactor[2] > 0.97, at+"power_factor", "an induction motor draws its magnetising current, and stays below 0.97")

	flux := c.Supply.Voltage / m.RatedVoltage
	if t.Drive.Traits().OnSupply {
		flux *= m.RatedFrequency / c.Supply.Frequency
	} else {
		flux = min(flux, 1) // the drive gives no more than the motor needs
	}
	key := "rated_voltage"
	if k.file.Get(at+key) == nil {
		key = "rated_frequency"
	}
	k.report(outside(flux, 0.85, 1.15), at+key, "a motor for %s and %s gets %.0f %% of its flux from a supply of %s and %s; check rated_voltage and its connection, star or delta",
		about(m.RatedVoltage, "V"), about(m.RatedFrequency, "Hz"), 100*flux, about(c.Supply.Voltage, "V"), about(c.Supply.Frequency, "Hz"))
}

func (k *checker) warnOfTrain(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	back := 2 - 1/t.GearEfficiency // with the same friction torque both ways
	if a != Hoist {
		back = 0
	}
	k.report(k.file.Get(at+"gear_back_efficiency") == nil && t.GearEfficiency < 0.5, at+"gear_efficiency",
		"gears below 50 %% lock when the load drives, yet these run back as freely as forward; give gear_back_efficiency, about %.0f %%", 100*back)
	k.report(t.BackEfficiency() > t.GearEfficiency+0.05, at+"gear_back_efficiency", "reducing gears lose more when driven back, not less; are this and gear_efficiency swapped?")
	for i, g := range t.Gears {
		k.report(g.Ratio < 0.8, fmt.Sprintf("%sgears.%d", at, i), "this stage speeds up, by %.3g; the pinion is on the motor's side, and a ratio is input over output speed", 1/g.Ratio)
	}
	k.report(c.RatedSpeed(a) > 6, at+"gears", "they give a rated speed of %s; check for a missing stage, and the diameter's unit", about(c.RatedSpeed(a), "m/min"))
	k.report(t.Brake.Torque > 10*t.Motor.RatedTorque(), at+"brake.torque",
		"this is %.0f times the motor's rated torque; give it at the motor shaft, and check the unit", t.Brake.Torque/t.Motor.RatedTorque())
}

func (k *checker) warnOfLosses(c *Crane, a Axis) {
	t, at := c.Train(a), a.String()+"."
	k.report(t.GearIdleTorque > 0.5*t.Motor.RatedTorque(), at+"gear_idle_torque",
		"this is %.0f %% of the motor's rated torque; give it at the motor shaft, and check the unit", 100*t.GearIdleTorque/t.Motor.RatedTorque())
	k.report(t.Drive.Resistor != nil && t.Drive.Traits().OnSupply, at+"drive.resistor", "only an inverter has a braking resistor; this motor generates into the supply")
}

func (k *checker) warnOfRope(h *HoistUnit) {
	r := &h.Rope
	circle, strength := math.Pi/4*r.Diameter*r.Diameter, r.BreakingForce/r.MetalArea
	fill := r.MetalArea / circle
	if outside(fill, 0.2, 2.05) || fill > 1 && fill < 1.95 { // the two legs of a chain's link fill it twice
		k.report(true, "hoist.rope.metal_area", "this is %.0f %% of a circle of %s, where the wires of a rope fill 40 to 80 %%", 100*fill, about(r.Diameter, "mm"))
	} else {
		k.report(outside(strength, 300e6, 2600e6), "hoist.rope.breaking_force",
			"this is %s on the metal_area, where steel rope breaks at 1200 to 2200 MPa; give the force of one rope, and check the unit", about(strength, "MPa"))
	}
	k.report(h.DrumDiameter < 5*r.Diameter, "hoist.drum_diameter", "a rope of %s cannot be wound on so small a drum", about(r.Diameter, "mm"))
	steel := steelDensity * r.MetalArea
	k.report(r.Mass > 0 && outside(r.Mass/steel, 0.7, 1.8), "hoist.rope.mass", "the steel of the metal_area alone has %s; give the mass of one rope, and check the unit", about(steel, "kg/m"))
}

func (k *checker) warnOfStructure(c *Crane) {
	k.report(c.Hoist.HookBlock > c.Capacity, "hoist.hook_block", "it is heavier than the capacity (%s); check both units", about(c.Capacity, "kg"))
	girders := 2 * c.Bridge.Girder.Mass
	if c.Bridge.Girder.LoadShare == 1 {
		girders /= 2
	}
	k.report(girders > c.Bridge.Mass, "bridge.mass", "it includes the girders, which alone weigh %s", about(girders, "kg"))
	for _, a := range []Axis{Trolley, Bridge} {
		g, at := c.Carriage(a), a.String()+"."
		k.report(g.AxleDiameter >= g.WheelDiameter, at+"axle_diameter", "the axle is no smaller than its wheel (%s)", about(g.WheelDiameter, "mm"))
		k.report(g.Adhesion > 1, at+"adhesion", "no wheel grips so well; steel on steel has 0.1 to 0.25")
	}
}
