package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Shank is the threaded shank of a hook, with the thrust bearing that it turns on.
type Shank struct {
	CoreDiameter  float64 `yaml:"core_diameter" unit:"mm" range:"(0,]" doc:"Diameter at the root of the thread."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed tensile stress."`
	BearingRating float64 `yaml:"bearing_rating,optional" unit:"kN" range:"(0,]" doc:"Static load rating of the thrust bearing."`
}

// ShankCore is the least core diameter of a shank in tension, d = sqrt(4 F / (π σ)).
func ShankCore(force, allowedStress float64) float64 {
	return math.Sqrt(4 * force / (math.Pi * allowedStress))
}

// Check needs the force on the hook.
func (s Shank) Check(p *sheet.Part, load Load) Load {
	force := p.Given("F", "Force on the hook", load.Force, "N")
	p.Given("sigma_a", "Allowed stress", s.AllowedStress, "MPa")
	core := p.Given("d_1", "Core diameter", s.CoreDiameter, "mm")
	least := p.Let("d_min", "Least core diameter", "sqrt(4*F/(pi*sigma_a))", ShankCore(load.Force, s.AllowedStress), "mm")
	p.Require("core diameter", least, core)
	if s.BearingRating == 0 {
		p.Skip("thrust bearing", "needs bearing_rating")
	} else {
		p.Require("thrust bearing", force, p.Given("C_0", "Static rating of the thrust bearing", s.BearingRating, "N"))
	}
	return load
}
