package bench

import (
	"os"
	"path/filepath"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// BenchmarkElasticTick reports how much longer a tick of the mill crane takes than one of the rigid default crane.
func BenchmarkElasticTick(b *testing.B) {
	const scenario = `start: {bridge: 50 %, trolley: 30 %, hook: 60 %, load: 100 %}
duration: 480 s
events:
  - {at: 0 s, every: 24 s, set: {pendant.hoist: 100 %, pendant.trolley: 100 %, pendant.bridge: 100 %}}
  - {at: 12 s, every: 24 s, set: {pendant.hoist: -100 %, pendant.trolley: -100 %, pendant.bridge: -100 %}}
expect: [{final: hoist.run_time, at_least: 400 s}, {final: trolley.run_time, at_least: 400 s}, {final: bridge.run_time, at_least: 400 s}]
`
	twin, path := testenv.Binary(b), filepath.Join(b.TempDir(), "scenario.yaml")
	if err := os.WriteFile(path, []byte(scenario), 0o600); err != nil {
		b.Fatal(err)
	}
	var rigid, elastic float64
	for b.Loop() {
		for range 10 {
			rigid += cpuSeconds(b, twin, "verify", path, "--crane", "20t")
			elastic += cpuSeconds(b, twin, "verify", path, "--crane", "32t-mill")
		}
	}
	b.ReportMetric(elastic/rigid, "ratio")
}
