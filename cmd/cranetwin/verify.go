package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cranetwin/internal/report"
	"cranetwin/internal/verify"
	"cranetwin/scenarios"
)

func init() { commands = append(commands, newVerifyCommand) }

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
		Short: "Run scenarios as fast as possible and check what they expect",
		Long: `Verify runs each scenario, a built-in name or a path, and prints a table of its checks.
With no argument it runs every built-in scenario. With several, --trace out.csv writes
out-NAME.csv for each. The exit status is 1 if a check fails and 2 for bad input.`,
		Example: `  cranetwin verify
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
	if f.trace == standardOutput && (len(refs) > 1 || f.asJSON) {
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
	outcomes, err := runJobs(cmd, jobs, options)
	if err != nil {
		return err
	}
	write := verify.WriteTable
	if f.asJSON {
		write = verify.WriteJSON
	}
	if err := errors.Join(write(f.results(cmd), outcomes, f.units), f.save(files, outcomes)); err != nil {
		return err
	}
	return verdictOn(outcomes)
}

func (f *verifyFlags) save(files outputFiles, outcomes []*verify.Outcome) error {
	if f.report != "" {
		facts := reportFacts()
		if f.shard.Count > 0 {
			facts = append(facts, report.Fact{Label: "Shard", Value: f.shard.String()})
		}
		if err := verify.Page(outcomes, f.units, facts).Write(files.writer(f.report)); err != nil {
			return err
		}
	}
	if f.junit != "" {
		if err := verify.JUnit(outcomes, f.units).Write(files.writer(f.junit)); err != nil {
			return err
		}
	}
	return files.commit()
}

// jobs loads the shard's scenarios, all before any runs, and reports every one that is faulty.
func (f *verifyFlags) jobs(cmd *cobra.Command, refs []string) ([]verify.Job, error) {
	options, err := f.scenario.options()
	if err != nil {
		return nil, err
	}
	var jobs []verify.Job
	var faults []error
	told := map[string]bool{} // a fault of --crane or --set is every scenario's
	for i, path := range verify.TracePaths(f.trace, refs) {
		if !f.shard.Has(i) {
			continue
		}
		job, err := verify.Load(refs[i], options)
		if err != nil {
			if !told[err.Error()] {
				faults, told[err.Error()] = append(faults, err), true
			}
			continue
		}
		if job.Skipped != nil {
			jobs = append(jobs, job)
			continue
		}
		warnOf(cmd, job.Run.Scenario().Crane)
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
