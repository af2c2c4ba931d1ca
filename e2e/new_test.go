package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

func runNew(t *testing.T, path string, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	d := startDaemon(t, testenv.Binary(t), append([]string{"new", path, "--set", "capacity=10 t", "--set", "bridge.span=18 m", "--set", "hoist.lift=8 m"}, args...)...)
	return d.wait(), d.stdout.String(), d.stderr.String()
}

func TestNewWritesACraneAndReplacesNoFileUnasked(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "mine.yaml")
	if status, stdout, stderr := runNew(t, path, "--set", "hoist.speed=5 m/min"); status != 0 || stderr != "" || !strings.Contains(stdout, "5 m/min") {
		t.Fatalf("status %d\n%s%s", status, stdout, stderr)
	}
	if status, stdout, _ := runCheck(t, path); status != 0 {
		t.Error(stdout)
	}
	before, _ := os.ReadFile(path)
	for want, args := range map[string][]string{
		"--force":                 nil,
		"already an input":        {"--force", "--from", path},
		"contradicts hoist.gears": {"--force", "--set", "hoist.speed=5 m/min", "--set", "hoist.gears=[{ratio: 2}]"},
	} {
		status, _, stderr := runNew(t, path, args...)
		if after, _ := os.ReadFile(path); status != 2 || !strings.Contains(stderr, want) || string(after) != string(before) {
			t.Errorf("%q: status %d, want 2 and %q with the file untouched: %s", args, status, want, stderr)
		}
	}
}

func TestNewKeepsAnUnsoundValueAndSaysSo(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "mine.yaml")
	status, _, stderr := runNew(t, path, "--set", "hoist.speed=5 m/min", "--set", "hoist.brake.torque=30 Nm")
	if status != 0 || !strings.Contains(stderr, "no sound crane") || !strings.Contains(stderr, "Hoist brake") {
		t.Errorf("status %d\n%s", status, stderr)
	}
	if status, stdout, _ := runCheck(t, path); status != 1 || !strings.Contains(stdout, " 30 Nm") {
		t.Error(stdout)
	}
}

// 10 t is 22,046 lb.
func TestNewSpeaksUSUnitsOnRequest(t *testing.T) {
	t.Parallel()
	status, stdout, stderr := runNew(t, filepath.Join(t.TempDir(), "mine.yaml"), "--set", "hoist.speed=16 fpm", "--set", "hoist.brake.torque=20 lb-ft", "--units", "us")
	if status != 0 || !strings.Contains(stdout, "16 ft/min") || !strings.Contains(stderr, "20 lbf ft") || !strings.Contains(stderr, "22046 lb") {
		t.Errorf("status %d\n%s%s", status, stdout, stderr)
	}
}

// A brake that waits half a second lets the load run on by over 40 mm at its speed alone, and faster still as it falls.
func TestNewTellsWhatOnlyTheTorqueReportFinds(t *testing.T) {
	status, _, stderr := runNew(t, filepath.Join(t.TempDir(), "mine.yaml"), "--set", "hoist.speed=5 m/min", "--set", "hoist.brake.set_delay=500 ms")
	if status != 0 || strings.Contains(stderr, "design check") || !strings.Contains(stderr, "Hoist: brake stops the load in distance") {
		t.Errorf("status %d\n%s", status, stderr)
	}
}
