package bench

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// BenchmarkProgram reports how much longer a run takes with a program than with the built-in controller.
func BenchmarkProgram(b *testing.B) {
	text, err := os.ReadFile("testdata/three-motions.yaml")
	if err != nil {
		b.Fatal(err)
	}
	// Short turns let both sides meet the same spells of a busy machine.
	scenario := strings.NewReplacer("20000 s", "4000 s", "19500 s", "3900 s").Replace(string(text))
	twin, path := testenv.Binary(b), filepath.Join(b.TempDir(), "scenario.yaml")
	if err := os.WriteFile(path, []byte(scenario), 0o600); err != nil {
		b.Fatal(err)
	}
	for _, program := range []string{"crane.st", "crane-ladder.xml"} {
		b.Run(program, func(b *testing.B) {
			var builtin, programmed float64
			for b.Loop() {
				for range 5 {
					builtin += cpuSeconds(b, twin, "verify", path)
					programmed += cpuSeconds(b, twin, "verify", path, "--program", "../assets/plc/"+program)
				}
			}
			b.ReportMetric(programmed/builtin, "ratio")
		})
	}
}
