package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"cranetwin/internal/input"
	"cranetwin/internal/mechanics/design"
	"cranetwin/internal/mechanics/design/present"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/mechanics/estimate"
	"cranetwin/internal/mechanics/torques"
	"cranetwin/internal/report"
	"cranetwin/model"
	"cranetwin/scenarios"
)

func newNewCommand() *cobra.Command {
	var (
		f     scenarioFlags
		from  string
		force bool
		units report.Units
	)
	cmd := &cobra.Command{
		Use:   "new FILE",
		Short: "Make a crane of your own from its data sheet",
		Long: `New sizes a crane around the values that it is given, and lists the rest under "assumed".
Only capacity, bridge.span and hoist.lift are needed. Any other crane key may be given, and also
AXIS.speed and duty (M5, 2m or CMAA C). If the given values make a crane that fails, it says so.`,
		Example: `  cranetwin new mine.yaml --set 'capacity=10 t' --set 'bridge.span=18 m' --set 'hoist.lift=8 m'
  cranetwin new mine.yaml --from sheet.yaml --set 'hoist.speed=5 m/min' --set duty=M6`,
		Args: wantArgs(1, 1, "the name of the file to write; put quotes around values that have spaces"),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := args[0]
			if err := mayWrite(path, force); err != nil {
				return err
			}
			options, err := f.options()
			if err != nil {
				return err
			}
			known, err := estimate.Sheet(from, options.Set...)
			if err != nil {
				return err
			}
			text, err := estimate.New(known)
			if err != nil {
				return err
			}
			if err := writeFile(cmd, path, text); err != nil {
				return err
			}
			return tellOfNew(cmd, path, text, units)
		},
	}
	f.addSet(cmd)
	cmd.Flags().StringVar(&from, "from", "", "take the known values from this `SHEET`, a YAML file with any of a crane's keys")
	cmd.Flags().BoolVar(&force, "force", false, "replace FILE if it exists")
	cmd.Flags().Var(&units, "units", report.UnitsUsage)
	return cmd
}

// tellOfNew shows the main sizes of the new crane, and on standard error what is wrong with it.
func tellOfNew(cmd *cobra.Command, path string, text []byte, units report.Units) error {
	file, err := input.Parse(path, text)
	if err != nil {
		return err
	}
	crane, err := model.DecodeCrane(file)
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if isStream(path) {
		out = cmd.ErrOrStderr()
	}
	forTwin := len(torques.Assumed(crane))
	fmt.Fprintf(out, "Wrote %s: %s, with %d values assumed, and %d more for the design check.\n\n", path, report.OneLine(crane.Name), forTwin, len(crane.Assumed())-forTwin)
	if err := estimate.Overview(crane, units).WriteText(out); err != nil {
		return err
	}
	fmt.Fprint(out, "\n* assumed.")
	if !isStream(path) {
		if filepath.Ext(path) == "" && filepath.Base(path) == path {
			path = "./" + path // a built-in crane of that name would win
		}
		fmt.Fprintf(out, " For its torque report: cranetwin verify torques --crane %s --report torques.html", path)
	}
	fmt.Fprintln(out)
	warnOf(cmd, crane)
	if err := warnOfDesign(cmd, crane, units); err != nil || isStream(path) {
		return err
	}
	return warnOfTorques(cmd, path, units)
}

const unsound = "cranetwin: warning: the given values make no sound crane. They are kept, and it fails"

func warnOfDesign(cmd *cobra.Command, crane *model.Crane, units report.Units) error {
	checked, err := design.CheckCrane(crane)
	if err != nil || len(checked.Rows(sheet.Fail)) == 0 {
		return err
	}
	checked.TraceAssumed()
	cmd.PrintErrln(unsound, "the design check (* rests on an assumed value too):")
	return present.Findings(cmd.ErrOrStderr(), checked, units)
}

func warnOfTorques(cmd *cobra.Command, path string, units report.Units) error {
	study, err := torques.Run(cmd.Context(), scenarios.Options{Crane: path}, units)
	if err != nil {
		return fmt.Errorf("%s is written, but its torque report cannot be made: %w", path, err)
	}
	for i, failed := range study.Failed() {
		if i == 0 {
			cmd.PrintErrln(unsound, "the torque report:")
		}
		cmd.PrintErrln(" ", study.Finding(&failed))
	}
	return nil
}
