package main

import (
	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
)

// matchFlags are the flags of every command that plays matches.
type matchFlags struct {
	bots, settings         []string
	timeLimit, memoryLimit string
}

func (m *matchFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringArrayVar(&m.bots, "bot", nil, "[NAME=]BOT, once for each seat: builtin:NAME, a program, a .py, .jar, .cpp, .c, .pas or .go file, or a folder")
	flags.StringArrayVar(&m.settings, "set", nil, "a setting of the game, as KEY=VALUE")
	flags.Int64("seed", 0, "decides every random choice (default: a random one)")
	flags.StringVar(&m.timeLimit, "time-limit", "", "time for one answer, such as 2s, or off (default: the contest's)")
	flags.StringVar(&m.memoryLimit, "memory-limit", "", "memory for one program, such as 16GiB, or off (default: the contest's)")
}

// config reads everything but the map and the bots, which take time to prepare.
func (m *matchFlags) config(cmd *cobra.Command, gameName string) (match.Config, error) {
	game, err := games.Find(gameName)
	if err != nil {
		return match.Config{}, err
	}
	info := game.Info()
	config := match.Config{Game: game, Seed: seedFlag(cmd)}
	if config.TimeLimit, err = parseTimeLimit(m.timeLimit, info.TimeLimit); err != nil {
		return config, err
	}
	if config.MemoryLimit, err = parseMemoryLimit(m.memoryLimit, info.MemoryLimit); err != nil {
		return config, err
	}
	config.Settings, err = games.LoadSettings(m.settings, info.Options, "")
	return config, err
}

func (m *matchFlags) roster(cmd *cobra.Command, game engine.Game) (match.Roster, error) {
	roster, err := match.PrepareRoster(cmd.Context(), game, m.bots)
	for _, entrant := range roster {
		warn(cmd, entrant.Warnings...)
	}
	return roster, err
}
