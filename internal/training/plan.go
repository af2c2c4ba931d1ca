package training

import (
	"fmt"
	"html/template"
	"math"
	"sort"
	"strings"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/report"
)

const planStyle = `.signature { height: 4em; border-bottom: 1px solid var(--ink); }
.scale { display: inline-block; width: 7em; height: .6em; margin: 0 .4em; background: linear-gradient(90deg, #2f9bf0, #f5c518, #e8332a); }`

// The plan's size in SVG units.
const planWidth, planHeight = 900.0, 330.0

var planTemplate = template.Must(template.New("plan").Parse(`<figure>
<figcaption><b>{{.Title}}</b><span>{{.Sway}} 0° <span class="scale"></span>≥ {{.Limit}}°</span></figcaption>
<svg viewBox="0 0 {{.Width}} {{.Height}}" role="img" aria-label="{{.Title}}" font-size="12" text-anchor="middle" stroke-linecap="round">
<rect width="100%" height="100%" fill="#f7f8fa" stroke="#d5dae1"/>
{{range .Grid}}<line x1="{{.X1}}" y1="{{.Y1}}" x2="{{.X2}}" y2="{{.Y2}}" stroke="#e3e7ec"/>{{end}}
{{range .Shapes}}<g transform="translate({{.X}} {{.Y}}) rotate({{.Turn}})">
{{- if .Target}}<circle r="{{.HalfWidth}}" fill="#e6f4ea" stroke="#1e8a48" stroke-width="2"/>
{{- else}}<rect x="-{{.HalfLength}}" y="-{{.HalfWidth}}" width="{{.Length}}" height="{{.Width}}" fill="{{.Fill}}" stroke="#5a6675"/>{{end}}</g>
{{if .Label}}<text x="{{.X}}" y="{{.LabelY}}" fill="#5a6675">{{.Label}}</text>{{end}}{{end}}
{{range .Path}}<line x1="{{.X1}}" y1="{{.Y1}}" x2="{{.X2}}" y2="{{.Y2}}" stroke="{{.Colour}}" stroke-width="4"/>{{end}}
{{range .Pins}}<line x1="{{.X1}}" y1="{{.Y1}}" x2="{{.X2}}" y2="{{.Y2}}" stroke="#1b2430"/><g transform="translate({{.X2}} {{.Y2}})">
<circle r="9" fill="#1b2430"/><text y="4" fill="#fff" font-weight="bold">{{.Label}}</text></g>{{end}}
</svg><p class="note">{{.Caption}}</p></figure>`))

type planLine struct {
	X1, Y1, X2, Y2 float64
	Colour, Label  string
}

type planShape struct {
	X, Y, Turn, Length, Width, HalfLength, HalfWidth, LabelY float64
	Target                                                   bool
	Fill, Label                                              string
}

// planView maps the hall's metres to the plan's units, with y up.
type planView struct{ x, y, scale float64 }

func (v planView) at(x, y float64) (float64, float64) {
	return round(planWidth/2+(x-v.x)*v.scale, 1), round(planHeight/2-(y-v.y)*v.scale, 1)
}

func (v planView) line(x1, y1, x2, y2 float64) (l planLine) {
	l.X1, l.Y1 = v.at(x1, y1)
	l.X2, l.Y2 = v.at(x2, y2)
	return l
}

func round(v float64, decimals int) float64 {
	scale := math.Pow10(decimals)
	return math.Round(v*scale) / scale
}

// Extent returns the least and greatest coordinates of the path.
func (r *Record) Extent() (low, high Sample) {
	for i, s := range r.Path {
		if i == 0 {
			low, high = s, s
		}
		low.X, low.Y, low.Z = min(low.X, s.X), min(low.Y, s.Y), min(low.Z, s.Z)
		high.X, high.Y, high.Z = max(high.X, s.X), max(high.Y, s.Y), max(high.Z, s.Z)
	}
	return low, high
}

// SampleAt returns the first sample of the path at or after a time, or else its last.
func (r *Record) SampleAt(time float64) Sample {
	if len(r.Path) == 0 {
		return Sample{}
	}
	return r.Path[sort.Search(len(r.Path)-1, func(i int) bool { return r.Path[i].Time >= time })]
}

// PinLean returns the direction, from +x, in which the i-th deduction's pin stands off the path.
// Pins lean in turn, so that those at one place stay apart.
func PinLean(i int) float64 { return math.Pi/2 - 0.85*float64(i) }

// planFigure draws the path from above, among the obstacles, with a numbered pin at each deduction.
func (r *Record) planFigure(lang *i18n.Language) (report.HTML, error) {
	const margin = 5 // m, both sides together
	low, high := r.Extent()
	view := planView{(low.X + high.X) / 2, (low.Y + high.Y) / 2, min(planWidth/(high.X-low.X+margin), planHeight/(high.Y-low.Y+margin))}
	data := struct {
		Width, Height               float64
		Title, Caption, Sway, Limit string
		Grid, Path, Pins            []planLine
		Shapes                      []planShape
	}{
		Width: planWidth, Height: planHeight, Title: lang.T("train.report.plan"), Caption: lang.T("train.report.plan_caption"),
		Sway: ruleSway.Name(lang), Limit: lang.Number(r.SwayLimit, 1),
	}
	reach := math.Ceil(min(planWidth/2/view.scale, 100)) + 1
	for d := -reach; d <= reach; d++ {
		x, y := math.Round(view.x)+d, math.Round(view.y)+d
		data.Grid = append(data.Grid, view.line(x, view.y-reach, x, view.y+reach), view.line(view.x-reach, y, view.x+reach, y))
	}
	for _, s := range r.Plan {
		data.Shapes = append(data.Shapes, s.drawn(view, lang))
	}
	for i := 1; i < len(r.Path); i++ {
		a, b := r.Path[i-1], r.Path[i]
		line := view.line(a.X, a.Y, b.X, b.Y)
		line.Colour = report.Hex(SwayColour(b.Sway, r.SwayLimit))
		data.Path = append(data.Path, line)
	}
	for i, d := range r.Deductions {
		s, lean, length := r.SampleAt(d.Time), PinLean(i), 30/view.scale
		pin := view.line(s.X, s.Y, s.X+length*math.Cos(lean), s.Y+length*math.Sin(lean))
		pin.Label = fmt.Sprint(i + 1)
		data.Pins = append(data.Pins, pin)
	}
	var html strings.Builder
	err := planTemplate.Execute(&html, data)
	return report.HTML(html.String()), err
}

func (s Shape) drawn(view planView, lang *i18n.Language) planShape {
	p := planShape{Turn: -s.Yaw, Length: round(s.Length*view.scale, 1), Width: round(s.Width*view.scale, 1), Fill: "#d5dae1"}
	p.X, p.Y = view.at(s.X, s.Y)
	p.HalfLength, p.HalfWidth, p.LabelY = p.Length/2, p.Width/2, p.Y+4
	switch {
	case s.Kind == TargetKind:
		p.Target = true
	case s.Kind == "person":
		p.Fill, p.Label, p.LabelY = "#ff9a3d", word(lang, "plan", s.Kind), p.Y+p.HalfWidth+14
	case p.Length > 70 && lang.Has("train.plan."+s.Kind):
		p.Label = word(lang, "plan", s.Kind)
	}
	return p
}
