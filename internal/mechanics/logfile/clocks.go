package logfile

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// pickTimes returns the time columns from left to right. Where there are several, each serves the channels after it.
func (f *File) pickTimes() ([]Column, error) {
	if len(f.options.Times) > 0 {
		var columns []Column
		for _, ref := range f.options.Times {
			c, err := f.Find(ref)
			if err != nil {
				return nil, err
			}
			columns = append(columns, c)
		}
		slices.SortFunc(columns, func(a, b Column) int { return cmp.Compare(a.Number, b.Number) })
		return columns, nil
	}
	own := f.filter(func(c Column) bool { return c.isClock })
	if len(own) == 0 {
		own = f.repeatedTimes()
	}
	if len(own) > 0 && f.options.Time == "" {
		return own, nil
	}
	c, err := f.pickTime()
	if !slices.ContainsFunc(own, func(o Column) bool { return o.Number == c.Number }) {
		return []Column{c}, err
	}
	// Naming one of the channels' times states a unit; it cannot make that time the other channels' too.
	like := f.Columns[c.Number-1].unit
	for i := range own {
		if c.stated && own[i].unit == like {
			own[i].unit, own[i].stated = c.unit, true
		}
	}
	return own, nil
}

// timeWord returns the word for time in a heading such as "time", "t2", or "Speed time" before "Speed".
func (f *File) timeWord(c Column) string {
	if c.channel > 0 {
		return ""
	}
	_, err := c.As("s")
	if err != nil && isUnit(c.unit) {
		return "" // a temperature T1
	}
	if err == nil && c.Is("x") {
		return "x"
	}
	name, next := strings.TrimRight(fold(c.name), "0123456789"), ""
	if c.Number < len(f.Columns) {
		next = fold(f.Columns[c.Number].name)
	}
	for _, word := range timeNames {
		for _, rest := range []string{strings.TrimPrefix(name, fold(word)), strings.TrimSuffix(name, fold(word))} {
			if c.Is(word) || rest != name && (rest == "" || (len(word) > 1 || err == nil) && strings.HasPrefix(next, rest)) {
				return word
			}
		}
	}
	return ""
}

// repeatedTimes returns the time columns of a table that goes time, values, time, values, or the other way round.
func (f *File) repeatedTimes() []Column {
	var times []Column
	word, early := "", false
	for _, c := range f.Columns {
		switch w := f.timeWord(c); {
		case w != "" && w == cmp.Or(word, w):
			times, word = append(times, c), w
		case word == "" && c.used:
			early = early || f.rise(c) == 0
		}
	}
	for i := 1; i < len(times); i++ {
		if times[i].Number == times[i-1].Number+1 {
			return nil
		}
	}
	// With values on both sides of the times, or on neither, the order is open.
	if len(times) < 2 || f.isLast(times[len(times)-1]) && times[0].Number == 1 || !f.isLast(times[len(times)-1]) && early {
		return nil
	}
	return times
}

func (f *File) isLast(c Column) bool {
	return !slices.ContainsFunc(f.Columns[c.Number:], func(c Column) bool { return c.used || c.heading != "" })
}

// timesFollow reports a table that goes values, time, values, time.
func (f *File) timesFollow() bool {
	return len(f.times) > 1 && f.isLast(f.times[len(f.times)-1].Column)
}

// rise returns the step of a column whose first numbers rise as those of a clock or a counter do, or else 0.
func (f *File) rise(c Column) float64 {
	var values []float64
	for _, r := range f.sample[:min(len(f.sample), 50)] {
		if n, ok := parseNumber(r.cell(c.index)); ok {
			values = append(values, n.value)
		}
	}
	if len(values) < 3 {
		return 0
	}
	mean := (values[len(values)-1] - values[0]) / float64(len(values)-1)
	for i := range values[1:] {
		if math.Abs(values[i+1]-values[i]-mean) >= mean/2 {
			return 0
		}
	}
	return mean
}

// clockOf returns the index of the time column that serves a column.
func (f *File) clockOf(c Column) int {
	after, _ := slices.BinarySearchFunc(f.times, c.Number, func(t timeColumn, number int) int { return cmp.Compare(t.Column.Number, number) })
	if f.timesFollow() {
		return min(after, len(f.times)-1)
	}
	return max(0, after-1)
}

// rival returns a column that is not taken for a time, but may be the true one of a channel.
func (f *File) rival(channel Column, channels []Channel) (Column, bool) {
	clock := f.times[f.clockOf(channel)].Column
	if len(f.options.Times) > 0 || channel.channel > 0 || clock.isClock {
		return Column{}, false
	}
	for _, c := range slices.Backward(f.Columns[min(clock.Number, channel.Number-1) : channel.Number-1]) {
		isRead := slices.ContainsFunc(channels, func(ch Channel) bool { return ch.Column.Number == c.Number })
		looksSo := c.heading == "" || c.heading == clock.heading || f.timeWord(c) != "" || f.startsWith(c, clock) || f.runsApart(c, f.times[f.clockOf(channel)].Channel)
		// Straight after the time stands a second way to write it, or a counter.
		if !isRead && looksSo && c.Number > clock.Number+1 && clock.Number > 0 && f.rise(c) > 0 && !f.sameCells([]Column{clock, c}) {
			return c, true
		}
	}
	return Column{}, false
}

// startsWith reports a column with no unit whose first number is the clock's.
func (f *File) startsWith(c, clock Column) bool {
	if c.unit != "" || len(f.sample) == 0 {
		return false
	}
	a, isNumber := parseNumber(f.sample[0].cell(c.index))
	b, _ := parseNumber(f.sample[0].cell(clock.index))
	return isNumber && a.value == b.value
}

// timeAfter returns the column after a channel, if it is a time that is not read and runs apart from the channel's clock.
func (f *File) timeAfter(channel Column) (Column, bool) {
	if len(f.options.Times) > 0 || channel.channel > 0 || channel.Number == len(f.Columns) {
		return Column{}, false
	}
	next := f.Columns[channel.Number]
	return next, !f.IsTime(next) && f.rise(next) > 0 && f.runsApart(next, f.times[f.clockOf(channel)].Channel)
}

// runsApart reports a column in a unit of time whose steps are not the clock's, as those of a running-time meter are.
func (f *File) runsApart(c Column, clock Channel) bool {
	other, err := c.As("s")
	seconds := func(ch Channel) float64 { return ch.Unit.ToSI(ch.factor * f.rise(ch.Column)) }
	return err == nil && clock.Column.Number > 0 && math.Abs(seconds(other)-seconds(clock)) > seconds(clock)/10
}

// merge puts logs that each have their own times on one list of times. Nothing is resampled: a
// channel has no value at the times of the others.
func (f *File) merge(logs []*Log) (*Log, error) {
	if len(logs) == 1 {
		return logs[0], nil
	}
	merged := &Log{}
	channels := 0
	for _, log := range logs {
		merged.Time, channels = union(merged.Time, log.Time), channels+len(log.Values)
	}
	if len(merged.Time)*channels > MaxValues {
		return nil, f.errorf("%d channels at %d different times are over the limit of %d million values; read fewer with --only",
			channels, len(merged.Time), MaxValues/1_000_000)
	}
	for _, log := range logs {
		for _, values := range log.Values {
			placed, at := slices.Repeat([]float64{math.NaN()}, len(merged.Time)), 0
			for i, t := range log.Time {
				for merged.Time[at] < t {
					at++
				}
				placed[at] = values[i]
				at++
			}
			merged.Values = append(merged.Values, placed)
		}
		merged.Notes, log.Values = append(merged.Notes, log.Notes...), nil
	}
	return merged, nil
}

// union merges sorted times. One that repeats appears as often as in the list that has it most.
func union(a, b []float64) []float64 {
	both := make([]float64, 0, max(len(a), len(b)))
	for len(a) > 0 && len(b) > 0 {
		t := min(a[0], b[0])
		if both = append(both, t); a[0] == t {
			a = a[1:]
		}
		if b[0] == t {
			b = b[1:]
		}
	}
	return append(append(both, a...), b...)
}
