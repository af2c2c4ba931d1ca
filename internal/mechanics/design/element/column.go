package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Column is a strut in compression.
type Column struct {
	Length       float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Length."`
	LengthFactor float64 `yaml:"length_factor" range:"(0,]" default:"1" doc:"Buckling length over length: 1 pinned at both ends, 2 fixed at one and free at the other."`
	Section      Section `yaml:"section" doc:"The cross-section."`
	Yield        float64 `yaml:"yield" unit:"MPa" range:"(0,]" doc:"Yield stress."`
	Modulus      float64 `yaml:"modulus" unit:"GPa" range:"(0,]" default:"207 GPa" doc:"Young's modulus."`
	SafetyFactor float64 `yaml:"safety_factor" range:"[1,]" doc:"Buckling load over allowed load."`
}

// Validate refuses a shape that cannot be made.
func (c Column) Validate() error { return c.Section.Validate() }

// Slenderness is λ = k L / sqrt(I / A), about the weaker axis.
func (c Column) Slenderness() float64 {
	return c.LengthFactor * c.Length / math.Sqrt(c.Section.weakWay().SecondMoment()/c.Section.Area())
}

// Transition is where Euler's curve meets Johnson's parabola, λ₀ = π sqrt(2 E / σ_y).
func (c Column) Transition() float64 { return math.Pi * math.Sqrt(2*c.Modulus/c.Yield) }

// BucklingLoad is Euler's π² E A / λ² for a slender column, else Johnson's σ_y A (1 - λ² / (2 λ₀²)).
func (c Column) BucklingLoad() float64 {
	if c.Slenderness() >= c.Transition() {
		return square(math.Pi/c.Slenderness()) * c.Modulus * c.Section.Area()
	}
	return c.Yield * c.Section.Area() * (1 - square(c.Slenderness()/c.Transition())/2)
}

// Check needs the compressive force.
func (c Column) Check(p *sheet.Part, load Load) Load {
	force := p.Given("F", "Compressive force", load.Force, "N")
	p.Given("L", "Length", c.Length, "mm")
	p.Given("k", "Length factor", c.LengthFactor, "")
	p.Given("E", "Young's modulus", c.Modulus, "GPa")
	p.Given("sigma_y", "Yield stress", c.Yield, "MPa")
	p.Given("S", "Safety factor", c.SafetyFactor, "")
	c.Section.weakWay().record(p)
	p.Let("lambda", "Slenderness", "k*L/sqrt(I/A)", c.Slenderness(), "")
	p.Let("lambda_0", "Least slenderness for Euler's formula", "pi*sqrt(2*E/sigma_y)", c.Transition(), "")
	title, formula := "Buckling load (Johnson)", "sigma_y*A*(1-lambda^2/(2*lambda_0^2))"
	if c.Slenderness() >= c.Transition() {
		title, formula = "Buckling load (Euler)", "pi^2*E*A/lambda^2"
	}
	p.Let("F_cr", title, formula, c.BucklingLoad(), "N")
	p.Require("buckling", force, p.Let("F_a", "Allowed force", "F_cr/S", c.BucklingLoad()/c.SafetyFactor, "N"))
	return load
}
