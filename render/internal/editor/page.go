package editor

import (
	"image"
	"math"
	"slices"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	toolsWidth = 720
	// mostDrawn is how many cells are drawn one by one.
	mostDrawn = 64 * 64
)

// Update draws the editor into the page.
func (e *Editor) Update(f *ui.Frame, page canvas.Rect) {
	tools := page.CutRight(toolsWidth)
	page.CutRight(ui.Margin)
	e.drawTools(f, &tools)
	rows, cols := e.sketch.Size()
	grid := board.NewGrid(f, page.Inset(board.Rim), rows, cols)
	row, col, pointed := e.followPointer(f, grid)
	focused := e.followKeys(f, page, grid)
	if e.stale {
		e.review(f.T("Map"))
	}
	e.drawCells(f, grid)
	e.stale = false
	switch {
	case focused:
		grid.Highlight(f, e.cursor.Row, e.cursor.Col, f.Theme.Text)
	case pointed:
		grid.Highlight(f, row, col, f.Theme.Text)
	}
	help := f.T("On the map, the arrows move, Space paints and Delete rubs out.")
	f.Fitted(help, tools.CutBottom(ui.NoteHeight+ui.SmallGap), f.Quiet(ui.TextNote), ui.TextTiny)
	e.drawChecks(f, tools)
}

// followPointer paints while the left button is down, as one step of Undo. The right button rubs out.
func (e *Editor) followPointer(f *ui.Frame, grid board.Grid) (row, col int, pointed bool) {
	row, col, pointed = grid.Pointed(f)
	if pointed && (f.Input.Pressed || f.Input.RightPressed) {
		e.beginStep(grid.Rows, grid.Cols)
		e.stroking = f.Input.Pressed
	}
	e.stroking = e.stroking && f.Input.Down
	switch {
	case pointed && e.stroking:
		e.paint(row, col, e.brush)
	case pointed && f.Input.RightPressed:
		e.paint(row, col, e.eraser())
	}
	return row, col, pointed
}

func (e *Editor) followKeys(f *ui.Frame, area canvas.Rect, grid board.Grid) (focused bool) {
	dab := func(brush int) {
		e.beginStep(grid.Rows, grid.Cols)
		e.paint(e.cursor.Row, e.cursor.Col, brush)
	}
	focused = f.Steered(area, func() {
		e.cursor.Move(f, grid)
		if f.Pressed("Space", "Enter") {
			dab(e.brush)
		}
	})
	if focused && f.Pressed("Delete", "Backspace") {
		dab(e.eraser())
	}
	return focused
}

func colorOf(f *ui.Frame, b engine.Brush) canvas.Color {
	switch b.Look {
	case engine.FloorLook:
		return f.Theme.Cell
	case engine.WallLook:
		return f.Theme.Wall
	case engine.ItemLook:
		return f.Theme.Good
	}
	return f.Theme.Seat(int(b.Look - engine.FirstSeatLook))
}

func drawBrush(f *ui.Frame, r canvas.Rect, b engine.Brush) {
	const cornerShare, ringShare, labelShare, leastLabelled = 0.15, 0.14, 0.46, 18
	if b.Layer == 0 {
		f.Box(r, r.W*cornerShare, colorOf(f, b))
	} else if b.Look != engine.FloorLook {
		f.Outline(r, r.W/2, r.W*ringShare, colorOf(f, b))
	}
	if r.H < leastLabelled {
		return
	}
	t := f.Strong(math.Round(r.H * labelShare)).Centered()
	darkWall := b.Look == engine.WallLook && f.Theme.Bright
	if b.Look >= engine.ItemLook || darkWall {
		t.Color = f.Theme.On()
	}
	f.Text(b.Label, r.Center(), t)
}

func (e *Editor) drawCells(f *ui.Frame, grid board.Grid) {
	grid.Well(f)
	if grid.Rows*grid.Cols > mostDrawn {
		if e.stale {
			e.paintOverview(f, grid)
		}
		f.Picture(e.overview, e.overview.Pixels.Rect, grid.Rect, canvas.White)
		return
	}
	for _, layer := range e.sketch.Layers {
		for row, line := range layer {
			for col, brush := range line {
				drawBrush(f, grid.Tile(f, row, col), e.brushes[brush])
			}
		}
	}
}

func (e *Editor) paintOverview(f *ui.Frame, grid board.Grid) {
	const full, channels = math.MaxUint8, 4
	size := image.Rect(0, 0, grid.Cols, grid.Rows)
	if e.overview == nil || e.overview.Pixels.Rect != size {
		e.overview = &canvas.Picture{Pixels: image.NewRGBA(size), Blocky: true}
	}
	for i, brush := range slices.Concat(e.sketch.Layers[0]...) {
		c := colorOf(f, e.brushes[brush])
		copy(e.overview.Pixels.Pix[channels*i:], []byte{byte(c.R * full), byte(c.G * full), byte(c.B * full), full})
	}
	e.overview.Version++
}
