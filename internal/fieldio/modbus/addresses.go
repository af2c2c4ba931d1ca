package modbus

import (
	"slices"
	"strconv"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
)

// tableSize is the length of each table. Addresses without a tag read 0.
const tableSize = 128

// spanAt turns a reference such as 40001 into addresses.
func spanAt(place wiring.Place, count int) modbus.Span {
	tables := [...]modbus.Table{0: modbus.Coils, 1: modbus.DiscreteInputs, 3: modbus.InputRegisters, 4: modbus.HoldingRegisters}
	reference, _ := strconv.Atoi(place.Modbus)
	return modbus.Span{Table: tables[reference/10000], Address: reference%10000 - 1, Count: count}
}

func spanOf(t *wiring.Tag) modbus.Span { return spanAt(t.Place, t.Type.Words()) }

func overlap(a, b modbus.Span) bool {
	return a.Table == b.Table && max(a.Address, b.Address) < min(a.End(), b.End())
}

// addressMap lays a wiring out in the four tables.
type addressMap struct {
	entries [4][tableSize]entry
	tags    [4][]*wiring.Tag // in order of address
	blocks  [4]modbus.Span
	step    modbus.Span
}

// entry is one address. Its tag is tags[from:to], which is empty for a spare one.
type entry struct{ from, to, offset int }

func newAddressMap(w *wiring.Wiring) *addressMap {
	a := new(addressMap)
	for _, t := range slices.SortedFunc(slices.Values(w.Tags), func(s, t *wiring.Tag) int { return spanOf(s).Address - spanOf(t).Address }) {
		span := spanOf(t)
		n, entries := len(a.tags[span.Table]), a.entries[span.Table][span.Address:]
		a.tags[span.Table] = append(a.tags[span.Table], t)
		for i := range entries {
			entries[i] = entry{from: n + 1, to: n + 1}
			if i < span.Count {
				entries[i] = entry{n, n + 1, t.Offset + i}
			}
		}
		if t == w.Step {
			a.step = span
		}
	}
	for _, b := range w.Blocks {
		span := spanAt(b.Place, b.Count)
		a.blocks[span.Table] = span
	}
	return a
}

// within returns the tags that a span of one address or more reaches.
func (a *addressMap) within(span modbus.Span) []*wiring.Tag {
	entries := &a.entries[span.Table]
	return a.tags[span.Table][entries[span.Address].from:entries[span.End()-1].to]
}

// load copies a span out of the image, into words that are 0.
func (a *addressMap) load(image *wiring.Image, span modbus.Span, words []uint16) {
	for i, e := range a.entries[span.Table][span.Address:span.End()] {
		if e.from < e.to {
			words[i] = image.Words[e.offset]
		}
	}
}

// store copies a span into the image, but for the bits in keep.
func (a *addressMap) store(image *wiring.Image, span modbus.Span, words []uint16, keep uint16) {
	for i, e := range a.entries[span.Table][span.Address:span.End()] {
		if e.from < e.to {
			image.Words[e.offset] = image.Words[e.offset]&keep | words[i]&^keep
		}
	}
}
