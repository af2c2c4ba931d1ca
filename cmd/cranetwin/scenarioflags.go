package main

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/input"
	"cranetwin/scenarios"
)

// scenarioFlags are the flags that change a scenario as it is loaded.
type scenarioFlags struct {
	crane, program string
	set            []string
}

// add gives a command --crane, --set and --program.
func (f *scenarioFlags) add(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.crane, "crane", "", "use this crane: a built-in `NAME` or a path")
	cmd.Flags().StringVar(&f.program, "program", "", "run this Structured Text `FILE` in place of the built-in controller")
	f.addSet(cmd)
}

// addSet gives a command --set alone.
func (f *scenarioFlags) addSet(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.set, "set", nil, "override a crane or start key: `KEY=VALUE`, or @FILE for a file's set: mapping (repeatable)")
}

func (f *scenarioFlags) options() (scenarios.Options, error) {
	options := scenarios.Options{Crane: f.crane, Program: f.program}
	for _, item := range f.set {
		if path, ok := strings.CutPrefix(item, "@"); ok {
			more, err := readOverrides(path)
			if err != nil {
				return options, err
			}
			options.Set = append(options.Set, more...)
			continue
		}
		key, value, ok := strings.Cut(item, "=")
		if !ok {
			return options, fmt.Errorf("--set %q: write KEY=VALUE, such as --set 'hoist.brake.torque=400 Nm'", item)
		}
		options.Set = append(options.Set, scenarios.Override{Key: strings.TrimSpace(key), Value: value})
	}
	return options, nil
}

// load reads a scenario with the flags applied.
func (f *scenarioFlags) load(ref string) (*scenarios.Scenario, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	return scenarios.Load(ref, options)
}

// readOverrides reads a file's set: mapping, or a file that is such a mapping.
func readOverrides(path string) ([]scenarios.Override, error) {
	file, err := input.Load(path)
	if err != nil {
		return nil, err
	}
	if err := file.CheckVersion(1); err != nil {
		return nil, err
	}
	set := cmp.Or(file.Get("set"), file.Without("version"))
	if err := set.Want(input.Map); err != nil {
		return nil, err
	}
	for i, key := range file.Keys {
		// The file may be a whole scenario. Any other key beside set: has slipped out of it.
		if file.Get("set") != nil && (strings.Contains(key, ".") || input.CheckPath(scenarios.FileType(), key) != nil) {
			return nil, file.Items[i].Errorf("only what is under set: is read from this file; indent this key there")
		}
	}
	overrides := make([]scenarios.Override, len(set.Keys))
	for i, key := range set.Keys {
		if err := set.CheckFilled(key); err != nil {
			return nil, err
		}
		overrides[i] = scenarios.Override{Key: key, Value: set.Items[i].Inline()}
	}
	return overrides, nil
}
