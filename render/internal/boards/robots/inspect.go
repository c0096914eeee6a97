package robots

import (
	"strings"

	"gridarena/engine"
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
	if mark := t.Rows[row][col]; mark == '#' {
		parts[0] = b.T("Wall")
	} else if mark != '.' {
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
		board.Intent(f, grids[0], middle(from), middle(from).Toward(middle(move.To), 0.7), true)
		if move.Refused != nil {
			board.Intent(f, grids[0], middle(from), middle(*move.Refused), false)
		}
	}
}

type pilot struct {
	*Board
	seat   int
	cursor board.Cursor
}

// Pilot implements board.Board.
func (b *Board) Pilot(ask engine.Ask) board.Pilot {
	return &pilot{b, ask.Seat, board.Cursor{Row: b.layout.Height / 2, Col: b.layout.Width / 2}}
}

func (p *pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	now, grid := &p.turns[len(p.turns)-1], grids[0]
	if now.Robots == nil {
		board.Help(f, p.T("Choose where your robot starts: click a cell, or use the arrows and Enter."), panel)
		if chosen := p.cursor.Steer(f, grid); chosen && now.Rows[p.cursor.Row][p.cursor.Col] == '.' {
			return rules.FormatAnswer(rules.Cell{p.cursor.Row, p.cursor.Col}), false
		}
		grid.Highlight(f, p.cursor.Row, p.cursor.Col, f.Theme.Seat(p.seat))
		return nil, false
	}
	board.Help(f, p.T("Your move: an arrow key, or click a cell. Space stays. With speed, a key goes two cells."), panel)
	robot := now.Robots[p.seat]
	grid.Highlight(f, robot.At.Row(), robot.At.Col(), f.Theme.Text)
	if row, col, ok := grid.Pointed(f); ok {
		if grid.Highlight(f, row, col, f.Theme.Seat(p.seat)); f.Clicked(grid.Window) {
			return rules.FormatAnswer(rules.Cell{row, col}), false
		}
	}
	if d, ok := board.Steered(f); ok {
		step := func(cells int) rules.Cell {
			return rules.Cell{robot.At.Row() + cells*board.Arrows[d][0], robot.At.Col() + cells*board.Arrows[d][1]}
		}
		if far := step(2); robot.Item == rules.Speed && p.layout.Contains(far) && !p.layout.Wall(far) && p.layout.Ring(far) >= now.Rings {
			return rules.FormatAnswer(far), false
		}
		return rules.FormatAnswer(step(1)), false
	}
	if f.Pressed("Space") {
		return rules.FormatAnswer(robot.At), false
	}
	return nil, false
}
