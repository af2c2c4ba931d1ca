package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Coupling is a rigid flange coupling.
type Coupling struct {
	Bolts        int     `yaml:"bolts" range:"[1,1000]" doc:"Number of bolts."`
	BoltDiameter float64 `yaml:"bolt_diameter" unit:"mm" range:"(0,]" doc:"Diameter of a bolt."`
	BoltCircle   float64 `yaml:"bolt_circle" unit:"mm" range:"(0,]" doc:"Diameter of the bolt circle."`
	Strength     float64 `yaml:"strength" unit:"MPa" range:"(0,]" doc:"Tensile strength of the bolts."`
	SafetyFactor float64 `yaml:"safety_factor" range:"[1,]" default:"12" doc:"Strength over allowed shear: 6 for the material times 2 for shock."`
}

// BoltShear lets half the bolts bear: τ = 8 T / (π d² (n/2) B).
func (c Coupling) BoltShear(torque float64) float64 {
	return 8 * torque / (math.Pi * square(c.BoltDiameter) * float64(c.Bolts) / 2 * c.BoltCircle)
}

// Check needs the torque.
func (c Coupling) Check(p *sheet.Part, load Load) Load {
	p.Given("T", "Torque", load.Torque, "Nm")
	p.Given("n", "Bolts", float64(c.Bolts), "")
	p.Given("d", "Bolt diameter", c.BoltDiameter, "mm")
	p.Given("B", "Bolt circle", c.BoltCircle, "mm")
	p.Given("sigma_B", "Bolt strength", c.Strength, "MPa")
	p.Given("S", "Safety factor", c.SafetyFactor, "")
	p.Require("bolt shear", p.Let("tau", "Shear, with half the bolts bearing", "8*T/(pi*d^2*(n/2)*B)", c.BoltShear(load.Torque), "MPa"),
		p.Let("tau_a", "Allowed shear", "sigma_B/S", c.Strength/c.SafetyFactor, "MPa"))
	return load
}
