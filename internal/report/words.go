package report

import (
	"fmt"
	"strings"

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

// UpperFirst starts one of the program's own texts with a capital.
func UpperFirst(text string) string { return strings.ToUpper(text[:1]) + text[1:] }

// LowerFirst undoes UpperFirst.
func LowerFirst(text string) string { return strings.ToLower(text[:1]) + text[1:] }
