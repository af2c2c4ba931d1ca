package ui

import (
	"slices"

	"github.com/hajimehoshi/ebiten/v2"
)

// Auto-repeat begins within repeatDelay of a press, and then comes within every repeatGap. Both are in s.
const (
	repeatDelay = 0.7
	repeatGap   = 0.25
)

// repeats hides keys that stay down while the focus goes and returns. The window lets go of such a key,
// and then reports its first auto-repeat as a new press. Only the timing tells that from a real one.
type repeats struct {
	now, returned float64
	away          bool
	keys          [ebiten.KeyMax + 1]struct {
		pressed float64
		recent  int  // frames for which it still counts as held: its release can be seen before its cause
		suspect bool // it was down when the focus went
		hidden  bool
	}
}

func (r *repeats) filter(in *Input, elapsed float64) {
	earliest := r.now // at which this frame's events can have happened
	r.now += elapsed
	if in.Unfocused || r.away {
		r.returned = r.now
	}
	r.away = in.Unfocused
	for key := range ebiten.KeyMax + 1 {
		k := &r.keys[key]
		k.suspect = (k.suspect || in.Unfocused && k.recent > 0) && earliest < max(r.returned+repeatGap, k.pressed+repeatDelay)
		if in.Hit(key) {
			k.hidden, k.suspect = k.suspect, false
			if !k.hidden {
				k.pressed = r.now
			}
		}
		if k.recent = max(k.recent-1, 0); in.Down(key) {
			k.recent = 2
		}
	}
	hidden := func(key ebiten.Key) bool { return r.keys[key].hidden }
	in.Held, in.Struck = slices.DeleteFunc(in.Held, hidden), slices.DeleteFunc(in.Struck, hidden)
}
