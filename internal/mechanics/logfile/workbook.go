package logfile

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// openWorkbook opens the sheet that the user names, or else the only one that holds a log.
// The archive is read in place if whole allows it, and else from stream.
func (f *File) openWorkbook(whole, stream io.Reader) error {
	b, err := openArchive(whole, stream)
	if err != nil {
		return f.errorf("cannot open this as an .xlsx workbook (%w); save it as .xlsx or CSV", err)
	}
	sheets, err := f.sheets(b)
	if err != nil {
		return err
	}
	var table, log *File
	var logs []string
	var tables int
	var refusal error // of a sheet that may be the log
	for _, sheet := range sheets {
		next := *f
		if len(b.sheets) > 1 {
			next.name = fmt.Sprintf("%s[%s]", f.name, sheet.name)
		}
		if err = next.openSheet(b, sheet); errors.Is(err, errUnreadable) {
			refusal = err
		}
		if err != nil {
			continue
		}
		table, tables = &next, tables+1
		if _, errTime := next.pickTimes(); errTime == nil || f.options.Period > 0 {
			log, logs = &next, append(logs, quote(sheet.name))
		}
		if len(logs) == 20 { // enough for the message
			break
		}
	}
	switch {
	case len(logs) > 1:
		return f.errorf("the sheets %s each hold a log; choose one with --sheet", strings.Join(logs, ", "))
	case refusal != nil:
		return refusal
	case len(logs) == 1:
		*f = *log
	case tables == 1:
		*f = *table
	case len(sheets) == 1:
		return err
	default:
		return f.errorf("no sheet holds a table with a time column; name one with --sheet, and its time with --time")
	}
	return nil
}

func openArchive(whole, stream io.Reader) (*book, error) {
	if file, ok := whole.(interface {
		io.ReaderAt
		io.Seeker
	}); ok {
		if size, err := file.Seek(0, io.SeekEnd); err == nil {
			return openBook(file, size)
		}
	}
	data, err := io.ReadAll(io.LimitReader(stream, MaxWorkbookBytes))
	if err != nil {
		return nil, err
	}
	return openBook(bytes.NewReader(data), int64(len(data)))
}

func (f *File) sheets(b *book) ([]sheet, error) {
	if len(b.sheets) == 0 {
		return nil, f.errorf("this is a zip archive but not an .xlsx workbook; unpack it, or save it as .xlsx or CSV")
	}
	if f.options.Sheet == "" {
		return slices.DeleteFunc(slices.Clone(b.sheets), func(s sheet) bool { return s.hidden }), nil
	}
	i := slices.IndexFunc(b.sheets, func(s sheet) bool { return strings.EqualFold(s.name, f.options.Sheet) })
	if n, err := strconv.Atoi(f.options.Sheet); i < 0 && err == nil {
		i = n - 1
	}
	if i < 0 || i >= len(b.sheets) {
		var names []string
		for _, s := range b.sheets[:min(len(b.sheets), 50)] {
			names = append(names, quote(s.name))
		}
		return nil, f.errorf("there is no sheet %s; the sheets are %s", quote(f.options.Sheet), strings.Join(names, ", "))
	}
	return b.sheets[i : i+1], nil
}

var errUnreadable = errors.New("the sheet cannot be read")

func (f *File) openSheet(b *book, s sheet) error {
	p, err := b.open(s.part)
	if err != nil {
		return f.errorf("%w", err)
	}
	return f.readHead(&sheetSource{file: f, part: p})
}

// sheetSource yields the numbers as stored, since those shown are rounded.
type sheetSource struct {
	file  *File
	part  *part
	line  int
	cells []string
}

func (s *sheetSource) next() (row, error) {
	for {
		e, err := s.part.start()
		if err == nil && e.Name.Local == "row" {
			s.line++
			if n, err := strconv.ParseUint(attribute(e, "r"), 10, 31); err == nil {
				s.line = int(n)
			}
			if err = s.readRow(); err == nil && len(s.cells) > 0 {
				return row{line: s.line, cells: s.cells}, nil
			}
		}
		if errors.Is(err, io.EOF) {
			return row{}, io.EOF
		}
		if err != nil {
			return row{}, s.file.errorAt(s.line, "%w: %w", errUnreadable, err)
		}
	}
}

// readRow keeps the cells up to the last that has a value; a style alone takes no room.
func (s *sheetSource) readRow() error {
	s.cells = s.cells[:0]
	for column, size := -1, 0; ; {
		token, err := s.part.token()
		if end, ok := token.(xml.EndElement); err != nil || ok && end.Name.Local == "row" {
			return err
		}
		e, ok := token.(xml.StartElement)
		if !ok || e.Name.Local != "c" {
			continue
		}
		column = columnOf(attribute(e, "r"), column+1)
		cell, err := s.readCell(e)
		if size += len(cell); size > MaxLineBytes {
			err = errLongCell
		}
		if err != nil {
			return err
		}
		if at := min(column, MaxColumns); cell != "" {
			s.cells = append(s.cells, make([]string, max(0, at+1-len(s.cells)))...)
			s.cells[at] = cell
		}
	}
}

// columnOf returns the index of the column in a reference such as AB12.
func columnOf(ref string, otherwise int) int {
	number := 0
	for i := 0; i < len(ref) && number <= MaxColumns; i++ {
		if letter := ref[i] | ' '; letter >= 'a' && letter <= 'z' {
			number = 26*number + int(letter-'a') + 1
		}
	}
	if number == 0 {
		return otherwise
	}
	return number - 1
}

func (s *sheetSource) readCell(e xml.StartElement) (string, error) {
	text, err := s.part.text("c")
	if text = tidyCell(text); err != nil || text == "" {
		return "", err
	}
	switch attribute(e, "t") {
	case "s":
		return s.part.book.shared(text)
	case "", "n":
		format := asNumber
		if style, _ := strconv.Atoi(attribute(e, "s")); style >= 0 && style < len(s.part.book.formats) {
			format = s.part.book.formats[style]
		}
		return format.spell(text), nil
	}
	return text, nil
}

var escapedSpaces = strings.NewReplacer("_x000D_", " ", "_x000d_", " ", "_x000A_", " ", "_x000a_", " ", "_x0009_", " ", "\u200b", "", "\ufeff", "")

func tidyCell(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r == '_' || r > '~' }) {
		return text
	}
	return strings.Join(strings.Fields(escapedSpaces.Replace(text)), " ")
}
