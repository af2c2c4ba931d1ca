package element

// Girder is a beam on two supports that carries a trolley on two equally loaded wheels.
type Girder struct {
	Span, Wheelbase float64
	Stiffness       float64 // E I
}

// Deflection is that at midspan with the trolley central: δ = P a (3L² - 4a²) / (48 E I), a = (L - w)/2.
// P is the load on both wheels together.
func (g Girder) Deflection(load float64) float64 {
	a := (g.Span - g.Wheelbase) / 2
	return load * a * (3*square(g.Span) - 4*square(a)) / (48 * g.Stiffness)
}

// Moment is the greatest that the trolley causes anywhere: M = P (L - w/2)² / (4 L), under a wheel
// w/4 from midspan. With a long wheelbase one wheel alone at midspan gives more, P L / 8.
func (g Girder) Moment(load float64) float64 {
	return load * max(square(g.Span-g.Wheelbase/2)/(4*g.Span), g.Span/8)
}

// Worst returns the girder with the trolley where it causes that moment, and an evenly spread weight.
func (g Girder) Worst(load, weight float64) Span {
	first := g.Span/2 - g.Wheelbase/4
	s := spanUnder(g.Span, []float64{first, first + g.Wheelbase}, []float64{load / 2, load / 2})
	if g.Moment(1) == g.Span/8 {
		s.Loads = []PointLoad{{At: g.Span / 2, Force: load / 2}}
	}
	s.Spread = weight
	return s
}
