package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/app"
)

type runFlags struct {
	matchFlags
	server                        serverFlags
	look                          app.Look
	mapName, replayPath, from     string
	json, watch, reload, parallel bool
}

func runCommand() *cobra.Command {
	var r runFlags
	cmd := &cobra.Command{
		Use:     "run GAME --bot [NAME=]BOT...",
		Short:   "Play one match, and write its replay",
		Example: "  arena run robots --bot red=a.exe --bot builtin:best --watch\n  arena run tiles --bot red=remote --bot builtin:best --listen :8081",
		Args:    arguments(1, 1),
		RunE:    withGame(func(cmd *cobra.Command, game engine.Game, _ []string) error { return r.run(cmd, game) }),
	}
	r.register(cmd, programUsage+"; or human, or remote", "decides the rules' draws, the built-in bots and a drawn map (default: a random one)")
	r.server.register(cmd)
	lookFlags(cmd, &r.look)
	flags := cmd.Flags()
	flags.StringVar(&r.mapName, "map", "", "a map file, or the name of a built-in map")
	flags.StringVar(&r.replayPath, "replay", "", "where to write the replay (default: a new file in replays/)")
	flags.BoolVar(&r.json, "json", false, "print the result as JSON")
	flags.BoolVar(&r.watch, "watch", false, "show the match in a window as it goes")
	flags.BoolVar(&r.reload, "reload", false, "with --watch, play again whenever a program or its source changes")
	flags.BoolVar(&r.parallel, "parallel-bots", false, "run a turn's programs at once")
	flags.StringVar(&r.from, "from", "", "play on from --turn of this replay, with its map, seed and names")
	flags.Int("turn", 0, "with --from, the first turn to play anew")
	cmd.MarkFlagsRequiredTogether("from", "turn")
	return cmd
}

func (r *runFlags) run(cmd *cobra.Command, game engine.Game) error {
	config, err := r.config(cmd, game)
	if err != nil {
		return err
	}
	if err := r.look.Check(); err != nil {
		return err
	}
	if err := r.loadMap(cmd, &config); err != nil {
		return err
	}
	if !cmd.Flags().Changed("bot") {
		for i := range config.Map.Tokens {
			r.bots = append(r.bots, fmt.Sprintf("team%d=%s", i+1, match.RemoteBot))
		}
	}
	r.watch = r.watch || slices.ContainsFunc(r.bots, isHuman)
	if r.reload && !r.watch {
		return errors.New("--reload needs --watch")
	}
	config.Parallel = r.parallel
	config.ByHand = r.watch
	if r.watch {
		return r.runWatched(cmd, config)
	}
	return r.play(cmd.Context(), cmd, config, nil)
}

func isHuman(spec string) bool { return strings.EqualFold(match.BotIn(spec), match.HumanBot) }

func (r *runFlags) loadMap(cmd *cobra.Command, config *match.Config) (err error) {
	if r.from == "" {
		var warnings []string
		config.Map, warnings, err = games.LoadMap(config.Game, r.mapName, config.Seed, config.Settings)
		warn(cmd, warnings...)
		return err
	}
	earlier, err := replay.Open(r.from)
	if err != nil {
		return err
	}
	if earlier.Header.Game != config.Game.Info().Name {
		return fmt.Errorf("%s: it is a match of %s", r.from, earlier.Header.Game)
	}
	config.From = &match.Fork{Record: earlier.Record, Turn: *intFlag(cmd, "turn")}
	config.Seed = earlier.Header.Seed
	return nil
}

// play hands the match to watch, if that is set, once it is ready.
func (r *runFlags) play(ctx context.Context, cmd *cobra.Command, config match.Config, watch func(app.Live)) (err error) {
	config.Entrants, err = r.roster(cmd, config.Game)
	if err != nil {
		return err
	}
	defer config.Entrants.Close()
	if err := r.server.open(&config); err != nil {
		return err
	}
	if config.Server != nil {
		defer config.Server.Close()
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return advisedOnFile(err)
	}
	defer m.Close()
	warn(cmd, m.Warnings()...)
	file, err := r.createReplay(m.Header())
	if err != nil {
		return err
	}
	defer file.Close()
	live := app.Watch(m)
	recorders := []match.Recorder{file, newFaultLog(cmd, m.Header())}
	if m.Hosted() != nil {
		attend(cmd, m.Hosted(), "")
	}
	if watch != nil {
		watch(live)
		recorders = append(recorders, live.Feed)
	}
	if watch == nil && waitsForTheClock(config) {
		hint := time.AfterFunc(hintAfter, func() { cmd.PrintErrln(clockHint) })
		defer hint.Stop()
	}
	result, err := m.Play(ctx, recorders...)
	if err != nil {
		live.Feed.Stop(err)
		return fmt.Errorf("%w; the turns so far are in %s", err, file.Path())
	}
	return printResult(cmd, r.json, summarize(m.Header(), result, file.Path()))
}

// A match by the clock is silent for minutes, and looks hung.
const (
	hintAfter = 5 * time.Second
	clockHint = "The match runs by the contest's clock. With --set pace=fast, a turn ends once all have answered."
)

func waitsForTheClock(config match.Config) bool {
	served := config.Game.Info().Link == engine.ByHTTP
	paceChosen := config.Settings.Get("pace", "") != ""
	hasRemote := slices.ContainsFunc(config.Entrants, (*match.Entrant).Remote)
	hasProgram := slices.ContainsFunc(config.Entrants, (*match.Entrant).Local)
	return served && config.TimeLimit > 0 && !paceChosen && hasProgram && !hasRemote
}

func (r *runFlags) createReplay(header engine.Header) (*replay.Writer, error) {
	if r.replayPath == "" {
		return replay.CreateIn(replayDir(), header)
	}
	return replay.Create(r.replayPath, header)
}
