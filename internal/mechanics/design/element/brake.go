package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// ConeBrake is a spring-set cone brake.
type ConeBrake struct {
	Radius          float64 `yaml:"radius" unit:"mm" range:"(0,]" doc:"Mean radius of the lining."`
	Width           float64 `yaml:"width" unit:"mm" range:"(0,]" doc:"Width of the lining along the cone."`
	Angle           float64 `yaml:"angle" unit:"deg" range:"(0,90]" doc:"Half the cone's angle; 90 deg is a disc."`
	Friction        float64 `yaml:"friction" range:"(0,1]" doc:"Friction coefficient of the lining."`
	SpringForce     float64 `yaml:"spring_force,optional" unit:"N" range:"(0,]" doc:"Axial force of the springs; whatever the torque needs if left out."`
	AllowedPressure float64 `yaml:"allowed_pressure" unit:"MPa" range:"(0,]" doc:"Allowed pressure on the lining."`
	AllowedRubbing  float64 `yaml:"allowed_pv" unit:"W/mm2" range:"(0,]" doc:"Allowed pressure times rubbing speed."`
}

// Torque is T = F μ R / sin γ.
func (b ConeBrake) Torque(axialForce float64) float64 {
	return axialForce * b.Friction * b.Radius / math.Sin(b.Angle)
}

// Area is that of the lining, A = 2π R b.
func (b ConeBrake) Area() float64 { return 2 * math.Pi * b.Radius * b.Width }

// Pressure is p = F / (A sin γ).
func (b ConeBrake) Pressure(axialForce float64) float64 {
	return axialForce / (b.Area() * math.Sin(b.Angle))
}

// Check needs the torque that the brake is to give, and the speed from which it stops.
func (b ConeBrake) Check(p *sheet.Part, load Load) Load {
	p.Given("T", "Stated torque", load.Torque, "Nm")
	p.Given("omega", "Speed", load.Speed, "rpm")
	p.Given("R", "Mean radius", b.Radius, "mm")
	p.Given("b", "Lining width", b.Width, "mm")
	p.Given("gamma", "Half cone angle", b.Angle, "deg")
	p.Given("mu", "Friction", b.Friction, "")
	allowedPressure := p.Given("p_a", "Allowed pressure", b.AllowedPressure, "MPa")
	allowedRubbing := p.Given("q_a", "Allowed pressure times speed", b.AllowedRubbing, "W/mm2")
	force := b.SpringForce
	if force == 0 {
		force = p.Let("F", "Spring force needed", "T*sin(gamma)/(mu*R)", load.Torque/b.Torque(1), "N").Value
	} else {
		p.Given("F", "Spring force", force, "N")
		p.Require("springs give the stated torque",
			p.Let("T_min", "Stated torque, less 1 % for rounding", "0.99*T", 0.99*load.Torque, "Nm"),
			p.Let("T_s", "Torque from the springs", "F*mu*R/sin(gamma)", b.Torque(force), "Nm"))
	}
	pressure := p.Let("p", "Lining pressure", "F/(2*pi*R*b*sin(gamma))", b.Pressure(force), "MPa")
	p.Require("lining pressure", pressure, allowedPressure)
	p.Require("pressure times speed", p.Let("q", "Pressure times speed", "p*omega*R", pressure.Value*load.Speed*b.Radius, "W/mm2"), allowedRubbing)
	return load
}
