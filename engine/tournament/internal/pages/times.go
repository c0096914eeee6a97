package pages

import (
	"fmt"
	"maps"
	"time"
)

// TimedTie is answers of one match that had the same figures, the earliest first.
type TimedTie struct {
	*Match
	Level []Seat
}

// TimedTies returns the ties that time has broken.
func (e *Event) TimedTies() (ties []TimedTie) {
	for _, m := range e.Played {
		for _, level := range equalAnswers(m.Ranked) {
			if level[0].Rank != level[len(level)-1].Rank {
				ties = append(ties, TimedTie{m, level})
			}
		}
	}
	return ties
}

// equalAnswers cuts ranked seats wherever two neighbours differ in more than their times.
func equalAnswers(ranked []Seat) (runs [][]Seat) {
	start := 0
	for i, seat := range ranked {
		if i+1 == len(ranked) || !seat.answersAs(ranked[i+1]) {
			runs = append(runs, ranked[start:i+1])
			start = i + 1
		}
	}
	return runs
}

func (s Seat) answersAs(other Seat) bool {
	haveAnswered := s.At != nil && other.At != nil
	return haveAnswered && s.Score == other.Score && maps.Equal(s.Figures, other.Figures)
}

// Clock is the time of its answer, as in 1:08.512, or empty.
func (s Seat) Clock() string {
	if s.At == nil {
		return ""
	}
	at := s.At.Round(time.Millisecond)
	return fmt.Sprintf("%d:%06.3f", at/time.Minute, (at % time.Minute).Seconds())
}
