package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"cranetwin/internal/mechanics/torques"
	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

type verifyFlags struct {
	scenario scenarioFlags
	resultFlags
	junit  string
	asJSON bool
	shard  report.Shard
}

func newVerifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify [SCENARIO...]",
		Short: "Run scenarios and check what they expect; \"verify torques\" is the torque report",
		Long: `Verify runs each scenario, a built-in name or a path, and prints a table of its checks.
With no argument it runs every built-in scenario that suits the crane. "verify torques" puts each motion
through its starts, stops and load tests, and judges motors, brakes and wheels. With several scenarios,
--trace out.csv writes out-NAME.csv for each. A scenario that does not suit the crane is skipped, and does not fail.`,
		Example: `  cranetwin verify torques --crane mine.yaml --report torques.html
  cranetwin verify
  cranetwin verify hoist-start --report start.html --units technical
  cranetwin verify supply-loss-lowering --set 'hoist.brake.torque=250 Nm'
  cranetwin verify lift.yaml --trace lift.csv --every 10ms --signals 'hoist.*'`,
		RunE: f.run,
	}
	f.scenario.add(cmd)
	f.add(cmd)
	cmd.Flags().StringVar(&f.junit, "junit", "", "write the checks to this JUnit XML `FILE`")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print JSON in place of the table")
	cmd.Flags().Var(&f.shard, "shard", report.ShardUsage)
	return cmd
}

func (f *verifyFlags) run(cmd *cobra.Command, args []string) error {
	options, err := f.options(args, f.junit)
	if err != nil {
		return err
	}
	refs := verify.Expand(args)
	if len(args) == 0 {
		refs = scenarios.Names()
	}
	if f.trace == standardOutput && (len(refs) > 1 || f.asJSON || isTorques(refs[0])) {
		return errors.New("standard output takes the trace of one scenario and nothing else; give --trace a file name")
	}
	jobs, err := f.jobs(cmd, refs)
	if err != nil {
		return err
	}
	files, err := createOutputs(refs, f.report, f.junit)
	if err != nil {
		return err
	}
	defer files.discard()
	var found findings
	if i := slices.IndexFunc(refs, isTorques); i >= 0 && f.shard.Has(i) {
		if found, err = f.study(cmd, options); err != nil {
			return err
		}
	}
	if found.scenarios, err = runJobs(cmd, jobs, options); err != nil {
		return err
	}
	if err := errors.Join(f.print(f.results(cmd), found), f.save(files, found)); err != nil {
		return err
	}
	if totals := verify.Count(found.judged()); totals.Scenarios == 0 && totals.Skipped > 0 {
		warn(cmd, errors.New("NOTHING WAS CHECKED: no scenario suits this crane, so the exit status of 0 is no pass"))
	}
	return verdictOn(found.judged())
}

func isTorques(ref string) bool { return strings.EqualFold(ref, torques.Group) }

// findings are the outcomes of the scenarios, and perhaps the torque study with the runs that its report draws.
type findings struct {
	scenarios []*verify.Outcome
	study     *torques.Study
	drawn     []*verify.Outcome
}

func (f findings) judged() []*verify.Outcome {
	if f.study == nil {
		return f.scenarios
	}
	return append(f.study.Outcomes(), f.scenarios...)
}

func (f *verifyFlags) study(cmd *cobra.Command, options verify.Options) (found findings, err error) {
	chosen, err := f.scenario.options()
	if err != nil {
		return found, err
	}
	if found.study, err = torques.Run(cmd.Context(), chosen, f.units); err != nil {
		return found, err
	}
	warnOf(cmd, found.study.Crane)
	if err := found.study.Vary(cmd.Context()); err != nil || f.report == "" && f.trace == "" {
		return found, err
	}
	jobs, err := found.study.Jobs()
	if err != nil {
		return found, err
	}
	names := make([]string, len(jobs))
	for i := range jobs {
		names[i] = jobs[i].Ref
	}
	for i, path := range verify.TracePaths(f.trace, names) {
		if jobs[i].Trace = traceTo(cmd, path); path != "" {
			cmd.PrintErrf("tracing %s to %s\n", names[i], path)
		}
	}
	found.drawn, err = runJobs(cmd, jobs, options)
	return found, err
}

func (f *verifyFlags) print(w io.Writer, found findings) error {
	switch {
	case f.asJSON && found.study != nil:
		return found.study.WriteJSON(w, found.judged())
	case f.asJSON:
		return verify.WriteJSON(w, found.scenarios, f.units)
	case found.study != nil:
		if err := found.study.WriteText(w); err != nil || len(found.scenarios) == 0 {
			return err
		}
		fmt.Fprintln(w)
	}
	return verify.WriteTable(w, found.scenarios, f.units)
}

func (f *verifyFlags) save(files outputFiles, found findings) error {
	facts, page := f.scenario.facts(), verify.Page
	if f.shard.Count > 0 {
		facts = append(facts, report.Fact{Label: "Shard", Value: f.shard.String()})
	}
	if found.study != nil {
		page = found.study.Page
	}
	return files.commit(contents{
		f.report: func(w io.Writer) error { return page(append(found.drawn, found.scenarios...), f.units, facts).Write(w) },
		f.junit:  func(w io.Writer) error { return verify.JUnit(found.judged(), f.units).Write(w) },
	})
}

// jobs loads the shard's scenarios, all before any runs, and reports every one that is faulty.
func (f *verifyFlags) jobs(cmd *cobra.Command, refs []string) ([]verify.Job, error) {
	options, err := f.scenario.options()
	if err != nil {
		return nil, err
	}
	// What a built-in scenario changes in the user's crane, such as its drive, is no fault of that file.
	warnOfPlain := sync.OnceFunc(func() {
		if plain, err := scenarios.Load("", scenarios.Options{Crane: options.Crane, Set: options.Set}); err == nil {
			warnOf(cmd, plain.Crane)
		}
	})
	var jobs []verify.Job
	var faults []error
	told := map[string]bool{} // a fault of --crane or --set is every scenario's
	for i, path := range verify.TracePaths(f.trace, refs) {
		if !f.shard.Has(i) || isTorques(refs[i]) {
			continue
		}
		job, err := verify.Load(refs[i], options)
		if err != nil {
			if !told[err.Error()] {
				faults, told[err.Error()] = append(faults, err), true
			}
			continue
		}
		if job.Skipped != "" {
			jobs = append(jobs, job)
			continue
		}
		if _, builtin := scenarios.Text(refs[i]); !builtin || options.Crane == "" {
			warnOf(cmd, job.Run.Scenario().Crane)
		} else {
			warnOfPlain()
		}
		if job.Run.Scenario().Control == scenarios.Modbus {
			cmd.PrintErrf("cranetwin: %s has control: modbus, and verify connects no PLC, so its outputs stay off; --program runs one in its place\n", refs[i])
		}
		if path != f.trace {
			cmd.PrintErrf("tracing %s to %s\n", refs[i], path)
		}
		job.Trace = traceTo(cmd, path)
		jobs = append(jobs, job)
	}
	return jobs, errors.Join(faults...)
}

func verdictOn(outcomes []*verify.Outcome) error {
	var stops []error
	for _, o := range outcomes {
		if o.Err != nil {
			stops = append(stops, fmt.Errorf("%s: %w", o.Ref, o.Err))
		}
	}
	if len(stops) == 0 && verify.Count(outcomes).Failed > 0 {
		return errCheckFailed
	}
	return errors.Join(stops...)
}
