package logfile

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
)

// readHead reads the first rows and learns the layout: that of a known tool, or else a table's.
func (f *File) readHead(s source) error {
	f.rest = s
	rows, err := f.readRows()
	if err != nil {
		return err
	}
	if len(rows) == 0 && f.options.Header <= 0 {
		return f.errorf("the file is empty")
	}
	for _, read := range []func([]row) (bool, error){f.readCODESYS, f.readTwinCAT, f.readIBA} {
		if found, err := read(rows); found {
			return err
		}
	}
	return f.readTable(rows)
}

// readRows reads as many rows as a layout is learnt from.
func (f *File) readRows() ([]row, error) {
	var rows []row
	const mostCells, mostBytes = 1 << 20, 16 << 20
	for cells, size := 0, 0; len(rows) < headRows && cells < mostCells && size < mostBytes; {
		r, err := f.nextRow()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, err
		}
		if r.line < f.options.Header-2 {
			continue
		}
		rows, cells = append(rows, r.clone()), cells+len(r.cells)
		for _, cell := range r.cells {
			size += len(cell)
		}
	}
	return rows, nil
}

// readTable sorts the first rows into titles, headings and data.
func (f *File) readTable(rows []row) error {
	l := layout{rows: rows, numeric: numericColumns(rows)}
	names, start, err := f.locate(l)
	if err != nil {
		return err
	}
	f.head = rows[start:]
	var groups, unitRow row
	if names >= 0 {
		f.header = rows[names]
		groups, unitRow = l.around(names, start)
	}
	f.Columns = f.makeColumns(groups, unitRow)
	if len(f.Columns) == 2 {
		return f.joinTables(groups)
	}
	return f.unstack()
}

// rowAt returns the rows already read, and after them those of the file.
func (f *File) rowAt(read []row, i int) (row, error) {
	if i < len(read) {
		return read[i], nil
	}
	return f.nextRow()
}

func (f *File) nextRow() (row, error) {
	r, err := f.rest.next()
	if len(r.cells) > MaxColumns {
		return r, f.errorAt(r.line, "the row has more than the limit of %d columns", MaxColumns)
	}
	return r, err
}

// locate returns the indexes of the row of names (-1 if there is none) and of the first row of data.
func (f *File) locate(l layout) (names, start int, err error) {
	names, start = -1, l.dataStart()
	switch {
	case f.options.Header > 0:
		names = slices.IndexFunc(l.rows, func(r row) bool { return r.line == f.options.Header })
		if names < 0 {
			return 0, 0, f.errorf("--header %d: that line is empty or past the end", f.options.Header)
		}
	case f.options.Header == 0 && start > 0:
		names = l.namesRow(start)
	}
	if names >= 0 {
		// Data starts with the first value below the names, so that a flawed first row is not lost.
		start = slices.IndexFunc(l.rows, func(r row) bool {
			return r.line > l.rows[names].line && slices.ContainsFunc(r.cells, isValue) && !isComment(r)
		})
	}
	if start < 0 {
		return 0, 0, f.errorf("there are no rows of numbers; if there should be, name the separator with --separator")
	}
	return names, start, nil
}

// layout holds the first rows while the table among them is being found.
type layout struct {
	rows    []row
	numeric []int // the columns that hold values in the body of the table
}

func numericColumns(rows []row) []int {
	var balance []int // values less texts
	seen := 0
	for _, r := range slices.Backward(rows) {
		if !slices.ContainsFunc(r.cells, isValue) {
			continue
		}
		balance = append(balance, make([]int, max(0, len(r.cells)-len(balance)))...)
		for i, cell := range r.cells {
			if isValue(cell) {
				balance[i]++
			} else if !isMissing(cell) {
				balance[i]--
			}
		}
		if seen++; seen == 50 {
			break
		}
	}
	var numeric []int
	for i, b := range balance {
		if b > 0 {
			numeric = append(numeric, i)
		}
	}
	return numeric
}

// tally counts a row's values and texts in the numeric columns.
func (l layout) tally(r row) (values, texts int) {
	for _, column := range l.numeric {
		if cell := r.cell(column); isValue(cell) {
			values++
		} else if !isMissing(cell) {
			texts++
		}
	}
	return values, texts
}

// dataStart finds the first long run of rows of values. Short runs are details of the export.
func (l layout) dataStart() int {
	const longEnough = 5
	best, longest, run := -1, 0, 0
	for i, r := range l.rows {
		if values, texts := l.tally(r); values <= texts {
			run = 0
			continue
		}
		if run++; run >= longest {
			best, longest = i+1-run, run
		}
		if longest == longEnough {
			break
		}
	}
	return best
}

// namesRow returns the last row above the data that has text over most columns and is not the units.
func (l layout) namesRow(start int) int {
	found := -1
	for i := start - 1; i >= 0; i-- {
		r := l.rows[i]
		if values, texts := l.tally(r); 2*texts <= len(l.numeric) || values >= texts {
			continue
		}
		// Names such as t, A and m look like units; they are names if no other row is.
		if !isUnitRow(r) && !isTypeRow(r) {
			// A logger that is restarted writes its header again.
			return slices.IndexFunc(l.rows, func(first row) bool { return slices.Equal(first.cells, r.cells) })
		}
		if found < 0 || i == found-1 {
			found = i
		}
	}
	return found
}

// around returns the row of group names and the row of units that go with the names, if any.
func (l layout) around(names, start int) (groups, unitRow row) {
	if names > 0 && l.rows[names-1].line == l.rows[names].line-1 {
		groups = l.rows[names-1]
	}
	below := l.rows[names+1 : start]
	if i := slices.IndexFunc(below, isUnitRow); i >= 0 {
		return groups, below[i]
	}
	if isUnitRow(groups) && count(groups.cells, filled) > 1 {
		return row{}, groups
	}
	return groups, row{}
}

func isUnitRow(r row) bool {
	known := count(r.cells, func(cell string) bool { return isText(cell) && (isBracketed(cell) || isUnit(cell)) })
	return known > 0 && 2*known >= count(r.cells, isText)
}

// isTypeRow recognises the row of data types that PLC traces carry.
func isTypeRow(r row) bool {
	types := []string{"bool", "int", "dint", "uint", "udint", "word", "real", "lreal", "float", "double", "time"}
	return !slices.ContainsFunc(r.cells, func(cell string) bool {
		return cell != "" && !slices.Contains(types, strings.ToLower(cell))
	})
}

func isComment(r row) bool {
	first := r.cell(0)
	return strings.HasPrefix(first, "#") && (first == "#" || !isMissing(first)) || strings.HasPrefix(first, "//")
}

func (f *File) makeColumns(groups, unitRow row) []Column {
	names := f.header.cells
	if len(names) > 0 && (isComment(f.header) || f.separator == ' ' && names[0] == "%") { // as NumPy and MATLAB write it
		names[0] = strings.TrimLeft(names[0], "#/% ")
		if f.separator == ' ' && names[0] == "" {
			names = names[1:]
			f.header.cells = names
		}
	}
	width := len(names)
	if width == 0 {
		for _, r := range f.head {
			width = max(width, len(r.cells))
		}
	}
	f.width, f.sample = width, f.head
	columns := make([]Column, width)
	group := ""
	for i := range columns {
		if cell := groups.cell(i); cell != "" {
			group = cell
		}
		c := Column{Number: i + 1, index: i, heading: f.header.cell(i), group: group}
		c.name, c.unit = cutUnit(c.heading)
		if cell := unitRow.cell(i); !isMissing(cell) && !isUnit(c.unit) {
			c.unit = unbracket(cell)
		}
		for _, r := range f.head {
			if n, ok := parseNumber(r.cell(i)); ok {
				c.unit, c.used = cmp.Or(c.unit, n.unit), true
			}
		}
		columns[i] = c
	}
	return columns
}
