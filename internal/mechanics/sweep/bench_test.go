package sweep

import (
	"fmt"
	"io"
	"runtime"
	"testing"
	"time"

	"cranetwin/scenarios"
)

// BenchmarkCores runs the same sweep on one core and on two. The garbage collector is held to the same cores.
func BenchmarkCores(b *testing.B) {
	scenario, err := scenarios.Load("supply-loss-lowering", scenarios.Options{})
	if err != nil {
		b.Fatal(err)
	}
	const runs = 400
	p, err := New(scenario, Spec{Vary: []string{"hoist.brake.torque=250..400 Nm", "start.load=5..20 t"}, Samples: runs})
	if err != nil {
		b.Fatal(err)
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var spent [2]time.Duration
	for b.Loop() {
		for i := range spent {
			runtime.GOMAXPROCS(i + 1)
			start := time.Now()
			sweepToCSV(b, p, func(int) {})
			spent[i] += time.Since(start)
		}
	}
	b.ReportMetric(float64(runs*b.N)/spent[0].Seconds(), "runs/s-1-core")
	b.ReportMetric(float64(runs*b.N)/spent[1].Seconds(), "runs/s-2-cores")
	b.ReportMetric(spent[0].Seconds()/spent[1].Seconds(), "speed-up")
}

// BenchmarkMemory reports the most memory in use during a sweep, which should not grow with its size.
func BenchmarkMemory(b *testing.B) {
	for _, runs := range []int{3_000, 30_000} {
		b.Run(fmt.Sprint("runs=", runs), func(b *testing.B) {
			p := plan(b, Spec{Vary: []string{"start.load=1..20 t"}, Samples: runs})
			var most uint64
			for b.Loop() {
				sweepToCSV(b, p, func(run int) {
					if run%500 == 0 {
						var memory runtime.MemStats
						runtime.ReadMemStats(&memory)
						most = max(most, memory.HeapInuse)
					}
				})
			}
			b.ReportMetric(float64(most)/1e6, "MB-heap")
		})
	}
}

func sweepToCSV(b *testing.B, p *Plan, each func(run int)) {
	w, err := p.NewCSV(io.Discard)
	if err == nil {
		_, err = p.Run(b.Context(), 0, func(rows []Row) error {
			each(rows[0].Run)
			return w.Write(rows)
		})
	}
	if err != nil {
		b.Fatal(err)
	}
}
