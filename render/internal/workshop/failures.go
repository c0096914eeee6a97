package workshop

import (
	"slices"

	"gridarena/engine"
)

// failureVerdicts are the faults in which a program gives no move at all, the gravest first.
var failureVerdicts = []engine.Verdict{engine.Crash, engine.Memory, engine.Timeout, engine.Unreadable, engine.NoAnswer}

// Failure is one way in which a version fails.
type Failure struct {
	Verdict engine.Verdict
	Matches int
	// Earliest is the match in which it happens soonest.
	Earliest Pick
}

// firstFailure returns an empty verdict for a seat that always moved.
func firstFailure(record engine.Record, seat int) (verdict engine.Verdict, turn int) {
	for _, t := range record.Turns {
		exchange := t.ExchangeOf(seat)
		if exchange != nil && slices.Contains(failureVerdicts, exchange.Verdict) {
			return exchange.Verdict, t.Number
		}
	}
	return "", 0
}

// noteFailure keeps the gravest way of failing, and counts its matches.
func (s *Scoresheet) noteFailure(pick Pick) {
	gravity := slices.Index(failureVerdicts, pick.Failed)
	if gravity < 0 {
		return
	}
	if s.Failure == nil || gravity < slices.Index(failureVerdicts, s.Failure.Verdict) {
		s.Failure = &Failure{Verdict: pick.Failed, Earliest: pick}
	}
	if pick.Failed != s.Failure.Verdict {
		return
	}
	s.Failure.Matches++
	if pick.FailedAt < s.Failure.Earliest.FailedAt {
		s.Failure.Earliest = pick
	}
}
