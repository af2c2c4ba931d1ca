// Package wiring says which tags join a crane to its PLC, and holds their values in an [Image].
// It speaks no protocol.
package wiring

import (
	"slices"

	"cranetwin/plc/st"
	"cranetwin/sim"
)

// Type is how a tag's number is stored.
type Type string

// The types.
const (
	Bool   Type = "bool"
	Uint16 Type = "uint16"
	Int16  Type = "int16"
	Int32  Type = "int32"
)

// Words returns how many 16-bit words the type takes. A bit has a word to itself.
func (t Type) Words() int {
	if t == Int32 {
		return 2
	}
	return 1
}

// Place says where a tag or a block begins.
type Place struct {
	Offset int         // in an image's words
	At     st.Location // for a program
	Modbus string      // such as 40001; only the protocol's package interprets it
}

// Covers reports whether a program's address is among the count that begin here.
func (p *Place) Covers(l st.Location, count int) bool {
	return l.Area == p.At.Area && l.Size == p.At.Size && l.Index >= p.At.Index && l.Index < p.At.Index+count
}

// Tag is one value that passes between crane and PLC. Its value in Unit is the raw number times Scale.
type Tag struct {
	Name, Unit, Description string
	Type                    Type
	Scale                   float64
	Place
	// Output marks a tag that is written to the crane.
	Output bool
	// ForHMI marks a tag for an HMI or a test harness, which a controller may not use.
	ForHMI bool
	// Signal is what the tag shows or sets, if it has one.
	Signal    sim.Signal
	HasSignal bool

	// A raw number n stands for zero + n*resolution in SI.
	zero, resolution float64
}

// Block is a run of addresses that a controller exchanges on every poll, spare ones included.
// Over Modbus, only a write that reaches a block counts as the PLC's.
type Block struct {
	Place
	Count int
}

// Wiring is a set of tags. It never changes once made, so runs and goroutines share it.
type Wiring struct {
	Tags   []*Tag
	Blocks []Block
	// Inputs and Outputs are the controller's tags.
	Inputs, Outputs []*Tag

	// The tags with a job in the link itself. One that the wiring lacks is nil.
	Time, TwinHeartbeat, WordOrderProbe, WatchdogOK, LateTicks *Tag
	TestReset, Lockstep, Step, PLCHeartbeat, MainContactor     *Tag

	byName                      map[string]*Tag
	words                       int
	inputSignals, outputSignals []*Tag // those of Inputs and Outputs that have a signal
}

// New makes a wiring of tags whose places do not overlap.
func New(tags []*Tag, blocks []Block) *Wiring {
	w := &Wiring{Tags: tags, Blocks: blocks, byName: map[string]*Tag{}}
	for _, b := range blocks {
		w.words = max(w.words, b.Offset+b.Count)
	}
	for _, t := range tags {
		w.byName[t.Name], w.words = t, max(w.words, t.Offset+t.Type.Words())
		switch {
		case t.ForHMI:
		case t.Output:
			w.Outputs = append(w.Outputs, t)
		default:
			w.Inputs = append(w.Inputs, t)
		}
	}
	w.inputSignals, w.outputSignals = withSignals(w.Inputs), withSignals(w.Outputs)
	w.Time, w.TwinHeartbeat, w.WordOrderProbe = w.Tag("sim_time"), w.Tag("twin_heartbeat"), w.Tag("word_order_probe")
	w.WatchdogOK, w.LateTicks, w.TestReset = w.Tag("watchdog_ok"), w.Tag("late_ticks"), w.Tag("test_reset")
	w.Lockstep, w.Step, w.PLCHeartbeat, w.MainContactor = w.Tag("lockstep"), w.Tag("step"), w.Tag("plc_heartbeat"), w.Tag("main_contactor")
	return w
}

func withSignals(tags []*Tag) []*Tag {
	return slices.DeleteFunc(slices.Clone(tags), func(t *Tag) bool { return !t.HasSignal })
}

// Tag returns the tag of a name, or nil.
func (w *Wiring) Tag(name string) *Tag { return w.byName[name] }
