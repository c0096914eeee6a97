package main

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"

	"gridarena/render/app"
)

// arguments answers a wrong count with the command's usage.
func arguments(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("usage: %s", cmd.UseLine())
		}
		return nil
	}
}

func lookFlags(cmd *cobra.Command, look *app.Look) {
	cmd.Flags().StringVar(&look.Language, "lang", "", "language of the picture: en or vi")
	cmd.Flags().StringVar(&look.Theme, "theme", "", "colours: dark, or light for weak projectors")
}

// intFlag returns nil for a flag that was not given.
func intFlag(cmd *cobra.Command, name string) *int {
	value, err := cmd.Flags().GetInt(name)
	if err != nil || !cmd.Flags().Changed(name) {
		return nil
	}
	return &value
}

// seedFlag draws a seed short enough to type again, when none was given.
func seedFlag(cmd *cobra.Command) int64 {
	if seed, err := cmd.Flags().GetInt64("seed"); err == nil && cmd.Flags().Changed("seed") {
		return seed
	}
	return rand.Int64N(1_000_000)
}

func parseTimeLimit(text string, fallback time.Duration) (time.Duration, error) {
	switch strings.ToLower(text) {
	case "":
		return fallback, nil
	case "off":
		return 0, nil
	}
	limit, err := time.ParseDuration(text)
	if err != nil || limit <= 0 || limit > 24*time.Hour {
		return 0, fmt.Errorf("--time-limit %s: give a time such as 2s or 500ms, or off", text)
	}
	return limit, nil
}

func parseMemoryLimit(text string, fallback int64) (int64, error) {
	switch strings.ToLower(text) {
	case "":
		return fallback, nil
	case "off":
		return 0, nil
	}
	limit, err := humanize.ParseBytes(text)
	if err != nil || limit < 1<<20 || limit > math.MaxInt64 {
		return 0, fmt.Errorf("--memory-limit %s: give a size of at least 1MiB, such as 16GiB or 256MiB, or off", text)
	}
	return int64(limit), nil
}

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
