package workshop

import (
	"gridarena/engine"
	"gridarena/render/internal/boards"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/thumbnail"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// mapPictures draws maps small, and keeps their boards by the map's text.
type mapPictures map[string]board.Board

func (p mapPictures) draw(f *ui.Frame, r canvas.Rect, info engine.Info, m engine.Map) {
	b, known := p[m.Text]
	if !known {
		header := engine.Header{Game: info.Name, Map: m, Players: make([]engine.Player, info.MinSeats)}
		var err error
		b, err = boards.New(header, words.English)
		if err != nil {
			b = nil // its name stands alone
		}
		p[m.Text] = b
	}
	if b != nil {
		thumbnail.Map(f, r, b)
	}
}

// outlineTile shows that a tile is chosen, or pointed at.
func outlineTile(f *ui.Frame, tile canvas.Rect, corner float64, chosen bool) {
	switch {
	case chosen:
		f.Outline(tile, corner, ui.ThickStroke, f.Theme.Accent)
	case f.Over(tile):
		f.Outline(tile, corner, ui.Stroke, f.Theme.Dim)
	}
}

func upright(left, top, right, bottom float64) []canvas.Point {
	return canvas.Polygon(0.12, left, top, right, top, right, bottom, left, bottom)
}

var (
	iconSideBySide = canvas.NewShape(upright(-0.95, -0.75, -0.12, 0.75), upright(0.12, -0.75, 0.95, 0.75))
	iconUp         = canvas.NewShape(canvas.Polygon(0.15, 0, -0.85, 0.9, 0.65, -0.9, 0.65))
	iconDown       = canvas.NewShape(canvas.Polygon(0.15, 0, 0.85, -0.9, -0.65, 0.9, -0.65))
	iconLevel      = canvas.NewShape(upright(-0.8, -0.52, 0.8, -0.16), upright(-0.8, 0.16, 0.8, 0.52))
	iconUnsure     = canvas.NewShape(upright(-0.95, -0.2, -0.55, 0.2), upright(-0.2, -0.2, 0.2, 0.2), upright(0.55, -0.2, 0.95, 0.2))
)
