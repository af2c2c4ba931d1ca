// Package record writes a run's inputs to a file as they happen, and plays them back.
//
// A recording is text, one entry a line, and is only ever appended to, so it is whole up to
// its last line break wherever it is cut. docs/recordings.md describes the format.
package record

import (
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"os"
	"runtime"
	"slices"
	"strconv"
	"sync"

	"cranetwin/internal/input"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	magic         = "cranetwin recording"
	formatVersion = 1

	wordBuild   = "build"
	wordStarted = "started"
	wordSignals = "signals"
	wordSleeps  = "sleeps" // the crane may sleep at rest, which changes the last bits
	wordQuote   = "|"      // starts each line of the scenario
	wordDefault = "default"
	wordBegin   = "begin"
	wordCheck   = "check"
	wordEnd     = "end"
)

// Limits on a recording.
const (
	maxFileSize = 1 << 30
	maxTicks    = 1000 * 3600 * 1000 // 1000 hours, as for a scenario
)

var actionWords = []string{
	scenarios.Set: "set", scenarios.Force: "force", scenarios.Release: "release",
	scenarios.Inject: "fault", scenarios.Clear: "clear", scenarios.LoadMass: "load",
	scenarios.SetTag: "tag",
}

// entry is an action and the tick before which it was applied.
type entry struct {
	tick int64
	scenarios.Action
}

func (e entry) appendLine(line []byte) []byte {
	line = fmt.Appendf(line, "%d %s", e.tick, actionWords[e.Kind])
	switch e.Kind {
	case scenarios.Set, scenarios.Force, scenarios.Release:
		line = append(append(line, ' '), e.Signal.Name()...)
	case scenarios.Inject, scenarios.Clear:
		line = append(append(line, ' '), e.Fault.Name()...)
	case scenarios.SetTag:
		line = append(append(line, ' '), e.Tag...)
	}
	if takesValue(e.Kind) {
		// The shortest digits that read back to the same bits.
		line = strconv.AppendFloat(append(line, ' '), e.Value, 'g', -1, 64)
	}
	return append(line, '\n')
}

func takesValue(kind scenarios.ActionKind) bool {
	return kind != scenarios.Release && kind != scenarios.Clear
}

func parseAction(words []string) (a scenarios.Action, err error) {
	kind := slices.Index(actionWords, words[0])
	if kind < 0 {
		return a, fmt.Errorf("unknown entry %.40q", words[0])
	}
	a.Kind = scenarios.ActionKind(kind)
	want := 2
	if a.Kind != scenarios.LoadMass && takesValue(a.Kind) {
		want = 3
	}
	if len(words) != want {
		return a, fmt.Errorf("%s takes %d words after it", words[0], want-1)
	}
	switch a.Kind {
	case scenarios.Set, scenarios.Force, scenarios.Release:
		a.Signal, err = sim.Lookup(words[1])
	case scenarios.Inject, scenarios.Clear:
		a.Fault, err = sim.LookupFault(words[1])
	case scenarios.SetTag:
		a.Tag = words[1]
	}
	if err == nil && takesValue(a.Kind) {
		a.Value, err = parseNumber(words[want-1])
	}
	return a, err
}

func parseNumber(word string) (float64, error) {
	v, err := strconv.ParseFloat(word, 64)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a number", word)
	}
	return v, nil
}

// checkpoint is the state just after a tick, before the actions that follow it.
// The digest tells whether a replay is exact; the hook's place tells how far off it is if not.
type checkpoint struct {
	tick   int64
	digest uint64
	hook   [3]float64
}

var hookSignals = [3]sim.Signal{sim.MustLookup("hook.x"), sim.MustLookup("hook.y"), sim.MustLookup("hook.z")}

func takeCheckpoint(state *sim.State, signals []sim.Signal) checkpoint {
	c := checkpoint{tick: state.Ticks(), digest: 14695981039346656037}
	for _, sig := range signals {
		// FNV-1a by words; the shift carries high bits down, so that two changes of sign do not cancel.
		c.digest = (c.digest ^ math.Float64bits(state.Get(sig))) * 1099511628211
		c.digest ^= c.digest >> 32
	}
	for i, sig := range hookSignals {
		c.hook[i] = state.Get(sig)
	}
	return c
}

func (c checkpoint) appendLine(line []byte) []byte {
	return fmt.Appendf(line, "%d %s %016x %.4f %.4f %.4f\n", c.tick, wordCheck, c.digest, c.hook[0], c.hook[1], c.hook[2])
}

func parseCheckpoint(tick int64, words []string) (c checkpoint, err error) {
	if len(words) != 4 {
		return c, fmt.Errorf("%s takes a digest and three coordinates", wordCheck)
	}
	c.tick = tick
	if c.digest, err = strconv.ParseUint(words[0], 16, 64); err != nil {
		return c, fmt.Errorf("%.40q is not a digest", words[0])
	}
	for i := 0; i < 3 && err == nil; i++ {
		c.hook[i], err = parseNumber(words[1+i])
	}
	return c, err
}

// Version is the program's, which its main package sets before anything is recorded.
var Version = "devel"

// thisBuild names what decides the last bits of a result: the program, its compiler and the processor family.
var thisBuild = sync.OnceValue(func() string {
	return fmt.Sprintf("%s %s %s/%s %s", Version, runtime.Version(), runtime.GOOS, runtime.GOARCH, binaryChecksum())
})

// binaryChecksum tells apart two builds that carry the same version, as those of a working copy do.
func binaryChecksum() string {
	const unknown = "-" // as in a browser
	path, err := os.Executable()
	if err != nil {
		return unknown
	}
	file, err := input.Open(path)
	if err != nil {
		return unknown
	}
	defer func() { _ = file.Close() }()
	sum := crc32.NewIEEE()
	if _, err := io.Copy(sum, file); err != nil {
		return unknown
	}
	return fmt.Sprintf("%08x", sum.Sum32())
}
