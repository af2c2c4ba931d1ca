package trainer

import (
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/i18n"
	"cranetwin/internal/testing/testenv"
	"cranetwin/internal/training"
	"cranetwin/internal/view"
	"cranetwin/internal/view/pendant"
	"cranetwin/internal/view/ui"
	"cranetwin/sim"
)

// shelf is a store in memory that can be made to refuse.
type shelf struct {
	files map[string][]byte
	full  bool
}

func (s *shelf) Names() ([]string, error)         { return slices.Collect(maps.Keys(s.files)), nil }
func (s *shelf) Read(name string) ([]byte, error) { return s.files[name], nil }

func (s *shelf) Write(name string, data []byte) error {
	if s.full {
		return errors.New("no space left on device")
	}
	s.files[name] = data
	return nil
}

// A desk works the trainer with no display, at 1280x720.
type desk struct {
	*Trainer
	t        *testing.T
	f        ui.Frame
	records  *shelf
	exported map[string]string
}

func newDesk(t *testing.T, lang *i18n.Language, o Options) *desk {
	t.Helper()
	d := &desk{t: t, records: &shelf{files: map[string][]byte{}}, exported: map[string]string{}}
	o.Course, _ = training.LoadCourse("", training.Options{})
	o.Records = d.records
	o.Export = func(name string, data []byte) (string, error) {
		d.exported[name[strings.LastIndex(name, "."):]] = string(data)
		return name, nil
	}
	var err error
	if d.Trainer, err = New(view.NewConsole(view.Options{Language: lang, Mute: true}), o); err != nil {
		t.Fatal(err)
	}
	d.wait(0.1)
	return d
}

func (d *desk) step(input ui.Input, elapsed float64) {
	d.t.Helper()
	d.f.Input = input
	d.f.Begin(1280, 720, elapsed)
	if err := d.Frame(&d.f); err != nil {
		d.t.Fatal(err)
	}
	if len(d.f.Shortened) > 0 {
		d.t.Fatalf("cut short in %s: %q", d.Language.Name(), d.f.Shortened)
	}
}

func (d *desk) hold(seconds float64, keys ...ebiten.Key) {
	d.t.Helper()
	d.step(ui.Input{Held: keys, Struck: keys}, 0)
	for ; seconds > 1e-9; seconds -= longestFrame {
		d.step(ui.Input{Held: keys}, min(seconds, longestFrame))
	}
	d.step(ui.Input{}, 0)
}

func (d *desk) wait(seconds float64) { d.t.Helper(); d.hold(seconds) }

func (d *desk) press(keys ...ebiten.Key) {
	d.t.Helper()
	for _, key := range keys {
		d.hold(0, key)
	}
}

func (d *desk) click(x, y float64) {
	d.t.Helper()
	at := ui.Point{X: x, Y: y}
	d.step(ui.Input{Cursor: at, Pointers: []ui.Pointer{{At: at, Start: at, Pressed: true}}}, 0)
	d.step(ui.Input{Cursor: at, Pointers: []ui.Pointer{{At: at, Start: at, Released: true}}}, 0)
	d.step(ui.Input{}, 0)
}

func showing[S screen](d *desk) S {
	d.t.Helper()
	s, ok := d.screen.(S)
	if !ok {
		d.t.Fatalf("the screen is a %T, not a %T", d.screen, s)
	}
	return s
}

func (d *desk) signal(name string) float64 {
	return showing[*session](d).attempt.Run().State.Get(sim.MustLookup(name))
}

func (d *desk) stored() training.History {
	history, _, _ := training.LoadHistory(d.records)
	return history
}

func load(t *testing.T, name string) *training.Exercise {
	t.Helper()
	e, err := training.Load(name, training.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestFromTheNameToTheReport(t *testing.T) {
	for _, lang := range i18n.Languages() {
		d := newDesk(t, lang, Options{})
		d.step(ui.Input{Typed: []rune(" Trainee  1")}, 0)
		d.press(ebiten.KeyEnter)
		for showing[*menu](d).chosen.ID != "overload" {
			d.press(ebiten.KeyArrowDown)
		}
		d.press(ebiten.KeyEnter)
		d.hold(6, ebiten.KeyW)
		d.wait(2)
		d.hold(7, ebiten.KeyS)
		d.hold(1, ebiten.KeyE)
		if h := d.stored(); len(h) != 1 || h[0].Trainee != "Trainee 1" || h[0].Outcome != training.Passed || h[0].Score != 100 {
			t.Fatalf("stored %d records; the attempt is at %+v", len(h), showing[*session](d).attempt.Guidance())
		}

		d.press(ebiten.KeyEnter, ebiten.KeyHome, ebiten.KeySpace)
		d.wait(7)
		review := showing[*debrief](d)
		if state := review.replay.At(review.playback.Time.Seconds()); state.Get(sim.MustLookup("load_cell")) < 20000 {
			t.Errorf("at %v of the replay the crate does not hang", state.Time())
		}
		d.click(960, 685)
		if want := d.history[0].Summary(lang); !strings.Contains(d.exported[".html"], want) {
			t.Errorf("the report lacks %q", want)
		}

		d.press(ebiten.KeyEscape)
		d.click(80, 685)
		showing[*logbook](d)
		d.click(1070, 35)
		if !strings.Contains(d.exported[".csv"], ",Trainee 1,overload,") {
			t.Errorf("exported %q", d.exported[".csv"])
		}
	}
}

func TestNoTextIsCutShort(t *testing.T) {
	for _, lang := range i18n.Languages() {
		d := newDesk(t, lang, Options{Trainee: "Trainee 1", CanQuit: true})
		for _, e := range testenv.Sample(d.options.Course, 4) {
			d.showMenu(e)
			d.wait(0)
			if err := d.begin(e, briefed); err != nil {
				t.Fatal(err)
			}
			d.wait(0)
			d.press(ebiten.KeyEnter)
			s := showing[*session](d)
			s.operator, s.speed = s.attempt.Demonstrator(), 8
			for s.record == nil {
				d.step(ui.Input{}, longestFrame)
			}
			d.press(ebiten.KeyEnter)
			if r := showing[*debrief](d).record; r.Outcome != training.Passed || len(d.stored()) > 0 {
				t.Errorf("the demonstration of %s: %s, with %d records stored", e.ID, r.Outcome, len(d.stored()))
			}
		}
	}
}

func TestInstructorPausesSlowsRewindsAndInjects(t *testing.T) {
	for _, lang := range i18n.Languages() {
		d := newDesk(t, lang, Options{Trainee: "A", Open: load(t, "person-in-path")})
		s := showing[*session](d)
		at := func(want float64) {
			t.Helper()
			if got := s.attempt.Time(); got < want-0.01 || got > want+0.01 {
				t.Fatalf("the attempt is at %v s, want %v s", got, want)
			}
		}
		d.wait(5) // behind the brief
		d.press(ebiten.KeyEnter, ebiten.KeyF2)
		d.wait(12)
		at(12)
		d.click(990, 90) // pause
		d.wait(5)
		d.click(1150, 90) // half speed
		d.wait(4)
		at(14)
		d.click(1020, 126) // rewind 10 s
		at(4)
		d.click(1225, 90)  // normal speed
		d.click(1105, 189) // the middle of the load's slider
		d.wait(4)          // a hanging load changes gradually
		if mass := d.signal("load.mass"); mass != 15000 && mass != 15500 {
			t.Errorf("the load is %v kg", mass)
		}
		d.click(1105, 624) // in 10 s
		d.click(1105, 660)
		for range 8 {
			d.press(ebiten.KeyPageDown) // no fault's name may be cut short
		}
		d.press(ebiten.KeyF2)
		d.wait(9)
		before := d.signal("powered")
		d.wait(2)
		if before != 1 || d.signal("powered") != 0 {
			t.Errorf("powered went from %v to %v", before, d.signal("powered"))
		}
		d.press(ebiten.KeyEscape, ebiten.KeyTab, ebiten.KeyTab, ebiten.KeyTab, ebiten.KeyEnter)
		if r := showing[*debrief](d).record; len(r.Interventions) != 7 || !r.Assisted() {
			t.Errorf("recorded %+v", r.Interventions)
		}
	}
}

func TestADangerousActIsKeptThoughItIsRewound(t *testing.T) {
	for _, lang := range i18n.Languages() {
		d := newDesk(t, lang, Options{Trainee: "A", Open: load(t, "person-in-path")})
		d.press(ebiten.KeyEnter)
		d.hold(10, ebiten.KeyArrowUp, ebiten.KeyShiftLeft)
		d.press(ebiten.KeyTab, ebiten.KeyTab, ebiten.KeyTab, ebiten.KeyEnter, ebiten.KeyP)
		d.wait(3)
		if x := d.signal("bridge.position"); x != 13.5 {
			t.Errorf("after the rewind the bridge is at %v m", x)
		}
		if err := d.Close(); err != nil {
			t.Fatal(err)
		}
		var outcomes []training.Outcome
		for _, r := range d.stored() {
			outcomes = append(outcomes, r.Outcome)
		}
		if slices.Sort(outcomes); !slices.Equal(outcomes, []training.Outcome{training.Abandoned, training.Dangerous}) {
			t.Errorf("stored %v", outcomes)
		}
		d.showHistory()
		d.wait(0)
	}
}

func TestAResultOutlastsAFullDisk(t *testing.T) {
	d := newDesk(t, i18n.English(), Options{Trainee: "A", Open: load(t, "person-in-path")})
	d.records.full = true
	d.press(ebiten.KeyEnter)
	d.hold(10, ebiten.KeyArrowUp, ebiten.KeyShiftLeft)
	if note := showing[*session](d).note(d.Trainer); !strings.Contains(note, "no space left") || d.Close() == nil {
		t.Errorf("the trainee is told %q", note)
	}
	d.records.full = false
	if err := d.Close(); err != nil || len(d.stored()) != 1 {
		t.Errorf("with room again: %v, and %d records", err, len(d.stored()))
	}
}

func TestALongStallDoesNotRunTheCraneOn(t *testing.T) {
	d := newDesk(t, i18n.English(), Options{Trainee: "A", Open: load(t, "landing")})
	d.press(ebiten.KeyEnter)
	d.step(ui.Input{}, 3600)
	if got := showing[*session](d).attempt.Time(); got > longestFrame {
		t.Errorf("ran %v s", got)
	}
	if err := d.Close(); err != nil || len(d.stored()) > 0 {
		t.Errorf("an attempt that was only looked at left %d records; %v", len(d.stored()), err)
	}
}

func TestEveryControlOfAnInstructionHasAKey(t *testing.T) {
	d := newDesk(t, i18n.English(), Options{})
	for _, name := range training.Controls {
		if got := d.withKeys("{" + name + "}"); got == "" || strings.Contains(got, "{") {
			t.Errorf("{%s} became %q", name, got)
		}
	}
	if got, want := d.withKeys("{horn} {other}"), d.KeyName(pendant.Horn)+" {other}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
