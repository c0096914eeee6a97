package inspect

import (
	"strings"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

func playedShow(t *testing.T, name string, bots ...string) *show.Show {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	game, err := games.Find(name)
	must(err)
	config := match.Config{Game: game, Seed: 1}
	config.Map, _, err = games.LoadMap(game, "", 1, nil)
	must(err)
	config.Entrants, err = match.PrepareRoster(t.Context(), game, bots)
	must(err)
	m, err := match.Open(t.Context(), config)
	must(err)
	defer m.Close()
	feed := replay.NewFeed(engine.Record{Header: m.Header()})
	_, err = m.Play(t.Context(), feed)
	must(err)
	s, err := show.New(feed, words.English)
	must(err)
	return s
}

func TestTheTurnThatCostsABotItsLifeIsNotFine(t *testing.T) {
	for game, bots := range map[string][]string{
		"robots": {"builtin:random", "builtin:greedy"}, "planes": {"builtin:random", "builtin:best"}, "pacman": {"builtin:random"},
	} {
		s := playedShow(t, game, bots...)
		b, _ := s.Board()
		var deaths, fineTurns int
		for i := range b.Steps() {
			before, step := b.Step(i-1), b.Step(i)
			got := bannerOf(words.English, s.Record().Header, 0, s.Record().Turns[step.Turn].ExchangeOf(0), before, step)
			card := step.Seats[0]
			switch {
			case got.mood == fine && card.Out:
				t.Errorf("%s: turn %d is fine: %s", game, i, got.text)
			case got.mood == fine:
				fineTurns++
			case got.mood == bad && card.Out && !before.Seats[0].Out && strings.Contains(got.text, card.Status):
				deaths++
			}
		}
		if deaths != 1 || fineTurns == 0 {
			t.Errorf("%s: %d deaths are told, and %d turns are fine", game, deaths, fineTurns)
		}
	}
}
