package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Motor is the geared motor of a small vehicle.
type Motor struct {
	Power         float64 `yaml:"power" unit:"W" range:"(0,]" doc:"Rated output."`
	Speed         float64 `yaml:"speed" unit:"rpm" range:"(0,]" doc:"Rated speed."`
	Overload      float64 `yaml:"starting_torque" unit:"%" range:"[100,]" default:"100 %" doc:"Torque while starting, over rated torque."`
	Ratio         float64 `yaml:"ratio" range:"(0,]" default:"1" doc:"Motor speed over wheel speed."`
	Efficiency    float64 `yaml:"efficiency" unit:"%" range:"(0,100]" default:"100 %" doc:"Efficiency from motor to wheel."`
	WheelDiameter float64 `yaml:"wheel_diameter" unit:"mm" range:"(0,]" doc:"Diameter of the driven wheel."`
	Mass          float64 `yaml:"mass" unit:"kg" range:"(0,]" doc:"Mass that this motor moves."`
	Rolling       float64 `yaml:"rolling_resistance" range:"[0,1]" doc:"Resistance over weight, on the level."`
	Slope         float64 `yaml:"slope" unit:"deg" range:"[0,90]" default:"0 deg" doc:"Steepest climb."`
	StartTime     float64 `yaml:"start_time" unit:"s" range:"(0,]" doc:"Time from rest to full speed."`
}

// Resistance is F = m g (c cos θ + sin θ).
func (m Motor) Resistance() float64 {
	sin, cos := math.Sincos(m.Slope)
	return m.Mass * gravity * (m.Rolling*cos + sin)
}

// Check passes on the starting torque and the rated speed.
func (m Motor) Check(p *sheet.Part, load Load) Load {
	p.Given("P", "Rated output", m.Power, "W")
	p.Given("omega", "Rated speed", m.Speed, "rpm")
	p.Given("k", "Starting over rated torque", m.Overload, "")
	p.Given("i", "Ratio", m.Ratio, "")
	p.Given("eta", "Efficiency", m.Efficiency, "")
	p.Given("D", "Wheel diameter", m.WheelDiameter, "mm")
	p.Given("m", "Mass", m.Mass, "kg")
	p.Given("g", "Gravity", gravity, "m/s2")
	p.Given("c", "Rolling resistance", m.Rolling, "")
	p.Given("theta", "Slope", m.Slope, "deg")
	p.Given("t", "Start time", m.StartTime, "s")
	radius := m.WheelDiameter / (2 * m.Ratio)
	v := p.Let("v", "Speed", "omega*D/(2*i)", m.Speed*radius, "m/s").Value
	force := p.Let("F", "Resistance", "m*g*(c*cos(theta)+sin(theta))", m.Resistance(), "N").Value
	rated := p.Let("T_N", "Rated torque", "P/omega", m.Power/m.Speed, "Nm")
	p.Require("running torque", p.Let("T_st", "Running torque", "F*D/(2*i*eta)", force*radius/m.Efficiency, "Nm"), rated)
	start := p.Let("T_start", "Starting torque", "(F+m*v/t)*D/(2*i*eta)", (force+m.Mass*v/m.StartTime)*radius/m.Efficiency, "Nm")
	p.Require("starting torque", start, p.Let("T_max", "Torque available", "k*T_N", m.Overload*rated.Value, "Nm"))
	return Load{Torque: start.Value, Speed: m.Speed, Life: load.Life}
}
