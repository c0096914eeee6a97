package workshop

import (
	"strings"
	"testing"

	"gridarena/engine"
)

// recordOf makes a duel from the first seat's lead after each turn, and a letter for each of its
// turns: '.' for a good answer, 'x' for a crash, and ' ' where it was not asked.
func recordOf(rank int, turns string, leads ...int) engine.Record {
	record := engine.Record{Header: engine.Header{Players: make([]engine.Player, 2)}}
	record.Result = &engine.Result{Players: []engine.PlayerResult{{Standing: engine.Standing{Rank: rank}}}}
	for i, lead := range leads {
		turn := engine.Turn{Number: i, Scores: []int{50 + lead, 50}}
		switch turns[i] {
		case '.':
			turn.Exchanges = []engine.Exchange{{Ruling: engine.Ruling{Verdict: engine.OK}}}
		case 'x':
			turn.Exchanges = []engine.Exchange{{Ruling: engine.Ruling{Verdict: engine.Crash}}}
		}
		record.Turns = append(record.Turns, turn)
	}
	return record
}

func TestTheTurnWhereAMatchWasLost(t *testing.T) {
	for name, c := range map[string]struct {
		record engine.Record
		want   int
	}{
		"it fell behind twice":         {recordOf(2, "......", 0, -1, 2, -1, -3, -4), 3},
		"it went out while ahead":      {recordOf(2, "..    ", 1, 2, 1, 0, -3, -9), 1},
		"it went out a little behind":  {recordOf(2, "...   ", -1, -1, -2, -5, -7, -9), 2},
		"it went out long beaten":      {recordOf(2, "....   ", 1, -4, -8, -8, -8, -9, -9), 1},
		"it crashed from a turn on":    {recordOf(2, ".x.xxx", 1, 1, 2, 1, -3, -9), 3},
		"it forfeited while ahead":     {recordOf(2, "...x", 1, 2, 3, 3), 3},
		"the seats take turns":         {recordOf(2, ". . . ", 1, 0, 0, -1, 0, -1), 4},
		"it won, in turns":             {recordOf(1, ". . . ", 0, 0, 0, -1, 0, 1), 2},
		"it won, after it stood badly": {recordOf(1, ".....", 0, -2, -5, 1, 3), 2},
	} {
		if got := decisiveTurn(c.record, 0); got != c.want {
			t.Errorf("%s: turn %d, not %d", name, got, c.want)
		}
	}
}

func TestTheFirstTurnThatDiffers(t *testing.T) {
	answering := func(answers string) (record engine.Record) {
		for answer := range strings.SplitSeq(answers, ",") {
			reply := engine.Reply{Answer: &engine.File{Data: []byte(answer)}}
			record.Turns = append(record.Turns, engine.Turn{Exchanges: []engine.Exchange{{Reply: reply}}})
		}
		return record
	}
	for other, want := range map[string]int{"1 2,3 4,5 6": -1, "1  2\r\n,3 4,5 6": -1, "1 2,34,5 7": 1, "1 2,3 4": 2, "2 1": 0} {
		if got := firstDifference(answering("1 2,3 4,5 6"), answering(other)); got != want {
			t.Errorf("%q: turn %d, not %d", other, got, want)
		}
	}
}
