package main

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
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

// withGame runs a command whose first argument is a game.
func withGame(run func(cmd *cobra.Command, game engine.Game, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		game, err := games.Find(args[0])
		if err != nil {
			return err
		}
		return run(cmd, game, args[1:])
	}
}

func matchOptions(info engine.Info) []engine.Option { return info.Options }

// settingsFlag lists each game's keys in its help.
func settingsFlag(cmd *cobra.Command, pairs *[]string, optionsOf func(engine.Info) []engine.Option) {
	usage := "a setting, as KEY=VALUE; the keys are"
	for _, game := range games.All() {
		var keys []string
		for _, option := range optionsOf(game.Info()) {
			keys = append(keys, option.Key)
		}
		if keys != nil {
			usage += fmt.Sprintf("\n  %s: %s", game.Info().Name, strings.Join(keys, ", "))
		}
	}
	cmd.Flags().StringArrayVar(pairs, "set", nil, usage)
}
