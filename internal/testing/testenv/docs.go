package testenv

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Generated checks the part of a page in docs/reference that follows its "generated" mark, up to an "end"
// mark or the end of the page. Under "make docs" it rewrites that part.
func Generated(t testing.TB, page, content string) {
	t.Helper()
	const begin, end = "<!-- generated -->\n", "<!-- end -->\n"
	path := filepath.Join(Root(t), "docs", "reference", page)
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	text := strings.ReplaceAll(string(data), "\r\n", "\n")
	head, rest, found := strings.Cut(text, begin)
	if !found {
		t.Fatalf("docs/reference/%s has no %s", page, begin)
	}
	want := head + begin + "\n" + content
	if _, tail, found := strings.Cut(rest, end); found {
		want += "\n" + end + tail
	}
	if os.Getenv("UPDATE_DOCS") != "" {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if text != want {
		t.Errorf("docs/reference/%s is out of date: run make docs", page)
	}
}
