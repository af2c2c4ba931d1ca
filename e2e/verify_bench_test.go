//go:build linux

package e2e

import (
	"os"
	"os/exec"
	"syscall"
	"testing"

	"cranetwin/internal/testing/testenv"
)

// BenchmarkTenHourTrace writes every signal of a ten-hour duty cycle to disk, with a report,
// and gives the process's peak memory beside that of one hour.
func BenchmarkTenHourTrace(b *testing.B) {
	w, binary := newWorkspace(b), testenv.Binary(b)
	w.write("shift.yaml", `start: {hook: 5 m, load: 10 t}
events:
  - {at: 0 s, every: 60 s, set: {pendant.hoist: 100 %, pendant.trolley: 100 %, pendant.bridge: 100 %}}
  - {at: 10 s, every: 30 s, set: {pendant.hoist: 0 %, pendant.trolley: 0 %, pendant.bridge: 0 %}}
  - {at: 30 s, every: 60 s, set: {pendant.hoist: -100 %, pendant.trolley: -100 %, pendant.bridge: -100 %}}`)
	for _, duration := range []string{"1h", "10h"} {
		b.Run(duration, func(b *testing.B) {
			for b.Loop() {
				cmd := exec.Command(binary, "verify", w.path("shift.yaml"), "--set", "duration="+duration,
					"--trace", w.path("shift.csv"), "--every", "50ms", "--report", w.path("shift.html"))
				if out, err := cmd.CombinedOutput(); err != nil {
					b.Fatalf("%v\n%s", err, out)
				}
				info, err := os.Stat(w.path("shift.csv"))
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(float64(info.Size())/1e6, "MB-written")
				b.ReportMetric(float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)*1024/1e6, "MB-peak-memory")
			}
		})
	}
}
