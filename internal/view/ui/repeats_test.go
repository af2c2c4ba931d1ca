package ui

import (
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"
)

// A letter is a frame: the key is pressed (P), held (h) or up (.), or the focus is away (_).
func TestAKeyHeldWhileTheFocusIsAwayNeedsANewPress(t *testing.T) {
	const long = "hhhhhhhh"
	for name, c := range map[string]struct {
		frames, want string
		frameTime    float64
	}{
		"a repeat at once":          {"P" + long + "__Phh.Ph", "P" + long + "__....Ph", 0.1},
		"a repeat a frame later":    {"P" + long + "__.Phh", "P" + long + "__....", 0.1},
		"the release is seen first": {"P" + long + ".__.Ph", "P" + long + ".__...", 0.1},
		"the first repeat is late":  {"P_....Phh", "P_.......", 0.1},
		"slow frames":               {"Ph__.Phh", "Ph__....", 1},
		"away twice":                {"P" + long + "_.Ph_.Ph", "P" + long + "_..._...", 0.1},
		"let go while away":         {"P" + long + "__....Ph", "P" + long + "__....Ph", 0.1},
		"let go before":             {"Ph..__Ph", "Ph..__Ph", 0.1},
	} {
		var r repeats
		var got strings.Builder
		for _, letter := range c.frames {
			in := Input{Unfocused: letter == '_'}
			if letter == 'P' {
				in.Struck = []ebiten.Key{ebiten.KeyW}
			}
			if letter == 'P' || letter == 'h' {
				in.Held = []ebiten.Key{ebiten.KeyW}
			}
			switch r.filter(&in, c.frameTime); {
			case in.Unfocused:
				got.WriteByte('_')
			case in.Hit(ebiten.KeyW):
				got.WriteByte('P')
			case in.Down(ebiten.KeyW):
				got.WriteByte('h')
			default:
				got.WriteByte('.')
			}
		}
		if got.String() != c.want {
			t.Errorf("%s: got %s, want %s", name, &got, c.want)
		}
	}
}
