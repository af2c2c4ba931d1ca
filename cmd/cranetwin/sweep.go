package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"cranetwin/internal/mechanics/sweep"
	"cranetwin/internal/report"
)

type sweepFlags struct {
	scenario    scenarioFlags
	spec        sweep.Spec
	workers     int
	csv, report string
}

func newSweepCommand() *cobra.Command {
	var f sweepFlags
	cmd := &cobra.Command{
		Use:   "sweep SCENARIO",
		Short: "Run a scenario over ranges of any key, or find where it stops passing",
		Long: `Run a scenario over ranges of crane or start keys, on all cores.

VALUES is one of:
  200..400 Nm:9              9 even values (5 without the count)
  200..400 Nm step 25 Nm
  325 Nm +- 10 %             also with a count or a step
  10 t, 15 t, 20 t           a list, also of words: inverter, contactor
  normal(325 Nm, 20 Nm)      with --samples only

Every combination is run. With --samples, values are drawn at random instead.
Exit status: 0 if every run passed or every search found a value that does,
1 if not, 2 if a run was invalid. The results are written in each case.`,
		Example: `  cranetwin sweep supply-loss-lowering --vary "start.load=5..20 t:4" --report sweep.html
  cranetwin sweep supply-loss-lowering --find "hoist.brake.torque=150..500 Nm"
  cranetwin sweep hoist-start --vary "hoist.gear_efficiency=82..90 %" --samples 1000 --csv runs.csv`,
		Args: wantArgs(1, 1, "one scenario; put quotes around values that have spaces"),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.spec.Vary, "vary", nil, "vary a key: `KEY=VALUES` (repeatable)")
	flags.IntVar(&f.spec.Samples, "samples", 0, "draw `N` random cases instead of the grid")
	flags.Uint64Var(&f.spec.Seed, "seed", 1, "the seed `N` of the random cases")
	flags.StringVar(&f.spec.Find, "find", "", "find where the verdict changes in `KEY=LOW..HIGH`, for each case")
	flags.StringVar(&f.spec.Resolution, "resolution", "", "the `STEP` to which --find narrows down (default: a power of ten, at most 1/1000 of the range)")
	flags.StringArrayVar(&f.spec.Measures, "measure", nil, "also record `\"KIND SIGNAL\"`, where KIND is min, max, mean, rms or final (repeatable)")
	flags.StringVar(&f.csv, "csv", "", "write every run to a CSV `FILE`; - for standard output")
	flags.StringVar(&f.report, "report", "", "write a report with charts to an HTML `FILE`")
	flags.IntVar(&f.workers, "workers", 0, "run `N` cases at once (default: one per core)")
	flags.Var(&f.spec.Shard, "shard", report.ShardUsage)
	flags.Var(&f.spec.Units, "units", report.UnitsUsage)
	f.scenario.add(cmd)
	return cmd
}

func (f *sweepFlags) run(cmd *cobra.Command, ref string) error {
	scenario, err := f.scenario.load(ref)
	if err != nil {
		return err
	}
	warnOf(cmd, scenario.Crane)
	plan, err := sweep.New(scenario, f.spec)
	if err != nil {
		return err
	}
	csvPath := f.csv
	if f.csv == standardOutput {
		csvPath = ""
	}
	if err := checkResultNames(csvPath, f.report); err != nil {
		return err
	}
	files, err := createOutputs([]string{ref, f.scenario.crane}, csvPath, f.report)
	if err != nil {
		return err
	}
	defer files.discard()
	stdout, csvOut := cmd.OutOrStdout(), files.writer(csvPath)
	if f.csv == standardOutput {
		stdout, csvOut = io.Discard, stdout
	}
	table, err := plan.NewCSV(csvOut)
	if err != nil {
		return err
	}
	bar := newProgress(cmd.ErrOrStderr(), plan.Size(), "sweeping", f.csv != standardOutput || !report.IsTerminal(csvOut))
	summary, err := plan.Run(cmd.Context(), f.workers, func(rows []sweep.Row) error {
		_ = bar.Add(1)
		return table.Write(rows)
	})
	_ = bar.Clear()
	if err == nil {
		err = table.Flush()
	}
	if err == nil {
		err = files.commit(contents{f.report: func(w io.Writer) error { return f.scenario.sign(summary.Page()).Write(w) }})
	}
	if err == nil {
		err = summary.WriteText(stdout)
	}
	switch {
	case err != nil:
		return err
	case summary.Invalid > 0:
		return fmt.Errorf("%d of %d cases were invalid, and the results say why; the first is run %d: %s",
			summary.Invalid, plan.Size(), summary.FirstInvalid.Run, summary.FirstInvalid.Note)
	case summary.Failed > 0:
		return errCheckFailed
	}
	return nil
}
