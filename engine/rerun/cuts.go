package rerun

import (
	"gridarena/engine"
	"gridarena/engine/match"
)

// CutAnswer is how a list of cuts does.
type CutAnswer struct {
	// Valid is false for an answer that is missing or refused, which then has no figures.
	Valid      bool `json:"valid"`
	Cuts       int  `json:"ops"`
	Mismatches int  `json:"mismatches"`

	list engine.Cuts
}

// Cut writes a cut, counted from 1, with the answer's own keys. It is empty where there is none.
func (a CutAnswer) Cut(number int) string {
	if number < 1 || number > a.Cuts {
		return ""
	}
	return a.list.Cut(number - 1)
}

// CutComparison sets two lists of cuts side by side.
type CutComparison struct {
	Old CutAnswer `json:"old"`
	New CutAnswer `json:"new"`
	// FirstDifference counts cuts from 1. It is 0 if all are the same, or an answer is not valid.
	FirstDifference int `json:"firstDifference"`
}

// BothValid reports whether there are two answers to compare.
func (c CutComparison) BothValid() bool { return c.Old.Valid && c.New.Valid }

// CompareCuts judges two answers to a problem. Either may be nil.
func CompareCuts(game engine.CutReader, m engine.Map, old, now *engine.File) (c CutComparison, err error) {
	c.Old, err = judgeCuts(game, m, old)
	if err != nil {
		return CutComparison{}, err
	}
	c.New, err = judgeCuts(game, m, now)
	if err != nil {
		return CutComparison{}, err
	}
	shared := 0
	for shared < min(c.Old.Cuts, c.New.Cuts) && c.Old.list.Cut(shared) == c.New.list.Cut(shared) {
		shared++
	}
	if c.BothValid() && shared < max(c.Old.Cuts, c.New.Cuts) {
		c.FirstDifference = shared + 1
	}
	return c, nil
}

func judgeCuts(game engine.CutReader, m engine.Map, answer *engine.File) (CutAnswer, error) {
	list, err := game.ReadCuts(m, answer)
	if err != nil || !list.Valid() {
		return CutAnswer{}, err
	}
	return CutAnswer{Valid: true, Cuts: list.Len(), Mismatches: list.Mismatches(), list: list}, nil
}

// HasCuts reports whether the turn's answers are lists of cuts.
func (t Turn) HasCuts() bool {
	_, hasCuts := t.Game.(engine.CutReader)
	return hasCuts
}

// ForkAfterCut goes on from the seat's board after so many of its cuts, or after all if it has fewer.
// That board becomes the start of a new problem. It is for a turn that HasCuts.
func (t Turn) ForkAfterCut(cuts int) (match.Fork, error) {
	header := t.Record.Header
	var answer *engine.File
	if t.Check() == nil {
		answer = t.Record.Turns[t.Number].ExchangeOf(t.Seat).Answer
	}
	list, err := t.Game.(engine.CutReader).ReadCuts(header.Map, answer)
	if err != nil {
		return match.Fork{}, err
	}
	cuts = min(max(cuts, 0), list.Len())
	header.Map.Text = list.MapAfter(cuts)
	return match.Fork{Record: engine.Record{Header: header}, Cut: cuts}, nil
}
