package pendant

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/view/ui"
)

// SlowStep is the lever position of a two-step button's first step.
const SlowStep = 0.3

// A Pendant gathers the operator's devices. Call Read once a frame, after Draw if it is shown.
type Pendant struct {
	Bindings Bindings
	Notches  [3]int // of each motion's drive; with more than two it gets a master controller
	caps     [Actions]struct {
		key  ebiten.Key
		name string
	}

	sockets  sockets
	awaiting bool

	masters  [Fast]master
	touched  [Actions]float64 // on the screen, in this frame
	value    [Actions]float64
	before   [Actions]float64
	keyArmed [Actions]bool // pressed since the last Release
	padArmed [Actions]bool // seen at rest since the last Release
}

// Read takes in a frame's input. Without the focus, or under a dialog, everything is released,
// and a key or stick must then come to rest before it counts again.
func (p *Pendant) Read(f *ui.Frame, pads []Pad) {
	p.before = p.value
	p.awaiting = len(pads) > 0 && len(pads) < p.Bindings.devicesNeeded()
	if f.Unfocused || f.Inert {
		p.Release()
		return
	}
	var keys [Actions]float64
	for a := range Actions {
		keys[a] = p.key(f, a)
		p.value[a] = max(p.control(pads, a), p.touched[a])
	}
	fast := max(keys[Fast], p.value[Fast]) > 0.5
	for a := range Actions {
		if n := p.notchesOf(a); n > 0 {
			keys[a] = p.masters[a].move(n, keys[a] > 0, fast, p.before[Fast] <= 0.5, f.Elapsed)
			p.value[a] = detent(p.value[a], n)
		} else if a < Fast && !fast {
			keys[a] *= SlowStep
		}
		p.value[a] = max(p.value[a], keys[a])
	}
	p.touched = [Actions]float64{}
}

func (p *Pendant) key(f *ui.Frame, a Action) float64 {
	among := func(keys []ebiten.Key) bool {
		return slices.ContainsFunc(keys, func(k ebiten.Key) bool { return canonical(k) == p.Bindings[a].Key })
	}
	held, struck := among(f.Held), among(f.Struck)
	if p.Bindings[a].Key == ebiten.KeyEnter && f.Focused() { // the focused button has it
		p.keyArmed[a] = false
		return 0
	}
	if struck {
		p.before[a], p.keyArmed[a] = 0, true // a new press, even if the release fell between two frames
	}
	if held && p.keyArmed[a] {
		return 1
	}
	return 0
}

func (p *Pendant) control(pads []Pad, a Action) float64 {
	travel, exists := p.Bindings[a].Control.travel(pads)
	exists = exists && (a >= Fast || !p.awaiting)
	if p.padArmed[a] = exists && (p.padArmed[a] || travel == 0); !p.padArmed[a] {
		return 0
	}
	return travel
}

// Release lets go of everything.
func (p *Pendant) Release() {
	*p = Pendant{Bindings: p.Bindings, Notches: p.Notches, caps: p.caps, sockets: p.sockets, awaiting: p.awaiting}
}

// Worked reports whether an action's key, button or stick is moved at all.
func (p *Pendant) Worked(a Action) bool { return p.value[a] > 0 }

// Held reports whether an action's button is down.
func (p *Pendant) Held(a Action) bool { return p.value[a] > 0.5 }

// Struck reports whether an action began in this frame.
func (p *Pendant) Struck(a Action) bool { return p.Held(a) && p.before[a] <= 0.5 }

// Lever returns the position, from -1 to 1, of the pair that starts with the given action.
// Both directions at once give 0, as the interlock between a real pendant's buttons does.
func (p *Pendant) Lever(forward Action) float64 {
	if p.value[forward] > 0 && p.value[forward+1] > 0 {
		return 0
	}
	return p.value[forward] - p.value[forward+1]
}
