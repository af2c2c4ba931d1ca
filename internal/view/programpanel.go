package view

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/view/ui"
	"cranetwin/plc"
	"cranetwin/scenarios"
)

// A programPanel is the state of the watch list.
type programPanel struct {
	run    *scenarios.Run // whose variables these are
	names  []string
	pinned []string // shown first
	scroll float64

	searching bool // the filter is being typed
	filter    string
	matches   []string
}

func variable(run *scenarios.Run, name string) (read func() float64, ok bool) {
	if watcher, ok := run.Controller().(plc.Watcher); ok {
		return watcher.Variable(name)
	}
	return nil, false
}

func (m *monitor) variableList(f *ui.Frame, r ui.Rect) {
	l, p := m.Language, &m.program
	m.do(func(run *scenarios.Run) {
		if watcher, ok := run.Controller().(plc.Watcher); ok && run != p.run {
			p.run, p.names = run, watcher.Variables()
			p.match()
		}
	})
	if len(p.names) == 0 {
		f.Paragraph(r, l.T("program.none"), ui.Body.In(ui.Muted))
		return
	}
	if p.searching { // the rest of the window is inert, so that typing does not drive the crane
		f.Inert = m.Modal()
		defer func() { f.Inert = true }()
	}
	m.searchBox(f, r.CutTop(28))
	r.CutTop(8)
	f.Text(r.CutBottom(30), l.T("program.hint"), ui.Small)
	type watch struct {
		name   string
		row    ui.Rect
		pinned bool
		value  float64
	}
	var shown []watch
	for i, name := range p.pinned {
		shown = append(shown, watch{name: name, row: stripe(f, r.CutTop(rowHeight), i), pinned: true})
	}
	if len(p.pinned) > 0 {
		f.Fill(r.CutTop(11).Inset(0, 5), 0, ui.Raised)
	}
	f.List(r, &p.scroll, len(p.matches), rowHeight, func(i int, row ui.Rect) {
		shown = append(shown, watch{name: p.matches[i], row: stripe(f, row, i)})
	})
	m.do(func(run *scenarios.Run) { // all from the same scan
		for i := range shown {
			if read, ok := variable(run, shown[i].name); ok {
				shown[i].value = read()
			}
		}
	})
	for _, w := range shown {
		if f.Clicked(w.row) {
			p.pin(w.name)
		}
		style := ui.Body.Sized(14)
		if w.pinned {
			style = style.In(ui.Accent)
		}
		value := style.Righted().In(ui.Muted)
		if w.value != 0 {
			value = value.In(ui.Good).Strong()
		}
		f.Text(w.row.CutRight(110), quantity(l, w.value, ""), value)
		f.Text(w.row, w.name, style)
	}
}

func (m *monitor) searchBox(f *ui.Frame, r ui.Rect) {
	p := &m.program
	if !p.searching {
		if p.searching = f.Button(r, cmp.Or(p.filter, m.Language.T("program.find"))); p.searching {
			f.Unfocus()
		}
		return
	}
	before := p.filter
	entered := f.Field(r, &p.filter, 60)
	if f.Hit(ebiten.KeyEscape) {
		p.filter = ""
	}
	elsewhere := slices.ContainsFunc(f.Pointers, func(at ui.Pointer) bool { return !r.Contains(at.Start) })
	p.searching = !entered && !elsewhere && !f.Hit(ebiten.KeyEscape)
	if p.filter != before {
		p.match()
	}
}

// match lists the variables whose names contain the filter, in any letter case as in Structured Text.
func (p *programPanel) match() {
	filter := strings.ToLower(strings.TrimSpace(p.filter))
	p.matches = slices.DeleteFunc(slices.Clone(p.names), func(name string) bool { return !strings.Contains(strings.ToLower(name), filter) })
}

// pin moves a variable to the top of the panel, or back.
func (p *programPanel) pin(name string) {
	const most = 12
	if i := slices.Index(p.pinned, name); i >= 0 {
		p.pinned = slices.Delete(p.pinned, i, i+1)
	} else {
		p.pinned = append(p.pinned[max(0, len(p.pinned)-most+1):], name)
	}
}
