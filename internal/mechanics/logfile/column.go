package logfile

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"cranetwin/internal/base/words"
	"cranetwin/internal/input"
	"cranetwin/model/units"
)

// Column is a column of the log.
type Column struct {
	Number int // from 1

	index   int    // of its cell in a row
	channel int    // the rows that are its own, where channels lie one below another; else 0
	alias   string // a second name: its symbol, or its number in the recorder
	remark  string // for whoever reads it
	isClock bool   // the tool that wrote the log marks it as a time
	mixed   bool   // it holds the values of several channels
	heading string // as written
	name    string // the heading less its unit
	group   string // from the row above the heading
	unit    string // from the heading, the row of units, the cells or the user
	stated  bool   // the user gave the unit
	used    bool   // one of the first rows has a value here
}

// HasValues reports whether the first rows have numbers in this column.
func (c Column) HasValues() bool { return c.used }

// String names the column for people.
func (c Column) String() string {
	if c.heading == "" {
		return fmt.Sprintf("column %d", c.Number)
	}
	return quote(c.heading)
}

// Heading returns the heading as the log has it, or the column's number.
func (c Column) Heading() string { return cmp.Or(c.heading, c.String()) }

// Ref returns how a flag refers to the column.
func (c Column) Ref() string {
	if c.name == "" || strings.ContainsAny(c.name, "\"'$`\\!") || len(c.name) > 40 || strings.ContainsFunc(c.name, unicode.IsControl) {
		return strconv.Itoa(c.Number)
	}
	return c.name
}

// Is reports whether the heading is name, perhaps followed by a unit. Letter case and the marks
// between words do not count, so "Hoist Motor Speed" and "hoist_motor_speed_rpm" are hoist.motor_speed.
func (c Column) Is(name string) bool {
	want := fold(name)
	if want == "" || c.name == "" {
		return false
	}
	if fold(c.name) == want || fold(c.group+c.name) == want {
		return true
	}
	return c.unit == "" && slices.ContainsFunc(suffixUnits(c.name), func(s suffix) bool { return fold(s.name) == want })
}

func fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, width.Narrow.String(name))
}

// Find returns the column that ref names by its heading or its number. A unit in brackets after
// either, as in "Torque [kNm]" or "3 [0.1 A]", replaces the unit in the log.
func (f *File) Find(ref string) (Column, error) {
	ref = strings.TrimSpace(ref)
	name, unit := cutUnit(ref)
	if !strings.HasSuffix(ref, "]") || slices.ContainsFunc(f.Columns, func(c Column) bool { return c.heading == ref || c.alias == ref }) && !isScale(unit) {
		name, unit = ref, ""
	}
	tests := []func(Column) bool{
		func(c Column) bool { return c.heading == ref },
		func(c Column) bool { return strconv.Itoa(c.Number) == strings.TrimPrefix(name, "#") },
		func(c Column) bool { return c.heading == name || c.name == name },
		func(c Column) bool { return c.Is(name) || fold(name) != "" && fold(c.heading) == fold(name) },
		func(c Column) bool { return c.alias != "" && strings.EqualFold(c.alias, name) },
		func(c Column) bool {
			return fold(name) != "" && fold(c.name[strings.LastIndexByte(c.name, '.')+1:]) == fold(name)
		}, // PLC_PRG.Speed
	}
	for _, test := range tests {
		found := f.filter(test)
		if len(found) > 1 {
			return Column{}, f.errorf("columns %d and %d are both called %s; give the column's number instead",
				found[0].Number, found[1].Number, quote(name))
		}
		if len(found) == 1 && ref != "" {
			c := found[0]
			if c.mixed {
				return Column{}, f.errorf("%s holds several channels; name one of them; %s", c, f.List())
			}
			if unit != "" {
				c.unit, c.stated = unit, true
			}
			return c, nil
		}
	}
	var names []string
	for _, c := range f.Columns {
		names = append(names, c.name)
	}
	if guess := input.Nearest(name, names); guess != "" {
		return Column{}, f.errorf("there is no column %s; did you mean %s?", quote(name), quote(guess))
	}
	return Column{}, f.errorf("there is no column %s; %s", quote(name), f.List())
}

func (f *File) filter(keep func(Column) bool) []Column {
	return slices.DeleteFunc(slices.Clone(f.Columns), func(c Column) bool { return !keep(c) })
}

// List says which columns the log has, for a message.
func (f *File) List() string {
	if len(f.header.cells) == 0 {
		return fmt.Sprintf("the log has no header, so its columns are numbered 1 to %d", len(f.Columns))
	}
	var names []string
	columns := f.filter(func(c Column) bool { return c.channel > 0 })
	what := "the channels"
	if len(columns) == 0 {
		columns, what = f.Columns, fmt.Sprintf("the columns on line %d (see --header)", f.header.line)
	}
	for _, c := range columns {
		names = append(names, fmt.Sprintf("%d %s", c.Number, quote(c.heading)))
	}
	return what + " are " + words.List(names, "and", 12)
}

// Channel is a column whose unit is known.
type Channel struct {
	Column Column
	Unit   units.Unit
	factor float64 // how many of Unit one count is
}

// ErrNoUnit is returned for a column that needs a unit and has none.
var ErrNoUnit = errors.New("has no unit")

// As returns the column as a channel of the same dimension as the unit like ("" for a plain number).
func (c Column) As(like string) (Channel, error) {
	want, err := units.Lookup(like)
	if err != nil {
		return Channel{}, err
	}
	text := c.unit
	if text == "" {
		for _, s := range suffixUnits(c.name) {
			if unit, _, _ := parseScale(s.unit); unit.Compatible(want) {
				text = s.unit
				break
			}
		}
	}
	if slices.Contains([]string{"", "-", "1", "bit", "bool", "boolean", "0/1"}, strings.ToLower(text)) {
		if like != "" {
			return Channel{}, fmt.Errorf("%s %w", c, ErrNoUnit)
		}
		return Channel{c, want, 1}, nil
	}
	unit, factor, ok := parseScale(text)
	switch {
	case !ok:
		return Channel{}, fmt.Errorf("%s is in %s, which is not a known unit", c, quote(text))
	case !unit.Compatible(want) && like == "":
		return Channel{}, fmt.Errorf("%s is in %s, but the signal has no unit", c, text)
	case !unit.Compatible(want):
		return Channel{}, fmt.Errorf("%s is in %s, which does not convert to %s", c, text, like)
	}
	return Channel{c, unit, factor}, nil
}

// In returns the column with the unit that it is known to have.
func (c Column) In(unit string) Column {
	c.unit = unit
	return c
}

// Scale says what one count of the channel is: "rpm", "0.1 A".
func (ch Channel) Scale() string {
	if ch.factor == 1 {
		return ch.Unit.String()
	}
	return strings.TrimSpace(fmt.Sprintf("%g %s", ch.factor, ch.Unit))
}

// parseScale reads a unit, which may have a factor or a sign before it.
func parseScale(text string) (unit units.Unit, factor float64, ok bool) {
	if unit, err := units.Lookup(text); err == nil {
		return unit, 1, true
	}
	if factor, unit, err := units.Split(text); err == nil && factor != 0 {
		return unit, factor, true
	}
	if unit, err := units.Lookup(strings.TrimPrefix(text, "-")); err == nil {
		return unit, -1, true
	}
	return unit, 0, false
}

func isScale(text string) bool {
	_, _, ok := parseScale(text)
	return ok && !ibaChannel.MatchString("["+text+"]")
}

func isUnit(text string) bool {
	if text == "" || len(text) > 30 {
		return false
	}
	_, err := units.Lookup(text)
	return err == nil
}

var brackets = map[byte]byte{']': '[', ')': '(', '}': '{'}

func isBracketed(cell string) bool {
	return len(cell) >= 2 && brackets[cell[len(cell)-1]] == cell[0] && cell[0] != 0
}

func unbracket(cell string) string {
	if isBracketed(cell) {
		return strings.TrimSpace(cell[1 : len(cell)-1])
	}
	return cell
}

// numberedCopy matches the end of "time [s].1", which pandas and R make of a heading that repeats.
var numberedCopy = regexp.MustCompile(` (\[[^\[\]]+\]|\([^()]+\))(\.\d+)$`)

// cutUnit splits "speed [m/s]" or "speed (m/s)". Round brackets often hold a remark, so they count
// only around a known unit.
func cutUnit(heading string) (name, unit string) {
	heading = tiaAddress.ReplaceAllString(width.Fold.String(heading), "")
	heading = numberedCopy.ReplaceAllString(heading, "$2 $1")
	if m := tiaTime.FindStringSubmatch(heading); m != nil && isUnit(m[1]) {
		return heading[:1], m[1]
	}
	if heading == "" {
		return "", ""
	}
	opening, ok := brackets[heading[len(heading)-1]]
	at := strings.LastIndexByte(heading, opening)
	if !ok || at < 0 {
		return heading, ""
	}
	name, unit = strings.TrimSpace(heading[:at]), unbracket(heading[at:])
	_, errIndex := strconv.ParseUint(unit, 10, 16)
	isIndex := errIndex == nil && name == heading[:at] // "speed[2]" is an element of an array
	if scale, _, known := parseScale(unit); isIndex || opening != '[' && (!known || scale.String() == "") && unit != "-" {
		return heading, ""
	}
	return name, unit
}

type suffix struct{ name, unit string }

// suffixUnits lists the ways in which a name may end in a unit, longest first: time_ms,
// speed_m_per_s, "Torque / Nm", "Speed in rpm".
func suffixUnits(name string) []suffix {
	var found []suffix
	for i := max(1, len(name)-20); i < len(name); i++ {
		if !strings.ContainsRune(" _/,", rune(name[i])) {
			continue
		}
		tail := strings.ReplaceAll(strings.TrimSpace(name[i+1:]), "_per_", "/")
		for _, unit := range []string{strings.ReplaceAll(tail, "_", "/"), strings.ReplaceAll(tail, "_", " ")} {
			if isUnit(unit) {
				found = append(found, suffix{strings.TrimSuffix(name[:i], " in"), unit})
			}
		}
	}
	return found
}
