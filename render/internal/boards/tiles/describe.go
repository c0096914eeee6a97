package tiles

import (
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/tiles/internal/enclosure"
)

func (b *Board) cards(t *turn) (cards []board.Seat) {
	for _, score := range t.Scores {
		status := b.F("Tiles %d · Area %d", score.Tile, score.Area)
		cards = append(cards, board.Seat{Score: score.Total(), TieBreak: score.Tile, Status: status})
	}
	return cards
}

// describe never calls a match decided: one wall can swing it up to the last turn.
func (b *Board) describe(t *turn, number int) board.Step {
	const lastTurns = 3
	step := board.Step{
		Turn: number, Seconds: t.seconds, Title: b.F("Turn %d", number+1), Final: t.Left == 0,
		Seats: b.cards(t), Settles: [2]float64{t.flip.From / t.seconds, 1},
		Alert: board.Alert{Text: b.Count(t.Left, "%d turn left", "%d turns left"), Urgent: t.Left <= lastTurns},
	}
	for _, c := range slices.Backward(t.changes) { // of captions that begin together, the last stands
		step.Captions = append(step.Captions, b.tell(t, c))
	}
	return step
}

func (b *Board) tell(t *turn, c change) board.Caption {
	name := b.players[c.Seat].Name
	caption := board.Caption{
		Seat: c.Seat, Phase: t.area.From / t.seconds, Place: placeOf(c),
		Text: b.F("%s encloses an area: +%d", name, c.Points), Banner: b.F("Enclosed! +%d", c.Points),
	}
	if c.Broken {
		caption.Text = b.F("An area of %s is broken: −%d", name, c.Points)
		caption.Banner = b.F("Area lost! −%d", c.Points)
	}
	switch c.importance {
	case enclosure.Slight:
		caption.Banner = ""
	case enclosure.Noted:
		caption.Weight, caption.Banner = board.Notable, ""
	case enclosure.Announced:
		caption.Weight = board.Notable
	case enclosure.Memorable:
		caption.Weight = board.Big
	}
	return caption
}

// placeOf keeps an area and its wall in view.
func placeOf(c change) board.Place {
	from, to := c.Bounds()
	return board.Place{
		Row: float64(from.Y+to.Y)/2 - 1, Col: float64(from.X+to.X)/2 - 1,
		Reach: float64(max(to.X-from.X, to.Y-from.Y))/2 + 1,
	}
}

func (b *Board) ending(result engine.Result) board.Ending {
	first, second := result.Players[0], result.Players[1]
	switch {
	case first.Rank == second.Rank:
		return board.Ending{}
	case first.Score == second.Score:
		return board.Ending{Detail: b.T("Level, with more tile points")}
	}
	return board.Ending{Detail: b.F("a lead of %d", max(first.Score-second.Score, second.Score-first.Score))}
}
