package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"sync/atomic"
	"time"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/atomicfile"
	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/report"
	"cranetwin/model/units"
	"cranetwin/sim"
)

// resultFlags are the flags for the trace and the report, which verify and replay share.
type resultFlags struct {
	trace, report string
	every         string
	signals       []string
	units         report.Units
}

func (f *resultFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.trace, "trace", "", "write the signals against time to this CSV `FILE`, or with - to standard output")
	flags.StringVar(&f.every, "every", "1ms", "the `TIME` between the trace's rows")
	flags.StringSliceVar(&f.signals, "signals", nil, "trace only these `NAMES`, such as 'hoist.*,sway.x,plc.state' (default all signals)")
	flags.StringVar(&f.report, "report", "", "write a report with charts to this HTML `FILE`")
	flags.Var(&f.units, "units", report.UnitsUsage)
}

// options checks the flags, and the names of these and the command's other outputs.
func (f *resultFlags) options(inputs []string, others ...string) (verify.Options, error) {
	options := verify.Options{Signals: f.signals, Units: f.units, History: f.report != ""}
	if err := cmp.Or(checkResultNames(append(others, f.trace, f.report)...), protect(inputs)); err != nil {
		return options, err
	}
	if f.trace == "/dev/stdout" {
		f.trace = standardOutput
	}
	if f.trace == "" && len(f.signals) > 0 {
		return options, errors.New("--signals chooses the columns of a trace; add --trace FILE.csv")
	}
	seconds, err := units.Parse(f.every, "s")
	if compound, errCompound := time.ParseDuration(f.every); errCompound == nil { // such as 1m30s
		seconds, err = compound.Seconds(), nil
	}
	ticks := seconds / sim.Tick.Seconds()
	if err == nil && (ticks < 0.5 || ticks > 1e10 || math.Abs(ticks-math.Round(ticks)) > 1e-6) {
		err = fmt.Errorf("%s is not a whole number of steps of %v; write a time such as 10ms", f.every, sim.Tick)
	}
	if err != nil {
		return options, fmt.Errorf("--every: %w", err)
	}
	options.Every = time.Duration(math.Round(ticks)) * sim.Tick
	return options, nil
}

// traceTo returns nil for an empty path.
func traceTo(cmd *cobra.Command, path string) verify.Output {
	switch path {
	case "":
		return nil
	case standardOutput:
		return func(fill func(io.Writer) error) error { return fill(cmd.OutOrStdout()) }
	}
	return func(fill func(io.Writer) error) error { return atomicfile.Write(path, fill) }
}

// results returns where to print them: standard output, unless the trace has it.
func (f *resultFlags) results(cmd *cobra.Command) io.Writer {
	if f.trace == standardOutput {
		return cmd.ErrOrStderr()
	}
	return cmd.OutOrStdout()
}

// runJobs shows progress if there is enough to simulate for a wait to be noticed.
func runJobs(cmd *cobra.Command, jobs []verify.Job, options verify.Options) ([]*verify.Outcome, error) {
	var total time.Duration
	for _, job := range jobs {
		total += job.Until
	}
	if total >= 20*time.Minute {
		bar := newProgress(cmd.ErrOrStderr(), int(total/time.Second), "simulated seconds", true)
		defer func() { _ = bar.Clear() }()
		var done atomic.Int64
		options.Progress = func(more time.Duration) { _ = bar.Set64(done.Add(int64(more)) / int64(time.Second)) }
	}
	return verify.All(cmd.Context(), jobs, options)
}
