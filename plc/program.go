package plc

import (
	"slices"
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/internal/input"
	"cranetwin/plc/st"
	"cranetwin/sim"
)

// program is a Structured Text program wired to the crane's I/O image.
type program struct {
	machine *st.Machine
	wires
	image wiring.Image

	scanned, changed bool       // by Scan; an output has, since
	rest             sim.Inputs // but for the gauges
	out              sim.Outputs
}

// NewProgram compiles IEC 61131-3 Structured Text into a controller, which is also a [Watcher].
// The program finds each point of the [Map] at its [Point.Location]. The name is for messages,
// which read name:line:column: text. The source may be a file's bytes in any usual encoding.
func NewProgram(name, source string) (Controller, error) {
	source, err := input.Text(name, []byte(source))
	if err != nil {
		return nil, err
	}
	machine, err := st.Compile(name, source)
	if err != nil {
		return nil, err
	}
	return NewController(machine)
}

// NewController is [NewProgram] for a program that is already compiled. The controller runs that very machine.
func NewController(machine *st.Machine) (Controller, error) {
	return NewControllerOn(machine, wiring.Standard())
}

// Machine returns the running program.
func (p *program) Machine() *st.Machine { return p.machine }

// Tags returns the tags that the program is joined to, as Scan last left them. It serves this module only.
func (p *program) Tags() *wiring.Image { return &p.image }

// NewControllerOn is [NewController] for any wiring. It serves this module only.
func NewControllerOn(machine *st.Machine, w *wiring.Wiring) (Controller, error) {
	p := &program{machine: machine, image: *w.NewImage()}
	if err := p.connectAll(); err != nil {
		return nil, err
	}
	return p, nil
}

// SetNameplate lets the program read the crane's data.
func (p *program) SetNameplate(n Nameplate) { n.StoreTags(&p.image) }

// Scan converts only what has changed, which in most scans is the gauges alone.
func (p *program) Scan(now time.Duration, in *sim.Inputs, out *sim.Outputs) error {
	p.image.StoreTime(now)
	rest := *in
	rest.LoadCell, rest.Axis[0].Encoder, rest.Axis[1].Encoder, rest.Axis[2].Encoder = 0, 0, 0, 0
	if p.scanned && rest == p.rest {
		p.image.StoreGauges(in)
	} else {
		p.image.StoreInputs(in)
	}
	err := p.ScanTags(now, &p.image)
	if p.rest, p.scanned = rest, true; p.changed {
		p.image.LoadOutputs(&p.out)
	}
	*out, p.changed = p.out, false
	return err
}

// ScanImage is ScanTags for a program on the standard wiring.
func (p *program) ScanImage(now time.Duration, image *Image) error {
	return p.ScanTags(now, image.tags())
}

// ScanTags scans on an image that came over a link, so that the program sees the twin's own
// heartbeat and watchdog, and sets plc_heartbeat itself. A fault clears the outputs.
func (p *program) ScanTags(now time.Duration, image *wiring.Image) error {
	p.machine.WriteWords(p.inputWords, image.Words)
	for i := range p.inputs {
		if w := &p.inputs[i]; w.converts {
			p.machine.SetValue(&w.location, image.Number(w.tag))
		} else {
			p.machine.Write(&w.location, uint64(image.Raw(w.tag)))
		}
	}
	if err := p.machine.Scan(now); err != nil {
		for _, offset := range p.driven {
			image.Words[offset] = 0
		}
		p.changed = true
		return err
	}
	p.machine.ReadWords(p.heartbeat, image.Words)
	if p.machine.ReadWords(p.outputWords, image.Words) || len(p.outputs) > 0 {
		p.changed = true
	}
	for i := range p.outputs {
		if w := &p.outputs[i]; w.converts {
			image.SetNumber(w.tag, p.machine.Value(&w.location))
		} else {
			image.SetRaw(w.tag, int32(p.machine.Read(&w.location)))
		}
	}
	return nil
}

func (p *program) Clone() Controller {
	clone := *p
	clone.machine, clone.image.Words = p.machine.Clone(), slices.Clone(p.image.Words)
	return &clone
}

func (p *program) Variables() []string { return p.machine.Variables() }

func (p *program) Variable(name string) (func() float64, bool) { return p.machine.Variable(name) }
