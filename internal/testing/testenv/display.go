package testenv

import (
	"bufio"
	"bytes"
	"fmt"
	"image"
	"image/png"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

// A Display is an X server of a test's own. It has no window manager.
type Display struct {
	t    testing.TB
	name string
	home string
}

// NewDisplay starts Xvfb with a screen of the given size, and stops it when the test ends.
func NewDisplay(t testing.TB, width, height int) *Display {
	t.Helper()
	Need(t, "xdotool", "xdotool")
	server := exec.Command(Need(t, "Xvfb", "xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-noreset",
		"-screen", "0", fmt.Sprintf("%dx%dx24", width, height))
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = server.Process.Signal(os.Interrupt) // not a kill, so that it removes its socket
		_ = server.Wait()
	})
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb gave no display number: %v", err)
	}
	return &Display{t, ":" + strings.TrimSpace(number), t.TempDir()}
}

// Variables put a program on this display: in English, and with an empty home folder,
// so that it neither reads nor changes the user's settings.
func (d *Display) Variables() []string {
	return []string{
		"DISPLAY=" + d.name, "WAYLAND_DISPLAY=", "LANGUAGE=", "LC_ALL=C",
		"HOME=" + d.home, "XDG_CONFIG_HOME=" + d.home, "XDG_DATA_HOME=" + d.home, "MESA_SHADER_CACHE_DISABLE=true",
	}
}

// Env returns the test's environment with Variables added.
func (d *Display) Env() []string { return append(os.Environ(), d.Variables()...) }

// Home returns the folder that holds the settings and data of programs on this display.
func (d *Display) Home() string { return d.home }

func (d *Display) run(program string, args ...string) ([]byte, error) {
	var complaint bytes.Buffer
	cmd := exec.Command(program, args...)
	cmd.Env, cmd.Stderr = d.Env(), &complaint
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s %s: %w\n%s", program, strings.Join(args, " "), err, &complaint)
	}
	return out, err
}

// Xdotool runs xdotool and returns what it prints.
func (d *Display) Xdotool(args ...string) string {
	d.t.Helper()
	out, err := d.run("xdotool", args...)
	if err != nil {
		d.t.Fatal(err)
	}
	return strings.TrimSpace(string(out))
}

// WaitForWindow waits until cranetwin's window has drawn something, gives it the keyboard, and returns its id.
func (d *Display) WaitForWindow() string {
	d.t.Helper()
	for deadline := time.Now().Add(2 * time.Minute); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		out, err := d.run("xdotool", "search", "--onlyvisible", "--limit", "1", "--class", "cranetwin")
		if id := strings.TrimSpace(string(out)); err == nil && !blank(d.Screenshot()) {
			d.Xdotool("windowmove", id, "0", "0", "windowfocus", "--sync", id)
			return id
		}
	}
	d.t.Fatal("no window appeared")
	return ""
}

func blank(picture image.Image) bool {
	b := picture.Bounds()
	for x := b.Min.X; x < b.Max.X; x++ {
		if r, g, bl, _ := picture.At(x, b.Dy()/2).RGBA(); r+g+bl > 0 {
			return false
		}
	}
	return true
}

// Screenshot returns the whole screen.
func (d *Display) Screenshot() image.Image {
	d.t.Helper()
	out, err := d.run(Need(d.t, "import", "imagemagick"), "-silent", "-window", "root", "-quality", "10", "png24:-")
	if err != nil {
		d.t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(out))
	if err != nil {
		d.t.Fatal(err)
	}
	return picture
}
