package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cranetwin/internal/controls/iocheck"
	"cranetwin/scenarios"
)

type iocheckFlags struct {
	scenario scenarioFlags
	link     benchFlags
	strict   bool
}

func newIOCheckCommand() *cobra.Command {
	var f iocheckFlags
	cmd := &cobra.Command{
		Use:   "iocheck",
		Short: "Find the tags of a wiring that look crossed, inverted or dead",
		Long: `Iocheck presses each button and opens each switch in turn, and watches what the program does with the crane.
It calls a tag confirmed only if it would have noticed that tag crossed, inverted or dead.
The exit status is 1 if a tag looks wrong. It drives a PLC with wrong inputs on purpose: connect no real machine.`,
		Example: `  cranetwin iocheck --program my.st --wiring wiring.yaml
  cranetwin iocheck --wiring wiring.yaml --connect opc.tcp://192.168.0.1:4840`,
		Args: wantArgs(0, 0, "its files as --program and --wiring"),
		RunE: f.run,
	}
	f.scenario.add(cmd)
	f.link.register(cmd)
	cmd.Flags().BoolVar(&f.strict, "strict", false, "exit with status 1 for an unconfirmed tag too")
	return cmd
}

func (f *iocheckFlags) run(cmd *cobra.Command, _ []string) error {
	options, err := f.scenario.options()
	if err != nil {
		return err
	}
	outside, err := f.link.outsidePLC(cmd)
	switch {
	case err != nil:
		return err
	case outside:
		options.Control = scenarios.Modbus
	case options.Program == "":
		return errors.New("say what to check: a program with --program, or an outside PLC with --connect or --control modbus")
	}
	scenario, err := iocheck.Load(options)
	if err != nil {
		return err
	}
	warnOf(cmd, scenario.Crane)
	var report *iocheck.Report
	if outside {
		report, err = f.onBench(cmd, scenario)
	} else {
		report, err = iocheck.Check(cmd.Context(), scenario)
	}
	if err != nil {
		return err
	}
	if err := report.WriteText(cmd.OutOrStdout()); err != nil {
		return err
	}
	if report.Wrong() > 0 || f.strict && report.Count(iocheck.Unconfirmed) > 0 {
		return errCheckFailed
	}
	return nil
}

func (f *iocheckFlags) onBench(cmd *cobra.Command, scenario *scenarios.Scenario) (*iocheck.Report, error) {
	bench, err := iocheck.NewBench(scenario)
	if err != nil {
		return nil, err
	}
	rack, err := f.link.open(cmd, bench.Loop, scenarios.Modbus, nil)
	if err != nil {
		return nil, err
	}
	defer rack.Close()
	f.link.announce(cmd)
	report, err := bench.Check(cmd.Context(), rack, f.link.wait)
	if errors.Is(err, iocheck.ErrSilent) {
		err = fmt.Errorf("%w at %s for %v; check its address, or raise --wait", err, rack.Status().Address, f.link.wait)
	}
	return report, err
}
