package modbus

import (
	"net"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"cranetwin/internal/testing/testenv"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"
)

// serverPLC is the memory of a PLC that is the server.
type serverPLC struct {
	address string

	mu     sync.Mutex
	tables [4][300]uint16
	// stall, if set, answers the next read of coils with all of them on, once it is closed.
	stall chan struct{}
}

func newServerPLC(t *testing.T) *serverPLC {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	p := &serverPLC{address: listener.Addr().String()}
	var serving sync.WaitGroup
	serving.Go(func() { (&modbus.Server{Handler: p.handle}).ServeTCP(t.Context(), listener) })
	t.Cleanup(serving.Wait)
	return p
}

func (p *serverPLC) handle(req *modbus.Request) error {
	p.mu.Lock()
	if stall := p.stall; stall != nil && req.Read.Count > 0 && req.Read.Table == modbus.Coils {
		p.stall = nil
		p.mu.Unlock()
		<-stall
		copy(req.Result, slices.Repeat([]uint16{1}, req.Read.Count))
		return nil
	}
	defer p.mu.Unlock()
	if max(req.Read.End(), req.Write.End()) > len(p.tables[0]) {
		return modbus.IllegalAddress
	}
	copy(p.tables[req.Write.Table][req.Write.Address:], req.Values)
	copy(req.Result, p.tables[req.Read.Table][req.Read.Address:])
	return nil
}

func (p *serverPLC) set(table modbus.Table, address int, value uint16) {
	_ = p.handle(&modbus.Request{Write: modbus.Span{Table: table, Address: address, Count: 1}, Values: []uint16{value}})
}

func (p *serverPLC) get(table modbus.Table, address int) uint16 {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.tables[table][address]
}

func polling(p *serverPLC) Config {
	config := underModbus
	config.Connect, config.Poll, config.Timeout = p.address, time.Millisecond, patience
	config.Offsets = Offsets{OutputCoils: 8, OutputRegisters: 20, InputCoils: 200, InputRegisters: 130}
	return config
}

func (b *bench) awaitPolls(n uint64) {
	b.t.Helper()
	from := b.rack.Control().Writes
	testenv.Eventually(b.t, "polls", func() bool { return b.rack.Control().Writes >= from+n })
}

func TestPollingExchangesTheBlocksAtTheirOffsets(t *testing.T) {
	p := newServerPLC(t)
	p.set(modbus.Coils, 8, 1)
	p.set(modbus.HoldingRegisters, 21, 4000)
	b := newBench(t, polling(p))
	b.awaitPolls(1)
	b.advance(100)
	b.awaitPolls(2)
	b.want("trolley.speed_ref", 0.4)
	if powered, now := p.get(modbus.Coils, 200), p.get(modbus.HoldingRegisters, 133); powered != 1 || now != 100 {
		t.Errorf("the PLC has powered %d at %d ms", powered, now)
	}
	b.wantException(b.try("horn", 1), modbus.IllegalFunction)
	if s := b.rack.Status(); s.Role != "client" || s.Watchdog != "ok" || s.Problem != "" || len(s.Peers) != 2 || s.Peers[0].Address != p.address {
		t.Errorf("status: %+v", s)
	}
}

func TestALateReplyIsDiscarded(t *testing.T) {
	p := newServerPLC(t)
	stall := make(chan struct{})
	release := sync.OnceFunc(func() { close(stall) })
	defer release()
	p.stall = stall
	config := polling(p)
	config.Timeout = 200 * time.Millisecond
	b := newBench(t, config)
	b.loop.Do(func(run *scenarios.Run) {
		run.OnAction = func(a scenarios.Action) { t.Errorf("the stale reply set %v", a.Signal) }
	})
	b.log.await(t, "timed out")
	release()
	b.awaitPolls(5)
}

func TestWrongOffsetsAreExplained(t *testing.T) {
	config := polling(newServerPLC(t))
	config.Offsets.InputRegisters = 1000
	b := newBench(t, config)
	b.log.await(t, "writing holding_register 1000-1055: exception 02 (illegal data address); check --unit")
	if problem := b.rack.Status().Problem; !strings.Contains(problem, "exception 02") {
		t.Errorf("the problem is %q", problem)
	}
}

func TestAPolledPLCStepsALockstepTwin(t *testing.T) {
	p := newServerPLC(t)
	config := polling(p)
	config.Lockstep = true
	newBench(t, config)
	for i := range uint16(5) {
		p.set(modbus.Coils, 8, i%2)
		p.set(modbus.HoldingRegisters, 120, 100)
		testenv.Eventually(t, "the step's answer", func() bool { return p.get(modbus.HoldingRegisters, 120) == 0 })
		if powered, now := p.get(modbus.Coils, 200), p.get(modbus.HoldingRegisters, 133); powered != i%2 || now != 100*(i+1) {
			t.Errorf("step %d: powered %d at %d ms", i, powered, now)
		}
	}
}

func TestSerialPortsAreToldFromHosts(t *testing.T) {
	for address, want := range map[string]bool{"/dev/ttyUSB0": true, "./pty": true, "com12": true, `\\.\COM12`: true, "compact:502": false, "[::1]:502": false, "tcp://plc:502": false} {
		if got := (Remote{Address: address}).isSerial(); got != want {
			t.Errorf("%s: %v", address, got)
		}
	}
}
