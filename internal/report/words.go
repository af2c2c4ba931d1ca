package report

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"cranetwin/model/units"
)

// Label returns an axis label or column title such as "torque [kgf mm]".
func Label(name string, unit units.Unit) string {
	if unit.String() == "" {
		return name
	}
	return name + " [" + unit.String() + "]"
}

// Plural counts a noun that takes an s.
func Plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// UpperFirst starts a text with a capital.
func UpperFirst(text string) string { return changeFirst(text, strings.ToUpper) }

// LowerFirst undoes UpperFirst.
func LowerFirst(text string) string { return changeFirst(text, strings.ToLower) }

func changeFirst(text string, change func(string) string) string {
	_, size := utf8.DecodeRuneInString(text)
	return change(text[:size]) + text[size:]
}
