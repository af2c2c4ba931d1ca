package input

import (
	"regexp"
	"strings"
)

// To YAML, the braces and commas of a formula end a value inside {...} or [...]. They go through the
// parser as Unicode noncharacters, which no text holds, one for one so that lines and columns stay.
var (
	formula   = regexp.MustCompile(`\$\{[^{}"'#:]*\}`)
	hideMarks = strings.NewReplacer("{", "\ufdd0", "}", "\ufdd1", "[", "\ufdd2", "]", "\ufdd3", ",", "\ufdd4")
	showMarks = strings.NewReplacer("\ufdd0", "{", "\ufdd1", "}", "\ufdd2", "[", "\ufdd3", "]", "\ufdd4", ",")
)

// hideFormulas makes each ${...} plain text to the parser.
func hideFormulas(text string) string { return formula.ReplaceAllStringFunc(text, hideMarks.Replace) }

// showFormulas undoes hideFormulas.
func showFormulas(text string) string {
	if !strings.Contains(text, "\xef\xb7") { // how all five start in UTF-8
		return text
	}
	return showMarks.Replace(text)
}
