package e2e

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"cranetwin/internal/testing/testenv"
)

const largestDownload = 6_000_000 // bytes, gzipped

// heavy are the starts of function names that the web trainer has no use for. Each stands for at least 100 kB.
var heavy = []string{
	"gonum.org/v1/gonum/mat.", "gonum.org/v1/plot", "github.com/go-text/typesetting/", "golang.org/x/text/collate.",
	"net/http.", "crypto/tls.", "github.com/gopcua/", "github.com/xuri/",
	"cranetwin/internal/project/plcopen.Translate", "cranetwin/internal/project/scl.Translate",
}

// checkDownload weighs the page, its scripts and its program.
func checkDownload(t *testing.T, site string) {
	t.Helper()
	index, errIndex := os.ReadFile(filepath.Join(site, "index.html"))
	program, errProgram := os.ReadFile(filepath.Join(site, "cranetwin.wasm"))
	if errIndex != nil || errProgram != nil {
		t.Fatal(errIndex, errProgram)
	}
	gzip := exec.Command(testenv.Need(t, "gzip", "gzip"), "-c", "index.html", "cranetwin.wasm")
	for _, source := range regexp.MustCompile(` src="([^"]+)"`).FindAllSubmatch(index, -1) {
		gzip.Args = append(gzip.Args, string(source[1]))
	}
	gzip.Dir = site
	packed, err := gzip.Output()
	if t.Logf("%v gives %d bytes", gzip.Args[2:], len(packed)); err != nil || len(packed) > largestDownload {
		t.Errorf("the download is %d bytes gzipped, and may be %d: %v", len(packed), largestDownload, err)
	}
	// Even a stripped program names its functions, for tracebacks.
	if !bytes.Contains(program, []byte("cranetwin/internal/training.LoadCourse")) {
		t.Error("the program's function names cannot be read")
	}
	for _, name := range heavy {
		if bytes.Contains(program, []byte(name)) {
			t.Errorf("the web trainer links %s; -ldflags=-dumpdep shows through what", name)
		}
	}
}
