package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/store"
	"gridarena/maps"
)

func mapCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "map",
		Short: "Make, check or list maps",
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 {
				return unknownCommand(cmd, args[0])
			}
			return cmd.Help()
		},
	}
	cmd.AddCommand(mapNewCommand(), mapCheckCommand(), mapListCommand())
	return cmd
}

func mapNewCommand() *cobra.Command {
	var pairs []string
	var output, image string
	cmd := &cobra.Command{
		Use:   "new GAME",
		Short: "Print a new map, drawn from a seed",
		Args:  arguments(1, 1),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, _ []string) error {
			if image != "" {
				pairs = append(pairs, "image="+image)
			}
			settings, err := games.LoadSettings(pairs, game.Info().MapOptions, "")
			if err != nil {
				return err
			}
			seed := seedFlag(cmd)
			text, err := game.NewMap(seed, settings)
			if err != nil {
				return err
			}
			if !cmd.Flags().Changed("seed") {
				cmd.PrintErrln("seed", seed)
			}
			if output != "" {
				return store.WriteFile(output, []byte(text))
			}
			_, err = fmt.Fprint(cmd.OutOrStdout(), text)
			return err
		}),
	}
	cmd.Flags().Int64("seed", 0, "the same seed gives the same map (default: a random one)")
	settingsFlag(cmd, &pairs, func(info engine.Info) []engine.Option { return info.MapOptions })
	cmd.Flags().StringVar(&image, "image", "", "a picture to make a diecut problem from")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the map to this file")
	return cmd
}

func mapCheckCommand() *cobra.Command {
	var pairs []string
	cmd := &cobra.Command{
		Use:   "check GAME FILE",
		Short: "Check a map: exit 1 if it is outside the contest's limits, 2 if it cannot be played",
		Args:  arguments(2, 2),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, args []string) error {
			settings, err := games.LoadSettings(pairs, game.Info().Options, "")
			if err != nil {
				return err
			}
			_, warnings, err := games.LoadMap(game, args[0], 0, settings)
			if err != nil {
				return err
			}
			for _, warning := range warnings {
				fmt.Fprintln(cmd.OutOrStdout(), "warning:", warning)
			}
			if len(warnings) > 0 {
				return errFound
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: ok\n", args[0])
			return err
		}),
	}
	settingsFlag(cmd, &pairs, matchOptions)
	return cmd
}

func mapListCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list GAME",
		Short: "List the built-in maps",
		Args:  arguments(1, 1),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, _ []string) error {
			for _, m := range maps.Of(game.Info().Name) {
				fmt.Fprintln(cmd.OutOrStdout(), m.Name)
			}
			return nil
		}),
	}
}
