package pacman

import (
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/pacman"
)

// GridOf implements board.Board.
func (b *Board) GridOf(int) int { return 0 }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, _, row, col int) string {
	cell := rules.Cell{row, col}
	parts := []string{b.contentName(b.contentAt(cell, at.Position()))}
	for i, g := range b.ticks[at.Step+1].Ghosts {
		if g.At == cell {
			parts = append(parts, b.F("Ghost %c (%s), edible %d, frozen %d", 'a'+i, b.T(ghostNames[i]), g.Edible, g.Frozen))
		}
	}
	return strings.Join(parts, " · ")
}

func (b *Board) contentName(content byte) string {
	switch content {
	case rules.Wall:
		return b.T("Wall")
	case rules.Gate:
		return b.T("Gate")
	case rules.Dot:
		return b.T("Dot")
	case rules.Booster:
		return b.T("Booster")
	}
	return b.T("Floor")
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, _ int) {
	const arrowCells = 0.9
	from := b.ticks[max(at.Step, 0)].Pacman.At
	for _, step := range b.ticks[at.Step+1].Steps {
		start := grids[0].Middle(from[0], from[1])
		board.Intent(f, grids[0], start, start.Add(toward(step.Direction).Times(grids[0].Size*arrowCells)), !step.Blocked)
		from = step.To
	}
}
