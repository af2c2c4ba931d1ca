package view

import (
	"math"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/running/live"
	"cranetwin/internal/view/pendant"
	"cranetwin/internal/view/scene"
	"cranetwin/internal/view/ui"
	"cranetwin/scenarios"
	"cranetwin/sim"
)

const (
	frameTime    = 20 * time.Millisecond
	hallScenario = "version: 1\nhall: cane-hall\nduration: 1 s\n"
)

// busyScenario has all three motions running with a bundle swinging on the hook.
const busyScenario = `version: 1
hall: cane-hall
start: {pick: cane-2, hook: 6.5 m, bridge: 16 m, trolley: 4 m, sway_x: 2 deg}
duration: 1 s
events:
  - {at: 0 s, set: {pendant.hoist: 30 %, pendant.trolley: 40 %, pendant.bridge: 50 %}}
`

func newRun(text string) (*scenarios.Run, error) {
	scenario, err := scenarios.Parse("test", []byte(text), scenarios.Options{})
	if err != nil {
		return nil, err
	}
	return scenario.NewRun()
}

func idleLink() rack.Status {
	return rack.Status{Address: "127.0.0.1:5020", Role: "server", Watchdog: "off"}
}

// A hand works a window with no display.
type hand struct {
	t     testing.TB
	f     ui.Frame
	width int
	build func(*ui.Frame) error
}

func (h *hand) frame(in ui.Input) {
	h.f.Input = in
	width := max(h.width, ui.MinWidth)
	h.f.Begin(width, width*9/16, frameTime.Seconds())
	if err := h.build(&h.f); err != nil {
		h.t.Fatal(err)
	}
}

func (h *hand) press(keys ...ebiten.Key) { h.frame(ui.Input{Held: keys, Struck: keys}) }

func (h *hand) click(x, y float64) {
	at := ui.Point{X: x, Y: y}
	h.frame(ui.Input{Pointers: []ui.Pointer{{At: at, Start: at, Pressed: true}}})
	h.frame(ui.Input{Pointers: []ui.Pointer{{At: at, Start: at, Released: true}}})
}

// A bench is a twin whose time the test advances.
type bench struct {
	hand
	*Twin
}

func newBench(t testing.TB, scenario string) *bench {
	t.Helper()
	run, err := newRun(scenario)
	if err != nil {
		t.Fatal(err)
	}
	twin := NewTwin(NewConsole(Options{Language: i18n.English(), Mute: true}), live.New(run), idleLink)
	return &bench{hand{t: t, build: twin.Frame}, twin}
}

func (b *bench) advance(d time.Duration) {
	if err := b.loop.Advance(int(d / sim.Tick)); err != nil {
		b.t.Fatal(err)
	}
}

// tap presses a key for one frame, and lets half a second pass.
func (b *bench) tap(key ebiten.Key) {
	b.press(key)
	for range 32 {
		b.advance(frameTime)
		b.frame(ui.Input{})
	}
}

func (b *bench) want(signal string, want float64) {
	b.t.Helper()
	if got := b.loop.Snapshot().State.Get(sim.MustLookup(signal)); math.Abs(got-want) > 1e-9 {
		b.t.Errorf("%s is %g, want %g", signal, got, want)
	}
}

func TestALoadIsHookedOnLiftedAndNotLetGoInTheAir(t *testing.T) {
	b := newBench(t, hallScenario+"start: {bridge: 19 m, trolley: 3 m, hook: 4.7 m}\n")
	b.tap(ebiten.KeyE)
	b.want("rigging.slung", 1)
	b.press(ebiten.KeyW, ebiten.KeyShiftLeft)
	b.advance(6 * time.Second)
	b.want("load.grounded", 0)
	b.tap(ebiten.KeyE)
	b.want("rigging.slung", 1)
	if want := b.Language.T("rigging.taut"); b.notice.text != want {
		t.Errorf("the notice is %q, want %q", b.notice.text, want)
	}
}

func TestTheEmergencyStopLatchesAndStartBringsThePowerBack(t *testing.T) {
	b := newBench(t, hallScenario)
	for _, step := range []struct {
		key     ebiten.Key
		powered float64
	}{{ebiten.KeySpace, 0}, {ebiten.KeyEnter, 0}, {ebiten.KeySpace, 0}, {ebiten.KeyEnter, 1}} {
		b.tap(step.key)
		b.want("powered", step.powered)
	}
}

func TestAnIdlePendantLeavesOthersInputsAlone(t *testing.T) {
	b := newBench(t, busyScenario)
	b.tap(ebiten.KeyH)
	b.want("pendant.bridge", 0.5)
}

func TestADialogOrARewindLeavesNoLeverOn(t *testing.T) {
	b := newBench(t, hallScenario)
	b.press(ebiten.KeyArrowUp)
	b.want("pendant.bridge", pendant.SlowStep)
	var earlier *scenarios.Run
	b.loop.Do(func(run *scenarios.Run) { earlier = run.Clone() })
	b.advance(time.Second)
	for _, struck := range [][]ebiten.Key{{ebiten.KeyF1}, nil} {
		b.frame(ui.Input{Held: []ebiten.Key{ebiten.KeyArrowUp}, Struck: struck})
	}
	b.want("pendant.bridge", 0)
	b.loop.Replace(earlier)
	b.frame(ui.Input{})
	b.want("pendant.bridge", 0)
}

func TestForcingFromThePanel(t *testing.T) {
	const firstRow, zero, one = 106, 392, 430
	b := newBench(t, hallScenario)
	b.press(ebiten.KeyF3)
	b.click(one, firstRow+4*rowHeight)
	b.want("pendant.estop", 1)
	b.click(zero, firstRow+4*rowHeight)
	b.want("pendant.estop", 0)

	b.click(one, firstRow)
	b.frame(ui.Input{Typed: []rune("w"), Held: []ebiten.Key{ebiten.KeyW}, Struck: []ebiten.Key{ebiten.KeyW}})
	b.press(ebiten.KeyEnter)
	if b.want("pendant.hoist", 0); b.signals.problem == "" {
		t.Error("no complaint about a letter")
	}
	b.press(ebiten.KeyBackspace)
	b.frame(ui.Input{Typed: []rune("-12,5")})
	b.press(ebiten.KeyEnter)
	b.want("pendant.hoist", -0.125)
	b.want("pendant.start", 0)

	b.click(380, 690)
	if left := forced(&b.loop.Snapshot().State); len(left) > 0 {
		t.Errorf("%v still forced", left)
	}
}

func TestAForcedValueMayHaveAnyFittingUnit(t *testing.T) {
	cell := sim.MustLookup("load_cell")
	for text, want := range map[string]float64{"250": 250, " 23,5 t": 23500, "-3kg": -3} {
		if got, err := parseForce(text, cell); err != nil || got != want {
			t.Errorf("%q: %g, %v", text, got, err)
		}
	}
	if _, err := parseForce("3 m", cell); err == nil {
		t.Error("a length was taken for a mass")
	}
}

func TestEveryTextFitsInEveryLanguage(t *testing.T) {
	b := newBench(t, busyScenario)
	b.advance(5 * time.Second)
	b.loop.Send(scenarios.Action{Kind: scenarios.Force, Signal: signals.estop, Value: 1})
	b.status = func() rack.Status {
		peer := rack.Peer{Address: "192.168.100.200:65535", Rate: 1000, Requests: 1e8, LastException: "function 16: illegal data address"}
		return rack.Status{Address: "192.168.100.100:5020", Role: "client", Watchdog: "waiting", Peers: []rack.Peer{peer}}
	}
	for _, b.Language = range i18n.Languages() {
		for _, b.width = range []int{1280, 1920} {
			for b.tab = closed; b.tab <= linkTab; b.tab++ {
				for b.signals.kind = range sim.Measure + 1 {
					b.dialog.open = b.signals.kind == sim.Measure
					if b.frame(ui.Input{}); len(b.f.Shortened) > 0 {
						t.Fatalf("%s at %d: %q", b.Language.Code(), b.width, b.f.Shortened)
					}
				}
			}
		}
	}
}

func TestEveryNameThatIsPutTogetherHasAText(t *testing.T) {
	keys := []string{"link.server", "link.client", "watchdog.off", "watchdog.waiting", "watchdog.ok", "watchdog.tripped"}
	for a := range pendant.Actions {
		keys = append(keys, "action."+a.String())
	}
	for view := range scene.Views {
		keys = append(keys, "view."+view.String())
	}
	new(Aids).each(func(name string, _ *bool) { keys = append(keys, "aid."+name) })
	for _, key := range keys {
		if !i18n.English().Has(key) {
			t.Errorf("no text for %s", key)
		}
	}
	b := newBench(t, hallScenario)
	for _, alarm := range alarms {
		b.loop.Do(func(run *scenarios.Run) {
			if _, ok := variable(run, alarm); !ok || !b.Language.Has("alarm."+alarm) && !b.Language.Has("advice."+alarm) {
				t.Errorf("the alarm %s has no variable or no text", alarm)
			}
		})
	}
}

func TestTheLoadReadingSettlesInAPause(t *testing.T) {
	var s scale
	reading := s.weigh(0, 1, 0)
	for range 200 {
		reading = s.weigh(1000, 1.01, frameTime.Seconds())
	}
	if math.Abs(reading-1000) > 1 {
		t.Errorf("%g kg after 4 s", reading)
	}
}

func TestChartsKeepAPeakOfOneTick(t *testing.T) {
	b := newBench(t, "version: 1\nduration: 1 s\nstart: {load: 20 t, slack: 0.2 m}\nevents: [{at: 0 s, set: {pendant.hoist: 100 %}}]\n")
	var want, got float32
	b.loop.Attach(live.Options{After: func(run *scenarios.Run) { want = max(want, float32(run.State.Get(signals.rope))) }})
	b.advance(10 * time.Second)
	b.recorded.each(ropeForce, func(_ float64, s span) { got = max(got, s.high) })
	if got != want || want < 20350*9.81 {
		t.Errorf("the chart peaks at %g N, the rope at %g N", got, want)
	}
}

func TestTheWatchPanelFindsAndPinsAVariable(t *testing.T) {
	b := newBench(t, hallScenario)
	b.press(ebiten.KeyF4)
	b.click(100, 70)
	b.frame(ui.Input{Typed: []rune("SLACK"), Held: []ebiten.Key{ebiten.KeyS}, Struck: []ebiten.Key{ebiten.KeyS}})
	b.want("pendant.hoist", 0)
	b.click(100, 106)
	if p := b.program; len(p.pinned) != 1 || p.pinned[0] != "slack_rope" || p.searching {
		t.Errorf("pinned %v of %v", p.pinned, p.matches)
	}
}
