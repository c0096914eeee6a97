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
	start, end := g.Middle(from.Y-1, from.X-1), g.Middle(from.Y-1+min(max(a.DY, -1), 1), from.X-1+min(max(a.DX, -1), 1))
	if a.Type == rules.Remove {
		f.Ring(end, g.Size*0.45, 4, f.Theme.Danger)
	}
	if a.Type != rules.Stay {
		board.Intent(f, g, start.Toward(end, 0.2), start.Toward(end, 0.75), happened)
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
