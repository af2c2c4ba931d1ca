package design

import (
	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

func (c *calculation) hoistMotor() {
	const a = model.Hoist
	p, up := c.axisPart(a, "motor", "motor"), c.motion(a, c.designMass)
	c.recordDrive(p, a)
	p.Given("m_r", "Rated load", c.ratedMass, "kg")
	p.Given("m_d", "Design load", c.designMass, "kg")
	atRated := p.Let("T_r", "Static torque, raising the rated load", "m_r*g*r/eta"+c.idle(a, "+"), c.motion(a, c.ratedMass).Torque(0), "Nm")
	atDesign := p.Let("T_st", "Static torque, raising the design load", "m_d*g*r/eta"+c.idle(a, "+"), up.Torque(0), "Nm")
	p.Let("T_low", "Static torque, lowering the design load", "m_d*g*r*"+backSymbol(up)+c.idle(a, "-"), up.Resistance()*up.Lever(false)-c.crane.Hoist.GearIdleTorque, "Nm")
	c.sizeMotor(p, a, atRated, atDesign)
	p.Note("The efficiency is that of the gears times that of the reeving. The design load is never less than the dynamic test load.")
	if wanted := c.detail.Hoist.Speed; wanted > 0 {
		p.Given("v_s", "Speed specified", wanted, "m/min")
		power := p.Let("P_s", "Power to raise the design load at the specified speed", "m_d*g*v_s/eta", up.Resistance()*wanted/up.Efficiency(true), "W").Value
		p.Let("T_s", "Static torque, if geared for that speed", "P_s/omega", power/c.crane.Hoist.Motor.RatedSpeed, "Nm")
	}
}

func (c *calculation) hoistBrake() {
	const a = model.Hoist
	p, up := c.axisPart(a, "brake", "brake"), c.motion(a, c.designMass)
	brake := c.recordBrake(p, a)
	raising := p.Given("T_r", "Torque raising the rated load", c.motion(a, c.ratedMass).Torque(0), "Nm").Value
	p.Given("k_b", "Least margin", holdingMargin, "%")
	p.Given("m_t", "Static test load and hook block", staticTest*c.crane.Capacity+c.emptyMass(), "kg")
	c.highlight("Hoist brake over rated hoisting torque", p.Let("k", "Margin", "T_b/T_r", brake.Value/raising, "%"))
	p.Require("125 % of hoisting torque", p.Let("T_min", "Least brake torque", "k_b*T_r", holdingMargin*raising, "Nm"), brake)
	if up.Efficiency(false) > 0 {
		held := p.Let("m_max", "Greatest load held", "T_b/(g*r*"+backSymbol(up)+")", brake.Value/(c.crane.Gravity*up.Lever(false)), "kg")
		test, _ := p.Figure("m_t")
		p.Require("holds the 125 % test load", test, held)
		p.Require("stops the design load", p.Given("m_d", "Design load", c.designMass, "kg"), held)
	} else {
		p.Note("The gears lock, so they hold any load. Vibration can loosen them, and the brake keeps its margin.")
	}
	p.Note("The friction of gears and sheaves helps to hold the load.")

	down := up
	down.Direction = -1
	recordStop(p, up, "up", ", raising")
	recordStop(p, down, "down", ", lowering")
	// While it stops a sinking load the rope pulls harder than the weight.
	pull := -down.Force(min(0, down.Acceleration(-brake.Value)))
	c.settleTorques(a, up.Torque(0), pull*up.Lever(true))
	c.lining(a)
}

func (c *calculation) hookBlock() {
	hook, load := c.detail.Hoist.Hook, element.Load{Force: c.hookForce}
	checkIfGiven(c.part("hook.shank", "Hook shank"), "core diameter", "hoist.hook.shank", hook.Shank, load)
	checkIfGiven(c.part("hook.nut", "Hook nut"), "threads", "hoist.hook.nut", hook.Nut, load)
	checkIfGiven(c.part("hook.crosshead", "Crosshead"), "height", "hoist.hook.crosshead", hook.Crosshead, load)
	checkIfGiven(c.part("hook.shackle", "Shackle plates"), "thickness and width", "hoist.hook.shackle", hook.Shackle, load)
}
