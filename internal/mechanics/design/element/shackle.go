package element

import (
	"errors"

	"cranetwin/internal/mechanics/design/sheet"
)

// Shackle is the pair of side plates that carry a crosshead by its trunnions.
type Shackle struct {
	Thickness     float64 `yaml:"thickness" unit:"mm" range:"(0,]" doc:"Thickness of each plate."`
	Width         float64 `yaml:"width" unit:"mm" range:"(0,]" doc:"Width of the plate."`
	Radius        float64 `yaml:"radius" unit:"mm" range:"(0,]" doc:"Outer radius of the eye."`
	Trunnion      float64 `yaml:"trunnion" unit:"mm" range:"(0,]" doc:"Diameter of the trunnion in the eye."`
	Casing        float64 `yaml:"casing" unit:"mm" range:"[0,]" default:"0 mm" doc:"Thickness of the casing plate beside it."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed stress in plate and trunnion."`
}

// Validate refuses a shape that cannot be made.
func (s Shackle) Validate() error {
	if s.Trunnion >= min(2*s.Radius, s.Width) {
		return errors.New("trunnion must be less than both width and twice the radius")
	}
	return nil
}

// LeastThickness treats the eye as a thick ring (Lamé): s = F / (2 d σ) × (4R² + d²) / (4R² - d²).
func (s Shackle) LeastThickness(force float64) float64 {
	outer, inner := 4*square(s.Radius), square(s.Trunnion)
	return force / (2 * s.Trunnion * s.AllowedStress) * (outer + inner) / (outer - inner)
}

// LeastWidth leaves enough plate beside the hole: B = F / (2 s σ) + d.
func (s Shackle) LeastWidth(force float64) float64 {
	return force/(2*s.Thickness*s.AllowedStress) + s.Trunnion
}

// TrunnionStress is σ = (F/2) (s + s_c)/2 / (π d³ / 32).
func (s Shackle) TrunnionStress(force float64) float64 {
	return force * (s.Thickness + s.Casing) / 4 / roundModulus(s.Trunnion)
}

// Check needs the force on the hook.
func (s Shackle) Check(p *sheet.Part, load Load) Load {
	p.Given("F", "Force on the hook", load.Force, "N")
	p.Given("R", "Radius of the eye", s.Radius, "mm")
	p.Given("d", "Trunnion diameter", s.Trunnion, "mm")
	p.Given("s_c", "Casing plate", s.Casing, "mm")
	thickness := p.Given("s", "Plate thickness", s.Thickness, "mm")
	width := p.Given("B", "Plate width", s.Width, "mm")
	allowed := p.Given("sigma_a", "Allowed stress", s.AllowedStress, "MPa")
	p.Require("plate thickness", p.Let("s_min", "Least thickness", "F/(2*d*sigma_a)*((4*R^2+d^2)/(4*R^2-d^2))", s.LeastThickness(load.Force), "mm"), thickness)
	p.Require("plate width", p.Let("B_min", "Least width", "F/(2*s*sigma_a)+d", s.LeastWidth(load.Force), "mm"), width)
	p.Require("trunnion bending", p.Let("sigma", "Stress in the trunnion", "8*F*(s+s_c)/(pi*d^3)", s.TrunnionStress(load.Force), "MPa"), allowed)
	return load
}
