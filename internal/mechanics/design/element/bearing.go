package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Bearing is a rolling bearing.
type Bearing struct {
	Type         string  `yaml:"type" oneof:"ball roller" doc:"The rolling elements."`
	Rating       float64 `yaml:"rating" unit:"kN" range:"(0,]" doc:"Basic dynamic load rating C."`
	RadialFactor float64 `yaml:"x" range:"(0,]" default:"1" doc:"Factor X on the radial load."`
	AxialFactor  float64 `yaml:"y,optional" range:"(0,]" doc:"Factor Y on the axial load. Without it, a bearing under axial load is not checked."`
}

// The exponents of the life formula.
const (
	BallExponent   = 3.0
	RollerExponent = 10.0 / 3
)

const millionTurns = 2 * math.Pi * 1e6

func (b Bearing) exponent() float64 {
	if b.Type == "ball" {
		return BallExponent
	}
	return RollerExponent
}

// Equivalent is P = X F_r + Y F_a, and never less than F_r.
func (b Bearing) Equivalent(radial, axial float64) float64 {
	return max(radial, b.RadialFactor*radial+b.AxialFactor*axial)
}

// Life is the time that nine in ten reach, L₁₀ = (C/P)^p million turns.
func (b Bearing) Life(load, speed float64) float64 {
	return math.Pow(b.Rating/load, b.exponent()) * millionTurns / speed
}

// LeastRating is C = P (turns / 10⁶)^(1/p).
func (b Bearing) LeastRating(load, speed, life float64) float64 {
	return load * math.Pow(life*speed/millionTurns, 1/b.exponent())
}

// Check needs the radial force, any axial force, the speed and the life wanted.
func (b Bearing) Check(p *sheet.Part, load Load) Load {
	if load.Axial > 0 && b.AxialFactor == 0 {
		p.Skip("rating for the life wanted", "it carries an axial load, so it needs y")
		return load
	}
	mean, speed, exponent, root := 1.0, load.Speed, "3", "(1/3)"
	if s := load.Spectrum; s != nil {
		if mean, speed = s.Ball, s.Speed*speed; b.Type != "ball" {
			mean = s.Roller
		}
	}
	if b.Type != "ball" {
		exponent, root = "(10/3)", "0.3"
	}
	p.Given("F_r", "Radial load", load.Force, "N")
	formula := "k*F_r"
	if load.Axial > 0 {
		p.Given("F_a", "Axial load", load.Axial, "N")
		p.Given("X", "Radial factor", b.RadialFactor, "")
		p.Given("Y", "Axial factor", b.AxialFactor, "")
		formula = "k*max(F_r,X*F_r+Y*F_a)"
	} else {
		b.RadialFactor = 1
	}
	p.Given("k", "Mean load over peak load", mean, "")
	p.Given("omega", "Mean speed", speed, "rpm")
	p.Given("L_w", "Life wanted", load.Life, "h")
	rating := p.Given("C", "Rating of the "+b.Type+" bearing", b.Rating, "N")
	equivalent := p.Let("P", "Equivalent load", formula, mean*b.Equivalent(load.Force, load.Axial), "N").Value
	least := p.Let("C_min", "Least rating", "P*(L_w*omega/(2*pi*10^6))^"+root, b.LeastRating(equivalent, speed, load.Life), "N")
	if life := b.Life(equivalent, speed); !math.IsInf(life, 0) {
		p.Let("L_10", "Life", "(C/P)^"+exponent+"*(2*pi*10^6/omega)", life, "h")
	}
	p.Require("rating for the life wanted", least, rating)
	return load
}
