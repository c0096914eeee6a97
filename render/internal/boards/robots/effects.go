package robots

import (
	"strconv"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (s *scene) drawEffects() {
	if s.settled {
		return
	}
	// From close up, an effect at full size would fill the picture.
	const largestEffect = 90
	size := min(s.pieceSize(), largestEffect)
	for _, pickup := range s.turn.Events.Pickups {
		s.drawPickup(pickup, size)
	}
	s.drawBursts(size)
	for i, flood := range s.turn.Events.Floods {
		s.drawGain(flood, s.turn.floods[i])
	}
}

func (s *scene) drawPickup(pickup rules.Pickup, size float64) {
	const (
		// In sizes of the effect.
		pickupRadius, sparksRadius, shockRadius, paintRadius = 1.6, 3, 3.4, 2.6
		shockUntil, paintFrom                                = 0.75, 0.15
	)
	at := s.middle(pickup.At)
	if pickup.Kind != rules.Bomb {
		board.Ripple(s.Frame, at, size*pickupRadius, s.turn.pickup.At(s.now), itemColor(pickup.Kind))
		return
	}
	t, color := s.turn.blast.At(s.now), s.Theme.Seat(pickup.Seat)
	board.Burst(s.Frame, at, size*sparksRadius, t, pickup.Seat, color)
	board.Ripple(s.Frame, at, size*shockRadius, ui.Span(t, 0, shockUntil), canvas.White)
	board.Ripple(s.Frame, at, size*paintRadius, ui.Span(t, paintFrom, 1), color)
}

func (s *scene) drawBursts(size float64) {
	const sparksRadius, ringRadius = 2.6, 2
	for seat, robot := range s.turn.Robots {
		if span, ok := s.turn.bursts[seat]; ok {
			board.Burst(s.Frame, s.middle(robot.At), size*sparksRadius, span.At(s.now), seat, s.Theme.Seat(seat))
			board.Ripple(s.Frame, s.middle(robot.At), size*ringRadius, span.At(s.now), s.Theme.Danger)
		}
	}
}

// drawGain pops up a flood's cells, unless a banner counts them.
func (s *scene) drawGain(flood rules.Flood, span board.Span) {
	const popsUpFrom = 0.3
	textSize := float64(ui.TextCallout)
	if len(flood.Cells) >= bigFlood {
		if s.at.Banners {
			return
		}
		textSize = ui.TextDisplay
	}
	center := s.grid.Around(placeOfFlood(flood)).Center()
	t := ui.Span(span.At(s.now), popsUpFrom, 1)
	board.Popup(s.Frame, "+"+strconv.Itoa(len(flood.Cells)), center, textSize, t, s.Theme.Seat(flood.Seat))
}
