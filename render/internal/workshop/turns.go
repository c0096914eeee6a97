package workshop

import (
	"bytes"
	"slices"

	"gridarena/engine"
)

// decisiveTurn is the seat's last own turn up to the turning point, which may be a rival's.
func decisiveTurn(record engine.Record, seat int) int {
	point := turningPoint(record, seat)
	for _, turn := range slices.Backward(record.Turns) {
		if turn.Number <= point && turn.ExchangeOf(seat) != nil {
			return turn.Number
		}
	}
	return point
}

// turningPoint returns the turn in which a seat lost a match: where it went out or began to fail, if most
// of the loss came after that, and else where it fell behind for good. A lone run is lost where it ends.
// Of a match that was not lost, it returns the turn in which the seat stood worst.
func turningPoint(record engine.Record, seat int) int {
	leads := leadsOf(record, seat)
	last := len(leads) - 1
	stop, stopped := stoppedPlaying(record, seat)
	switch {
	case last < 0:
		return 0
	case len(record.Header.Players) == 1:
		return stop
	case record.Result.Players[seat].Rank == 1:
		return slices.Index(leads, slices.Min(leads))
	case leads[last] >= 0:
		return stop // by a forfeit or a tie-break
	case stopped && (stop == 0 || 2*leads[stop-1] >= leads[last]):
		return stop
	}
	behind := last
	for behind > 0 && leads[behind-1] < 0 {
		behind--
	}
	return behind
}

// leadsOf returns by how much a seat is ahead of the other after each turn.
func leadsOf(record engine.Record, seat int) []int {
	leads := make([]int, len(record.Turns))
	for i, turn := range record.Turns {
		leads[i] = turn.Scores[seat]
		if len(turn.Scores) > 1 {
			leads[i] -= turn.Scores[1-seat]
		}
	}
	return leads
}

// stoppedPlaying returns the first of the faults that a seat's turns end with, or else its last turn.
// It reports whether it ends with faults, or went out while the match went on.
func stoppedPlaying(record engine.Record, seat int) (turn int, stopped bool) {
	failing := false
	for _, t := range slices.Backward(record.Turns) {
		exchange := t.ExchangeOf(seat)
		switch {
		case exchange == nil:
		case exchange.Verdict != engine.OK:
			turn, failing = t.Number, true
		case failing:
			return turn, true
		default:
			// Where the seats take turns, the last one may be the other's.
			return t.Number, t.Number < len(record.Turns)-len(record.Header.Players)
		}
	}
	return turn, failing
}

// firstDifference returns the first turn in which two matches have other answers or verdicts, or -1.
func firstDifference(a, b engine.Record) int {
	shared := min(len(a.Turns), len(b.Turns))
	for turn := range shared {
		if !slices.EqualFunc(a.Turns[turn].Exchanges, b.Turns[turn].Exchanges, sameAnswer) {
			return turn
		}
	}
	if len(a.Turns) != len(b.Turns) {
		return shared
	}
	return -1
}

func sameAnswer(a, b engine.Exchange) bool {
	return a.Seat == b.Seat && a.Verdict == b.Verdict && slices.EqualFunc(wordsOf(a.Answer), wordsOf(b.Answer), bytes.Equal)
}

func wordsOf(answer *engine.File) [][]byte {
	if answer == nil {
		return nil
	}
	return bytes.Fields(answer.Data)
}
