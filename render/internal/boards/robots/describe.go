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
	firstGain := 0.0
	if len(t.floods) > 0 {
		firstGain = t.floods[0].From
	}
	step.Settles = [2]float64{firstGain / t.seconds, min(t.painted()/t.seconds, 1)}
	for _, burst := range t.bursts {
		step.Settles[1] = max(step.Settles[1], burst.From/t.seconds)
	}
	step.Alert = b.borderAlert(t)
	previous := b.Step(b.Steps() - 1)
	step.Final = t.over()
	step.Decided = previous.Decided || decided(&b.layout, t.Frame)
	before, best := previous.Seats, slices.Max(recorded.Scores)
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
		case t.playing() == 1 && card.Score < best:
			card.Status = b.F("Last robot, %d behind", best-card.Score)
		}
		step.Seats = append(step.Seats, card)
	}
	return step
}

func (b *Board) borderAlert(t *turn) board.Alert {
	switch {
	case t.over():
		return board.Alert{}
	case t.Events.Shrunk:
		return board.Alert{Text: b.T("Border closes now"), Urgent: true}
	}
	return board.Alert{Text: b.F("Border closes in %d", t.ClosesIn), Urgent: t.ClosesIn <= warningTurns}
}

func (t *turn) playing() int { return countPlaying(t.Robots) }
func (t *turn) over() bool   { return t.playing() == 0 }

func countPlaying(robots []rules.Robot) int {
	playing := 0
	for _, robot := range robots {
		if robot.Out == "" {
			playing++
		}
	}
	return playing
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

func (b *Board) ending(result engine.Result) board.Ending {
	var scores []int
	for _, player := range result.Players {
		scores = append(scores, player.Score)
	}
	slices.Sort(scores)
	if len(scores) < 2 || scores[len(scores)-1] == scores[len(scores)-2] {
		return board.Ending{}
	}
	return board.Ending{Detail: b.F("%d ahead", scores[len(scores)-1]-scores[len(scores)-2])}
}
