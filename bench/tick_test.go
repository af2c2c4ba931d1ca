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

// BenchmarkRest reports the time of a crane at rest over that of one in motion, for the same simulated time.
func BenchmarkRest(b *testing.B) {
	const start = "start: {bridge: 15 m, trolley: 4 m, hook: 5 m, load: 20 t}\nduration: 20000 s\nexpect: [{max: hoist.rope_force, at_most: 240 kN}]\n"
	twin := testenv.Binary(b)
	for name, events := range map[string]string{
		"untouched": "",
		"hoisting-every-10-min": `events:
  - {at: 0 s, every: 1200 s, set: {pendant.hoist: 100 %}}
  - {at: 600 s, every: 1200 s, set: {pendant.hoist: -100 %}}
  - {at: 10 s, every: 600 s, set: {pendant.hoist: 0 %}}`,
		"swinging": "events: [{at: 0 s, set: {pendant.trolley: 100 %}}, {at: 3 s, set: {pendant.trolley: 0 %}}]",
	} {
		b.Run(name, func(b *testing.B) {
			path := filepath.Join(b.TempDir(), "scenario.yaml")
			if err := os.WriteFile(path, []byte(start+events), 0o600); err != nil {
				b.Fatal(err)
			}
			var resting, moving float64
			for b.Loop() {
				resting += cpuSeconds(b, twin, "verify", path)
				moving += cpuSeconds(b, twin, "verify", "testdata/three-motions.yaml")
			}
			b.ReportMetric(resting/moving, "ratio")
		})
	}
}
