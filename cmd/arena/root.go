package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/games"
	"gridarena/render/app"
)

func rootCommand() *cobra.Command {
	var options app.Options
	root := &cobra.Command{
		Use:   "arena [FILE]",
		Short: "Run, judge and show bot contests",
		Long: "Run, judge and show bot contests. With no command, arena opens its window.\n\nGAME is one of: " +
			strings.Join(games.Names(), ", ") + ".",
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 && !looksLikeFile(args[0]) {
				return unknownCommand(cmd, args[0])
			}
			return arguments(0, 1)(cmd, args)
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				return view(cmd, args[0], options)
			}
			options.Demo = games.All()
			return app.Run(cmd.Context(), options)
		},
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
	}
	lookFlags(root, &options.Look)
	root.AddCommand(runCommand(), viewCommand(), demoCommand(), verifyCommand(), exportCommand(), mapCommand())
	return root
}

func looksLikeFile(argument string) bool {
	_, err := os.Stat(argument)
	return err == nil || filepath.Ext(argument) != "" || strings.ContainsAny(argument, `/\:`)
}

func unknownCommand(cmd *cobra.Command, name string) error {
	if similar := cmd.SuggestionsFor(name); len(similar) > 0 {
		return fmt.Errorf("unknown command %q; did you mean %q?", name, similar[0])
	}
	return fmt.Errorf("unknown command %q; see %s --help", name, cmd.CommandPath())
}
