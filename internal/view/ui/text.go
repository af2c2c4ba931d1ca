package ui

import (
	"math"
	"sort"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"
)

// A pen measures and draws one line, in pixels.
type pen interface {
	width(line string) float64
	draw(screen *ebiten.Image, line string, baseline Point, colour Colour)
}

// pen rounds sizes to whole pixels, at which alone the shaper spaces letters truly.
func (f *Frame) pen(line string, s Style) pen {
	return newPen(line, max(1, math.Round(s.Size*f.Scale)), s.Bold)
}

type label struct {
	text   string
	pen    pen
	at     Point // pixels: the left end of the baseline
	bounds Rect
	colour Colour
}

func (l label) paint(screen *ebiten.Image) { l.pen.draw(screen, l.text, l.at, l.colour) }

// Width returns the width of one line of text.
func (f *Frame) Width(line string, s Style) float64 {
	return f.pen(line, s).width(line) / f.Scale
}

// Text draws one line, centred in the height of r. A line that is too wide is set up to a
// fifth smaller, and then cut short with an ellipsis.
func (f *Frame) Text(r Rect, line string, s Style) {
	if line == "" {
		return
	}
	line = strings.ReplaceAll(line, "\n", " ")
	width := f.Width(line, s)
	for least := 0.8 * s.Size; width > r.W+0.5 && s.Size-1/f.Scale >= least; width = f.Width(line, s) {
		s.Size -= 1 / f.Scale
	}
	if width > r.W+0.5 {
		line = line[:f.fitting(line, r.W-s.Size, s)] + "…"
		width = f.Width(line, s)
		f.Shortened = append(f.Shortened, line)
	}
	const capHeight = 0.69 // of the font's size
	x, middle := r.X+(r.W-width)*float64(s.Align)/2, r.Centre().Y
	at := Point{math.Round(x * f.Scale), math.Round((middle + s.Size*capHeight/2) * f.Scale)}
	l := f.top()
	l.labels = append(l.labels, label{line, f.pen(line, s), at, Rect{x, middle - s.Size/2, width, s.Size}, s.Colour})
}

// fitting returns the length in bytes of the longest start of line that fits, at least one character.
func (f *Frame) fitting(line string, width float64, s Style) int {
	runes := []rune(line)
	n := sort.Search(len(runes), func(i int) bool { return f.Width(string(runes[:i+1]), s) > width })
	return min(len(line), len(string(runes[:max(n, 1)])))
}

type wrapKey struct {
	text         string
	width, scale float64
	style        Style
}

// Wrap breaks text into lines at spaces and newlines, and within a word that is wider than a line.
func (f *Frame) Wrap(paragraphs string, width float64, s Style) []string {
	return f.wrapped.get(wrapKey{paragraphs, width, f.Scale, s}, func() []string { return f.wrap(paragraphs, width, s) })
}

func (f *Frame) wrap(paragraphs string, width float64, s Style) (lines []string) {
	for paragraph := range strings.SplitSeq(strings.TrimRight(paragraphs, "\n"), "\n") {
		line := ""
		for word := range strings.SplitSeq(paragraph, " ") {
			if line != "" && f.Width(line+" "+word, s) <= width {
				line += " " + word
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			for line = word; len(line) > 1 && f.Width(line, s) > width; {
				n := f.fitting(line, width, s)
				lines, line = append(lines, line[:n]), line[n:]
			}
		}
		lines = append(lines, line)
	}
	return lines
}

// Height returns the height that Paragraph needs.
func (f *Frame) Height(paragraphs string, width float64, s Style) float64 {
	return float64(len(f.Wrap(paragraphs, width, s))) * s.Leading()
}

// Paragraph draws wrapped text from the top of r and returns the height used.
// If r is too short, its last line ends with an ellipsis.
func (f *Frame) Paragraph(r Rect, paragraphs string, s Style) float64 {
	lines := f.Wrap(paragraphs, r.W, s)
	room := min(len(lines), max(1, int(r.H/s.Leading()+0.01)))
	for i, line := range lines[:room] {
		if i == room-1 && room < len(lines) {
			line += " …"
			f.Shortened = append(f.Shortened, line)
		}
		f.Text(r.CutTop(s.Leading()), line, s)
	}
	return float64(room) * s.Leading()
}
