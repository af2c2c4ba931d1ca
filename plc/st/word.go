package st

// Word joins a location of at most 16 bits to a word of a process image, for [Machine.WriteWords] and [Machine.ReadWords].
type Word struct {
	cell, index uint32
	mask, sign  uint64
}

// Word joins one of the [Machine.Locations], of size X, B or W, to the word with that index.
func (l Location) Word(index int) Word {
	w := Word{cell: uint32(l.cell), index: uint32(index), mask: l.typ.mask()}
	if l.typ.signed {
		w.sign = w.mask/2 + 1
	}
	return w
}

// WriteWords is [Machine.Write] for many locations, and several times as fast.
func (m *Machine) WriteWords(words []Word, image []uint16) {
	if m.program.overlaps != nil {
		for _, w := range words {
			m.set(int(w.cell), w.extend(image[w.index]))
			m.spread(int(w.cell), 1)
		}
		return
	}
	for _, w := range words {
		m.set(int(w.cell), w.extend(image[w.index]))
	}
}

func (w Word) extend(raw uint16) uint64 { return (uint64(raw)&w.mask ^ w.sign) - w.sign }

// ReadWords is [Machine.Read] for many locations. It reports whether the image has changed.
func (m *Machine) ReadWords(words []Word, image []uint16) (changed bool) {
	var difference uint16
	for _, w := range words {
		raw := uint16(m.memory[w.cell] & w.mask)
		difference |= raw ^ image[w.index]
		image[w.index] = raw
	}
	return difference != 0
}
