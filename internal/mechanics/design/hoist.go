package design

import (
	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

func (c *calculation) hoistMotor() {
	const a = model.Hoist
	p, d, g := c.axisPart(a, "motor", "motor"), c.drive(a, c.designMass), c.crane.Gravity
	c.recordDrive(p, a)
	p.Given("m_r", "Rated load", c.ratedMass, "kg")
	p.Given("m_d", "Design load", c.designMass, "kg")
	atRated := p.Let("T_r", "Static torque, raising the rated load", "m_r*g*r/eta", d.Torque(c.ratedMass*g), "Nm")
	atDesign := p.Let("T_st", "Static torque, raising the design load", "m_d*g*r/eta", d.Torque(c.designMass*g), "Nm")
	p.Let("T_low", "Static torque, lowering the design load", "m_d*g*r*"+backSymbol(d), -d.Torque(-c.designMass*g), "Nm")
	c.sizeMotor(p, a, atRated, atDesign, c.designMass*g)
	p.Note("The efficiency is that of the gears times that of the reeving. The design load is never less than the dynamic test load.")
	if wanted := c.detail.Hoist.Speed; wanted > 0 {
		p.Given("v_s", "Speed specified", wanted, "m/min")
		power := p.Let("P_s", "Power to raise the design load at the specified speed", "m_d*g*v_s/eta", c.designMass*g*wanted/d.Efficiency, "W").Value
		p.Let("T_s", "Static torque, if geared for that speed", "P_s/omega", power/c.crane.Hoist.Motor.RatedSpeed, "Nm")
	}
}

func (c *calculation) hoistBrake() {
	const a = model.Hoist
	p, d, g := c.axisPart(a, "brake", "brake"), c.drive(a, c.designMass), c.crane.Gravity
	brake := c.recordBrake(p, a)
	raising := p.Given("T_r", "Torque raising the rated load", d.Torque(c.ratedMass*g), "Nm").Value
	p.Given("k_b", "Least margin", holdingMargin, "%")
	p.Given("m_t", "Static test load and hook block", staticTest*c.crane.Capacity+c.crane.Hoist.HookBlock, "kg")
	c.highlight("Hoist brake over rated hoisting torque", p.Let("k", "Margin", "T_b/T_r", brake.Value/raising, "%"))
	p.Require("125 % of hoisting torque", p.Let("T_min", "Least brake torque", "k_b*T_r", holdingMargin*raising, "Nm"), brake)
	if d.BackEfficiency() > 0 {
		held := p.Let("m_max", "Greatest load held", "T_b/(g*r*"+backSymbol(d)+")", brake.Value/-d.Torque(-g), "kg")
		test, _ := p.Figure("m_t")
		p.Require("holds the 125 % test load", test, held)
		p.Require("stops the design load", p.Given("m_d", "Design load", c.designMass, "kg"), held)
	} else {
		p.Note("The gears lock, so they hold any load. Vibration can loosen them, and the brake keeps its margin.")
	}
	p.Note("The friction of gears and sheaves helps to hold the load.")

	weight := c.designMass * g
	recordStop(p, c.stop(a, d, weight), d.Lever, "up", ", raising")
	recordStop(p, c.stop(a, d, -weight), d.Lever, "down", ", lowering")
	// While it stops a sinking load the rope pulls harder than the weight.
	pull := weight - d.Mass*min(0, d.Acceleration(-brake.Value, -weight))
	c.settleTorques(a, d.Torque(weight), d.Torque(pull))
	c.lining(a)
}

func (c *calculation) hookBlock() {
	hook, load := c.detail.Hoist.Hook, element.Load{Force: c.hookForce}
	checkIfGiven(c.part("hook.shank", "Hook shank"), "core diameter", "hoist.hook.shank", hook.Shank, load)
	checkIfGiven(c.part("hook.nut", "Hook nut"), "threads", "hoist.hook.nut", hook.Nut, load)
	checkIfGiven(c.part("hook.crosshead", "Crosshead"), "height", "hoist.hook.crosshead", hook.Crosshead, load)
	checkIfGiven(c.part("hook.shackle", "Shackle plates"), "thickness and width", "hoist.hook.shackle", hook.Shackle, load)
}
