package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Rack is a rack with a straight or helical pinion of the same material.
type Rack struct {
	Pinion        int     `yaml:"pinion" range:"[1,10000]" doc:"Teeth of the pinion."`
	Teeth         int     `yaml:"teeth" range:"[1,100000]" doc:"Teeth of the rack."`
	Module        float64 `yaml:"module" unit:"mm" range:"(0,]" doc:"Normal module."`
	Helix         float64 `yaml:"helix_angle" unit:"deg" range:"[0,60]" default:"0 deg" doc:"Helix angle."`
	FaceWidth     float64 `yaml:"face_width" unit:"mm" range:"(0,]" doc:"Face width."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress."`
	Travel        float64 `yaml:"travel" unit:"mm" range:"(0,]" doc:"Travel needed, end to end."`
}

// Length is L = z π m / cos β.
func (r Rack) Length() float64 { return float64(r.Teeth) * math.Pi * r.Module / math.Cos(r.Helix) }

// PinionDiameter is d = z m / cos β.
func (r Rack) PinionDiameter() float64 { return float64(r.Pinion) * r.Module / math.Cos(r.Helix) }

// VirtualTeeth is z / cos³ β.
func (r Rack) VirtualTeeth() float64 { return float64(r.Pinion) / cube(math.Cos(r.Helix)) }

// Check needs the pinion's torque and speed. It passes on the rack's force.
func (r Rack) Check(p *sheet.Part, load Load) Load {
	p.Given("T", "Torque on the pinion", load.Torque, "Nm")
	p.Given("omega", "Speed of the pinion", load.Speed, "rpm")
	p.Given("z_1", "Pinion teeth", float64(r.Pinion), "")
	p.Given("z_2", "Rack teeth", float64(r.Teeth), "")
	p.Given("m", "Normal module", r.Module, "mm")
	p.Given("beta", "Helix angle", r.Helix, "deg")
	p.Given("b", "Face width", r.FaceWidth, "mm")
	p.Given("sigma_a", "Allowed stress", r.AllowedStress, "MPa")
	travel := p.Given("s", "Travel needed", r.Travel, "mm")
	d := p.Let("d_1", "Pitch diameter of the pinion", "z_1*m/cos(beta)", r.PinionDiameter(), "mm").Value
	p.Let("z_v", "Virtual teeth", "z_1/cos(beta)^3", r.VirtualTeeth(), "")
	form := p.Let("Y", "Form factor, from the table", "", FormFactor(r.VirtualTeeth()), "").Value
	speedFactor := recordSpeedFactor(p, p.Let("v", "Speed of the rack", "omega*d_1/2", load.Speed*d/2, "m/s").Value)
	force := p.Let("F_t", "Force on the rack", "2*T/d_1", 2*load.Torque/d, "N")
	allowed := Lewis(r.AllowedStress, r.FaceWidth, r.Module, form, speedFactor)
	p.Require("tooth bending", force, p.Let("F_b", "Force allowed in bending (Lewis)", "sigma_a*b*m*Y*f_v", allowed, "N"))
	p.Require("rack length", travel, p.Let("L", "Toothed length", "z_2*pi*m/cos(beta)", r.Length(), "mm"))
	return Load{Force: force.Value, Life: load.Life}
}
