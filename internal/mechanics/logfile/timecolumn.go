package logfile

import (
	"errors"
	"slices"
)

// timeColumn says where the time of a row comes from.
type timeColumn struct {
	Channel            // Column.Number is 0 when Options.Period stands in
	isClock       bool // clock times rather than numbers
	date, millis  int  // indexes of the columns that complete a clock time, or -1
	bareIsSeconds bool // 12:30 is minutes and seconds
	bareIsMinutes bool // 12:30 is hours and minutes
}

var timeNames = []string{
	"time", "t", "timestamp", "elapsed", "elapsed time", "time elapsed", "relative time", "rel time", "sim time",
	"date time", "zeit", "waktu", "temps", "tiempo", "tempo", "tijd", "zeitstempel", "time string",
}

// IsTime reports whether the column goes into the time of each row.
func (f *File) IsTime(c Column) bool {
	return slices.ContainsFunc(f.times, func(t timeColumn) bool {
		return c.Number == t.Column.Number || t.isClock && (c.Number-1 == t.date || c.Number-1 == t.millis)
	})
}

func isTimeName(cell string) bool { return slices.ContainsFunc(timeNames, Column{name: cell}.Is) }

// holds reports whether most of the column's first cells are of a kind.
func (f *File) holds(c Column, is func(string) bool) bool {
	balance := 0
	for _, r := range f.sample[:min(len(f.sample), 20)] {
		if cell := r.cell(c.index); is(cell) {
			balance++
		} else if !isMissing(cell) && !isDate(cell) { // midnight may be written as a date alone
			balance--
		}
	}
	return balance > 0
}

func isStamp(cell string) bool {
	_, ok := parseStamp(cell)
	return ok
}

// isNanosecondsSince1970 knows the years 2001 to 2096. No other unit of time gives counts of that size.
func isNanosecondsSince1970(cell string) bool {
	n, ok := parseDigits(cell)
	return ok && n.value >= 1e18 && n.value < 4e18
}

func (f *File) findTimes() ([]timeColumn, error) {
	if f.options.Period > 0 {
		if own := append(f.filter(func(c Column) bool { return c.isClock }), f.repeatedTimes()...); len(own) > 1 && !f.sameCells(own) {
			return nil, f.errorf("columns %d and %d give their channels different times, so one --period cannot hold for all", own[0].Number, own[1].Number)
		}
		return []timeColumn{{}}, nil
	}
	columns, err := f.pickTimes()
	if err != nil {
		return nil, err
	}
	times := make([]timeColumn, len(columns))
	for i, c := range columns {
		if times[i], err = f.asTime(c); err != nil {
			return nil, err
		}
		if times[i].isClock != times[0].isClock {
			return nil, f.errorf("of the times in columns %d and %d only one is a clock time, so they have no common start; compare one at a time with --times",
				columns[0].Number, c.Number)
		}
	}
	return times, nil
}

func (f *File) asTime(c Column) (timeColumn, error) {
	if f.holds(c, isStamp) {
		return f.clockColumn(c), nil
	}
	if f.holds(c, isDate) {
		return timeColumn{}, f.errorf("%s holds dates with no time of day; name another column with --time, or give --period", c)
	}
	channel, err := c.As("s")
	switch {
	case !errors.Is(err, ErrNoUnit):
	case c.Is("milliseconds"):
		channel, err = c.In("ms").As("s")
	case c.Is("nanoseconds") || f.holds(c, isNanosecondsSince1970):
		channel, err = c.In("ns").As("s")
	case c.Is("seconds") || f.options.Seconds:
		channel, err = c.In("s").As("s")
	}
	if err != nil {
		return timeColumn{}, f.errorf(`the time in %w; state the unit, as in --time "%s [s]" ([ms] and [days] work too)`, err, c.Ref())
	}
	return timeColumn{Channel: channel}, nil
}

// pickTime takes the user's column, or else the only one that the first of these clues points to.
func (f *File) pickTime() (Column, error) {
	if f.options.Time != "" {
		return f.Find(f.options.Time)
	}
	named := func(c Column) bool {
		return slices.ContainsFunc(timeNames, c.Is) || c.Is("x") && isUnit(c.unit) && c.Number == 2 && f.Columns[0].Is("sample")
	}
	timed := func(c Column) bool {
		_, err := c.As("s")
		return err == nil && !isMillis(c) && f.holds(c, isValue)
	}
	clocked := func(c Column) bool { return f.holds(c, isStamp) }
	clues := []func(Column) bool{
		func(c Column) bool { return named(c) && timed(c) && !clocked(c) },
		func(c Column) bool { return named(c) && clocked(c) },
		clocked,
		func(c Column) bool { return named(c) && !c.Is("t") },
		timed,
		func(c Column) bool { return c.Is("seconds") || c.Is("milliseconds") || c.Is("t") && c.unit == "" },
		func(c Column) bool { return c.Is("nanoseconds") || f.holds(c, isNanosecondsSince1970) },
	}
	for _, clue := range clues {
		found := f.filter(func(c Column) bool { return c.channel == 0 && clue(c) })
		if len(found) > 1 && !f.sameCells(found) {
			return Column{}, f.errorf("both %s and %s could be the time; choose with --time %d or --time %d, "+
				"or give --times %[3]d,%[4]d if each is the time of the columns after it",
				found[0], found[1], found[0].Number, found[1].Number)
		}
		if len(found) > 0 {
			return found[0], nil
		}
	}
	return Column{}, f.errorf(`no column is recognisably the time; name it, as in --time "1 [s]", `+
		`or give the time between rows with --period; %s`, f.List())
}

// sameCells recognises tools that repeat the time beside every channel.
func (f *File) sameCells(columns []Column) bool {
	for _, r := range f.sample {
		if slices.ContainsFunc(columns, func(c Column) bool { return r.cell(c.index) != r.cell(columns[0].index) }) {
			return false
		}
	}
	return true
}

func isMillis(c Column) bool {
	return slices.Contains([]string{"ms", "msec", "millis", "millitm", "millisecond", "milliseconds"}, fold(c.name))
}

func (f *File) clockColumn(c Column) timeColumn {
	t := timeColumn{Channel: Channel{Column: c}, isClock: true, date: -1, millis: -1}
	if dates := f.filter(func(c Column) bool { return f.holds(c, isDate) }); len(dates) == 1 {
		t.date = dates[0].Number - 1
	}
	isWhole := func(cell string) bool {
		s, ok := parseStamp(cell)
		return ok && s.clock%1e9 == 0
	}
	if c.Number < len(f.Columns) && isMillis(f.Columns[c.Number]) && f.holds(c, isWhole) {
		t.millis = c.Number
	}
	switch fold(c.unit) {
	case "s", "mmss":
		t.bareIsSeconds = true
	case "min", "hhmm":
		t.bareIsMinutes = true
	}
	return t
}
