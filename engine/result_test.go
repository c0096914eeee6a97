package engine

import "testing"

func TestLevelSeatsShareARank(t *testing.T) {
	want := []int{3, 1, 1, 4}
	for seat, standing := range RankByScore([]int{5, 9, 9, -1}) {
		if standing.Rank != want[seat] {
			t.Errorf("seat %d has rank %d, want %d", seat, standing.Rank, want[seat])
		}
	}
}

func TestAResultCountsFaultsAndNotesBySeat(t *testing.T) {
	result := NewResult([]Player{{Name: "a"}, {Name: "b"}})
	turn := Turn{Exchanges: []Exchange{
		{Reply: Reply{Seat: 0}, Ruling: Ruling{Verdict: OK}, Notes: []Note{{Kind: ChildLeft}}},
		{Reply: Reply{Seat: 1}, Ruling: Ruling{Verdict: Timeout}},
	}}
	result.Add(turn, RankByScore([]int{1, 0}))
	result.Add(turn, RankByScore([]int{1, 4}))
	a, b := result.Players[0], result.Players[1]
	if result.Turns != 2 || len(a.Faults) != 0 || a.Notes[ChildLeft] != 2 {
		t.Errorf("after %d turns, a has %+v", result.Turns, a)
	}
	if b.Faults[Timeout] != 2 || b.Rank != 1 {
		t.Errorf("b has %+v", b)
	}
}

func TestTheFirstFigureThatDiffersGivesTheLead(t *testing.T) {
	rules := EventRules{Order: []Criterion{{Figure: "cleared"}, {Figure: ScoreFigure}, {Figure: "ticks", Fewer: true}}}
	run := func(cleared, score, ticks int) Standing {
		return Standing{Score: score, Figures: Figures{"cleared": cleared, "ticks": ticks}}
	}
	for _, c := range []struct {
		a, b Standing
		want int
	}{
		{run(1, 10, 9), run(0, 99, 1), 1},
		{run(1, 10, 9), run(1, 30, 9), -20},
		{run(1, 10, 4), run(1, 10, 9), 5},
		{run(1, 10, 9), run(1, 10, 9), 0},
	} {
		if got := rules.Lead(c.a, c.b); got != c.want {
			t.Errorf("%v against %v: got %d, want %d", c.a, c.b, got, c.want)
		}
	}
}
