package match

import (
	"context"
	"math/rand/v2"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/show"
)

// demo plays one match of built-in bots after another, and writes no file.
type demo struct {
	games  []engine.Game
	played int
	// rested is how long the last result has stood.
	rested float64
}

func (d *demo) due(s *show.Show, elapsed float64) bool {
	const restSeconds = 4
	d.rested += elapsed
	if s != nil && (!s.Player.Done() || !s.Player.Playing()) {
		d.rested = 0
	}
	return d.played == 0 || d.rested > restSeconds
}

func (d *demo) next(ctx context.Context) Live {
	game := d.games[d.played%len(d.games)]
	d.played++
	d.rested = 0
	m, err := openDemo(ctx, game)
	if err != nil {
		return Live{Err: err}
	}
	live := LiveOf(m)
	go func() {
		defer m.Close()
		if _, err := m.Play(ctx, live.Feed); err != nil {
			live.Feed.Stop(err)
		}
	}()
	return Live{Feed: live.Feed}
}

func openDemo(ctx context.Context, game engine.Game) (*match.Match, error) {
	const seeds = 1_000_000
	seed := rand.Int64N(seeds)
	field, _, err := games.LoadMap(game, "", seed, nil)
	if err != nil {
		return nil, err
	}
	var specs []string
	for seat, bot := range game.Info().Demo {
		specs = append(specs, phrase.DemoNames[seat]+"=builtin:"+bot)
	}
	entrants, err := match.PrepareRoster(ctx, game, specs)
	if err != nil {
		return nil, err
	}
	return match.Open(ctx, match.Config{Game: game, Seed: seed, Map: field, Entrants: entrants})
}
