package plcopen

import (
	"fmt"
	"regexp"
	"strings"

	"cranetwin/internal/project/rewrite"
	"cranetwin/internal/project/xmltree"
	"cranetwin/plc/st"
)

// maxOutput bounds the bytes of Structured Text made from one file.
const maxOutput = 8 << 20

// A site is a place in the user's file.
type site st.Origin

func (s site) at(e *xmltree.Element) site {
	if e != nil {
		s.Line = e.Line
	}
	return s
}

// in narrows the place, as from "Main" to "Main, rung 3".
func (s site) in(format string, args ...any) site {
	s.Place += ", " + fmt.Sprintf(format, args...)
	return s
}

// line returns a line of a text that begins here, counted from 0. Its place has the number that the editor shows.
func (s site) line(i int) site {
	s.Line += i
	return s.in("line %d", i+1)
}

func (s site) errorf(format string, args ...any) *st.Error {
	return &st.Error{File: s.File, Line: s.Line, Column: 1, Place: s.Place, Message: fmt.Sprintf(format, args...)}
}

// refuse unwinds to the nearest attempt.
func (s site) refuse(format string, args ...any) { panic(s.errorf(format, args...)) }

// attempt runs f and returns its refusal, if any.
func attempt(f func()) (err *st.Error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *st.Error:
			err = r
		default:
			panic(r)
		}
	}()
	f()
	return nil
}

// A budget counts the work done on one file.
type budget struct{ spent int }

func (b *budget) exceeded() bool { return b.spent > maxOutput }

func (b *budget) spend(at site, n int) {
	if b.spent += n; b.exceeded() {
		at.refuse("as Structured Text the program would exceed the limit of %d MiB", maxOutput>>20)
	}
}

// A writer collects lines of Structured Text, each with its origin.
type writer struct {
	budget  *budget
	text    []byte
	origins []st.Origin
}

func (w *writer) put(at site, line string) {
	w.text = append(append(w.text, line...), '\n')
	w.origins = append(w.origins, st.Origin(at))
}

// printf writes a line for each line of the format. The arguments have no line breaks.
func (w *writer) printf(at site, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	w.budget.spend(at, len(text)+1)
	for line := range strings.SplitSeq(text, "\n") {
		w.put(at, line)
	}
}

func (w *writer) include(other *writer) {
	w.text, w.origins = append(w.text, other.text...), append(w.origins, other.origins...)
}

// try keeps what f writes, or else writes f's refusal into the format. The compiler then reports it if the program uses that part.
func (w *writer) try(format string, f func()) (ok bool) {
	text, origins := w.text, w.origins
	err := attempt(f)
	if err != nil {
		w.text, w.origins = text, origins
		w.put(site{err.File, err.Line, err.Place}, fmt.Sprintf(format, rewrite.Refusal(err.Message)))
	}
	return err == nil
}

// foreignCode finds the entry points of OpenPLC Editor's C++ and Python blocks, which it exports as if they were Structured Text.
var foreignCode = regexp.MustCompile(`(?m)^(void loop\s*\(\s*\)|def block_loop\s*\()`)

// code copies the user's statements, which must stay inside their unit.
func (w *writer) code(at site, text string) {
	if foreignCode.MatchString(text) {
		at.refuse("this block is in C++ or Python, which is not supported: %s", rewrite.WayRound)
	}
	all, open := words(text)
	if open != nil {
		at.line(open.line).refuse("this comment or string is never closed")
	}
	for _, word := range all {
		if unitEnds[word.key] {
			at.line(word.line).refuse("%s cannot stand among statements", word.key)
		}
	}
	w.budget.spend(at, len(text))
	for i, line := range strings.Split(text, "\n") {
		w.put(at.line(i), line)
	}
}

func (w *writer) source(name string) st.Source {
	return st.Source{Name: name, Text: string(w.text), Origins: w.origins}
}

// formatted returns the text of an element such as ST or content, which editors wrap in XHTML, and its line.
func formatted(e *xmltree.Element) (text string, line int) {
	if e == nil {
		return "", 0
	}
	var parts []string
	if line = e.TextLine; e.Text != "" {
		parts = append(parts, e.Text)
	}
	for _, child := range e.Children {
		if inner, at := formatted(child); inner != "" && child.Name != "addData" && child.Name != "documentation" {
			if parts == nil {
				line = at
			}
			parts = append(parts, inner)
		}
	}
	return strings.Join(parts, "\n"), line
}

// plainText returns the program in an element such as ST, and where it begins.
func plainText(at site, e *xmltree.Element) (site, string) {
	var check func(*xmltree.Element)
	check = func(e *xmltree.Element) {
		if e.Text != "" && e.Children != nil { // the order of the pieces is lost
			at.at(e).refuse("the statements are mixed with <%s> markup; export them as plain text", e.Children[0].Name)
		}
		for _, child := range e.Children {
			check(child)
		}
	}
	check(e)
	text, line := formatted(e)
	at.Line = line
	return at, text
}

// vendorData returns the elements of a name among those that an editor has added to e.
func vendorData(e *xmltree.Element, name string) []*xmltree.Element {
	return e.All("addData", "data", name)
}

func firstVendorData(e *xmltree.Element, name string) *xmltree.Element {
	if found := vendorData(e, name); len(found) > 0 {
		return found[0]
	}
	return nil
}

// flag reads an xsd:boolean.
func flag(e *xmltree.Element, name string) bool {
	value := strings.TrimSpace(e.Attr(name))
	return strings.EqualFold(value, "true") || value == "1"
}

func key(name string) string { return strings.ToUpper(strings.TrimSpace(name)) }
