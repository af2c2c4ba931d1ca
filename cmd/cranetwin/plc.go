package main

import (
	"errors"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/internal/controls/softplc"
	"cranetwin/internal/fieldio/modbus"
	"cranetwin/scenarios"
)

func newPLCCommand() *cobra.Command {
	var config softplc.Config
	var lockstep, check bool
	var dialect, wiringFile string
	cmd := &cobra.Command{
		Use:   "plc [PROGRAM] (--connect HOST:PORT | --check)",
		Short: "Compile a program, or run it as a PLC that drives a twin over Modbus",
		Long: `Be a PLC that drives a twin over Modbus, with a program or else the built-in controller. Start the
twin with --control modbus. The crane stays off until start is pressed.

PROGRAM is a file of Structured Text, PLCopen XML, Siemens SCL or TwinCAT, a project file or a folder.
With --check it is only compiled; the exit status is 2 if that fails.`,
		Example: `  cranetwin plc --connect 127.0.0.1:5020
  cranetwin plc my.st --connect 127.0.0.1:5020 --scan 100ms
  cranetwin plc Crane.plcproj --check`,
		Args: wantArgs(0, 1, "one program; for several files, name their folder"),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case check && len(args) == 0:
				return errors.New("--check needs a program, such as: cranetwin plc my.st --check")
			case check:
				if wiringFile != "" {
					if _, err := coldRun(args, dialect, wiringFile); err != nil {
						return err
					}
				}
				return checkProgram(cmd, args[0], dialect)
			case config.Remote.Address == "":
				return errors.New("say where the twin is, such as --connect " + modbus.DefaultListen + ", or add --check to compile only")
			}
			run, err := coldRun(args, dialect, wiringFile)
			if err != nil {
				return err
			}
			if cmd.Flags().Changed("lockstep") {
				config.Lockstep = &lockstep
			}
			config.Wiring, config.Log = run.Scenario().Wiring(), cmd.ErrOrStderr()
			endInOrder()
			return softplc.Run(cmd.Context(), run.Controller(), config)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&config.Remote.Address, "connect", "", "the twin's `HOST:PORT`, or a serial port")
	flags.DurationVar(&config.Scan, "scan", 10*time.Millisecond, "the time from one exchange and scan to the next")
	flags.BoolVar(&lockstep, "lockstep", false, "step the twin after each scan (default: if the twin is in lockstep)")
	flags.DurationVar(&config.Duration, "duration", 0, "end after so much simulated time")
	flags.BoolVar(&check, "check", false, "only compile the program, and say what would run")
	addDialect(cmd, &dialect)
	addWiring(cmd, &wiringFile)
	addTimeout(flags, &config.Remote.Timeout)
	forModbus.flags(cmd, func(flags *pflag.FlagSet) { addWireFlags(flags, &config.Remote.Unit, &config.Remote.Line) })
	return cmd
}

// coldRun returns a run of the program that args names, or the built-in controller, before its first
// scan. Which crane it is made for does not matter: it gets the twin's nameplate over Modbus.
func coldRun(args []string, dialect, wiringFile string) (*scenarios.Run, error) {
	options := scenarios.Options{Dialect: dialect, Wiring: wiringFile, Set: []scenarios.Override{{Key: "start.powered", Value: "false"}}}
	if len(args) > 0 {
		options.Program = args[0]
	}
	scenario, err := scenarios.Load("", options)
	if err != nil {
		return nil, err
	}
	return scenario.NewRun()
}

func addDialect(cmd *cobra.Command, dialect *string) {
	cmd.Flags().StringVar(dialect, "dialect", "", "follow this `PLC` where they differ: iec, openplc, codesys or siemens (default: by the program's format)")
	_ = cmd.RegisterFlagCompletionFunc("dialect", cobra.FixedCompletions([]string{"iec", "openplc", "codesys", "siemens"}, cobra.ShellCompDirectiveNoFileComp))
}
