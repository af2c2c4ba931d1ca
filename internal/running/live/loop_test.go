package live

import (
	"context"
	"slices"
	"testing"
	"testing/synctest"
	"time"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

func newRun(t *testing.T) *scenarios.Run {
	t.Helper()
	scenario, err := scenarios.Load("", scenarios.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

// onFakeClock runs a loop on synctest's clock, on which computing takes no time.
func onFakeClock(t *testing.T, options Options, test func(*testing.T, *Loop)) {
	t.Helper()
	loop := New(newRun(t))
	loop.Attach(options)
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		done := make(chan error)
		go func() { done <- loop.Run(ctx) }()
		defer func() {
			cancel()
			if err := <-done; err != nil {
				t.Error(err)
			}
		}()
		test(t, loop)
	})
}

func wantAdvance(t *testing.T, loop *Loop, wall, simulated time.Duration) {
	t.Helper()
	from := loop.Snapshot().State.Time()
	time.Sleep(wall)
	if got := loop.Snapshot().State.Time() - from; (got - simulated).Abs() > idleWait+sim.Tick {
		t.Errorf("%v of wall clock advanced %v, want %v", wall, got, simulated)
	}
}

func TestPaceSpeedPauseAndLockstep(t *testing.T) {
	onFakeClock(t, Options{}, func(t *testing.T, loop *Loop) {
		wantAdvance(t, loop, 5*time.Second, 5*time.Second)
		loop.SetSpeed(4)
		wantAdvance(t, loop, time.Second, 4*time.Second)
		loop.SetSpeed(0.25)
		wantAdvance(t, loop, time.Second, 250*time.Millisecond)
		loop.SetSpeed(1)
		loop.SetPaused(true)
		wantAdvance(t, loop, time.Second, 0)
		loop.SetPaused(false)
		wantAdvance(t, loop, time.Second, time.Second)
		loop.SetLockstep(true)
		wantAdvance(t, loop, time.Second, 0)
		if s := loop.Snapshot(); s.Late != 0 || s.Skipped != 0 {
			t.Errorf("%d late ticks, %v skipped", s.Late, s.Skipped)
		}
	})
}

// stallAt holds up the tick that ends at 100 ms.
func stallAt(stall time.Duration) Options {
	return Options{After: func(run *scenarios.Run) {
		if run.State.Time() == 100*time.Millisecond {
			time.Sleep(stall)
		}
	}}
}

func TestAShortStallIsCaughtUpAndCounted(t *testing.T) {
	onFakeClock(t, stallAt(101*time.Millisecond), func(t *testing.T, loop *Loop) {
		wantAdvance(t, loop, time.Second, time.Second)
		// The next ticks ran 100, 99, 98 ... ms late, and 90 of those are more than 10.
		if late := loop.Late(); late != 90 {
			t.Errorf("%d late ticks", late)
		}
	})
}

func TestASuspendIsNotCaughtUp(t *testing.T) {
	options := stallAt(time.Hour + sim.Tick)
	var told time.Duration
	options.Stalled = func(lost time.Duration) { told = lost }
	onFakeClock(t, options, func(t *testing.T, loop *Loop) {
		wantAdvance(t, loop, time.Hour+time.Second, time.Second)
		if s := loop.Snapshot(); s.Skipped != time.Hour || told != time.Hour {
			t.Errorf("skipped %v, told of %v", s.Skipped, told)
		}
	})
}

func TestSendShowsInTheNextSnapshotWithoutATick(t *testing.T) {
	loop, lever := New(newRun(t)), sim.MustLookup("pendant.hoist")
	before := loop.Snapshot()
	loop.Send(scenarios.Action{Kind: scenarios.Set, Signal: lever, Value: 0.5})
	if after := loop.Snapshot(); after.State.Get(lever) != 0.5 || before.State.Get(lever) != 0 {
		t.Errorf("before %v, after %v", before.State.Get(lever), after.State.Get(lever))
	}
}

func TestAHookReplacesTheRunInTheMiddleOfAnAdvance(t *testing.T) {
	first, second := newRun(t), newRun(t)
	var loop *Loop
	var calls []string
	note := func(name string) func(*scenarios.Run) { return func(*scenarios.Run) { calls = append(calls, name) } }
	loop = New(first)
	loop.Attach(Options{After: func(run *scenarios.Run) {
		if run == first {
			loop.Replace(second)
		}
	}})
	loop.Attach(Options{Before: note("before"), After: note("after"), Replaced: note("replaced")})
	if err := loop.Advance(3); err != nil {
		t.Fatal(err)
	}
	if want := []string{"before", "after", "replaced", "before", "after", "before", "after"}; !slices.Equal(calls, want) {
		t.Errorf("got %v", calls)
	}
	if first.State.Time() != sim.Tick || second.State.Time() != 2*sim.Tick {
		t.Errorf("the runs stand at %v and %v", first.State.Time(), second.State.Time())
	}
}
