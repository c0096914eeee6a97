package app

import (
	"context"
	"math/rand/v2"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

var demoNames = []string{"Ember", "Tide", "Spark", "Dusk"}

// demo plays one match of built-in bots after another, and writes no file.
type demo struct {
	games  []engine.Game
	played int
	// rested is how long the last result has stood.
	rested float64
}

func (d *demo) due(s *show.Show, elapsed float64) bool {
	const restSeconds = 4
	if d.rested += elapsed; !s.Player.Done() || !s.Player.Playing() {
		d.rested = 0
	}
	return d.rested > restSeconds
}

func (d *demo) next(ctx context.Context, language words.Language) (*show.Show, error) {
	game := d.games[d.played%len(d.games)]
	d.played, d.rested = d.played+1, 0
	info := game.Info()
	config := match.Config{Game: game, Seed: rand.Int64N(1_000_000)}
	var specs []string
	for seat, bot := range info.Demo {
		specs = append(specs, demoNames[seat]+"=builtin:"+bot)
	}
	var err error
	if config.Map, _, err = games.LoadMap(game, "", config.Seed, nil); err != nil {
		return nil, err
	}
	if config.Entrants, err = match.PrepareRoster(ctx, game, specs); err != nil {
		return nil, err
	}
	m, err := match.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	feed := replay.NewFeed(engine.Record{Header: m.Header()})
	go func() {
		defer m.Close()
		if _, err := m.Play(ctx, feed); err != nil {
			feed.Stop(err)
		}
	}()
	return show.New(feed, language)
}
