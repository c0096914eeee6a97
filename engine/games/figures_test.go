package games

import (
	"testing"

	"gridarena/engine/problem"
)

func TestEveryFigureThatRanksHasItsNames(t *testing.T) {
	for _, game := range All() {
		for _, criterion := range game.Info().Event.Order {
			code := criterion.Figure
			english, vietnamese := BriefFigureName(code, problem.English), BriefFigureName(code, problem.Vietnamese)
			if english == code || vietnamese == code || english == vietnamese {
				t.Errorf("%q is called %q and %q", code, english, vietnamese)
			}
		}
	}
}
