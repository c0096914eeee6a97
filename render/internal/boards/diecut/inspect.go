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
	pieces := b.teams[max(b.alone(), grid)].Seek(at.Step + 1)
	return b.F("Piece %d, goal %d", pieces.Row(row)[col], b.problem.Goal.Row(row)[col])
}

// DrawIntent implements board.Board. It shows the die of the cut just made, with its op and
// the count of wrong pieces after it.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	const stripHeight, smallestOp = 32, 14
	const stripOpacity = 0.8
	ops := b.teams[seat].Ops
	hasCut := at.Step >= 0 && at.Step < len(ops) && at.Phase >= 1
	onStage := b.alone() == everyone || b.alone() == seat
	if !hasCut || !onStage {
		return
	}
	op, g := ops[at.Step], grids[b.GridOf(seat)]
	v := painter{Frame: f, problem: b.problem, grid: g}
	f.Clipped(g.Window, func() { v.drawDie(op, 0) })
	strip := canvas.Rect{X: g.Window.X, Y: g.Window.Bottom() - stripHeight, W: g.Window.W, H: stripHeight}
	f.Box(strip, 0, ui.Ink.Fade(stripOpacity))
	text := fmt.Sprintf("ops[%d]: p %d, x %d, y %d, s %d · ", at.Step, op.P, op.X, op.Y, op.S)
	text += b.F("%d wrong", b.teams[seat].Mismatches(at.Step+1))
	f.Fitted(text, strip, f.Strong(ui.TextSmall).In(canvas.White).Centered(), smallestOp)
}
