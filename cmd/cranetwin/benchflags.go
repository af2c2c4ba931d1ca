package main

import (
	"fmt"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/scenarios"
)

// benchFlags are those of a command that tests either a program in process or an outside PLC.
type benchFlags struct {
	linkFlags
	wait time.Duration
}

func (f *benchFlags) register(cmd *cobra.Command) {
	f.linkFlags.register(cmd)
	forLink.flags(cmd, func(flags *pflag.FlagSet) {
		flags.DurationVar(&f.wait, "wait", 2*time.Minute, "give up when the PLC has not been heard for this long; 0 waits for ever")
	})
}

// outsidePLC reports whether an outside PLC is tested. If not, the link has no use.
func (f *benchFlags) outsidePLC(cmd *cobra.Command) (bool, error) {
	if f.wait < 0 {
		return false, fmt.Errorf("--wait %v: give a time such as 2m, or 0 to wait for ever", f.wait)
	}
	if err := f.checkMode(); err != nil || f.mode() == scenarios.Modbus {
		return err == nil, err
	}
	for _, flag := range []string{"listen", "serial", "connect", "lockstep", "poll", "nodes"} {
		if cmd.Flags().Changed(flag) {
			return false, fmt.Errorf("--%s is for testing an outside PLC; add --control modbus", flag)
		}
	}
	return false, nil
}
