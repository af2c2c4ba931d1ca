package element

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"cranetwin/internal/mechanics/design/sheet"
)

// MaxLoads is the most loads that one shaft, axle or beam may carry.
const MaxLoads = 100

// PointLoad acts on a Span. A positive force is down; a positive couple raises the sagging moment beyond it.
type PointLoad struct{ At, Force, Couple float64 }

// Span is a straight bar on two supports, at 0 and at Length, loaded in one plane. Loads may overhang.
type Span struct {
	Length float64
	Loads  []PointLoad
	Spread float64 // a force spread evenly between the supports
}

func countLoads(key string, count, least int) error {
	if count < least || count > MaxLoads {
		return fmt.Errorf("%s has %d entries; it takes %d to %d", key, count, least, MaxLoads)
	}
	return nil
}

func shared(force float64, places []float64) []float64 {
	return slices.Repeat([]float64{force / float64(len(places))}, len(places))
}

func spanUnder(length float64, places, forces []float64) Span {
	s := Span{Length: length}
	for i, at := range places {
		s.Loads = append(s.Loads, PointLoad{At: at, Force: forces[i]})
	}
	return s
}

// Reactions are R_B = (Σ F x + Σ C) / L + W/2 and R_A = Σ F + W - R_B.
func (s Span) Reactions() (a, b float64) {
	total := s.Spread
	b = s.Spread / 2
	for _, load := range s.Loads {
		total += load.Force
		b += (load.Force*load.At + load.Couple) / s.Length
	}
	return total - b, b
}

// integral sums Macaulay's terms for everything to the left of x:
// the shear force for n = 0, the bending moment for n = 1, and its second integral for n = 3.
func (s Span) integral(x float64, n int) float64 {
	term := func(at float64, power int) float64 {
		if x <= at || power < 0 {
			return 0
		}
		return math.Pow(x-at, float64(power)) / math.Gamma(float64(power+1))
	}
	a, b := s.Reactions()
	sum := a*term(0, n) + b*term(s.Length, n) - s.Spread/s.Length*(term(0, n+1)-term(s.Length, n+1))
	for _, load := range s.Loads {
		sum += load.Couple*term(load.At, n-1) - load.Force*term(load.At, n)
	}
	return sum
}

// Shear is the sum of the upward forces to the left of x.
func (s Span) Shear(x float64) float64 { return s.integral(x, 0) }

// Moment is the sagging moment at x.
func (s Span) Moment(x float64) float64 { return s.integral(x, 1) }

// Deflection, downward, solves E I y″ = -M with y = 0 at both supports.
func (s Span) Deflection(x, stiffness float64) float64 {
	atA, atB := s.integral(0, 3), s.integral(s.Length, 3)
	return (atA + (atB-atA)*x/s.Length - s.integral(x, 3)) / stiffness
}

// stations returns the places at which a diagram is drawn and its peak sought:
// each side of every load and support, and even steps between the supports.
func (s Span) stations(steps int) []float64 {
	aside := s.Length * 1e-9
	places := []float64{0, aside, s.Length, s.Length + aside}
	for _, load := range s.Loads {
		places = append(places, load.At, load.At+aside)
	}
	for i := 1; i < steps; i++ {
		places = append(places, s.Length*float64(i)/float64(steps))
	}
	slices.Sort(places)
	return places
}

// Steps enough to draw a smooth curve and to find its peak within 0.01 %.
const curveSteps = 200

// peak returns the first place at which the size of f is greatest.
func peak(places []float64, f func(x float64) float64) float64 {
	best, most := places[0], 0.0
	for _, x := range places {
		if size := math.Abs(f(x)); size > most*(1+1e-7) {
			best, most = x, size
		}
	}
	return best
}

func curve(name string, places []float64, f func(x float64) float64) sheet.Curve {
	c := sheet.Curve{Name: name, X: places, Y: make([]float64, len(places))}
	for i, x := range places {
		c.Y[i] = f(x)
	}
	return c
}

// Draw adds the shear and moment diagrams.
func (s Span) Draw(p *sheet.Part) {
	places := s.stations(40)
	p.Diagrams = append(p.Diagrams,
		sheet.Diagram{Title: "Shear force", Unit: "N", Curves: []sheet.Curve{curve("", places, s.Shear)}},
		sheet.Diagram{Title: "Bending moment", Unit: "Nm", Curves: []sheet.Curve{curve("", places, s.Moment)}})
}

// record writes the point loads, the reactions and the greatest moment M, and returns its size.
func (s Span) record(p *sheet.Part) float64 {
	p.Given("L", "Span", s.Length, "mm")
	for i, load := range s.Loads {
		p.Given(fmt.Sprint("F_", i+1), fmt.Sprint("Load ", i+1), load.Force, "N")
		p.Given(fmt.Sprint("x_", i+1), fmt.Sprint("Place of load ", i+1), load.At, "mm")
	}
	x := p.Let("x", "Place of the greatest moment", "", peak(s.stations(curveSteps), s.Moment), "mm").Value
	s.recordPlane(p, "", "", x)
	s.Draw(p)
	return math.Abs(s.Moment(x))
}

// recordPlane writes the reactions, and the moment at x, in terms of the loads F_PLANEn at x_n.
func (s Span) recordPlane(p *sheet.Part, plane, remark string, x float64) {
	ra, rb := "R_A"+plane, "R_B"+plane
	var forces, levers []string
	moment := ""
	if x > 0 {
		moment = ra + "*x"
	}
	if x > s.Length {
		moment += "+" + rb + "*(x-L)"
	}
	for i, load := range s.Loads {
		force, couple := fmt.Sprint("F_", plane, i+1), fmt.Sprint("C_", plane, i+1)
		forces, levers = append(forces, force), append(levers, fmt.Sprintf("%s*x_%d", force, i+1))
		if load.At < x {
			moment += fmt.Sprintf("-%s*(x-x_%d)", force, i+1)
		}
		if load.Couple != 0 {
			levers = append(levers, couple)
		}
		if load.Couple != 0 && load.At < x {
			moment += "+" + couple
		}
	}
	if len(forces) == 0 {
		forces, levers = []string{"0"}, []string{"0"}
	}
	a, b := s.Reactions()
	p.Let(rb, "Reaction at B"+remark, "("+strings.Join(levers, "+")+")/L", b, "N")
	p.Let(ra, "Reaction at A"+remark, strings.Join(forces, "+")+"-"+rb, a, "N")
	p.Let(strings.TrimSuffix("M_"+plane, "_"), "Bending moment"+remark, moment, s.Moment(x), "Nm")
}
