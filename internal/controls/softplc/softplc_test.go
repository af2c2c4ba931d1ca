package softplc

import (
	"context"
	"errors"
	"net"
	"strings"
	"sync"
	"testing"
	"time"

	"go.uber.org/goleak"

	"cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/running/live"
	"cranetwin/internal/testing/testenv"
	"cranetwin/plc"
	protocol "cranetwin/plc/modbus"
	"cranetwin/scenarios"
	"cranetwin/sim"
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

// hooter sounds the horn, and stops with an error at stopAt.
type hooter struct {
	stopAt   time.Duration
	capacity float64
}

func (h *hooter) Clone() plc.Controller { clone := *h; return &clone }

func (h *hooter) SetNameplate(n plc.Nameplate) { h.capacity = n.Capacity }

func (h *hooter) Scan(now time.Duration, _ *sim.Inputs, out *sim.Outputs) error {
	out.Horn = h.capacity == 20000
	if now >= h.stopAt {
		return errors.New("division by zero")
	}
	return nil
}

func reach(address string, scan time.Duration) Config {
	return Config{Remote: modbus.Remote{Address: address, Timeout: 20 * time.Second}, Wiring: wiring.Standard(), Scan: scan}
}

func serve(t *testing.T, loop *live.Loop, lockstep bool) *rack.Rack {
	t.Helper()
	config := rack.Config{Wiring: wiring.Standard(), Control: scenarios.Modbus, Lockstep: lockstep}
	link, err := modbus.Open(modbus.Config{Config: config, Listen: "127.0.0.1:0"})
	check(t, err)
	r := rack.New(loop, config)
	link.Serve(r)
	t.Cleanup(r.Close)
	return r
}

func TestAStoppedControllerLeavesTheOutputsOff(t *testing.T) {
	loop := newLoop(t)
	err := Run(t.Context(), &hooter{stopAt: time.Second}, reach(serve(t, loop, true).Status().Address, 50*time.Millisecond))
	if err == nil || !strings.Contains(err.Error(), "division by zero") {
		t.Errorf("got %v", err)
	}
	if state := loop.Snapshot().State; state.Time() != time.Second || state.Outputs().Horn {
		t.Errorf("at %v the crane has %+v", state.Time(), state.Outputs())
	}
}

func TestTestResetHoldsThePLCOff(t *testing.T) {
	loop := newLoop(t)
	r := serve(t, loop, false)
	ctx, cancel := context.WithCancel(t.Context())
	done := make(chan error)
	go func() {
		done <- Run(ctx, &hooter{stopAt: 100 * time.Millisecond}, reach(r.Status().Address, time.Millisecond))
	}()
	for range 3 { // 180 ms in all, which the controller survives only by starting afresh
		r.SetTestReset(false)
		testenv.Eventually(t, "the horn", func() bool { return r.Control().Outputs.Horn })
		check(t, loop.Advance(60))
		r.SetTestReset(true)
		testenv.Eventually(t, "silence", func() bool { return !r.Control().Outputs.Horn })
	}
	cancel()
	check(t, <-done)
}

func TestThePLCDrivesOnlyATwin(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	stranger := protocol.Server{Handler: func(req *protocol.Request) error {
		if clear(req.Result); req.Write.Count > 0 {
			t.Errorf("it wrote to %v", req.Write)
		}
		return nil
	}}
	var serving sync.WaitGroup
	serving.Go(func() { stranger.ServeTCP(t.Context(), listener) })
	t.Cleanup(serving.Wait)
	err = Run(t.Context(), new(hooter), reach(listener.Addr().String(), 10*time.Millisecond))
	if err == nil || !strings.Contains(err.Error(), "is not a twin") {
		t.Errorf("got %v", err)
	}
}
