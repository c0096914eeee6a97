package workshop

import (
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/planes"
)

func TestShotsThatWereThrownAwayAreNoMerit(t *testing.T) {
	lost := func(shots, faults int) Result {
		return Result{
			Own:    engine.Standing{Rank: 2, Score: 6, Figures: engine.Figures{"shots": shots}},
			Other:  engine.Standing{Rank: 1, Score: 9, Figures: engine.Figures{"shots": 30}},
			Faults: faults,
		}
	}
	info := planes.Game{}.Info()
	if lost(25, 5).compare(info, lost(30, 0)) >= 0 {
		t.Error("five illegal shots make a loss better")
	}
	if lost(25, 0).compare(info, lost(30, 0)) <= 0 {
		t.Error("the same hits from fewer shots are not better")
	}
}
