package main

import (
	"cmp"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"cranetwin/internal/fieldio/rack"
	"cranetwin/internal/running/live"
	"cranetwin/internal/view/trainer"
	"cranetwin/scenarios"
)

// trainLink lets a PLC, or a pendant that is a Modbus client, work the exercises.
type trainLink struct{ linkFlags }

func (f *trainLink) register(cmd *cobra.Command) {
	f.linkFlags.register(cmd)
	_ = cmd.Flags().MarkHidden("lockstep")
}

// wanted is false unless a flag asks for a link: a classroom's computers open no port unasked.
func (f *trainLink) wanted(cmd *cobra.Command) bool {
	return f.mode() == scenarios.Modbus || slices.ContainsFunc([]string{"listen", "serial", "connect"}, cmd.Flags().Changed)
}

func (f *trainLink) check(cmd *cobra.Command, exam, window bool) error {
	switch {
	case f.config.Lockstep:
		return errors.New("a trainee works in real time; leave out --lockstep")
	case f.wanted(cmd) && !window:
		return errors.New("a link works the crane in the window; leave out its flags here")
	case exam && f.mode() == scenarios.Modbus:
		return errors.New("an examination is sat on the built-in controller; a pendant may join it with --listen or --serial")
	}
	return f.checkMode()
}

// open gives the trainer a loop with a rack on it. Until an attempt begins, the rack shows the first exercise's crane.
func (f *trainLink) open(cmd *cobra.Command, o *trainer.Options) (*rack.Rack, error) {
	first := cmp.Or(o.Open, cmp.Or(o.Course...))
	if first == nil {
		return nil, errors.Join(append([]error{errors.New("there is no exercise that can be run")}, o.Skipped...)...)
	}
	run, err := first.Scenario.NewRun()
	if err != nil {
		return nil, err
	}
	o.Link = live.New(run)
	r, err := f.linkFlags.open(cmd, o.Link, first.Scenario.Control, nil)
	if err == nil {
		f.announce(cmd)
	}
	return r, err
}
