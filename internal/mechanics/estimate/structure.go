package estimate

import (
	"math"

	"cranetwin/internal/base/number"
	"cranetwin/internal/mechanics/design/element"
	"cranetwin/model/units"
)

const steelDensity = 7850

// structure lays out the trolley and the runway, and sizes the girders.
func (d *draft) structure() {
	c := &d.crane
	trolley, bridge, tonnes := &c.Trolley, &c.Bridge, c.Capacity/1000
	d.assume(&trolley.Mass, "trolley.mass", number.Round((40+70*math.Pow(tonnes, 1.2))*(1+c.Hoist.Lift/100), 2))
	d.assume(&trolley.Wheelbase, "trolley.wheelbase", roundedUp(min(0.5*math.Pow(tonnes, 0.4), bridge.Span/4), 0.05))
	if bridge.Skews() {
		d.assume(&bridge.Wheelbase, "bridge.wheelbase", roundedUp(max(bridge.Span/6, 1), 0.1))
	}
	ends := func(path string, travel *[2]float64, from, to float64) {
		if d.assumeText(path, "[%s, %s]", units.Format(from, "m"), units.Format(to, "m")) {
			*travel = [2]float64{from, to}
		}
	}
	approach := min(roundedUp(trolley.Wheelbase/2+0.3, 0.1), bridge.Span/4)
	ends("trolley.travel", &trolley.Travel, approach, bridge.Span-approach)
	approach = roundedUp(max(1, bridge.Span/10), 0.5)
	ends("bridge.travel", &bridge.Travel, approach, roundedUp(max(30, 2*bridge.Span), 10)-approach)

	share := 0.5
	if tonnes <= 5 && bridge.Span <= 20 {
		share = 1
	}
	d.assume(&bridge.Girder.LoadShare, "bridge.girder.load_share", share)
	d.assume(&bridge.Girder.Modulus, "bridge.girder.modulus", 210e9)
	d.girder()
}

// box is a welded box section: flanges twice as thick as each web, and 0.4 of its depth wide.
type box struct{ depth, width, web float64 }

func boxOf(depth float64) box {
	return box{depth, roundedUp(0.4*depth, 0.01), atLeast(standards().Plates, depth/200)}
}

func (b box) area() float64 { return b.depth*b.width - (b.depth-4*b.web)*(b.width-2*b.web) }

func (b box) secondMoment() float64 {
	return (b.width*cube(b.depth) - (b.width-2*b.web)*cube(b.depth-4*b.web)) / 12
}

func (b box) lateralModulus() float64 {
	return (b.depth*cube(b.width) - (b.depth-4*b.web)*cube(b.width-2*b.web)) / (6 * b.width)
}

// girder takes the shallowest box that is stiff and strong enough, or that has the given second moment.
func (d *draft) girder() {
	const (
		step, deepest = 0.02, 10
		spanOverSag   = 800
		fittings      = 1.15 // diaphragms, rail and welds
		sideways      = 0.1  // of the weight, as the bridge brakes
	)
	c, g := &d.crane, &d.crane.Bridge.Girder
	girders := 2.0
	if g.LoadShare == 1 {
		girders = 1
	}
	allowed := d.assumeDetail("bridge.girder.allowed_stress", "MPa", 160e6)
	impact := d.detail("bridge.girder.impact_factor", "", 1)
	var depths []float64
	for depth := roundedUp(max(0.16, c.Bridge.Span/30), step); depth < deepest || depths == nil; depth += step {
		depths = append(depths, depth)
	}
	var section box
	choose(depths, func(depth float64) int {
		section = boxOf(d.detail("bridge.girder.depth", "mm", depth))
		mass := fittings * steelDensity * section.area() * c.Bridge.Span
		if d.has("bridge.mass") {
			mass = min(mass, 0.85*c.Bridge.Mass/girders)
		}
		d.assume(&g.Mass, "bridge.girder.mass", number.Round(mass, 3))
		// The end carriages and their drives come on top.
		d.assume(&c.Bridge.Mass, "bridge.mass", number.Round(1.1*girders*g.Mass+0.05*c.Capacity+100, 3))
		if d.has("bridge.girder.second_moment") {
			return exceeds(g.SecondMoment, section.secondMoment())
		}
		d.assume(&g.SecondMoment, "bridge.girder.second_moment", number.Round(section.secondMoment(), 3))
		beam := element.Girder{Span: c.Bridge.Span, Wheelbase: c.Trolley.Wheelbase, Stiffness: g.Modulus * g.SecondMoment}
		live := func(onRopes float64) float64 { return g.LoadShare * (c.Trolley.Mass + onRopes) * c.Gravity }
		own, greatest := c.Bridge.Mass*c.Gravity/girders, live(impact*d.designMass())
		moment := beam.Moment(greatest) + own*c.Bridge.Span/8
		return exceeds(beam.Deflection(live(d.ratedMass())), reserve*c.Bridge.Span/spanOverSag) +
			exceeds(element.BendingStress(moment, section.depth, g.SecondMoment)+sideways*moment/section.lateralModulus(), allowed) +
			exceeds((greatest+own/2)/(2*section.web*section.depth), reserve*allowed/math.Sqrt(3))
	})
	d.assumeDetail("bridge.girder.depth", "mm", section.depth)
	d.assumeDetail("bridge.girder.web", "mm", 2*section.web)
	d.assumeDetail("bridge.girder.lateral_section_modulus", "mm3", number.Round(section.lateralModulus(), 3))
}

func cube(v float64) float64 { return v * v * v }
