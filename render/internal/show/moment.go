package show

import (
	"cmp"
	"math"
	"slices"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/ui"
)

// moment is all that the panels need of one position.
type moment struct {
	board.Moment
	position     float64
	step, before board.Step
	// settled runs from 0 to 1 as the step's scores come in.
	settled float64
}

func (s *Show) momentAt(position float64) moment {
	m := moment{Moment: board.At(position, s.board.Steps()), position: position}
	m.View, m.Slow = s.View, !s.Player.Playing()
	m.step, m.before = s.board.Step(m.Step), s.board.Step(max(m.Step-1, -1))
	m.settled = ui.Span(m.Phase, m.step.Settles[0], m.step.Settles[1])
	s.addLive(&m)
	return m
}

// shown is the step whose words stand at this moment.
func (m moment) shown() board.Step {
	if m.settled < 1 {
		return m.before
	}
	return m.step
}

func (m moment) score(seat int) float64 {
	return ui.Lerp(float64(m.before.Seats[seat].Score), float64(m.step.Seats[seat].Score), m.settled)
}

func (m moment) wholeScore(seat int) int { return int(math.Round(m.score(seat))) }

func compareSeats(seats []board.Seat, a, b int) int {
	return cmp.Or(cmp.Compare(seats[a].Rank, seats[b].Rank), cmp.Compare(seats[b].Score, seats[a].Score))
}

func rankOf(seats []board.Seat, seat int) int {
	rank := 1
	for other := range seats {
		if compareSeats(seats, other, seat) < 0 {
			rank++
		}
	}
	return rank
}

// places returns each seat's row after a step. Seats that are level keep their last order, so
// that cards do not swap for a tie.
func (s *Show) places(step int, seats []board.Seat) []int {
	const memory = 40
	order := make([]int, len(seats))
	for seat := range order {
		order[seat] = seat
	}
	history := [][]board.Seat{seats}
	slices.SortStableFunc(order, func(a, b int) int {
		for back := 0; back < memory && step-back >= -1; back++ {
			if back == len(history) {
				history = append(history, s.board.Step(step-back).Seats)
			}
			if c := compareSeats(history[back], a, b); c != 0 {
				return c
			}
		}
		return 0
	})
	places := make([]int, len(order))
	for place, seat := range order {
		places[seat] = place
	}
	return places
}
