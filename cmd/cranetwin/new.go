package main

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"cranetwin/internal/atomicfile"
	"cranetwin/internal/estimate"
)

func init() { commands = append(commands, newNewCommand) }

func newNewCommand() *cobra.Command {
	var (
		f     scenarioFlags
		from  string
		force bool
	)
	cmd := &cobra.Command{
		Use:   "new FILE",
		Short: "Make a whole crane file from a data sheet",
		Long: `New sizes a crane around the values that it is given, and lists the rest under "assumed".
Only capacity, bridge.span and hoist.lift are needed. Any other crane key may be given, and also
AXIS.speed and duty (M5, 2m or CMAA C). If the given values make a crane that fails, it says so.`,
		Example: `  cranetwin new mine.yaml --set 'capacity=10 t' --set 'bridge.span=18 m' --set 'hoist.lift=8 m'
  cranetwin new mine.yaml --from sheet.yaml --set 'hoist.speed=5 m/min' --set duty=M6`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := args[0]
			if err := checkUnused(path, []string{from}); err != nil {
				return err
			}
			if _, err := os.Lstat(path); err == nil && !force {
				return fmt.Errorf("%s exists; choose another name, or replace it with --force", path)
			}
			options, err := f.options()
			if err != nil {
				return err
			}
			sheet, err := estimate.Sheet(from, options.Set...)
			if err != nil {
				return err
			}
			text, err := estimate.New(sheet)
			if err != nil {
				return err
			}
			return atomicfile.Write(path, func(w io.Writer) error {
				_, err := w.Write(text)
				return err
			})
		},
	}
	f.addSet(cmd)
	cmd.Flags().StringVar(&from, "from", "", "take the known values from this `SHEET`, a YAML file with any of a crane's keys")
	cmd.Flags().BoolVar(&force, "force", false, "replace FILE if it exists")
	return cmd
}
