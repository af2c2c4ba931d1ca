// Cranetwin is a digital twin of an overhead crane. Run "cranetwin help" for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"

	"github.com/spf13/cobra"

	"cranetwin/internal/base/atomicfile"
	"cranetwin/internal/input"
)

const (
	exitFailed     = 1
	exitBadInput   = 2
	exitClosedPipe = 141 // as a shell reports SIGPIPE
)

// errCheckFailed makes the process exit with status 1. Returned bare it prints nothing,
// since the verdicts are already on standard output; wrapped, its text is printed.
var errCheckFailed = errors.New("check failed")

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:           "cranetwin",
		Short:         "A digital twin of an overhead crane",
		Long:          about,
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	addCommands(root)
	return root
}

func main() {
	atomicfile.Guard()
	root := newRoot()
	input.OnWarning(func(warning error) { warn(root, warning) })
	exit(root.ExecuteContext(watchSignals()))
}

var exiting sync.Mutex // never unlocked: the first to come gives the status

// exit ends the process from any goroutine, and leaves no unfinished file.
func exit(err error) {
	exiting.Lock()
	atomicfile.Abandon()
	os.Exit(exitStatus(err))
}

func exitStatus(err error) int {
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errCheckFailed):
		if err.Error() != errCheckFailed.Error() {
			fmt.Fprintln(os.Stderr, "cranetwin:", err)
		}
		return exitFailed
	case isClosedPipe(err):
		return exitClosedPipe
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(os.Stderr, "cranetwin: interrupted; unfinished output files were discarded")
		return exitBadInput
	}
	fmt.Fprintln(os.Stderr, "cranetwin:", err)
	showFailure(err)
	return exitBadInput
}
