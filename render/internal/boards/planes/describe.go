package planes

import (
	"gridarena/engine"
	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
)

func (b *Board) describe(t, before *turn, recorded engine.Turn) board.Step {
	const countingPhases = 0.05
	step := board.Step{Turn: recorded.Number, Seconds: t.seconds, Title: b.T("Take-off"), Final: t.End != nil}
	landing := t.flight.To / t.seconds
	step.Settles = [2]float64{landing, min(landing+countingPhases, 1)}
	for seat := range b.players {
		card, forfeit := b.card(t, seat)
		card.Score = recorded.Scores[seat]
		step.Seats = append(step.Seats, card)
		if forfeit != "" {
			caption := board.Caption{Seat: seat, Weight: board.Big, Text: forfeit, Banner: card.Status, Place: b.middleOf(seat)}
			step.Captions = append(step.Captions, caption)
		}
	}
	if t.Action != nil {
		caption := b.tellAction(t, before)
		caption.Seat, caption.Phase = t.Action.Seat, landing
		step.Title = b.F("Turn %d", recorded.Number)
		step.Captions = append(step.Captions, caption)
	}
	return step
}

// card also returns a caption for a seat that loses by its program's fault.
func (b *Board) card(t *turn, seat int) (card board.Seat, forfeit string) {
	lost := t.End != nil && t.End.Lost[seat]
	name := b.players[seat].Name
	switch {
	case b.left(t, seat) == 0:
		return board.Seat{Out: true, Status: b.T("Shot down")}, ""
	case lost && t.End.Reason == rules.BadPlacement:
		return board.Seat{Out: true, Status: b.T("No legal placement")}, b.F("%s fails to place a plane", name)
	case lost && t.End.Reason == rules.OutOfTime:
		return board.Seat{Out: true, Status: b.T("Ran out of time")}, b.F("%s runs out of time, and loses", name)
	case t.Planes[seat] != nil && t.Planes[seat].Moved:
		return board.Seat{Status: b.T("Move spent")}, ""
	}
	return board.Seat{Status: b.T("Move ready")}, ""
}

// middleOf is the place of what happens somewhere in a seat's sky.
func (b *Board) middleOf(seat int) board.Place {
	return board.Place{Grid: seat, Row: float64(b.sky.Height-1) / 2, Col: float64(b.sky.Width-1) / 2, Reach: float64(b.sky.Height) / 4}
}

// placeOf is only for a plane that the hall knows the place of.
func (b *Board) placeOf(seat int, plane rules.Plane) board.Place {
	box := b.sky.Shape.Box(plane.Heading)
	return board.Place{
		Grid: seat, Reach: float64(max(box[0], box[1])-1) / 2,
		Row: float64(plane.At[0]-1) + float64(box[0]-1)/2, Col: float64(plane.At[1]-1) + float64(box[1]-1)/2,
	}
}

func (b *Board) tellAction(t, before *turn) board.Caption {
	name := b.players[t.Action.Seat].Name
	switch t.Action.Kind {
	case rules.Move:
		text := b.F("%s moves its plane, in a secret direction", name)
		return board.Caption{Weight: board.Big, Text: text, Banner: b.T("Secret move!"), Place: b.middleOf(t.Action.Seat)}
	case rules.Shot:
		return b.tellShot(t, before)
	}
	return board.Caption{Text: b.F("%s wastes a turn", name)}
}

func (b *Board) tellShot(t, before *turn) board.Caption {
	shot, rival := t.Action, 1-t.Action.Seat
	name, left := b.players[shot.Seat].Name, b.left(t, rival)
	caption := board.Caption{Text: b.F("%s misses at %v", name, shot.Target)}
	if shot.Hit {
		caption = board.Caption{Weight: board.Notable, Text: b.F("%s hits at %v: %d to go", name, shot.Target, left)}
	}
	switch {
	case shot.Hit && left == 0:
		caption = board.Caption{Weight: board.Big, Banner: b.T("Shoots it down!"), Place: b.placeOf(rival, *t.Planes[rival])}
		caption.Text = b.F("%s shoots down %s", name, b.players[rival].Name)
		if t.End == nil {
			caption.Text = b.F("%s shoots down %s, who has one last turn", name, b.players[rival].Name)
		}
	case shot.Hit && left == b.sky.Shape.Size()-1:
		caption = board.Caption{Weight: board.Big, Text: b.F("%s finds the plane at %v", name, shot.Target), Banner: b.T("First hit!")}
		caption.Place = board.Place{Grid: rival, Row: float64(shot.Target[0] - 1), Col: float64(shot.Target[1] - 1), Reach: 1}
	case t.charts[rival].Places == 1 && before.charts[rival].Places > 1:
		caption.Weight, caption.Banner = board.Notable, b.T("Pins it down!")
		caption.Place = b.placeOf(rival, t.charts[rival].Only)
		if !shot.Hit {
			caption.Text = b.F("%s misses at %v, which leaves the plane one place", name, shot.Target)
		}
	}
	return caption
}

func (b *Board) ending(result engine.Result) board.Ending {
	drawn := result.Players[0].Rank == result.Players[1].Rank
	reason := rules.Reason(result.Players[0].Reason)
	switch {
	case reason == rules.ShotDown && drawn:
		return board.Ending{Detail: b.T("Both planes are down")}
	case reason == rules.ShotDown:
		return board.Ending{Detail: b.T("The other plane is down")}
	case reason == rules.OutOfTime:
		return board.Ending{Detail: b.T("The other program ran out of time")}
	case reason == rules.BadPlacement:
		return board.Ending{Detail: b.T("No legal placement")}
	}
	return board.Ending{Detail: b.T("The turns ran out")}
}
