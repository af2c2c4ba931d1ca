package logfile

import (
	"math"
	"slices"
	"strings"

	"cranetwin/model/units"
)

// series collects one channel.
type series struct {
	Channel
	values  []float64
	marks   marks   // seen in this column
	doubts  []doubt // cells that wait for the decimal mark to be known
	example row     // the first of them, or the first with a comma
	missing lineList
}

type doubt struct {
	index   int32
	mark    byte
	grouped float64 // the value if the mark separates thousands
}

func (r *reader) addCell(s *series, next row) error {
	cell := next.cell(s.Column.index)
	n, ok := parseDigits(cell)
	if !ok && isMissing(cell) {
		if cell != "" {
			s.missing.add(next.line)
		}
		s.values = append(s.values, math.NaN())
		return nil
	}
	if !ok {
		if n, ok = parseTyped(cell); !ok {
			return r.errorAt(next.line, "%s in %s is not a number; correct or empty the cell, or leave the row out with --lines", quote(cell), s.Column)
		}
	}
	n = r.plain(n)
	unit, factor := s.Unit, s.factor
	// A workbook's elapsed time is in seconds by its format, whatever the user took it for.
	if n.unit != "" && (!s.Column.stated || r.separator == 0 && n.unit == "s") {
		if unit, factor = units.MustLookup(n.unit), 1; !unit.Compatible(s.Unit) {
			return r.errorAt(next.line, "%s in %s is not in a unit like %s", quote(cell), s.Column, quote(s.Unit.String()))
		}
	}
	s.marks.add(n.mark)
	r.marks.add(n.mark)
	if n.doubtful != 0 {
		if len(s.doubts) == 0 || n.doubtful == ',' && !strings.Contains(s.example.cell(0), ",") {
			s.example = row{line: next.line, cells: []string{cell}}
		}
		s.doubts = append(s.doubts, doubt{int32(len(s.values)), n.doubtful, unit.ToSI(factor * n.grouped())})
	}
	// Squares and sums of anything smaller stay finite.
	const largest = 1e100
	value := unit.ToSI(factor * n.value)
	if !(math.Abs(value) < largest) {
		return r.errorAt(next.line, "%s in %s is too large to be a measurement; empty the cell", quote(cell), s.Column)
	}
	s.values = append(s.values, value)
	return nil
}

// settle decides whether 1,234 is about one or about a thousand: by the user's word, else by
// the other numbers in the column, else by those in the file.
func (r *reader) settle(s *series) error {
	mark := r.options.mark()
	switch {
	case mark != 0:
	case s.marks != marks{}:
		mark = s.marks.only()
	case r.marks != marks{}:
		mark = r.marks.only()
	case (r.separator == ',' || r.separator == 0) && !slices.ContainsFunc(s.doubts, func(d doubt) bool { return d.mark == ',' }):
		mark = '.' // where the decimal mark is a comma, spreadsheets separate with semicolons
	}
	if mark == 0 && len(s.doubts) > 0 {
		return r.errorAt(s.example.line, "%s in %s may have a decimal mark or a thousands separator; say which mark is decimal with --decimal point or --decimal comma",
			quote(s.example.cell(0)), s.Column)
	}
	for _, d := range s.doubts {
		if d.mark != mark {
			s.values[d.index] = d.grouped
		}
	}
	s.doubts = nil
	return nil
}
