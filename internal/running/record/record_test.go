package record

import (
	"bytes"
	"errors"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"
	"pgregory.net/rapid"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const loaded = "start: {hook: 6 m, load: 10 t}\n"

// tester is what testing.T and rapid.T have in common.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must[T any](value T, err error) func(tester) T {
	return func(t tester) T {
		t.Helper()
		if err != nil {
			t.Fatalf("%v", err)
		}
		return value
	}
}

func newRun(t tester, text string) *scenarios.Run {
	return must(must(scenarios.Parse("drive.yaml", []byte(text), scenarios.Options{}))(t).NewRun())(t)
}

func set(tick int64, name string, value float64) entry {
	return entry{tick, scenarios.Action{Kind: scenarios.Set, Signal: sim.MustLookup(name), Value: value}}
}

// drive ticks a run as the real-time loop does.
func drive(t tester, run *scenarios.Run, r *Recorder, until int64, script ...entry) {
	for run.State.Ticks() < until {
		for ; len(script) > 0 && script[0].tick <= run.State.Ticks(); script = script[1:] {
			run.Apply(script[0].Action)
		}
		must(0, run.Tick())(t)
		r.After(run)
	}
}

func recorded(t tester, text string, until int64, script ...entry) ([]byte, *scenarios.Run) {
	run := newRun(t, text)
	r := New(run)
	drive(t, run, r, until, script...)
	return r.Bytes(), run
}

func read(t tester, data []byte) *Recording {
	return must(Read("drive.rec", bytes.NewReader(data)))(t)
}

func played(t tester, r *Recording, changes ...scenarios.Override) *Player {
	p := must(r.Play(scenarios.Options{Set: changes}))(t)
	must(0, p.seek(p.Duration()))(t)
	return p
}

func wantSameState(t tester, got, want *scenarios.Run, tolerance float64) {
	t.Helper()
	if got.State.Time() != want.State.Time() {
		t.Fatalf("the time is %v, want %v", got.State.Time(), want.State.Time())
	}
	for _, sig := range sim.Signals() {
		if g, w := got.State.Get(sig), want.State.Get(sig); !(math.Abs(g-w) <= tolerance*(1+math.Abs(w))) {
			t.Fatalf("%s is %v, want %v", sig, g, w)
		}
	}
}

func value(run *scenarios.Run, name string) float64 { return run.State.Get(sim.MustLookup(name)) }

// anyScript draws every kind of action that a keyboard, an instructor or a PLC can give.
func anyScript(t *rapid.T, until int64, outputs bool) []entry {
	settable := slices.DeleteFunc(sim.Signals(), func(s sim.Signal) bool {
		return s.Kind() != sim.Operator && (s.Kind() != sim.Output || !outputs)
	})
	terminals := slices.DeleteFunc(sim.Signals(), func(s sim.Signal) bool { return s.Kind() == sim.Measure })
	script := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) entry {
		e := entry{tick: rapid.Int64Range(0, until-1).Draw(t, "tick")}
		e.Kind = scenarios.ActionKind(max(0, rapid.IntRange(-6, int(scenarios.LoadMass)).Draw(t, "kind")))
		e.Value = float64(rapid.IntRange(0, 7).Draw(t, "value")) / 7
		switch e.Kind {
		case scenarios.Set:
			e.Signal = rapid.SampledFrom(settable).Draw(t, "signal")
		case scenarios.Force, scenarios.Release:
			e.Signal = rapid.SampledFrom(terminals).Draw(t, "signal")
		case scenarios.Inject, scenarios.Clear:
			e.Fault = rapid.SampledFrom(sim.Faults()).Draw(t, "fault")
		case scenarios.LoadMass:
			e.Value = 1000 + 9000*e.Value
		}
		return e
	}), 0, 40).Draw(t, "script")
	slices.SortStableFunc(script, func(a, b entry) int { return int(a.tick - b.tick) })
	return script
}

func TestAnyDriveReplaysBitForBitAndBecomesAScenario(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		control := rapid.SampledFrom([]string{"control: builtin", "control: modbus", "program: anti-sway"}).Draw(t, "control")
		until := rapid.Int64Range(1, 1500).Draw(t, "until")
		text := loaded + control + "\nevents: [{at: 0.1 s, set: {pendant.bridge: 100 %}}]"
		data, original := recorded(t, text, until, anyScript(t, until, control == "control: modbus")...)
		recording := read(t, data)
		player := played(t, recording)
		wantSameState(t, player.Run(), original, 0)
		if f := player.Fidelity(); f.Differs || f.Through != original.State.Time() || !recording.Complete {
			t.Fatalf("complete: %t; %s", recording.Complete, player.Verdict())
		}
		converted := newRun(t, string(must(recording.AsScenario(scenarios.Options{}))(t)))
		must(converted.Finish())(t)
		wantSameState(t, converted, original, 1e-6)
	})
}

var lowerAndCut = []entry{
	set(0, "pendant.hoist", -1), set(4000, "pendant.estop", 1),
}

func TestAChangedInputIsFoundAtTheNextCheckpoint(t *testing.T) {
	data, _ := recorded(t, loaded, 6000, lowerAndCut...)
	data = bytes.Replace(data, []byte("\n4000 set"), []byte("\n4100 set"), 1)
	player := played(t, read(t, data))
	// It stops a tenth of a second later, from the rated 0.169 m/s.
	if f := player.Fidelity(); !f.Differs || f.Since != 4500*time.Millisecond || math.Abs(f.Distance-0.0169) > 0.003 {
		t.Errorf("%+v", f)
	}
	if got := player.Verdict(); !strings.Contains(got, "NOT reproduced") || !strings.Contains(got, "the file was changed") {
		t.Error(got)
	}
	data = bytes.Replace(data, []byte("\nbuild "), []byte("\nbuild v0.0.1 "), 1)
	if got := played(t, read(t, data)).Verdict(); !strings.Contains(got, "recorded by cranetwin v0.0.1") {
		t.Error(got)
	}
}

func TestAChangedCraneGetsTheSameInputs(t *testing.T) {
	data, _ := recorded(t, loaded, 6000, lowerAndCut...)
	_, want := recorded(t, loaded+"set: {hoist.brake.torque: 200 Nm}", 6000, lowerAndCut...)
	wantSameState(t, played(t, read(t, data), scenarios.Override{Key: "hoist.brake.torque", Value: "200 Nm"}).Run(), want, 0)
}

func TestSeekingGivesTheStateOfAStraightReplay(t *testing.T) {
	script := []entry{set(0, "pendant.bridge", 0.2), set(2000, "pendant.trolley", 0.1), set(130_000, "pendant.bridge", -1)}
	data, _ := recorded(t, loaded, 135_000, script...)
	player := played(t, read(t, data))
	checked := player.Fidelity().Checked
	for _, tick := range []int64{131_001, 2000, 0, 2001, 77_777} {
		_, want := recorded(t, loaded, tick, script...)
		must(0, player.seek(time.Duration(tick)*sim.Tick))(t)
		wantSameState(t, player.Run(), want, 0)
	}
	if f := player.Fidelity(); f.Differs || f.Checked != checked || len(player.bookmarks) >= maxBookmarks {
		t.Errorf("%+v, with %d bookmarks", f, len(player.bookmarks))
	}
}

func TestAnInputAfterTheLastTickDoesNotSpoilTheLastCheckpoint(t *testing.T) {
	run := newRun(t, loaded)
	r := New(run)
	drive(t, run, r, 123)
	run.Apply(set(0, "pendant.estop", 1).Action)
	if player := played(t, read(t, r.Bytes())); player.Fidelity().Differs || player.Fidelity().Through != 123*sim.Tick {
		t.Error(player.Verdict())
	}
}

func TestExpectationsCarryOverWithTheirWindows(t *testing.T) {
	text := loaded + "duration: 1 s\nexpect: [{final: pendant.horn, near: 0}]"
	for until, checks := range map[int64]int{900: 0, 2000: 1} {
		data, _ := recorded(t, text, until, set(1500, "pendant.horn", 1))
		results := must(newRun(t, string(must(read(t, data).AsScenario(scenarios.Options{}))(t))).Finish())(t)
		if len(results) != checks || checks > 0 && !results[0].Passed {
			t.Errorf("recorded for %d ms: %+v", until, results)
		}
	}
}

func TestTheFileGrowsWhileTheRunGoes(t *testing.T) {
	path, run := filepath.Join(t.TempDir(), "drive.rec"), newRun(t, loaded)
	r := must(Create(path, run, nil))(t)
	if got := must(Open(path))(t); got.Duration() != 0 {
		t.Errorf("a new recording lasts %v", got.Duration())
	}
	drive(t, run, r, 1499, set(10, "pendant.hoist", 1))
	for deadline := time.Now().Add(time.Minute); must(Open(path))(t).Duration() != time.Second; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the last checkpoint never reached the file")
		}
	}
	must(0, r.Close())(t)
	wantSameState(t, played(t, must(Open(path))(t)).Run(), run, 0)
}

type fullDisk struct{ writes int }

func (d *fullDisk) Write([]byte) (int, error) { d.writes++; return 0, os.ErrInvalid }
func (d *fullDisk) Close() error              { return nil }

func TestAFailedWriteIsToldOnceAndLeavesNoGap(t *testing.T) {
	disk, s, told := &fullDisk{}, &stream{stop: make(chan struct{})}, 0
	err := s.copy(disk, func() []byte { return []byte("more") }, func(error) { told++; close(s.stop) })
	if !errors.Is(err, os.ErrInvalid) || told != 1 || disk.writes != 1 {
		t.Errorf("told %d times after %d writes: %v", told, disk.writes, err)
	}
}

// seek goes to exactly t, or to the nearer end of the recording.
func (p *Player) seek(t time.Duration) (err error) {
	if t < p.run.State.Time() {
		p.Rewind(t)
	}
	for err == nil && p.run.State.Time() < t && !p.Done() {
		err = p.Tick()
	}
	return err
}

// Without the line "sleeps", a recording is one whose crane never slept, as all of the first release's are.
func TestALongRestReplaysToTheBitWithSleepOrWithout(t *testing.T) {
	for _, awake := range []bool{false, true} {
		run := newRun(t, loaded)
		if awake {
			run.State.KeepAwake()
		}
		r := New(run)
		drive(t, run, r, 9000, set(7000, "pendant.hoist", 1))
		if has := bytes.Contains(r.Bytes(), []byte("\nsleeps\n")); has == awake {
			t.Errorf("kept awake: %v; the line is there: %v", awake, has)
		}
		player := must(read(t, r.Bytes()).Play(scenarios.Options{}))(t)
		for !player.Done() {
			must(0, player.Tick())(t)
		}
		if f := player.Fidelity(); f.Differs || f.Checked == 0 {
			t.Errorf("kept awake: %v; %s", awake, player.Verdict())
		}
	}
}
