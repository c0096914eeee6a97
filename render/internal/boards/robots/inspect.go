package robots

import (
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/robots"
)

// GridOf implements board.Board.
func (b *Board) GridOf(int) int { return 0 }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, _, row, col int) string {
	t, cell := &b.turns[at.Step+1], rules.Cell{row, col}
	parts := []string{b.T("Floor")}
	switch mark := t.Rows[row][col]; mark {
	case '.':
	case '#':
		parts[0] = b.T("Wall")
	default:
		parts[0] = b.F("Paint of %s", b.players[mark-'A'].Name)
	}
	if b.layout.Ring(cell) < t.Rings {
		parts = append(parts, b.T("Sealed"))
	}
	for _, item := range t.Items {
		if item.At == cell {
			parts = append(parts, b.itemName(item.Kind))
		}
	}
	for seat, robot := range t.Robots {
		if robot.At == cell && robot.Out == "" {
			parts = append(parts, b.F("Robot of %s", b.players[seat].Name))
		}
	}
	return strings.Join(parts, " · ")
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	const arrowShare = 0.7
	middle := func(c rules.Cell) canvas.Point {
		return grids[0].Middle(min(max(c.Row(), -1), b.layout.Height), min(max(c.Col(), -1), b.layout.Width))
	}
	for _, move := range b.turns[at.Step+1].Events.Moves {
		if move.Seat != seat {
			continue
		}
		from := move.From
		if !b.layout.Contains(from) {
			from = move.To
		}
		board.Intent(f, grids[0], middle(from), middle(from).Toward(middle(move.To), arrowShare), true)
		if move.Refused != nil {
			board.Intent(f, grids[0], middle(from), middle(*move.Refused), false)
		}
	}
}
