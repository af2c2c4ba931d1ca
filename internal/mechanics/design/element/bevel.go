package element

import (
	"errors"
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// BevelMesh adds what the flanks of a straight bevel pair stand.
type BevelMesh struct {
	Mesh  `yaml:",inline"`
	Flank *BevelFlank `yaml:"flank" doc:"The flanks, for pitting."`
}

// BevelFlank holds the factors of the AGMA pitting formula.
type BevelFlank struct {
	AllowedStress float64    `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed contact stress of the softer gear."`
	Moduli        [2]float64 `yaml:"moduli" unit:"GPa" range:"(0,]" default:"[207 GPa, 207 GPa]" doc:"Young's moduli of pinion and wheel."`
	Geometry      float64    `yaml:"geometry_factor" range:"(0,0.3]" doc:"Geometry factor I, about 0.05 to 0.11."`
	Dynamic       float64    `yaml:"dynamic_factor" range:"(0,1]" doc:"Dynamic factor Cv."`
	Overload      float64    `yaml:"load_factor" range:"[1,]" doc:"Overload factor Co times load distribution factor Cm."`
}

// Bevel is a pair of straight bevel gears with shafts at a right angle.
type Bevel struct {
	Teeth     `yaml:",inline"`
	BevelMesh `yaml:",inline"`
}

// Validate refuses teeth that would reach past the apex.
func (b Bevel) Validate() error {
	if b.FaceWidth >= b.ConeDistance() {
		return errors.New("face_width must be less than the cone distance, module x sqrt(pinion^2 + wheel^2) / 2")
	}
	return nil
}

// ConeAngle is the pinion's, δ = atan(z₁ / z₂).
func (b Bevel) ConeAngle() float64 { return math.Atan(1 / b.Ratio()) }

// ConeDistance is R = m sqrt(z₁² + z₂²) / 2.
func (b Bevel) ConeDistance() float64 {
	return b.Module * math.Hypot(float64(b.Pinion), float64(b.Wheel)) / 2
}

func (b Bevel) pinionRadius() float64 { return b.Module * float64(b.Pinion) / 2 }

// PitchSpeed is v = ω d₁ / 2, at the outer end.
func (b Bevel) PitchSpeed(pinionSpeed float64) float64 { return pinionSpeed * b.pinionRadius() }

// Forces are the pinion's at a radius: F_t = T / r, F_a = F_t tan α sin δ, F_r = F_t tan α cos δ.
func (b Bevel) Forces(torque, radius float64) Gear {
	force := torque / radius
	sin, cos := math.Sincos(b.ConeAngle())
	apart := force * math.Tan(b.PressureAngle)
	return Gear{Tangential: force, Axial: apart * sin, Radial: apart * cos, Radius: radius, Mass: b.blankMass(b.Pinion)}
}

// Gears puts the forces at the middle of the face. The wheel's axial force is the pinion's radial one.
func (b Bevel) Gears(torque float64) (pinion, wheel Gear) {
	pinion = b.Forces(torque, b.pinionRadius()*(1-b.FaceWidth/(2*b.ConeDistance())))
	return pinion, Gear{
		Tangential: pinion.Tangential, Radial: pinion.Axial, Axial: pinion.Radial,
		Radius: pinion.Radius * b.Ratio(), Mass: b.blankMass(b.Wheel),
	}
}

// Elasticity is the square of the elastic coefficient, C_p² = 1.5 / (π (1 - ν²) (1/E₁ + 1/E₂)).
func (f BevelFlank) Elasticity() float64 {
	return 1.5 / (math.Pi * (1 - square(poisson)) * (1/f.Moduli[0] + 1/f.Moduli[1]))
}

// Allowed is the tooth force allowed in pitting, F = σ_c² b d₁ C_v I / (C_p² C_o C_m).
func (f BevelFlank) Allowed(width, pinionDiameter float64) float64 {
	return square(f.AllowedStress) * width * pinionDiameter * f.Dynamic * f.Geometry / (f.Elasticity() * f.Overload)
}

// Check needs the pinion's torque and speed.
func (b Bevel) Check(p *sheet.Part, load Load) Load {
	force, speedFactor := b.record(p, b.Teeth, load)
	outer := b.Forces(load.Torque, b.pinionRadius())
	sin, cos := math.Sincos(p.Let("delta", "Cone angle of the pinion", "atan(z_1/z_2)", b.ConeAngle(), "deg").Value)
	cone := p.Let("R", "Cone distance", "m*sqrt(z_1^2+z_2^2)/2", b.ConeDistance(), "mm").Value
	p.Let("F_a", "Axial force on the pinion", "F_t*tan(alpha)*sin(delta)", outer.Axial, "N")
	p.Let("F_r", "Radial force on the pinion", "F_t*tan(alpha)*cos(delta)", outer.Radial, "N")
	allowed := b.weakerTooth(p, float64(b.Pinion)/cos, float64(b.Wheel)/sin, speedFactor) * (1 - b.FaceWidth/cone)
	p.Require("tooth bending", force, p.Let("F_b", "Force allowed in bending (Lewis)", "min(sigma_1*Y_1,sigma_2*Y_2)*b*m*f_v*(1-b/R)", allowed, "N"))
	width, _ := p.Figure("b")
	p.Require("face width for even contact", width, p.Let("b_max", "Greatest face width", "0.3*R", 0.3*cone, "mm"))
	p.Note("The form factors are for the virtual teeth, z over the cosine of the cone angle. The teeth are rated at their outer end; the shafts take the forces at mid-face.")
	if f := b.Flank; f == nil {
		p.Skip("flank pitting", "needs flank")
	} else {
		p.Given("sigma_c", "Allowed contact stress", f.AllowedStress, "MPa")
		p.Given("E_1", "Modulus, pinion", f.Moduli[0], "GPa")
		p.Given("E_2", "Modulus, wheel", f.Moduli[1], "GPa")
		p.Given("I", "Geometry factor", f.Geometry, "")
		p.Given("C_v", "Dynamic factor", f.Dynamic, "")
		p.Given("C_o", "Load factors", f.Overload, "")
		p.Let("E_p", "Elastic coefficient, squared", "1.5/(pi*(1-0.3^2)*(1/E_1+1/E_2))", f.Elasticity(), "GPa")
		p.Require("flank pitting", force, p.Let("F_H", "Force allowed in pitting", "sigma_c^2*b*d_1*C_v*I/(E_p*C_o)", f.Allowed(b.FaceWidth, 2*b.pinionRadius()), "N"))
	}
	_, wheel := b.Gears(load.Torque)
	return b.passOn(load, wheel)
}
