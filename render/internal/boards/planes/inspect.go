package planes

import (
	"slices"
	"strings"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/planes"
)

// GridOf implements board.Board. A team shoots into the other's sky.
func (b *Board) GridOf(seat int) int { return 1 - seat }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, seat, row, col int) string {
	const mostParts = 4
	cell := rules.Cell{row + 1, col + 1}
	parts := []string{b.contentOf(at, seat, cell)}
	for i, t := range b.turns[:at.Step+2] {
		if t.shotAt(seat) && t.Action.Target == cell && len(parts) < mostParts {
			parts = append(parts, b.F("Shot in turn %d", i-1))
		}
	}
	return strings.Join(parts, " · ")
}

// contentOf tells no more than the moment's view shows.
func (b *Board) contentOf(at board.Moment, seat int, cell rules.Cell) string {
	t := &b.turns[at.Step+1]
	switch {
	case b.sky.Forbidden(cell):
		return b.T("Forbidden")
	case at.View == placesView:
		return b.F("A part here in %d of %d places", t.charts[seat].Cover(cell), t.charts[seat].Places)
	case t.Planes[seat] == nil || !showsPlane(at.View, seat):
		return b.T("Free")
	}
	part := slices.Index(b.sky.Parts(*t.Planes[seat]), cell)
	switch {
	case part < 0:
		return b.T("Free")
	case slices.Contains(t.Planes[seat].Wrecked, part):
		return b.T("Wrecked part")
	}
	return b.T("Intact part")
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, seat int) {
	const arrowCells = 2
	t := &b.turns[at.Step+1]
	a := t.Action
	if a == nil || a.Seat != seat {
		return
	}
	own, other := grids[seat], grids[1-seat]
	switch {
	case a.Direction > 0:
		plane, step := t.Planes[seat], rules.Directions[a.Direction-1]
		box := b.sky.Shape.Box(plane.Heading)
		from := own.Middle(plane.At[0]-1+box[0]/2, plane.At[1]-1+box[1]/2)
		way := canvas.Pt(float64(step[1]), float64(step[0]))
		board.Intent(f, own, from, from.Add(way.Times(own.Size*arrowCells)), a.Kind == rules.Move)
	case a.Kind == rules.Shot:
		other.Highlight(f, a.Target[0]-1, a.Target[1]-1, f.Theme.Text)
	case a.Target != rules.Cell{}: // off the grid
		row := min(max(a.Target[0]-1, 0), other.Rows-1)
		col := min(max(a.Target[1]-1, 0), other.Cols-1)
		board.Intent(f, other, other.Center(), other.Middle(row, col), false)
	}
}
