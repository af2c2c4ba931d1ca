package input

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// maxProblems is more than a crane has keys. A file with more faults is some other kind of file.
const maxProblems = 200

// problems is several faults, found in one reading.
type problems []error

func (p problems) Error() string {
	var text strings.Builder
	if len(p) > maxProblems {
		fmt.Fprintf(&text, "more than %d problems; these are the first:", maxProblems)
	} else {
		fmt.Fprintf(&text, "%d problems:", len(p))
	}
	for _, err := range p[:min(len(p), maxProblems)] {
		text.WriteString("\n  " + err.Error())
	}
	return text.String()
}

func (p problems) Unwrap() []error { return p }

// Join returns nil for no fault, the fault itself for one, and otherwise an error that lists them
// file by file in the order of their lines. Those without a line come last.
func Join(errs ...error) error {
	var all problems
	for _, err := range errs {
		all = append(all, Problems(err)...)
	}
	all = slices.CompactFunc(all, func(a, b error) bool { return a.Error() == b.Error() })
	switch len(all) {
	case 0:
		return nil
	case 1:
		return all[0]
	}
	slices.SortStableFunc(all, func(a, b error) int {
		p, q := placeOf(a), placeOf(b)
		if p.Line == 0 || q.Line == 0 {
			return cmp.Compare(q.Line, p.Line)
		}
		return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line))
	})
	return all
}

// Problems returns the faults that Join put together. Any other error is one fault.
func Problems(err error) []error {
	if list, ok := err.(problems); ok { //nolint:errorlint // a wrapped list keeps what wraps it
		return slices.Clone(list)
	}
	if err == nil {
		return nil
	}
	return []error{err}
}

func placeOf(err error) Pos {
	if placed, ok := errors.AsType[*Error](err); ok {
		return placed.Pos
	}
	return Pos{}
}
