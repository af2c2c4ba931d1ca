package plc

import (
	"time"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
	"cranetwin/sim"
)

// Image is the crane's I/O as a PLC sees it: the four Modbus tables, laid out by [Map].
// Addresses without a point read 0. The zero value is ready, and an Image copies by value.
type Image struct {
	// LowWordFirst swaps the two registers of each 32-bit point.
	LowWordFirst bool

	words [4 * wiring.AreaSize]uint16
}

// tags returns the same memory as an image of the standard wiring.
func (m *Image) tags() *wiring.Image {
	return &wiring.Image{Wiring: wiring.Standard(), Words: m.words[:], LowWordFirst: m.LowWordFirst}
}

// Words returns a whole table, for reading and writing. A bit is the word 0 or 1.
func (m *Image) Words(table modbus.Table) []uint16 {
	return m.words[int(table)*wiring.AreaSize:][:wiring.AreaSize:wiring.AreaSize]
}

// Get returns a point's value in SI.
func (m *Image) Get(p *Point) float64 { return m.tags().Get(p.asTag()) }

// Set stores a value given in SI, rounded to the point's scale. One out of range saturates.
func (m *Image) Set(p *Point, value float64) { m.tags().Set(p.asTag(), value) }

// Raw returns the number that a point holds, unscaled.
func (m *Image) Raw(p *Point) int32 { return m.tags().Raw(p.asTag()) }

// StoreInputs writes the pendant and the sensors into the image.
func (m *Image) StoreInputs(in *sim.Inputs) { m.tags().StoreInputs(in) }

// LoadInputs reads the pendant and the sensors out of the image.
func (m *Image) LoadInputs(in *sim.Inputs) { m.tags().LoadInputs(in) }

// StoreOutputs writes a controller's outputs into the image.
func (m *Image) StoreOutputs(out *sim.Outputs) { m.tags().StoreOutputs(out) }

// LoadOutputs reads a controller's outputs out of the image. Above 100 % counts as 100 %.
func (m *Image) LoadOutputs(out *sim.Outputs) { m.tags().LoadOutputs(out) }

// WordOrderProbe is the value of the point word_order_probe.
const WordOrderProbe = wiring.ProbeValue

// StoreTime writes the signs of a twin in good health at a simulated time: sim_time, twin_heartbeat,
// word_order_probe and watchdog_ok. The two counters wrap, so that their differences stay right.
func (m *Image) StoreTime(now time.Duration) { m.tags().StoreTime(now) }

// StoreNameplate writes a crane's nameplate into the image.
func (m *Image) StoreNameplate(n Nameplate) { n.StoreTags(m.tags()) }

// Nameplate reads the nameplate out of the image.
func (m *Image) Nameplate() Nameplate { return NameplateFromTags(m.tags()) }
