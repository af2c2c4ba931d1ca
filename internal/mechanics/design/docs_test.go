package design

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
	"cranetwin/internal/testing/testenv"
)

func readDoc(t *testing.T, name string) (path, text string) {
	t.Helper()
	path = filepath.Join(testenv.Root(t), "docs", name)
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return path, string(data)
}

func TestGeneratedTablesAreCurrent(t *testing.T) {
	findings := "| Part | Check | Demand | Capacity | Utilisation |\n|---|---|--:|--:|--:|\n"
	for _, row := range check(t, "20t").Rows(sheet.Fail) {
		show := func(f sheet.Figure) string { return report.Units("").Format(f.Value, f.Unit) }
		findings += fmt.Sprintf("| %s | %s | %s | %s | %.1f %% |\n", row.Part.Title, row.Title, show(row.Demand), show(row.Capacity), 100*row.Utilisation())
	}
	worksheetFile, craneDesign := FileTypes()
	testenv.Generated(t, "20t-failures.md", findings)
	testenv.Generated(t, "design-keys.md", "## Below `design:`\n\n"+input.Reference(craneDesign)+"\n## Worksheet\n\n"+input.Reference(worksheetFile))
}

func TestExamplesInTheDocsWork(t *testing.T) {
	example := regexp.MustCompile("(?s)```yaml\n(.*?)```")
	_, text := readDoc(t, "check.md")
	examples := example.FindAllStringSubmatch(text, -1)
	for i, c := range []struct{ before, id, want string }{
		{"extends: 5t\n", "hoist.sheaves.e", "31.82"}, // 350 mm / 11 mm
		{"", "bearing.F_r", "1331 N"},                 // 2 x 40 Nm / 69.12 mm x 460 / 400
	} {
		path := filepath.Join(t.TempDir(), "example.yaml")
		if err := os.WriteFile(path, []byte(c.before+examples[i][1]), 0o644); err != nil {
			t.Fatal(err)
		}
		wantFigures(t, check(t, path), 0.001, map[string]string{c.id: c.want})
	}
}
