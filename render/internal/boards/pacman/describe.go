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
	questNames = []string{words.Key("Eat every ghost"), words.Key("3 ghosts in 10 ticks"), words.Key("Half the dots by 160"), words.Key("No booster before 160")}
)

func (b *Board) describe(t *tick, recorded engine.Turn) board.Step {
	arrival, left := t.move.To/t.seconds, rules.Ticks-recorded.Number-1
	step := board.Step{
		Turn: recorded.Number, Seconds: t.seconds, Title: b.F("Tick %d", recorded.Number), Settles: [2]float64{arrival / 2, arrival},
		Alert: board.Alert{Text: b.Count(left, "%d tick left", "%d ticks left"), Urgent: left <= 60},
		Seats: []board.Seat{{Score: t.Pacman.Score}},
	}
	add := func(weight board.Weight, text string) {
		step.Captions = append(step.Captions, board.Caption{Text: text, Phase: arrival, Weight: weight})
	}
	for _, s := range t.Steps {
		if s.Booster {
			add(board.Notable, b.F("%s takes a booster", b.name))
		}
		for _, meal := range s.Meals {
			add(board.Big, b.F("%s eats a ghost: +%d", b.name, meal.Points))
		}
	}
	for i, letter := range []byte(t.Pacman.Quests) {
		if letter >= 'a' {
			add(board.Big, b.F("Side quest done: %s", b.T(questNames[i])))
		}
	}
	if t.End != "" {
		ending := b.endingOf(t.End)
		step.Seats[0].Status, step.Seats[0].Out, step.Captions = ending.Title, ending.Sad, nil
		add(board.Big, ending.Title)
	}
	return step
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
