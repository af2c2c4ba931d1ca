package view

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/project/plcopen"
	"cranetwin/internal/view/ui"
	"cranetwin/plc/st"
	"cranetwin/scenarios"
)

// A ladderPage is one ladder, in one instance of its unit.
type ladderPage struct {
	*plcopen.Ladder
	instance, title string
	scroll          ui.Point
	boxes           []rungBox // measured when the page is first drawn
	width           float64   // for which they were
}

// A reading is a variable's value in the scan that is shown.
type reading struct {
	at          st.Location
	known, flag bool
	value       float64
}

// A ladderPanel shows a program's ladders with the power flow of its last scan.
type ladderPanel struct {
	run      *scenarios.Run
	pages    []ladderPage
	page     int
	hidden   bool                // behind the list of variables
	readings map[string]*reading // of the page, by name
}

func (p *ladderPanel) load(run *scenarios.Run) {
	if run == p.run {
		return
	}
	before, program := p.run, run.Scenario().Project()
	if p.run = run; before != nil && before.Scenario().Project() == program { // a replay has been wound back
		return
	}
	*p = ladderPanel{run: run}
	if program == nil {
		return
	}
	for i := range program.Ladders {
		ladder := &program.Ladders[i]
		for _, instance := range ladder.Instances {
			page := ladderPage{Ladder: ladder, instance: instance, title: ladder.Title}
			if _, inner, nested := strings.Cut(instance, "."); nested {
				page.title = inner + " · " + ladder.Title
			} else if len(ladder.Instances) > 1 {
				page.title = instance + " · " + ladder.Title
			}
			p.pages = append(p.pages, page)
		}
	}
	slices.SortStableFunc(p.pages, func(a, b ladderPage) int { return strings.Count(a.instance, ".") - strings.Count(b.instance, ".") })
}

// read takes the variables of some rungs, all from one scan.
func (p *ladderPanel) read(run *scenarios.Run, boxes []rungBox) {
	machine := run.Machine()
	if machine == nil {
		return
	}
	if p.readings == nil {
		p.readings = map[string]*reading{"TRUE": {known: true, flag: true, value: 1}}
	}
	for _, box := range boxes {
		for _, name := range box.variables {
			r := p.readings[name]
			if r == nil {
				r = &reading{}
				if r.at, r.known = machine.Bind(p.pages[p.page].instance + "." + name); !r.known {
					r.at, r.known = machine.Bind(name) // a global one
				}
				r.flag, p.readings[name] = r.known && r.at.Type() == "BOOL", r
			}
			if r.known && name != "TRUE" {
				r.value = machine.Value(&r.at)
			}
		}
	}
}

// programPage draws the Program tab: the ladder if the program has any, or else the variables.
func (m *monitor) programPage(f *ui.Frame, r ui.Rect) {
	p := &m.ladder
	m.do(p.load)
	if len(p.pages) > 0 {
		p.heading(f, r.CutTop(28), m.Language)
		r.CutTop(8)
	}
	if len(p.pages) == 0 || p.hidden {
		m.variableList(f, r)
		return
	}
	page := &p.pages[p.page]
	page.measure(f, r.W-scrollBarWidth)
	r = page.scrollBy(f, r)
	shown := slices.DeleteFunc(slices.Clone(page.boxes), func(b rungBox) bool {
		return b.top+b.height < page.scroll.Y || b.top > page.scroll.Y+r.H
	})
	m.do(func(run *scenarios.Run) { p.read(run, shown) })
	f.Clip(r, func() {
		painter := rungPainter{Frame: f, language: m.Language, readings: p.readings}
		for _, box := range shown {
			painter.rung(&box, ui.Rect{X: r.X, Y: r.Y + box.top - page.scroll.Y, W: r.W, H: box.height}, page.scroll.X)
		}
	})
}

func (p *ladderPanel) heading(f *ui.Frame, r ui.Rect, l *i18n.Language) {
	if f.Choice(r.CutRight(96), l.T("ladder.variables"), p.hidden) {
		p.hidden = !p.hidden
	}
	r.CutRight(10)
	title, turn := p.pages[p.page].title, 0
	if len(p.pages) > 1 {
		if f.Button(r.CutLeft(32), "‹") {
			turn = len(p.pages) - 1
		}
		if r.CutLeft(4); f.Button(r.CutLeft(32), "›") {
			turn = 1
		}
		r.CutLeft(10)
		f.Text(r.CutRight(44), strconv.Itoa(p.page+1)+"/"+strconv.Itoa(len(p.pages)), ui.Small.Righted())
	}
	f.Text(r, title, ui.Body.Strong())
	if turn != 0 {
		p.page, p.hidden, p.readings = (p.page+turn)%len(p.pages), false, nil
	}
}

func (page *ladderPage) measure(f *ui.Frame, width float64) {
	if page.width == width {
		return
	}
	page.width, page.boxes = width, nil
	top := 0.0
	for i := range page.Rungs {
		box := measureRung(f, &page.Rungs[i], width)
		box.top, top = top, top+box.height
		page.boxes = append(page.boxes, box)
	}
}

const scrollBarWidth = 14

// scrollBy moves the page by the wheel (sideways with Shift), the page keys, a drag or the bars. It returns the room that is left.
func (page *ladderPage) scrollBy(f *ui.Frame, r ui.Rect) ui.Rect {
	var size ui.Point
	for _, box := range page.boxes {
		size = ui.Point{X: max(size.X, box.edges[len(box.edges)-1]+2), Y: box.top + box.height}
	}
	s, across := &page.scroll, r.CutBottom(scrollBarWidth)
	down := r.CutRight(scrollBarWidth)
	across.W = r.W
	if f.Hover(r) && f.Shift() {
		s.X -= 60 * f.Wheel
	} else if f.Hover(r) {
		s.Y -= 60 * f.Wheel
	}
	if f.Key(ebiten.KeyPageDown) {
		s.Y += 0.8 * r.H
	}
	if f.Key(ebiten.KeyPageUp) {
		s.Y -= 0.8 * r.H
	}
	if finger, ok := f.Grab(r); ok {
		s.X, s.Y = s.X-finger.Moved.X, s.Y-finger.Moved.Y
	}
	finger, held := f.Grab(down)
	if from, length := thumb(&s.Y, r.H, size.Y, finger.At.Y-down.Y, held); length < r.H {
		f.Fill(ui.Rect{X: down.Right() - 6, Y: down.Y, W: 6, H: down.H}, 3, ui.Surface)
		f.Fill(ui.Rect{X: down.Right() - 6, Y: down.Y + from, W: 6, H: length}, 3, ui.Muted)
	}
	finger, held = f.Grab(across)
	if from, length := thumb(&s.X, r.W, size.X, finger.At.X-across.X, held); length < r.W {
		f.Fill(ui.Rect{X: across.X, Y: across.Bottom() - 6, W: across.W, H: 6}, 3, ui.Surface)
		f.Fill(ui.Rect{X: across.X + from, Y: across.Bottom() - 6, W: length, H: 6}, 3, ui.Muted)
	}
	return r
}

// thumb keeps a scroll position within a size, follows a finger on its bar, and returns the extent of the bar's thumb.
func thumb(scroll *float64, room, size, finger float64, held bool) (from, length float64) {
	if length = max(24, room*room/size); size <= room || length >= room {
		*scroll = 0
		return 0, room
	}
	if held {
		*scroll = (size - room) * (finger - length/2) / (room - length)
	}
	*scroll = min(max(*scroll, 0), size-room)
	return (room - length) * *scroll / (size - room), length
}
