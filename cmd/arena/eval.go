package main

import (
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
)

func evalCommand() *cobra.Command {
	var asJSON bool
	var pairs []string
	cmd := &cobra.Command{
		Use:     "eval GAME FILE [ANSWER...]",
		Short:   "Score a diecut answer, or a tiles state after the actions",
		Example: "  arena eval diecut problem.json answer.json\n  arena eval tiles state.json red.json blue.json --json",
		Args:    arguments(2, math.MaxInt),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, args []string) error {
			settings, err := games.LoadSettings(pairs, game.Info().Options, "")
			if err != nil {
				return err
			}
			evaluation, err := games.Evaluate(game, args[0], args[1:], settings)
			if err != nil {
				return err
			}
			warn(cmd, evaluation.Warnings...)
			if asJSON {
				return printJSON(cmd, evaluation.JSON)
			}
			_, err = fmt.Fprint(cmd.OutOrStdout(), evaluation.Text)
			return err
		}),
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the result as JSON")
	settingsFlag(cmd, &pairs, matchOptions)
	return cmd
}
