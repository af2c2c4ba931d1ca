package main

import (
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/fieldio/modbus"
	"cranetwin/scenarios"
)

func newMapCommand() *cobra.Command {
	var format string
	options := scenarios.Options{Control: scenarios.Modbus}
	cmd := &cobra.Command{
		Use:   "map",
		Short: "Print the Modbus map, or check a wiring file",
		Long: `Print the Modbus map, which is the same for every crane, or check a wiring file and print its tags and its panel.
The format st declares a PLC program's inputs and outputs in Structured Text.`,
		Example: `  cranetwin map
  cranetwin map --format csv > crane-tags.csv
  cranetwin map --wiring my-wiring.yaml`,
		Args: wantArgs(0, 0, "its file as --wiring"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			scenario, err := scenarios.Load("", options)
			if err != nil {
				return err
			}
			return modbus.WriteMap(cmd.OutOrStdout(), scenario.Wiring(), format)
		},
	}
	cmd.Flags().StringVar(&format, "format", "table", "one of "+strings.Join(modbus.MapFormats, ", "))
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(modbus.MapFormats, cobra.ShellCompDirectiveNoFileComp))
	addWiring(cmd, &options.Wiring)
	cmd.Flags().StringVar(&options.Crane, "crane", "", "with --wiring: check it on this crane, a built-in `NAME` or a path")
	return cmd
}
