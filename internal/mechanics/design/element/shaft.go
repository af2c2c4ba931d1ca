package element

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"cranetwin/internal/mechanics/design/sheet"
)

// Shaft is a plain round shaft on two bearings: A at 0 and B at Span.
type Shaft struct {
	Diameter      float64  `yaml:"diameter" unit:"mm" range:"(0,]" doc:"Diameter; of a splined shaft, at the root."`
	Bore          float64  `yaml:"bore,optional" unit:"mm" range:"[0,]" doc:"Inner diameter of a hollow shaft."`
	Span          float64  `yaml:"span" unit:"mm" range:"(0,]" doc:"Distance from bearing A to bearing B."`
	Strength      float64  `yaml:"strength" unit:"MPa" range:"(0,]" doc:"Tensile strength."`
	SafetyFactor  float64  `yaml:"safety_factor" range:"[1,]" default:"7.8" doc:"Strength over allowed shear: 6 for the material times 1.3 for keyways and steps."`
	BendingFactor float64  `yaml:"bending_factor" range:"[1,]" default:"1.5" doc:"Shock and fatigue factor on the bending moment."`
	TorsionFactor float64  `yaml:"torsion_factor" range:"[1,]" default:"1.5" doc:"Shock and fatigue factor on the torque."`
	TwistLimit    float64  `yaml:"twist_limit" unit:"deg/m" range:"(0,]" default:"0.25 deg/m" doc:"Allowed twist."`
	Masses        []Weight `yaml:"masses,optional" doc:"Couplings and other masses that turn with it."`
}

// Weight is a mass on a shaft.
type Weight struct {
	At   float64 `yaml:"at" unit:"mm" doc:"Place, from bearing A."`
	Mass float64 `yaml:"mass" unit:"kg" range:"(0,]" doc:"Mass."`
}

// ShaftLoad acts across a shaft.
type ShaftLoad struct {
	Name string
	At   float64
	// Force is horizontal, then downward; Couple acts in the same two planes.
	Force, Couple [2]float64
	Mass          float64 // that turns with the shaft; its weight is added to the force
}

// Validate refuses a shape that cannot be made.
func (s Shaft) Validate() error {
	if s.Bore >= s.Diameter {
		return errors.New("bore must be less than diameter")
	}
	return countLoads("masses", len(s.Masses), 0)
}

// Load places a gear on its shaft. The mating gear lies in the direction toward, measured upward from
// the horizontal; sense is 1 or -1 for the two directions of the tooth force. The axial force acts
// at the pitch point, so it also bends the shaft; thrust is 1 if it points to bearing B, else -1.
func (g Gear) Load(name string, at, toward, sense, thrust float64) ShaftLoad {
	sin, cos := math.Sincos(toward)
	// Exact zeros keep the sheet clear of rounding dust.
	sin, cos = math.Round(sin*1e12)/1e12, math.Round(cos*1e12)/1e12
	couple := -thrust * g.Axial * g.Radius
	return ShaftLoad{
		Name: name, At: at, Mass: g.Mass,
		Force:  [2]float64{-g.Radial*cos - sense*g.Tangential*sin, g.Radial*sin - sense*g.Tangential*cos},
		Couple: [2]float64{couple * cos, -couple * sin},
	}
}

// hollowness is 1 - (bore / diameter)⁴.
func (s Shaft) hollowness() float64 { return 1 - math.Pow(s.Bore/s.Diameter, 4) }

// EquivalentTorque is the ASME code's, T_e = sqrt((K_m M + F_a d (1 + k²) / 8)² + (K_t T)²).
func (s Shaft) EquivalentTorque(moment, torque, axial float64) float64 {
	return math.Hypot(s.BendingFactor*moment+axial*s.Diameter*(1+square(s.Bore/s.Diameter))/8, s.TorsionFactor*torque)
}

// StrengthDiameter is d = cbrt(16 T_e S / (π σ_B (1 - k⁴))).
func (s Shaft) StrengthDiameter(equivalentTorque float64) float64 {
	return math.Cbrt(16 * equivalentTorque * s.SafetyFactor / (math.Pi * s.Strength * s.hollowness()))
}

// TwistDiameter is d = (32 T / (π G θ (1 - k⁴)))^¼, for a twist θ per length.
func (s Shaft) TwistDiameter(torque float64) float64 {
	return math.Pow(32*torque/(math.Pi*steelShearModulus*s.TwistLimit*s.hollowness()), 0.25)
}

// CriticalSpeed is Dunkerley's lower bound: 1/ω² = μ L⁴ / (π⁴ E I) + Σ m δ,
// with δ the deflection under a unit force at each mass.
func (s Shaft) CriticalSpeed(loads []ShaftLoad) float64 {
	stiffness := steelModulus * math.Pi * math.Pow(s.Diameter, 4) * s.hollowness() / 64
	sum := steelDensity * (circleArea(s.Diameter) - circleArea(s.Bore)) * math.Pow(s.Span/math.Pi, 4) / stiffness
	for _, load := range loads {
		sum += load.Mass * spanUnder(s.Span, []float64{load.At}, []float64{1}).Deflection(load.At, stiffness)
	}
	return 1 / math.Sqrt(sum)
}

// bending is a shaft under one case of loads.
type bending struct {
	loads  []ShaftLoad
	planes [2]Span
}

func (s Shaft) bend(loads []ShaftLoad) bending {
	b := bending{loads: slices.Clone(loads)}
	for _, w := range s.Masses {
		b.loads = append(b.loads, ShaftLoad{Name: "Mass", At: w.At, Mass: w.Mass})
	}
	for i := range b.planes {
		b.planes[i].Length = s.Span
		for _, load := range b.loads {
			b.planes[i].Loads = append(b.planes[i].Loads, PointLoad{load.At, load.Force[i] + float64(i)*load.Mass*gravity, load.Couple[i]})
		}
	}
	return b
}

func (b bending) moment(x float64) float64 {
	return math.Hypot(b.planes[0].Moment(x), b.planes[1].Moment(x))
}

// worst is the place of the greatest moment, which under point loads is at one of them.
func (b bending) worst() float64 { return peak(b.planes[0].stations(0), b.moment) }

func (b bending) reactions() [2]float64 {
	ah, bh := b.planes[0].Reactions()
	av, bv := b.planes[1].Reactions()
	return [2]float64{math.Hypot(ah, av), math.Hypot(bh, bv)}
}

// record writes the loads, both planes and their diagrams, and returns the greatest moment.
func (b bending) record(p *sheet.Part) float64 {
	planes := []struct{ symbol, name string }{{"h", "horizontal"}, {"v", "vertical"}}
	for i, load := range b.loads {
		p.Given(fmt.Sprint("x_", i+1), load.Name+", place", load.At, "mm")
		for j, plane := range planes {
			acting := b.planes[j].Loads[i]
			p.Given(fmt.Sprint("F_", plane.symbol, i+1), load.Name+", "+plane.name, acting.Force+0, "N")
			if acting.Couple != 0 {
				p.Given(fmt.Sprint("C_", plane.symbol, i+1), load.Name+", "+plane.name+" couple", acting.Couple, "Nm")
			}
		}
	}
	x := p.Let("x", "Place of the greatest moment", "", b.worst(), "mm").Value
	shear, moment := sheet.Diagram{Title: "Shear force", Unit: "N"}, sheet.Diagram{Title: "Bending moment", Unit: "Nm"}
	for j, plane := range planes {
		span := b.planes[j]
		span.recordPlane(p, plane.symbol, ", "+plane.name, x)
		shear.Curves = append(shear.Curves, curve(plane.name, span.stations(0), span.Shear))
		moment.Curves = append(moment.Curves, curve(plane.name, span.stations(0), span.Moment))
	}
	moment.Curves = append(moment.Curves, curve("resultant", b.planes[0].stations(24), b.moment))
	p.Diagrams = append(p.Diagrams, shear, moment)
	return p.Let("M", "Resultant moment", "sqrt(M_h^2+M_v^2)", b.moment(x), "Nm").Value
}

// CheckUnder takes the torque, speed and axial force from load, and the worst of the cases of cross loads.
// It returns the greatest radial load on each bearing.
func (s Shaft) CheckUnder(p *sheet.Part, load Load, cases ...[]ShaftLoad) (reactions [2]float64) {
	var bent []bending
	for _, loads := range cases {
		b := s.bend(loads)
		bent, reactions = append(bent, b), [2]float64{max(reactions[0], b.reactions()[0]), max(reactions[1], b.reactions()[1])}
	}
	worst := slices.MaxFunc(bent, func(a, b bending) int { return cmp.Compare(a.moment(a.worst()), b.moment(b.worst())) })
	p.Given("T", "Torque", load.Torque, "Nm")
	speed := p.Given("omega", "Speed", load.Speed, "rpm")
	diameter := p.Given("d", "Diameter", s.Diameter, "mm")
	p.Given("L", "Span", s.Span, "mm")
	p.Given("sigma_B", "Strength", s.Strength, "MPa")
	p.Given("S", "Safety factor", s.SafetyFactor, "")
	p.Given("K_m", "Bending factor", s.BendingFactor, "")
	p.Given("K_t", "Torsion factor", s.TorsionFactor, "")
	p.Given("G", "Shear modulus", steelShearModulus, "GPa")
	p.Given("theta", "Allowed twist", s.TwistLimit, "deg/m")
	hollow, axial, spread := "", "", ""
	if s.Bore > 0 {
		p.Given("k", "Bore over diameter", s.Bore/s.Diameter, "")
		hollow, spread = "*(1-k^4)", "*(1+k^2)"
	}
	if load.Axial > 0 {
		p.Given("F_a", "Axial force", load.Axial, "N")
		axial = "+F_a*d" + spread + "/8"
	}
	equivalent := s.EquivalentTorque(worst.record(p), load.Torque, load.Axial)
	p.Let("T_e", "Equivalent torque", "sqrt((K_m*M"+axial+")^2+(K_t*T)^2)", equivalent, "Nm")
	p.Require("diameter for strength", p.Let("d_s", "Least diameter for strength", "cbrt(16*T_e*S/(pi*sigma_B"+hollow+"))", s.StrengthDiameter(equivalent), "mm"), diameter)
	p.Require("diameter for twist", p.Let("d_t", "Least diameter for twist", "(32*T/(pi*G*theta"+hollow+"))^(1/4)", s.TwistDiameter(load.Torque), "mm"), diameter)
	bare, critical := s.CriticalSpeed(nil), s.CriticalSpeed(worst.loads)
	p.Given("E", "Young's modulus", steelModulus, "GPa")
	p.Given("rho", "Density", steelDensity, "kg/m3")
	p.Let("omega_0", "Critical speed of the bare shaft", "(pi/L)^2*(d/4)*sqrt(E"+spread+"/rho)", bare, "rpm")
	p.Let("u", "Sum of each mass times the shaft's compliance there", "", 1/square(critical)-1/square(bare), "s2")
	p.Let("omega_c", "Critical speed (Dunkerley)", "1/sqrt(1/omega_0^2+u)", critical, "rpm")
	p.Require("critical speed", speed, p.Let("omega_a", "Allowed speed", "0.8*omega_c", 0.8*critical, "rpm"))
	if len(cases) > 1 {
		p.Note("Vertical forces are positive downward and include the gears' weight. Shown is the case that bends the shaft most; each bearing takes its own worst case.")
	}
	return reactions
}

// LoadedShaft is a shaft with its cross loads written out, as in a worksheet.
type LoadedShaft struct {
	Shaft   `yaml:",inline"`
	ForceAt *float64     `yaml:"force_at" unit:"mm" doc:"Place at which the load's force acts, horizontally; mid-span if left out."`
	Forces  []CrossForce `yaml:"forces,optional" doc:"Other forces across the shaft."`
}

// CrossForce is a force across a shaft.
type CrossForce struct {
	At         float64 `yaml:"at" unit:"mm" doc:"Place, from bearing A."`
	Horizontal float64 `yaml:"horizontal,optional" unit:"N" doc:"Horizontal part."`
	Vertical   float64 `yaml:"vertical,optional" unit:"N" doc:"Vertical part, downward."`
}

// Validate refuses a shape that cannot be made.
func (s LoadedShaft) Validate() error {
	return cmp.Or(s.Shaft.Validate(), countLoads("forces", len(s.Forces), 0))
}

// Check needs the torque and speed. It passes on its diameter and the greater bearing load.
func (s LoadedShaft) Check(p *sheet.Part, load Load) Load {
	var loads []ShaftLoad
	if load.Force > 0 {
		loads = append(loads, ShaftLoad{Name: "Load", At: *cmp.Or(s.ForceAt, new(s.Span/2)), Force: [2]float64{load.Force}})
	}
	for _, f := range s.Forces {
		loads = append(loads, ShaftLoad{Name: "Force", At: f.At, Force: [2]float64{f.Horizontal, f.Vertical}})
	}
	reactions := s.CheckUnder(p, load, loads)
	load.Force, load.Diameter = max(reactions[0], reactions[1]), s.Diameter
	return load
}
