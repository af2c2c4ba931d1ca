package compare

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/mechanics/logfile"
	"cranetwin/model/units"
	"cranetwin/scenarios"
)

// lowering is a brake test: the supply fails while the load is being lowered.
const lowering = `
name: Lowering
start: {hook: 8 m, load: 20 t}
duration: 7 s
events:
  - {at: 0.5 s, set: {pendant.hoist: -100 %}}
  - {at: 5 s, fault: supply_loss}
`

// parse takes overrides as pairs of key and value.
func parse(t testing.TB, text string, set ...string) *scenarios.Scenario {
	t.Helper()
	var options scenarios.Options
	for i := 0; i < len(set); i += 2 {
		options.Set = append(options.Set, scenarios.Override{Key: set[i], Value: set[i+1]})
	}
	scenario, err := scenarios.Parse("test.yaml", []byte(text), options)
	if err != nil {
		t.Fatal(err)
	}
	return scenario
}

// column is a logged signal. Its noise is a standard deviation in its unit.
type column struct {
	signal, unit string
	noise, zero  float64
}

// logger makes a simulated log.
type logger struct {
	columns  []column
	every    int64   // ticks
	from, to float64 // on the scenario's clock; before 0 the crane is at rest, and a to of 0 is the end
	offset   float64 // the log's clock at the scenario's start
	seed     uint64
}

func (l logger) save(t testing.TB, scenario *scenarios.Scenario) string {
	t.Helper()
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	out.WriteString("time [s]")
	var probes []scenarios.Probe
	for _, c := range l.columns {
		probe, err := run.Probe(c.signal)
		if err != nil {
			t.Fatal(err)
		}
		probes = append(probes, probe)
		fmt.Fprintf(&out, ",%s [%s]", c.signal, c.unit)
	}
	random := rand.New(rand.NewPCG(l.seed, 1))
	if l.to == 0 {
		l.to = scenario.Duration.Seconds()
	}
	for ticks := int64(l.from * 1000); ticks <= int64(l.to*1000); ticks += l.every {
		for run.State.Ticks() < ticks {
			if err := run.Tick(); err != nil {
				t.Fatal(err)
			}
		}
		fmt.Fprintf(&out, "\n%.4f", float64(ticks)/1000+l.offset)
		for i, c := range l.columns {
			fmt.Fprintf(&out, ",%.9g", units.MustLookup(c.unit).FromSI(probes[i].Read())+c.zero+c.noise*random.NormFloat64())
		}
	}
	return save(t, out.String())
}

func save(t testing.TB, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "log.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func try(t testing.TB, scenario *scenarios.Scenario, path string, mapping Mapping, options Options) (*Result, error) {
	log, err := Load(t.Context(), scenario, path, logfile.Options{}, mapping)
	if err != nil {
		return nil, err
	}
	return Compare(t.Context(), scenario, log, options)
}

func compare(t testing.TB, scenario *scenarios.Scenario, path string, mapping Mapping, options Options) *Result {
	t.Helper()
	result, err := try(t, scenario, path, mapping, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// drive is what an inverter logs, with noise of about 2 % of each signal's range times level.
func drive(level float64) []column {
	return []column{{signal: "hoist.motor_speed", unit: "rpm", noise: 30 * level}, {signal: "hoist.motor_torque", unit: "Nm", noise: 6 * level}}
}

// BenchmarkRows reads, aligns and compares the noisy log of a run, and that of a run ten times as long.
func BenchmarkRows(b *testing.B) {
	for _, seconds := range []int{20, 200} {
		scenario := parse(b, lowering, "duration", fmt.Sprint(seconds, " s"))
		path := logger{columns: drive(1), every: 1, from: -3, offset: 3}.save(b, scenario)
		b.Run(fmt.Sprint("rows=", seconds*1000), func(b *testing.B) {
			for b.Loop() {
				compare(b, scenario, path, Mapping{}, Options{})
			}
		})
	}
}
