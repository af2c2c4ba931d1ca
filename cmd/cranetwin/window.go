package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cranetwin/internal/running/record"
	"cranetwin/internal/view"
	"cranetwin/internal/view/ui"
)

// windowFlags are the flags of every command that opens the window.
type windowFlags struct {
	language   string
	size       ui.Size
	fullscreen bool
	mute       bool
}

func (w *windowFlags) register(cmd *cobra.Command) {
	w.size = ui.Size{Width: ui.MinWidth, Height: ui.MinHeight}
	forWindow.flags(cmd, func(flags *pflag.FlagSet) {
		flags.StringVar(&w.language, "lang", "", "the `LANGUAGE`, en or id (default: the saved choice, or the system's)")
		flags.Var(&w.size, "size", "the window's size")
		flags.BoolVar(&w.fullscreen, "fullscreen", false, "fill the screen")
		flags.BoolVar(&w.mute, "mute", false, "start without sound")
	})
}

func (w *windowFlags) window(title string) ui.Window {
	return ui.Window{Title: title + " – cranetwin", Size: w.size, Fullscreen: w.fullscreen}
}

func (w *windowFlags) options() (view.Options, error) {
	options, err := view.LoadOptions(w.language)
	options.Mute = w.mute
	return options, err
}

// replay plays a recording in the window.
func (w *windowFlags) replay(cmd *cobra.Command, title string, player *record.Player) error {
	options, err := w.options()
	if err != nil {
		return err
	}
	console := view.NewConsole(options)
	defer console.Close()
	err = ui.Run(cmd.Context(), w.window(title), view.NewReplay(console, player).Frame)
	if errors.Is(err, ui.ErrNoDisplay) {
		return fmt.Errorf("%w; --trace FILE.csv replays without one", err)
	}
	return err
}
