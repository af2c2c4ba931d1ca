package main

import (
	"io"
	"time"

	"github.com/schollz/progressbar/v3"

	"cranetwin/internal/report"
)

// newProgress returns a bar, or a spinner for a total of -1, that shows only on a terminal.
func newProgress(w io.Writer, total int, description string, wanted bool) *progressbar.ProgressBar {
	return progressbar.NewOptions(total, progressbar.OptionSetWriter(w), progressbar.OptionSetDescription(description),
		progressbar.OptionSetVisibility(wanted && total != 0 && report.IsTerminal(w)), progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionShowCount(), progressbar.OptionSetPredictTime(total > 0), progressbar.OptionClearOnFinish(),
		progressbar.OptionSetSpinnerChangeInterval(0))
}
