package planes

import (
	"gridarena/engine"
	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
)

func (b *Board) describe(t *turn, recorded engine.Turn) board.Step {
	step := board.Step{Turn: recorded.Number, Seconds: t.seconds, Title: b.F("Turn %d", recorded.Number)}
	if t.Action == nil {
		step.Title = b.T("Take-off")
	}
	landing := t.flight.To / t.seconds
	step.Settles = [2]float64{landing, min(landing+0.05, 1)}
	add := func(seat int, at float64, weight board.Weight, text string) {
		step.Captions = append(step.Captions, board.Caption{Seat: seat, Text: text, Phase: at / t.seconds, Weight: weight})
	}
	for seat, player := range b.players {
		card := board.Seat{Score: recorded.Scores[seat], Status: b.Count(recorded.Scores[seat], "%d hit", "%d hits")}
		switch lost := t.End != nil && t.End.Lost[seat]; {
		case b.left(t, seat) == 0:
			card.Out, card.Status = true, b.T("Shot down")
		case lost && t.End.Reason == rules.BadPlacement:
			card.Out, card.Status = true, b.T("No legal placement")
			add(seat, 0, board.Big, b.F("%s fails to place a plane", player.Name))
		case lost && t.End.Reason == rules.OutOfTime:
			card.Out, card.Status = true, b.T("Ran out of time")
			add(seat, 0, board.Big, b.F("%s runs out of time, and loses", player.Name))
		}
		step.Seats = append(step.Seats, card)
	}
	if t.Action == nil {
		return step
	}
	seat := t.Action.Seat
	name, rival, left := b.players[seat].Name, b.players[1-seat].Name, b.left(t, 1-seat)
	switch {
	case t.Action.Kind == rules.Move:
		add(seat, 0, board.Big, b.F("%s moves its plane, in a secret direction", name))
	case t.Action.Kind != rules.Shot:
		add(seat, 0, board.Plain, b.F("%s wastes a turn", name))
	case !t.Action.Hit:
		add(seat, t.impact.From, board.Plain, b.F("%s misses at %v", name, t.Action.Target))
	case left == 0 && t.End == nil:
		add(seat, t.impact.From, board.Big, b.F("%s shoots down %s, who has one last turn", name, rival))
	case left == 0:
		add(seat, t.impact.From, board.Big, b.F("%s shoots down %s", name, rival))
	case left == b.sky.Shape.Size()-1:
		add(seat, t.impact.From, board.Big, b.F("%s finds the plane at %v", name, t.Action.Target))
	default:
		add(seat, t.impact.From, board.Notable, b.F("%s hits at %v: %d to go", name, t.Action.Target, left))
	}
	return step
}

func (b *Board) ending(result engine.Result) board.Ending {
	drawn := result.Players[0].Rank == result.Players[1].Rank
	switch reason := rules.Reason(result.Players[0].Reason); {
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
