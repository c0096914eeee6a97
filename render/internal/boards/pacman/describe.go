package pacman

import (
	"gridarena/engine"
	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/words"
)

// The names of the ghosts a to d, and of the side quests in the order of their letters.
var (
	ghostNames = []string{words.Key("Direct"), words.Key("Ambush"), words.Key("Flank"), words.Key("Shy")}
	questNames = []string{
		words.Key("Eat every ghost"), words.Key("3 ghosts in 10 ticks"),
		words.Key("Half the dots by 160"), words.Key("No booster before 160"),
	}
)

// hurryTicks is how many ticks before the end time counts as short.
const hurryTicks = 60

// describe words the tick that was added last.
func (b *Board) describe(t *tick, recorded engine.Turn) board.Step {
	arrival := t.move.To / t.seconds
	// The score does not count up, which would pass through figures that no run can have.
	scores := arrival * arrived
	left := rules.Ticks - recorded.Number - 1
	step := board.Step{
		Turn: recorded.Number, Seconds: t.seconds, Title: b.F("Tick %d", recorded.Number), Settles: [2]float64{scores, scores},
		Alert: board.Alert{Text: b.Count(left, "%d tick left", "%d ticks left"), Urgent: left <= hurryTicks},
		Seats: []board.Seat{{Score: t.Pacman.Score}}, Final: t.End != "",
	}
	if step.Final {
		ending := b.endingOf(t.End)
		step.Seats[0].Status = ending.Title
		step.Seats[0].Out = t.End != rules.Done && t.End != rules.RanOut
		step.Captions = []board.Caption{{Weight: board.Big, Text: ending.Title, Banner: ending.Title}}
	} else {
		step.Captions = b.captions(t, &b.ticks[len(b.ticks)-2])
	}
	// A banner leaves in view the ghosts that are about to meet him.
	const reach = 2
	for i := range step.Captions {
		step.Captions[i].Phase = arrival
		step.Captions[i].Place = placeOf(t.Pacman.At, reach)
	}
	return step
}

// captions has at most one banner for all the ghosts of a tick.
func (b *Board) captions(t, before *tick) []board.Caption {
	var captions []board.Caption
	meals, points := 0, 0
	for _, step := range t.Steps {
		if step.Booster {
			captions = append(captions, board.Caption{Weight: board.Notable, Text: b.F("%s takes a booster", b.name)})
		}
		for _, meal := range step.Meals {
			meals++
			points += meal.Points
		}
	}
	switch {
	case meals == 1:
		text := b.F("%s eats a ghost: +%d", b.name, points)
		captions = append(captions, board.Caption{Weight: board.Big, Text: text, Banner: b.F("Ghost! +%d", points)})
	case meals > 1:
		text := b.F("%s eats %d ghosts: +%d", b.name, meals, points)
		captions = append(captions, board.Caption{Weight: board.Big, Text: text, Banner: b.F("%d ghosts! +%d", meals, points)})
	}
	for i, q := range t.quests {
		if q.state == before.quests[i].state {
			continue
		}
		name := b.T(questNames[i])
		switch q.state {
		case won:
			captions = append(captions, board.Caption{Weight: board.Big, Text: b.F("Side quest done: %s", name), Banner: b.T("Side quest done!")})
		case failed:
			captions = append(captions, board.Caption{Seat: board.NoSeat, Weight: board.Notable, Text: b.F("Side quest missed: %s", name)})
		}
	}
	return captions
}

func (b *Board) endingOf(reason rules.Reason) board.Ending {
	switch reason {
	case rules.Done:
		return board.Ending{Title: b.T("Maze cleared")}
	case rules.Dead:
		return board.Ending{Title: b.T("Caught by a ghost"), Sad: true}
	case rules.Inactive:
		return board.Ending{Title: b.T("The program fell silent"), Sad: true}
	case rules.Premature:
		return board.Ending{Title: b.T("The program stopped"), Sad: true}
	}
	return board.Ending{Title: b.T("The ticks ran out"), Sad: true}
}

func (b *Board) ending(result engine.Result) board.Ending {
	player := result.Players[0]
	ending := b.endingOf(rules.Reason(player.Reason))
	ending.Detail = b.F("%d ticks · %d of 4 side quests", result.Turns, player.Figures["quests"])
	return ending
}
