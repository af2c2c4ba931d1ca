package element

import (
	"errors"
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Barrel describes the grooved shell of a drum.
type Barrel struct {
	Length        float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Grooved length of one drum."`
	GroovePitch   float64 `yaml:"groove_pitch" unit:"mm" range:"(0,]" doc:"Pitch of the groove."`
	Wall          float64 `yaml:"wall" unit:"mm" range:"(0,]" doc:"Thickness of the shell under the groove."`
	DeadTurns     float64 `yaml:"dead_turns" range:"[0,]" default:"2" doc:"Turns that stay on with the hook at the floor."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed compressive stress in the shell."`
	Density       float64 `yaml:"density" unit:"kg/m3" range:"(0,]" default:"7833 kg/m3" doc:"Density of the shell."`
}

// Drum is a rope drum wound in one layer.
type Drum struct {
	Diameter float64 `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Pitch diameter."`
	Rope     float64 `yaml:"rope_length" unit:"m" range:"(0,]" doc:"Length that each rope end winds on."`
	Ends     int     `yaml:"ends" range:"[1,]" default:"1" doc:"Rope ends on this drum."`
	Barrel   `yaml:",inline"`
}

// Validate refuses a shape that cannot be made.
func (d Drum) Validate() error {
	if 2*d.Wall > d.Diameter {
		return errors.New("wall must not exceed the drum's radius")
	}
	return nil
}

// Turns is z = l / (π D) + dead turns.
func (d Drum) Turns() float64 { return d.Rope/(math.Pi*d.Diameter) + d.DeadTurns }

// Mass is that of a plain tube, m = ρ π t (D - t) L.
func (d Drum) Mass() float64 { return d.Density * math.Pi * d.Wall * (d.Diameter - d.Wall) * d.Length }

// Crushing is the hoop stress under the wound rope, σ = S / (t s).
func (d Drum) Crushing(tension float64) float64 { return tension / (d.Wall * d.GroovePitch) }

// Check needs the rope's tension as the force, and its diameter. It passes on the drum's torque.
func (d Drum) Check(p *sheet.Part, load Load) Load {
	p.Given("S", "Rope tension", load.Force, "N")
	p.Given("D", "Pitch diameter", d.Diameter, "mm")
	p.Given("l", "Rope wound on, each end", d.Rope, "m")
	p.Given("n", "Rope ends on the drum", float64(d.Ends), "")
	p.Given("z_0", "Dead turns", d.DeadTurns, "")
	p.Given("t", "Wall", d.Wall, "mm")
	p.Given("rho", "Density", d.Density, "kg/m3")
	pitch := p.Given("s", "Groove pitch", d.GroovePitch, "mm")
	length := p.Given("L", "Grooved length", d.Length, "mm")
	allowed := p.Given("sigma_a", "Allowed stress", d.AllowedStress, "MPa")
	p.Require("groove pitch", p.Given("d", "Rope diameter", load.Diameter, "mm"), pitch)
	p.Let("z", "Turns of each end", "l/(pi*D)+z_0", d.Turns(), "")
	p.Require("grooved length", p.Let("L_min", "Least grooved length", "n*z*s", float64(d.Ends)*d.Turns()*d.GroovePitch, "mm"), length)
	p.Require("shell crushing", p.Let("sigma", "Hoop stress", "S/(t*s)", d.Crushing(load.Force), "MPa"), allowed)
	p.Let("m", "Mass of the shell", "rho*pi*t*(D-t)*L", d.Mass(), "kg")
	load.Force *= float64(d.Ends)
	load.Torque = p.Let("T", "Torque on this drum", "n*S*D/2", load.Force*d.Diameter/2, "Nm").Value
	return load
}
