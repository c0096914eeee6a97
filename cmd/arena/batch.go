package main

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"

	"github.com/spf13/cobra"

	"gridarena/engine"
	"gridarena/engine/batch"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/maps"
)

const mostBatchMatches = 1_000_000

type batchFlags struct {
	matchFlags
	plan     batch.Plan
	mapNames []string
	json     bool
}

func batchCommand() *cobra.Command {
	var b batchFlags
	cmd := &cobra.Command{
		Use:   "batch GAME --bot [NAME=]BOT... --matches N",
		Short: "Play many matches, and say which bot is better",
		Example: "  arena batch robots --bot new=v2.cpp --bot old=v1.cpp --matches 200\n" +
			"  arena batch robots --bot new=v2.cpp --bot old=v1.cpp --matches 2000 --until-sure",
		Args: arguments(1, 1),
		RunE: withGame(func(cmd *cobra.Command, game engine.Game, _ []string) error { return b.run(cmd, game) }),
	}
	b.register(cmd, programUsage, "the first seed (default: 1)")
	cmd.Flags().IntVar(&b.plan.Matches, "matches", 100, "how many to play")
	cmd.Flags().BoolVar(&b.plan.UntilSure, "until-sure", false, "stop once the first bot is shown to be better than the second, worse or the same; --matches is then the most")
	cmd.Flags().IntVar(&b.plan.Jobs, "jobs", runtime.GOMAXPROCS(0), "how many to play at once")
	cmd.Flags().StringArrayVar(&b.mapNames, "map", nil, "a map to play on; give several to go through them (default: the built-in ones)")
	cmd.Flags().StringVar(&b.plan.LossDir, "out", "", "where the first bot's worst losses go (default: replays/)")
	cmd.Flags().BoolVar(&b.json, "json", false, "print the figures as JSON")
	return cmd
}

func (b *batchFlags) run(cmd *cobra.Command, game engine.Game) error {
	plan, err := b.readPlan(cmd, game)
	if err != nil {
		return err
	}
	plan.Entrants, err = b.entrants(cmd, game)
	if err != nil {
		return err
	}
	defer plan.Entrants.Close()
	if slices.ContainsFunc(plan.Entrants, needsAPerson) {
		return errors.New("a batch takes only programs and built-in bots")
	}
	if most := plan.MostJobs(); plan.Jobs > most && cmd.Flags().Changed("jobs") {
		warn(cmd, fmt.Sprintf("only %d jobs run at once, so that each program has a core", most))
	}
	return b.play(cmd, plan)
}

func needsAPerson(e *match.Entrant) bool { return e.Human() || e.Remote() }

// readPlan reads everything but the bots, which take time to prepare.
func (b *batchFlags) readPlan(cmd *cobra.Command, game engine.Game) (plan batch.Plan, err error) {
	plan = b.plan
	plan.Config, err = b.config(cmd, game)
	if err != nil {
		return plan, err
	}
	if !cmd.Flags().Changed("seed") {
		plan.Seed = 1
	}
	if plan.Matches < 1 || plan.Matches > mostBatchMatches || plan.Jobs < 1 {
		return plan, fmt.Errorf("give 1 to %d --matches, and at least 1 of --jobs", mostBatchMatches)
	}
	plan.Maps, err = batchMaps(cmd, plan.Config, b.mapNames)
	return plan, err
}

func (b *batchFlags) entrants(cmd *cobra.Command, game engine.Game) (match.Roster, error) {
	eachPlaysAlone := b.plan.UntilSure && game.Info().MaxSeats == 1
	if eachPlaysAlone {
		return b.prepare(cmd, game)
	}
	return b.roster(cmd, game)
}

func (b *batchFlags) play(cmd *cobra.Command, plan batch.Plan) error {
	debug.SetGCPercent(400) // the heap is tiny, and collecting it all the time holds the jobs up
	bar := progress(cmd, plan.Matches, "matches")
	plan.Progress = func() { _ = bar.Add(1) }
	plan.LossDir = cmp.Or(plan.LossDir, replayDir())
	report, err := batch.Run(cmd.Context(), plan)
	_ = bar.Clear() // it is not full when the batch stopped early
	warn(cmd, report.Warnings...)
	if report.Matches == 0 && cmd.Context().Err() == nil {
		return err
	}
	printErr := printBatch(cmd, b.json, report)
	return cmp.Or(printErr, err)
}

func batchMaps(cmd *cobra.Command, config match.Config, names []string) (loaded []engine.Map, err error) {
	info := config.Game.Info()
	if names == nil && info.DefaultMap == "" {
		return maps.Of(info.Name), nil
	}
	if names == nil {
		names = []string{info.DefaultMap}
	}
	for _, name := range names {
		m, warnings, err := games.LoadMap(config.Game, name, config.Seed, config.Settings)
		if err != nil {
			return nil, err
		}
		warn(cmd, warnings...)
		loaded = append(loaded, m)
	}
	return loaded, nil
}
