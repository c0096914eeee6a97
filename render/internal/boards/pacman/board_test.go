package pacman

import (
	"testing"

	"gridarena/engine"
	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

var stage = canvas.Rect{X: 20, Y: 20, W: 1040, H: 1040}

func played(t *testing.T, mapName string, seed int64, bot string) *Board {
	t.Helper()
	return boardtest.Load[*Board](t, New, boardtest.Play(t, "pacman", mapName, seed, bot))
}

func TestAQuestFailsWhenItCanNoLongerBeWon(t *testing.T) {
	calm, edible := make([]rules.Ghost, 3), []rules.Ghost{{Edible: 5}, {Edible: 5}, {Edible: 5}}
	none, boost := rules.Pacman{Quests: "XXXX", Fast: 5}, []rules.Step{{Booster: true}}
	for _, c := range []struct {
		name           string
		boosters, tick int
		frame          rules.Frame
		want           [questCount]questState
	}{
		{"the start", 1, 0, rules.Frame{Pacman: none, Ghosts: calm}, [...]questState{open, open, open, open}},
		{"the last booster, early", 1, 9, rules.Frame{Pacman: none, Ghosts: edible, Steps: boost}, [...]questState{open, open, open, failed}},
		{"no booster left", 0, 158, rules.Frame{Pacman: none, Ghosts: calm}, [...]questState{failed, failed, open, open}},
		{"tick 159", 1, 159, rules.Frame{Pacman: rules.Pacman{Quests: "XXXn"}, Ghosts: calm}, [...]questState{open, open, failed, won}},
		{"the end", 1, 99, rules.Frame{Pacman: rules.Pacman{Quests: "XXHX"}, Ghosts: calm, End: rules.Dead}, [...]questState{failed, failed, won, failed}},
	} {
		log := questLog{dots: 100, boosters: c.boosters, eaten: make([]bool, 3)}
		for i, q := range log.update(c.frame, c.tick) {
			if q.state != c.want[i] {
				t.Errorf("%s: %q is in state %d, want %d", c.name, questNames[i], q.state, c.want[i])
			}
		}
	}
}

func TestTheRulesNeverAwardAQuestThatWasShownAsFailed(t *testing.T) {
	for seed := range int64(12) {
		b := played(t, "", seed, []string{"greedy", "greedy", "best"}[seed%3])
		for tick := 1; tick < len(b.ticks); tick++ {
			for i, was := range b.ticks[tick-1].quests {
				if was.state != open && b.ticks[tick].quests[i].state != was.state {
					t.Errorf("seed %d: %q changes again in tick %d", seed, questNames[i], tick-1)
				}
			}
		}
	}
}

func TestOpenWonAndFailedQuestsLookDifferent(t *testing.T) {
	b, row := &Board{Language: words.English}, canvas.Rect{X: 100, Y: 100, W: 700, H: 80}
	for _, state := range []questState{open, won, failed} {
		picture := boardtest.Draw(func(f *ui.Frame) { b.drawQuest(f, row, "Quest", quest{state: state, needed: 3}) })
		gold, red := picture.Count(row, pacmanColor) > 0, picture.Count(row, ui.Dark.Danger) > 0
		if gold != (state == won) || red != (state == failed) {
			t.Errorf("state %d: gold is %v and red %v", state, gold, red)
		}
	}
}

func TestGhostsOnOneCellAllShow(t *testing.T) {
	b := played(t, "contest", 1, "random")
	at := board.Moment{Step: -1, Phase: 1}
	area := func(ghost int) int {
		return boardtest.Draw(func(f *ui.Frame) { b.Draw(f, stage, at) }).Count(stage, ghostColors[ghost])
	}
	alone := area(0)
	for i := range b.ticks[0].Ghosts {
		b.ticks[0].Ghosts[i].At = rules.Cell{5, 6}
	}
	for i := range b.ticks[0].Ghosts {
		if got := area(i); got < alone/5 {
			t.Errorf("ghost %d shows on %d pixels, against %d alone", i, got, alone)
		}
	}
}

func TestEveryWallIsDrawnAndNoOther(t *testing.T) {
	for _, mapName := range []string{"contest", "orbit", "avenues"} {
		b := played(t, mapName, 1, "random")
		grid := b.Grids(boardtest.NewFrame(), stage, board.Moment{})[0]
		picture := boardtest.Draw(func(f *ui.Frame) {
			s := scene{Frame: f, b: b, grid: grid, tick: &b.ticks[0]}
			s.drawWalls()
		})
		inside := ui.Dark.Well.Mix(wallColor, 0.2)
		for i := range grid.Rows * grid.Cols {
			cell := rules.Cell{i / grid.Cols, i % grid.Cols}
			drawn := boardtest.Distance(picture.At(grid.Middle(cell[0], cell[1])), inside) < 0.03
			if drawn != (b.maze.At(cell) == rules.Wall) {
				t.Fatalf("%s: a wall at %v is %v", mapName, cell, drawn)
			}
		}
	}
}

func TestHeIsOutOnlyWhenCaughtOrWhenHisProgramFails(t *testing.T) {
	b := played(t, "contest", 1, "random")
	for reason, out := range map[rules.Reason]bool{
		rules.Done: false, rules.RanOut: false, rules.Dead: true, rules.Inactive: true, rules.Premature: true,
	} {
		last := b.ticks[len(b.ticks)-1]
		last.End = reason
		card := b.describe(&last, engine.Turn{}).Seats[0]
		if card.Out != out || card.Status == "" {
			t.Errorf("%s: the card is %+v", reason, card)
		}
	}
}
