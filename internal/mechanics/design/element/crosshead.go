package element

import (
	"errors"
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Crosshead is the beam through which a hook hangs.
type Crosshead struct {
	Length        float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Distance between the shackle plates."`
	Width         float64 `yaml:"width" unit:"mm" range:"(0,]" doc:"Width at the middle."`
	Height        float64 `yaml:"height" unit:"mm" range:"(0,]" doc:"Height at the middle."`
	SeatDiameter  float64 `yaml:"seat_diameter" unit:"mm" range:"(0,]" doc:"Diameter of the seat of the thrust bearing."`
	AllowedStress float64 `yaml:"allowed_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress."`
}

// Validate refuses a shape that cannot be made.
func (c Crosshead) Validate() error {
	if c.SeatDiameter >= min(c.Width, c.Length) {
		return errors.New("seat_diameter must be less than both width and length")
	}
	return nil
}

// Moment is the bending moment at the middle, M = F (l - D/2) / 4.
func (c Crosshead) Moment(force float64) float64 { return force * (c.Length - c.SeatDiameter/2) / 4 }

// LeastHeight takes the whole seat out of the width: h = sqrt(6 M / (σ (b - D))).
func (c Crosshead) LeastHeight(force float64) float64 {
	return math.Sqrt(6 * c.Moment(force) / (c.AllowedStress * (c.Width - c.SeatDiameter)))
}

// Check needs the force on the hook.
func (c Crosshead) Check(p *sheet.Part, load Load) Load {
	p.Given("F", "Force on the hook", load.Force, "N")
	p.Given("l", "Length", c.Length, "mm")
	p.Given("b", "Width", c.Width, "mm")
	p.Given("D", "Bearing seat", c.SeatDiameter, "mm")
	p.Given("sigma_a", "Allowed stress", c.AllowedStress, "MPa")
	height := p.Given("h", "Height", c.Height, "mm")
	p.Let("M", "Bending moment", "F*(l-D/2)/4", c.Moment(load.Force), "Nm")
	p.Require("height", p.Let("h_min", "Least height", "sqrt(6*M/(sigma_a*(b-D)))", c.LeastHeight(load.Force), "mm"), height)
	return load
}
