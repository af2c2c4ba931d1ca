package view

import (
	"time"

	"cranetwin/internal/running/record"
	"cranetwin/internal/view/ui"
	"cranetwin/scenarios"
)

// seekSlice is the most time that one frame spends on simulating, so that a long seek leaves the window alive.
const seekSlice = 40 * time.Millisecond

// A Replay is the window of a recording.
type Replay struct {
	monitor
	player   *record.Player
	playback Playback
	err      error // why the recording cannot be played beyond the present
}

// NewReplay returns a window that plays from the start.
func NewReplay(console *Console, player *record.Player) *Replay {
	do := func(f func(*scenarios.Run)) { f(player.Run()) }
	return &Replay{monitor: monitor{Console: console, do: do}, player: player, playback: Playback{Duration: player.Duration()}}
}

func (r *Replay) time() time.Duration { return r.player.Run().State.Time() }

// catchUp simulates toward the playback's time, and reports whether it got there.
func (r *Replay) catchUp() bool {
	target := r.playback.Time.Truncate(time.Millisecond)
	if target < r.time() {
		r.player.Rewind(max(0, target-historyLength)) // early enough to fill the charts
		r.history, r.err = history{}, nil
	}
	for deadline := time.Now().Add(seekSlice); r.err == nil && r.time() < target; {
		if r.err = r.player.Tick(); r.err == nil {
			r.history.add(&r.player.Run().State)
		}
		if r.history.ticks%8 == 0 && time.Now().After(deadline) {
			return false
		}
	}
	if r.err != nil {
		r.playback.Time, r.playback.Paused = r.time(), true
	}
	return true
}

// Frame is the function for ui.Run.
func (r *Replay) Frame(f *ui.Frame) error {
	if r.playback.Time-r.time() < time.Second { // not while seeking
		r.playback.Advance(f.Elapsed)
	}
	arrived := r.catchUp()
	state, area := &r.player.Run().State, f.Bounds
	bar := area.CutBottom(56)
	area = r.draw(f, area, state)

	inert := f.Inert
	f.Inert = true // the pendant only shows what was done
	r.drawPendant(f, state)
	f.Inert = inert
	r.Listen(state)

	f.Cover(bar)
	f.Fill(bar, 0, ui.Backdrop)
	Transport(f, bar.Inset(Margin, 10), r.Language, &r.playback)
	message := ""
	if fidelity := r.player.Fidelity(); fidelity.Differs && r.time() >= fidelity.Since {
		message = r.Language.T("advice.differs", Clock(r.Language, fidelity.Since))
	}
	if !arrived {
		message = r.Language.T("advice.seeking", Clock(r.Language, r.time()))
	}
	if r.err != nil {
		message = r.Language.T("advice.stopped", r.err.Error())
	}
	r.finish(f, area, message, ui.Warning)
	return nil
}
