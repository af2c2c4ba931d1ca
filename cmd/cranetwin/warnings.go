package main

import (
	"errors"
	"slices"
	"sync"

	"github.com/spf13/cobra"

	"cranetwin/internal/input"
	"cranetwin/model"
	"cranetwin/scenarios"
)

// warned holds the warnings already printed, since one crane serves many scenarios.
var warned sync.Map

// warnOf prints what is doubtful in a crane's file, once.
func warnOf(cmd *cobra.Command, crane *model.Crane) {
	for _, warning := range crane.Warnings() {
		if placed, ok := errors.AsType[*input.Error](warning); ok && slices.Contains(scenarios.Names(), placed.File) {
			continue // a built-in scenario's own fault, such as a worn rope
		}
		warn(cmd, warning)
	}
}

func warn(cmd *cobra.Command, warning error) {
	if _, told := warned.LoadOrStore(warning.Error(), true); !told {
		cmd.PrintErrln("cranetwin: warning:", warning)
	}
}
