package robots

import (
	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/robots"
)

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
		return p.place(f, grid, panel), false
	}
	board.Help(f, p.T("Your move: an arrow key, or click a cell. Space stays. With speed, a key goes two cells."), panel)
	robot := now.Robots[p.seat]
	grid.Highlight(f, robot.At.Row(), robot.At.Col(), f.Theme.Text)
	if row, col, ok := grid.Pointed(f); ok {
		grid.Highlight(f, row, col, f.Theme.Seat(p.seat))
		if f.Touched(grid.Window) {
			return rules.FormatAnswer(rules.Cell{row, col}), false
		}
	}
	if d, ok := board.Steered(f); ok {
		return rules.FormatAnswer(p.stepToward(d, now)), false
	}
	if f.Pressed("Space") {
		return rules.FormatAnswer(robot.At), false
	}
	return nil, false
}

func (p *pilot) place(f *ui.Frame, grid board.Grid, panel canvas.Rect) []byte {
	board.Help(f, p.T("Choose where your robot starts: click a cell, or use the arrows and Enter."), panel)
	chosen := p.cursor.Steer(f, grid)
	cell := rules.Cell{p.cursor.Row, p.cursor.Col}
	if chosen && !p.layout.Wall(cell) {
		return rules.FormatAnswer(cell)
	}
	grid.Highlight(f, cell.Row(), cell.Col(), f.Theme.Seat(p.seat))
	return nil
}

// stepToward goes two cells with speed, if the second is open.
func (p *pilot) stepToward(direction int, now *turn) rules.Cell {
	robot, way := now.Robots[p.seat], board.Arrows[direction]
	step := func(cells int) rules.Cell {
		return rules.Cell{robot.At.Row() + cells*way[0], robot.At.Col() + cells*way[1]}
	}
	far := step(2)
	open := p.layout.Contains(far) && !p.layout.Wall(far) && p.layout.Ring(far) >= now.Rings
	if robot.Item == rules.Speed && open {
		return far
	}
	return step(1)
}
