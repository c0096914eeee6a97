package diecut

import (
	"fmt"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// GridOf implements board.Board.
func (b *Board) GridOf(seat int) int {
	if b.alone() != everyone {
		return 0
	}
	return seat
}

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, grid, row, col int) string {
	return b.F("Piece %d, goal %d", b.teams[max(b.alone(), grid)].Seek(at.Step + 1).Row(row)[col], b.problem.Goal.Row(row)[col])
}

// DrawIntent implements board.Board. It shows the die of the cut just made, with its op.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	ops, g := b.teams[seat].Timeline.Ops, grids[b.GridOf(seat)]
	if at.Step < 0 || at.Step >= len(ops) || at.Phase < 1 || b.alone() != everyone && b.alone() != seat {
		return
	}
	op, v := ops[at.Step], view{Frame: f, problem: b.problem, grid: g}
	f.Clipped(g.Window, func() { v.drawDie(op, 0) })
	strip := canvas.Rect{X: g.Window.X, Y: g.Window.Bottom() - 32, W: g.Window.W, H: 32}
	f.Box(strip, 0, ui.Ink.Fade(0.8))
	f.Fitted(fmt.Sprintf("ops[%d]: p %d, x %d, y %d, s %d", at.Step, op.P, op.X, op.Y, op.S), strip, f.Strong(22).In(canvas.White).Centered(), 14)
}
