package sim

import (
	_ "embed"
	"fmt"
	"strings"

	"cranetwin/internal/input"
)

// These lists keep the numbers that signals and faults were released with. A new name needs no line in them.
var (
	//go:embed released_signals.txt
	releasedSignals string
	//go:embed released_faults.txt
	releasedFaults string

	signals = newRegistry[Signal, signalInfo]("signal", releasedSignals)
	faults  = newRegistry[Fault, faultInfo]("fault", releasedFaults)
)

// registry numbers the signals or the faults. Each part adds its own, in the init function of its file.
type registry[N ~int, T any] struct {
	what    string
	names   []string
	info    []T
	numbers map[string]N
}

func newRegistry[N ~int, T any](what, released string) registry[N, T] {
	r := registry[N, T]{what: what, numbers: map[string]N{}}
	for name := range strings.FieldsSeq(released) {
		r.add(name, *new(T))
	}
	return r
}

func (r *registry[N, T]) add(name string, info T) N {
	n, known := r.numbers[name]
	if !known {
		n = N(len(r.names))
		r.numbers[name], r.names, r.info = n, append(r.names, name), append(r.info, info)
	}
	r.info[n] = info
	return n
}

func (r *registry[N, T]) all() []N {
	all := make([]N, len(r.names))
	for i := range all {
		all[i] = N(i)
	}
	return all
}

func (r *registry[N, T]) lookup(name string) (N, error) {
	if n, ok := r.numbers[strings.ToLower(strings.TrimSpace(name))]; ok {
		return n, nil
	}
	hint := input.Suggest(name, r.names)
	if hint == "" {
		hint = fmt.Sprintf(`; "cranetwin list %ss" shows them all`, r.what)
	}
	return 0, fmt.Errorf("unknown %s %q%s", r.what, name, hint)
}
