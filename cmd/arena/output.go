package main

import (
	"encoding/json"
	"io/fs"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
)

func printJSON[T any](cmd *cobra.Command, value T) error {
	encoder := json.NewEncoder(cmd.OutOrStdout())
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func warn(cmd *cobra.Command, warnings ...string) {
	for _, warning := range warnings {
		cmd.PrintErrln("warning:", warning)
	}
}

// progress draws on stderr, and seldom where that is no terminal.
func progress(cmd *cobra.Command, total int, unit string) *progressbar.ProgressBar {
	every := 100 * time.Millisecond
	if info, err := os.Stderr.Stat(); err != nil || info.Mode()&fs.ModeCharDevice == 0 {
		every = 5 * time.Second
	}
	return progressbar.NewOptions(total, progressbar.OptionSetWriter(cmd.ErrOrStderr()), progressbar.OptionSetDescription(unit), progressbar.OptionShowCount(),
		progressbar.OptionThrottle(every), progressbar.OptionOnCompletion(func() { cmd.PrintErrln() }))
}
