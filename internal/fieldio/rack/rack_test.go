package rack

import (
	"context"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/running/live"
	"cranetwin/internal/testing/testenv"
	"cranetwin/scenarios"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func newLoop(t *testing.T) *live.Loop {
	t.Helper()
	scenario, err := scenarios.Load("", scenarios.Options{Control: scenarios.Modbus})
	check(t, err)
	run, err := scenario.NewRun()
	check(t, err)
	return live.New(run)
}

// ownWiring has some of the standard tags, with no addresses at all.
func ownWiring(names ...string) *wiring.Wiring {
	var tags []*wiring.Tag
	for i, name := range names {
		tag := *wiring.Standard().Tag(name)
		tag.Place = wiring.Place{Offset: 2 * i}
		tags = append(tags, &tag)
	}
	return wiring.New(tags, nil)
}

func TestTheWatchdogGuardsAWiringOfTwoTags(t *testing.T) {
	loop, w := newLoop(t), ownWiring("powered", "main_contactor")
	r := New(loop, Config{Wiring: w, Control: scenarios.Modbus, Watchdog: 500 * time.Millisecond})
	defer r.Close()
	poweredAfter := func(ms int) (on bool) {
		check(t, loop.Advance(ms))
		check(t, r.Exchange(&Exchange{Read: w.Inputs, Load: func(m *wiring.Image) { on = m.Raw(w.Tag("powered")) != 0 }}))
		return on
	}
	switchTo := func(on bool) {
		check(t, r.Exchange(&Exchange{Outputs: true, Written: w.Outputs, Store: func(m *wiring.Image) { m.SetBit(w.MainContactor, on) }}))
	}
	if switchTo(true); !poweredAfter(400) {
		t.Error("no power")
	}
	if poweredAfter(400) || r.Status().Watchdog != "tripped" {
		t.Error("silence did not trip the watchdog")
	}
	if switchTo(true); poweredAfter(400) {
		t.Error("the power came back with no reset")
	}
	switchTo(false)
	if switchTo(true); !poweredAfter(400) {
		t.Error("no power after the reset")
	}
}

// steppingPLC speaks no protocol. It sounds the horn, and asks for three steps of 100 ms.
type steppingPLC struct{ steps, sawTime atomic.Int32 }

func (*steppingPLC) Dial(context.Context) error   { return nil }
func (*steppingPLC) Close() error                 { return nil }
func (*steppingPLC) Traffic() (uint64, string)    { return 0, "" }
func (p *steppingPLC) EndStep() error             { p.steps.Add(1); return nil }
func (p *steppingPLC) Send(m *wiring.Image) error { p.sawTime.Store(m.Raw(m.Time)); return nil }

func (p *steppingPLC) Fetch(m *wiring.Image) (int, error) {
	if m.SetBit(m.Tag("horn"), true); p.steps.Load() < 3 {
		return 100, nil
	}
	return 0, nil
}

func TestAnyProtocolCanStepTheCrane(t *testing.T) {
	loop, plc := newLoop(t), new(steppingPLC)
	r := New(loop, Config{Wiring: ownWiring("sim_time", "horn"), Control: scenarios.Modbus, Lockstep: true, Connect: "memory", Poll: time.Millisecond})
	defer r.Close()
	r.Poll(plc)
	testenv.Eventually(t, "three steps", func() bool { return plc.steps.Load() == 3 })
	if state := loop.Snapshot().State; plc.sawTime.Load() != 300 || !state.Outputs().Horn {
		t.Errorf("the PLC saw %d ms, and the crane has %+v", plc.sawTime.Load(), state.Outputs())
	}
}

func TestBackoffDoublesUpToASecond(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var wait Backoff
		for _, want := range []time.Duration{50, 100, 200, 400, 800, 1000, 1000} {
			began := time.Now()
			if wait.Sleep(t.Context()); time.Since(began) != want*time.Millisecond {
				t.Errorf("waited %v, want %d ms", time.Since(began), want)
			}
		}
	})
}
