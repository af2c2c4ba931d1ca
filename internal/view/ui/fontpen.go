//go:build !js

package ui

import (
	"bytes"
	"strings"
	"sync"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/font"
	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
)

var regular, bold = embedded(liberationsansregular.TTF), embedded(liberationsansbold.TTF)

func embedded(ttf []byte) func() *text.GoTextFaceSource {
	return sync.OnceValue(func() *text.GoTextFaceSource { return sure(text.NewGoTextFaceSource(bytes.NewReader(ttf))) })
}

var glyphs = sync.OnceValue(func() *font.Face { return sure(font.ParseTTF(bytes.NewReader(liberationsansregular.TTF))) })

func sure[T any](value T, err error) T {
	if err != nil {
		panic(err) // the font is embedded
	}
	return value
}

// foreign reports whether the embedded font lacks a character.
func foreign(r rune) bool {
	if r < utf8.RuneSelf {
		return false
	}
	_, has := glyphs().NominalGlyph(r)
	return !has
}

func newPen(line string, size float64, strong bool) pen {
	source := regular
	if strong {
		source = bold
	}
	own := &text.GoTextFace{Source: source(), Size: size}
	if strings.ContainsFunc(line, foreign) {
		return systemPen(line, own)
	}
	return facePen{own}
}

type facePen struct{ face text.Face }

func (p facePen) width(line string) float64 { return text.AdvanceAt(line, len(line), p.face) }

func (p facePen) draw(screen *ebiten.Image, line string, baseline Point, colour Colour) {
	var options text.DrawOptions
	options.GeoM.Translate(baseline.X, baseline.Y-p.face.Metrics().HAscent)
	options.ColorScale.ScaleWithColor(colour)
	text.Draw(screen, line, p.face, &options)
}
