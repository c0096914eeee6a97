package tiles

import (
	"slices"
	"testing"

	rules "gridarena/engine/games/tiles"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/boards/tiles/internal/enclosure"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var stage = canvas.Rect{X: 20, Y: 20, W: 1040, H: 1040}

func TestOnlyAgentsWearTheFullColour(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "tiles", "a-pond", 1, "greedy", "greedy"))
	for _, framing := range []board.Framing{board.Whole, board.Broadcast, board.Compact} {
		at := board.Moment{Step: 3, Phase: 1, Framing: framing}
		drawn, grid := boardtest.DrawBoard(b, stage, at), b.Grids(boardtest.NewFrame(), stage, at)[0]
		for i := range grid.Rows * grid.Cols {
			p := rules.Place{X: 1 + i%grid.Cols, Y: 1 + i/grid.Cols}
			agent := slices.Index(b.turns[at.Step+1].Agents, p)
			for seat := range b.players {
				coloured := drawn.Count(grid.Cell(p.Y-1, p.X-1).Scaled(0.4), ui.Dark.Seat(seat)) > 40
				if coloured != (agent >= 0 && b.field.Agents[agent].Seat == seat) {
					t.Errorf("framing %d, %v: the colour of seat %d shows: %v", framing, p, seat, coloured)
				}
			}
		}
	}
}

func TestAnEnclosureIsAnEvent(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "tiles", "c-terrace", 1, "best", "greedy"))
	index := slices.IndexFunc(b.turns, func(t turn) bool {
		return len(t.changes) == 1 && !t.changes[0].Broken && t.changes[0].importance >= enclosure.Announced
	})
	if index < 0 {
		t.Fatal("nothing was enclosed")
	}
	closed, caption := b.turns[index].changes[0], b.Step(index - 1).Captions[0]
	at := board.Moment{Step: index - 1, Phase: caption.Phase, Framing: board.Broadcast, Banners: true}
	grid, before := b.Grids(boardtest.NewFrame(), stage, at)[0], boardtest.DrawBoard(b, stage, at)
	if caption.Seat != closed.Seat || caption.Banner != b.F("Enclosed! +%d", closed.Points) {
		t.Errorf("the caption is %+v", caption)
	}
	for _, p := range slices.Concat(closed.Cells, closed.Wall) {
		if !grid.Around(caption.Place).Contains(grid.Middle(p.Y-1, p.X-1)) {
			t.Errorf("the banner may cover %v", p)
		}
	}
	at.Phase = 1
	area, color := grid.Around(caption.Place), ui.Dark.Seat(closed.Seat)
	if was, is := before.Count(area, color), boardtest.DrawBoard(b, stage, at).Count(area, color); is < was+100 {
		t.Errorf("no fence: %d pixels of the colour became %d", was, is)
	}
}

func TestTheCardsHoldTheTieBreakAndTheLastStepIsFinal(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "tiles", "a-pond", 1, "greedy", "random"))
	for i := range b.Steps() {
		step := b.Step(i)
		if step.Final != (i == b.Steps()-1) || step.Seats[1].TieBreak != b.turns[i+1].Scores[1].Tile {
			t.Fatalf("step %d is %+v", i, step)
		}
	}
}
