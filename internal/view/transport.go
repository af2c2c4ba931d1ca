package view

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/view/ui"
)

// Playback is the position of a replay. Speed 0 means normal speed.
type Playback struct {
	Time, Duration time.Duration
	Paused         bool
	Speed          float64
}

var speeds = []float64{0.1, 0.25, 0.5, 1, 2, 4, 8, 16}

// Advance moves on by some seconds of the wall clock, and pauses at the end.
func (p *Playback) Advance(elapsed float64) {
	p.Speed = cmp.Or(p.Speed, 1)
	if !p.Paused {
		p.Time = min(p.Time+time.Duration(min(elapsed, 1)*p.Speed*float64(time.Second)), p.Duration)
		p.Paused = p.Time == p.Duration
	}
}

// Transport draws play and pause, the seek bar and the speed in a strip about 36 units high, and
// takes their keys. It returns the bar, whose width stands for the whole duration.
func Transport(f *ui.Frame, r ui.Rect, l *i18n.Language, p *Playback) (bar ui.Rect) {
	p.Advance(0)
	label := "transport.pause"
	if p.Paused {
		label = "transport.play"
	}
	if f.Primary(r.CutLeft(84), l.T(label)) || f.Key(ebiten.KeySpace) || f.Key(ebiten.KeyP) {
		if p.Paused = !p.Paused; !p.Paused && p.Time >= p.Duration {
			p.Time = 0
		}
	}
	step, _ := slices.BinarySearch(speeds, p.Speed)
	if f.Button(r.CutRight(34), "+") || f.Key(ebiten.KeyEqual) || f.Key(ebiten.KeyNumpadAdd) {
		p.Speed = speeds[min(step+1, len(speeds)-1)]
	}
	f.Text(r.CutRight(54), l.T("transport.speed", p.Speed), ui.Body.Centred())
	if f.Button(r.CutRight(34), "−") || f.Key(ebiten.KeyMinus) || f.Key(ebiten.KeyNumpadSubtract) {
		p.Speed = speeds[max(step-1, 0)]
	}
	times := Clock(l, p.Duration) + " / " + Clock(l, p.Duration)
	f.Text(r.CutRight(f.Width(times, ui.Body)+20), Clock(l, p.Time)+" / "+Clock(l, p.Duration), ui.Body.Centred())

	r.CutLeft(10)
	if seconds := p.Time.Seconds(); f.Slider(r, &seconds, 0, p.Duration.Seconds()) {
		p.Time = time.Duration(seconds * float64(time.Second))
	}
	jump := 5 * time.Second
	if f.Shift() {
		jump = 10 * time.Millisecond // one scan of the controller
	}
	switch {
	case f.Focused():
	case f.Key(ebiten.KeyArrowLeft):
		p.Time -= jump
	case f.Key(ebiten.KeyArrowRight):
		p.Time += jump
	case f.Key(ebiten.KeyHome):
		p.Time = 0
	case f.Key(ebiten.KeyEnd):
		p.Time = p.Duration
	}
	p.Time = min(max(p.Time, 0), p.Duration)
	return r.Inset(8, 0)
}

// Clock writes a time as minutes and seconds to a tenth, with hours if there are any.
func Clock(l *i18n.Language, t time.Duration) string {
	tenths := int(t / (100 * time.Millisecond))
	seconds := l.Number(100+float64(tenths%600)/10, 1)[1:]
	if t >= time.Hour {
		return fmt.Sprintf("%d:%02d:%s", tenths/36000, tenths/600%60, seconds)
	}
	return fmt.Sprintf("%d:%s", tenths/600, seconds)
}
