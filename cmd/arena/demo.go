package main

import (
	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/render/app"
)

func demoCommand() *cobra.Command {
	options := app.Options{Demo: games.All()}
	cmd := &cobra.Command{
		Use:       "demo [GAME]",
		Short:     "Watch built-in bots play, match after match",
		Args:      arguments(0, 1),
		ValidArgs: games.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				game, err := games.Find(args[0])
				if err != nil {
					return err
				}
				options.Demo = []engine.Game{game}
			}
			return app.Run(cmd.Context(), options)
		},
	}
	lookFlags(cmd, &options.Look)
	return cmd
}
