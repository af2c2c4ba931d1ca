package report

import (
	"fmt"
	"html"
	"image/color"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
)

// A canvas writes SVG elements. Its places are in points from the bottom left corner.
// It stands in for a plotting library, whose fonts and file formats would be a quarter of the web trainer's download.
type canvas struct {
	svg    strings.Builder
	height float64
}

// A pen draws lines.
type pen struct {
	color  color.NRGBA
	width  float64
	dashes string // lengths drawn and left out, as in SVG
}

// Hex writes a colour as CSS does, without its opacity.
func Hex(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// paint returns the attributes for the colour of a fill or a stroke.
func paint(kind string, c color.NRGBA) string {
	if c.A == 0xff {
		return fmt.Sprintf(`%s="%s"`, kind, Hex(c))
	}
	return fmt.Sprintf(`%s="%s" %[1]s-opacity="%.2[3]f"`, kind, Hex(c), float64(c.A)/0xff)
}

func coordinate(v float64) string {
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(v, 'f', 2, 64), "0"), ".")
}

func (c *canvas) path(points []Point, attributes string) {
	if len(points) < 2 {
		return
	}
	c.svg.WriteString(`<path d="M`)
	for _, p := range points {
		c.svg.WriteString(" " + coordinate(p.X) + "," + coordinate(c.height-p.Y))
	}
	c.svg.WriteString(`" ` + attributes + "/>\n")
}

func (c *canvas) stroke(p pen, points ...Point) {
	attributes := fmt.Sprintf(`fill="none" %s stroke-width="%g"`, paint("stroke", p.color), p.width)
	if p.dashes != "" {
		attributes += ` stroke-dasharray="` + p.dashes + `"`
	}
	c.path(points, attributes)
}

func (c *canvas) fill(with color.NRGBA, outline ...Point) { c.path(outline, paint("fill", with)) }

func (c *canvas) dot(with color.NRGBA, at Point, radius float64) {
	fmt.Fprintf(&c.svg, `<circle cx="%s" cy="%s" r="%g" %s/>`+"\n", coordinate(at.X), coordinate(c.height-at.Y), radius, paint("fill", with))
}

// An anchor says which point of a text's baseline is given.
type anchor string

const (
	fromLeft  anchor = ""
	centred   anchor = ` text-anchor="middle"`
	fromRight anchor = ` text-anchor="end"`
	upright   anchor = centred + ` transform="rotate(-90)"`
)

// text writes a line. One whose width is known is held to it, whatever the browser's font.
func (c *canvas) text(with color.NRGBA, at Point, from anchor, line string) {
	if line = OneLine(line); line == "" {
		return
	}
	x, y, held := at.X, c.height-at.Y, ""
	if from == upright {
		x, y = -y, x
	}
	if !strings.ContainsFunc(line, func(r rune) bool { return r > '~' }) {
		held = fmt.Sprintf(` textLength="%.1f" lengthAdjust="spacingAndGlyphs"`, textWidth(line))
	}
	fmt.Fprintf(&c.svg, `<text x="%s" y="%s"%s%s %s>%s</text>`+"\n", coordinate(x), coordinate(y), from, held, paint("fill", with), html.EscapeString(line))
}

// advances are those of Liberation Sans from the space to the tilde, in hundredths of the font's size.
var advances = ['~' - ' ' + 1]uint8{
	28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
	102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
	33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
}

// textWidth estimates the width of any other character from the columns that it takes in a terminal.
func textWidth(line string) float64 {
	const column = 58
	hundredths := 0
	for _, r := range line {
		if r >= ' ' && r <= '~' {
			hundredths += int(advances[r-' '])
		} else {
			hundredths += column * uniseg.StringWidth(string(r))
		}
	}
	return fontSize * float64(hundredths) / 100
}
