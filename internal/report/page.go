package report

import (
	"cmp"
	_ "embed"
	"html/template"
	"io"
	"strings"

	"cranetwin/internal/base/atomicfile"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed style.css
	style string

	templates = template.Must(template.New("page").Parse(pageSource))
)

// Verdict is the outcome of a check. The zero value shows nothing.
type Verdict string

// The verdicts.
const (
	Pass Verdict = "pass"
	Fail Verdict = "fail"
	Warn Verdict = "warn"
	Skip Verdict = "skip"
)

// Judge returns Pass or Fail.
func Judge(passed bool) Verdict {
	if passed {
		return Pass
	}
	return Fail
}

// Label returns the verdict as it is printed.
func (v Verdict) Label() string { return strings.ToUpper(string(v)) }

// Page is one report.
type Page struct {
	Kind     string // the small line above the title, such as "Verification report"
	Title    string
	Subtitle string
	Verdict  Verdict
	Label    string // replaces the verdict's English label
	Summary  string // one sentence beside the verdict
	Facts    Facts  // the title block: date, program version, crane
	Footer   string // DefaultFooter if empty
	Lang     string // "en" if empty
	Style    template.CSS
	Blocks   []Block
}

// DefaultFooter closes a page that has no footer of its own.
const DefaultFooter = "Computed by cranetwin, a simulator. It is not a certified design or safety tool."

// Add appends blocks to the page.
func (p *Page) Add(blocks ...Block) { p.Blocks = append(p.Blocks, blocks...) }

// AddTable appends a table under a heading, unless it has no rows.
func (p *Page) AddTable(heading Heading, table Table) {
	if len(table.Rows) > 0 {
		p.Add(heading, table)
	}
}

// Write writes the page as HTML, with no script and no reference to another file.
func (p *Page) Write(w io.Writer) error {
	page := *p
	page.Footer, page.Lang = cmp.Or(p.Footer, DefaultFooter), cmp.Or(p.Lang, "en")
	page.Label = cmp.Or(p.Label, p.Verdict.Label())
	body, err := renderAll(p.Blocks)
	if err != nil {
		return err
	}
	return templates.Execute(w, struct {
		Page
		Base template.CSS
		Body []template.HTML
	}{page, template.CSS(style), body})
}

// Save replaces the file at path with the page, once it is complete.
func (p *Page) Save(path string) error { return atomicfile.Write(path, p.Write) }
