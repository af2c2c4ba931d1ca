package modbus

import (
	"cmp"
	"errors"
	"math"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/running/live"
	"cranetwin/plc"
	"cranetwin/plc/modbus"
	"cranetwin/scenarios"

	"cranetwin/internal/testing/testenv"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

const patience = 20 * time.Second

type sharedLog struct{ testenv.Log }

func (s *sharedLog) count(text string) int { return strings.Count(s.String(), text) }

func (s *sharedLog) await(t *testing.T, text string) {
	t.Helper()
	testenv.Eventually(t, text, func() bool { return s.count(text) > 0 })
}

// bench is a twin with 10 t on the hook and a client connected. Its time passes only by advance or step.
type bench struct {
	t    *testing.T
	loop *live.Loop
	link *Link
	rack *rack.Rack
	conn *client
	log  sharedLog
}

func newRun(t *testing.T, control scenarios.Control) *scenarios.Run {
	t.Helper()
	scenario, err := scenarios.Parse("test", []byte("version: 1\nstart: {hook: 5 m, load: 10 t}\nduration: 1 s\n"), scenarios.Options{Control: control})
	if err != nil {
		t.Fatal(err)
	}
	run, err := scenario.NewRun()
	if err != nil {
		t.Fatal(err)
	}
	return run
}

var underModbus = Config{Config: rack.Config{Control: "modbus", Watchdog: 500 * time.Millisecond}}

func newBench(t *testing.T, config Config) *bench {
	t.Helper()
	b := &bench{t: t, loop: live.New(newRun(t, config.Control))}
	config.Listen, config.Log = "127.0.0.1:0", &b.log
	config.Wiring = cmp.Or(config.Wiring, wiring.Standard())
	var err error
	if b.link, err = Open(config); err != nil {
		t.Fatal(err)
	}
	b.rack = rack.New(b.loop, config.Config)
	b.link.Serve(b.rack)
	t.Cleanup(b.rack.Close)
	b.conn = b.dial()
	return b
}

func (b *bench) remote() Remote { return Remote{Address: b.link.Address(), Timeout: patience} }

func (b *bench) dial() *client {
	b.t.Helper()
	c := &client{Remote: b.remote(), log: b.rack.Log}
	b.check(c.Dial(b.t.Context()))
	b.t.Cleanup(func() { _ = c.Close() })
	return c
}

func (b *bench) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *bench) advance(ms int) { b.check(b.loop.Advance(ms)) }

func mustPoint(name string) *plc.Point {
	p, ok := plc.LookupPoint(name)
	if !ok {
		panic("no point " + name)
	}
	return &p
}

// get reads a point in SI.
func (b *bench) get(name string) float64 {
	b.t.Helper()
	image, p := plc.Image{LowWordFirst: b.link.config.LowWordFirst}, mustPoint(name)
	b.check(b.conn.read(p.Table, p.Address, image.Words(p.Table)[p.Address:p.Span().End()]))
	return image.Get(p)
}

func (b *bench) want(name string, value float64) {
	b.t.Helper()
	if got := b.get(name); math.Abs(got-value) > 1e-9 {
		b.t.Errorf("%s is %v, want %v", name, got, value)
	}
}

func (b *bench) try(name string, raw ...uint16) error {
	p := mustPoint(name)
	return b.conn.write(p.Table, p.Address, raw)
}

// put writes raw numbers from a point on.
func (b *bench) put(name string, raw ...uint16) {
	b.t.Helper()
	b.check(b.try(name, raw...))
}

func (b *bench) wantException(err error, want modbus.Exception) {
	b.t.Helper()
	if !errors.Is(err, want) {
		b.t.Errorf("got %v, want %v", err, want)
	}
}

// lift starts raising, and leaves the watchdog just fed.
func (b *bench) lift() {
	b.t.Helper()
	b.put("main_contactor", 1)
	b.put("hoist.forward", 1)
	b.advance(300)
	b.put("hoist.brake_release", 1)
	b.advance(450)
	b.put("hoist.speed_ref", 10000)
	b.advance(450)
	b.put("main_contactor", 1)
	if speed := b.get("hoist.speed"); speed < 0.01 {
		b.t.Fatalf("the hook rises at %v m/s", speed)
	}
}
