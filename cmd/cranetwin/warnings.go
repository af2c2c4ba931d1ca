package main

import (
	"sync"

	"github.com/spf13/cobra"

	"cranetwin/model"
)

// warned holds the warnings already printed, since one crane serves many scenarios.
var warned sync.Map

// warnOf prints what is doubtful in a crane's file, once.
func warnOf(cmd *cobra.Command, crane *model.Crane) {
	for _, warning := range crane.Warnings() {
		if _, told := warned.LoadOrStore(warning.Error(), true); !told {
			cmd.PrintErrln("cranetwin: warning:", warning)
		}
	}
}
