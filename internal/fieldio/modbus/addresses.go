package modbus

import (
	"cmp"
	"slices"
	"sort"

	"cranetwin/internal/fieldio/wiring"
	"cranetwin/plc/modbus"
)

// tableSize is the length of each table of the standard wiring. Addresses without a tag read 0.
const tableSize = 128

// spanAt turns a reference such as 40001 into addresses. Bit is -1 unless it names one of a register.
func spanAt(place wiring.Place, count int) (span modbus.Span, bit int) {
	tables := [...]modbus.Table{0: modbus.Coils, 1: modbus.DiscreteInputs, 3: modbus.InputRegisters, 4: modbus.HoldingRegisters}
	r, _ := wiring.ParseReference(place.Modbus) // checked on loading
	return modbus.Span{Table: tables[r.Table], Address: r.Address, Count: count}, r.Bit
}

func spanOf(t *wiring.Tag) modbus.Span {
	span, _ := spanAt(t.Place, t.Type.Words())
	return span
}

func overlap(a, b modbus.Span) bool {
	return a.Table == b.Table && max(a.Address, b.Address) < min(a.End(), b.End())
}

func writable(table modbus.Table) bool {
	return table == modbus.Coils || table == modbus.HoldingRegisters
}

// addressMap lays a wiring out in the four tables. Tags with no Modbus address are not in it.
type addressMap struct {
	*wiring.Wiring
	tags    [4][]*wiring.Tag // in order of address
	entries [4][]entry       // beside them
	blocks  []modbus.Span
	// inputs and outputs are a controller's addresses, in as few requests as reach no others.
	inputs, outputs []modbus.Span
	step            modbus.Span
}

type entry struct {
	modbus.Span
	bit int
}

func newAddressMap(w *wiring.Wiring) *addressMap {
	a := &addressMap{Wiring: w}
	tags := slices.DeleteFunc(slices.Clone(w.Tags), func(t *wiring.Tag) bool { return t.Modbus == "" })
	spans := map[*wiring.Tag]entry{}
	for _, t := range tags {
		span, bit := spanAt(t.Place, t.Type.Words())
		spans[t] = entry{span, bit}
	}
	slices.SortStableFunc(tags, func(s, t *wiring.Tag) int { return spans[s].Address - spans[t].Address })
	var inputs, outputs []modbus.Span
	for _, t := range tags {
		e := spans[t]
		a.tags[e.Table], a.entries[e.Table] = append(a.tags[e.Table], t), append(a.entries[e.Table], e)
		switch {
		case t == w.Step:
			a.step = e.Span
		case t.ForHMI:
		case t.Output:
			outputs = append(outputs, e.Span)
		default:
			inputs = append(inputs, e.Span)
		}
	}
	for _, b := range w.Blocks {
		block, _ := spanAt(b.Place, b.Count)
		a.blocks = append(a.blocks, block)
		for address := block.Address; address < block.End(); address++ {
			switch spare := (modbus.Span{Table: block.Table, Address: address, Count: 1}); {
			case len(a.within(spare)) > 0:
			case writable(block.Table):
				outputs = append(outputs, spare)
			default:
				inputs = append(inputs, spare)
			}
		}
	}
	a.inputs, a.outputs = requests(inputs), requests(outputs)
	return a
}

// requests joins neighbours, up to what one write may carry, and never parts a 32-bit value. Bits come first.
func requests(spans []modbus.Span) (joined []modbus.Span) {
	const mostBits, mostRegisters = 1968, 123
	slices.SortFunc(spans, func(a, b modbus.Span) int { return cmp.Or(cmp.Compare(a.Table, b.Table), a.Address-b.Address) })
	for _, span := range spans {
		most := mostRegisters
		if span.Table.IsBit() {
			most = mostBits
		}
		if n := len(joined) - 1; n >= 0 && joined[n].Table == span.Table && span.Address <= joined[n].End() && span.End()-joined[n].Address <= most {
			joined[n].Count = max(joined[n].End(), span.End()) - joined[n].Address
		} else {
			joined = append(joined, span)
		}
	}
	return joined
}

func reaches(span modbus.Span, spans []modbus.Span) bool {
	return slices.ContainsFunc(spans, func(other modbus.Span) bool { return overlap(span, other) })
}

// find returns the range of a table's tags that a span reaches.
func (a *addressMap) find(span modbus.Span) (from, to int) {
	entries := a.entries[span.Table]
	from = sort.Search(len(entries), func(i int) bool { return entries[i].End() > span.Address })
	return from, sort.Search(len(entries), func(i int) bool { return entries[i].Address >= span.End() })
}

// within returns the tags that a span of one address or more reaches.
func (a *addressMap) within(span modbus.Span) []*wiring.Tag {
	from, to := a.find(span)
	return a.tags[span.Table][from:to]
}

// load copies a span out of the image, into words that are 0.
func (a *addressMap) load(image *wiring.Image, span modbus.Span, words []uint16) {
	for i, to := a.find(span); i < to; i++ {
		e, offset := &a.entries[span.Table][i], a.tags[span.Table][i].Offset
		for address := max(e.Address, span.Address); address < min(e.End(), span.End()); address++ {
			words[address-span.Address] |= image.Words[offset+address-e.Address] << max(e.bit, 0)
		}
	}
}

// store copies the tags of one direction from a span into the image, but for the bits in keep.
func (a *addressMap) store(image *wiring.Image, span modbus.Span, words []uint16, keep uint16, outputs bool) {
	for i, to := a.find(span); i < to; i++ {
		e, t := &a.entries[span.Table][i], a.tags[span.Table][i]
		for address := max(e.Address, span.Address); t.Output == outputs && address < min(e.End(), span.End()); address++ {
			held, shift := &image.Words[t.Offset+address-e.Address], max(e.bit, 0)
			switch *held = (*held<<shift&keep | words[address-span.Address]&^keep) >> shift; {
			case e.bit >= 0:
				*held &= 1
			case t.Type == wiring.Bool:
				*held = min(*held, 1)
			}
		}
	}
}
