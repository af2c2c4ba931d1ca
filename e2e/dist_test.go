package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"

	"cranetwin/internal/testing/testenv"
)

func TestTheLinuxArchiveWorksOutsideTheCheckout(t *testing.T) {
	testenv.Long(t)
	if runtime.GOOS != "linux" {
		t.Skip("the archive is for Linux")
	}
	dir := t.TempDir()
	in := func(folder, program string, args ...string) string {
		t.Helper()
		cmd := exec.Command(program, args...)
		cmd.Dir, cmd.Env = folder, append(os.Environ(), "BUILD_FLAGS=") // the usual ones would rebuild every package
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %v\n%s", cmd.Args, err, out)
		}
		return string(out)
	}
	wantIn := func(text, part string) {
		t.Helper()
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
	in(testenv.Root(t), testenv.Need(t, "make", "make"), "dist", "VERSION=v1.2.3", "DIST="+dir, "TARGETS=linux/"+runtime.GOARCH)
	in(dir, "sha256sum", "--check", "SHA256SUMS")
	name := "cranetwin-1.2.3-linux-" + runtime.GOARCH
	in(dir, "tar", "-xzf", name+".tar.gz")
	twin := filepath.Join(dir, name, "cranetwin")

	wantIn(in(dir, twin, "--version"), "1.2.3")
	in(dir, twin, "export", "20t", "mine.yaml")
	wantIn(in(dir, twin, "verify", "hoist-start", "--crane", "mine.yaml"), "3 of 3")
	wantIn(in(dir, twin, "accept"), "passed")
	wantIn(in(dir, twin, "__complete", "verify", "supply"), "supply-loss-lowering")
	for _, page := range tutorials(t, filepath.Join(dir, name)) {
		follow(t, page, twin, nil)
	}
	in(dir, "test", "-s", filepath.Join(name, "schemas", "wiring.schema.json"))
	t.Chdir(dir)
	server := startDaemon(t, twin, "serve", "--listen", "127.0.0.1:0", "--record", "a.rec")
	server.await(&server.stdout, `listening on (\S+)`)
	if status := server.interrupt(); status != 0 {
		t.Errorf("serve exits with %d", status)
	}
	wantIn(in(dir, "cat", "a.rec"), "\nbuild 1.2.3 go")

	dpkg, deb := testenv.Need(t, "dpkg-deb", "dpkg"), "cranetwin_1.2.3_"+runtime.GOARCH+".deb"
	wantIn(in(dir, dpkg, "--field", deb, "Depends"), "libgl1")
	in(dir, dpkg, "--extract", deb, "installed")
	for _, manual := range []string{name, "installed/usr/share/doc/cranetwin"} {
		checkLinks(t, manual)
		checkNotices(t, manual, "SIL OPEN FONT LICENSE")
	}
}

// checkNotices looks for what the licences of the linked code and fonts ask a package to say.
func checkNotices(t *testing.T, folder string, also ...string) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(folder, "NOTICES.txt"))
	if err != nil || !utf8.Valid(text) {
		t.Fatalf("NOTICES.txt is missing or not UTF-8: %v", err)
	}
	for _, want := range append(also, "The Go Authors", "==== github.com/hajimehoshi/ebiten/v2", "Apache License") {
		if !strings.Contains(string(text), want) {
			t.Errorf("the notices in %s lack %q", folder, want)
		}
	}
}
