package plcopen

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"cranetwin/internal/project/rewrite"
)

// maxExpression bounds what one box or attribute holds, since each wire from it repeats the text.
const maxExpression = 8192

// A word is a name, literal or symbol of Structured Text.
type word struct {
	key        string // in upper case
	start, end int
	line       int // from 0
}

// words splits Structured Text, passing over comments and pragmas. It stops at one that is never closed,
// and returns that as open.
func words(text string) (all []word, open *word) {
	for _, t := range rewrite.Lex(text) {
		switch w := (word{strings.ToUpper(t.Text), t.Offset, t.Offset + t.Size, t.Line - 1}); t.Kind {
		case rewrite.Bad:
			return all, &w
		case rewrite.Pragma:
		default:
			all = append(all, w)
		}
	}
	return all, nil
}

func setOf(list string) map[string]bool {
	set := map[string]bool{}
	for key := range strings.FieldsSeq(list) {
		set[key] = true
	}
	return set
}

var (
	namePattern    = regexp.MustCompile(`^_?[\pL\d][\pL\d_]*$`) // __ starts the names that are made here
	pathPattern    = regexp.MustCompile(`^[\pL_][\pL\d_]*(\.[\pL\d_]+)*$`)
	addressPattern = regexp.MustCompile(`^%[A-Za-z]{1,2}(\*|\d+(\.\d+)*)$`)

	unitEnds   = setOf("END_PROGRAM END_FUNCTION END_FUNCTION_BLOCK END_ACTION END_TYPE END_VAR END_CONFIGURATION END_RESOURCE")
	statements = setOf("; ? IF THEN ELSE ELSIF END_IF CASE END_CASE FOR DO END_FOR WHILE END_WHILE REPEAT UNTIL END_REPEAT RETURN END_STRUCT")
)

// isName counts the length itself: as a pattern, the count would slow the start of every command.
func isName(text string) bool {
	return namePattern.MatchString(text) && utf8.RuneCountInString(strings.TrimPrefix(text, "_")) <= 255
}

// name returns the text if it is one name, and refuses it otherwise.
func (s site) name(text string) string {
	if text = strings.TrimSpace(text); !isName(text) {
		s.refuse("%.60q is not a name: use letters, digits and underscores", text)
	}
	return text
}

// expression returns what a box or attribute holds, on one line and without comments.
// It refuses text that would reach beyond its place in a statement.
func (s site) expression(text string) string {
	all, open := words(text)
	var out strings.Builder
	depth, sound := 0, open == nil && len(all) > 0
	for i, w := range all {
		switch w.key {
		case "(", "[":
			depth++
		case ")", "]":
			depth--
		}
		sound = sound && depth >= 0 && !statements[w.key] && !unitEnds[w.key] && (depth > 0 || w.key != ":=" && w.key != ",")
		if i > 0 && all[i-1].end < w.start {
			out.WriteByte(' ')
		}
		out.WriteString(text[w.start:w.end])
	}
	switch {
	case strings.Trim(text, "? \t\n") == "":
		s.refuse("a variable or value is missing")
	case !sound || depth != 0:
		s.refuse("%.60q is not one variable or expression", strings.TrimSpace(text))
	case out.Len() > maxExpression:
		s.refuse("an expression has more than %d characters", maxExpression)
	}
	return out.String()
}

// condition is expression for a transition, which editors write as "a", ":= a;" or "name := a;".
func (s site) condition(text string) string {
	all, open := words(text)
	if len(all) > 0 && all[len(all)-1].key == ";" {
		all = all[:len(all)-1]
	}
	if len(all) > 0 && all[0].key == ":=" {
		all = all[1:]
	}
	if len(all) == 0 {
		s.refuse("the transition has no condition")
	} else if open == nil {
		text = text[all[0].start:all[len(all)-1].end]
	}
	return s.expression(text)
}

// operand brackets an expression, unless it is a plain variable.
func operand(text string) string {
	if pathPattern.MatchString(text) {
		return text
	}
	return "(" + text + ")"
}
