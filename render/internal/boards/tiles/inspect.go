package tiles

import (
	"fmt"
	"slices"
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/tiles"
)

// GridOf implements board.Board.
func (b *Board) GridOf(int) int { return 0 }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, _, row, col int) string {
	t, p := &b.turns[at.Step+1], rules.Place{X: col + 1, Y: row + 1}
	parts := []string{b.Count(b.field.Points[row][col], "%d point", "%d points")}
	for seat, player := range b.players {
		if rules.Holds(t.Tiles, p, seat) {
			parts = append(parts, b.F("Tile of %s", player.Name))
		}
		if rules.Holds(t.Areas, p, seat) {
			parts = append(parts, b.F("Area of %s", player.Name))
		}
	}
	if i := slices.Index(t.Agents, p); i >= 0 {
		parts = append(parts, fmt.Sprint(b.T("Agent"), " ", b.field.Agents[i].ID))
	}
	return strings.Join(parts, " · ")
}

func drawOrder(f *ui.Frame, g board.Grid, from rules.Place, a rules.Action, happened bool) {
	const ringRadius, arrowFrom, arrowTo = 0.45, 0.2, 0.75 // in cells
	start := g.Middle(from.Y-1, from.X-1)
	end := start.Add(wayOf(a).Times(g.Size))
	if a.Type == rules.Remove {
		f.Ring(end, g.Size*ringRadius, ui.ThickStroke, f.Theme.Danger)
	}
	if a.Type != rules.Stay {
		board.Intent(f, g, start.Toward(end, arrowFrom), start.Toward(end, arrowTo), happened)
	}
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	for i, deed := range b.turns[at.Step+1].Deeds {
		if b.field.Agents[i].Seat == seat {
			drawOrder(f, grids[0], b.turns[at.Step].Agents[i], deed.Action, deed.Apply == rules.Applied)
		}
	}
}
