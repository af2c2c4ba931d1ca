package element

import (
	"math"

	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/model"
)

// Wire describes a rope's wires, for its stress and life in bending.
type Wire struct {
	Strength       float64   `yaml:"wire_strength" unit:"MPa" range:"(0,]" doc:"Tensile strength of the wires."`
	SafetyFactor   float64   `yaml:"safety_factor" range:"[1,]" default:"5" doc:"Strength over the allowed sum of tensile and bending stress."`
	BendingModulus float64   `yaml:"bending_modulus" unit:"MPa" range:"(0,]" doc:"Bending stress in the wires times D/d: 36000 kgf/cm2 for a 6x37 rope."`
	LifeFactors    []float64 `yaml:"life_factors,optional" range:"(0,]" doc:"Rudenko's factors C, C1 and C2 for construction, diameter and wire material."`
}

// Rope is a wire rope that runs over sheaves.
type Rope struct {
	Diameter  float64 `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Rope diameter."`
	MetalArea float64 `yaml:"metal_area" unit:"mm2" range:"(0,]" doc:"Area of all the wires."`
	Bend      float64 `yaml:"bend_diameter" unit:"mm" range:"(0,]" doc:"Diameter of the smallest working sheave or drum."`
	Wire      `yaml:",inline"`
}

// FallTensions returns the tensions from the drum onward while raising: S₁ = F / (falls η), S_k+1 = S_k / loss.
func FallTensions(force float64, h *model.HoistUnit) []float64 {
	first := force / (float64(h.Falls) * h.ReevingEfficiency())
	tensions := make([]float64, h.Reeving())
	for k := range tensions {
		tensions[k] = first * math.Pow(h.SheaveLoss, -float64(k))
	}
	return tensions
}

// LeastArea is A = S / (σ_B/K - E_b d/D). It is infinite if bending alone takes the allowed stress.
func (w Wire) LeastArea(tension, bendRatio float64) float64 {
	return tension / max(0, w.Strength/w.SafetyFactor-w.BendingModulus/bendRatio)
}

// bendTable holds Rudenko's factor m against the bends that a rope stands.
var bendTable = [][2]float64{{0.83, 110e3}, {0.95, 130e3}, {1.07, 150e3}, {1.18, 170e3}}

// BendsAt reads the bends for a factor m. Beyond the table it follows the power law through the table's ends.
func BendsAt(m float64) float64 {
	first, last := bendTable[0], bendTable[len(bendTable)-1]
	if m >= first[0] && m <= last[0] {
		return interpolate(bendTable, m)
	}
	return first[1] * math.Pow(m/first[0], math.Log(last[1]/first[1])/math.Log(last[0]/first[0]))
}

// BendFactor is m = (D/d) / (σ C C₁ C₂), with the tensile stress σ in kgf/mm².
func (w Wire) BendFactor(stress, bendRatio float64) float64 {
	return bendRatio / (stress / (kgf * 1e6) * w.lifeFactor())
}

func (w Wire) lifeFactor() float64 {
	product := 1.0
	for _, c := range w.LifeFactors {
		product *= c
	}
	return product
}

// Bends is the number of bends that the rope stands at a tension.
func (r Rope) Bends(tension float64) float64 {
	return BendsAt(r.BendFactor(tension/r.MetalArea, r.Bend/r.Diameter))
}

// RopeMonths is N = Z / (a z β): a cycles a month of z bends each, eased by β for part loads and short lifts.
func RopeMonths(bends, cyclesPerMonth, bendsPerCycle, easing float64) float64 {
	return bends / (cyclesPerMonth * bendsPerCycle * easing)
}

// Check needs the tension as the force.
func (r Rope) Check(p *sheet.Part, load Load) Load {
	p.Given("S", "Rope tension", load.Force, "N")
	p.Given("d", "Rope diameter", r.Diameter, "mm")
	p.Given("A", "Metal area", r.MetalArea, "mm2")
	p.Given("D", "Smallest working bend", r.Bend, "mm")
	p.Given("sigma_B", "Wire strength", r.Strength, "MPa")
	p.Given("K", "Safety factor", r.SafetyFactor, "")
	p.Given("E_b", "Bending modulus", r.BendingModulus, "MPa")
	ratio := p.Let("e", "Bend ratio", "D/d", r.Bend/r.Diameter, "").Value
	tensile := p.Let("sigma_t", "Tensile stress", "S/A", load.Force/r.MetalArea, "MPa").Value
	total := p.Let("sigma", "Tensile and bending stress", "sigma_t+E_b/e", tensile+r.BendingModulus/ratio, "MPa")
	p.Require("wire stress with bending", total, p.Let("sigma_a", "Allowed stress", "sigma_B/K", r.Strength/r.SafetyFactor, "MPa"))
	if area := r.LeastArea(load.Force, ratio); !math.IsInf(area, 0) {
		p.Let("A_min", "Least metal area", "S/(sigma_a-E_b/e)", area, "mm2")
	}
	if len(r.LifeFactors) > 0 {
		p.Given("C", "Product of the life factors", r.lifeFactor(), "")
		p.Given("sigma_0", "Unit stress of the bend table", kgf*1e6, "MPa")
		p.Let("m", "Bend factor", "e*sigma_0/(sigma_t*C)", r.BendFactor(tensile, ratio), "")
		p.Let("Z", "Bends to discard, from the table", "", r.Bends(load.Force), "")
		p.Note("The bend table covers m from %g to %g. Beyond it, Z follows the power law through its ends.", bendTable[0][0], bendTable[len(bendTable)-1][0])
	}
	load.Diameter = r.Diameter
	return load
}
