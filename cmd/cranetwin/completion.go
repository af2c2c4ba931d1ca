package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/builtin"
)

// argumentKinds says which built-in files each command's arguments may name.
var argumentKinds = map[string][]string{
	"run": {"scenario"}, "serve": {"scenario"}, "verify": {"scenario"}, "sweep": {"scenario"}, "compare": {"scenario"},
	"train": {"exercise"}, "accept": {"case"}, "plc": {"program"}, "draft": {"program"}, "check": {"crane", "worksheet"},
	"export": {"crane", "hall", "scenario", "exercise", "case", "program", "wiring", "worksheet"},
}

// complete lets the shell offer built-in names for a command's arguments and flags.
func complete(cmd *cobra.Command) {
	if kinds, ok := argumentKinds[cmd.Name()]; ok {
		cmd.ValidArgsFunction = builtinNames(kinds...)
	}
	for flag, kind := range map[string]string{"crane": "crane", "hall": "hall", "program": "program", "loads": "scenario"} {
		_ = cmd.RegisterFlagCompletionFunc(flag, builtinNames(kind)) // fails where the command lacks the flag
	}
}

// builtinNames offers the names that start as typed. With none, the shell offers files.
func builtinNames(kinds ...string) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) (names []cobra.Completion, _ cobra.ShellCompDirective) {
		for _, kind := range builtin.Kinds() {
			for _, name := range kind.Names() {
				if slices.Contains(kinds, kind.Name) && strings.HasPrefix(name, typed) {
					names = append(names, cobra.CompletionWithDesc(name, kind.Title(name)))
				}
			}
		}
		return names, cobra.ShellCompDirectiveDefault
	}
}
