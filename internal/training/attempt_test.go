package training

import (
	"slices"
	"testing"

	"cranetwin/scenarios"
	"cranetwin/sim"
)

func runFor(t *testing.T, a *Attempt, seconds float64) {
	t.Helper()
	for range int(seconds * 1000) {
		if err := a.Tick(); err != nil {
			t.Fatal(err)
		}
	}
}

func lever(a *Attempt, axis int, value float64) {
	a.Operate(scenarios.Action{Signal: levers[axis], Value: value})
}

func TestReplayIsExactInAnyOrder(t *testing.T) {
	a := must(must(Load("snag", Options{})).Begin())
	seen := map[float64]sim.State{}
	for o := a.Demonstrator(); !a.Ended(); {
		if a.run.State.Ticks() == 3000 {
			a.SetLoad(5000)
		}
		if err := o.Tick(); err != nil {
			t.Fatal(err)
		}
		if a.run.State.Ticks()%1250 == 0 || a.Ended() {
			seen[a.Time()] = a.run.State
		}
	}
	replay := a.Replay()
	for time, want := range seen { // in random order
		got := replay.At(time)
		for _, signal := range sim.Signals() {
			if got.Get(signal) != want.Get(signal) {
				t.Fatalf("at %v s, %s is %v and was %v", time, signal, got.Get(signal), want.Get(signal))
			}
		}
	}
	if got := replay.At(1e6).Time().Seconds(); got != a.Time() || replay.At(-1).Ticks() != 0 {
		t.Errorf("seeking past the end gave %v s of %v s", got, a.Time())
	}
}

func TestRewindUndoesAFailureAndIsRecorded(t *testing.T) {
	a := must(must(Load("person-in-path", Options{})).Begin())
	runFor(t, a, 5)
	lever(a, 2, 1)
	runFor(t, a, 30)
	failed := a.Record("A", testDate)
	expect(t, failed, Dangerous, "horn 5", "people fails")
	path := slices.Clone(failed.Path)

	then := *a.Replay().At(failed.Time - 3)
	a.Rewind(a.Time() - then.Time().Seconds())
	near(t, "the bridge 3 s back", a.run.State.Get(positions[2]), then.Get(positions[2]), 0)
	if got := costs(a.Deductions()); a.Ended() || !slices.Equal(got, []string{"horn 5"}) {
		t.Fatalf("3 s back: ended %v with %q", a.Ended(), got)
	}
	lever(a, 2, 0)
	a.Rewind(3600)
	runFor(t, a, 20)
	near(t, "the bridge, with its lever let go before the rewind,", a.run.State.Get(positions[2]), 13.5, 1e-6)
	near(t, "the replayed bridge", a.Replay().At(15).Get(positions[2]), 13.5, 1e-6)
	a.Abandon()
	r := a.Record("A", testDate)
	expect(t, r, Abandoned)
	if !r.Assisted() || len(r.Interventions) != 2 || failed.Assisted() || !slices.Equal(path, failed.Path) {
		t.Errorf("interventions %+v; or the earlier record changed", r.Interventions)
	}
}

func TestAnArmedFaultWaitsAndCanBeCalledOff(t *testing.T) {
	a := must(parse(t, hanging).Begin())
	supply, oil := must(sim.LookupFault("supply_loss")), must(sim.LookupFault("oily_rail"))
	a.ArmFault(supply, 0, 10)
	a.ArmFault(oil, 0, 10)
	runFor(t, a, 9)
	a.ClearFault(oil)
	if left, ok := a.Armed(supply); !ok || left != 1 || a.run.State.Get(powered) != 1 {
		t.Fatalf("after 9 s: %v s left, powered %v", left, a.run.State.Get(powered))
	}
	runFor(t, a, 2)
	if a.run.State.Get(powered) != 0 || a.run.State.Injected(oil) {
		t.Error("after 11 s the supply should be lost and the rail clean")
	}
	want := []Intervention{{Time: 10, Kind: injected, Subject: "supply_loss"}}
	if r := a.Record("", testDate); !slices.Equal(r.Interventions, want) || r.Assisted() {
		t.Errorf("recorded %+v", r.Interventions)
	}
}

func TestAChangedLoadCostsNothingUntilItIsLifted(t *testing.T) {
	a := must(parse(t, hanging).Begin())
	for _, tonnes := range []float64{10, 15, 21} {
		a.SetLoad(tonnes * 1000)
		runFor(t, a, 1)
	}
	runFor(t, a, 10)
	near(t, "the load", a.run.State.Load(0).Mass, 21000, 0)
	if len(a.Deductions()) > 0 || len(a.interventions) != 1 {
		t.Fatalf("deductions %+v, interventions %+v", a.Deductions(), a.interventions)
	}
	lever(a, 0, 0.3)
	runFor(t, a, 15)
	expect(t, a.Record("", testDate), Dangerous, "overload fails")
}

func TestAChangedLoadIsNeitherFlungNorCountedAsAPeak(t *testing.T) {
	for _, tonnes := range [][2]float64{{20, 4}, {20, 0.5}, {0.5, 30}} {
		a := must(parse(t, hanging).Begin())
		a.SetLoad(tonnes[0] * 1000)
		runFor(t, a, 8)
		a.SetLoad(tonnes[1] * 1000)
		for range 800 {
			runFor(t, a, 0.01)
			weight := (a.run.State.Load(0).Mass + a.run.State.Crane().Hoist.HookBlock) * 9.81
			if share := a.run.State.Get(ropeForce) / weight; share < 0.95 || share > 1.05 {
				t.Fatalf("%v t: at %v s the rope carries %.2f of the weight", tonnes, a.Time(), share)
			}
		}
		near(t, "the load", a.run.State.Load(0).Mass, tonnes[1]*1000, 0)
		near(t, "the peak", *a.Record("", testDate).PeakLoad, 100, 3)
	}

	// An exercise's own event takes mass off at once.
	a := must(parse(t, hanging).Begin())
	a.SetLoad(20000)
	runFor(t, a, 8)
	a.run.Apply(scenarios.Action{Kind: scenarios.LoadMass, Value: 4000})
	runFor(t, a, 30)
	if r := a.Record("", testDate); *r.PeakLoad > 125 || len(r.Deductions) > 0 {
		t.Errorf("a peak of %v %%, and %+v", *r.PeakLoad, r.Deductions)
	}
}

func TestThinningKeepsPeaksAndEnds(t *testing.T) {
	path := make([]Sample, 36001)
	for i := range path {
		path[i].Time = float64(i)
	}
	path[12345].Sway = 7
	kept := thin(path)
	if len(kept) > maxSamples+1 || kept[0].Time != 0 || kept[len(kept)-1].Time != 36000 || !slices.ContainsFunc(kept, func(s Sample) bool { return s.Sway == 7 }) {
		t.Errorf("kept %d samples, from %v to %v", len(kept), kept[0], kept[len(kept)-1])
	}
}

func TestALinkIsNotedOnlyOnceItActs(t *testing.T) {
	a := must(must(Load("landing", Options{})).Begin())
	a.BeforeTick = func(*scenarios.Run) {}
	lever(a, 0, 1)
	a.SetLoad(4000)
	runFor(t, a, 1)
	a.Rewind(0.5)
	notes := func() []Intervention {
		return slices.DeleteFunc(a.Record("A", testDate).Interventions, func(i Intervention) bool { return i.Kind != linked })
	}
	if len(notes()) != 0 {
		t.Errorf("a link that only reads is noted: %v", notes())
	}
	for _, value := range []float64{0.5, 0} {
		a.Run().Apply(scenarios.Action{Signal: levers[0], Value: value})
	}
	if got := notes(); len(got) != 1 || got[0].Time != 0.5 {
		t.Errorf("after two writes at 0.5 s: %v", got)
	}
}
