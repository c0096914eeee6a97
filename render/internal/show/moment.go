package show

import (
	"slices"
	"strconv"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/overtake"
	"gridarena/render/internal/show/internal/standing"
	"gridarena/render/internal/ui"
)

// moment is all that the panels need of one position.
type moment struct {
	board.Moment
	position     float64
	step, before board.Step
	// settled runs from 0 to 1 as the step's scores come in.
	settled float64
	// seats are the cards as they read now, and ranks follow from them.
	seats []board.Seat
	ranks []int
	// result runs from 0 to 1 after the last step.
	result float64
}

func (s *Show) momentAt(position float64, framing board.Framing) moment {
	m := moment{Moment: board.At(position, s.board.Steps()), position: position}
	m.View, m.Framing = s.View, framing
	m.Slow = !s.Player.Playing()
	m.step = s.board.Step(m.Step)
	m.before = s.board.Step(max(m.Step-1, -1))
	if s.record.Result != nil && m.Step >= 0 && m.Step == s.board.Steps()-1 {
		m.step.Seats = standing.Judged(m.step.Seats, s.record.Result)
	}
	m.settled = ui.Span(m.Phase, m.step.Settles[0], m.step.Settles[1])
	m.result = ui.Span(position-float64(s.board.Steps()), 0, 1)
	s.addLive(&m)
	s.addPersonsTurn(&m)
	m.seats = standing.Between(m.before.Seats, m.step.Seats, m.settled)
	m.ranks = standing.Ranks(m.seats)
	return m
}

// shown is the step whose words stand at this moment.
func (m moment) shown() board.Step {
	if m.settled < 1 {
		return m.before
	}
	return m.step
}

// score is a seat's score as it counts up, not rounded.
func (m moment) score(seat int) float64 {
	return ui.Lerp(float64(m.before.Seats[seat].Score), float64(m.step.Seats[seat].Score), m.settled)
}

// leads reports whether the seat is first, and somebody is not.
func (m moment) leads(seat int) bool { return m.ranks[seat] == 1 && slices.Max(m.ranks) > 1 }

func rankLabel(rank int) string {
	if rank == standing.None {
		return "–"
	}
	return strconv.Itoa(rank)
}

// earlierSeats looks back from a step.
func (s *Show) earlierSeats(step int) func(back int) []board.Seat {
	return func(back int) []board.Seat {
		if step-back < -1 {
			return nil
		}
		return s.board.Step(step - back).Seats
	}
}

// rows says where the cards are as they slide into a new order.
type rows struct {
	// of holds each seat's row, and poses how it stands there.
	of    []float64
	poses []overtake.Pose
}

// rowsAt starts the slide when one number passes another.
func (s *Show) rowsAt(m moment) rows {
	const slideSeconds = 0.35
	length := slideSeconds / max(m.step.Seconds, slideSeconds)
	passed := ui.Lerp(m.step.Settles[0], m.step.Settles[1], standing.Overtaken(m.before.Seats, m.step.Seats))
	arrival := min(passed+length, 1)
	slide := ui.Smooth(ui.Span(m.Phase, arrival-length, arrival))

	from := standing.Order(m.before.Seats, s.earlierSeats(m.Step-1))
	to := standing.Order(m.step.Seats, s.earlierSeats(m.Step))
	var r rows
	cards := make([]overtake.Card, len(m.seats))
	for seat := range cards {
		card := overtake.Card{From: float64(slices.Index(from, seat)), To: float64(slices.Index(to, seat))}
		card.At = ui.Lerp(card.From, card.To, slide)
		cards[seat] = card
		r.of = append(r.of, card.At)
	}
	r.poses = overtake.Poses(cards)
	return r
}

// draw draws a seat's card, which shrinks within its row while it passes another.
func (r rows) draw(f *ui.Frame, seat int, row canvas.Rect, draw func(canvas.Rect)) {
	overtake.Draw(&f.Canvas, row, r.poses[seat].InColumn(row), draw)
}
