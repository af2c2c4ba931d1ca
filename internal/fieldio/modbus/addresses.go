package modbus

import (
	"slices"
	"sort"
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

// addressMap lays a wiring out in the four tables. Each table's tags and their spans are in order of address.
type addressMap struct {
	tags   [4][]*wiring.Tag
	spans  [4][]modbus.Span
	blocks [4]modbus.Span
	step   modbus.Span
}

func newAddressMap(w *wiring.Wiring) *addressMap {
	a := new(addressMap)
	for _, t := range slices.SortedFunc(slices.Values(w.Tags), func(s, t *wiring.Tag) int { return spanOf(s).Address - spanOf(t).Address }) {
		span := spanOf(t)
		a.tags[span.Table], a.spans[span.Table] = append(a.tags[span.Table], t), append(a.spans[span.Table], span)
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

// within returns the tags that a span reaches, and their own spans.
func (a *addressMap) within(span modbus.Span) ([]*wiring.Tag, []modbus.Span) {
	spans := a.spans[span.Table]
	from := sort.Search(len(spans), func(i int) bool { return spans[i].End() > span.Address })
	to := sort.Search(len(spans), func(i int) bool { return spans[i].Address >= span.End() })
	return a.tags[span.Table][from:to], spans[from:to]
}

// eachWord visits the words of the image that a span reaches, each with its position in the span.
func (a *addressMap) eachWord(image *wiring.Image, span modbus.Span, visit func(i int, word *uint16)) {
	tags, spans := a.within(span)
	for i, own := range spans {
		for address := max(own.Address, span.Address); address < min(own.End(), span.End()); address++ {
			visit(address-span.Address, &image.Words[tags[i].Offset+address-own.Address])
		}
	}
}

// load copies a span out of the image.
func (a *addressMap) load(image *wiring.Image, span modbus.Span, words []uint16) {
	clear(words)
	a.eachWord(image, span, func(i int, word *uint16) { words[i] = *word })
}

// store copies a span into the image, but for the bits in keep.
func (a *addressMap) store(image *wiring.Image, span modbus.Span, words []uint16, keep uint16) {
	a.eachWord(image, span, func(i int, word *uint16) { *word = *word&keep | words[i]&^keep })
}
