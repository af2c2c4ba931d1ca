package element

import (
	"errors"
	"math"

	"cranetwin/internal/mechanics/design/sheet"
)

// Section is the cross-section of a beam or column.
type Section struct {
	Shape string  `yaml:"shape" oneof:"round rectangle" doc:"The outline."`
	Depth float64 `yaml:"depth" unit:"mm" range:"(0,]" doc:"Outer diameter, or depth in the direction of the load."`
	Width float64 `yaml:"width,optional" unit:"mm" range:"(0,]" doc:"Width of a rectangle; its depth if left out."`
	Wall  float64 `yaml:"wall,optional" unit:"mm" range:"(0,]" doc:"Wall of a tube; solid if left out."`
}

// Validate refuses a shape that cannot be made.
func (s Section) Validate() error {
	if 2*s.Wall > min(s.Depth, s.width()) {
		return errors.New("the section's wall must not exceed half its depth or width")
	}
	return nil
}

func (s Section) width() float64 {
	if s.Width == 0 || s.Shape == "round" {
		return s.Depth
	}
	return s.Width
}

// hole returns the inner depth and width.
func (s Section) hole() (depth, width float64) {
	if s.Wall == 0 {
		return 0, 0
	}
	return s.Depth - 2*s.Wall, s.width() - 2*s.Wall
}

// Area is π (D² - d²) / 4, or B H - b h.
func (s Section) Area() float64 {
	h, b := s.hole()
	if s.Shape == "round" {
		return circleArea(s.Depth) - circleArea(h)
	}
	return s.width()*s.Depth - b*h
}

// SecondMoment is π (D⁴ - d⁴) / 64, or (B H³ - b h³) / 12.
func (s Section) SecondMoment() float64 {
	h, b := s.hole()
	if s.Shape == "round" {
		return math.Pi * (math.Pow(s.Depth, 4) - math.Pow(h, 4)) / 64
	}
	return (s.width()*cube(s.Depth) - b*cube(h)) / 12
}

// weakWay returns the section turned so that it bends about its weaker axis.
func (s Section) weakWay() Section {
	s.Depth, s.Width = min(s.Depth, s.width()), max(s.Depth, s.width())
	return s
}

// record writes the outer depth H, the area A and the second moment I.
func (s Section) record(p *sheet.Part) {
	h, b := s.hole()
	p.Given("H", "Outer depth or diameter", s.Depth, "mm")
	p.Given("h", "Inner depth or diameter", h, "mm")
	area, second := "pi*(H^2-h^2)/4", "pi*(H^4-h^4)/64"
	if s.Shape != "round" {
		p.Given("B", "Outer width", s.width(), "mm")
		p.Given("b", "Inner width", b, "mm")
		area, second = "B*H-b*h", "(B*H^3-b*h^3)/12"
	}
	p.Let("A", "Area", area, s.Area(), "mm2")
	p.Let("I", "Second moment of area", second, s.SecondMoment(), "mm4")
}
