package ui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
)

var (
	// ErrQuit, returned by a frame function, closes the window with no error.
	ErrQuit = errors.New("quit")
	// ErrNoDisplay is wrapped in the error of a window that could not be opened.
	ErrNoDisplay = errors.New("cannot open a window")
)

// Size is a window's size in device-independent pixels. As a flag it reads "1920x1080".
type Size struct{ Width, Height int }

const smallestWidth, smallestHeight, largestSide = 640, 360, 8192

func (s *Size) String() string { return fmt.Sprintf("%dx%d", s.Width, s.Height) }

// Type names the flag's value in help texts.
func (s *Size) Type() string { return "WxH" }

// Set parses a size.
func (s *Size) Set(text string) error {
	w, h, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "x")
	width, errW := strconv.Atoi(strings.TrimSpace(w))
	height, errH := strconv.Atoi(strings.TrimSpace(h))
	if errW != nil || errH != nil || width < smallestWidth || height < smallestHeight || max(width, height) > largestSide {
		return fmt.Errorf("want a size such as 1920x1080, from %dx%d to %d a side", smallestWidth, smallestHeight, largestSide)
	}
	*s = Size{width, height}
	return nil
}

// within shrinks a size that a screen cannot hold, as on a small laptop with large text, to nine tenths of it.
func (s *Size) within(width, height int) Size {
	share := min(float64(width)/float64(s.Width), float64(height)/float64(s.Height))
	if share >= 1 || share <= 0 {
		return *s
	}
	return Size{int(0.9 * share * float64(s.Width)), int(0.9 * share * float64(s.Height))}
}

// A Window says how to open the window.
type Window struct {
	Title      string
	Size       Size // zero means 1280x720
	Fullscreen bool
}

// Run opens the window and calls frame once for every picture, until the window is closed, ctx is
// done or frame returns an error. It must be called on the main goroutine, once in a process.
func Run(ctx context.Context, w Window, frame func(*Frame) error) error {
	// Without this, Ebiten would take over the console's frame buffer of a machine reached by SSH.
	if (runtime.GOOS == "linux" || strings.HasSuffix(runtime.GOOS, "bsd")) && os.Getenv("DISPLAY") == "" {
		return fmt.Errorf("%w: there is no display (DISPLAY is not set)", ErrNoDisplay)
	}
	w.Size = cmp.Or(w.Size, Size{MinWidth, MinHeight})
	if monitor := ebiten.Monitor(); monitor != nil {
		w.Size = w.Size.within(monitor.Size())
	}
	ebiten.SetWindowTitle(w.Title)
	ebiten.SetWindowSize(w.Size.Width, w.Size.Height)
	ebiten.SetWindowSizeLimits(smallestWidth, smallestHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetFullscreen(w.Fullscreen)
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS) // the physics has its own clock
	g := &game{ctx: ctx, build: frame}
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "cranetwin", X11InstanceName: "cranetwin"})
	if err != nil && g.last.IsZero() {
		return fmt.Errorf("%w: %w", ErrNoDisplay, err)
	}
	return err
}

type game struct {
	ctx           context.Context
	build         func(*Frame) error
	frame         Frame
	width, height int
	last          time.Time
	repeats       repeats
}

func (g *game) Update() error {
	now, elapsed := time.Now(), 0.0
	if !g.last.IsZero() {
		elapsed = now.Sub(g.last).Seconds()
	}
	g.last = now
	if g.ctx.Err() != nil {
		return ebiten.Termination
	}
	g.frame.poll(scaleFor(g.width, g.height))
	g.repeats.filter(&g.frame.Input, elapsed)
	g.frame.Begin(g.width, g.height, elapsed)
	if g.frame.Hit(ebiten.KeyF11) {
		ebiten.SetFullscreen(!ebiten.IsFullscreen())
	}
	err := g.build(&g.frame)
	if errors.Is(err, ErrQuit) {
		return ebiten.Termination
	}
	return err
}

func (g *game) Draw(screen *ebiten.Image) { g.frame.Paint(screen) }

// Layout asks for one pixel of picture for each of the screen's.
func (g *game) Layout(width, height int) (int, int) {
	scale := 1.0
	if monitor := ebiten.Monitor(); monitor != nil {
		scale = monitor.DeviceScaleFactor()
	}
	g.width = max(1, int(math.Round(float64(width)*scale)))
	g.height = max(1, int(math.Round(float64(height)*scale)))
	return g.width, g.height
}
