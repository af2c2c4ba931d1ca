package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Nut is the nut that carries a hook.
type Nut struct {
	Threads         float64 `yaml:"threads" range:"(0,]" doc:"Threads in engagement."`
	PitchDiameter   float64 `yaml:"pitch_diameter" unit:"mm" range:"(0,]" doc:"Pitch diameter of the thread."`
	Depth           float64 `yaml:"depth" unit:"mm" range:"(0,]" doc:"Depth over which the flanks bear."`
	AllowedPressure float64 `yaml:"allowed_pressure" unit:"MPa" range:"(0,]" doc:"Allowed pressure on the flanks."`
}

// NutThreads is the least number of threads, z = F / (π d₂ h q).
func NutThreads(force, pitchDiameter, depth, allowedPressure float64) float64 {
	return force / (math.Pi * pitchDiameter * depth * allowedPressure)
}

// Check needs the force on the hook.
func (n Nut) Check(p *sheet.Part, load Load) Load {
	p.Given("F", "Force on the hook", load.Force, "N")
	p.Given("d_2", "Pitch diameter", n.PitchDiameter, "mm")
	p.Given("h", "Bearing depth of the thread", n.Depth, "mm")
	p.Given("q_a", "Allowed flank pressure", n.AllowedPressure, "MPa")
	threads := p.Given("z", "Threads in engagement", n.Threads, "")
	least := NutThreads(load.Force, n.PitchDiameter, n.Depth, n.AllowedPressure)
	p.Require("threads", p.Let("z_min", "Least number of threads", "F/(pi*d_2*h*q_a)", least, ""), threads)
	return load
}
