package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"cranetwin/internal/controls/accept"
	"cranetwin/internal/report"
	"cranetwin/scenarios"
)

type acceptFlags struct {
	scenario                      scenarioFlags
	link                          benchFlags
	junit, report, record, export string
	coverage                      string
	explore                       time.Duration
	seed                          uint64
	strict                        bool
	skip                          []string
	shard                         report.Shard
	list                          bool
}

func newAcceptCommand() *cobra.Command {
	var f acceptFlags
	cmd := &cobra.Command{
		Use:   "accept [CASE...]",
		Short: "Test a control program against the rules, and search for its mistakes",
		Long: `Accept works the pendant, injects faults and judges what the crane does. It tests the built-in
controller, a program or project, or a PLC over Modbus or OPC UA. The rules are in docs/rules.md.

Monitors hold every run to every rule. After the cases, a careless operator with random faults explores
what no case covers, and each breach is shrunk to a scenario of a few events.

A CASE is a built-in case or group, a pattern such as 'hoist-*', "all", or a file or folder of your own.`,
		Example: `  cranetwin accept --program my.st --wiring wiring.yaml --report accept.html
  cranetwin accept --program my.st --explore 24h --strict --coverage coverage.html
  cranetwin accept --control modbus --junit accept.xml
  cranetwin accept limits 'overload-*' my-cases/ --crane 5t`,
		RunE: f.run,
	}
	f.scenario.add(cmd)
	f.link.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.junit, "junit", "", "write JUnit XML to `FILE`")
	flags.StringVar(&f.report, "report", "", "write an HTML report with timing charts to `FILE`")
	flags.StringVar(&f.record, "record", "", "put the recordings of failed cases in `FOLDER` (default: beside the report, or else a temporary folder)")
	flags.DurationVar(&f.explore, "explore", 0, "after the cases, explore for so much simulated `time` (default: "+accept.Span(accept.DefaultExploration)+" in process, if no case is named and none fails)")
	flags.Uint64Var(&f.seed, "seed", 1, "the exploration's `seed`: the same one gives the same verdict")
	flags.BoolVar(&f.strict, "strict", false, "let the rules above 20 fail a program; without it they are advice")
	flags.StringVar(&f.coverage, "coverage", "", "write to `FILE` an HTML page of how often each rule was tested, and of the program with what never ran marked")
	flags.StringSliceVar(&f.skip, "skip", nil, "leave out these `CASES`")
	flags.Var(&f.shard, "shard", report.ShardUsage)
	flags.BoolVar(&f.list, "list", false, "list the cases instead of running them")
	flags.StringVar(&f.export, "export", "", "write the cases to `FOLDER` as plain scenarios for this crane, instead of running them")
	return cmd
}

func (f *acceptFlags) run(cmd *cobra.Command, args []string) error {
	if f.explore < 0 || f.explore > 100_000*time.Hour {
		return fmt.Errorf("--explore %v: give a simulated time such as 4h, or 0 for none", f.explore)
	}
	modbus, err := f.link.outsidePLC(cmd)
	if err != nil {
		return err
	}
	options, err := f.scenario.options()
	if err != nil {
		return err
	}
	unnamed := f.scenario
	unnamed.program = "" // the report has it as its title
	summary := accept.Summary{Controller: cmp.Or(options.Program, "The built-in controller"), Facts: unnamed.facts()}
	if modbus {
		options.Control, summary.Controller = scenarios.Modbus, "A PLC over "+f.link.protocol()
	}
	options.Cover = !modbus
	all, err := accept.Load(args, f.skip, options)
	if err != nil {
		return err
	}
	var cases []accept.Case
	for i := range all {
		if all[i].Design.Strict = f.strict; modbus {
			all[i].Design.Watchdog = f.link.config.Watchdog
		}
		if f.shard.Has(i) {
			cases = append(cases, all[i])
		}
	}
	applies := func(c accept.Case) bool { return c.Scenario != nil }
	if i := slices.IndexFunc(all, applies); i >= 0 && f.explore > 0 && !slices.ContainsFunc(cases, applies) {
		cases = append(cases, all[i]) // a shard with no case of its own still has its share to explore
	}
	first := slices.IndexFunc(cases, applies)
	switch {
	case f.list:
		return accept.List(cases).WriteText(cmd.OutOrStdout())
	case first < 0:
		return errors.New(`nothing to test: no case is left that applies to this crane; see "cranetwin accept --list"`)
	case f.export != "":
		return accept.Export(cases, f.export, cmd.OutOrStdout())
	}
	warnOf(cmd, cases[first].Scenario.Crane)
	summary.Crane = cases[first].Scenario.Crane.Name
	search := &accept.Exploration{Options: options, Design: cases[first].Design, Time: f.explore, Seed: f.seed, Shard: f.shard}
	if whole := len(args) == 0 || slices.Contains(args, "all"); whole && !modbus && !cmd.Flags().Changed("explore") {
		search.Time = accept.DefaultExploration
	}
	if err := f.judge(cmd, cases, search, &summary); err != nil {
		return err
	}
	if summary.Count(report.Fail) > 0 {
		return errCheckFailed
	}
	return nil
}

func (f *acceptFlags) judge(cmd *cobra.Command, cases []accept.Case, search *accept.Exploration, summary *accept.Summary) error {
	// A test over Modbus takes minutes, so a file that cannot be written must show now.
	if err := checkResultNames(f.junit, f.report, f.coverage); err != nil {
		return err
	}
	outputs, err := createOutputs([]string{f.scenario.crane, f.scenario.program}, f.junit, f.report, f.coverage)
	if err != nil {
		return err
	}
	defer outputs.discard()
	width := 0
	for _, c := range cases {
		width = max(width, len(c.Name))
	}
	recordings := accept.Recordings{Folder: f.recordingFolder()}
	var unsaved error // told at the end, so that it does not cost the verdicts
	each := func(o accept.Outcome) error {
		unsaved = cmp.Or(unsaved, recordings.Save(&o))
		summary.Outcomes = append(summary.Outcomes, o)
		return o.WriteText(cmd.OutOrStdout(), width)
	}
	explore := func() error { return f.runExploration(cmd, search, summary, each) }
	if search.Options.Control == scenarios.Modbus {
		err = f.runOnBench(cmd, cases, search, each, explore)
	} else if err = accept.Run(cmd.Context(), cases, each); err == nil {
		err = explore()
	}
	if err != nil {
		return err
	}
	fmt.Fprintln(cmd.OutOrStdout())
	summary.Programs().WriteText(cmd.OutOrStdout())
	fmt.Fprintln(cmd.OutOrStdout(), strings.Join(closingLines(summary), "\n"))
	return errors.Join(unsaved, outputs.commit(contents{
		f.junit:  summary.JUnit().Write,
		f.report: func(w io.Writer) error { return summary.Page().Write(w) },
		f.coverage: func(w io.Writer) error {
			page, err := summary.CoveragePage()
			if err != nil {
				return err
			}
			return page.Write(w)
		},
	}))
}

// closingLines names the failures again, since they may have scrolled out of sight.
func closingLines(summary *accept.Summary) []string {
	lines := summary.Remarks()
	var failed []string
	for _, o := range summary.Outcomes {
		if o.Verdict == report.Fail {
			failed = append(failed, report.OneLine(o.Name))
		}
	}
	if failed != nil {
		lines = append(lines, "Failed: "+strings.Join(failed, ", ")+".")
	}
	return append(lines, summary.Tally())
}

func (f *acceptFlags) runExploration(cmd *cobra.Command, search *accept.Exploration, summary *accept.Summary, each func(accept.Outcome) error) error {
	// What a failed case shows, the search would only find again.
	if search.Time == 0 || summary.Count(report.Fail) > 0 && !cmd.Flags().Changed("explore") {
		return nil
	}
	const steps = 100
	bar, told := newProgress(cmd.ErrOrStderr(), steps, "exploring", true), time.Now()
	search.Progress = func(done, planned time.Duration, found int) {
		_ = bar.Set(int(steps * done.Seconds() / planned.Seconds())) // it only fails to draw
		if !report.IsTerminal(cmd.ErrOrStderr()) && time.Since(told) > 30*time.Second {
			told = time.Now()
			fmt.Fprintf(cmd.ErrOrStderr(), "explored %s of %s; %s broken\n", accept.Span(done), accept.Span(planned), report.Plural(found, "rule"))
		}
	}
	summary.Exploration = search
	return search.Run(cmd.Context(), each)
}

func (f *acceptFlags) runOnBench(cmd *cobra.Command, cases []accept.Case, search *accept.Exploration, each func(accept.Outcome) error, explore func() error) error {
	bench, err := accept.NewBench(cases)
	if err != nil {
		return err
	}
	rack, err := f.link.open(cmd, bench.Loop, scenarios.Modbus, nil)
	if err != nil {
		return err
	}
	defer rack.Close()
	bench.Attach(rack)
	f.link.announce(cmd)
	rack.Log.Printf("waiting for the PLC; the cases then take %v of simulated time", bench.Duration().Round(time.Second))
	search.Link, search.LinkEffort = bench.Tryer(f.link.wait), 5*time.Minute
	if f.link.config.Lockstep {
		search.LinkEffort = 30 * time.Minute
	}
	if err = bench.Run(cmd.Context(), f.link.wait, each); err == nil {
		err = explore()
	}
	if errors.Is(err, accept.ErrNoPLC) {
		return fmt.Errorf("%w at %s within %v; check its address, or raise --wait", err, rack.Status().Address, f.link.wait)
	}
	return err
}

// recordingFolder returns "" to leave the choice to accept.Recordings.
func (f *acceptFlags) recordingFolder() string {
	if info, err := os.Stat(f.report); f.record == "" && f.report != "" && (err != nil || info.Mode().IsRegular()) {
		return strings.TrimSuffix(f.report, filepath.Ext(f.report)) + "-recordings"
	}
	return f.record
}
