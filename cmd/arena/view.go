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
			options.Replay, err = replayToView(args)
			if err != nil {
				return err
			}
			isRace := len(args) > wordsForOneAnswer
			options.Inspect = !broadcast && !isRace
			options.Turn = intFlag(cmd, "turn")
			return app.Run(cmd.Context(), options)
		},
	}
	lookFlags(cmd, &options.Look)
	cmd.Flags().Int("turn", 0, "open paused after this turn")
	cmd.Flags().BoolVar(&broadcast, "broadcast", false, "open in the layout for the big screen, and not in the inspector")
	return cmd
}

// wordsForOneAnswer are the game, the problem and the answer.
const wordsForOneAnswer = 3

func replayToView(args []string) (*replay.Replay, error) {
	if len(args) == 1 {
		return replay.Open(args[0])
	}
	game, err := games.Find(args[0])
	if err != nil || len(args) < wordsForOneAnswer {
		return nil, errors.New("usage: arena view FILE, or arena view diecut PROBLEM ANSWER [ANSWER]")
	}
	return replay.Stage(game, args[1], args[2:])
}
