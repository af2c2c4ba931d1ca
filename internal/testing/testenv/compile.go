package testenv

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"testing"
)

// CompileC builds a C program against one outside library, and returns its path.
func CompileC(t testing.TB, source, library, debianPackage string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "peer")
	out, err := exec.Command(Need(t, "cc", "gcc"), "-O2", "-o", program, source, "-l"+library, "-lm").CombinedOutput()
	if err != nil && bytes.Contains(out, []byte(library+".h")) {
		Missing(t, "lib"+library, debianPackage)
	} else if err != nil {
		t.Fatalf("cc %s: %v\n%s", source, err, out)
	}
	return program
}
