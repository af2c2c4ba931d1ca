package pendant

import (
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/view/ui"
)

func keys(k ...ebiten.Key) []ebiten.Key { return k }

// frame gives the pendant one frame of input, with the pendant drawn at the window's corner.
func frame(p *Pendant, in ui.Input, pads ...Pad) {
	f := ui.Frame{Input: in}
	f.Begin(ui.MinWidth, ui.MinHeight, 0.02)
	p.Draw(&f, ui.Rect{W: Width, H: Height}, i18n.English(), Lamps{})
	p.Read(&f, pads)
}

func TestKeysHaveTwoStepsAndLetGoWithTheFocus(t *testing.T) {
	const up, down, shift = ebiten.KeyW, ebiten.KeyS, ebiten.KeyShiftRight
	p := &Pendant{Bindings: Defaults()}
	for _, step := range []struct {
		name string
		in   ui.Input
		want float64
	}{
		{"first step", ui.Input{Held: keys(up), Struck: keys(up)}, SlowStep},
		{"second step", ui.Input{Held: keys(up, shift), Struck: keys(shift)}, 1},
		{"both directions", ui.Input{Held: keys(up, down, shift), Struck: keys(down)}, 0},
		{"down", ui.Input{Held: keys(down, shift)}, -1},
		{"focus lost", ui.Input{Held: keys(down), Unfocused: true}, 0},
		{"focus back, the key never seen up", ui.Input{Held: keys(down)}, 0},
		{"pressed anew", ui.Input{Held: keys(down), Struck: keys(down)}, -SlowStep},
	} {
		if frame(p, step.in); p.Lever(HoistUp) != step.want {
			t.Errorf("%s: lever at %g, want %g", step.name, p.Lever(HoistUp), step.want)
		}
	}
}

func TestSticksAreProportionalAndMustStartFromRest(t *testing.T) {
	p := &Pendant{Bindings: Defaults()}
	for i, step := range []struct{ stick, want float64 }{
		{-1, 0}, // a throttle that rests at its end
		{0.1, 0},
		{-1, 1},
		{-(1 + deadZone) / 2, 0.5},
		{1, -1},
	} {
		if frame(p, ui.Input{}, Pad{Axes: []float64{0, step.stick}}); p.Lever(BridgeForward) != step.want {
			t.Errorf("step %d: lever at %g, want %g", i, p.Lever(BridgeForward), step.want)
		}
	}
	if frame(p, ui.Input{}); p.Lever(BridgeForward) != 0 {
		t.Error("the lever stayed with the gamepad unplugged")
	}
}

func TestAJoystickNeverTakesAnothersMotion(t *testing.T) {
	p := &Pendant{Bindings: Defaults()} // axis 1 of the first works the bridge
	p.Bindings[HoistUp].Control, p.Bindings[HoistDown].Control = Control{2, 1, -1}, Control{2, 1, 1}
	left := func(id ebiten.GamepadID) device { return device{id: id, model: "left"} }
	right := func(id ebiten.GamepadID) device { return device{id: id, model: "right"} }
	for _, step := range []struct {
		name          string
		devices       []device // the last is centred, and then pushed
		hoist, bridge float64
	}{
		{"one of two, which may be either", []device{left(0)}, 0, 0},
		{"both", []device{left(0), right(1)}, 1, 0},
		{"the first unplugged", []device{right(1)}, 1, 0},
		{"none", nil, 0, 0},
		{"the second back, with the first's id", []device{right(0)}, 1, 0},
		{"a stranger", []device{right(0), {id: 1, model: "wheel"}}, 0, 0},
		{"the first back", []device{right(0), left(1)}, 0, 1},
	} {
		for _, stick := range []float64{0, -1} {
			if n := len(step.devices); n > 0 {
				step.devices[n-1].Axes = []float64{0, stick}
			}
			frame(p, ui.Input{}, p.sockets.number(step.devices)...)
		}
		if p.Lever(HoistUp) != step.hoist || p.Lever(BridgeForward) != step.bridge {
			t.Errorf("%s: hoist %g and bridge %g", step.name, p.Lever(HoistUp), p.Lever(BridgeForward))
		}
		p.Release()
	}
}

func TestTwinJoysticksKeepTheirNumbersAndALoneGamepadCanBeReplaced(t *testing.T) {
	stick := func(id ebiten.GamepadID, model string) device { return device{id, model, Pad{Axes: []float64{1}}} }
	var twins, lone sockets
	twins.number([]device{stick(0, "a"), stick(1, "a")})
	if pads := twins.number([]device{stick(1, "a")}); len(pads) != 2 || pads[0].Axes != nil || pads[1].Axes == nil {
		t.Errorf("of two alike, the second is left: %v", pads)
	}
	lone.number([]device{stick(0, "a")})
	if pads := lone.number([]device{stick(0, "b")}); len(pads) != 1 || pads[0].Axes == nil {
		t.Errorf("one gamepad for another: %v", pads)
	}
}

func TestTwoFingersWorkTwoMotions(t *testing.T) {
	p := &Pendant{Bindings: Defaults()}
	hoistUp, bridgeBackFast := ui.Point{X: 180, Y: 88}, ui.Point{X: 90, Y: 170}
	fingers := []ui.Pointer{{At: hoistUp, Start: hoistUp}, {At: bridgeBackFast, Start: bridgeBackFast}}
	if frame(p, ui.Input{Pointers: fingers}); p.Lever(HoistUp) != SlowStep || p.Lever(BridgeForward) != -1 {
		t.Errorf("levers at %g and %g", p.Lever(HoistUp), p.Lever(BridgeForward))
	}
	fingers[0].At.X += 50
	fingers[1].Released = true
	if frame(p, ui.Input{Pointers: fingers}); p.Lever(HoistUp) != 1 || p.Lever(BridgeForward) != 0 {
		t.Errorf("after sliding one and lifting the other: levers at %g and %g", p.Lever(HoistUp), p.Lever(BridgeForward))
	}
}

func TestRebindingSwapsRatherThanDoubles(t *testing.T) {
	b := Defaults()
	b.BindKey(Horn, ebiten.KeySpace)
	b.BindControl(Horn, button(1))
	if b[Horn] != Defaults()[Estop] || b[Estop] != Defaults()[Horn] {
		t.Errorf("horn %v, emergency stop %v", b[Horn], b[Estop])
	}
}

func TestMovedIgnoresAThrottleAtItsEnd(t *testing.T) {
	before := []Pad{{}, {Axes: []float64{1, 0}}}
	if c, ok := Moved(before, []Pad{{}, {Axes: []float64{1, -0.9}}}); !ok || c != (Control{2, 1, -1}) {
		t.Errorf("got %v", c)
	}
}

func TestControlsReadBack(t *testing.T) {
	for _, b := range Defaults() {
		if got, err := ParseControl(b.Control.String()); err != nil || got != b.Control {
			t.Errorf("%v: got %v, %v", b.Control, got, err)
		}
	}
	for _, bad := range []string{"", "pad x button 1", "pad 1 axis 2", "pad 0 button 1", "pad 1 button -1"} {
		if _, err := ParseControl(bad); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func TestAMasterControllerMovesByNotches(t *testing.T) {
	const up, shift = ebiten.KeyW, ebiten.KeyShiftLeft
	p := &Pendant{Bindings: Defaults(), Notches: [3]int{4, 2, 0}}
	for _, step := range []struct {
		name   string
		in     ui.Input
		frames int
		want   float64
	}{
		{"first notch", ui.Input{Held: keys(up), Struck: keys(up)}, 1, 0.25},
		{"a tap", ui.Input{Held: keys(up, shift), Struck: keys(shift)}, 1, 0.5},
		{"it stays", ui.Input{Held: keys(up)}, 50, 0.5},
		{"another tap", ui.Input{Held: keys(up, shift), Struck: keys(shift)}, 1, 0.75},
		{"held, to the last", ui.Input{Held: keys(up, shift)}, 100, 1},
		{"let go", ui.Input{}, 1, 0},
	} {
		for range step.frames {
			frame(p, step.in)
		}
		if p.Lever(HoistUp) != step.want {
			t.Errorf("%s: lever at %g, want %g", step.name, p.Lever(HoistUp), step.want)
		}
	}
	if detent(0.3, 4) != 0.5 || detent(0.05, 4) != 0.05 {
		t.Error("a stick must fall into its notch, and keep the drift point")
	}
}
