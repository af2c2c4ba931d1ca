package main

import "github.com/spf13/cobra"

func newServeCommand() *cobra.Command {
	var flags sessionFlags
	cmd := &cobra.Command{
		Use:   "serve [SCENARIO]",
		Short: "Run the crane for a PLC on Modbus or OPC UA, with no window",
		Long: `Run the crane in real time, with no window, until interrupted. It serves Modbus, or with --connect polls a PLC.
It prints "listening on HOST:PORT" once it serves. "cranetwin map" lists the addresses.`,
		Example: `  cranetwin serve --control modbus
  cranetwin serve --control modbus --lockstep --listen 127.0.0.1:0
  cranetwin serve --connect /dev/ttyUSB0 --baud 115200`,
		Args: wantArgs(0, 1, "one scenario"),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := flags.start(cmd, args, "")
			if err != nil {
				return err
			}
			s.wait()
			return s.close()
		},
	}
	flags.register(cmd)
	return cmd
}
