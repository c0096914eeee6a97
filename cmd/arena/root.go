package main

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"gridarena/engine/games"
	"gridarena/engine/replay"
	"gridarena/engine/tournament"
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
			err := openWindow(cmd, args, options)
			if err != nil {
				app.Alert(err)
			}
			return err
		},
		Version:       version(),
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
	}
	lookFlags(root, &options.Look)
	root.AddCommand(
		runCommand(), tournamentCommand(), viewCommand(), demoCommand(),
		verifyCommand(), evalCommand(), exportCommand(),
		newCommand(), checkCommand(), entrantsCommand(), rerunCommand(), batchCommand(),
		mapCommand(), doctorCommand(), projectorCommand(),
	)
	completeGames(root)
	return root
}

// openWindow starts at Home, or with the event or replay that was dropped on the program.
func openWindow(cmd *cobra.Command, files []string, options app.Options) (err error) {
	switch {
	case len(files) == 0:
	case app.IsEvent(files[0]):
		options.Path = files[0]
		_, _, err = tournament.Find(files[0])
	default:
		options.Replay, err = replay.Open(files[0])
	}
	if err != nil {
		return err
	}
	return app.Run(cmd.Context(), options)
}

func projectorCommand() *cobra.Command {
	return &cobra.Command{
		Use:    app.ProjectorCommand,
		Hidden: true,
		RunE:   func(cmd *cobra.Command, _ []string) error { return app.RunProjector(cmd.Context(), cmd.InOrStdin()) },
	}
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

// completeGames offers the games' names to the shell wherever a command starts with one.
func completeGames(cmd *cobra.Command) {
	if strings.HasPrefix(cmd.Use, cmd.Name()+" GAME") {
		cmd.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
			if len(args) > 0 {
				return nil, cobra.ShellCompDirectiveDefault
			}
			return games.Names(), cobra.ShellCompDirectiveNoFileComp
		}
	}
	for _, sub := range cmd.Commands() {
		completeGames(sub)
	}
}

//go:embed VERSION
var release string

// version adds the commit, where the build knows it.
func version() string {
	text := strings.TrimSpace(release)
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				text += fmt.Sprintf(" (%.12s)", setting.Value)
			}
		}
	}
	return text
}
