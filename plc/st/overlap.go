package st

// overlap says that a cell of type own shares the mask's bits, from one bit on, with another cell, from another.
type overlap struct {
	cell     int
	own, typ *dataType
	mask     uint64
	from, to uint
}

// bitRange returns a location's bits in a memory of bytes, counted from the top bit of byte 0.
func (l Location) bitRange() (first, end int) {
	if l.Size == 'X' {
		return l.Index ^ 7, (l.Index ^ 7) + 1
	}
	return 8 * l.Index, 8*l.Index + int(bySize[l.Size].bits)
}

// overlay finds the addresses that share bytes on a PLC whose addresses all count bytes.
// Each keeps its own cell, and a write to one is spread to the others.
func (c *compiler) overlay() {
	if !c.has(memoryOverlaps) {
		c.checkMixedMemory()
		return
	}
	type byteAddress struct {
		area  byte
		index int
	}
	users := map[byteAddress][]Location{}
	overlaps := map[int][]overlap{}
	for _, l := range c.program.locations {
		first, end := l.bitRange()
		for i := first / 8; i*8 < end; i++ {
			for _, other := range users[byteAddress{l.Area, i}] {
				otherFirst, otherEnd := other.bitRange()
				low, high := max(first, otherFirst), min(end, otherEnd)
				switch {
				case low >= high || low/8 != i:
				case l.Area != 'M':
					c.warnOnce("overlap", l.at, "%s and %s share bits on the PLC, but are separate points here", other, l)
				default:
					mask, own, theirs := uint64(1)<<(high-low)-1, uint(end-high), uint(otherEnd-high)
					overlaps[l.cell] = append(overlaps[l.cell], overlap{other.cell, l.typ, other.typ, mask, own, theirs})
					overlaps[other.cell] = append(overlaps[other.cell], overlap{l.cell, other.typ, l.typ, mask, theirs, own})
				}
			}
			users[byteAddress{l.Area, i}] = append(users[byteAddress{l.Area, i}], l)
		}
	}
	if len(overlaps) > 0 {
		c.program.overlaps = overlaps
	}
	start := &Machine{program: c.program, memory: c.memory}
	for _, l := range c.program.locations {
		if c.memory[l.cell] != 0 {
			start.spread(l.cell, 1)
		}
	}
}

// checkMixedMemory warns of %M bits beside larger %M addresses. Those of CODESYS count sizes, and those of TwinCAT bytes.
func (c *compiler) checkMixedMemory() {
	if c.program.dialect != CODESYS {
		return
	}
	var first *Location
	for _, l := range c.program.locations {
		switch {
		case l.Area != 'M':
		case first == nil:
			first = &l
		case l.Size != first.Size:
			c.warnOnce("overlap", l.at, "%s and %s are in separate memories here, but different sizes may share bytes on the PLC", first, l)
		}
	}
}

// spread passes cells that have been written on to those that share their bits.
func (m *Machine) spread(first, count int) {
	for cell := first; cell < first+count; cell++ {
		for _, o := range m.program.overlaps[cell] {
			bits := o.own.toAddress(m.memory[cell]) >> o.from & o.mask
			m.set(o.cell, o.typ.fromAddress(o.typ.toAddress(m.memory[o.cell])&^(o.mask<<o.to)|bits<<o.to))
		}
	}
}

// toAddress and fromAddress are toRaw and fromRaw for a PLC that keeps a TIME in milliseconds.
func (t *dataType) toAddress(x uint64) uint64 {
	if t.kind == kindTime {
		return uint64(uint32(int64(x) / 1e6))
	}
	return t.toRaw(x)
}

func (t *dataType) fromAddress(raw uint64) uint64 {
	if t.kind == kindTime {
		return uint64(int64(int32(raw)) * 1e6)
	}
	return t.fromRaw(raw)
}
