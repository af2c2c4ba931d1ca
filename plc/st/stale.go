package st

import "slices"

// In most scans, most statements find their variables as they left them, and would change nothing.
// So the body of a block is cut into parts, wherever no jump crosses, and each call of it keeps a bit for each
// part. A write that changes a cell sets the bits of the parts that read or write it, and only such stale parts run.
// A part whose cells are not known before it runs, as with an index, a loop, a call or the clock, always runs.
//
// Every write to a variable must therefore go through Machine.set, or be followed by Machine.touch.

const (
	partsPerWord = 64
	maxFootprint = 128     // cells of one expression
	maxWatched   = 1 << 18 // cells of all parts of all calls; the calls beyond it run whole
	unmarked     = -1      // for Machine.marks and callSite.marks: the body runs whole
)

// footprint is all that some code reads and writes. It is nil where that is not known.
type footprint struct {
	cells     []cell
	functions []*unit // the footprint holds only if these turn out to be brief
}

var noCells = &footprint{}

func footprintOf(cells ...cell) *footprint { return &footprint{cells: cells} }

func (f *footprint) with(other *footprint) *footprint {
	switch {
	case f == nil || other == nil || len(f.cells)+len(other.cells) > maxFootprint:
		return nil
	case other == noCells:
		return f
	case f == noCells:
		return other
	}
	return &footprint{slices.Concat(f.cells, other.cells), slices.Concat(f.functions, other.functions)}
}

func (ops code) footprint() *footprint {
	all := &footprint{}
	for _, o := range ops {
		switch o.kind {
		case opDo, opLeave, opCall:
			return nil
		case opTest, opProbe:
			all.cells = append(all.cells, o.from)
		case opSet:
			all.cells = append(all.cells, o.to)
		case opCopy:
			all.cells = append(all.cells, o.from, o.to)
		case opOnDelay:
			for i := range uint32(tonCells) {
				all.cells = append(all.cells, cell{o.to.mask, o.to.offset + i})
			}
		case opAssign:
			all.cells = append(all.cells, o.to)
			fallthrough
		case opTestEval, opProbeEval:
			if o.uses == nil {
				return nil
			}
			all.cells, all.functions = append(all.cells, o.uses.cells...), append(all.functions, o.uses.functions...)
		}
	}
	return all
}

// partition is a body that runs only its stale parts.
type partition struct {
	first *step
	cells [][]cell // of each part; nil for one that always runs
	calls []op     // of blocks, outside loops
	words int      // of marks: its own, then those of its calls
	size  int      // the cells that it and its calls watch
}

// parts cuts code wherever no jump crosses. Neighbours that must always run stay together.
func (ops code) parts() (parts []code, uses []*footprint) {
	start, reach := 0, 0
	for i, o := range ops {
		if reach = max(reach, i+int(o.yes), i+int(o.no)); reach > i+1 {
			continue
		}
		part := ops[start : i+1]
		f, last := part.footprint(), len(parts)-1
		if f != nil && slices.ContainsFunc(f.functions, func(u *unit) bool { return !u.brief }) {
			f = nil
		}
		if f == nil && last >= 0 && uses[last] == nil {
			parts[last] = ops[start-len(parts[last]) : i+1]
		} else {
			parts, uses = append(parts, part), append(uses, f)
		}
		start = i + 1
	}
	return parts, uses
}

// partitionOf cuts a unit's body, and those of the blocks that it calls.
func partitionOf(u *unit) *partition {
	if u.partition == nil {
		u.partition = newPartition(u.code)
	}
	return u.partition
}

func newPartition(ops code) *partition {
	parts, uses := ops.parts()
	p := &partition{first: linkParts(parts, uses), cells: make([][]cell, len(parts)), words: wordsFor(len(parts)), size: len(parts)}
	for i, f := range uses {
		if f != nil {
			p.cells[i], p.size = f.cells, p.size+len(f.cells)
		}
	}
	for _, o := range ops {
		if o.kind != opCall || o.site.callee.kind == "FUNCTION" {
			continue
		}
		if callee := partitionOf(o.site.callee); p.size+callee.size < maxWatched {
			o.site.marks, p.calls = p.words, append(p.calls, o)
			p.words, p.size = p.words+callee.words, p.size+callee.size+1
		}
	}
	return p
}

func wordsFor(parts int) int { return (parts + partsPerWord - 1) / partsPerWord }

// reader says which parts use a cell: some bits of one word of marks, and perhaps more.
type reader struct {
	word int
	bits uint64
	next *reader
}

// watchCells makes the tasks run only what is stale.
func (c *compiler) watchCells() {
	p := c.program
	p.readers = make([]*reader, len(c.memory))
	for _, t := range p.tasks {
		own := newPartition(t.code)
		t.first, t.marks = own.first, len(p.allMarks)
		p.allMarks = append(p.allMarks, make([]uint64, own.words)...)
		p.watchCall(own, 0, t.marks)
	}
}

func (p *program) watchCall(body *partition, base, marks int) {
	for i, cells := range body.cells {
		word, mark := marks+i/partsPerWord, uint64(1)<<(i%partsPerWord)
		p.allMarks[word] |= mark
		for _, c := range cells {
			if first := &p.readers[c.index(base)]; *first != nil && (*first).word == word {
				(*first).bits |= mark
			} else {
				*first = &reader{word, mark, *first}
			}
		}
	}
	for _, o := range body.calls {
		p.watchCall(o.site.callee.partition, int(o.to.index(base)), marks+o.site.marks)
	}
}

// set writes a cell.
func (m *Machine) set(cell int, bits uint64) {
	if m.memory[cell] != bits {
		m.memory[cell] = bits
		m.touchCell(cell)
	}
}

func (m *Machine) setAll(first int, image []uint64) {
	copy(m.memory[first:], image)
	m.touch(first, len(image))
}

func (m *Machine) touchCell(cell int) {
	if uint(cell) < uint(len(m.readers)) { // there are none yet while compiling
		for r := m.readers[cell]; r != nil; r = r.next {
			m.stale[r.word] |= r.bits
		}
	}
}

// touch tells of cells that have been written in bulk.
func (m *Machine) touch(first, count int) {
	for cell := first; cell < first+count; cell++ {
		m.touchCell(cell)
	}
}

// touchAll has every part run again.
func (m *Machine) touchAll() { copy(m.stale, m.program.allMarks) }
