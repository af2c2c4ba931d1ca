package modbus

import (
	"context"
	"net"
	"net/netip"
	"os"
	"runtime"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"
	"cranetwin/sim"

	"cranetwin/internal/testing/testenv"
)

func TestAWriteIsThereForTheNextRead(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("trolley.speed_ref", 2500, 65535)
	b.put("hmi.bridge", 65536-5000)
	b.want("trolley.speed_ref", 0.25)
	b.want("bridge.speed_ref", 6.5535)
	b.want("pendant.bridge", -0.5)
	if out := b.loop.Snapshot().State.Outputs(); out.Axis[1].SpeedRef != 0.25 || out.Axis[2].SpeedRef != 1 {
		t.Errorf("the crane has %+v", out)
	}
}

func TestUnusedAddressesReadZeroUpToTheTablesEnd(t *testing.T) {
	b := newBench(t, underModbus)
	b.check(b.conn.write(modbus.HoldingRegisters, 5, []uint16{7, 7}))
	b.check(b.conn.write(modbus.Coils, 3, []uint16{1, 1}))
	for table := range modbus.Table(4) {
		words := make([]uint16, 125)
		b.check(b.conn.read(table, 0, words))
		for _, p := range plc.Map() {
			if p.Table == table {
				clear(words[p.Address:p.Span().End()])
			}
		}
		if slices.Max(words) != 0 {
			t.Errorf("%s: %v", table, words)
		}
		b.check(b.conn.read(table, 127, words[:1]))
		b.wantException(b.conn.read(table, 127, words[:2]), modbus.IllegalAddress)
	}
	b.wantException(b.conn.write(modbus.HoldingRegisters, 40001, []uint16{1}), modbus.IllegalAddress)
	b.log.await(t, "40001 is 0")
	if peers := b.rack.Status().Peers; len(peers) != 1 || peers[0].LastException != "function 16: exception 02 (illegal data address)" {
		t.Errorf("peers: %+v", peers)
	}
}

func TestWritesThatTheModeForbidsChangeNothing(t *testing.T) {
	b := newBench(t, Config{Config: rack.Config{Control: "builtin"}})
	b.advance(100)
	for range 50 {
		b.wantException(b.try("main_contactor", slices.Repeat([]uint16{1}, 70)...), modbus.IllegalFunction)
	}
	b.wantException(b.try("hoist.speed_ref", 1), modbus.IllegalFunction)
	b.wantException(b.try("step", 10), modbus.IllegalFunction)
	b.put("step", 0)
	b.want("pendant.estop", 0)
	b.want("sim_time", 0.1)
	b.log.await(t, "start it with --lockstep")
	if n := b.log.count("start with --control modbus"); n != 5 {
		t.Errorf("%d lines were logged", n)
	}
}

func TestAnHMIWorksTheBuiltInController(t *testing.T) {
	b := newBench(t, Config{Config: rack.Config{Control: "builtin", Watchdog: underModbus.Watchdog}})
	b.put("hmi.hoist", 10000)
	b.advance(3000)
	b.want("hoist.brake_release", 1) // outputs stay readable
	if speed := b.get("hoist.speed"); speed < 0.05 {
		t.Errorf("the hook rises at %v m/s", speed)
	}
	b.put("hmi.estop", 1)
	b.put("hmi.estop", 0) // a pulse shorter than a scan still counts
	b.advance(100)
	b.want("pendant.estop", 0)
	b.want("main_contactor", 0)
}

func TestRewritingABlockIsNoCommand(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("hmi.hoist", 0, 0, 0)
	b.loop.Send(scenarios.Action{Kind: scenarios.Set, Signal: sim.MustLookup("pendant.hoist"), Value: 1})
	b.put("main_contactor", 1, 0, 1)
	b.advance(10)
	actions := 0
	b.loop.Do(func(run *scenarios.Run) { run.OnAction = func(scenarios.Action) { actions++ } })
	b.put("hmi.hoist", 0, 0, 0)
	b.put("main_contactor", 1, 0, 1)
	b.advance(10)
	b.loop.Do(func(*scenarios.Run) {
		if actions != 0 {
			t.Errorf("%d actions", actions)
		}
	})
	b.want("pendant.hoist", 1)
	b.put("hmi.hoist", 0)
	b.want("pendant.hoist", 0)
}

func TestWordOrder(t *testing.T) {
	for swapped, want := range map[bool][]uint16{false: {0x1234, 0x5678}, true: {0x5678, 0x1234}} {
		b := newBench(t, Config{Config: rack.Config{Control: "builtin", LowWordFirst: swapped}})
		got := make([]uint16, 2)
		if b.check(b.conn.read(modbus.InputRegisters, mustPoint("word_order_probe").Address, got)); !slices.Equal(got, want) {
			t.Errorf("swapped %v: %X", swapped, got)
		}
		b.want("hoist.position", 5)
		b.want("capacity", 20000)
	}
}

func TestAnotherWiringIsServedAtItsOwnAddresses(t *testing.T) {
	moved := func(name string, offset int, reference string) *wiring.Tag {
		tag := *wiring.Standard().Tag(name)
		tag.Place = wiring.Place{Offset: offset, Modbus: reference}
		return &tag
	}
	config := underModbus
	config.Wiring = wiring.New([]*wiring.Tag{moved("capacity", 0, "30012"), moved("horn", 2, "00008"), moved("slow_speed", 3, "30001")},
		[]wiring.Block{{Place: wiring.Place{Offset: 2, Modbus: "00008"}, Count: 1}})
	b := newBench(t, config)
	b.check(b.conn.write(modbus.Coils, 7, []uint16{1}))
	if !b.loop.Snapshot().State.Outputs().Horn || b.rack.Status().Watchdog != "ok" {
		t.Error("the write did not reach the horn and the watchdog")
	}
	// 20 t is 200000 counts. A request may begin or end in the middle of a tag.
	for address, want := range map[int][]uint16{10: {0, 200000 >> 16}, 11: {200000 >> 16, 200000 & 0xFFFF}, 12: {200000 & 0xFFFF, 0}} {
		got := make([]uint16, 2)
		if b.check(b.conn.read(modbus.InputRegisters, address, got)); !slices.Equal(got, want) {
			t.Errorf("at %d: got %v, want %v", address, got, want)
		}
	}
}

func TestOneRequestSeesOneInstant(t *testing.T) {
	b := newBench(t, Config{Config: rack.Config{Control: "builtin"}})
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer cancel()
	b.loop.SetSpeed(1000)
	running.Go(func() { _ = b.loop.Run(ctx) })
	var image plc.Image
	last := int32(0)
	testenv.Eventually(t, "the low word of sim_time carry", func() bool {
		b.check(b.conn.read(modbus.InputRegisters, 0, image.Words(modbus.InputRegisters)[:4]))
		now := image.Raw(mustPoint("sim_time"))
		if heartbeat := image.Raw(mustPoint("twin_heartbeat")); now < last || heartbeat != now&0xFFFF {
			t.Fatalf("sim_time %d after %d, with twin_heartbeat %d", now, last, heartbeat)
		}
		last = now
		return now > 1<<16
	})
}

func TestThePLCCanTellAPauseAndAStop(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("main_contactor", 1)
	b.advance(20)
	b.want("twin_heartbeat", 20)
	b.loop.SetPaused(true)
	ctx, cancel := context.WithTimeout(t.Context(), 600*time.Millisecond)
	defer cancel()
	b.check(b.loop.Run(ctx))
	b.want("twin_heartbeat", 20)
	b.want("watchdog_ok", 1)
	b.rack.Close()
	if b.try("main_contactor", 1) == nil {
		t.Error("the connection outlived the twin")
	}
}

func TestANewRunKeepsTheConnectionOutputsAndClock(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("main_contactor", 1)
	b.put("hmi.hoist", 10000)
	b.advance(100)
	b.rack.SetTestReset(true)
	b.loop.Replace(newRun(t, "modbus"))
	b.advance(100)
	for name, want := range map[string]float64{"sim_time": 0.2, "powered": 1, "test_reset": 1, "pendant.hoist": 0, "hmi.hoist": 0} {
		b.want(name, want)
	}
	if got, want := b.rack.Control(), (rack.Control{Writes: 1, Outputs: sim.Outputs{MainContactor: true}}); got != want {
		t.Errorf("got %+v", got)
	}
}

func TestAThousandReconnectionsLeakNothing(t *testing.T) {
	b := newBench(t, underModbus)
	b.put("horn", 0)
	before := runtime.NumGoroutine()
	for i := range 1000 {
		c := b.dial()
		b.check(c.write(modbus.Coils, 1, []uint16{uint16(i % 2)}))
		b.check(c.Close())
		if i%32 == 0 {
			testenv.Eventually(t, "the clients leave", func() bool { return len(b.rack.Status().Peers) == 1 })
		}
	}
	testenv.Eventually(t, "the goroutines end", func() bool { return runtime.NumGoroutine() <= before })
}

func TestAllowRefusesOtherAddresses(t *testing.T) {
	b := newBench(t, Config{Config: rack.Config{Control: "modbus"}, Allow: []string{"127.0.0.2", "127.1.0.0/16"}})
	if b.try("horn", 1) == nil {
		t.Error("127.0.0.1 was served")
	}
	b.log.await(t, "refused a connection from 127.0.0.1; to admit it, add it to --allow")
	for _, allow := range []string{"localhost", "127.0.0.0/8", " 127.0.0.1"} {
		newBench(t, Config{Config: rack.Config{Control: "modbus"}, Allow: []string{"127.0.0.2", allow}}).put("horn", 1)
	}
}

// The addresses are only looked at: nothing is opened or sent.
func TestListeningBeyondLoopbackWarns(t *testing.T) {
	for address, warns := range map[string]bool{"127.0.0.1:5020": false, "[::1]:5020": false, "[::ffff:127.0.0.1]:5020": false, "0.0.0.0:5020": true, "[::]:5020": true, "192.0.2.1:502": true} {
		for _, allowed := range []allowList{nil, {netip.MustParsePrefix("127.0.0.1/32")}} {
			if got := exposure(netip.MustParseAddrPort(address), allowed); strings.Contains(got, "no authentication") != warns {
				t.Errorf("%s: %q", address, got)
			}
		}
	}
}

func TestListenErrorsNameTheCauseAndTheFlag(t *testing.T) {
	for errno, want := range map[syscall.Errno]string{
		syscall.EADDRINUSE: "already in use", wsaAddressInUse: "already in use",
		syscall.EACCES: "need privileges", syscall.EADDRNOTAVAIL: "not an address of this computer",
	} {
		got := explainListen("127.0.0.1:502", &net.OpError{Op: "listen", Err: os.NewSyscallError("bind", errno)}).Error()
		if !strings.Contains(got, want) || !strings.Contains(got, "--listen") {
			t.Errorf("%v: %s", errno, got)
		}
	}
}
