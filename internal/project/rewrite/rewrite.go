// Package rewrite holds what the front ends share: a vendor's text as tokens, and a writer of
// Structured Text that remembers where each line came from.
package rewrite

import (
	"strings"
	"unicode/utf8"

	"cranetwin/plc/st"
)

// WayRound ends the message about whatever cannot run in process.
const WayRound = "run the program on its own PLC, and connect that to the twin (docs/plc.md)"

var stringEscapes = strings.NewReplacer("$", "$$", "'", "$'", "\n", " ", "\r", " ")

// Refusal returns a call that fails to compile with a message, if the program uses it. It may also stand for a type.
func Refusal(message string) string { return "__REFUSE('" + stringEscapes.Replace(message) + "')" }

// File is one file of a program, under the name that messages give it.
type File struct{ Name, Text string }

// Result is what a front end makes of its files.
type Result struct {
	Sources  []st.Source
	Main     string // the unit to run, if no source says
	Idle     error  // why the sources can be compiled but not run
	Warnings []error
	Errors   []error // that leave the sources fit to compile, so that the compiler can add its own
}

// Writer builds a source line by line.
type Writer struct {
	text    strings.Builder
	origins []st.Origin
	column  int  // of the next character
	last    byte // written
}

// Source returns what has been written.
func (w *Writer) Source(name string) st.Source {
	return st.Source{Name: name, Text: w.text.String(), Origins: w.origins}
}

// Line starts a line that came from a place.
func (w *Writer) Line(from st.Origin, text string) {
	if len(w.origins) > 0 {
		w.text.WriteByte('\n')
	}
	w.origins, w.column, w.last = append(w.origins, from), 1, ' '
	w.write(text)
}

// Add goes on with the line.
func (w *Writer) Add(text string) {
	if w.last != ' ' {
		w.write(" ")
	}
	w.write(text)
}

// widest bounds the padding before a token, which a file of one line would otherwise multiply.
const widest = 200

// Token writes a token on the line that it had, and in its column if that is free.
func (w *Writer) Token(t Token) {
	if t.Text == "" {
		return
	}
	if n := len(w.origins); n == 0 || w.origins[n-1].Line != t.Line {
		w.Line(st.Origin{Line: t.Line}, "")
	}
	switch {
	case w.column < t.Column && t.Column <= widest:
		w.write(strings.Repeat(" ", t.Column-w.column))
	case joins(w.last, t.Text[0]):
		w.write(" ")
	}
	w.write(t.Text)
}

// joins reports whether two characters might be read as parts of one token.
func joins(a, b byte) bool {
	word := func(c byte) bool { return c >= utf8.RuneSelf || isWordRune(rune(c)) || c == '\'' }
	operator := func(c byte) bool { return strings.IndexByte(":=<>*+-/&.", c) >= 0 }
	return word(a) && word(b) || operator(a) && operator(b) || a == '(' && b == '*'
}

func (w *Writer) write(text string) {
	if text != "" {
		w.text.WriteString(text)
		w.column, w.last = w.column+utf8.RuneCountInString(text), text[len(text)-1]
	}
}
