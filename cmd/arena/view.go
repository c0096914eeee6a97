package main

import (
	"errors"
	"math"

	"github.com/spf13/cobra"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/render/app"
)

func viewCommand() *cobra.Command {
	var options app.Options
	var broadcast bool
	cmd := &cobra.Command{
		Use:     "view FILE",
		Short:   "Open a replay, an original judge's log, a saved server state, or sample:GAME",
		Example: "  arena view match.jsonl --turn 40\n  arena view diecut problem.json red.json blue.json",
		Args:    arguments(1, math.MaxInt),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if len(args) == 1 {
				options.Replay, err = replay.Open(args[0])
			} else if game, findErr := games.Find(args[0]); findErr != nil || len(args) < 3 {
				return errors.New("usage: arena view FILE, or arena view diecut PROBLEM ANSWER [ANSWER]")
			} else {
				options.Replay, err = replay.Stage(game, args[1], args[2:])
			}
			if err != nil {
				return err
			}
			options.Turn, options.Inspect = intFlag(cmd, "turn"), !broadcast && len(args) < 4
			return app.Run(cmd.Context(), options)
		},
	}
	lookFlags(cmd, &options.Look)
	cmd.Flags().Int("turn", 0, "open paused after this turn")
	cmd.Flags().BoolVar(&broadcast, "broadcast", false, "open in the layout for the big screen, and not in the inspector")
	return cmd
}
