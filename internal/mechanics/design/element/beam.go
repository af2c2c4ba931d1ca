package element

import (
	"cmp"
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Member describes a beam apart from its span.
type Member struct {
	Section       Section   `yaml:"section" doc:"The cross-section."`
	LoadsAt       []float64 `yaml:"loads_at" unit:"mm" doc:"Places that share the force equally, from the first support."`
	AllowedStress float64   `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress."`
	Modulus       float64   `yaml:"modulus" unit:"GPa" range:"(0,]" default:"207 GPa" doc:"Young's modulus."`
	SpanOverSag   float64   `yaml:"span_over_deflection,optional" range:"[1,]" doc:"Least span over deflection."`
}

// Beam is a frame member on two supports.
type Beam struct {
	Span   float64 `yaml:"span" unit:"mm" range:"(0,]" doc:"Distance between the supports."`
	Member `yaml:",inline"`
}

// Validate refuses a beam that cannot be made, or that carries nothing.
func (m Member) Validate() error {
	return cmp.Or(m.Section.Validate(), countLoads("loads_at", len(m.LoadsAt), 1))
}

// BendingStress is σ = M (h/2) / I.
func BendingStress(moment, depth, secondMoment float64) float64 {
	return moment * depth / 2 / secondMoment
}

// Check needs the force. It passes on the greater reaction.
func (b Beam) Check(p *sheet.Part, load Load) Load {
	span := spanUnder(b.Span, b.LoadsAt, shared(load.Force, b.LoadsAt))
	moment := span.record(p)
	b.Section.record(p)
	second := b.Section.SecondMoment()
	stress := p.Let("sigma", "Bending stress", "abs(M)*H/(2*I)", BendingStress(moment, b.Section.Depth, second), "MPa")
	p.Require("bending stress", stress, p.Given("sigma_a", "Allowed stress", b.AllowedStress, "MPa"))

	p.Given("E", "Young's modulus", b.Modulus, "GPa")
	line := func(x float64) float64 { return span.Deflection(x, b.Modulus*second) }
	sag := p.Let("delta", "Greatest deflection, from the elastic line", "", math.Abs(line(peak(span.stations(curveSteps), line))), "mm")
	if b.SpanOverSag == 0 {
		p.Skip("deflection", "needs span_over_deflection")
	} else {
		p.Given("k", "Least span over deflection", b.SpanOverSag, "")
		p.Require("deflection", sag, p.Let("delta_a", "Allowed deflection", "L/k", b.Span/b.SpanOverSag, "mm"))
	}
	atA, atB := span.Reactions()
	load.Force = max(math.Abs(atA), math.Abs(atB))
	return load
}
