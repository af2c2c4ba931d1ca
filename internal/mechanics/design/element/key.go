package element

import (
	"errors"

	"cranetwin/internal/mechanics/design/sheet"
)

// Key is a sunk parallel key.
type Key struct {
	Width           float64 `yaml:"width" unit:"mm" range:"(0,]" doc:"Width."`
	Height          float64 `yaml:"height" unit:"mm" range:"(0,]" doc:"Height."`
	Length          float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Bearing length."`
	Depth           float64 `yaml:"depth" unit:"mm" range:"(0,]" doc:"Depth of the keyway in the shaft."`
	Strength        float64 `yaml:"strength" unit:"MPa" range:"(0,]" doc:"Tensile strength."`
	SafetyFactor    float64 `yaml:"safety_factor" range:"[1,]" default:"9" doc:"Strength over allowed shear: 6 for the material times 1.5 for light shock."`
	AllowedPressure float64 `yaml:"allowed_pressure" unit:"MPa" range:"(0,]" default:"10 kgf/mm2" doc:"Allowed pressure on its sides."`
}

// Validate refuses a key that does not reach the hub.
func (k Key) Validate() error {
	if k.Depth >= k.Height {
		return errors.New("the key's depth must be less than its height")
	}
	return nil
}

// Shear is τ = F / (b l).
func (k Key) Shear(force float64) float64 { return force / (k.Width * k.Length) }

// Pressure is that on the shallower side, p = F / (l min(t, h - t)).
func (k Key) Pressure(force float64) float64 {
	return force / (k.Length * min(k.Depth, k.Height-k.Depth))
}

// Check needs the torque and the shaft's diameter.
func (k Key) Check(p *sheet.Part, load Load) Load {
	p.Given("T", "Torque", load.Torque, "Nm")
	p.Given("d", "Shaft diameter", load.Diameter, "mm")
	p.Given("b", "Width", k.Width, "mm")
	p.Given("h", "Height", k.Height, "mm")
	p.Given("l", "Length", k.Length, "mm")
	p.Given("t", "Depth in the shaft", k.Depth, "mm")
	p.Given("sigma_B", "Strength", k.Strength, "MPa")
	p.Given("S", "Safety factor", k.SafetyFactor, "")
	allowed := p.Given("p_a", "Allowed pressure", k.AllowedPressure, "MPa")
	force := p.Let("F", "Force at the shaft's surface", "2*T/d", 2*load.Torque/load.Diameter, "N").Value
	p.Require("shear", p.Let("tau", "Shear stress", "F/(b*l)", k.Shear(force), "MPa"),
		p.Let("tau_a", "Allowed shear", "sigma_B/S", k.Strength/k.SafetyFactor, "MPa"))
	p.Require("side pressure", p.Let("p", "Side pressure", "F/(l*min(t,h-t))", k.Pressure(force), "MPa"), allowed)
	return load
}
