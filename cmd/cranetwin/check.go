package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"cranetwin/internal/mechanics/design"
	"cranetwin/internal/mechanics/design/present"
	"cranetwin/internal/mechanics/design/sheet"
	"cranetwin/internal/report"
)

type checkFlags struct {
	scenarioFlags
	loads, report        string
	json, brief, summary bool
	units                report.Units
}

func newCheckCommand() *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check [CRANE or WORKSHEET]",
		Short: "Check the strength and size of each part: rope, drum, gears, shafts, girders",
		Long: `Check works through the design calculation of a crane (default 20t) or of the machine
elements in a worksheet. It leads with one line for each part that fails, the worst first.
Then each row gives demand, capacity, utilisation and verdict. What the file does not describe
is listed as not checked.`,
		Example: `  cranetwin check 20t --summary
  cranetwin check 20t-as-drawn --report sheet.html
  cranetwin check mine.yaml --set 'hoist.brake.torque=400 Nm' --brief
  cranetwin check --loads hoist-start
  cranetwin check wheelchair --units technical`,
		Args: wantArgs(0, 1, "one crane or worksheet"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 {
				f.crane = args[0]
			}
			if err := checkResultNames(f.report); err != nil {
				return err
			}
			result, err := f.calculate(cmd.Context())
			if err != nil {
				return err
			}
			result.TraceAssumed()
			switch {
			case f.json:
				err = present.JSON(cmd.OutOrStdout(), result, f.units)
			case f.summary:
				err = present.Summary(cmd.OutOrStdout(), result, f.units)
			default:
				err = present.Text(cmd.OutOrStdout(), result, f.units, f.brief)
			}
			if err == nil && f.report != "" {
				err = f.saveSheet(result)
			}
			if err == nil && len(result.Rows(sheet.Fail)) > 0 {
				return errCheckFailed
			}
			return err
		},
	}
	f.addSet(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.loads, "loads", "", "take the loads from a run of this `SCENARIO`, on its own crane unless one is named")
	flags.StringVar(&f.report, "report", "", "write the calculation sheet to this HTML `FILE`")
	flags.BoolVar(&f.json, "json", false, "print the checks and every figure as JSON")
	flags.BoolVar(&f.brief, "brief", false, "leave the checks that pass out of the table")
	flags.BoolVar(&f.summary, "summary", false, "print only the leading lines: one for each part that fails")
	flags.Var(&f.units, "units", report.UnitsUsage)
	return cmd
}

func (f *checkFlags) calculate(ctx context.Context) (*sheet.Sheet, error) {
	if f.loads == "" {
		options, err := f.options()
		if err != nil {
			return nil, err
		}
		return design.Check(cmp.Or(f.crane, "20t"), options.Set...)
	}
	if f.crane != "" && design.IsWorksheet(f.crane) {
		return nil, fmt.Errorf("%s is a worksheet, which states its own loads; --loads needs a crane", f.crane)
	}
	scenario, err := f.load(f.loads)
	if err != nil {
		return nil, err
	}
	return design.CheckScenario(ctx, scenario)
}

func (f *checkFlags) saveSheet(result *sheet.Sheet) error {
	facts := f.facts(report.Fact{Label: "File", Value: f.crane}, report.Fact{Label: "Loads", Value: f.loads})
	page, err := present.Page(result, f.units, facts)
	if err != nil {
		return err
	}
	return page.Save(f.report)
}
