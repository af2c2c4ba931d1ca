package e2e

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cranetwin/internal/testenv"
)

// layer ranks a package of this module; it may import those of its own rank or lower.
func layer(path string) int {
	path = strings.TrimPrefix(path, "cranetwin/")
	if path == "assets" || path == "model/units" || path == "internal/input" || path == "internal/formula" || path == "internal/atomicfile" {
		return -1
	}
	if path == "internal/rigid" || path == "internal/figures" {
		path = "sim"
	}
	if path == "internal/fieldio/wiring" {
		path = "plc" // which is built on it
	}
	top, _, _ := strings.Cut(path, "/")
	return slices.Index([]string{"model", "sim", "plc", "scenarios", "internal", "cmd"}, top)
}

func TestImportsPointOneWay(t *testing.T) {
	list := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./...")
	list.Dir = testenv.Root(t)
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		for _, imported := range paths[1:] {
			upward := strings.HasPrefix(imported, "cranetwin/") && layer(imported) > layer(paths[0])
			if upward || strings.Contains(imported, "/ebiten") && !strings.HasPrefix(paths[0], "cranetwin/internal/view") {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}

func TestTagsAndRackSpeakNoProtocol(t *testing.T) {
	list := exec.Command("go", "list", "-f", `{{join .Imports " "}}`, "./internal/fieldio/wiring", "./internal/fieldio/rack")
	list.Dir = testenv.Root(t)
	if out, err := list.Output(); err != nil || strings.Contains(string(out), "modbus") {
		t.Errorf("they import %s (%v)", out, err)
	}
}

func TestTheManualsLinksLeadSomewhere(t *testing.T) { checkLinks(t, testenv.Root(t)) }

// checkLinks follows the links of the manual in a folder, to their files and headings.
func checkLinks(t *testing.T, root string) {
	t.Helper()
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	link := regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)]*))?\)`)
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range link.FindAllStringSubmatch(string(text), -1) {
			target := filepath.Join(filepath.Dir(page), cmp.Or(match[1], filepath.Base(page)))
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", filepath.Base(page), err)
			} else if match[2] != "" && !slices.Contains(anchors(target), match[2]) {
				t.Errorf("%s: %s has no heading #%s", filepath.Base(page), filepath.Base(target), match[2])
			}
		}
	}
}

var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

func anchors(page string) (all []string) {
	text, _ := os.ReadFile(page)
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "#") {
			all = append(all, strings.ReplaceAll(strings.TrimSpace(notInAnchor.ReplaceAllString(strings.ToLower(line), "")), " ", "-"))
		}
	}
	return all
}

// A file that is opened any other way escapes the guard that keeps outputs off inputs.
func TestFilesAreOpenedInOnePlace(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "-f", `{{if and .Module .Module.Main}}{{range .GoFiles}}{{$.Dir}}/{{.}}{{"\n"}}{{end}}{{end}}`, "./cmd/cranetwin")
	list.Dir = testenv.Root(t)
	out, err := list.Output()
	if err != nil || len(out) == 0 {
		t.Fatalf("no files: %v", err)
	}
	opens := regexp.MustCompile(`\bos\.(Open|OpenFile|ReadFile|Create|WriteFile)\(`)
	allowed := regexp.MustCompile(`/internal/(atomicfile/|input/text\.go)`)
	for line := range strings.Lines(string(out)) {
		path := strings.TrimSpace(line)
		text, err := os.ReadFile(path)
		if path != "" && err != nil {
			t.Fatal(err)
		}
		if call := opens.Find(text); call != nil && !allowed.MatchString(filepath.ToSlash(path)) {
			t.Errorf("%s calls %s); use input.Open or atomicfile", path, call)
		}
	}
}
