package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"cranetwin/internal/view"
	"cranetwin/internal/view/ui"
)

func newRunCommand() *cobra.Command {
	var flags sessionFlags
	var window windowFlags
	cmd := &cobra.Command{
		Use:   "run [SCENARIO]",
		Short: "Drive the crane in a window",
		Long: `Run the crane in real time, in a window and behind Modbus.
With no scenario it opens the cane hall. The keys are on the screen, and F1 lists them all.
With no display it says so and goes on as "cranetwin serve" does.`,
		Example: `  cranetwin run
  cranetwin run --crane 5t --lang id
  cranetwin run --control modbus --record lift.rec`,
		Args: wantArgs(0, 1, "one scenario"),
		RunE: func(cmd *cobra.Command, args []string) error {
			options, err := window.options()
			if err != nil {
				return err
			}
			s, err := flags.start(cmd, args, "cane-hall")
			if err != nil {
				return err
			}
			console := view.NewConsole(options)
			defer console.Close()
			twin := view.NewTwin(console, s.loop, s.rack.Status)
			if s.monitors != nil {
				twin.Breach = s.monitors.News
			}
			err = ui.Run(cmd.Context(), window.window(s.scenario.Crane.Name), twin.Frame)
			if errors.Is(err, ui.ErrNoDisplay) {
				showConsole()
				fmt.Fprintf(cmd.ErrOrStderr(), "cranetwin: %v\ncranetwin: serving Modbus headless; Ctrl-C stops it\n", err)
				s.wait()
				err = nil
			}
			return errors.Join(err, s.close())
		},
	}
	flags.register(cmd)
	window.register(cmd)
	return cmd
}
