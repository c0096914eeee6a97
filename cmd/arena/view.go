package main

import (
	"github.com/spf13/cobra"

	"gridarena/engine/replay"
	"gridarena/render/app"
)

func viewCommand() *cobra.Command {
	var options app.Options
	cmd := &cobra.Command{
		Use:   "view FILE",
		Short: "Open a replay, an original judge's log, or sample:GAME",
		Args:  arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			options.Turn = intFlag(cmd, "turn")
			return view(cmd, args[0], options)
		},
	}
	lookFlags(cmd, &options.Look)
	cmd.Flags().Int("turn", 0, "open paused after this turn")
	cmd.Flags().Bool("broadcast", false, "open in the layout for the big screen")
	return cmd
}

func view(cmd *cobra.Command, path string, options app.Options) (err error) {
	if options.Replay, err = replay.Open(path); err != nil {
		return err
	}
	return app.Run(cmd.Context(), options)
}
