package training

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/input"
	"cranetwin/internal/testing/testenv"
)

func TestGeneratedKeyReference(t *testing.T) {
	testenv.Generated(t, "exercise-keys.md", input.Reference(FileType()))
}

func TestTheManualsExamplePasses(t *testing.T) {
	page := string(must(os.ReadFile(filepath.Join(testenv.Root(t), "docs", "exercises.md"))))
	_, example, _ := strings.Cut(page, "```yaml\n")
	example, _, _ = strings.Cut(example, "```")
	_, r := demonstrate(t, parse(t, example))
	expect(t, r, Passed)
}
