package record

import (
	"fmt"
	"math"
	"time"

	"cranetwin/internal/report"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

// maxBookmarks bounds the copies of the run that a player keeps to seek back to.
const maxBookmarks = 128

// Player runs a recording's inputs again, and compares the run with its checkpoints.
type Player struct {
	recording *Recording
	place
	bookmarks []place // one every spacing ticks, from 0
	spacing   int64
	fidelity  Fidelity
}

type place struct {
	run                       *scenarios.Run
	nextEntry, nextCheckpoint int
}

func (p place) clone() place {
	p.run = p.run.Clone()
	return p
}

// Fidelity is what the checkpoints passed so far say about a replay.
type Fidelity struct {
	Checked  int           // checkpoints compared
	Through  time.Duration // the time of the last
	Differs  bool
	Since    time.Duration // the time of the first that differs
	Distance float64       // the hook's greatest distance from its recorded place, in m
}

// Play starts a replay. With options that change something, it asks what the same inputs would do then.
func (r *Recording) Play(options scenarios.Options) (*Player, error) {
	scenario, err := r.Scenario(options)
	if err != nil {
		return nil, err
	}
	for _, e := range r.entries {
		if e.Kind == scenarios.SetTag && scenario.Control == scenarios.Modbus && (!scenario.Wiring().Own || scenario.Wiring().Tag(e.Tag) == nil) {
			return nil, fmt.Errorf("%s holds the PLC's writes of the tag %s, which this wiring lacks", r.Name, report.OneLine(e.Tag))
		}
	}
	run, err := scenario.NewRun()
	if err != nil {
		return nil, err
	}
	if !r.sleeps {
		run.State.KeepAwake()
	}
	p := &Player{recording: r, place: place{run: run}, spacing: 1000}
	p.compare()
	p.bookmarks = []place{p.clone()}
	return p, nil
}

// Duration returns the simulated time that the recording covers.
func (p *Player) Duration() time.Duration { return p.recording.Duration() }

// Run returns the run at its present time. Rewind may put another in its place.
func (p *Player) Run() *scenarios.Run { return p.run }

// Done reports whether the recording's end is reached.
func (p *Player) Done() bool { return p.run.State.Ticks() >= p.recording.end }

// Tick advances by one tick, with the inputs recorded for it.
func (p *Player) Tick() error {
	entries, now := p.recording.entries, p.run.State.Ticks()
	for ; p.nextEntry < len(entries) && entries[p.nextEntry].tick <= now; p.nextEntry++ {
		p.run.Apply(entries[p.nextEntry].Action)
	}
	err := p.run.Tick()
	p.compare()
	if err == nil && now+1 == int64(len(p.bookmarks))*p.spacing {
		p.bookmark()
	}
	return err
}

func (p *Player) bookmark() {
	if p.bookmarks = append(p.bookmarks, p.clone()); len(p.bookmarks) < maxBookmarks {
		return
	}
	for i := range maxBookmarks / 2 {
		p.bookmarks[i] = p.bookmarks[2*i]
	}
	p.bookmarks, p.spacing = p.bookmarks[:maxBookmarks/2], 2*p.spacing
}

func (p *Player) compare() {
	checkpoints, state, f := p.recording.checkpoints, &p.run.State, &p.fidelity
	for ; p.nextCheckpoint < len(checkpoints) && checkpoints[p.nextCheckpoint].tick <= state.Ticks(); p.nextCheckpoint++ {
		if p.nextCheckpoint < f.Checked { // seen before a rewind
			continue
		}
		want, got := checkpoints[p.nextCheckpoint], takeCheckpoint(state, p.recording.signals)
		f.Checked, f.Through = f.Checked+1, state.Time()
		if got.digest == want.digest {
			continue
		}
		if !f.Differs {
			f.Differs, f.Since = true, state.Time()
		}
		f.Distance = max(f.Distance, math.Hypot(math.Hypot(got.hook[0]-want.hook[0], got.hook[1]-want.hook[1]), got.hook[2]-want.hook[2]))
	}
}

// Rewind goes, at no cost, to the latest time at or before t that the player has a copy of.
func (p *Player) Rewind(t time.Duration) {
	p.place = p.bookmarks[min(max(int64(t/sim.Tick), 0)/p.spacing, int64(len(p.bookmarks)-1))].clone()
}

// Fidelity compares what has been played so far with the recording.
func (p *Player) Fidelity() Fidelity { return p.fidelity }

// Verdict says in a sentence whether what has been played so far is the recorded run.
func (p *Player) Verdict() string {
	f := p.fidelity
	switch {
	case f.Checked == 0:
		return "not confirmed: the recording holds no checkpoint to compare with"
	case !f.Differs:
		return fmt.Sprintf("reproduced bit for bit: all %d checkpoints match, up to %.3f s", f.Checked, f.Through.Seconds())
	}
	cause := "the file was changed, or it comes from another processor"
	if build := thisBuild(); p.recording.Build != build {
		cause = fmt.Sprintf("it was recorded by cranetwin %s, and this is %s", report.OneLine(p.recording.Build), build)
	}
	// A recording gives the hook's place to a tenth of a millimetre.
	return fmt.Sprintf("NOT reproduced: the checkpoint at %.3f s is the first to differ, and the hook stays within %.1f mm of where it was; %s",
		f.Since.Seconds(), math.Floor(f.Distance*1e4+1)/10, cause)
}
