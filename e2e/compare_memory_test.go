package e2e

import (
	"fmt"
	"io"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// repeated yields a text many times without holding them all.
func repeated(text string, times int) io.Reader {
	readers := make([]io.Reader, times)
	for i := range readers {
		readers[i] = strings.NewReader(text)
	}
	return io.MultiReader(readers...)
}

// Each file is small, and would break the cap if its cells were laid out or its texts copied.
func TestCompareReadsOrRefusesUnderAMemoryCap(t *testing.T) {
	t.Parallel()
	if runtime.GOOS != "linux" {
		t.Skip("the cap is that of Linux's ulimit -d")
	}
	text := strings.NewReader
	const header = `<row><c t="inlineStr"><is><t>time [s]</t></is></c><c t="inlineStr"><is><t>hoist.position [m]</t></is></c></row>`
	var far strings.Builder
	far.WriteString(header + `<row><c><v>0</v></c><c t="inlineStr"><is><t>5,25</t></is></c></row>`)
	for i := 1; i < 3000; i++ {
		fmt.Fprintf(&far, `<row><c><v>%d.001</v></c><c><v>5.125</v></c><c r="XFD%d" s="0"/></row>`, i, i+2)
	}
	megabyte := strings.Repeat("a", 1e6)
	huge := func(before, after string) io.Reader {
		return io.MultiReader(text(before), repeated(megabyte, 150), text(after))
	}
	book := func(rows, shared io.Reader) string { return string(testenv.Workbook(t, rows, shared)) }
	dir := t.TempDir()
	scenario := filepath.Join(dir, "still.yaml")
	putFile(t, scenario, "duration: 3 s\nstart: {hook: 5 m}\n")
	for name, c := range map[string]struct{ content, want string }{
		"styled cells far to the right": {book(text(far.String()), text("")), "-0.25 m"},
		"one huge cell":                 {book(huge(header+"<row><c><v>", "</v></c></row>"), text("")), "limit of 1 MiB"},
		"one text in every cell": {book(repeated("<row>"+strings.Repeat(`<c t="s"><v>0</v></c>`, 100)+"</row>", 50),
			text("<si><t>"+megabyte+"</t></si>")), "limit of 1 MiB"},
		"a tail of zero bytes": {"time [s],hoist.position [m]\n0,5\n1,5\n" + strings.Repeat("\x00", 8<<20), "zero bytes"},
	} {
		log := filepath.Join(dir, "log")
		putFile(t, log, c.content)
		out, _ := exec.Command("sh", "-c", `ulimit -d 250000 && GOMAXPROCS=2 exec "$@"`, "sh", testenv.Binary(t), "compare", scenario, log, "--offset", "0s").CombinedOutput()
		if !strings.Contains(string(out), c.want) {
			t.Errorf("%s: want %s in\n%.400s", name, c.want, out)
		}
	}
}
