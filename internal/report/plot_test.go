package report

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/font"
)

func TestTicksFallOnRoundNumbers(t *testing.T) {
	var labels []string
	for _, tick := range roundTicks(Range{-0.23, 0.61}, 5) {
		labels = append(labels, tick.label)
	}
	if got, want := strings.Join(labels, " "), "-0.2 0.0 0.2 0.4 0.6"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSimplifyingKeepsCornersAndTurnsBack(t *testing.T) {
	points := []Point{{0, 0}, {1, 0}, {2, 0}, {2, 5}, {2, 9}, {2, 1}, {3, 1.001}, {4, 1}}
	want := []Point{{0, 0}, {2, 0}, {2, 9}, {2, 1}, {4, 1}}
	if got := simplify([]Point{points[0]}, points); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The plot shows 0 to 10 on both axes, from 100 to 200 points across and from 100 down to 0.
func TestSeriesAreDrawnWhereTheirValuesLie(t *testing.T) {
	peak := []Point{{0, 0}, {5, 20}, {10, 0}}
	for _, c := range []struct {
		series Series
		want   []string
	}{
		{Series{Points: []Point{{1, 2}, {9, 7}}}, []string{`"M 110,80 190,30"`}},
		{Series{Points: []Point{{1, 2}, {9, 7}}, Style: Steps}, []string{`"M 110,80 190,80 190,30"`}},
		{Series{Points: []Point{{1, 2}, {11, 7}}, Style: Dots}, []string{`cx="110" cy="80"`}},
		{Series{Points: []Point{{-10, 5}, {20, 5}}}, []string{`"M 99.97,50 200.03,50"`}},
		{Series{Points: peak}, []string{`"M 100,100 125.01,-0.03"`, `"M 174.99,-0.03 200,100"`}},
		{Series{Points: peak, Style: Area}, []string{`"M 100,100 125.01,-0.03 174.99,-0.03 200,100 100,100"`, "125.01", "174.99"}},
		{Series{Points: []Point{{11, 1}, {12, 2}}, Style: Area}, nil},
	} {
		p := plot{canvas: canvas{height: 100}, x: axis{Range: Range{0, 10}, from: 100, to: 200}, y: axis{Range: Range{0, 10}, to: 100}}
		c.series.draw(&p)
		if got := slices.Collect(strings.Lines(p.svg.String())); !slices.EqualFunc(got, c.want, strings.Contains) {
			t.Errorf("%v: got %q, want %q", c.series, got, c.want)
		}
	}
}

func TestTextWidthsAreThoseOfTheFont(t *testing.T) {
	face, err := font.ParseTTF(bytes.NewReader(liberationsansregular.TTF))
	if err != nil {
		t.Fatal(err)
	}
	for r := ' '; r <= '~'; r++ {
		glyph, _ := face.NominalGlyph(r)
		if got, want := textWidth(string(r))/fontSize, float64(face.HorizontalAdvance(glyph))/float64(face.Upem()); math.Abs(got-want) > 0.0051 {
			t.Errorf("%q is %.3f of the size wide, want %.3f", r, got, want)
		}
	}
}
