//go:build !js

package ui

import (
	"bytes"
	"cmp"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
	"github.com/hajimehoshi/ebiten/v2/text/v2"
	"golang.org/x/text/unicode/bidi"

	"cranetwin/internal/input"
)

// installed lists the system's fonts, the plainest first. It runs only once a text needs one.
var installed = sync.OnceValue(func() []fontscan.Footprint {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	fonts, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), filepath.Join(cache, "cranetwin")) // with none, boxes are drawn
	oddness := func(f fontscan.Footprint) float64 {
		odd := math.Abs(float64(f.Aspect.Weight-font.WeightNormal)) + 1000*math.Abs(float64(f.Aspect.Stretch-font.StretchNormal))
		if f.Aspect.Style != font.StyleNormal {
			odd += 1000
		}
		if !strings.Contains(f.Family, "sans") || strings.Contains(f.Family, "mono") {
			odd += 50
		}
		if strings.Contains(f.Family, "lastresort") { // it has a placeholder for every character
			odd += 10000
		}
		return odd
	}
	slices.SortStableFunc(fonts, func(a, b fontscan.Footprint) int { return cmp.Compare(oddness(a), oddness(b)) })
	return fonts
})

// fallbacks remembers the system's font for each foreign character, or nil.
var fallbacks = struct {
	sync.Mutex
	byRune map[rune]*text.GoTextFaceSource
	byFile map[string][]*text.GoTextFaceSource
}{byRune: map[rune]*text.GoTextFaceSource{}, byFile: map[string][]*text.GoTextFaceSource{}}

func fallback(r rune) *text.GoTextFaceSource {
	fallbacks.Lock()
	defer fallbacks.Unlock()
	source, known := fallbacks.byRune[r]
	if known {
		return source
	}
	for _, f := range installed() {
		if !f.Runes.Contains(r) {
			continue
		}
		sources, read := fallbacks.byFile[f.Location.File]
		if !read {
			sources = readFonts(f.Location.File)
			fallbacks.byFile[f.Location.File] = sources
		}
		if int(f.Location.Index) < len(sources) {
			source = sources[f.Location.Index]
			break
		}
	}
	fallbacks.byRune[r] = source
	return source
}

// readFonts returns none for a file that cannot be read, so that the next is tried.
func readFonts(path string) []*text.GoTextFaceSource {
	file, err := input.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(file)
	if err != nil {
		return nil
	}
	sources, _ := text.NewGoTextFaceSourcesFromCollection(bytes.NewReader(data))
	return sources
}

func rightToLeft(r rune) bool {
	properties, _ := bidi.LookupRune(r)
	return properties.Class() == bidi.R || properties.Class() == bidi.AL
}

// systemPen fills in from the system's fonts. Each stretch of one font is shaped by itself, so words that run from
// right to left must take their spaces from their own font too.
func systemPen(line string, own *text.GoTextFace) pen {
	var sources []*text.GoTextFaceSource
	var faces []text.Face
	for _, r := range line {
		if !foreign(r) {
			continue
		}
		if source := fallback(r); source != nil && !slices.Contains(sources, source) {
			sources, faces = append(sources, source), append(faces, &text.GoTextFace{Source: source, Size: own.Size})
		}
	}
	place := 0
	if strings.ContainsFunc(line, rightToLeft) {
		place = len(faces)
	}
	face, err := text.NewMultiFace(slices.Insert(faces, place, text.Face(own))...)
	if err != nil {
		return facePen{own}
	}
	return facePen{face}
}
