package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"cranetwin/internal/mechanics/verify"
	"cranetwin/internal/running/record"
	"cranetwin/scenarios"
)

type replayFlags struct {
	changes scenarioFlags
	window  windowFlags
	resultFlags
	scenario string
	check    bool
}

func newReplayCommand() *cobra.Command {
	var f replayFlags
	cmd := &cobra.Command{
		Use:   "replay RECORDING",
		Short: "Play a recording again, as it was or on a changed crane",
		Long: `Replay gives the inputs of a recording, from accept or from --record on run or serve,
to the recorded crane. It opens the window unless --check, --trace, --report or --scenario is given.
It says whether the run was reproduced bit for bit; the exit status is 1 if it was not. With --set, --crane
or --program it shows what the same inputs would have done then.`,
		Example: `  cranetwin replay drive.rec
  cranetwin replay drive.rec --trace drive.csv
  cranetwin replay drive.rec --check --set 'hoist.brake.torque=250 Nm'
  cranetwin replay drive.rec --scenario drive.yaml`,
		Args: wantArgs(1, 1, "one recording"),
		RunE: f.run,
	}
	f.changes.add(cmd)
	f.add(cmd)
	f.window.register(cmd)
	cmd.Flags().BoolVar(&f.check, "check", false, "replay with no window and no file, and print the outcome")
	cmd.Flags().StringVar(&f.scenario, "scenario", "", "write the recording as a scenario to this YAML `FILE`")
	return cmd
}

func (f *replayFlags) run(cmd *cobra.Command, args []string) error {
	changes, err := f.changes.options()
	if err != nil {
		return err
	}
	options, err := f.options(args)
	if err != nil {
		return err
	}
	files, err := createOutputs(args, f.report, f.scenario)
	if err != nil {
		return err
	}
	defer files.discard()
	recording, err := record.Open(args[0])
	if err != nil {
		return err
	}
	cmd.PrintErrln(recording.Summary())
	if f.scenario != "" {
		text, err := recording.AsScenario(changes)
		if err == nil {
			_, err = files.writer(f.scenario).Write(text)
		}
		if err != nil {
			return err
		}
	}
	if f.check || f.trace != "" || f.report != "" || f.scenario != "" {
		return f.simulate(cmd, recording, changes, options, files)
	}
	return f.show(cmd, recording, changes)
}

func changesNothing(o scenarios.Options) bool {
	return o.Crane == "" && o.Program == "" && o.Dialect == "" && o.Wiring == "" && len(o.Set) == 0
}

func (f *replayFlags) show(cmd *cobra.Command, recording *record.Recording, changes scenarios.Options) error {
	player, err := recording.Play(changes)
	if err == nil {
		warnOf(cmd, player.Run().Scenario().Crane)
		endInOrder()
		err = f.window.replay(cmd, filepath.Base(recording.Name), player)
	}
	if err != nil || !changesNothing(changes) {
		return err
	}
	return fidelityOf(player, cmd.OutOrStdout())
}

func fidelityOf(player *record.Player, w io.Writer) error {
	fmt.Fprintln(w, player.Verdict())
	if player.Fidelity().Differs {
		return errCheckFailed
	}
	return nil
}

// simulate always plays the recording as it was, since a comparison with a changed crane rests on that.
func (f *replayFlags) simulate(cmd *cobra.Command, recording *record.Recording, changes scenarios.Options, options verify.Options, files outputFiles) error {
	variants := []scenarios.Options{{}}
	if !changesNothing(changes) {
		variants, options.History = append(variants, changes), true
	}
	players, jobs := make([]*record.Player, len(variants)), make([]verify.Job, len(variants))
	for i, variant := range variants {
		var err error
		if players[i], err = recording.Play(variant); err != nil {
			return err
		}
		warnOf(cmd, players[i].Run().Scenario().Crane)
		jobs[i] = verify.Replay(recording.Name, players[i])
	}
	last := len(jobs) - 1
	jobs[last].Trace = traceTo(cmd, f.trace)
	outcomes, err := runJobs(cmd, jobs, options)
	if err != nil {
		return err
	}
	shown, out := outcomes[last:], f.results(cmd)
	page := func(w io.Writer) error {
		return verify.ReplayPage(outcomes, f.units, reportFacts(), players[0].Verdict()).Write(w)
	}
	if err := files.commit(contents{f.report: page}); err != nil {
		return err
	}
	if len(shown[0].Results) > 0 {
		err = verify.WriteTable(out, shown, f.units)
	}
	if last > 0 {
		err = errors.Join(err, verify.WhatIf(outcomes[0], outcomes[last], f.units).WriteText(out))
		fmt.Fprint(out, "\nas recorded, the run is ")
	}
	if differs := fidelityOf(players[0], out); err == nil && shown[0].Err == nil {
		return differs
	}
	return errors.Join(err, shown[0].Err)
}
