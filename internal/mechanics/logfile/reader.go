package logfile

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"
)

// pass is what the readers of a file share.
type pass struct {
	marks    marks     // seen anywhere in the file
	start    stopwatch // at the first clock time
	earliest float64   // of the clock times, which count from start
	values   int       // read so far
}

// reader collects the channels that have their time in common.
type reader struct {
	*File
	*pass
	time      timeColumn
	channel   int // the rows to take, where channels lie one below another
	rivals    []Column
	clock     series
	series    []*series
	lines     []int32
	stopwatch stopwatch
	widths    [2]int   // of the last two rows kept
	footer    error    // why a row was not data: an error only if data follows
	skipped   lineList // rows that are not data
}

// lineList remembers enough of a set of lines to mention it.
type lineList struct{ first, count int }

func (l *lineList) add(line int) {
	if l.count++; l.count == 1 {
		l.first = line
	}
}

func (l lineList) String() string {
	if l.count == 1 {
		return fmt.Sprintf("line %d", l.first)
	}
	return fmt.Sprintf("line %d and %d more", l.first, l.count-1)
}

func (r *reader) add(next row) error {
	if r.channel > 0 && next.channel != r.channel {
		return nil
	}
	for _, rival := range r.rivals {
		if own, other := next.cell(r.time.Column.index), next.cell(rival.index); own == "" && isValue(other) || other == "" && isValue(own) && len(next.cells) > 1 {
			return r.errorAt(next.line, "the channels do not end together, and their times cannot be told apart: %s", rivalry(r.time.Column, rival))
		}
	}
	if !r.isData(next) {
		return nil
	}
	if r.footer != nil {
		return r.footer
	}
	if r.values += len(r.series); len(r.lines) >= MaxRows || r.values > MaxValues || next.line > math.MaxInt32 {
		return r.errorAt(next.line, "%w", errLongLog)
	}
	if err := r.checkWidth(next); err != nil {
		return err
	}
	if err := r.addTime(next); err != nil {
		return err
	}
	for _, s := range r.series {
		if err := r.addCell(s, next); err != nil {
			return err
		}
	}
	r.lines = append(r.lines, int32(next.line))
	r.widths = [2]int{r.widths[1], len(next.cells)}
	return nil
}

// isData passes over comments, repeated headings, rows with no time, and footers.
func (r *reader) isData(next row) bool {
	cell := next.cell(r.time.Column.index)
	if len(r.times) > 1 {
		if first := next.cell(r.times[0].Column.index); isText(first) {
			cell = first // a row of totals, or a table of markers
		} else if cell == "" && !slices.ContainsFunc(r.series, func(s *series) bool { return next.cell(s.Column.index) != "" }) {
			return false // a slower channel has ended
		}
	}
	if r.options.Period > 0 {
		if !isComment(next) && (slices.ContainsFunc(next.cells, isValue) || !slices.ContainsFunc(next.cells, isText)) {
			return true
		}
	} else if _, isNumber := parseDigits(cell); isNumber && !r.time.isClock || isValue(cell) {
		return true
	}
	if next.cell(0) != "EOF" {
		r.skipped.add(next.line)
	}
	if r.footer == nil && r.isOtherHeader(next) {
		r.footer = r.errorAt(next.line, "a table with other headings starts here; pick one table with --lines ..%d or --header %d", next.line-1, next.line)
	}
	if r.footer == nil && !isMissing(cell) && !isComment(next) && slices.ContainsFunc(next.cells, isValue) {
		r.footer = r.errorAt(next.line, "%s in %s is not a time; correct the cell, or leave the row out with --lines", quote(cell), r.time.Column)
	}
	return false
}

// isOtherHeader reports a row of headings or of units that would give the columns another meaning.
func (r *reader) isOtherHeader(next row) bool {
	clock := r.time.Column
	name, unit := cutUnit(next.cell(clock.index))
	_, errUnit := Column{unit: unbracket(next.cell(clock.index))}.As("s")
	switch {
	case isComment(next) || r.options.Period > 0 || clock.isClock:
		return false
	case errUnit == nil:
		return !clock.stated && !r.time.isClock && unbracket(next.cell(clock.index)) != clock.unit
	case !isTimeName(name) && name != clock.name:
		return false
	case unit != "" && next.cell(clock.index) != r.header.cell(clock.index):
		return true
	}
	return r.channel == 0 && slices.ContainsFunc(r.series, func(s *series) bool {
		cell := next.cell(s.Column.index)
		return s.Column.heading != "" && isText(cell) && fold(cell) != fold(s.Column.heading)
	})
}

// checkWidth refuses rows whose cells may have slid into the wrong columns.
func (r *reader) checkWidth(next row) error {
	width := r.width
	switch {
	case r.separator == 0:
	case len(next.cells) > width && slices.ContainsFunc(next.cells[width:], isValue):
		hint := "name the right header with --header, or the separator with --separator"
		if r.separator == ',' {
			hint = "a number with a comma in it must be in quotes, or the file saved with semicolons; otherwise " + hint
		}
		return r.errorAt(next.line, "the row has %d cells but the table has %d columns; %s", len(next.cells), width, hint)
	case r.separator == ' ' && !r.endsRagged && len(r.lines) > 0 && r.widths[1] < width:
		return r.errorAt(int(r.lines[len(r.lines)-1]), "the row has %d cells but the table has %d columns, and spaces do not show which are missing; "+
			"if the headings have spaces in them, use --header none and map the columns by number", r.widths[1], width)
	}
	return nil
}

func (r *reader) addTime(next row) error {
	if r.options.Period > 0 {
		r.clock.values = append(r.clock.values, float64(len(r.lines))*r.options.Period.Seconds())
		return nil
	}
	cell := next.cell(r.time.Column.index)
	if r.origin != 0 {
		counts, err := strconv.ParseInt(cell, 10, 64)
		if err != nil {
			return r.errorAt(next.line, "%s in %s is not a full time stamp like the first", quote(cell), r.time.Column)
		}
		r.clock.values = append(r.clock.values, r.time.Unit.ToSI(r.time.factor*float64(counts-r.origin)))
		return nil
	}
	if !r.time.isClock {
		return r.addCell(&r.clock, next)
	}
	s, ok := parseStamp(cell)
	if !ok && isDate(cell) { // some tools leave out a time of exactly midnight
		s, ok = parseStamp(cell + " 00:00:00")
	}
	switch {
	case !ok:
		return r.errorAt(next.line, "%s in %s is not a clock time like the others", quote(cell), r.time.Column)
	case s.bare && r.time.bareIsSeconds:
		s.clock, s.wraps = s.clock/60, time.Hour
	case s.bare && !r.time.bareIsMinutes:
		return r.errorAt(next.line, `%s may be minutes and seconds, or hours and minutes; say which with --time "%s [mm:ss]" or --time "%[2]s [hh:mm]"`,
			quote(cell), r.time.Column.Ref())
	}
	if date := next.cell(r.time.date); s.date == "" && isDate(date) {
		s.date = date
	}
	if r.time.millis >= 0 {
		millis, err := strconv.ParseUint(next.cell(r.time.millis), 10, 16)
		if err != nil || millis > 999 {
			return r.errorAt(next.line, "%s is not a count of milliseconds from 0 to 999", quote(next.cell(r.time.millis)))
		}
		s.clock += time.Duration(millis) * time.Millisecond
	}
	if !r.stopwatch.started {
		r.stopwatch = r.start
	}
	seconds, err := r.stopwatch.read(s)
	if !r.start.started {
		r.start = r.stopwatch
	}
	if err != nil {
		return r.errorAt(next.line, "%w; pick one recording with --lines", err)
	}
	r.clock.values = append(r.clock.values, seconds)
	return nil
}

// reach returns how many cells a row has that is whole as far as this reader can tell.
func (r *reader) reach() int {
	if r.timesFollow() {
		return r.time.Column.Number
	}
	if next := r.clockOf(r.series[0].Column) + 1; next < len(r.times) {
		return r.times[next].Column.index
	}
	return r.width
}

func (r *reader) finish() (*Log, error) {
	log := &Log{}
	rows := len(r.lines)
	if r.separator != 0 && rows > 1 && r.widths[1] < min(r.widths[0], r.reach()) {
		rows-- // the logger stopped in mid-row, perhaps in mid-number
		log.notef("line %d is cut short and was left out", r.lines[rows])
	}
	switch {
	case rows < 2 && r.footer != nil:
		return nil, r.footer
	case r.skipped.count > 0:
		log.notef("%s: no time, so left out", r.skipped)
	}
	if err := r.settle(&r.clock); err != nil {
		return nil, err
	}
	log.Time = r.clock.values[:rows]
	for _, s := range r.series {
		if err := r.settle(s); err != nil {
			return nil, err
		}
		if s.missing.count > 0 {
			log.notef("%s: no value in %s", s.missing, s.Column)
		}
		log.Values = append(log.Values, s.values[:rows])
	}
	if err := r.order(log); err != nil {
		return nil, err
	}
	if rows > 0 {
		r.earliest = min(r.earliest, log.Time[0])
	}
	return log, r.repeats(log)
}

func (l *Log) notef(format string, args ...any) {
	l.Notes = append(l.Notes, fmt.Sprintf(format, args...))
}
