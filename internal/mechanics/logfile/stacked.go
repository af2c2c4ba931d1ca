package logfile

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"
)

// stack holds a log whose channels lie one below another. Their names are known only at its end, so
// it is read whole, and kept at about the size of its text.
type stack struct {
	packed bytes.Buffer // of each row: line, channel, number of cells, and each cell after its length
	rows   int
	names  []string
	number map[string]int // of each name, from 1
	cells  []string
	rest   source // what was not gathered
}

func (s *stack) channel(name string) int {
	key := strings.ToLower(strings.TrimRight(width.Fold.String(name), ".\x00"))
	if s.number[key] == 0 {
		s.names = append(s.names, name)
		s.number[key] = len(s.names)
	}
	return s.number[key]
}

func (s *stack) push(r row) {
	put := func(n int) { s.packed.Write(binary.AppendUvarint(s.packed.AvailableBuffer(), uint64(n))) }
	put(r.line)
	put(r.channel)
	put(len(r.cells))
	for _, cell := range r.cells {
		put(len(cell))
		s.packed.WriteString(cell)
	}
	s.rows++
}

func (s *stack) next() (row, error) {
	if s.packed.Len() == 0 {
		return s.rest.next()
	}
	get := func() int {
		n, _ := binary.ReadUvarint(&s.packed) // push wrote it
		return int(n)
	}
	r := row{line: get(), channel: get()}
	s.cells = s.cells[:0]
	for range get() {
		s.cells = append(s.cells, string(s.packed.Next(get())))
	}
	r.cells = s.cells
	return r, nil
}

// gather reads every row. place gives a row its channel, or none if it holds no sample.
// If patience is not 0, it gives up when that many bytes have shown only one channel.
func (f *File) gather(rows []row, patience int, place func(*stack, row) int) (*stack, error) {
	const mostBytes = 512 << 20
	s := &stack{number: map[string]int{}, rest: f.rest}
	f.head, f.sample = nil, nil
	for i := 0; ; i++ {
		if patience > 0 && len(s.names) < 2 && s.packed.Len() > patience && i >= len(rows) {
			f.rest = s
			return s, nil
		}
		r, err := f.rowAt(rows, i)
		if errors.Is(err, io.EOF) {
			f.rest = s
			return s, nil
		}
		if err != nil {
			return nil, err
		}
		if r.channel = place(s, r); r.channel > 0 {
			s.push(r)
			if len(f.sample) < headRows/10 {
				f.sample = append(f.sample, r.clone())
			}
		}
		if s.rows > MaxRows || s.packed.Len() > mostBytes || len(s.names) > MaxColumns {
			return nil, f.errorAt(r.line, "channels that lie one below another are over the limit of %d channels, %d million rows or %d MiB",
				MaxColumns, MaxRows/1_000_000, mostBytes>>20)
		}
	}
}

// addStacked gives each channel a column, whose values stand where those of the column like do.
func (f *File) addStacked(names []string, like Column) {
	values := &f.Columns[like.index]
	values.used, values.mixed = false, len(names) > 1 && f.options.FirstLine+f.options.LastLine == 0
	for i, name := range names {
		c := Column{Number: len(f.Columns) + 1, index: like.index, heading: name, channel: i + 1, used: true}
		if c.name, c.unit = cutUnit(name); c.unit == "" {
			c.unit = like.unit
		}
		f.Columns = append(f.Columns, c)
	}
}

var codesysVariable = regexp.MustCompile(`^\d+\.Variable$`)

// readCODESYS reads a CODESYS trace saved as CSV: rows of "key; value", among which "0.Variable; NAME"
// starts a channel and "; TIME; VALUE" is a sample.
func (f *File) readCODESYS(rows []row) (found bool, err error) {
	at := slices.IndexFunc(rows, func(r row) bool { return codesysVariable.MatchString(r.cell(0)) })
	if at < 0 || f.options.Header != 0 {
		return false, nil
	}
	channel := 0
	s, err := f.gather(rows[at:], 0, func(s *stack, r row) int {
		if codesysVariable.MatchString(r.cell(0)) {
			s.names = append(s.names, r.cell(1))
			channel = len(s.names)
		}
		if r.cell(0) != "" {
			return 0
		}
		return channel
	})
	if err != nil {
		return true, err
	}
	clock := Column{Number: 2, index: 1, heading: "time", name: "time", unit: "ms", isClock: true}
	var flags uint64
	if i := keyed(rows[:at], "Flags"); i >= 0 {
		flags, _ = strconv.ParseUint(rows[i].cell(1), 0, 32)
	}
	const inMilliseconds, inMicroseconds = 16, 32
	switch resolution := flags & (inMilliseconds | inMicroseconds); {
	case resolution == inMicroseconds:
		clock.unit = "us"
	case resolution != inMilliseconds && f.options.Time == "":
		f.notef(`the trace does not state the unit of its times, so they count as ms; --time "time [us]" changes that`)
	}
	f.header, f.Columns, f.width = rows[at], []Column{{Number: 1}, clock, {Number: 3, index: 2}}, 3
	f.addStacked(s.names, f.Columns[2])
	return true, nil
}

// unstack gives a column to each channel of a table whose rows are a time, a channel's name and a value.
func (f *File) unstack() error {
	among := func(names ...string) []Column {
		return f.filter(func(c Column) bool { return slices.ContainsFunc(names, c.Is) })
	}
	name := among("name", "varname", "variable", "tag", "tag name", "signal", "signal name", "channel", "channel name", "kanal")
	value, unit := among("value", "varvalue", "wert"), among("unit", "units", "einheit")
	if len(name) != 1 || len(value) != 1 || !f.holds(value[0], isValue) {
		return nil
	}
	s, err := f.gather(f.head, 0, func(s *stack, r row) int {
		heading := r.cell(name[0].index)
		if r.cell(value[0].index) == value[0].heading || heading == "" && !isValue(r.cell(value[0].index)) {
			return 0
		}
		if len(unit) == 1 && !isMissing(r.cell(unit[0].index)) {
			heading += " [" + unbracket(r.cell(unit[0].index)) + "]"
		}
		return s.channel(heading)
	})
	if err != nil {
		return err
	}
	for i := range f.Columns {
		f.Columns[i].used = false
		if c := &f.Columns[i]; c.heading == "Time_ms" && name[0].Is("varname") { // WinCC's, which despite its name counts millionths of a day
			c.unit, c.isClock = "0.0864 s", true
		}
	}
	f.addStacked(s.names, value[0])
	return nil
}

// joinTables reads tables of a time and one channel that follow each other. A table's channel is named
// by its heading or, if that only says "value", by the title above it.
func (f *File) joinTables(title row) error {
	if len(f.header.cells) == 0 || f.options.Header+f.options.FirstLine+f.options.LastLine != 0 {
		return nil
	}
	nameOf := func(heading string) string {
		if name, unit := cutUnit(heading); title.line > 0 && slices.Contains([]string{"value", "wert", "y"}, fold(name)) {
			if heading = trimmed(title.cells)[len(trimmed(title.cells))-1]; unit != "" {
				heading += " [" + unit + "]"
			}
		}
		return heading
	}
	sample, current, units := f.sample, nameOf(f.header.cell(1)), map[string]string{}
	s, err := f.gather(f.head, 4<<20, func(s *stack, r row) int {
		switch {
		case r.cell(0) == f.header.cell(0) && isText(r.cell(1)):
			current = nameOf(r.cell(1))
		case isValue(r.cell(0)):
		case isUnit(unbracket(r.cell(0))) && r.cell(1) != "":
			units[current] = unbracket(r.cell(1))
		default:
			title = r.clone()
		}
		return s.channel(current)
	})
	if f.sample = sample; err != nil || len(s.names) < 2 {
		return err
	}
	first := f.Columns[1]
	f.Columns = f.Columns[:1]
	for i, name := range s.names {
		c := Column{Number: i + 2, index: 1, heading: name, channel: i + 1, used: true}
		if c.name, c.unit = cutUnit(name); i == 0 {
			c.unit = cmp.Or(c.unit, first.unit)
		}
		c.unit = cmp.Or(c.unit, units[name])
		f.Columns = append(f.Columns, c)
	}
	return nil
}
