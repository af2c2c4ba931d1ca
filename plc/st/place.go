package st

// place is a compiled variable: where its cells are.
type place struct {
	typ       *dataType
	offset    int
	relative  bool               // to the running instance
	dynamic   func(*Machine) int // if set, the offset counts from the cell that this finds
	from      *cells             // where that may be
	overlaps  bool               // other addresses may share its bits
	known     []uint64           // the value of a constant
	locations []int              // the addresses that it covers, as indices into the program's list
	readOnly  string             // why it cannot be assigned

	// For a bit of a word, or a second type at one address: the cell's own type, and the bits below the part.
	whole *dataType
	shift uint
}

// plain reports whether the place is one whole cell whose index needs no computing.
func (p place) plain() bool { return p.dynamic == nil && p.whole == nil && !p.typ.aggregate() }

func (p place) cell() cell { return cell{-uint32(bit(p.relative)), uint32(p.offset)} }

// finder returns a function that gives the index of the first cell.
func (p place) finder() func(*Machine) int {
	offset, dynamic := p.offset, p.dynamic
	switch {
	case dynamic != nil:
		return func(m *Machine) int { return dynamic(m) + offset }
	case p.relative:
		return func(m *Machine) int { return m.base + offset }
	}
	return func(*Machine) int { return offset }
}

func (p place) load() value {
	v := value{typ: p.typ, direct: p.plain(), cell: p.cell()}
	if v.direct {
		v.uses = footprintOf(v.cell)
	}
	if p.typ.kind == kindString {
		v.known = p.known
	}
	t, whole, shift, offset, find := p.typ, p.whole, p.shift, p.offset, p.finder()
	switch {
	case t.aggregate():
		v.eval = func(m *Machine) uint64 { return uint64(find(m)) }
	case whole != nil:
		p.typ, p.whole = whole, nil
		return p.load().apply(t, func(x uint64) uint64 { return t.fromRaw(whole.toRaw(x) >> shift) })
	case p.known != nil:
		return constant(t, p.known[0])
	case p.dynamic != nil:
		v.eval = func(m *Machine) uint64 { return m.memory[find(m)] }
	case p.relative:
		v.eval = func(m *Machine) uint64 { return m.memory[m.base+offset] }
	default:
		v.eval = func(m *Machine) uint64 { return m.memory[offset] }
	}
	return v
}

// storer returns a function that assigns what an evaluator gave.
func (p place) storer() func(*Machine, uint64) {
	t, whole, shift, size, find := p.typ, p.whole, p.shift, p.typ.size(), p.finder()
	switch {
	case p.overlaps:
		p.overlaps = false
		store := p.storer()
		return func(m *Machine, x uint64) {
			store(m, x)
			m.spread(find(m), size)
		}
	case t.kind == kindString:
		return func(m *Machine, source uint64) {
			first := find(m)
			text(m.memory[first:]).set(m.text(source), int(t.high))
			m.touch(first, size)
		}
	case t.aggregate():
		return func(m *Machine, source uint64) { m.setAll(find(m), m.memory[source:][:size]) }
	case whole != nil:
		return func(m *Machine, x uint64) {
			cell := find(m)
			m.set(cell, whole.fromRaw(whole.toRaw(m.memory[cell])&^(t.mask()<<shift)|t.toRaw(x)<<shift))
		}
	}
	return func(m *Machine, x uint64) { m.set(find(m), x) }
}

// inner returns the place of a member or element.
func (p place) inner(t *dataType, offset int) place {
	p.typ, p.offset = t, p.offset+offset
	if p.known != nil {
		p.known = p.known[offset:][:t.size()]
	}
	return p
}
