package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/store"
)

func limitFlags(cmd *cobra.Command, limits *engine.Limits) {
	flags := cmd.Flags()
	flags.StringVar(&limits.Time, "time-limit", "", "time for one answer, such as 2s, or off (default: the contest's)")
	flags.StringVar(&limits.Memory, "memory-limit", "", "memory for one program, such as 16GiB, or off (default: the contest's)")
	sandboxFlag(cmd, &limits.Sandbox)
}

func sandboxFlag(cmd *cobra.Command, sandbox *string) {
	cmd.Flags().StringVar(sandbox, "sandbox", "", "keep programs from the network and other files: off, auto or require (default: auto)")
	_ = cmd.RegisterFlagCompletionFunc("sandbox", cobra.FixedCompletions([]string{"off", "auto", "require"}, cobra.ShellCompDirectiveNoFileComp))
}

func parseSandbox(text string) (engine.Sandbox, error) {
	_, _, sandbox, err := engine.Limits{Sandbox: text}.Parse(engine.Info{})
	return sandbox, err
}

// matchFlags are the flags of every command that plays matches.
type matchFlags struct {
	bots, settings []string
	limits         engine.Limits
}

const programUsage = "[NAME=]BOT, once for each seat: builtin:NAME, a program, " +
	"a .py, .jar, .cpp, .c, .pas, .go or .java file, a folder or an archive"

func (m *matchFlags) register(cmd *cobra.Command, botUsage, seedUsage string) {
	cmd.Flags().StringArrayVar(&m.bots, "bot", nil, botUsage)
	cmd.Flags().Int64("seed", 0, seedUsage)
	m.registerRules(cmd)
}

func (m *matchFlags) registerRules(cmd *cobra.Command) {
	settingsFlag(cmd, &m.settings, matchOptions)
	limitFlags(cmd, &m.limits)
}

// config reads everything but the map and the bots, which take time to prepare.
func (m *matchFlags) config(cmd *cobra.Command, game engine.Game) (config match.Config, err error) {
	config = match.Config{Game: game, Seed: seedFlag(cmd)}
	config.TimeLimit, config.MemoryLimit, config.Sandbox, err = m.limits.Parse(game.Info())
	if err != nil {
		return config, err
	}
	config.Settings, err = games.LoadSettings(m.settings, game.Info().Options, "")
	return config, err
}

func (m *matchFlags) roster(cmd *cobra.Command, game engine.Game) (match.Roster, error) {
	if err := game.Info().CheckSeats(len(m.bots)); err != nil {
		return nil, fmt.Errorf("%w; give --bot once for each", err)
	}
	return m.prepare(cmd, game)
}

// prepare is roster for any number of bots.
func (m *matchFlags) prepare(cmd *cobra.Command, game engine.Game) (match.Roster, error) {
	config, err := m.config(cmd, game)
	if err != nil {
		return nil, err
	}
	roster, err := match.PrepareRosterFor(cmd.Context(), config, m.bots)
	for _, entrant := range roster {
		if len(entrant.Candidates) > 1 {
			cmd.PrintErrf("%s plays with %s\n", entrant.Name, entrant.Entry)
		}
		for _, warning := range withAdvice(entrant.Notices) {
			warn(cmd, entrant.Name+": "+warning)
		}
	}
	return roster, advisedOnFile(err)
}

// replayDir is replays/ here, or in the user's folder when this one is read-only.
func replayDir() string {
	if store.Writable("replays") || store.Writable(".") {
		return "replays"
	}
	return filepath.Join(store.UserHome(), "replays")
}
