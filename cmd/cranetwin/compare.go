package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/internal/mechanics/compare"
	"cranetwin/internal/mechanics/logfile"
	"cranetwin/internal/report"
	"cranetwin/model/units"
)

type compareFlags struct {
	scenario                      scenarioFlags
	reading                       logfile.Options
	mapping                       compare.Mapping
	options                       compare.Options
	header, lines, period, offset string
	report, overrides             string
	json                          bool
	units                         report.Units
}

func newCompareCommand() *cobra.Command {
	var f compareFlags
	cmd := &cobra.Command{
		Use:   "compare SCENARIO LOG",
		Short: "Compare the twin with a measured log, and calibrate it",
		Long: `Lay a log from a drive or a data logger (CSV, text or .xlsx) over the twin, and
report the error of each signal.

Columns that bear a signal's name are matched by themselves; --map matches the
others. The separator, header, units and start are found from the file. Where it
can be read in two ways, the message names the flag that settles it.

Exit status: 0, or 1 if an error is over a --within limit.`,
		Example: `  cranetwin compare hoist-start trace.csv --report compare.html
  cranetwin compare test.yaml drive.xlsx --map "hoist.motor_speed=Speed [rpm]" --map "hoist.motor_current=4 [0.1 A]"
  cranetwin compare test.yaml scope.csv --follow trolley.position --map "trolley.position=ActPos [mm]" --map "sway.y=Angle [deg]"
  cranetwin compare test.yaml log.csv --fit hoist.brake.torque,hoist.gear_efficiency --overrides fitted.yaml`,
		Args: wantArgs(2, 2, "a scenario and a log; put quotes around values that have spaces"),
		RunE: func(cmd *cobra.Command, args []string) error { return f.run(cmd, args[0], args[1]) },
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVar(&f.mapping.Map, "map", nil, "match a column, by heading or number: `\"SIGNAL=COLUMN [UNIT]\"` (repeatable)")
	flags.StringSliceVar(&f.mapping.Only, "only", nil, "compare only these `SIGNALS`; * stands for any text")
	flags.StringSliceVar(&f.mapping.Inputs, "inputs", nil, "drive the twin with these logged `SIGNALS`, such as pendant.hoist")
	flags.StringSliceVar(&f.mapping.Follow, "follow", nil, "make the motions follow these logged positions or speeds: `SIGNALS` such as trolley.speed")
	flags.StringVar(&f.offset, "offset", "", "the `TIME` on the log's clock at which the scenario starts (default: found by matching)")
	flags.StringArrayVar(&f.options.Within, "within", nil, "fail if an RMS error is over `LIMIT`: \"5 %\" of the range, or \"SIGNAL=0.01 m/s\" (repeatable)")
	flags.StringSliceVar(&f.options.Fit, "fit", nil, "calibrate these `KEYS`; KEY=LOW..HIGH bounds one")
	flags.StringVar(&f.overrides, "overrides", "", "write the fitted keys to `FILE`, for --set @FILE")
	flags.StringVar(&f.report, "report", "", "write a report with charts to an HTML `FILE`")
	flags.BoolVar(&f.json, "json", false, "print the result as JSON")
	flags.Var(&f.units, "units", report.UnitsUsage)
	f.scenario.add(cmd)
	forLog.flags(cmd, f.addReading)
	return cmd
}

func (f *compareFlags) addReading(flags *pflag.FlagSet) {
	flags.SortFlags = false
	flags.StringVar(&f.reading.Time, "time", "", "the time `\"COLUMN [UNIT]\"`, by heading or number")
	flags.StringSliceVar(&f.reading.Times, "times", nil, "several time `COLUMNS`, each for the columns after it")
	flags.StringVar(&f.period, "period", "", "the `TIME` between rows, in place of a time column")
	flags.BoolVar(&f.mapping.TraceUnits, "trace-units", false, "columns without a unit have the units of a trace")
	flags.StringVar(&f.reading.Decimal, "decimal", "", "the decimal `MARK`: point or comma")
	flags.StringVar(&f.reading.Separator, "separator", "", "what is between cells: comma, semicolon, tab, space or one `CHARACTER`")
	flags.StringVar(&f.header, "header", "", "the `LINE` that names the columns, or none")
	flags.StringVar(&f.lines, "lines", "", "read only the data on lines `FIRST..LAST`; either may be left out")
	flags.StringVar(&f.reading.Sheet, "sheet", "", "a workbook's sheet, by `NAME` or number")
	flags.StringVar(&f.reading.Repeats, "repeats", "", "`spread|keep` rows that share a time stamp")
	flags.BoolVar(&f.reading.Sort, "sort", false, "put the rows in order of time")
}

// parse reads the flags that are neither plain text nor switches.
func (f *compareFlags) parse() error {
	if f.overrides != "" && len(f.options.Fit) == 0 {
		return errors.New("--overrides writes what --fit finds; name the keys to fit")
	}
	if f.offset != "" {
		offset, err := units.Parse(f.offset, "s")
		if err != nil {
			return fmt.Errorf("--offset: %w", err)
		}
		f.options.Offset = &offset
	}
	if f.period != "" {
		period, err := units.Parse(f.period, "s")
		if err != nil {
			return fmt.Errorf("--period: %w", err)
		}
		if period < 1e-6 || period > 3600 {
			return errors.New("--period is from 1 us to 1 h")
		}
		f.reading.Period = time.Duration(period*1e9 + 0.5)
	}
	if line, err := strconv.ParseUint(f.header, 10, 30); err == nil && line > 0 {
		f.reading.Header = int(line)
	} else if f.header == "none" {
		f.reading.Header = logfile.NoHeader
	} else if f.header != "" {
		return fmt.Errorf("--header is a line number from 1, or none, not %q", f.header)
	}
	from, to, ok := strings.Cut(cmp.Or(f.lines, ".."), "..")
	first, errFirst := strconv.ParseUint(cmp.Or(from, "0"), 10, 31)
	last, errLast := strconv.ParseUint(cmp.Or(to, "0"), 10, 31)
	if !ok || errFirst != nil || errLast != nil || to != "" && last <= first {
		return fmt.Errorf("--lines is a range such as 10..500, 10.. or ..500, not %q", f.lines)
	}
	f.reading.FirstLine, f.reading.LastLine = int(first), int(last)
	return nil
}

func (f *compareFlags) run(cmd *cobra.Command, ref, path string) error {
	if err := f.parse(); err != nil {
		return err
	}
	scenario, err := f.scenario.load(ref)
	if err != nil {
		return err
	}
	warnOf(cmd, scenario.Crane)
	if err := checkResultNames(f.report); err != nil {
		return err
	}
	files, err := createOutputs([]string{ref, path, f.scenario.crane}, f.report, f.overrides)
	if err != nil {
		return err
	}
	defer files.discard()
	log, err := compare.Load(cmd.Context(), scenario, path, f.reading, f.mapping)
	if err != nil {
		return err
	}
	bar := newProgress(cmd.ErrOrStderr(), -1, "fitting", len(f.options.Fit) > 0)
	f.options.Progress = func() { _ = bar.Add(1) }
	result, err := compare.Compare(cmd.Context(), scenario, log, f.options)
	_ = bar.Clear()
	if err == nil {
		err = files.commit(contents{
			f.report:    func(w io.Writer) error { return f.scenario.sign(result.Page(f.units)).Write(w) },
			f.overrides: result.WriteOverrides,
		})
	}
	if err == nil {
		err = f.print(cmd.OutOrStdout(), result)
	}
	if err == nil && !result.Passed() {
		err = errCheckFailed
	}
	return err
}

func (f *compareFlags) print(w io.Writer, result *compare.Result) error {
	if f.json {
		return result.WriteJSON(w, f.units)
	}
	err := result.WriteText(w, f.units)
	if err == nil && len(result.Fit) > 0 && f.overrides == "" {
		_, err = io.WriteString(w, "\n"+result.Overrides())
	}
	return err
}
