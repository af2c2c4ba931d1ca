package input

import (
	"regexp"
	"strings"
)

// To YAML, the braces and commas of a formula end a value inside {...} or [...]. They go through the
// parser as Unicode noncharacters, which no text holds, one for one so that lines and columns stay.
var (
	// The library takes any % on a line with no indent for a directive, as in "at: %IX0.0".
	hidePercent = strings.NewReplacer("\n%", "\n%", "%", "\ufdd5")
	formula     = regexp.MustCompile(`\$\{[^{}"'#:]*\}`)
	hideMarks   = strings.NewReplacer("{", "\ufdd0", "}", "\ufdd1", "[", "\ufdd2", "]", "\ufdd3", ",", "\ufdd4")
	showMarks   = strings.NewReplacer("\ufdd0", "{", "\ufdd1", "}", "\ufdd2", "[", "\ufdd3", "]", "\ufdd4", ",", "\ufdd5", "%")
)

// hideFormulas makes each ${...}, and each % that does not start a line, plain text to the parser.
func hideFormulas(text string) string {
	return hidePercent.Replace("\n" + formula.ReplaceAllStringFunc(text, hideMarks.Replace))[1:]
}

// showFormulas undoes hideFormulas.
func showFormulas(text string) string {
	if !strings.Contains(text, "\xef\xb7") { // how all six start in UTF-8
		return text
	}
	return showMarks.Replace(text)
}
