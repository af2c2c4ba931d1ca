package pendant

import (
	"math"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/view/ui"
)

// The size of the on-screen pendant.
const (
	Width  = 250
	Height = 282
)

// Lamps are what the pendant shows of the crane, whoever works it.
type Lamps struct {
	Lever                [3]float64
	Powered, Estop, Horn bool
	Slung, InReach       bool
}

// KeyName returns the name of an action's key in a language.
func (p *Pendant) KeyName(l *i18n.Language, a Action) string {
	// Asking for the layout waits for the window's thread, which is too slow to do in every frame.
	known := &p.caps[a]
	if key := p.Bindings[a].Key; known.name == "" || known.key != key {
		known.key, known.name = key, keyCap(key)
	}
	name := known.name
	if l.Has("key." + name) {
		return l.T("key." + name)
	}
	return name
}

// Draw shows the pendant with its keys, and takes presses by mouse and touch.
func (p *Pendant) Draw(f *ui.Frame, r ui.Rect, l *i18n.Language, lamps Lamps) {
	r = f.Panel(r)
	top := r.CutTop(46)
	start, stop := ui.RGB(0x24553a), "pendant.estop"
	if lamps.Powered {
		start = ui.RGB(0x23914e)
	}
	red := ui.RGB(0xc9342b)
	startButton := top.CutLeft(88)
	top.CutLeft(8)
	if lamps.Estop {
		stop, red = "pendant.release", ui.RGB(0x7d1c17)
		f.Outline(top.Inset(-3, -3), 9, 2, ui.Accent)
	}
	p.button(f, startButton, l, Start, "pendant.start", start)
	p.button(f, top, l, Estop, stop, red)

	r.CutTop(6)
	hint := "pendant.fast"
	for axis, name := range []string{"hoist", "trolley", "bridge"} {
		r.CutTop(4)
		row := r.CutTop(38)
		f.Text(row.CutLeft(66), l.T("axis."+name), ui.Small.In(ui.Ink))
		if p.notchesOf(Action(2*axis)) > 0 {
			p.gate(f, row, l, Action(2*axis), lamps.Lever[axis])
			hint = "pendant.notch"
		} else {
			p.rocker(f, row, l, Action(2*axis), lamps.Lever[axis])
		}
	}
	f.Text(r.CutTop(30), l.T(hint, p.KeyName(l, Fast)), ui.Small.Sized(12).Centred())

	hook, horn := "pendant.hook", ui.Surface
	if lamps.Slung {
		hook = "pendant.unhook"
	}
	if lamps.Horn {
		horn = ui.Mix(horn, ui.Accent, 0.5)
	}
	if lamps.InReach {
		f.Outline(r.Column(1, 3, 6).Inset(-3, -3), 9, 2, ui.Good)
	}
	p.button(f, r.Column(0, 3, 6), l, Horn, "pendant.horn", horn)
	p.button(f, r.Column(1, 3, 6), l, Hook, hook, ui.Surface)
	p.button(f, r.Column(2, 3, 6), l, Bypass, "pendant.bypass", ui.Surface)
}

func (p *Pendant) button(f *ui.Frame, r ui.Rect, l *i18n.Language, a Action, label string, fill ui.Colour) {
	if pointer, ok := f.Grab(r); ok && !pointer.Released {
		p.touched[a] = 1
	}
	if p.Held(a) {
		fill = ui.Mix(fill, ui.Ink, 0.3)
	}
	f.Fill(r, 6, fill)
	r = r.Centred(r.W-8, 34)
	f.Text(r.CutTop(18), l.T(label), ui.Small.In(ui.Ink).Strong().Centred())
	f.Text(r, p.KeyName(l, a), ui.Small.Sized(12).In(ui.Fade(ui.Ink, 0.7)).Centred())
}

// rocker is the two two-step buttons of one motion. The outer half of each is its second step;
// a finger can slide from one step to the other.
func (p *Pendant) rocker(f *ui.Frame, r ui.Rect, l *i18n.Language, forward Action, lever float64) {
	for side, a := range sides(forward) {
		whole, outward := r.Column(side, 2, 6), float64(2*side-1)
		slow := whole
		fast := slow.CutLeft(30)
		if side == 1 {
			slow = whole
			fast = slow.CutRight(30)
		}
		if pointer, ok := f.Grab(whole); ok && !pointer.Released {
			if p.touched[a] = SlowStep; (pointer.At.X-slow.Centre().X)*outward > slow.W/2 {
				p.touched[a] = 1
			}
		}
		travel := lever
		if a != forward {
			travel = -lever
		}
		slowInk, fastInk := ui.Ink, ui.Muted
		f.Fill(whole, 6, ui.Surface)
		switch {
		case travel > (1+SlowStep)/2, p.Notches[forward/2] == 2 && travel > 0.5:
			f.Fill(whole, 6, ui.Accent)
			slowInk, fastInk = ui.Backdrop, ui.Backdrop
		case travel > 0:
			f.Fill(slow, 6, ui.Accent)
			slowInk = ui.Backdrop
		default:
			f.Fill(slow, 6, ui.Raised)
		}
		heading := headings[a]
		for _, ahead := range []float64{-3, 3} {
			chevron(f, fast.Centre(), heading, ahead, fastInk)
		}
		f.Text(slow.Inset(2, 0), p.KeyName(l, a), ui.Body.Sized(17).Strong().In(slowInk).Centred())
	}
}

// sides returns a motion's actions as they lie on the screen, the left one first.
func sides(forward Action) [2]Action {
	if forward == TrolleyForward { // +y is to the left of someone who looks along +x
		return [2]Action{forward, forward + 1}
	}
	return [2]Action{forward + 1, forward}
}

// gate is the notched master controller of one motion. Its notches count outward, and a finger can slide over them.
func (p *Pendant) gate(f *ui.Frame, r ui.Rect, l *i18n.Language, forward Action, lever float64) {
	n := p.notchesOf(forward)
	for side, a := range sides(forward) {
		whole, outward := r.Column(side, 2, 6), float64(2*side-1)
		if pointer, ok := f.Grab(whole); ok && !pointer.Released {
			p.touched[a] = min(max(0.5+outward*(pointer.At.X-whole.Centre().X)/whole.W, 1/float64(n)), 1)
		}
		travel := lever
		if a != forward {
			travel = -lever
		}
		f.Fill(whole, 6, ui.Raised)
		inner := whole.Inset(4, 3)
		label := inner.CutTop(22)
		for i := range n {
			notch, ink := i, ui.Surface
			if side == 0 {
				notch = n - 1 - i
			}
			if travel*float64(n) > float64(notch)+0.01 {
				ink = ui.Accent
			}
			f.Fill(inner.Column(i, n, 2), 2, ink)
		}
		chevron(f, ui.Point{X: label.Centre().X + outward*(label.W/2-10), Y: label.Centre().Y}, headings[a], 0, ui.Muted)
		f.Text(label, p.KeyName(l, a), ui.Body.Sized(17).Strong().In(ui.Ink).Centred())
	}
}

// headings are the directions of the arrows on the screen, as angles from the right, clockwise.
var headings = [Fast]float64{
	HoistUp: -math.Pi / 2, HoistDown: math.Pi / 2,
	TrolleyForward: math.Pi, TrolleyReverse: 0,
	BridgeForward: -math.Pi / 2, BridgeReverse: math.Pi / 2,
}

func chevron(f *ui.Frame, centre ui.Point, heading, ahead float64, c ui.Colour) {
	sin, cos := math.Sincos(heading)
	at := func(along, across float64) ui.Point {
		return ui.Point{X: centre.X + (ahead+along)*cos - across*sin, Y: centre.Y + (ahead+along)*sin + across*cos}
	}
	f.Polyline([]ui.Point{at(-2.5, -5), at(2.5, 0), at(-2.5, 5)}, 1.8, c)
}
