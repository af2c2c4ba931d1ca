package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"cranetwin/internal/controls/rules"
	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/running/live"
	"cranetwin/internal/running/record"
	"cranetwin/scenarios"
)

// sessionFlags are the flags that run and serve share.
type sessionFlags struct {
	scenario scenarioFlags
	link     linkFlags
	record   string
	rules    bool
}

func (f *sessionFlags) register(cmd *cobra.Command) {
	f.scenario.add(cmd)
	f.link.register(cmd)
	cmd.Flags().StringVar(&f.record, "record", "", "write a recording to `FILE` as the run goes")
	cmd.Flags().BoolVar(&f.rules, "rules", false, "hold the controller to the acceptance rules, and tell each breach at once; the exit status is then 1 after one")
}

// session is a scenario running in real time or lockstep, with its rack.
type session struct {
	scenario *scenarios.Scenario
	loop     *live.Loop
	rack     *rack.Rack

	recorder *record.Recorder
	monitors *rules.Live     // nil without --rules
	done     <-chan struct{} // closed on Ctrl-C, or when the run cannot go on
	stopLoop func() error
}

func (f *sessionFlags) load(args []string, defaultScenario string) (*scenarios.Scenario, error) {
	options, err := f.scenario.options()
	if err != nil {
		return nil, err
	}
	options.Control = f.link.mode()
	if len(args) > 0 {
		defaultScenario = args[0]
	}
	scenario, err := scenarios.Load(defaultScenario, options)
	if f.link.control == "" && errors.Is(err, scenarios.ErrNeedsPLC) {
		options.Control = scenarios.Modbus
		return scenarios.Load(defaultScenario, options)
	}
	return scenario, err
}

// start runs the scenario that args names, or else the default one; "" is a crane with an empty hook.
func (f *sessionFlags) start(cmd *cobra.Command, args []string, defaultScenario string) (*session, error) {
	if filepath.Ext(f.record) != ".rec" {
		if err := checkResultNames(f.record); err != nil {
			return nil, err
		}
	}
	scenario, err := f.load(args, defaultScenario)
	if err != nil {
		return nil, err
	}
	warnOf(cmd, scenario.Crane)
	run, err := scenario.NewRun()
	if err != nil {
		return nil, err
	}
	s := &session{scenario: scenario, loop: live.New(run)}
	// An old recording is replaced only once the ports are ours, and before a client can write.
	ready := func() error { return s.startRecording(cmd, f.record, run) }
	if s.rack, err = f.link.open(cmd, s.loop, scenario.Control, ready); err != nil {
		return nil, err
	}
	if f.rules {
		if s.monitors, err = rules.Attach(s.loop, s.rack, scenario, f.link.config.Watchdog); err != nil {
			s.rack.Close()
			return nil, err
		}
	}
	waiting, giveUp := context.WithCancel(cmd.Context())
	s.done = waiting.Done()
	s.reportTrouble(giveUp)
	ctx, cancel := context.WithCancel(cmd.Context())
	ended := make(chan error)
	go func() { ended <- s.loop.Run(ctx) }()
	s.stopLoop = func() error {
		cancel()
		return <-ended
	}
	endInOrder()
	f.link.announce(cmd)
	return s, nil
}

func (s *session) startRecording(cmd *cobra.Command, path string, run *scenarios.Run) (err error) {
	if path == "" {
		return nil
	}
	s.recorder, err = record.Create(path, run, func(err error) { fmt.Fprintln(cmd.ErrOrStderr(), err) })
	if err == nil {
		s.loop.Attach(live.Options{After: s.recorder.After})
	}
	return err
}

func (s *session) reportTrouble(giveUp func()) {
	var toldOf *scenarios.Run
	s.loop.Attach(live.Options{
		After: func(run *scenarios.Run) {
			if err := run.Stopped(); err != nil && run != toldOf {
				toldOf = run
				s.rack.Log.Printf("the PLC stopped at %v, with its outputs off: %v", run.State.Time(), err)
			}
		},
		Failed: func(error) { giveUp() },
		Stalled: func(lost time.Duration) {
			s.rack.Log.Printf("the crane stood still for %v while this computer was suspended or busy", lost.Round(time.Millisecond))
		},
	})
}

// wait returns on Ctrl-C, or when the run cannot go on.
func (s *session) wait() { <-s.done }

// close ends the session, and returns what went wrong in it.
func (s *session) close() error {
	err := s.stopLoop()
	end := s.loop.Snapshot()
	s.rack.Log.Printf("stopped at %v of simulated time, with %d late ticks", end.State.Time(), end.Late)
	s.rack.Close()
	if s.recorder != nil {
		s.loop.Do(func(*scenarios.Run) { err = errors.Join(err, s.recorder.Close()) })
	}
	if err == nil && s.monitors != nil && s.monitors.Count > 0 {
		return errCheckFailed
	}
	return err
}
