package e2e

import (
	"image"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
)

// startWith runs cranetwin with some variables added to its environment.
func startWith(t testing.TB, variables []string, args ...string) *daemon {
	t.Helper()
	return startDaemon(t, "env", slices.Concat(variables, []string{testenv.Binary(t)}, args)...)
}

// runTwin is serveTwin for "cranetwin run".
func runTwin(t testing.TB, variables []string, args ...string) *servedTwin {
	t.Helper()
	tw := &servedTwin{daemon: startWith(t, variables, append([]string{"run", "--mute", "--listen", "127.0.0.1:0"}, args...)...)}
	tw.points, _ = printedMap(t)
	tw.address = tw.listeningOn()
	tw.client = dialModbus(t, tw.address)
	return tw
}

// shareOf returns the share of the pixels in an area whose colour passes a test.
func shareOf(picture image.Image, area image.Rectangle, passes func(r, g, b int) bool) float64 {
	n := 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if r, g, b, _ := picture.At(x, y).RGBA(); passes(int(r>>8), int(g>>8), int(b>>8)) {
				n++
			}
		}
	}
	return float64(n) / float64(area.Dx()*area.Dy())
}

func craneYellow(r, g, b int) bool { return r > 180 && g > 120 && g < r-25 && b < 90 }

func TestWindowKeysMoveTheCraneAndTheRecordingPlaysBack(t *testing.T) {
	display, recording := testenv.NewDisplay(t, 1400, 720), filepath.Join(t.TempDir(), "keys.rec")
	tw := runTwin(t, display.Variables(), "--record", recording)
	window := display.WaitForWindow()
	if share := shareOf(display.Screenshot(), image.Rect(400, 90, 880, 190), craneYellow); share < 0.2 {
		t.Errorf("the girders fill only %.0f %% of their place in the picture", 100*share)
	}

	for _, motion := range []struct {
		key, axis string
		direction float64
	}{{"w", "hoist", 1}, {"Right", "trolley", -1}, {"Up", "bridge", 1}} {
		lever, position := "pendant."+motion.axis, motion.axis+".position"
		from := tw.get(position)
		display.Xdotool("keydown", motion.key)
		tw.until(lever, 30*motion.direction)
		display.Xdotool("keydown", "Shift_L")
		tw.until(lever, 100*motion.direction)
		testenv.Eventually(t, position, func() bool { return motion.direction*(tw.get(position)-from) > 0.02 })
		display.Xdotool("keyup", motion.key, "keyup", "Shift_L")
		tw.until(lever, 0)
	}

	// The mouse on the second step of "hoist down", then a key held while the focus goes elsewhere.
	display.Xdotool("mousemove", "1110", "512", "mousedown", "1")
	tw.until("pendant.hoist", -100)
	display.Xdotool("mouseup", "1", "mousemove", "1350", "10", "keydown", "Down")
	tw.until("pendant.bridge", -30)
	display.Xdotool("windowfocus", display.Xdotool("search", "--maxdepth", "0", "--name", ""))
	tw.until("pendant.bridge", 0)
	// It is still down, and repeating, when the focus returns.
	display.Xdotool("windowfocus", "--sync", window, "sleep", "1", "keydown", "h")
	tw.until("horn", 1)
	if lever := tw.get("pendant.bridge"); lever != 0 {
		t.Errorf("the held key moved the lever to %v %% when the focus returned", lever)
	}
	display.Xdotool("keyup", "Down", "keydown", "Down")
	tw.until("pendant.bridge", -30)
	display.Xdotool("keyup", "Down")

	display.Xdotool("keyup", "h", "key", "space")
	tw.until("powered", 0)
	display.Xdotool("key", "space")
	tw.until("estop_ok", 1)
	display.Xdotool("key", "Return")
	tw.until("powered", 1)
	if status := tw.interrupt(); status != 0 {
		t.Fatalf("exit status %d", status)
	}

	replay := startWith(t, display.Variables(), "replay", "--mute", recording)
	display.WaitForWindow()
	display.Xdotool("key", "End")
	testenv.Eventually(t, "the seek bar to fill", func() bool {
		return shareOf(display.Screenshot(), image.Rect(130, 691, 950, 693), craneYellow) > 0.99
	})
	if status := replay.interrupt(); status != 0 || !strings.Contains(replay.stdout.String(), "bit for bit") {
		t.Errorf("exit status %d after %q", status, &replay.stdout)
	}
}

func TestRunWithNoDisplaySaysSoAndServes(t *testing.T) {
	tw := runTwin(t, []string{"DISPLAY=", "XDG_CONFIG_HOME=" + t.TempDir()})
	tw.await(&tw.stderr, `(?s)no display.*headless`)
	tw.set("hmi.hoist", 100)
	tw.untilRisen()
	if status := tw.interrupt(); status != 0 {
		t.Errorf("exit status %d", status)
	}
}

func TestRunRefusesBadWindowFlags(t *testing.T) {
	for flag, want := range map[string]string{"--lang=fr": "Bahasa Indonesia", "--size=big": "1920x1080"} {
		d := startWith(t, []string{"DISPLAY=", "XDG_CONFIG_HOME=" + t.TempDir()}, "run", "--listen", "127.0.0.1:0", flag)
		if status := d.wait(); status != 2 || !strings.Contains(d.stderr.String(), want) {
			t.Errorf("%s: exit status %d after %q", flag, status, &d.stderr)
		}
	}
}

// BenchmarkWindowRealTime compares simulated time, read over Modbus, with the wall clock for 20 s,
// while the window draws the moving crane under software GL.
func BenchmarkWindowRealTime(b *testing.B) {
	display := testenv.NewDisplay(b, 1280, 720)
	tw := runTwin(b, display.Variables())
	display.WaitForWindow()
	display.Xdotool("keydown", "w", "keydown", "Up", "keydown", "Left")
	for b.Loop() {
		simulated, wall := tw.get("sim_time"), time.Now()
		time.Sleep(20 * time.Second)
		b.ReportMetric(100*math.Abs((tw.get("sim_time")-simulated)/time.Since(wall).Seconds()-1), "%drift")
	}
}
