package main

import (
	"strings"

	"github.com/spf13/cobra"

	"cranetwin/internal/fieldio/modbus"
	"cranetwin/internal/fieldio/wiring"
)

func newMapCommand() *cobra.Command {
	var format string
	cmd := &cobra.Command{
		Use:   "map",
		Short: "Print the Modbus map",
		Long:  "Print the Modbus map, which is the same for every crane. The format st declares a PLC program's inputs and outputs in Structured Text.",
		Example: `  cranetwin map
  cranetwin map --format csv > crane-tags.csv`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			return modbus.WriteMap(cmd.OutOrStdout(), wiring.Standard().Tags, format)
		},
	}
	cmd.Flags().StringVar(&format, "format", "table", "one of "+strings.Join(modbus.MapFormats, ", "))
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(modbus.MapFormats, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}
