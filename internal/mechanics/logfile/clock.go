package logfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const day = 24 * time.Hour

// stamp is a clock time, with its date if the cell has one.
type stamp struct {
	date  string
	clock time.Duration // since midnight
	zone  time.Duration // ahead of UTC
	wraps time.Duration // when the clock starts again from zero
	bare  bool          // as 12:30, which may be hours and minutes or minutes and seconds
}

var (
	// A PLC's type as in LDT#, date, three fields, fraction, AM or PM, zone.
	stampPattern = regexp.MustCompile(`^(?:[A-Z_]+#)?(?:(.*?\d)(?:,? +|[T_-]))??(\d{1,4}):([0-5]\d)(?::([0-5]\d|60))?(?:[.,](\d{1,12})|[:;](\d{3}))?` +
		`(?: ?([AaPp])\.?[Mm]\.?)?(?: ?(?:Z|UTC|GMT))?(?: ?([-+]\d\d):?(\d\d)?)?$`)
	datePattern = regexp.MustCompile(`^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d\d(?:\d\d)?|` +
		`\d\d?[-. ]+\pL{3,9}[-., ]+\d\d(?:\d\d)?|\pL{3,9}\.? \d\d?,? \d{4})$`)
	dateMarks = regexp.MustCompile(`[-/., ]+`)
)

func isDate(cell string) bool { return datePattern.MatchString(cell) }

func parseStamp(cell string) (stamp, bool) {
	if !strings.Contains(cell, ":") {
		return stamp{}, false
	}
	m := stampPattern.FindStringSubmatch(cell)
	if m == nil || m[1] != "" && !isDate(m[1]) {
		return stamp{}, false
	}
	field := func(i int) time.Duration {
		n, _ := strconv.Atoi(m[i]) // a field that is left out is zero
		return time.Duration(n)
	}
	s := stamp{date: m[1], wraps: day}
	hours, fraction, half := field(2), m[5]+m[6], strings.ToUpper(m[7])
	if half != "" {
		hours %= 12
	}
	if half == "P" {
		hours += 12
	}
	s.clock = hours*time.Hour + field(3)*time.Minute + field(4)*time.Second
	if m[4] == "" && fraction != "" { // 12:30.5, as a spreadsheet shows fractions of a second
		s.clock, s.wraps = s.clock/60, time.Hour
	}
	s.bare = m[4] == "" && fraction == "" && half == "" && s.date == ""
	nanoseconds, _ := strconv.Atoi((fraction + "000000000")[:9])
	s.clock += time.Duration(nanoseconds)
	s.zone = field(8).Abs()*time.Hour + field(9)*time.Minute
	if strings.HasPrefix(m[8], "-") {
		s.zone = -s.zone
	}
	return s, true
}

// stopwatch turns successive stamps into the time since the first.
type stopwatch struct {
	started  bool
	previous stamp
	elapsed  time.Duration
}

func (w *stopwatch) read(s stamp) (float64, error) {
	if w.started {
		step := (s.clock - s.zone) - (w.previous.clock - w.previous.zone)
		switch {
		case s.date != "" && w.previous.date != "":
			days, err := daysBetween(w.previous.date, s.date)
			if err != nil {
				return 0, err
			}
			step += days
		case step < -s.wraps/2:
			step += s.wraps
		case step > s.wraps-time.Minute && step < s.wraps: // newest first
			step -= s.wraps
		}
		w.elapsed += step
	}
	w.started, w.previous = true, s
	return w.elapsed.Seconds(), nil
}

var dateLayouts = []string{
	"2006 1 2", "2 1 2006", "1 2 2006", "2 1 06", "1 2 06", "06 1 2",
	"2 Jan 2006", "2 January 2006", "2 Jan 06", "Jan 2 2006", "January 2 2006",
}

// daysBetween needs no word on whether 01/02 is in January: only the difference matters, a log
// goes from one day to the next, and at most one order of the fields makes that step.
func daysBetween(from, to string) (time.Duration, error) {
	if from == to {
		return 0, nil
	}
	for _, layout := range dateLayouts {
		a, errA := time.Parse(layout, dateMarks.ReplaceAllString(from, " "))
		b, errB := time.Parse(layout, dateMarks.ReplaceAllString(to, " "))
		if step := b.Sub(a); errA == nil && errB == nil && slices.Contains([]time.Duration{-day, 0, day}, step) {
			return step, nil
		}
	}
	return 0, fmt.Errorf("the date jumps from %s to %s", from, to)
}
