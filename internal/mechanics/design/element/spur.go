package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Teeth counts those of a gear pair. The pinion drives.
type Teeth struct {
	Pinion int `yaml:"pinion" range:"[1,10000]" doc:"Teeth of the driving gear."`
	Wheel  int `yaml:"wheel" range:"[1,10000]" doc:"Teeth of the driven gear."`
}

// Mesh describes the full-depth involute teeth of a gear pair.
type Mesh struct {
	Module        float64 `yaml:"module" unit:"mm" range:"(0,]" doc:"Module; of a bevel pair, at the outer end."`
	FaceWidth     float64 `yaml:"face_width" unit:"mm" range:"(0,]" doc:"Face width."`
	PressureAngle float64 `yaml:"pressure_angle" unit:"deg" range:"[10,35]" default:"20 deg" doc:"Pressure angle, for the forces. The form factors are those of 20 deg."`
	PinionStress  float64 `yaml:"pinion_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress of the pinion's teeth."`
	WheelStress   float64 `yaml:"wheel_stress" unit:"MPa" range:"(0,]" doc:"Allowed bending stress of the wheel's teeth."`
}

// SpurMesh adds what the flanks of a spur pair stand.
type SpurMesh struct {
	Mesh          `yaml:",inline"`
	ContactFactor float64 `yaml:"contact_factor,optional" unit:"MPa" range:"(0,]" doc:"Buckingham's load-stress factor for the two materials."`
}

// Spur is a pair of spur gears.
type Spur struct {
	Teeth    `yaml:",inline"`
	SpurMesh `yaml:",inline"`
}

// Gear is what one gear of a pair puts on its shaft.
type Gear struct {
	Tangential, Radial, Axial float64
	Radius, Mass              float64
}

// Pair is a spur or bevel pair.
type Pair interface {
	Element
	// Gears returns both gears with a torque on the pinion.
	Gears(torque float64) (pinion, wheel Gear)
	// PitchSpeed returns the speed of the teeth.
	PitchSpeed(pinionSpeed float64) float64
}

// Ratio is the speed of the pinion over that of the wheel.
func (t Teeth) Ratio() float64 { return float64(t.Wheel) / float64(t.Pinion) }

// passOn returns the load on the wheel's shaft, with no loss.
func (t Teeth) passOn(load Load, wheel Gear) Load {
	load.Torque, load.Speed = load.Torque*t.Ratio(), load.Speed/t.Ratio()
	load.Force, load.Axial = math.Hypot(wheel.Tangential, wheel.Radial), wheel.Axial
	return load
}

// formFactors holds Lewis's Y against the number of teeth, for 20 deg.
var formFactors = [][2]float64{
	{0, 0}, {10, 0.201}, {11, 0.226}, {12, 0.245}, {13, 0.261}, {14, 0.276}, {15, 0.289}, {16, 0.295}, {17, 0.302},
	{18, 0.308}, {19, 0.314}, {20, 0.320}, {21, 0.327}, {23, 0.333}, {27, 0.349}, {30, 0.358}, {34, 0.371},
	{38, 0.383}, {43, 0.396}, {50, 0.408}, {60, 0.421}, {75, 0.434}, {100, 0.446}, {300, 0.471},
}

// FormFactor is Lewis's Y. Below 10 teeth, which are undercut, it falls in proportion.
func FormFactor(teeth float64) float64 { return interpolate(formFactors, teeth) }

// SpeedFactor is Barth's, with v in m/s: 3/(3+v) to 10 m/s, 6/(6+v) to 20 m/s, then 5.5/(5.5+√v).
func SpeedFactor(v float64) (factor float64, formula string) {
	switch {
	case v <= 10:
		return 3 / (3 + v), "3/(3+v)"
	case v <= 20:
		return 6 / (6 + v), "6/(6+v)"
	}
	return 5.5 / (5.5 + math.Sqrt(v)), "5.5/(5.5+sqrt(v))"
}

func recordSpeedFactor(p *sheet.Part, v float64) float64 {
	factor, formula := SpeedFactor(v)
	return p.Let("f_v", "Speed factor, with v in m/s", formula, factor, "").Value
}

// Lewis is the tooth force allowed in bending, F = σ b m Y f_v.
func Lewis(stress, width, module, formFactor, speedFactor float64) float64 {
	return stress * width * module * formFactor * speedFactor
}

// blankMass is that of a solid disc of the tip diameter.
func (m Mesh) blankMass(teeth int) float64 {
	return steelDensity * circleArea(m.Module*float64(teeth+2)) * m.FaceWidth
}

// record writes what spur and bevel pairs share, and returns the tooth force and the speed factor.
func (m Mesh) record(p *sheet.Part, teeth Teeth, load Load) (force sheet.Figure, speedFactor float64) {
	p.Given("T", "Torque on the pinion", load.Torque, "Nm")
	p.Given("omega", "Speed of the pinion", load.Speed, "rpm")
	p.Given("z_1", "Pinion teeth", float64(teeth.Pinion), "")
	p.Given("z_2", "Wheel teeth", float64(teeth.Wheel), "")
	p.Given("m", "Module", m.Module, "mm")
	p.Given("b", "Face width", m.FaceWidth, "mm")
	p.Given("alpha", "Pressure angle", m.PressureAngle, "deg")
	p.Given("sigma_1", "Allowed bending, pinion", m.PinionStress, "MPa")
	p.Given("sigma_2", "Allowed bending, wheel", m.WheelStress, "MPa")
	d := p.Let("d_1", "Pitch diameter of the pinion", "m*z_1", m.Module*float64(teeth.Pinion), "mm").Value
	v := p.Let("v", "Pitch-line speed", "omega*d_1/2", load.Speed*d/2, "m/s").Value
	speedFactor = recordSpeedFactor(p, v)
	return p.Let("F_t", "Tangential force", "2*T/d_1", 2*load.Torque/d, "N"), speedFactor
}

// weakerTooth writes both form factors, and returns the force that the weaker gear allows.
func (m Mesh) weakerTooth(p *sheet.Part, pinionTeeth, wheelTeeth, speedFactor float64) float64 {
	y1 := p.Given("Y_1", "Form factor, pinion", FormFactor(pinionTeeth), "").Value
	y2 := p.Given("Y_2", "Form factor, wheel", FormFactor(wheelTeeth), "").Value
	return min(Lewis(m.PinionStress, m.FaceWidth, m.Module, y1, speedFactor), Lewis(m.WheelStress, m.FaceWidth, m.Module, y2, speedFactor))
}

func (s Spur) pinionDiameter() float64 { return s.Module * float64(s.Pinion) }

// PitchSpeed is v = ω d₁ / 2.
func (s Spur) PitchSpeed(pinionSpeed float64) float64 { return pinionSpeed * s.pinionDiameter() / 2 }

// Gears gives F_t = 2 T / d₁ and F_r = F_t tan α.
func (s Spur) Gears(torque float64) (pinion, wheel Gear) {
	force := 2 * torque / s.pinionDiameter()
	pinion = Gear{Tangential: force, Radial: force * math.Tan(s.PressureAngle), Radius: s.pinionDiameter() / 2, Mass: s.blankMass(s.Pinion)}
	wheel = pinion
	wheel.Radius, wheel.Mass = pinion.Radius*s.Ratio(), s.blankMass(s.Wheel)
	return pinion, wheel
}

// FlankLoad is Buckingham's allowed force per width, f_v k d₁ 2 z₂ / (z₁ + z₂).
func (s Spur) FlankLoad(pinionSpeed float64) float64 {
	speedFactor, _ := SpeedFactor(s.PitchSpeed(pinionSpeed))
	return speedFactor * s.ContactFactor * s.pinionDiameter() * 2 * float64(s.Wheel) / float64(s.Pinion+s.Wheel)
}

// Check needs the pinion's torque and speed.
func (s Spur) Check(p *sheet.Part, load Load) Load {
	force, speedFactor := s.record(p, s.Teeth, load)
	pinion, wheel := s.Gears(load.Torque)
	p.Let("F_r", "Radial force", "F_t*tan(alpha)", pinion.Radial, "N")
	allowed := s.weakerTooth(p, float64(s.Pinion), float64(s.Wheel), speedFactor)
	p.Require("tooth bending", force, p.Let("F_b", "Force allowed in bending (Lewis)", "min(sigma_1*Y_1,sigma_2*Y_2)*b*m*f_v", allowed, "N"))
	if s.ContactFactor == 0 {
		p.Skip("face width for wear", "needs contact_factor")
	} else {
		p.Given("k_H", "Load-stress factor", s.ContactFactor, "MPa")
		perWidth := p.Let("f_H", "Flank load allowed per width", "f_v*k_H*d_1*(2*z_2/(z_1+z_2))", s.FlankLoad(load.Speed), "N/mm").Value
		width, _ := p.Figure("b")
		p.Require("face width for wear", p.Let("b_min", "Least face width", "F_t/f_H", force.Value/perWidth, "mm"), width)
	}
	return s.passOn(load, wheel)
}
