package record

import (
	"cranetwin/internal/input"
	"cranetwin/scenarios"
)

// stored is a default as it was when the recording was made.
type stored struct {
	value string
	line  int
}

// Scenario returns the recorded crane, hall, start and program, changed by the options.
//
// A stored default is written in only where this program's differs. The others stay open,
// so that what is derived from a key still follows an option that changes it.
func (r *Recording) Scenario(options scenarios.Options) (*scenarios.Scenario, error) {
	source, err := input.Parse(r.Name, r.scenario)
	// Writing one default in can move those derived from it.
	for changed := len(r.defaults) > 0; changed && err == nil; {
		source, changed, err = r.restoreDefaults(source)
	}
	if err != nil {
		return nil, err
	}
	return scenarios.FromNode(source, options)
}

func (r *Recording) restoreDefaults(source *input.Node) (restored *input.Node, changed bool, err error) {
	today, err := scenarios.FromNode(source, scenarios.Options{})
	if err != nil {
		return nil, false, err
	}
	for _, now := range today.Defaults() {
		then, ok := r.defaults[now.Key]
		if !ok || then.value == now.Value {
			continue
		}
		value, err := input.ParseValue(r.Name, now.Key, then.value)
		if err != nil {
			return nil, false, err
		}
		value.Line = then.line
		if old := source.Get(now.Key); old != nil && old.Inline() == value.Inline() {
			continue
		}
		if source, err = source.With(now.Key, value); err != nil {
			return nil, false, err
		}
		changed = true
	}
	return source, changed, nil
}
