package report

import (
	"cmp"
	"html/template"
	"io"
	"os"
	"regexp"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/term"
)

// Table is a block of a page, and also prints to a terminal.
// A column that holds only numbers, with or without units, is set flush right.
type Table struct {
	Caption string
	Header  []string
	Rows    [][]Cell
	Keyed   bool // the first column holds short labels, and is kept narrow
	Dense   bool // small and tight, for long lists of data
}

// Cell is one field of a table.
type Cell struct {
	Text    string
	Note    string  // small print under the text; in a terminal, a line under the row
	Link    string  // on a page only
	Verdict Verdict // shows the text, or else the verdict's label, as a badge
	Heading bool    // the cell is its row's only one, and titles the rows below it
}

// Shown returns the cell's text, or its verdict's label if it has none.
func (c Cell) Shown() string { return cmp.Or(c.Text, c.Verdict.Label()) }

// Cells makes plain cells.
func Cells(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Add appends a row of plain cells.
func (t *Table) Add(texts ...string) { t.AddCells(Cells(texts...)...) }

// AddJudged appends a row of plain cells that ends with a verdict.
func (t *Table) AddJudged(verdict Verdict, texts ...string) {
	t.AddCells(append(Cells(texts...), Cell{Verdict: verdict})...)
}

// AddHeading appends a title for the rows that follow. The link may be empty.
func (t *Table) AddHeading(text, link string) {
	t.AddCells(Cell{Text: text, Link: link, Heading: true})
}

// AddCells appends a row.
func (t *Table) AddCells(cells ...Cell) { t.Rows = append(t.Rows, cells) }

var quantity = regexp.MustCompile(`^([-+−±]?\d[\d.,e+-]*( \S+){0,2}|[-–]?)$`)

// numeric tells for each column whether all its cells are numbers or blank.
func (t Table) numeric() []bool {
	columns := len(t.Header)
	for _, row := range t.Rows {
		columns = max(columns, len(row))
	}
	numeric := make([]bool, columns)
	for i := range numeric {
		for _, row := range t.Rows {
			if i >= len(row) || row[i].Shown() == "" || row[i].Heading {
				continue
			}
			if numeric[i] = quantity.MatchString(row[i].Shown()); !numeric[i] {
				break
			}
		}
	}
	return numeric
}

func (t Table) render() (template.HTML, error) {
	return execute("table", struct {
		Table
		Right []bool
	}{t, t.numeric()})
}

// widestColumn keeps one very long text from pushing every other row off the screen.
const widestColumn = 100

// WriteText prints the table.
func (t Table) WriteText(w io.Writer) error {
	_, err := io.WriteString(w, t.Text(w))
	return err
}

// Text returns the table in aligned columns, with coloured verdicts if w, for which it is meant, is a terminal.
func (t Table) Text(w io.Writer) string {
	rows := t.Rows
	if len(t.Header) > 0 {
		rows = append([][]Cell{Cells(t.Header...)}, rows...)
	}
	right := t.numeric()
	widths := make([]int, len(right))
	for _, row := range rows {
		for i, cell := range row {
			if width := uniseg.StringWidth(OneLine(cell.Shown())); !cell.Heading && width <= widestColumn {
				widths[i] = max(widths[i], width)
			}
		}
	}
	var out strings.Builder
	if t.Caption != "" {
		out.WriteString(OneLine(t.Caption) + "\n")
	}
	for _, row := range rows {
		var line, notes string
		for i, cell := range row {
			text := OneLine(cell.Shown())
			padding := strings.Repeat(" ", max(0, widths[i]-uniseg.StringWidth(text)))
			if text = cell.Verdict.Paint(w, text); right[i] && !cell.Heading {
				line += padding + text + "  "
			} else {
				line += text + padding + "  "
			}
			if cell.Note != "" {
				notes += "    " + OneLine(cell.Note) + "\n"
			}
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n" + notes)
	}
	return out.String()
}

var ansiColors = map[Verdict]string{Pass: "32", Fail: "1;31", Warn: "33"}

// Paint returns text in the verdict's colour if w is a terminal that wants colour.
func (v Verdict) Paint(w io.Writer, text string) string {
	code, ok := ansiColors[v]
	// A Windows console without TERM or WT_SESSION would show the codes themselves.
	capable := os.Getenv("WT_SESSION") != "" || os.Getenv("TERM") != "" && os.Getenv("TERM") != "dumb"
	if !ok || !capable || os.Getenv("NO_COLOR") != "" || !IsTerminal(w) {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// IsTerminal reports whether w is a terminal rather than a file or pipe.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// OneLine turns line breaks and other control characters into spaces,
// so that a user's text cannot break a table or command a terminal.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
