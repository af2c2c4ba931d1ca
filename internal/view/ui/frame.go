package ui

import (
	"image"
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// The least size of the window in units.
const (
	MinWidth  = 1280
	MinHeight = 720
)

// A Frame gives one frame's input and records its picture. The zero value is ready for Begin.
type Frame struct {
	Input
	Bounds  Rect    // the whole window
	Scale   float64 // pixels per unit
	Elapsed float64 // seconds since the last frame

	// Inert makes widgets ignore input. Set it while drawing what lies under a dialog.
	Inert bool
	// Shortened lists the texts of this frame that did not fit, so that tests can find them.
	Shortened []string

	layers     []layer
	clip       *image.Rectangle
	filled     bool   // a picture covers the window
	covers     []Rect // panels and widgets
	focus      int    // 1 for the first focusable widget; 0 for none
	focusables int
	wrapped    recent[wrapKey, []string]
}

func scaleFor(width, height int) float64 {
	return min(float64(width)/MinWidth, float64(height)/MinHeight)
}

// Begin starts a frame of the given size in pixels, once its Input is set.
func (f *Frame) Begin(width, height int, elapsed float64) {
	f.Scale, f.Elapsed = scaleFor(width, height), elapsed
	f.Bounds = Rect{0, 0, float64(width) / f.Scale, float64(height) / f.Scale}
	for i := range f.Pointers {
		if p := &f.Pointers[i]; p.Pressed {
			p.covered, f.focus = f.covered(p.Start), 0
		}
	}
	f.moveFocus()
	f.layers, f.covers, f.Shortened = f.layers[:0], f.covers[:0], nil
	f.focusables, f.Inert, f.filled = 0, false, false
}

func (f *Frame) moveFocus() {
	tab, n := f.Hit(ebiten.KeyTab), f.focusables
	switch {
	case n == 0 || f.focus > n || f.Hit(ebiten.KeyEscape):
		f.focus = 0
	case tab && f.Shift():
		f.focus = (max(f.focus, 1)+n-2)%n + 1
	case tab:
		f.focus = f.focus%n + 1
	}
}

// Unfocus takes the keyboard from the widget that has it. Call it when the screen changes.
func (f *Frame) Unfocus() { f.focus = 0 }

// Key reports whether a key was pressed in this frame, unless the frame is inert.
func (f *Frame) Key(key ebiten.Key) bool { return !f.Inert && f.Hit(key) }

// Entered reports whether Enter was pressed with no widget in focus, which chooses the primary button.
func (f *Frame) Entered() bool {
	return !f.Focused() && (f.Key(ebiten.KeyEnter) || f.Key(ebiten.KeyNumpadEnter))
}

// Focused reports whether a widget has the keyboard, so that Enter is taken.
func (f *Frame) Focused() bool { return f.focus != 0 }

// focusable counts a widget in the Tab order, and rings it if it has the focus.
func (f *Frame) focusable(r Rect) bool {
	if f.Inert {
		return false
	}
	if f.focusables++; f.focus != f.focusables {
		return false
	}
	f.Outline(r.Inset(-3, -3), 9, 2, Info)
	return true
}

// Cover keeps presses and the wheel within r from reaching the scene.
func (f *Frame) Cover(r Rect) { f.covers = append(f.covers, r) }

func (f *Frame) covered(p Point) bool {
	return slices.ContainsFunc(f.covers, func(r Rect) bool { return r.Contains(p) })
}

// Hover reports whether the mouse is over r.
func (f *Frame) Hover(r Rect) bool { return !f.Inert && r.Contains(f.Cursor) }

// Grab returns the pointer that came down within r, until the frame of its release.
func (f *Frame) Grab(r Rect) (Pointer, bool) {
	f.Cover(r)
	for _, p := range f.Pointers {
		if !f.Inert && r.Contains(p.Start) {
			return p, true
		}
	}
	return Pointer{}, false
}

// Clicked makes r a button with no look of its own: by mouse, touch, or Tab and Enter.
func (f *Frame) Clicked(r Rect) bool {
	enter := f.focusable(r) && (f.Hit(ebiten.KeyEnter) || f.Hit(ebiten.KeyNumpadEnter))
	p, ok := f.Grab(r)
	return enter || ok && p.Released && r.Contains(p.At)
}

// Gesture returns the drag and the zoom (in wheel notches, or by pinching) made within r but on
// no panel or widget. Call it after those are drawn.
func (f *Frame) Gesture(r Rect) (drag Point, zoom float64) {
	if f.Hover(r) && !f.covered(f.Cursor) {
		zoom = f.Wheel
	}
	var free []Pointer
	for _, p := range f.Pointers {
		if !f.Inert && !p.covered && r.Contains(p.Start) {
			free = append(free, p)
		}
	}
	switch len(free) {
	case 1:
		drag = free[0].Moved
	case 2:
		a, b := free[0], free[1]
		dx, dy := a.At.X-b.At.X, a.At.Y-b.At.Y
		before := math.Hypot(dx-a.Moved.X+b.Moved.X, dy-a.Moved.Y+b.Moved.Y)
		zoom += 10 * math.Log((math.Hypot(dx, dy)+1)/(before+1))
	}
	return drag, zoom
}

// Pixels returns the pixels that r covers.
func (f *Frame) Pixels(r Rect) image.Rectangle {
	px := func(v float64) int { return int(math.Round(v * f.Scale)) }
	return image.Rect(px(r.X), px(r.Y), px(r.Right()), px(r.Bottom()))
}
