package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/app"
)

type runFlags struct {
	matchFlags
	look                  app.Look
	mapName, replayPath   string
	json, watch, parallel bool
}

func runCommand() *cobra.Command {
	var r runFlags
	cmd := &cobra.Command{
		Use:     "run GAME --bot [NAME=]BOT...",
		Short:   "Play one match, and write its replay",
		Example: "  arena run robots --bot red=a.exe --bot builtin:best --watch",
		Args:    arguments(1, 1),
		RunE:    func(cmd *cobra.Command, args []string) error { return r.run(cmd, args[0]) },
	}
	r.register(cmd)
	lookFlags(cmd, &r.look)
	flags := cmd.Flags()
	flags.StringVar(&r.mapName, "map", "", "a map file, or the name of a built-in map")
	flags.StringVar(&r.replayPath, "replay", "", "where to write the replay (default: a new file in replays/)")
	flags.BoolVar(&r.json, "json", false, "print the result as JSON")
	flags.BoolVar(&r.watch, "watch", false, "show the match in a window as it goes")
	flags.BoolVar(&r.parallel, "parallel-bots", false, "run a turn's programs at once")
	return cmd
}

func (r *runFlags) run(cmd *cobra.Command, gameName string) error {
	config, err := r.config(cmd, gameName)
	if err != nil {
		return err
	}
	config.Parallel = r.parallel
	if err := config.Game.Info().CheckSeats(len(r.bots)); err != nil {
		return fmt.Errorf("%w; give --bot once for each", err)
	}
	var warnings []string
	if config.Map, warnings, err = games.LoadMap(config.Game, r.mapName, config.Seed, config.Settings); err != nil {
		return err
	}
	if err := r.look.Check(); err != nil {
		return err
	}
	if r.watch {
		if err := app.CheckDisplay(); err != nil {
			return err
		}
	}
	warn(cmd, warnings...)
	if config.Entrants, err = r.roster(cmd, config.Game); err != nil {
		return err
	}
	defer config.Entrants.Close()
	m, err := match.Open(cmd.Context(), config)
	if err != nil {
		return err
	}
	defer m.Close()
	if r.watch {
		return r.playWatched(cmd, m)
	}
	return r.play(cmd, m)
}

func (r *runFlags) play(cmd *cobra.Command, m *match.Match, watchers ...match.Recorder) error {
	var file *replay.Writer
	var err error
	if r.replayPath == "" {
		file, err = replay.CreateIn("replays", m.Header())
	} else {
		file, err = replay.Create(r.replayPath, m.Header())
	}
	if err != nil {
		return err
	}
	defer file.Close()
	recorders := append([]match.Recorder{file, newFaultLog(cmd, m.Header())}, watchers...)
	result, err := m.Play(cmd.Context(), recorders...)
	if err != nil {
		return fmt.Errorf("%w; the turns so far are in %s", err, file.Path())
	}
	return printResult(cmd, r.json, summarize(m.Header(), result, file.Path()))
}

// playWatched plays on to the end even if the window is closed or fails.
func (r *runFlags) playWatched(cmd *cobra.Command, m *match.Match) error {
	feed := replay.NewFeed(engine.Record{Header: m.Header()})
	played := make(chan error, 1)
	go func() {
		err := r.play(cmd, m, feed)
		if err != nil {
			feed.Stop(err)
		}
		played <- err
	}()
	if err := app.Run(cmd.Context(), app.Options{Look: r.look, Live: feed}); err != nil {
		warn(cmd, err.Error())
	}
	if len(played) == 0 && context.Cause(cmd.Context()) == nil {
		cmd.PrintErrln("The window is closed, and the match plays on. Ctrl+C stops it.")
	}
	return <-played
}
