package inspect

import (
	"fmt"
	"strconv"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// axisRoom holds the numbers of rows or columns, and toolsRoom the window's own buttons.
const axisRoom, toolsRoom = 26, 42

func (in *Inspector) drawBoard(f *ui.Frame, stage canvas.Rect, b board.Board, at board.Moment) {
	stage.CutLeft(axisRoom)
	stage.CutTop(toolsRoom)
	stage.CutBottom(axisRoom)
	traits := b.Traits()
	// A die cutting board draws its goal by itself only among several teams.
	if in.Turn().HasCuts() && len(b.Grids(f, stage, at)) == 1 {
		stage = drawGoalBeside(f, stage, b, at)
	}
	b.Draw(f, stage, at)
	grids := b.Grids(f, stage, at)
	in.view.drawing.draw(f, grids[b.GridOf(in.seat)], f.Theme.Seat(in.seat))
	b.DrawIntent(f, grids, at, in.seat)
	for i, g := range grids {
		if len(grids) <= 2 && !traits.Numbered {
			drawAxes(f, g, traits.FirstIndex)
		}
		row, col, ok := in.pointedCell(f, g)
		if !ok {
			continue
		}
		g.Highlight(f, row, col, f.Theme.Text)
		place := fmt.Sprintf("(%d, %d)", row+traits.FirstIndex, col+traits.FirstIndex)
		if traits.ColumnFirst {
			place = fmt.Sprintf("(x %d, y %d)", col+traits.FirstIndex, row+traits.FirstIndex)
		}
		if i == b.GridOf(in.seat) {
			place += in.view.drawing.notesOn(row, col)
		}
		f.Explain(g.Cell(row, col), place+"  "+b.Describe(at, i, row, col))
	}
}

// drawGoalBeside halves the stage the way that makes the board larger, and returns the board's half.
func drawGoalBeside(f *ui.Frame, stage canvas.Rect, b board.Board, at board.Moment) canvas.Rect {
	own, goal := stage.Column(0, 2, ui.Gap), stage.Column(1, 2, ui.Gap)
	upper := stage.Row(0, 2, axisRoom)
	if b.Grids(f, upper, at)[0].Size > b.Grids(f, own, at)[0].Size {
		own, goal = upper, stage.Row(1, 2, axisRoom)
	}
	b.Traits().Panel(f, goal, at)
	return own
}

// pointedCell is the keyboard's cell while the grid has the focus, and else the pointer's. A zoomed
// board keeps the arrows for moving its view.
func (in *Inspector) pointedCell(f *ui.Frame, g board.Grid) (row, col int, ok bool) {
	zoomed := g.Rect != g.Window
	if zoomed {
		return g.Pointed(f)
	}
	if focused := f.Steered(g.Window, func() { in.cursor.Move(f, g) }); focused {
		return in.cursor.Row, in.cursor.Col, true
	}
	return g.Pointed(f)
}

// drawAxes numbers every column and row, or where they would touch only the round ones.
func drawAxes(f *ui.Frame, g board.Grid, first int) {
	const below, beside = 12, 4
	t := f.Quiet(ui.TextMicro).Centered()
	every := 1
	for _, step := range []int{2, 5, 10, 20, 50} {
		if float64(every)*g.Size < f.Width(strconv.Itoa(g.Cols), t)+ui.SmallGap {
			every = step
		}
	}
	for col := range g.Cols {
		x := g.Middle(0, col).X
		if (col+first)%every == 0 && x > g.Window.X && x < g.Window.Right() {
			f.Text(strconv.Itoa(col+first), canvas.Pt(x, g.Window.Bottom()+board.Rim+below), t)
		}
	}
	for row := range g.Rows {
		y := g.Middle(row, 0).Y
		if (row+first)%every == 0 && y > g.Window.Y && y < g.Window.Bottom() {
			f.Text(strconv.Itoa(row+first), canvas.Pt(g.Window.X-board.Rim-beside, y), t.RightAligned())
		}
	}
}
