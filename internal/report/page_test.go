package report

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strings"
	"testing"
)

const markup = `<script>alert("x")</script> & </svg><img src=x>`

func wave(amplitude, period float64) []Point {
	points := make([]Point, 8001)
	for i := range points {
		at := float64(i) / 1000
		points[i] = Point{at, amplitude * math.Sin(2*math.Pi*at/period) * math.Exp(-at/4)}
	}
	return points
}

// everyBlock returns a page that shows text wherever a caller can put some.
func everyBlock(text string) *Page {
	table := Table{Caption: text, Header: []string{text, "measured", "verdict"}}
	table.AddJudged(Pass, text, "347.5 Nm")
	table.AddCells(Cell{Text: text, Note: text, Link: "javascript:" + text}, Cell{Text: "-0.15 m"}, Cell{Verdict: Fail})
	marks := []Mark{{X: 0, Label: text}, {X: 0.2, Label: text}, {X: 6, Label: text, Verdict: Fail}}
	chart := Chart{
		Title: text, Caption: text, XLabel: text, YLabel: text, Marks: marks,
		Series: []Series{{Name: text, Points: wave(350, 3)}, {Name: "rated", Points: []Point{{0, 300}, {8, 300}}, Style: Dashed}},
		Bands:  []Band{{1, 3, 100, 140, text, text, Pass}, {5, 8, math.Inf(-1), -50, "", "2", Fail}},
	}
	page := &Page{Kind: text, Title: text, Subtitle: text, Summary: text, Verdict: Fail, Facts: Facts{{text, text}, {text, text}}, Footer: text}
	page.Add(
		Heading{Text: text, ID: text, Verdict: Pass}, Subheading(text), Paragraph(text), Note(text), Code(text), List{text},
		Callout{Warn, text}, table, chart, Details{text, []Block{Group{Paragraph(text)}}},
		Columns{
			Chart{Half: true, Title: text, Series: []Series{{Name: text, Points: Thin(wave(1e-3, 2))[:40], Style: Dots}}},
			Chart{Half: true, YLabel: text, Series: []Series{{Name: text, Points: wave(2e5, 5), Style: Area}}},
		},
		Timing{Title: text, Marks: marks, Lanes: []Lane{
			{Name: text, Points: []Point{{0, 0}, {1, 1}, {4, 0}}}, {Name: text, Unit: text, Analog: true, Points: wave(1, 2)},
		}},
	)
	return page
}

func written(t *testing.T, page *Page) string {
	t.Helper()
	var out strings.Builder
	if err := page.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestUserTextStaysTextInAPage(t *testing.T) {
	html := written(t, everyBlock(markup))
	for _, live := range []string{"<script", "<img", `href="javascript:`} {
		if strings.Contains(html, live) {
			t.Errorf("the page holds %s", live)
		}
	}
	if got := strings.Count(html, "</svg>"); got != 4 {
		t.Errorf("%d drawings end, want 4", got)
	}
	if got := strings.Count(html, "&lt;script&gt;"); got < 30 {
		t.Errorf("the text shows in only %d places", got)
	}
}

func TestChartsOfOddDataAreWellFormed(t *testing.T) {
	for name, points := range map[string][]Point{
		"empty":      nil,
		"one point":  {{1, 2}},
		"flat":       {{0, 5}, {1, 5}},
		"zero":       {{0, 0}, {1, 0}},
		"noise":      {{0, 1e6}, {1, 1e6 + 1e-9}},
		"not finite": {{0, math.NaN()}, {1, math.Inf(1)}, {2, 1}, {3, 2}},
		"widest":     {{-math.MaxFloat64, -math.MaxFloat64}, {math.MaxFloat64, math.MaxFloat64}},
		"huge":       {{0, -1e300}, {1, 1e300}},
	} {
		blocks := []Block{Timing{Lanes: []Lane{{Points: points, Analog: true}}}}
		for style := Line; style <= Area; style++ {
			blocks = append(blocks, Chart{Series: []Series{{Points: points, Style: style}}},
				Chart{X: Range{0.2, 0.4}, Y: Range{0, 1e-9}, Series: []Series{{Points: points, Style: style}}})
		}
		for _, block := range blocks {
			html, err := block.render()
			for decoder := xml.NewDecoder(strings.NewReader(string(html))); err == nil; {
				_, err = decoder.Token()
			}
			if !errors.Is(err, io.EOF) || strings.Contains(string(html), "NaN") || strings.Contains(string(html), "Inf") {
				t.Errorf("%s: %v\n%s", name, err, html)
			}
		}
	}
}
