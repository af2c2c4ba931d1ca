package testenv

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// Wine runs the Windows build, in a Windows folder and on a display of a test's own.
type Wine struct {
	*Display
	// Binary is the path of cranetwin.exe.
	Binary string

	variables []string
}

// Go needs this library, which Wine 8 lacks. One that forwards its only function serves.
const randomLibrary = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"

// NewWine builds cranetwin for Windows and sets Wine up. It ends Wine's programs when the test ends.
func NewWine(t testing.TB, width, height int) *Wine {
	t.Helper()
	wine, server := Need(t, "wine", "wine and wine64"), Need(t, "wineserver", "wine")
	linker := Need(t, "x86_64-w64-mingw32-ld", "binutils-mingw-w64-x86-64")
	prefix, work := t.TempDir(), t.TempDir()
	w := &Wine{Display: NewDisplay(t, width, height), Binary: filepath.Join(work, "cranetwin.exe")}
	w.variables = append(w.Display.Variables(), "LC_ALL=C.UTF-8", "WINEPREFIX="+prefix, "WINEDEBUG=-all",
		"WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=", // no offer to download .NET or a browser
		"EBITENGINE_GRAPHICS_LIBRARY=opengl")
	command := func(variables []string, program string, args ...string) *exec.Cmd {
		cmd := exec.Command(program, args...)
		cmd.Dir, cmd.Env = Root(t), slices.Concat(os.Environ(), variables)
		return cmd
	}
	t.Cleanup(func() {
		_ = command(w.variables, server, "--kill").Run()
		_ = command(w.variables, server, "--wait").Run()
	})
	if err := command(w.variables, wine, "wineboot", "--init").Run(); err != nil {
		t.Fatalf("wineboot: %v", err)
	}
	exports := filepath.Join(work, "random.def")
	if err := os.WriteFile(exports, []byte(randomLibrary), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, cmd := range []*exec.Cmd{
		command(nil, linker, "--shared", "--entry=0", "-o", filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll"), exports),
		command([]string{"GOOS=windows", "GOARCH=amd64", "CGO_ENABLED=0"}, "go", "build", "-o", w.Binary, "./cmd/cranetwin"),
	} {
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", cmd.Args, err, out)
		}
	}
	w.keepRunning(command(w.variables, wine, "cmd"))
	return w
}

// keepRunning has a shell start Wine's services and desktop, and hold them. Otherwise each program
// would start them again, and they would keep its output open for seconds after it.
func (w *Wine) keepRunning(shell *exec.Cmd) {
	w.t.Helper()
	shell.Dir = filepath.Dir(w.Binary)
	in, err := shell.StdinPipe()
	if err == nil {
		err = shell.Start()
	}
	if err != nil {
		w.t.Fatal(err)
	}
	w.t.Cleanup(func() {
		_ = shell.Process.Kill()
		_ = shell.Wait()
	})
	fmt.Fprintln(in, "cranetwin.exe --version > version.txt")
	Eventually(w.t, "cranetwin.exe to start", func() bool {
		text, _ := os.ReadFile(filepath.Join(shell.Dir, "version.txt"))
		return len(text) > 0
	})
}

// Variables put a Windows program in this Wine.
func (w *Wine) Variables() []string { return slices.Clone(w.variables) }
