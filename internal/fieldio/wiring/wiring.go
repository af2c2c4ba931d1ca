// Package wiring says which tags join a crane to its PLC, and holds their values in an [Image].
// A user's wiring also has a [Panel]: the relays and drives between the tags and the crane. It speaks no protocol.
package wiring

import (
	"slices"
	"strings"
	"time"

	"cranetwin/internal/input"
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
	Real   Type = "real"
)

// Words returns how many 16-bit words the type takes. A bit has a word to itself.
func (t Type) Words() int {
	if t == Int32 || t == Real {
		return 2
	}
	return 1
}

// Place says where a tag or a block begins.
type Place struct {
	Offset int         // in an image's words
	At     st.Location // for a program; with no Area, the tag is its variable of the same name
	Modbus string      // such as 40001, as [ParseReference] reads it; or ""
	Node   string      // on OPC UA; or ""
}

// Covers reports whether a program's address is among the count that begin here.
func (p *Place) Covers(l st.Location, count int) bool {
	return l.Area == p.At.Area && l.Size == p.At.Size && l.Index >= p.At.Index && l.Index < p.At.Index+count
}

// Tag is one value that passes between crane and PLC. Its value in Unit is the raw number times Scale.
type Tag struct {
	Name, Unit, Description string
	Type                    Type
	// Typed says that the type is written, or follows from an address.
	Typed bool
	Scale float64
	Place
	// Output marks a tag that is written to the crane.
	Output bool
	// ForHMI marks a tag for an HMI or a test harness, which a controller may not use.
	ForHMI bool
	// Role is the name of the standard tag whose job it does, or "".
	Role string
	// Signal is what the tag stands for, if it has the name or the role of a standard one that has a signal.
	Signal    sim.Signal
	HasSignal bool
	// Value is an input's formula as written, or "".
	Value string
	// Pos is where a user's file names the tag. It is empty for one that comes from the standard wiring.
	Pos input.Pos

	value *expression // of an input
	drive *drive      // that gives an input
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
	// Own marks a wiring from a file. Its outputs reach the crane through a [Panel].
	Own bool
	// LowWordFirst is the file's word order.
	LowWordFirst bool
	Design       Design

	Tags   []*Tag
	Blocks []Block
	// Inputs and Outputs are the controller's tags.
	Inputs, Outputs []*Tag

	// The tags with a job in the link itself. One that the wiring lacks is nil.
	Time, TwinHeartbeat, WordOrderProbe, WatchdogOK, LateTicks *Tag
	TestReset, Lockstep, Step, PLCHeartbeat, MainContactor     *Tag

	circuit
	byName, byRole              map[string]*Tag
	words                       int
	inputSignals, outputSignals []*Tag // those of Inputs and Outputs that have a signal
	gauges                      []*Tag // those of inputSignals that are sensors of a number
}

// Design is what the acceptance suite must know of a control system.
type Design struct {
	StartHold time.Duration     // how long the start button must be held
	Notches   []float64         // the only speeds that it gives, rising, as shares of the rated one
	Waive     map[string]string // the reasons, by the names of rules: 7, S2
}

// New makes a wiring of tags whose places do not overlap.
func New(tags []*Tag, blocks []Block) *Wiring {
	w := &Wiring{Tags: tags, Blocks: blocks}
	w.index()
	return w
}

func (w *Wiring) index() {
	w.byName, w.byRole = map[string]*Tag{}, map[string]*Tag{}
	for _, b := range w.Blocks {
		w.words = max(w.words, b.Offset+b.Count)
	}
	for _, t := range w.Tags {
		w.byName[strings.ToLower(t.Name)], w.words = t, max(w.words, t.Offset+t.Type.Words())
		if t.Role != "" {
			w.byRole[t.Role] = t
		}
		switch {
		case t.ForHMI:
		case t.Output:
			w.Outputs = append(w.Outputs, t)
		default:
			w.Inputs = append(w.Inputs, t)
		}
	}
	w.inputSignals, w.outputSignals = withSignals(w.Inputs), withSignals(w.Outputs)
	w.gauges = slices.DeleteFunc(slices.Clone(w.inputSignals), func(t *Tag) bool { return t.Signal.IsBit() || t.Signal.Kind() != sim.Sensor })
	w.Time, w.TwinHeartbeat, w.WordOrderProbe = w.Role("sim_time"), w.Role("twin_heartbeat"), w.Role("word_order_probe")
	w.WatchdogOK, w.LateTicks, w.TestReset = w.Role("watchdog_ok"), w.Role("late_ticks"), w.Role("test_reset")
	w.Lockstep, w.Step, w.PLCHeartbeat, w.MainContactor = w.Role("lockstep"), w.Role("step"), w.Role("plc_heartbeat"), w.Role("main_contactor")
}

func withSignals(tags []*Tag) []*Tag {
	return slices.DeleteFunc(slices.Clone(tags), func(t *Tag) bool { return !t.HasSignal })
}

// Tag returns the tag of a name, in any letter case, or nil.
func (w *Wiring) Tag(name string) *Tag {
	if t := w.byName[name]; t != nil {
		return t
	}
	return w.byName[strings.ToLower(FormulaName(name))]
}

// Role returns the tag that does the job of a standard one, or nil.
func (w *Wiring) Role(standard string) *Tag { return w.byRole[standard] }

// Traced returns the controller's tags without the nameplate's and the link's own.
func (w *Wiring) Traced() []*Tag {
	return slices.DeleteFunc(slices.Concat(w.Inputs, w.Outputs), func(t *Tag) bool { return t.Role != "" && !t.HasSignal && t.drive == nil })
}

// Names lists the tags' names.
func Names(tags []*Tag) (names []string) {
	for _, t := range tags {
		names = append(names, t.Name)
	}
	return names
}

// LacksStandard names a tag that a controller written for the standard wiring needs and does not find, or returns "".
func (w *Wiring) LacksStandard() string {
	for _, t := range slices.Concat(Standard().inputSignals, Standard().outputSignals) {
		if own := w.Role(t.Role); own == nil || own.ForHMI {
			return plainName(t.Name)
		}
	}
	return ""
}
