package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"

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
