package e2e

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

func TestTheLadderProgramPassesOnEveryKindOfDrive(t *testing.T) {
	t.Parallel()
	for _, crane := range testenv.Sample([]string{"5t", "20t", "10t-two-speed", "32t-mill"}, 4) {
		out := acceptRun(t, 0, "accept", "--program", "crane-ladder", "--crane", crane, "--strict", "--explore", "0s", "--record", t.TempDir()).stdout.String()
		if strings.Count(out, "PASS") < 40 {
			t.Errorf("%s: too few passed", crane)
		}
	}
}

func TestALadderWithOneWrongContactFails(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plc.xml")
	acceptRun(t, 0, "export", "crane-ladder.xml", path)
	sound, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	wrong := strings.Replace(string(sound), "<variable>hoist_forward_limit_ok<", "<variable>hoist_reverse_limit_ok<", 1)
	if err := os.WriteFile(path, []byte(wrong), 0o600); err != nil {
		t.Fatal(err)
	}
	acceptRun(t, 1, "accept", "hoist-upper-limit", "--program", path, "--record", t.TempDir())
}
