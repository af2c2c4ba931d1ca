package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Tread describes the contact of a steel wheel with a flat steel rail.
type Tread struct {
	Width         float64 `yaml:"rail_width" unit:"mm" range:"(0,]" doc:"Width over which wheel and rail touch."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed contact pressure."`
}

// Wheel is a steel wheel on a rail.
type Wheel struct {
	Diameter float64 `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Tread diameter."`
	Tread    `yaml:",inline"`
}

// ContactPressure is Hertz's for a cylinder on a plane, p = sqrt(F E / (π (1 - ν²) b D)).
func (w Wheel) ContactPressure(force float64) float64 {
	return math.Sqrt(force * steelModulus / (math.Pi * (1 - square(poisson)) * w.Width * w.Diameter))
}

// Check needs the force on the wheel.
func (w Wheel) Check(p *sheet.Part, load Load) Load {
	p.Given("F", "Wheel load", load.Force, "N")
	p.Given("D", "Wheel diameter", w.Diameter, "mm")
	p.Given("b", "Contact width", w.Width, "mm")
	p.Given("E", "Young's modulus", steelModulus, "GPa")
	allowed := p.Given("p_a", "Allowed pressure", w.AllowedStress, "MPa")
	p.Require("contact pressure", p.Let("p", "Contact pressure (Hertz)", "sqrt(F*E/(pi*(1-0.3^2)*b*D))", w.ContactPressure(load.Force), "MPa"), allowed)
	return load
}
