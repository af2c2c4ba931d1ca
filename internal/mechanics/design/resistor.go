package design

import "cranetwin/model"

// resistor checks that a given one takes what the motors generate as a stop in lowering begins.
// A travel's peak depends on the swing of the load, which no static estimate holds.
func (c *calculation) resistor(a model.Axis) {
	t, m := c.crane.Train(a), c.motion(a, c.designMass)
	if t.Drive.Resistor == nil || t.Drive.Traits().OnSupply {
		return
	}
	const simulate = `needs the runs of "verify torques"`
	p := c.axisPart(a, "resistor", "braking resistor")
	if a != model.Hoist {
		p.Skip("peak and heat", simulate)
		return
	}
	m.Direction = -1
	torque := p.Given("T_g", "Braking torque on the ramp, design load", min(max(-m.RampTorque(false), 0), m.TorqueLimit()), "Nm").Value
	speed := p.Given("omega", "Rated motor speed", t.Motor.RatedSpeed, "rpm").Value
	efficiency := p.Given("eta_m", "Motor efficiency", t.Motor.Efficiency[2], "%").Value
	voltage := p.Given("U", "Chopper voltage", c.crane.ChopperVoltage(a), "V").Value
	resistance := p.Given("R", "Resistance", t.Drive.Resistor.Resistance, "ohm").Value
	p.Require("takes the peak", p.Let("P_g", "Braking power", "T_g*omega*eta_m", torque*speed*efficiency, "W"),
		p.Let("P_R", "The most that it takes", "U^2/R", voltage*voltage/resistance, "W"))
	p.Skip("heat over the duty", simulate)
}
