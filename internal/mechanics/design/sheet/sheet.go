// Package sheet holds a design calculation as it would be written out by hand:
// part by part, the values given, each formula with its result, and the checks.
// Values are in SI; a figure's unit only says how to show it.
package sheet

import (
	"fmt"
	"math"
	"slices"
)

// Verdict is the outcome of a check.
type Verdict string

// The verdicts.
const (
	Fail       Verdict = "fail"
	NotChecked Verdict = "not checked"
	Pass       Verdict = "pass"
)

// Sheet is one whole calculation.
type Sheet struct {
	Title string
	Basis []string // what the loads are and what was assumed, a sentence each
	Parts []*Part
	// Highlights are the few figures that describe the machine as a whole.
	Highlights []Figure
	// Printed holds the figures of an earlier calculation, to be set beside this one's.
	Printed []Printed
	// Warnings are about values of the file that contradict physics or one another.
	Warnings []string
	Assumed  []Assumption
}

// Part is the calculation of one machine element.
type Part struct {
	ID, Section, Title string
	Assembly           string // the part of the machine that it belongs to, if that is more than itself
	Figures            []Figure
	Checks             []Check
	Notes              []string
	Diagrams           []Diagram
}

// Figure is one value in a calculation.
type Figure struct {
	Symbol  string // such as sigma_a; unique in its part
	Title   string
	Formula string // in the symbols of earlier figures; empty if given, looked up or solved in steps
	Value   float64
	Unit    string
	Given   bool
	Assumed bool // it rests on an assumed value; see TraceAssumed
}

// Check compares a demand with a capacity, or says what it would need to do so.
type Check struct {
	Title            string
	Demand, Capacity Figure
	Missing          string   // why it could not be made
	Assumed          []string // the assumed values that it rests on; see TraceAssumed
}

// Diagram is a set of curves along a shaft or beam.
type Diagram struct {
	Title, Unit string
	Curves      []Curve
}

// Curve holds values Y at distances X from the first support.
type Curve struct {
	Name string
	X, Y []float64
}

// Printed is a figure as an earlier calculation gave it.
type Printed struct {
	Part, Symbol string
	Value        float64
	Unit, Note   string
}

// Add starts a part.
func (s *Sheet) Add(section, id, title string) *Part {
	p := &Part{ID: id, Section: section, Title: title}
	s.Parts = append(s.Parts, p)
	return p
}

// Find returns the part with that ID, and its figure.
func (s *Sheet) Find(id, symbol string) (*Part, Figure, bool) {
	i := slices.IndexFunc(s.Parts, func(p *Part) bool { return p.ID == id })
	if i < 0 {
		return nil, Figure{}, false
	}
	f, ok := s.Parts[i].Figure(symbol)
	return s.Parts[i], f, ok
}

// Row is a check with the part that it belongs to.
type Row struct {
	Part *Part
	Check
}

// Rows returns the checks that have one of the verdicts, in that order and then in the order of the sheet.
func (s *Sheet) Rows(verdicts ...Verdict) []Row {
	var rows []Row
	for _, verdict := range verdicts {
		for _, p := range s.Parts {
			for _, c := range p.Checks {
				if c.Verdict() == verdict {
					rows = append(rows, Row{p, c})
				}
			}
		}
	}
	return rows
}

// Figure returns the figure with that symbol.
func (p *Part) Figure(symbol string) (Figure, bool) {
	i := slices.IndexFunc(p.Figures, func(f Figure) bool { return f.Symbol == symbol })
	if i < 0 {
		return Figure{}, false
	}
	return p.Figures[i], true
}

// Given records a value from the file, a rule or another part.
func (p *Part) Given(symbol, title string, value float64, unit string) Figure {
	return p.add(Figure{Symbol: symbol, Title: title, Value: value, Unit: unit, Given: true})
}

// Let records a result and the formula that gave it.
func (p *Part) Let(symbol, title, formula string, value float64, unit string) Figure {
	return p.add(Figure{Symbol: symbol, Title: title, Formula: formula, Value: value, Unit: unit})
}

func (p *Part) add(f Figure) Figure {
	p.Figures = append(p.Figures, f)
	return f
}

// Require records that demand must not exceed capacity.
func (p *Part) Require(title string, demand, capacity Figure) {
	p.Checks = append(p.Checks, Check{Title: title, Demand: demand, Capacity: capacity})
}

// Skip records a check that cannot be made, and why.
func (p *Part) Skip(title, why string) {
	p.Checks = append(p.Checks, Check{Title: title, Missing: why})
}

// Note adds a remark on the method.
func (p *Part) Note(format string, args ...any) {
	p.Notes = append(p.Notes, fmt.Sprintf(format, args...))
}

// Utilisation is demand over capacity. It is infinite where there is no capacity.
func (c Check) Utilisation() float64 {
	switch {
	case c.Demand.Value == 0 && c.Capacity.Value >= 0:
		return 0
	case c.Capacity.Value <= 0:
		return math.Inf(1)
	}
	return c.Demand.Value / c.Capacity.Value
}

// roundOff lets a part that is exactly at its limit pass, however its units were converted.
const roundOff = 1e-9

// Verdict judges the check. A result that is not a number fails.
func (c Check) Verdict() Verdict {
	switch {
	case c.Missing != "":
		return NotChecked
	case c.Utilisation() <= 1+roundOff:
		return Pass
	}
	return Fail
}
