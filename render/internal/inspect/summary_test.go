package inspect

import (
	"strings"
	"testing"

	"gridarena/engine/replay"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/show"
	"gridarena/render/internal/words"
)

func playedShow(t *testing.T, name string, bots ...string) *show.Show {
	t.Helper()
	s, err := show.New(replay.NewFeed(boardtest.Play(t, name, "", 1, bots...)), words.English)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheTurnThatCostsABotItsLifeIsNotFine(t *testing.T) {
	for game, bots := range map[string][]string{
		"robots": {"random", "greedy"}, "planes": {"random", "best"}, "pacman": {"random"},
	} {
		s := playedShow(t, game, bots...)
		b, _ := s.Board()
		var deaths, fineTurns int
		for i := range b.Steps() {
			before, step := b.Step(i-1), b.Step(i)
			got := summaryOf(words.English, s.Record().Header, 0, s.Record().Turns[step.Turn].ExchangeOf(0), before, step)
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
