package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Weld is a fillet weld with equal legs.
type Weld struct {
	Leg           float64 `yaml:"leg" unit:"mm" range:"(0,]" doc:"Length of a leg."`
	Length        float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Length of sound weld."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed shear stress."`
}

// Stress is the shear on the throat, τ = F / (l t / √2).
func (w Weld) Stress(force float64) float64 { return math.Sqrt2 * force / (w.Leg * w.Length) }

// Check needs the force.
func (w Weld) Check(p *sheet.Part, load Load) Load {
	p.Given("F", "Force", load.Force, "N")
	p.Given("t", "Leg", w.Leg, "mm")
	p.Given("l", "Length", w.Length, "mm")
	allowed := p.Given("tau_a", "Allowed stress", w.AllowedStress, "MPa")
	p.Require("throat shear", p.Let("tau", "Shear on the throat", "sqrt(2)*F/(t*l)", w.Stress(load.Force), "MPa"), allowed)
	return load
}
