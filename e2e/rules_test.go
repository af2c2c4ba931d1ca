package e2e

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"cranetwin/internal/testing/testenv"
)

func TestAProgramWrittenFromTheRulesIsAccepted(t *testing.T) {
	t.Parallel()
	testenv.Long(t)
	twin := testenv.Binary(t)
	declarations, err := exec.Command(twin, "map", "--format", "st").Output()
	if err != nil {
		t.Fatal(err)
	}
	body, err := os.ReadFile("testdata/plain.st")
	if err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(t.TempDir(), "plain.st")
	if err := os.WriteFile(program, bytes.Replace(body, []byte("@IO@"), declarations, 1), 0o600); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command(twin, "accept", "--program", program).CombinedOutput(); err != nil || !bytes.Contains(out, []byte(" 0 failed")) {
		t.Errorf("%v\n%s", err, out)
	}
}
