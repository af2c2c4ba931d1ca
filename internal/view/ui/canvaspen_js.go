package ui

import (
	"fmt"
	"image"
	"math"
	"sync"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

// A browser has fonts and a shaper for every script, so the download needs neither.
var canvas = sync.OnceValue(func() js.Value {
	options := js.Global().Get("Object").New()
	options.Set("willReadFrequently", true)
	return js.Global().Get("document").Call("createElement", "canvas").Call("getContext", "2d", options)
})

type canvasPen struct {
	size float64
	bold bool
}

func newPen(_ string, size float64, bold bool) pen { return canvasPen{size, bold} }

func setFont(size float64, bold bool) js.Value {
	weight := "normal"
	if bold {
		weight = "bold"
	}
	canvas().Set("font", fmt.Sprintf(`%s %.2fpx "Liberation Sans", Arial, Arimo, Helvetica, sans-serif`, weight, size))
	return canvas()
}

// narrowing shrinks a font that is wider than Liberation Sans, for which the screens are laid out.
var narrowing = sync.OnceValue(func() map[bool]float64 {
	factor := func(bold bool, usual float64) float64 {
		return min(1, usual/setFont(100, bold).Call("measureText", "100 points").Get("width").Float())
	}
	return map[bool]float64{false: factor(false, 462), true: factor(true, 495)}
})

func (p canvasPen) take() js.Value { return setFont(p.size*narrowing()[p.bold], p.bold) }

type penLine struct {
	pen  canvasPen
	line string
}

var (
	widths   recent[penLine, float64]
	pictures = recent[penLine, *ebiten.Image]{drop: (*ebiten.Image).Deallocate} // in white
)

func (p canvasPen) width(line string) float64 {
	return widths.get(penLine{p, line}, func() float64 { return p.take().Call("measureText", line).Get("width").Float() })
}

func (p canvasPen) draw(screen *ebiten.Image, line string, baseline Point, colour Colour) {
	left, above := math.Ceil(p.size/4), math.Ceil(1.4*p.size) // room for an overhang, and for stacked accents
	picture := pictures.get(penLine{p, line}, func() *ebiten.Image {
		pixels := image.NewNRGBA(image.Rect(0, 0, int(p.width(line)+3*left), int(above+p.size)))
		size := pixels.Rect.Max
		canvas().Get("canvas").Set("width", size.X) // this also clears it
		canvas().Get("canvas").Set("height", size.Y)
		p.take().Set("fillStyle", "#fff")
		canvas().Call("fillText", line, left, above)
		js.CopyBytesToGo(pixels.Pix, canvas().Call("getImageData", 0, 0, size.X, size.Y).Get("data"))
		return ebiten.NewImageFromImage(pixels)
	})
	var options ebiten.DrawImageOptions
	options.GeoM.Translate(baseline.X-left, baseline.Y-above)
	options.ColorScale.ScaleWithColor(colour)
	screen.DrawImage(picture, &options)
}
