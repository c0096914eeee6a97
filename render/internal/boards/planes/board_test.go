package planes

import (
	"slices"
	"testing"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/board/boardtest"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var stage = canvas.Rect{X: 20, Y: 20, W: 1860, H: 800}

func TestTheRealPlaneIsAlwaysAmongThePlaces(t *testing.T) {
	moves := 0
	for seed := range int64(4) {
		b := boardtest.Load[*Board](t, New, boardtest.Play(t, "planes", "airfield", seed, "best", "best"))
		for i, played := range b.turns[1:] {
			if played.Action != nil && played.Action.Kind == rules.Move {
				moves++
			}
			for seat, chart := range played.charts {
				ruledOut := func(c rules.Cell) bool { return chart.Cover(c) == 0 }
				if slices.ContainsFunc(b.sky.Parts(*played.Planes[seat]), ruledOut) {
					t.Fatalf("seed %d, turn %d: the plane of seat %d is where it cannot be", seed, i, seat)
				}
			}
		}
	}
	if moves == 0 {
		t.Error("no plane moved")
	}
}

func TestThePublicViewDoesNotDependOnWhereAPlaneIs(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "planes", "ocean", 1, "random", "random"))
	quads := func(view int) (all []canvas.Quad) {
		for position := 0.3; position < 6; position += 0.3 {
			f, at := boardtest.NewFrame(), board.At(position, b.Steps())
			at.View = view
			b.Draw(f, stage, at)
			all = append(all, f.Quads...)
		}
		return all
	}
	public, open := quads(b.Traits().Public), quads(allView)
	for _, played := range b.turns[1:] {
		played.Planes[0].At = played.Planes[0].At.Plus(rules.Cell{1, 1})
	}
	if !slices.Equal(public, quads(b.Traits().Public)) || slices.Equal(open, quads(allView)) {
		t.Error("only the view of both planes should change")
	}
}

func TestCellsGlowWhereThePlaneCanBe(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "planes", "airfield", 1, "best", "best"))
	at := board.Moment{Step: 8, Phase: 1, View: placesView, Framing: board.Compact}
	for i := range b.turns {
		b.turns[i].Action = nil // fire and smoke would tint the cells around them
	}
	charted := boardtest.DrawBoard(b, stage, at)
	for seat, grid := range b.Grids(boardtest.NewFrame(), stage, at) {
		for i := range grid.Rows * grid.Cols {
			row, col := i/grid.Cols, i%grid.Cols
			if b.sky.Forbidden(rules.Cell{row + 1, col + 1}) {
				continue
			}
			corner := grid.Cell(row, col).At(0.12, 0.88)
			glows := boardtest.Distance(seaColor(ui.Dark, placesView), charted.At(corner)) > 0.02
			if possible := b.turns[at.Step+1].charts[seat].Cover(rules.Cell{row + 1, col + 1}) > 0; glows != possible {
				t.Errorf("seat %d, row %d, column %d: glows is %v among %d places", seat, row+1, col+1, glows, b.turns[at.Step+1].charts[seat].Places)
			}
		}
	}
}

func TestTheEdgesMarkTheShot(t *testing.T) {
	b := boardtest.Load[*Board](t, New, boardtest.Play(t, "planes", "airfield", 1, "best", "best"))
	at := board.Moment{Step: 1, Phase: 1, View: shotsView}
	drawn, grid := boardtest.DrawBoard(b, stage, at), b.Grids(boardtest.NewFrame(), stage, at)[1]
	for row := range grid.Rows {
		edge := grid.Cell(row, 0)
		edge.X, edge.W = grid.X-gutter, gutter
		if marked := drawn.Count(edge, ui.Dark.Seat(0)) > 0; marked != (row+1 == b.turns[2].Action.Target[0]) {
			t.Errorf("row %d: marked is %v", row+1, marked)
		}
	}
}
