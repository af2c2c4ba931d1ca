package logfile

import (
	"regexp"
	"slices"
	"strings"
)

// exportMark finds a tool's own keyword and the separator after it. The rows of numbers may not show
// it: a long block of details can push them out of sight, and TwinCAT offers the colon.
var exportMark = regexp.MustCompile(`^(?:"?(?:Starttime of export|SampleTime\[ms\]|\[key\])"? *?([\t;,:|])` +
	`|(?:"Starttime of export"|SampleTime\[ms\]|(?:Timestamp|Zeitstempel)\(\pLs\))( )[\pL\d]` +
	`|"?(?:Time|Zeit)"?([\t;,|]) *"?\[\d+[:.]\d+\])`)

func exportSeparator(lines []string) (rune, bool) {
	for _, line := range lines[:min(len(lines), 30)] {
		if m := exportMark.FindStringSubmatch(line); m != nil {
			return rune((m[1] + m[2] + m[3])[0]), true
		}
	}
	return 0, false
}

// keyed returns the index of the first row that starts with the key, or -1.
func keyed(rows []row, key string) int {
	return slices.IndexFunc(rows, func(r row) bool { return strings.EqualFold(r.cell(0), key) })
}

var (
	// TIA Portal heads its time with the moment of the trigger: X(ms) [10.12.2024 20:36:13 141 UTC].
	tiaTime = regexp.MustCompile(`(?i)^X ?\((\pL{1,3})\)(?: ?\[.*\])?$`)
	// It puts a tag's address where a unit may stand: Speed[%MD100].
	tiaAddress = regexp.MustCompile(`(?i) ?\[%[A-Z]{1,3}\d[\w.:]*\]`)
	ibaChannel = regexp.MustCompile(`^\[\d+[:.]\d+\](?:_text)?$`)
)

// readIBA reads the head of an ibaAnalyzer or ibaPDA export: a row of channel numbers such as [0:1], then
// names, units and comments if they were asked for, and any number of info fields.
func (f *File) readIBA(rows []row) (found bool, err error) {
	at := slices.IndexFunc(rows, func(r row) bool {
		return ibaChannel.MatchString(r.cell(1)) && (r.cell(0) == "" || isTimeName(r.cell(0)) || ibaChannel.MatchString(r.cell(0)))
	})
	if at < 0 || f.options.Header != 0 {
		return false, nil
	}
	ids, below := rows[at], rows[at+1:]
	isData := func(r row) bool { return isValue(r.cell(0)) }
	f.header = ids
	var unitRow row
	for _, r := range below[:min(len(below), 4)] {
		if isData(r) || len(r.cells) < 3 && !ibaChannel.MatchString(ids.cell(0)) && !isMissing(r.cell(0)) && !isUnit(unbracket(r.cell(0))) && !isTimeName(r.cell(0)) {
			break
		}
		switch {
		case unitRow.line == 0 && (isUnit(unbracket(r.cell(0))) || f.header.line != ids.line && isUnitRow(r)):
			unitRow = r
		case f.header.line == ids.line && unitRow.line == 0:
			f.header = r
		}
	}
	for !slices.ContainsFunc(below[:min(1, len(below))], isData) {
		if len(below) > 1 {
			below = below[1:]
		} else if below, err = f.readRows(); err != nil {
			return true, err
		} else if len(below) == 0 {
			return true, f.errorf("there are no rows of numbers")
		}
	}
	f.head = below
	f.header.cells = append(f.header.cells, make([]string, max(0, len(ids.cells)-len(f.header.cells)))...)
	f.Columns = f.makeColumns(row{}, unitRow)
	for i := range f.Columns {
		c := &f.Columns[i]
		if c.alias = ids.cell(i); c.heading == "" || c.heading == c.alias {
			c.heading, c.name, c.unit = c.alias, c.alias, unbracket(unitRow.cell(i))
		}
	}
	if c := &f.Columns[0]; isTimeName(c.alias) {
		if c.isClock = true; c.unit == "" {
			c.unit = "s"
		}
	}
	return true, nil
}
