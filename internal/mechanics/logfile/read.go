package logfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// Log holds the channels that were asked for, in SI.
type Log struct {
	Time   []float64   // never decreasing; clock times count from the earliest
	Values [][]float64 // by channel, then row; NaN where a cell has no value
	Notes  []string    // what was left out or rearranged
}

// Read reads the rest of the file. It may be called once.
func (f *File) Read(ctx context.Context, channels []Channel) (*Log, error) {
	readers, places := f.readers(channels)
	if err := f.reserve(ctx, readers); err != nil {
		return nil, err
	}
	for i := 0; ; i++ {
		if i%4096 == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		next, err := f.rowAt(f.head, i)
		if errors.Is(err, io.EOF) || f.options.LastLine > 0 && next.line > f.options.LastLine {
			return f.finish(readers, places)
		}
		if err != nil {
			return nil, err
		}
		if next.line < f.options.FirstLine {
			continue
		}
		for _, r := range readers {
			if err := r.add(next); err != nil {
				return nil, err
			}
		}
	}
}

// readers returns one reader for each time that the channels have, and the place of each channel among their series.
func (f *File) readers(channels []Channel) (readers []*reader, places []int) {
	shared := &pass{}
	for _, head := range f.sample {
		for _, cell := range head.cells {
			if n, ok := parseNumber(cell); ok {
				shared.marks.add(f.plain(n).mark)
			}
		}
	}
	var all, grouped []*series
	for _, channel := range channels {
		c := channel.Column
		clock := f.times[f.clockOf(c)]
		i := slices.IndexFunc(readers, func(r *reader) bool { return r.time.Column.Number == clock.Column.Number && r.channel == c.channel })
		if i < 0 {
			i, readers = len(readers), append(readers, &reader{File: f, pass: shared, time: clock, channel: c.channel, clock: series{Channel: clock.Channel}})
		}
		s := &series{Channel: channel}
		all, readers[i].series = append(all, s), append(readers[i].series, s)
		if c.remark != "" {
			f.notef("%s %s", c, c.remark)
		}
		if after, ok := f.timeAfter(c); ok && strings.Contains(fold(after.name), fold(c.name)) {
			f.notef("%s may be the time of %s; if it is, compare that channel alone, with --times %d", after, c, after.Number)
		}
		if rival, ok := f.rival(c, channels); ok && !slices.Contains(readers[i].rivals, rival) {
			readers[i].rivals = append(readers[i].rivals, rival)
			f.notef("%s", rivalry(clock.Column, rival))
		}
	}
	for _, r := range readers {
		grouped = append(grouped, r.series...)
	}
	for _, s := range all {
		places = append(places, slices.Index(grouped, s))
	}
	return readers, places
}

// reserve counts the lines of a table. One over the limit is then refused at once, and the others get
// just the memory that they need, where growing by steps would take about twice as much.
func (f *File) reserve(ctx context.Context, readers []*reader) error {
	if f.whole == nil || len(readers) != 1 || readers[0].channel > 0 || f.options.FirstLine+f.options.LastLine > 0 {
		return nil
	}
	r, buffer := readers[0], make([]byte, 1<<16)
	most := min(MaxRows, MaxValues/len(r.series)) + headRows
	lines, digits := 1, false
	for at := int64(0); lines <= most && ctx.Err() == nil; at += int64(len(buffer)) {
		n, err := f.whole.ReadAt(buffer, at)
		for _, b := range buffer[:n] {
			if digits = digits || b >= '0' && b <= '9'; digits && (b == '\n' || b == '\r') {
				lines, digits = lines+1, false
			}
		}
		if err != nil { // the end, or a pipe
			break
		}
	}
	if lines > most {
		return f.errorf("%w", errLongLog)
	}
	r.lines, r.clock.values = make([]int32, 0, lines), make([]float64, 0, lines)
	for _, s := range r.series {
		s.values = make([]float64, 0, lines)
	}
	return nil
}

var errLongLog = fmt.Errorf("the log is over the limit of %d million rows or %d million values; "+
	"read a part with --lines, or fewer columns with --only", MaxRows/1_000_000, MaxValues/1_000_000)

func rivalry(clock, rival Column) string {
	return fmt.Sprintf(`column %d may be the time of the columns after it; if it is, give --times "%d [UNIT],%[1]d [UNIT]", and if not, --times "%[2]d [UNIT]"`,
		rival.Number, clock.Number)
}

func (f *File) finish(readers []*reader, places []int) (*Log, error) {
	var logs []*Log
	for _, r := range readers {
		log, err := r.finish()
		if err != nil {
			return nil, err
		}
		logs = append(logs, log)
	}
	log, err := f.merge(logs)
	if err != nil {
		return nil, err
	}
	if len(log.Time) < 2 {
		return nil, f.errorf("there are fewer than two rows of data")
	}
	if log.Time[0] == log.Time[len(log.Time)-1] {
		return nil, f.errorf("every row has the same time; name another column with --time, or give the time between rows with --period")
	}
	if f.times[0].isClock {
		for i := range log.Time {
			log.Time[i] -= readers[0].earliest
		}
	}
	if f.zeros.count > 0 {
		f.notef("%s: zero bytes, as a logger leaves when it loses power, so left out", f.zeros)
	}
	result := &Log{Time: log.Time, Notes: slices.Compact(append(f.notes, log.Notes...))}
	for _, place := range places {
		result.Values = append(result.Values, log.Values[place])
	}
	return result, nil
}

// plain clears what a point seems to prove in a workbook, which stores its numbers with one in every language.
func (f *File) plain(n number) number {
	if f.separator == 0 && n.unit == "" && n.mark == '.' {
		n.mark = 0
	}
	return n
}
