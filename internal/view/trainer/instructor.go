package trainer

import (
	"math"
	"slices"

	"github.com/hajimehoshi/ebiten/v2"

	"cranetwin/internal/base/r3"
	"cranetwin/internal/training"
	"cranetwin/internal/view/ui"
	"cranetwin/model/units"
	"cranetwin/sim"
)

const (
	instructorWidth = 350
	controlHeight   = 32
)

// An instructor is the panel from which an attempt is paused, slowed, rewound and made harder.
type instructor struct {
	fault  sim.Fault
	size   float64 // SI
	delay  int     // s
	scroll float64
}

func newInstructor() *instructor {
	p := &instructor{}
	p.pick(sim.Faults()[0])
	return p
}

func (p *instructor) pick(fault sim.Fault) {
	p.fault = fault
	p.size, _, _ = fault.Size()
}

func (p *instructor) frame(t *Trainer, s *session, f *ui.Frame, r ui.Rect) {
	f.Text(r.CutTop(32), t.text("label.instructor"), ui.Heading.Sized(22))
	f.Text(r.CutTop(26), t.text("instructor.clock"), caption)
	row := r.CutTop(controlHeight)
	if f.Choice(row.CutLeft(90), t.text("instructor.pause"), s.frozen) {
		s.frozen = !s.frozen
	}
	row.CutLeft(4)
	s.speedChoices(t, f, row, 0.25, 0.5, 1)
	r.CutTop(4)
	row = r.CutTop(controlHeight)
	for i, seconds := range []int{10, 30} {
		if f.Button(row.Column(i, 2, 4), t.text("instructor.rewind", seconds)) || i == 0 && f.Key(ebiten.KeyF3) {
			s.rewind(float64(seconds))
		}
	}
	r.CutTop(10)
	p.load(t, s.attempt, f, &r)
	rule(f, r.CutTop(14))
	f.Text(r.CutTop(26), t.text("instructor.faults"), ui.Body.Strong())
	f.Text(r.CutBottom(24), t.text("instructor.hidden"), ui.Small)
	controls := r.CutBottom(3*controlHeight + 22)
	p.faults(t, s.attempt, f, r)
	p.controls(t, s.attempt, f, controls)
}

// load sets the mass of the load on the hook, or else of the nearest.
func (p *instructor) load(t *Trainer, a *training.Attempt, f *ui.Frame, r *ui.Rect) {
	state := &a.Run().State
	index, slung := state.Slung()
	mass, nearest := 0.0, math.Inf(1)
	for i, load := range state.Loads() {
		if distance := r3.Norm(r3.Sub(load.Position, state.Hook())); slung && i == index || !slung && distance < nearest {
			mass, nearest = load.Mass, distance
		}
	}
	if mass == 0 {
		return
	}
	f.Text(r.CutTop(24), t.text("instructor.load", mass/1000), caption)
	capacity, wanted := state.Crane().Capacity, mass
	notch := capacity / 40
	if f.Slider(r.CutTop(26), &wanted, notch, 1.5*capacity) {
		if wanted = math.Round(wanted/notch) * notch; wanted != mass {
			a.SetLoad(wanted)
		}
	}
}

func (p *instructor) faults(t *Trainer, a *training.Attempt, f *ui.Frame, r ui.Rect) {
	faults := slices.DeleteFunc(sim.Faults(), func(fault sim.Fault) bool {
		// The faults of the link are for testing a program.
		return fault.Needs(a.Run().State.Crane()) != "" || fault.Name() == "link_loss" || fault.Name() == "program_stall"
	})
	f.List(r, &p.scroll, len(faults), 27, func(i int, row ui.Rect) {
		fault := faults[i]
		if fault == p.fault {
			f.Fill(row, 5, ui.Raised)
		} else if f.Hover(row) {
			f.Fill(row, 5, ui.Surface)
		}
		if f.Clicked(row) {
			p.pick(fault)
		}
		row = row.Inset(gap, 0)
		if seconds, armed := a.Armed(fault); armed {
			f.Text(row.CutRight(70), t.text("instructor.armed", seconds), ui.Small.In(ui.Warning).Righted())
		} else if a.Run().State.Injected(fault) {
			f.Text(row.CutRight(50), t.text("instructor.active"), ui.Small.Strong().In(ui.Danger).Righted())
		}
		f.Text(row, training.FaultName(t.Language, fault.Name()), caption.In(ui.Ink))
	})
}

func (p *instructor) controls(t *Trainer, a *training.Attempt, f *ui.Frame, r ui.Rect) {
	r.CutTop(10)
	row := r.CutTop(controlHeight)
	if usual, symbol, sized := p.fault.Size(); sized {
		largest, unit := 10*usual, units.MustLookup(symbol)
		if symbol == "%" {
			largest = 1
		}
		f.Text(row.CutLeft(112), t.text("instructor.size", unit.FromSI(p.size), symbol), caption)
		if notch := largest / 100; f.Slider(row, &p.size, notch, largest) {
			p.size = math.Round(p.size/notch) * notch
		}
	}
	r.CutTop(4)
	row = r.CutTop(controlHeight)
	for i, delay := range []int{0, 10, 30} {
		label := t.text("instructor.later", delay)
		if delay == 0 {
			label = t.text("instructor.now")
		}
		if f.Choice(row.Column(i, 3, 4), label, delay == p.delay) {
			p.delay = delay
		}
	}
	r.CutTop(4)
	_, armed := a.Armed(p.fault)
	if row = r.CutTop(controlHeight); armed || a.Run().State.Injected(p.fault) {
		if f.Button(row, t.text("instructor.clear")) {
			a.ClearFault(p.fault)
		}
	} else if f.Button(row, t.text("instructor.inject")) {
		a.ArmFault(p.fault, p.size, float64(p.delay))
	}
}
