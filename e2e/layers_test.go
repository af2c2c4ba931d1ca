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

	"cranetwin/internal/testing/testenv"
)

// layers lists the groups of packages from the bottom up. A package may import from its own group and from
// the layers below, but not from another group of its layer.
var layers = [][]string{
	{"assets", "model/units"},
	{"internal/base"},
	{"model", "plc/st", "plc/modbus"},
	{"sim", "internal/project"},
	{"internal/rigid", "internal/fieldio/wiring"},
	{"plc"},
	{"scenarios"},
	{"internal/report"},
	{"internal/running"},
	{"internal/fieldio"},
	{"internal/mechanics", "internal/controls", "internal/training"},
	{"internal/view", "internal/builtin"},
	{"cmd", "internal/testing", "e2e", "bench"},
}

// groupOf returns a package's group, which is the longest that holds it, and that group's layer.
func groupOf(t *testing.T, path string) (group string, layer int) {
	path = strings.TrimPrefix(path, "cranetwin/") + "/"
	if path == "internal/input/" { // it keeps its place, since the released API names its types
		path = "internal/base/"
	}
	for i, groups := range layers {
		for _, g := range groups {
			if strings.HasPrefix(path, g+"/") && len(g) > len(group) {
				group, layer = g, i
			}
		}
	}
	if group == "" {
		t.Errorf("%s belongs to no group", path)
	}
	return group, layer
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
		own, layer := groupOf(t, paths[0])
		for _, imported := range paths[1:] {
			upward := false
			if strings.HasPrefix(imported, "cranetwin/") {
				group, its := groupOf(t, imported)
				upward = its >= layer && group != own
			}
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
	below, _ := filepath.Glob(filepath.Join(root, "docs", "*", "*.md"))
	link := regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)]*))?\)`)
	for _, page := range slices.Concat(pages, below, []string{filepath.Join(root, "README.md")}) {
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
	allowed := regexp.MustCompile(`/internal/(base/atomicfile/|input/text\.go)`)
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
