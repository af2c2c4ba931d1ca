package element

import (
	"errors"

	"cranetwin/internal/mechanics/design/sheet"
)

// Spline is a straight-sided splined joint.
type Spline struct {
	Count           int     `yaml:"count" range:"[1,1000]" doc:"Number of splines."`
	Inner           float64 `yaml:"inner" unit:"mm" range:"(0,]" doc:"Root diameter."`
	Outer           float64 `yaml:"outer" unit:"mm" range:"(0,]" doc:"Tip diameter."`
	Length          float64 `yaml:"length" unit:"mm" range:"(0,]" doc:"Engaged length."`
	AllowedPressure float64 `yaml:"allowed_pressure" unit:"MPa" range:"(0,]" default:"10 kgf/mm2" doc:"Allowed pressure on the flanks."`
}

// Validate refuses splines with no height.
func (s Spline) Validate() error {
	if s.Inner >= s.Outer {
		return errors.New("the spline's inner diameter must be less than its outer")
	}
	return nil
}

// Capacity lets three quarters of the splines bear: T = 0.75 n h r l p, h = (D - d)/2, r = (D + d)/4.
func (s Spline) Capacity() float64 {
	return 0.75 * float64(s.Count) * (s.Outer - s.Inner) / 2 * (s.Outer + s.Inner) / 4 * s.Length * s.AllowedPressure
}

// Check needs the torque.
func (s Spline) Check(p *sheet.Part, load Load) Load {
	torque := p.Given("T", "Torque", load.Torque, "Nm")
	p.Given("n", "Splines", float64(s.Count), "")
	p.Given("d", "Root diameter", s.Inner, "mm")
	p.Given("D", "Tip diameter", s.Outer, "mm")
	p.Given("l", "Length", s.Length, "mm")
	p.Given("p_a", "Allowed pressure", s.AllowedPressure, "MPa")
	p.Require("torque", torque, p.Let("T_a", "Allowed torque", "0.75*n*((D-d)/2)*((D+d)/4)*l*p_a", s.Capacity(), "Nm"))
	return load
}
