package main

import (
	"os"
	"slices"

	"github.com/inconshreveable/mousetrap"
	"github.com/spf13/cobra"
	"golang.org/x/sys/windows"
)

// fromDesktop is set after a double click or a shortcut. Ebiten has then closed the console.
var fromDesktop = mousetrap.StartedByExplorer()

func init() {
	cobra.MousetrapHelpText = "" // or Cobra would exit with advice to open a terminal
	if fromDesktop && len(os.Args) == 1 {
		os.Args = append(os.Args, "run")
	}
	if len(os.Args) > 1 && !slices.Contains([]string{"run", "train", "replay"}, os.Args[1]) {
		showConsole()
	}
}

// showConsole gives a program that has no window somewhere to print, and something to close.
func showConsole() {
	if !fromDesktop {
		return
	}
	if made, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("AllocConsole").Call(); made == 0 {
		return // it has one
	}
	if console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0); err == nil {
		os.Stdout, os.Stderr = console, console
	}
}

// showFailure keeps an error on the screen where no console would.
func showFailure(err error) {
	if text, invalid := windows.UTF16PtrFromString(err.Error()); fromDesktop && invalid == nil {
		_, _ = windows.MessageBox(0, text, windows.StringToUTF16Ptr("cranetwin stopped"), windows.MB_ICONERROR)
	}
}
