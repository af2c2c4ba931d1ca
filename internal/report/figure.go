package report

import (
	"fmt"
	"html/template"
	"image/color"
	"slices"
)

// figure is a plot with its title and legend, which are HTML so that long names wrap.
type figure struct {
	Title, Caption string
	Legend         []legendEntry
	SVG            template.HTML
}

type legendEntry struct {
	Name, Class string
	Color       template.CSS
}

func (f *figure) explain(name, class string, c color.NRGBA) {
	entry := legendEntry{name, class, template.CSS(Hex(c))}
	if name != "" && !slices.Contains(f.Legend, entry) {
		f.Legend = append(f.Legend, entry)
	}
}

func (f figure) render(p *plot) (template.HTML, error) {
	// The canvas has escaped its texts.
	f.SVG = template.HTML(fmt.Sprintf(`<svg viewBox="0 0 %g %g" role="img" font-size="%g">%s</svg>`, p.width, p.height, fontSize, &p.svg))
	return execute("figure", f)
}
