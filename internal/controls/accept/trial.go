package accept

import (
	"context"
	"fmt"
	"time"

	"cranetwin/internal/controls/rules"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/report"
	"cranetwin/internal/running/record"
	"cranetwin/plc/st"
	"cranetwin/scenarios"
)

// Outcome is what came of one case.
type Outcome struct {
	*Case
	Verdict report.Verdict
	// Sentence says what the crane did wrong and when, or why the case was skipped.
	Sentence string
	Results  []scenarios.Result
	// Poll is what was measured of the link during the case. SlowLink says that the failure may be the link's.
	Poll     rack.Poll
	SlowLink bool
	// Breaches are what the monitors saw, advice included.
	Breaches []rules.Breach

	void      bool // the link or the simulation failed, so it says nothing of the rules
	tested    [rules.Count]int32
	coverage  st.Coverage
	script    []byte // of a finding: its scenario
	scriptAs  string
	steps     int    // its events
	recording []byte // of a failed case
	savedAs   string
	at        time.Duration // of what Sentence tells
	events    []scenarios.Event
	lanes     []lane
}

// trial is a case under way.
type trial struct {
	c        *Case
	run      *scenarios.Run
	recorder *record.Recorder
	lanes    []lane
	monitors rules.Watch
	// mishap is something outside the case's checks that voids it, such as a watchdog trip.
	mishap    string
	mishapAt  time.Duration
	tripped   bool          // as the case expects
	stalledAt time.Duration // in a case of the user's that does not say whether it should
	cutOff    bool          // a fault of the case has cut the program off
}

func newTrial(c *Case, run *scenarios.Run) *trial {
	t := &trial{c: c, run: run, recorder: record.New(run), lanes: lanesFor(run, c.blamed)}
	t.monitors = rules.New(run.State.Crane(), c.Design).Watch(&run.State, false)
	t.sample()
	return t
}

// after follows each tick.
func (t *trial) after() {
	t.recorder.After(t.run)
	t.monitors.After(&t.run.State)
	// One tick after each scan of a controller in this process, so that no output of it is missed.
	if t.run.State.Ticks()%sampleTicks == 1 || t.run.Done() {
		t.sample()
	}
}

func (t *trial) void(why string) {
	if t.mishap == "" {
		t.mishap, t.mishapAt = why, t.run.State.Time()
	}
}

func (t *trial) outcome() Outcome {
	o := Outcome{Case: t.c, Results: t.run.Results(), events: t.run.Fired(), lanes: t.lanes, Breaches: t.monitors.Breaches, tested: t.monitors.Tested}
	if machine := t.run.Machine(); machine != nil {
		o.coverage = machine.Coverage()
	}
	if t.mishap != "" {
		o.void = true
		o.Sentence, o.at = fmt.Sprintf("At %s %s.", clock(t.mishapAt), t.mishap), t.mishapAt
	} else {
		o.Sentence, o.at = o.explain(t.run.Stopped())
	}
	if o.Verdict = report.Judge(o.Sentence == ""); o.Verdict == report.Fail || t.c.Group == exploredGroup {
		o.recording = t.recorder.Bytes()
	}
	return o
}

func skipped(c *Case) Outcome { return Outcome{Case: c, Verdict: report.Skip, Sentence: c.Skipped} }

// Run tries each case on a fresh controller in this process, and hands on each outcome as it comes.
func Run(ctx context.Context, cases []Case, each func(Outcome) error) error {
	for i := range cases {
		o := skipped(&cases[i])
		if o.Scenario != nil {
			run, err := o.Scenario.NewRun()
			if err != nil {
				return err
			}
			if o = newTrial(o.Case, run).finish(ctx); ctx.Err() != nil {
				return ctx.Err()
			}
		}
		if err := each(o); err != nil {
			return err
		}
	}
	return nil
}

func (t *trial) finish(ctx context.Context) Outcome {
	const ticksBetweenLooks = 1024
	for !t.run.Done() && (t.run.State.Ticks()%ticksBetweenLooks != 0 || ctx.Err() == nil) {
		if err := t.run.Tick(); err != nil {
			t.void(err.Error())
			break
		}
		t.after()
	}
	return t.outcome()
}
