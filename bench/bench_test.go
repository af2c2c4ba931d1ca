// Package bench measures the real binary beside its peers. docs/performance.md has the method and results.
package bench

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// cpuSeconds runs a program to a clean exit, and returns the CPU time of the whole process.
func cpuSeconds(b *testing.B, program string, args ...string) float64 {
	b.Helper()
	cmd := exec.Command(program, args...)
	if out, err := cmd.CombinedOutput(); err != nil {
		b.Fatalf("%v: %v\n%s", cmd.Args, err, out)
	}
	return (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds()
}

// guidedBinary builds cranetwin with the profile, as "make dist" does.
func guidedBinary(b *testing.B) string {
	b.Helper()
	path := filepath.Join(b.TempDir(), "cranetwin")
	build := exec.Command("go", "build", "-trimpath", "-pgo=tick.pgo", "-o", path, "../cmd/cranetwin")
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		b.Fatalf("go build: %v\n%s", err, out)
	}
	return path
}

func BenchmarkTickBesideMuJoCo(b *testing.B) {
	const ticks, peerSteps, rounds = 20_000_000, 1_000_000, 3
	plain, twin, peer := testenv.Binary(b), guidedBinary(b), testenv.CompileC(b, "testdata/gantry.c", "mujoco", "libmujoco-dev")
	var unguided, ours, theirs float64
	for b.Loop() {
		unguided, ours, theirs = 0, 0, 0
		for range rounds {
			unguided += ticks / cpuSeconds(b, plain, "verify", "testdata/three-motions.yaml") / rounds
			ours += ticks / cpuSeconds(b, twin, "verify", "testdata/three-motions.yaml") / rounds
			theirs += peerSteps / cpuSeconds(b, peer, "testdata/mujoco-gantry.xml", fmt.Sprint(peerSteps)) / rounds
		}
	}
	b.ReportMetric(ours, "ticks/cpu-s")
	b.ReportMetric(theirs, "mujoco-steps/cpu-s")
	b.ReportMetric(ours/theirs, "ratio")
	b.ReportMetric(unguided/theirs, "unguided-ratio")
}

// BenchmarkTenTimes reports how much longer verify takes for ten times as much of one thing.
func BenchmarkTenTimes(b *testing.B) {
	twin := testenv.Binary(b)
	lines := func(n int, line func(i int) string) string {
		var text strings.Builder
		for i := range n {
			text.WriteString(line(i) + "\n")
		}
		return text.String()
	}
	for _, c := range []struct {
		name     string
		scenario func(times int) string
	}{
		{"duration", func(times int) string {
			return fmt.Sprintf("start: {load: 20 t, sway_x: 1 deg}\nduration: %d s", 1000*times)
		}},
		{"events", func(times int) string {
			return "duration: 100 s\nevents:\n" + lines(10_000*times, func(i int) string {
				return fmt.Sprintf("  - at: %d ms\n    set: {pendant.horn: %d}", 10*i/times, i%2)
			})
		}},
		{"conditions", func(times int) string {
			return "duration: 100 s\nevents:\n" + lines(100*times, func(i int) string { return fmt.Sprintf("  - {when: hook.z > %d m, fault: snag}", 20+i) })
		}},
		// The hook lies on the floor, so that every obstacle is tested in every step.
		{"obstacles", func(times int) string {
			return "duration: 20 s\nstart: {hook: 0 m}\nhall:\n  obstacles:\n" + lines(2000*times, func(i int) string {
				return fmt.Sprintf("    - {kind: pole, at: [%d m, %d m]}", 30+i%100, i/100)
			})
		}},
	} {
		b.Run(c.name, func(b *testing.B) {
			seconds := func(times int) float64 {
				path := filepath.Join(b.TempDir(), "scenario.yaml")
				if err := os.WriteFile(path, []byte(c.scenario(times)), 0o600); err != nil {
					b.Fatal(err)
				}
				return cpuSeconds(b, twin, "verify", path)
			}
			for b.Loop() {
				once, tenfold := seconds(1), seconds(10)
				b.ReportMetric(tenfold, "cpu-s")
				b.ReportMetric(tenfold/once, "ratio")
			}
		})
	}
}
