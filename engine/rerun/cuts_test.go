package rerun

import (
	"bytes"
	"slices"
	"testing"

	"gridarena/engine"
	"gridarena/engine/games/diecut"
	"gridarena/engine/match"
	"gridarena/engine/replay"
)

func sampleCuts(t *testing.T) (Turn, *diecut.Problem, []diecut.Op) {
	t.Helper()
	r, err := replay.Open("sample:diecut")
	if err != nil {
		t.Fatal(err)
	}
	p, err := diecut.ReadProblem(r.Header.Map)
	if err != nil {
		t.Fatal(err)
	}
	ops, err := p.ReadAnswer(r.Turns[0].ExchangeOf(0).Answer.Data)
	if err != nil {
		t.Fatal(err)
	}
	return Turn{Game: r.Game, Record: r.Record}, p, ops
}

func TestTwoAnswersAreComparedByTheirCuts(t *testing.T) {
	turn, p, ops := sampleCuts(t)
	old, changed := diecut.FormatAnswer(ops), slices.Clone(ops)
	changed[6].S ^= 1
	for name, c := range map[string]struct {
		now         []byte
		first       int
		valid, same bool
	}{
		"laid out anew": {bytes.ReplaceAll(old, []byte(","), []byte(" ,\n")), 0, true, true},
		"one changed":   {diecut.FormatAnswer(changed), 7, true, false},
		"stops early":   {diecut.FormatAnswer(ops[:3]), 4, true, false},
		"refused":       {[]byte("{}"), 0, false, false},
	} {
		var o Outcome
		o.Old.Answer, o.New.Answer = &engine.File{Data: old}, &engine.File{Data: c.now}
		got, err := CompareCuts(diecut.Game{}, turn.Record.Header.Map, o.Old.Answer, o.New.Answer)
		o.Cuts = &got
		if err != nil || got.FirstDifference != c.first || got.New.Valid != c.valid || o.Same() != c.same {
			t.Errorf("%s: first %d, valid %v, same %v, %v", name, got.FirstDifference, got.New.Valid, o.Same(), err)
		}
		made, _ := p.ReadAnswer(c.now)
		if want := p.NewTimeline(made).Mismatches(len(ops)); c.valid && got.New.Mismatches != want {
			t.Errorf("%s: %d mismatches, want %d", name, got.New.Mismatches, want)
		}
	}
}

func TestAForkAfterACutStartsFromThatBoardUnderTheNewNames(t *testing.T) {
	turn, p, ops := sampleCuts(t)
	fork, err := turn.ForkAfterCut(40)
	if err != nil {
		t.Fatal(err)
	}
	bots, err := match.PrepareRoster(t.Context(), turn.Game, []string{"a=builtin:random", "b=builtin:random", "c=builtin:random"})
	if err != nil {
		t.Fatal(err)
	}
	m, err := match.Open(t.Context(), match.Config{Game: turn.Game, From: &fork, Entrants: bots})
	if err != nil {
		t.Fatal(err)
	}
	defer m.Close()
	left, err := diecut.ReadProblem(m.Header().Map)
	if err != nil || left.Start.Mismatches(p.NewTimeline(ops).Seek(40)) != 0 || left.Goal.Mismatches(p.Goal) != 0 {
		t.Errorf("another problem, %v", err)
	}
	if names := m.Header().Setup().Names; !slices.Equal(names, []string{"a", "b", "c"}) {
		t.Errorf("played as %v", names)
	}
}
