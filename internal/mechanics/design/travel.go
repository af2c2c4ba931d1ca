package design

import (
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/internal/rigid"
	"cranetwin/model"
)

// travel checks the trolley's or the bridge's motion.
func (c *calculation) travel(a model.Axis) {
	c.travelMotor(a)
	c.resistor(a)
	c.assemble(titled(a)+" brake", func() { c.travelBrake(a) })
	c.adhesion(a)
	c.lightEnd(a)
	c.buffers(a)
	c.wheel(a)
}

func (c *calculation) travelMotor(a model.Axis) {
	p, k := c.axisPart(a, "motor", "motor"), c.crane.Carriage(a)
	rated, design := c.motion(a, c.ratedMass), c.motion(a, c.designMass)
	c.recordDrive(p, a)
	p.Given("m_r", "Moving mass, rated load", rated.Mass(), "kg")
	p.Given("m_d", "Moving mass, design load", design.Mass(), "kg")
	p.Given("mu", "Bearing friction", k.BearingFriction, "")
	p.Given("d", "Axle diameter", k.AxleDiameter, "mm")
	p.Given("f", "Rolling lever", k.RollingLever, "mm")
	p.Given("D", "Wheel diameter", k.WheelDiameter, "mm")
	p.Let("w", "Resistance over weight", "(mu*d+2*f)/D", k.Resistance(), "")
	p.Let("W", "Resistance with the design load", "w*m_d*g", design.Resistance(), "N")
	atRated := p.Let("T_r", "Static torque, rated load", "w*m_r*g*r/eta"+c.idle(a, "+"), rated.Torque(0), "Nm")
	c.sizeMotor(p, a, atRated, p.Let("T_st", "Static torque, design load", "W*r/eta"+c.idle(a, "+"), design.Torque(0), "Nm"))
}

// grip is the greatest force that the driven wheels pass to the rail, for each kilogram moved.
func (c *calculation) grip(a model.Axis) float64 {
	k := c.crane.Carriage(a)
	return k.Adhesion * k.DrivenShare * c.crane.Gravity
}

func (c *calculation) travelBrake(a model.Axis) {
	p, d := c.axisPart(a, "brake", "brake"), c.motion(a, c.designMass)
	brake, force, v := c.recordBrake(p, a), d.Resistance(), c.crane.RatedSpeed(a)
	distance := recordStop(p, d, "stop", "")
	p.Given("v", "Rated speed", v, "m/min")
	p.Given("t_a", "0.1 m for each m/min", rigid.TravelStopTime, "s")
	c.braking[a] = -d.Acceleration(-brake.Value)
	if sliding := c.grip(a) + force/d.Mass(); c.braking[a] > sliding {
		c.braking[a] = p.Given("a_max", "Deceleration with the wheels sliding", sliding, "m/s2").Value
		from := p.Let("v_0", "Speed before the stop", "omega_stop*r", d.Speed(1), "m/min").Value
		distance = p.Let("s_slide", "Stopping distance, sliding", "max(s_stop,v_0*t_d+v_0^2/(2*a_max))", max(distance.Value, from*c.crane.Train(a).Brake.SetDelay+from*from/(2*sliding)), "m")
	}
	c.highlight(titled(a)+" stopping distance, design load", distance)
	p.Require("stopping distance", distance, p.Let("s_a", "Distance allowed", "t_a*v", rigid.TravelStopTime*v, "m"))
	c.settleTorques(a, d.Torque(0), math.Abs(d.Force(-c.braking[a]))*d.Lever(true))
	c.lining(a)
}

// adhesion takes the empty crane, which starts and stops hardest and has the least weight on its wheels.
func (c *calculation) adhesion(a model.Axis) {
	p, k, d := c.axisPart(a, "adhesion", "adhesion"), c.crane.Carriage(a), c.motion(a, c.crane.Hoist.HookBlock)
	p.Given("m", "Moving mass, no load", d.Mass(), "kg")
	p.Given("g", "Gravity", c.crane.Gravity, "m/s2")
	p.Given("mu", "Adhesion", k.Adhesion, "")
	p.Given("k", "Weight on the driven wheels", k.DrivenShare, "%")
	p.Given("W", "Resistance", d.Resistance(), "N")
	start := p.Given("a_s", "Acceleration in a start", d.Acceleration(d.PeakTorque()), "m/s2").Value
	stop := p.Given("a_b", "Deceleration on the brake", -d.Acceleration(-k.Brake.Torque), "m/s2").Value
	grip := p.Let("F_a", "Grip of the driven wheels", "mu*k*m*g", c.grip(a)*d.Mass(), "N")
	p.Require("no wheel spin in a start", p.Let("F_s", "Force to start", "m*a_s+W", d.Force(start), "N"), grip)
	p.Require("no skid on the brake", p.Let("F_b", "Force to stop", "abs(m*a_b-W)", math.Abs(d.Force(-stop)), "N"), grip)
}

// buffers takes the carriage alone, since a hanging load swings on.
func (c *calculation) buffers(a model.Axis) {
	const title = "mean deceleration"
	p, b, rule := c.axisPart(a, "buffers", "buffers"), c.crane.Carriage(a).Buffer, bumperRules[a]
	p.Given("v", "Rated speed", c.crane.RatedSpeed(a), "m/min")
	p.Given("k", "Share of it at the buffer", rule.speedShare, "%")
	allowed := p.Given("a_max", "Deceleration allowed", rule.deceleration, "m/s2")
	v := rule.speedShare * c.crane.RatedSpeed(a)
	p.Let("s_min", "Least stroke", "(k*v)^2/(2*a_max)", v*v/(2*rule.deceleration), "mm")
	source, key := c.crane.Source(), a.String()+".buffer."
	if source.Get(key+"stroke") == nil && source.Get(key+"stiffness") == nil {
		p.Skip(title, "needs "+key+"stroke or stiffness")
		return
	}
	mass := p.Given("m", "Mass, no load", c.crane.MovingMass(a), "kg").Value
	p.Given("c", "Stiffness", b.Stiffness, "N/mm")
	p.Given("s_0", "Stroke", b.Stroke, "mm")
	used := p.Let("s", "Stroke used", "min(s_0,k*v*sqrt(m/c))", min(b.Stroke, v*math.Sqrt(mass/b.Stiffness)), "mm").Value
	p.Require(title, p.Let("a", "Mean deceleration", "(k*v)^2/(2*s)", v*v/(2*used), "m/s2"), allowed)
}

// wheel finds the most loaded wheel: under the more loaded girder, and for the bridge with the trolley at that end.
func (c *calculation) wheel(a model.Axis) {
	crane, p, d := c.crane, c.axisPart(a, "wheel", "wheel"), c.detail.Trolley.travelDetail
	if a == model.Bridge {
		d = c.detail.Bridge.travelDetail
	}
	carried := p.Given("G", "Trolley and load", c.hookForce+crane.Trolley.Mass*crane.Gravity, "N").Value
	share := p.Given("k", "Share on one girder", crane.Bridge.Girder.LoadShare, "%").Value
	wheels := p.Given("n", "Wheels", float64(d.Wheels), "").Value
	formula, load := "2*k*G/n", 2*share*carried/wheels
	if a == model.Bridge {
		span := p.Given("L", "Span", crane.Bridge.Span, "m").Value
		approach := p.Given("y", "Trolley's nearest approach", min(crane.Trolley.Travel[0], span-crane.Trolley.Travel[1]), "m").Value
		own := p.Given("G_b", "Weight of the bridge", crane.Bridge.Mass*crane.Gravity, "N").Value
		// A single girder sits midway between the wheels of its end carriages.
		formula, load = "(G_b+4*k*G*(1-y/L))/n", (own+4*share*carried*(1-approach/span))/wheels
		if share == 1 {
			formula, load = "(G_b+2*G*(1-y/L))/n", (own+2*carried*(1-approach/span))/wheels
		}
	}
	c.wheelLoads[a] = p.Let("R", "Greatest wheel load", formula, load, "N").Value
	if d.Wheel == nil {
		p.Skip("contact pressure", needs(a.String()+".wheel"))
		return
	}
	element.Wheel{Diameter: crane.Carriage(a).WheelDiameter, Tread: *d.Wheel}.Check(p, element.Load{Force: load})
}
