package logfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// readTwinCAT reads the head of a TwinCAT Scope export. Each row of it gives one property of every
// channel, and repeats the property's name above each time column:
//
//	Name            Speed  Current  Name            Torque
//	SampleTime[ms]  10     10       SampleTime[ms]  20
//	0               0.5    12       0               31
func (f *File) readTwinCAT(rows []row) (found bool, err error) {
	start := slices.IndexFunc(rows, func(r row) bool { return isValue(r.cell(0)) })
	if start < 0 {
		return false, nil
	}
	block := rows[:start]
	title := max(keyed(block, "Starttime of export"), keyed(block, "Endtime of export"))
	block = block[title+1:]
	h := scopeHead{block, f.separator == ' '}
	// These rows never hold the separator inside a cell.
	plain := max(keyed(block, "Data-Type"), keyed(block, "SymbolBased"))
	names := h.property("Name")
	if len(block) == 0 && title >= 0 { // exported without the channels' properties
		f.head = rows[start:]
		f.Columns = f.makeColumns(row{}, row{})
		return true, nil
	}
	if len(names) == 0 || title < 0 && plain < 0 && keyed(block, "SampleTime[ms]") < 0 && count(names, func(s string) bool { return s == "Name" }) < 2 {
		return false, nil
	}
	f.header, f.head = block[keyed(block, "Name")], rows[start:]
	shape, symbols := names, h.property("SymbolName")
	if plain >= 0 {
		shape = h.property(block[plain].cell(0))
	}
	if len(names) != len(shape) {
		if names = symbols; len(names) != len(shape) {
			return true, f.errorAt(f.header.line, "a channel's name holds the separator; export again with tabs")
		}
		f.notef("a channel's name holds the separator, so the channels go by their symbols")
	}
	if !slices.ContainsFunc(f.head, func(r row) bool { return len(trimmed(r.cells)) >= len(shape) }) && count(shape, func(s string) bool { return s == shape[0] }) == 1 {
		return true, f.errorAt(f.head[0].line, "the rows have fewer cells than the header; export again with a time column (Timelines: All)")
	}
	f.header.cells = names
	f.Columns = f.makeColumns(row{}, row{})
	f.describeScope(h, shape)
	return true, nil
}

func (f *File) describeScope(h scopeHead, shape []string) {
	fitting := func(key string) row { // a row that has slid is of no use
		if cells := h.property(key); len(cells) == len(shape) || !h.spaced && len(cells) < len(shape) {
			return row{cells: cells}
		}
		return row{}
	}
	symbols, units, periods := fitting("SymbolName"), fitting("Unit"), fitting("SampleTime[ms]")
	factors, offsets := fitting("ScaleFactor"), fitting("Offset")
	var steps []float64
	for i := range f.Columns {
		c := &f.Columns[i]
		if c.isClock = shape[i] == shape[0]; c.isClock {
			c.unit = "ms"
			continue
		}
		unit, _, _ := strings.Cut(units.cell(i), "(") // rpm (Angular Velocity), or (None)
		c.alias, c.unit = symbols.cell(i), cmp.Or(strings.TrimSpace(unit), c.unit)
		if factor, offset := cmp.Or(factors.cell(i), "1"), cmp.Or(offsets.cell(i), "0"); factor != "1" || offset != "0" {
			c.remark = "has the scale factor " + quote(factor) + " and the offset " + quote(offset) +
				`, which count only if it was exported with "Scale values"`
		}
		if step, ok := parseDigits(periods.cell(i)); ok {
			steps = append(steps, step.value)
		}
	}
	f.endsRagged = len(steps) > 0 && slices.IsSorted(steps)
	// With "Full Timestamp" the times are those of Windows: steps of 100 ns since 1601.
	if first, err := strconv.ParseInt(f.head[0].cell(0), 10, 64); err == nil && first > 1e17 {
		f.origin = first
		for i := range f.Columns {
			if f.Columns[i].isClock {
				f.Columns[i].unit = "100 ns"
			}
		}
	}
}

type scopeHead struct {
	rows   []row
	spaced bool
}

// property returns the cells of the row that gives a property.
func (h scopeHead) property(key string) []string {
	for _, r := range h.rows {
		cells := trimmed(r.cells)
		if h.spaced { // split has joined "(None)" to the cell before it
			cells = nil
			for _, cell := range r.cells {
				if before, ok := strings.CutSuffix(cell, " (None)"); ok {
					cells, cell = append(cells, before), "(None)"
				}
				cells = append(cells, cell)
			}
		}
		if strings.EqualFold(cells[0], key) {
			return cells
		}
	}
	return nil
}

func trimmed(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
