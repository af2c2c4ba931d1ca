package view

import (
	"bytes"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/running/live"
	"cranetwin/internal/running/record"
	"cranetwin/internal/view/ui"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

func TestAReplayPausesSeeksAndChangesSpeed(t *testing.T) {
	b := newBench(t, hallScenario)
	var recorder *record.Recorder
	b.loop.Do(func(run *scenarios.Run) { recorder = record.New(run) })
	heights := map[time.Duration]float64{}
	b.loop.Attach(live.Options{After: func(run *scenarios.Run) {
		recorder.After(run)
		heights[run.State.Time()] = run.State.Hook().Z
	}})
	b.press(ebiten.KeyW)
	b.advance(30 * time.Second)
	recording, err := record.Read("test", bytes.NewReader(recorder.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	player, err := recording.Play(scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r := NewReplay(b.Console, player)
	h := hand{t: t, build: r.Frame}
	settle := func(what string, want time.Duration) {
		t.Helper()
		for !r.catchUp() {
			continue
		}
		if state := &player.Run().State; (state.Time()-want).Abs() > sim.Tick || state.Hook().Z != heights[state.Time()] {
			t.Errorf("%s: the hook is at %g m at %v, want %g m at %v", what, state.Hook().Z, state.Time(), heights[want], want)
		}
	}
	h.press(ebiten.KeyEqual)
	h.press(ebiten.KeySpace)
	h.frame(ui.Input{})
	settle("a frame at normal speed, one at double, and a pause", 3*frameTime)
	h.press(ebiten.KeyEnd)
	settle("the end", 30*time.Second)
	h.press(ebiten.KeyArrowLeft)
	settle("a jump back", 25*time.Second)
	if seen := time.Duration(r.history.latest-r.history.first+1) * bucketTicks * sim.Tick; seen != historyLength {
		t.Errorf("after a seek the charts hold %v", seen)
	}
	h.press(ebiten.KeyShiftLeft, ebiten.KeyArrowLeft)
	settle("one scan back", 24990*time.Millisecond)
}

func TestClock(t *testing.T) {
	indonesian, err := i18n.Choose("id")
	if err != nil {
		t.Fatal(err)
	}
	for at, want := range map[time.Duration]string{0: "0:00,0", 59999 * time.Millisecond: "0:59,9", 605 * time.Second: "10:05,0", 36061 * time.Second: "10:01:01,0"} {
		if got := Clock(indonesian, at); got != want {
			t.Errorf("%v: %s, want %s", at, got, want)
		}
	}
}
