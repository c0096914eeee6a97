package show

import (
	"fmt"
	"slices"
	"time"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
)

// addLive shows the open turn's countdown and who has answered, once the picture has caught up.
func (s *Show) addLive(m *moment) {
	if s.Live == nil || m.Step < s.board.Steps()-1 || s.record.Result != nil {
		return
	}
	live := s.Live()
	alert, counts := s.countdown(live)
	if !counts {
		return
	}
	for _, step := range []*board.Step{&m.before, &m.step} {
		step.Alert = alert
		step.Seats = slices.Clone(step.Seats)
		if live.Phase == engine.Open && m.Step < 0 {
			step.Title = s.language.T("Go!")
		}
		for seat := range live.Seats {
			step.Seats[seat] = s.liveCard(step.Seats[seat], live, seat)
			step.Seats[seat].Unranked = m.Step < 0 // nothing is judged yet
		}
	}
}

// countdown reports false when the match has no clock running, and does not wait to start.
func (s *Show) countdown(live engine.Live) (board.Alert, bool) {
	// A game with receipts has one long turn.
	const urgentInATurn, urgentInAMatch = 3 * time.Second, 30 * time.Second
	urgent := urgentInATurn
	if s.traits.Receipt != nil {
		urgent = urgentInAMatch
	}
	left := max(time.Until(live.Until), 0) + time.Second - 1
	clock := fmt.Sprintf("%d:%02d", int(left.Minutes()), int(left.Seconds())%60)
	switch {
	case live.Phase == engine.Waiting && live.Until.IsZero():
		return board.Alert{Text: s.language.T("Waiting to start")}, true
	case live.Phase == engine.Waiting:
		return board.Alert{Text: s.language.F("Starts in %s", clock)}, true
	case live.Phase == engine.Open && !live.Until.IsZero():
		return board.Alert{Text: s.language.F("%s to answer", clock), Urgent: left < urgent}, true
	}
	return board.Alert{}, false
}

func (s *Show) liveCard(card board.Seat, live engine.Live, seat int) board.Seat {
	status := live.Seats[seat]
	switch {
	case status.Receipt != nil && s.traits.Receipt != nil:
		return s.traits.Receipt(*status.Receipt)
	case status.Receipt != nil:
		card.Status = "✓ " + s.language.T("Answered")
	case !status.Connected:
		card.Status = s.language.T("Not connected")
	case live.Phase == engine.Waiting:
		card.Status = s.language.T("Connected")
	default:
		card.Status = s.language.T("Thinking…")
	}
	return card
}

// holdForStart keeps the opening card up until a match over HTTP starts, since its map is secret until then.
func (s *Show) holdForStart() {
	const hold = -0.15
	if s.Live != nil && s.Live().Phase == engine.Waiting && s.stopped == nil {
		s.Player.Seek(min(s.Player.Position(), hold))
	}
}
