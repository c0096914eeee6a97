package robots

import (
	"slices"

	"gridarena/engine"
	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
)

// warningTurns is how long before it shuts a ring counts as urgent.
const warningTurns = 3

// bigFlood is the fewest cells that make a flood a big moment.
const bigFlood = 6

func (b *Board) describe(t *turn, recorded engine.Turn) board.Step {
	step := board.Step{Turn: recorded.Number, Seconds: t.seconds, Title: b.F("Turn %d", recorded.Number), Captions: b.captions(t)}
	for i := range step.Captions {
		step.Captions[i].Phase /= t.seconds
	}
	lastPaint := t.move.To
	for _, s := range t.strokes {
		lastPaint = max(lastPaint, s.span.To)
	}
	step.Settles = [2]float64{0, min(lastPaint/t.seconds, 1)}
	for _, burst := range t.bursts {
		step.Settles[1] = max(step.Settles[1], burst.From/t.seconds)
	}
	if !t.over() {
		step.Alert = board.Alert{Text: b.F("Border closes in %d", t.ClosesIn), Urgent: t.ClosesIn <= warningTurns}
	}
	before := b.Step(b.Steps() - 1).Seats
	for seat, robot := range t.Robots {
		card := board.Seat{Score: recorded.Scores[seat], Out: robot.Out != ""}
		switch {
		case before[seat].Out:
			card.Status, card.Brief = before[seat].Status, before[seat].Brief
		case robot.Out == rules.Sealed && t.over():
			card.Status, card.Out = b.T("Stayed to the end"), false
		case card.Out:
			card.Status, card.Brief = b.whyOut(t, seat)
		case robot.Item != "":
			card.Status = b.itemName(robot.Item) + " · " + b.Count(robot.Left, "%d turn left", "%d turns left")
		}
		step.Seats = append(step.Seats, card)
	}
	return step
}

func (t *turn) over() bool {
	return !slices.ContainsFunc(t.Robots, func(r rules.Robot) bool { return r.Out == "" })
}

func (b *Board) itemName(kind rules.ItemKind) string {
	switch kind {
	case rules.Speed:
		return b.T("Speed")
	case rules.Oil:
		return b.T("Oil")
	}
	return b.T("Bomb")
}

func (b *Board) whyOut(t *turn, seat int) (why, brief string) {
	by := seat
	if i := slices.IndexFunc(t.Events.Outs, func(out rules.Out) bool { return out.Seat == seat }); i >= 0 {
		by = t.Events.Outs[i].By
	}
	switch t.Robots[seat].Out {
	case rules.Bombed:
		return b.F("Out: bombed by %s", b.players[by].Name), b.T("Out: bombed")
	case rules.Enclosed:
		return b.F("Out: encircled by %s", b.players[by].Name), b.T("Out: encircled")
	case rules.Sealed:
		return b.T("Out: caught by the border"), ""
	}
	return b.T("Out: stuck on a wall"), ""
}

// captions gives each phase in seconds.
func (b *Board) captions(t *turn) []board.Caption {
	var captions []board.Caption
	add := func(seat int, at float64, weight board.Weight, text string) {
		captions = append(captions, board.Caption{Seat: seat, Text: text, Phase: at, Weight: weight})
	}
	name := func(seat int) string { return b.players[seat].Name }
	for _, move := range t.Events.Moves {
		if move.Used == rules.Oil {
			add(move.Seat, 0, board.Plain, b.F("%s slides over a wall", name(move.Seat)))
		}
	}
	for _, pickup := range t.Events.Pickups {
		switch pickup.Kind {
		case rules.Bomb:
			add(pickup.Seat, t.blast.From, board.Big, b.F("%s sets off a paint bomb", name(pickup.Seat)))
		case rules.Speed:
			add(pickup.Seat, t.pickup.From, board.Plain, b.F("%s picks up speed", name(pickup.Seat)))
		case rules.Oil:
			add(pickup.Seat, t.pickup.From, board.Plain, b.F("%s picks up oil", name(pickup.Seat)))
		}
	}
	for i, flood := range t.Events.Floods {
		weight := board.Notable
		if len(flood.Cells) >= bigFlood {
			weight = board.Big
		}
		add(flood.Seat, t.floods[i].From, weight, b.F("%s closes a loop: +%s", name(flood.Seat), b.Count(len(flood.Cells), "%d cell", "%d cells")))
	}
	if t.Events.Shrunk {
		add(board.NoSeat, t.shrink.From, board.Notable, b.T("The border closes in"))
	}
	for _, out := range t.Events.Outs {
		at := t.bursts[out.Seat].From
		switch {
		case out.Cause == rules.Bombed:
			add(out.By, at, board.Big, b.F("%s blasts %s out of the match", name(out.By), name(out.Seat)))
		case out.Cause == rules.Enclosed:
			add(out.By, at, board.Big, b.F("%s encircles %s, who is out", name(out.By), name(out.Seat)))
		case out.Cause == rules.Stuck:
			add(out.Seat, at, board.Big, b.F("%s is stuck on a wall, and out", name(out.Seat)))
		case t.over():
			add(board.NoSeat, at, board.Big, b.T("The border takes the last robots"))
		default:
			add(out.Seat, at, board.Big, b.F("The border catches %s", name(out.Seat)))
		}
	}
	return captions
}
