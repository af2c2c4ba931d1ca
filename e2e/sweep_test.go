package e2e

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// runToStatus runs a command to its end, requires an exit status, and returns its standard output and error.
func runToStatus(t *testing.T, status int, args ...string) (stdout, stderr string) {
	t.Helper()
	d := startDaemon(t, testenv.Binary(t), args...)
	if got := d.wait(); got != status {
		t.Fatalf("exit status %d, want %d", got, status)
	}
	return d.stdout.String(), d.stderr.String()
}

func TestSweepFindsTheLeastBrakeThatVerifyPasses(t *testing.T) {
	t.Parallel()
	page := filepath.Join(t.TempDir(), "sweep.html")
	out, _ := runToStatus(t, 0, "sweep", "supply-loss-lowering", "--find", "hoist.brake.torque=150..400 Nm", "--report", page)
	found := regexp.MustCompile(`must be at least (\S+ Nm) \((\S+ Nm) does not pass\)`).FindStringSubmatch(out)
	if found == nil {
		t.Fatalf("no boundary in:\n%s", out)
	}
	runToStatus(t, 0, "verify", "supply-loss-lowering", "--set", "hoist.brake.torque="+found[1])
	runToStatus(t, 1, "verify", "supply-loss-lowering", "--set", "hoist.brake.torque="+found[2])
	if dom := testenv.BrowserDOM(t, page); !strings.Contains(dom, found[0]) || strings.Count(dom, "<svg") < 3 {
		t.Errorf("the page lacks the answer, or a chart for each of the three measures")
	}
}

func TestSweepWritesEveryRunWhateverTheStatus(t *testing.T) {
	for status, values := range []string{"320 Nm, 340 Nm", "100 Nm, 340 Nm", "-5 Nm, 340 Nm"} {
		out, _ := runToStatus(t, status, "sweep", "supply-loss-lowering", "--vary", "hoist.brake.torque="+values, "--csv", "-")
		if lines := strings.Split(strings.TrimSpace(out), "\n"); len(lines) != 3 || !strings.HasPrefix(lines[2], "2,340,pass,") {
			t.Errorf("%s gave:\n%s", values, out)
		}
	}
}

func TestInterruptedSweepLeavesTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "runs.csv")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	files := func() int {
		entries, _ := os.ReadDir(dir)
		return len(entries)
	}
	d := startDaemon(t, testenv.Binary(t), "sweep", "hoist-start", "--vary", "start.load=1..20 t", "--samples", "1000000", "--workers", "1", "--csv", path)
	testenv.Eventually(t, "the sweep to start writing", func() bool { return files() == 2 })
	status := d.interrupt()
	if content, _ := os.ReadFile(path); status != 2 || string(content) != "old" || files() != 1 || !strings.Contains(d.stderr.String(), "interrupted") {
		t.Errorf("status %d, %d files, content %.20q", status, files(), content)
	}
}
