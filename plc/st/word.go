package st

// Word joins a location of at most 16 bits to a word of a process image, for [Machine.WriteWords] and [Machine.ReadWords].
type Word struct {
	cell, index uint32
	mask, sign  uint16
}

// Word joins one of the [Machine.Locations], of size X, B or W, to the word with that index.
func (l Location) Word(index int) Word {
	w := Word{cell: uint32(l.cell), index: uint32(index), mask: uint16(l.typ.mask())}
	if l.typ.signed {
		w.sign = w.mask/2 + 1
	}
	return w
}

// WriteWords is [Machine.Write] for many locations. It is quick where they already hold their words.
func (m *Machine) WriteWords(words []Word, image []uint16) {
	for {
		memory, i := m.memory, 0
		for i < len(words) && uint16(memory[words[i].cell]) == image[words[i].index] {
			i++
		}
		if i == len(words) {
			return
		}
		w := &words[i]
		m.set(int(w.cell), (uint64(image[w.index]&w.mask)^uint64(w.sign))-uint64(w.sign))
		if m.program.overlaps != nil {
			m.spread(int(w.cell), 1)
		}
		words = words[i+1:]
	}
}

// ReadWords is [Machine.Read] for many locations. It reports whether the image has changed.
func (m *Machine) ReadWords(words []Word, image []uint16) (changed bool) {
	var difference uint16
	for _, w := range words {
		raw := uint16(m.memory[w.cell]) & w.mask
		difference |= raw ^ image[w.index]
		image[w.index] = raw
	}
	return difference != 0
}
