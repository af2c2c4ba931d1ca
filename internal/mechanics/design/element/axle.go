package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Axle is a round pin that carries sheaves or wheels and no torque.
type Axle struct {
	Diameter      float64   `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Diameter."`
	Span          float64   `yaml:"span" unit:"mm" range:"(0,]" doc:"Distance between its supports."`
	LoadsAt       []float64 `yaml:"loads_at" unit:"mm" doc:"Place of each sheave or wheel, from the first support. One may overhang."`
	AllowedStress float64   `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress."`
}

// Validate refuses an axle with nothing on it, or too much.
func (a Axle) Validate() error { return countLoads("loads_at", len(a.LoadsAt), 1) }

// AxleDiameter is the least diameter in bending, d = cbrt(32 M / (π σ)).
func AxleDiameter(moment, allowedStress float64) float64 {
	return math.Cbrt(32 * moment / (math.Pi * allowedStress))
}

// Check shares the force equally between the places.
func (a Axle) Check(p *sheet.Part, load Load) Load {
	a.CheckUnder(p, shared(load.Force, a.LoadsAt))
	load.Force /= float64(len(a.LoadsAt))
	return load
}

// CheckUnder takes one force for each place.
func (a Axle) CheckUnder(p *sheet.Part, forces []float64) {
	moment := spanUnder(a.Span, a.LoadsAt, forces).record(p)
	p.Given("sigma_a", "Allowed stress", a.AllowedStress, "MPa")
	least := p.Let("d_min", "Least diameter", "cbrt(32*abs(M)/(pi*sigma_a))", AxleDiameter(moment, a.AllowedStress), "mm")
	p.Require("diameter", least, p.Given("d", "Diameter", a.Diameter, "mm"))
}
