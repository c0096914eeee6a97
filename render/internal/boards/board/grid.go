package board

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Grid places square cells.
type Grid struct {
	canvas.Rect
	// Window is the part that shows.
	Window     canvas.Rect
	Rows, Cols int
	// Size is a cell's side.
	Size float64
}

// NewGrid centres a grid in the area.
func NewGrid(f *ui.Frame, area canvas.Rect, rows, cols int) Grid {
	return GridOfSize(f, area.Center(), rows, cols, CellSize(f, area, float64(rows), float64(cols)))
}

// CellSize returns the side at which so many cells fill the area. Unless they are tiny it is in
// whole pixels, so that all are equally sharp.
func CellSize(f *ui.Frame, area canvas.Rect, rows, cols float64) float64 {
	const tinyPixels = 12
	size := min(area.W/cols, area.H/rows)
	pixels := size / f.Pixel()
	if pixels < tinyPixels {
		return size
	}
	return math.Floor(pixels) * f.Pixel()
}

// GridOfSize centres a grid whose cells have the given side.
func GridOfSize(f *ui.Frame, center canvas.Point, rows, cols int, size float64) Grid {
	r := canvas.Around(center, size*float64(cols), size*float64(rows))
	corner := f.Snap(r)
	r.X, r.Y = corner.X, corner.Y
	return Grid{Rect: r, Window: r, Rows: rows, Cols: cols, Size: size}
}

// Cell returns a cell's square, counted from 0.
func (g Grid) Cell(row, col int) canvas.Rect {
	return canvas.Rect{X: g.X + float64(col)*g.Size, Y: g.Y + float64(row)*g.Size, W: g.Size, H: g.Size}
}

// Tile returns a cell's square without the gap to its neighbours.
func (g Grid) Tile(f *ui.Frame, row, col int) canvas.Rect {
	const gapShare = 0.04
	pixels := math.Round(g.Size * gapShare / f.Pixel())
	return g.Cell(row, col).Inset(pixels * f.Pixel())
}

// Middle returns a cell's centre.
func (g Grid) Middle(row, col int) canvas.Point { return g.Cell(row, col).Center() }

// Rim is the width of the well around a grid.
const Rim = 14

// Well draws the recess that a grid lies in.
func (g Grid) Well(f *ui.Frame) { f.Box(g.Window.Inset(-Rim), ui.Corner, f.Theme.Well) }

// Pointed returns the cell under the pointer.
func (g Grid) Pointed(f *ui.Frame) (row, col int, ok bool) {
	if !f.Over(g.Window) {
		return 0, 0, false
	}
	row = int((f.Input.Pointer.Y - g.Y) / g.Size)
	col = int((f.Input.Pointer.X - g.X) / g.Size)
	return min(row, g.Rows-1), min(col, g.Cols-1), true
}

// Highlight outlines a cell.
func (g Grid) Highlight(f *ui.Frame, row, col int, color canvas.Color) {
	const overhang, cornerShare = 3, 0.2
	f.Outline(g.Cell(row, col).Inset(-overhang), g.Size*cornerShare, ui.ThickStroke, color)
}

// Around returns the square that a place and its reach take up.
func (g Grid) Around(p Place) canvas.Rect {
	side := (1 + 2*p.Reach) * g.Size
	return canvas.Around(canvas.Pt(g.X+(p.Col+0.5)*g.Size, g.Y+(p.Row+0.5)*g.Size), side, side)
}
