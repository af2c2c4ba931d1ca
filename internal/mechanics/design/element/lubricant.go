package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Oil is the lubricant of a closed gearbox.
type Oil struct {
	Viscosity float64 `yaml:"viscosity" unit:"cSt" range:"(0,]" doc:"Kinematic viscosity at 50 degC."`
}

const viscosityAtUnitSpeed = 500e-6

// GearOil is the viscosity needed at 50 °C, ν = 500 cSt / sqrt(v), with the fastest pitch-line speed v in m/s.
func GearOil(pitchSpeed float64) float64 { return viscosityAtUnitSpeed / math.Sqrt(pitchSpeed) }

// Lubrication names the usual method for a pitch-line speed.
func Lubrication(pitchSpeed float64) string {
	switch {
	case pitchSpeed <= 2.5:
		return "grease"
	case pitchSpeed <= 4:
		return "fluid grease"
	case pitchSpeed <= 15:
		return "an oil bath"
	}
	return "an oil spray"
}

// Check needs the speed and pitch diameter of the fastest gear.
func (o Oil) Check(p *sheet.Part, load Load) Load {
	o.CheckAt(p, load.Speed*load.Diameter/2)
	return load
}

// CheckAt takes the fastest pitch-line speed. An oil of no viscosity is one not yet chosen.
func (o Oil) CheckAt(p *sheet.Part, pitchSpeed float64) {
	p.Given("v", "Fastest pitch-line speed", pitchSpeed, "m/s")
	p.Given("nu_1", "Viscosity needed at 1 m/s", viscosityAtUnitSpeed, "cSt")
	needed := p.Let("nu_min", "Viscosity needed at 50 °C, with v in m/s", "nu_1/sqrt(v)", GearOil(pitchSpeed), "cSt")
	p.Note("This speed calls for %s.", Lubrication(pitchSpeed))
	if o.Viscosity == 0 {
		p.Skip("viscosity", "needs oil")
		return
	}
	p.Require("viscosity", needed, p.Given("nu", "Viscosity at 50 °C", o.Viscosity, "cSt"))
}
