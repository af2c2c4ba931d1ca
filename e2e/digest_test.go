package e2e

import (
	"fmt"
	"math"
	"math/bits"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

// pinned returns the lines of a file in testdata/digests.
func pinned(t *testing.T, name string) []string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", "digests", name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(text)), "\n")
}

func TestReleasedSignalsAndFaultsKeepTheirNumbers(t *testing.T) {
	for i, name := range pinned(t, "signals.txt") {
		if sig, err := sim.Lookup(name); err != nil || int(sig) != i {
			t.Errorf("signal %s is number %d, and was %d: %v", name, sig, i, err)
		}
	}
	for i, name := range pinned(t, "faults.txt") {
		if fault, err := sim.LookupFault(name); err != nil || int(fault) != i {
			t.Errorf("fault %s is number %d, and was %d: %v", name, fault, i, err)
		}
	}
}

// The digests say nothing of what is right. They show that a change of structure has changed no result.
func TestReleasedScenariosKeepEveryBitOfEverySignal(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("the digests are amd64's, and other processors fuse multiply-adds")
	}
	var signals []sim.Signal
	for _, name := range pinned(t, "signals.txt") {
		signals = append(signals, sim.MustLookup(name))
	}
	digests := map[string]string{}
	for _, line := range pinned(t, "scenarios.txt") {
		name, digest, _ := strings.Cut(line, " ")
		digests[name] = digest
	}
	_, names := releasedFigures(t)
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got := digestOf(t, releaseFile(t, filepath.Join("scenarios", name+".yaml")), signals); got != digests[name] {
				t.Errorf("now %s %s, and was %s", name, got, digests[name])
			}
		})
	}
}

// digestOf mixes in each signal at each tick. Each round is one to one, so no single change can vanish.
func digestOf(t *testing.T, path string, signals []sim.Signal) string {
	scenario, err := scenarios.Load(path, scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	run.State.KeepAwake() // sim's own tests bound what sleep changes
	var digest uint64
	for ; err == nil; err = run.Tick() {
		for _, sig := range signals {
			digest = bits.RotateLeft64(digest^math.Float64bits(run.State.Get(sig)), 29)*0x9e3779b97f4a7c15 + 1
		}
		if run.Done() {
			return fmt.Sprintf("%016x", digest)
		}
	}
	t.Fatal(err)
	return ""
}
