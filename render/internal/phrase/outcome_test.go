package phrase

import (
	"testing"

	"gridarena/engine"
	"gridarena/render/internal/words"
)

func TestEachScoreFollowsItsOwnName(t *testing.T) {
	type seat struct{ score, rank int }
	for want, seats := range map[string][]seat{
		"No result":                          nil,
		"A: 120 points":                      {{120, 1}},
		"B (57) beat A (18)":                 {{18, 2}, {57, 1}},
		"A (2) beat B (8)":                   {{2, 1}, {8, 2}},
		"Draw: A (5), B (5)":                 {{5, 1}, {5, 1}},
		"Draw: B (9), C (9), ahead of A (1)": {{1, 3}, {9, 1}, {9, 1}},
		"F (6) beat E (5), D (4), C (3), B (2) and 1 more": {{1, 6}, {2, 5}, {3, 4}, {4, 3}, {5, 2}, {6, 1}},
	} {
		result := &engine.Result{}
		for i, s := range seats {
			result.Players = append(result.Players, engine.PlayerResult{Name: string(rune('A' + i)), Standing: engine.Standing{Score: s.score, Rank: s.rank}})
		}
		if got := Outcome(words.English, result); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestARightToLeftNameKeepsItsScore(t *testing.T) {
	result := &engine.Result{Players: []engine.PlayerResult{{Name: "نور"}, {Name: "B"}}}
	if got, want := Outcome(words.English, result), "Draw: \u2068نور\u2069 (0), B (0)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALoneRunEndsInWordsAndNeverInACode(t *testing.T) {
	for reason, want := range map[string]string{"DEAD": "A: 60 points · Caught by a ghost", "NEW": "A: 60 points", "": "A: 60 points"} {
		result := &engine.Result{Players: []engine.PlayerResult{{Name: "A", Standing: engine.Standing{Score: 60, Reason: reason}}}}
		if got := Outcome(words.English, result); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
