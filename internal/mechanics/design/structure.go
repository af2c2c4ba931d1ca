package design

import (
	"math"

	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model"
)

// girder checks the more loaded girder.
func (c *calculation) girder() {
	crane, p := c.crane, c.part("girder", "Girder")
	b, g := &crane.Bridge, crane.Gravity
	beam := element.Girder{Span: b.Span, Wheelbase: crane.Trolley.Wheelbase, Stiffness: b.Girder.Modulus * b.Girder.SecondMoment}
	p.Given("L", "Span", b.Span, "mm")
	p.Given("w", "Trolley wheelbase", beam.Wheelbase, "mm")
	p.Given("E", "Young's modulus", b.Girder.Modulus, "GPa")
	p.Given("I", "Second moment of area", b.Girder.SecondMoment, "mm4")
	share := p.Given("k", "Share on this girder", b.Girder.LoadShare, "%").Value
	trolley := p.Given("G_t", "Weight of the trolley", crane.Trolley.Mass*g, "N").Value
	p.Given("F_r", "Weight of the rated load", c.ratedMass*g, "N")
	p.Given("F", "Greatest force on the ropes", c.hookForce, "N")
	p.Let("a", "From a support to a wheel", "(L-w)/2", (b.Span-beam.Wheelbase)/2, "mm")
	live := p.Let("P_r", "On two wheels, rated load", "k*(G_t+F_r)", share*(trolley+c.ratedMass*g), "N").Value
	sag := p.Let("delta", "Deflection under trolley and rated load", "P_r*a*(3*L^2-4*a^2)/(48*E*I)", beam.Deflection(live), "mm")
	c.highlight("Girder deflection, trolley and rated load", sag)
	p.Given("n", "Least span over deflection", spanOverSag, "")
	allowed := p.Let("delta_a", "Deflection allowed", "L/n", b.Span/spanOverSag, "mm")
	p.Require("deflection within span/800", sag, allowed)
	p.Let("I_min", "Second moment that this needs", "I*delta/delta_a", b.Girder.SecondMoment*sag.Value/allowed.Value, "mm4")
	p.Let("delta_F", "Deflection under the greatest rope force alone", "delta*k*F/P_r", beam.Deflection(share*c.hookForce), "mm")
	c.girderStress(beam, trolley)
}

func (c *calculation) girderStress(beam element.Girder, trolley float64) {
	b, d, p := &c.crane.Bridge, c.detail.Bridge.Girder, c.part("girder.stress", "Girder stress")
	impact := 1.0
	if d != nil && c.cycle == nil {
		impact = d.ImpactFactor
	}
	share := b.Girder.LoadShare
	p.Given("L", "Span", b.Span, "mm")
	p.Given("w", "Trolley wheelbase", beam.Wheelbase, "mm")
	p.Given("k", "Share on this girder", share, "%")
	p.Given("G_t", "Weight of the trolley", trolley, "N")
	p.Given("F", "Greatest force on the ropes", c.hookForce, "N")
	p.Given("psi", "Impact factor", impact, "")
	girders := 2.0
	if share == 1 {
		girders = 1
	}
	own := p.Given("G", "Its part of the bridge's weight", b.Mass*c.crane.Gravity/girders, "N").Value
	live := p.Let("P", "On two wheels", "k*(G_t+psi*F)", share*(trolley+impact*c.hookForce), "N").Value
	p.Let("e", "Moment of a unit load on two wheels, at its worst place", "max((2*L-w)^2/(16*L),L/8)", beam.Moment(1), "mm")
	moment := p.Let("M", "Greatest bending moment", "P*e+G*L/8", beam.Moment(live)+own*b.Span/8, "Nm").Value
	beam.Worst(live, own).Draw(p)
	if d == nil {
		p.Skip("bending", needs("bridge.girder"))
		return
	}
	p.Given("h", "Depth", d.Depth, "mm")
	p.Given("I", "Second moment of area", b.Girder.SecondMoment, "mm4")
	allowed := p.Given("sigma_a", "Allowed stress", d.AllowedStress, "MPa")
	p.Require("bending", p.Let("sigma", "Bending stress", "M*h/(2*I)", element.BendingStress(moment, d.Depth, b.Girder.SecondMoment), "MPa"), allowed)

	if title := "bending both ways as the bridge brakes"; d.LateralModulus == 0 {
		p.Skip(title, needs("bridge.girder.lateral_section_modulus"))
	} else {
		p.Given("W_y", "Lateral section modulus", d.LateralModulus, "mm3")
		slowing := p.Given("u", "Bridge deceleration over gravity", c.braking[model.Bridge]/c.crane.Gravity, "").Value
		calm := p.Let("M_0", "Moment without impact", "k*(G_t+F)*e+G*L/8", beam.Moment(share*(trolley+c.hookForce))+own*b.Span/8, "Nm").Value
		stress := element.BendingStress(calm, d.Depth, b.Girder.SecondMoment) + slowing*calm/d.LateralModulus
		p.Require(title, p.Let("sigma_2", "Stress at a corner of the flange", "M_0*h/(2*I)+u*M_0/W_y", stress, "MPa"), allowed)
	}
	if d.Web == 0 {
		p.Skip("web shear", needs("bridge.girder.web"))
	} else {
		p.Given("t_w", "Web thickness", d.Web, "mm")
		p.Require("web shear", p.Let("tau", "Shear with the trolley at the end", "(P+G/2)/(h*t_w)", (live+own/2)/(d.Depth*d.Web), "MPa"),
			p.Let("tau_a", "Allowed shear", "sigma_a/sqrt(3)", d.AllowedStress/math.Sqrt(3), "MPa"))
	}
}

func (c *calculation) trolleyFrame() {
	p, f := c.axisPart(model.Trolley, "frame", "frame"), c.detail.Trolley.Frame
	switch span := c.crane.Trolley.Wheelbase; {
	case f == nil:
		p.Skip("bending stress", needs("trolley.frame"))
	case span == 0:
		p.Skip("bending stress", "needs a trolley.wheelbase above zero")
	default:
		element.Beam{Span: span, Member: f.Member}.Check(p, element.Load{Force: c.hookForce / float64(f.Count)})
	}
}
