package e2e

import (
	"image"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/testing/testenv"
)

// windows is the Windows build under Wine.
type windows struct{ *testenv.Wine }

func (w windows) start(t *testing.T, args ...string) *daemon {
	t.Helper()
	return startDaemon(t, "env", slices.Concat(w.Variables(), []string{"wine"}, args)...)
}

// output runs cranetwin to its end.
func (w windows) output(t *testing.T, status int, args ...string) string {
	t.Helper()
	d := w.start(t, append([]string{w.Binary}, args...)...)
	if got := d.wait(); got != status {
		t.Fatalf("exit status %d, want %d", got, status)
	}
	return d.stdout.String()
}

func (w windows) serve(t *testing.T, args ...string) *servedTwin {
	t.Helper()
	tw := &servedTwin{daemon: w.start(t, slices.Concat([]string{w.Binary}, args, []string{"--listen", "127.0.0.1:0"})...)}
	tw.points, _ = printedMap(t)
	tw.address = tw.listeningOn()
	tw.client = dialModbus(t, tw.address)
	return tw
}

// fromExplorer starts cranetwin as a double click or a shortcut does. It runs until Wine ends.
// Each needs a desktop of its own, or its Explorer would not stay to be seen as the parent.
func (w windows) fromExplorer(t *testing.T, desktop string, args ...string) {
	t.Helper()
	cmd := exec.Command("wine", append([]string{"explorer", "/desktop=" + desktop + ",1400x800", dosPath(w.Binary)}, args...)...)
	cmd.Env = append(os.Environ(), w.Variables()...)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() { _ = cmd.Wait() }()
}

func dosPath(path string) string { return "Z:" + strings.ReplaceAll(path, "/", `\`) }

func TestTheWindowsBuildUnderWine(t *testing.T) {
	testenv.Long(t)
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		t.Skip("Wine runs the Windows build on Linux on x86-64")
	}
	w := windows{testenv.NewWine(t, 1400, 800)}
	dir := filepath.Join(t.TempDir(), "Derek 5 t é")
	file := func(name string) string { return dosPath(filepath.Join(dir, name)) }

	t.Run("verify", func(t *testing.T) {
		putFile(t, filepath.Join(dir, "weak.yaml"), "\uFEFFextends: 20t\r\nhoist:\r\n  brake: {torque: 100 Nm}\r\n")
		for range 2 { // the second replaces the first's report
			w.output(t, 0, "verify", "hoist-start", "--report", file("report.html"))
		}
		if page, err := os.ReadFile(filepath.Join(dir, "report.html")); err != nil || !strings.Contains(string(page), "</html>") {
			t.Errorf("no whole report: %v", err)
		}
		w.output(t, 1, "verify", "supply-loss-lowering", "--crane", file("weak.yaml"))
		w.output(t, 2, "verify", "hoist-start", "--crane", file("absent.yaml"))
		putFile(t, filepath.Join(dir, "own.crane"), "extends: 20t\r\n")
		for _, clash := range [][]string{
			{"--crane", file("own.crane"), "--report", file("OWN.CRANE")}, {"--junit", file("new"), "--report", file("NEW")},
		} {
			if d := w.start(t, append([]string{w.Binary, "verify", "hoist-start"}, clash...)...); d.wait() != 2 || !strings.Contains(d.stderr.String(), "is already an") {
				t.Errorf("%v was not refused", clash)
			}
		}
		if out := w.output(t, 0, "verify", "hoist-start", "--report", "nul", "--junit", "/dev/stdout"); !strings.Contains(out, "</testsuites>") {
			t.Errorf("no JUnit XML in %q", out)
		}
	})
	t.Run("accept", func(t *testing.T) {
		w.output(t, 0, "export", "crane.st", file("mine.st"))
		w.output(t, 0, "accept", "--program", file("mine.st"), "--explore", "5m", "--junit", file("cases.xml"))
		if cases, err := os.ReadFile(filepath.Join(dir, "cases.xml")); err != nil || strings.Count(string(cases), "<testcase") < 59 {
			t.Errorf("too few cases: %v", err)
		}
	})
	t.Run("serve", func(t *testing.T) {
		tw := w.serve(t, "serve", "--record", file("lift.rec"))
		tw.set("hmi.hoist", 100)
		tw.untilRisen()
		if status := tw.interrupt(); status != 0 {
			t.Fatalf("exit status %d", status)
		}
		if out := w.output(t, 0, "replay", "--check", file("lift.rec")); !strings.Contains(out, "bit for bit") {
			t.Errorf("the replay says %q", out)
		}
	})
	craneIsDrawn := func() bool { return shareOf(w.Screenshot(), image.Rect(400, 90, 880, 230), craneYellow) > 0.1 }
	t.Run("window", func(t *testing.T) {
		tw := w.serve(t, "run", "--mute")
		w.WaitForWindow()
		testenv.Eventually(t, "the crane's picture", craneIsDrawn)
		w.Xdotool("keydown", "w")
		tw.until("pendant.hoist", 30)
		w.Xdotool("keyup", "w")
		tw.until("pendant.hoist", 0)
		if status := tw.interrupt(); status != 0 {
			t.Errorf("exit status %d", status)
		}
	})
	t.Run("shortcut", func(t *testing.T) {
		w.fromExplorer(t, "shortcut", "verify", "hoist-start", "--report", file("shortcut.html"))
		testenv.Eventually(t, "the report", func() bool {
			_, err := os.Stat(filepath.Join(dir, "shortcut.html"))
			return err == nil
		})
	})
	t.Run("double click", func(t *testing.T) {
		testenv.Eventually(t, "an empty screen", func() bool { return !craneIsDrawn() })
		if port, err := net.Listen("tcp", modbus.DefaultListen); err != nil || port.Close() != nil {
			t.Skipf("the default port is taken: %v", err)
		}
		w.fromExplorer(t, "click")
		testenv.Eventually(t, "the crane's picture", craneIsDrawn)
	})
}
