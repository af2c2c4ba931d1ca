package design

import (
	"math"

	"cranetwin/model"
)

// oneGearbox turns an axis's torques into those of its most loaded motor and gearbox, with the twist of its shaft.
func (c *calculation) oneGearbox(a model.Axis) {
	t, loads, m := c.crane.Train(a), &c.torques[a], c.motion(a, c.designMass)
	_, heavy := m.Ends()
	share := heavy / float64(t.MotorCount())
	if loads.motor *= share; !loads.static {
		return
	}
	if loads.gearbox *= share; t.Shaft == nil || loads.gearbox == 0 {
		return
	}
	output := loads.gearbox * t.Ratio() * t.GearEfficiency
	peak := m.TwoMassPeak(output)
	if a != model.Hoist { // wheels that slip pass no more
		peak = max(min(peak, m.OutputTorque(c.grip(a)*m.Mass())), output)
	}
	loads.gearbox *= peak / output
	loads.spectrum = steady(loads.spectrum.Ball*output, peak)
}

// drumBrakeShock raises the hoist's gearbox torque to that of an emergency stop, in which the drum brake sets too.
func (c *calculation) drumBrakeShock(a model.Axis) {
	h, loads := &c.crane.Hoist, &c.torques[a]
	if a != model.Hoist || h.DrumBrake == nil || !loads.static {
		return
	}
	peak := max(loads.gearbox, c.motion(a, c.designMass).DrumBrakePeak()/(h.Ratio()*h.GearEfficiency))
	loads.gearbox, loads.spectrum = peak, steady(loads.spectrum.Ball*loads.gearbox, peak)
}

// rating judges the peak at the output of a bought gearbox.
func (t *gearing) rating() {
	gears, m := t.crane.Train(t.axis), t.motion(t.axis, t.designMass)
	if gears.GearboxRating == 0 {
		return
	}
	p := t.axisPart(t.axis, "rating", "gearbox rating")
	peak := p.Given("T", "Peak at the output", t.torque[0]*gears.Ratio()*gears.GearEfficiency, "Nm")
	if gears.Shaft == nil {
		if measured := t.measured(t.axis); measured != nil { // what that cycle carried
			m.Hanging = t.cycle.steadyMass
		}
		p.Given("T_s", "Steady torque there", m.OutputTorque(m.Resistance()), "Nm")
		p.Given("phi", "Dynamic factor", t.crane.Criteria.GearboxFactor, "")
		peak = p.Let("T_d", "Peak with twist", "T+(phi-1)*max(T-T_s,0)", m.WithShock(peak.Value), "Nm")
		p.Note("The train is rigid, so criteria.gearbox_factor stands for its twist. Give %s.shaft for the peak of the elastic train.", t.axis)
	}
	p.Require("peak output torque", peak, p.Given("T_a", "Rated output torque", gears.GearboxRating, "Nm"))
}

// drumBrake checks that the second brake holds the static test load alone, with no help from friction.
func (c *calculation) drumBrake() {
	h := &c.crane.Hoist
	if h.DrumBrake == nil {
		return
	}
	p := c.axisPart(model.Hoist, "drum_brake", "drum brake")
	mass := p.Given("m_t", "Static test load, hook block and rope", staticTest*c.crane.Capacity+h.HookBlock+h.HangingRope(0), "kg").Value
	p.Given("g", "Gravity", c.crane.Gravity, "m/s2")
	p.Given("D", "Drum diameter", h.DrumDiameter, "mm")
	p.Given("i_r", "Reeving ratio", float64(h.Reeving()), "")
	needed := p.Let("T_t", "Its torque on the drum", "m_t*g*D/(2*i_r)", mass*c.crane.Gravity*h.DrumDiameter/2/float64(h.Reeving()), "Nm")
	p.Require("holds the 125 % test load", needed, p.Given("T_b", "Brake torque", h.DrumBrake.Torque, "Nm"))
	p.Note(`The stops of the motor's brake leave this one out. "verify torques" has both, and the shock of catching a broken shaft.`)
}

// lightEnd is the adhesion of a bridge with two drives, whose ends push alike. The rated load is at the other end.
func (c *calculation) lightEnd(a model.Axis) {
	if a != model.Bridge || !c.crane.Bridge.Skews() {
		return
	}
	p, k := c.axisPart(a, "end_adhesion", "adhesion of the lighter end"), c.crane.Carriage(a)
	p.Given("g", "Gravity", c.crane.Gravity, "m/s2")
	p.Given("mu", "Adhesion", k.Adhesion, "")
	p.Given("k", "Weight on the driven wheels", k.DrivenShare, "%")
	for _, load := range []struct {
		mass          float64
		suffix, title string
	}{{c.crane.Hoist.HookBlock, "0", "no load"}, {c.ratedMass, "r", "rated load"}} {
		m := c.motion(a, load.mass)
		light, _ := m.Ends()
		mass := p.Given("m_"+load.suffix, "Mass on that end, "+load.title, light*m.Mass()/2, "kg")
		force := max(m.Force(m.Acceleration(m.PeakTorque())), math.Abs(m.Force(m.Acceleration(-k.Brake.Torque))))
		p.Require("no slip with "+load.title, p.Given("F_"+load.suffix, "Half the force to start or stop, "+load.title, force/2, "N"),
			p.Let("F_a"+load.suffix, "Its grip, "+load.title, "mu*k*"+mass.Symbol+"*g", c.grip(a)*mass.Value, "N"))
	}
}
