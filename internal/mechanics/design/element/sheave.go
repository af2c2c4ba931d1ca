package element

import "cranetwin/internal/mechanics/design/sheet"

// Sheave is a rope pulley.
type Sheave struct {
	Diameter   float64 `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Pitch diameter."`
	LeastRatio float64 `yaml:"least_ratio" range:"(0,]" doc:"Least pitch diameter over rope diameter."`
}

// SheaveSpeed is ω = 2 v / D for a rope that runs at v.
func SheaveSpeed(ropeSpeed, diameter float64) float64 { return 2 * ropeSpeed / diameter }

// Check needs the rope's diameter. It passes on the pull of both sides of the rope.
func (s Sheave) Check(p *sheet.Part, load Load) Load {
	p.Given("D", "Pitch diameter", s.Diameter, "mm")
	p.Given("d", "Rope diameter", load.Diameter, "mm")
	least := p.Given("e_min", "Least ratio", s.LeastRatio, "")
	p.Require("diameter ratio D/d", least, p.Let("e", "Diameter ratio", "D/d", s.Diameter/load.Diameter, ""))
	load.Force *= 2
	return load
}
