//go:build !js

package ui

import (
	"os"
	"testing"

	"github.com/hajimehoshi/ebiten/v2/text/v2"
)

// Glyph 0 of every font is the box that stands for a missing character.
func TestNamesInOtherScriptsAreDrawn(t *testing.T) {
	if _, err := os.Stat("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"); err != nil && os.Getenv("CI") == "" {
		t.Skip("it needs Debian's fonts-dejavu-core")
	}
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	f := Frame{Scale: 1}
	for _, name := range []string{"Trainee: محمد علي", "Արամ", "ნინო", "Zoë Жук"} {
		for _, g := range text.AppendLazyGlyphs(nil, name, f.pen(name, Body).(facePen).face, nil) {
			if g.GID == 0 {
				t.Errorf("%s: a box for %q", name, name[g.StartIndexInBytes:g.EndIndexInBytes])
			}
		}
	}
	const name = "محمد علي"
	left := map[int]float64{}
	for _, g := range text.AppendLazyGlyphs(nil, name, f.pen(name, Body).(facePen).face, nil) {
		left[g.StartIndexInBytes] = g.OriginX
	}
	if first, second := left[0], left[len("محمد ")]; first <= second {
		t.Errorf("the first word begins at %v, left of the second at %v", first, second)
	}
}
