package diecut

import (
	"fmt"
	"math"

	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// largestPiece is how far the camera zooms in, in units.
const largestPiece = 90

// camera is what the user looks at. All the sheets share it.
type camera struct {
	// focus is the seat that fills the stage, or everyone.
	focus int
	zoom  float64
	// corner is the top left of the view, in shares of the board.
	corner, pointer canvas.Point
}

// grid places the whole board as the camera sees it through a frame.
func (b *Board) grid(frame canvas.Rect) board.Grid {
	whole := canvas.Rect{W: frame.W * b.camera.zoom, H: frame.H * b.camera.zoom}
	whole.X = frame.X - b.camera.corner.X*whole.W
	whole.Y = frame.Y - b.camera.corner.Y*whole.H
	rows, cols := b.problem.Start.Height, b.problem.Start.Width
	return board.Grid{Rect: whole, Window: frame, Rows: rows, Cols: cols, Size: whole.W / float64(cols)}
}

// steer zooms with the wheel or with + and -, pans by dragging or with the focus's arrows, and
// shows all again with 0. Only the first pane takes the keys.
func (b *Board) steer(f *ui.Frame, p pane, first bool) {
	c := &b.camera
	anchor, turns := zoomAsked(f, p.frame, first)
	if turns != 0 {
		const perTurn = 1.25
		closest := largestPiece * float64(b.problem.Start.Width) / p.frame.W
		zoom := max(min(c.zoom*math.Pow(perTurn, turns), closest), 1)
		c.corner = c.corner.Add(anchor.Times(1/c.zoom - 1/zoom))
		c.zoom = zoom
	}
	if c.zoom > 1 && b.pilot == nil {
		c.pan(f, p)
	}
	furthest := 1 - 1/c.zoom
	c.corner.X = min(max(c.corner.X, 0), furthest)
	c.corner.Y = min(max(c.corner.Y, 0), furthest)
	if p.seat == everyone || len(b.teams) == 1 || b.pilot != nil {
		return
	}
	f.Hint(p.label, b.T("Show this team alone, or all again"))
	if f.Clicked(p.label) {
		c.toggleFocus(p.seat)
	}
}

// zoomAsked returns the point to zoom about, in shares of the frame, and the turns of the wheel.
func zoomAsked(f *ui.Frame, frame canvas.Rect, takesKeys bool) (anchor canvas.Point, turns float64) {
	const turnsPerKey, allTheWay = 2, 99
	anchor = canvas.Pt(0.5, 0.5)
	switch {
	case f.Over(frame) && f.Input.Wheel != 0:
		return canvas.Pt((f.Input.Pointer.X-frame.X)/frame.W, (f.Input.Pointer.Y-frame.Y)/frame.H), f.Input.Wheel
	case !takesKeys:
	case f.Pressed("Equal", "NumpadAdd"):
		turns = turnsPerKey
	case f.Pressed("Minus", "NumpadSubtract"):
		turns = -turnsPerKey
	case f.Pressed("Digit0"):
		turns = -allTheWay
	}
	return anchor, turns
}

func (c *camera) pan(f *ui.Frame, p pane) {
	const viewsPerKey = 0.25
	f.Steered(p.frame, func() {
		if d, ok := board.Steered(f); ok {
			step := canvas.Pt(float64(board.Arrows[d][1]), float64(board.Arrows[d][0]))
			c.corner = c.corner.Add(step.Times(viewsPerKey / c.zoom))
		}
	})
	grabbed := f.Input.Pressed
	if !f.Dragged(fmt.Sprint("sheet ", p.seat), p.frame) {
		return
	}
	if !grabbed {
		moved := f.Input.Pointer.Sub(c.pointer)
		c.corner = c.corner.Off(-moved.X/p.frame.W/c.zoom, -moved.Y/p.frame.H/c.zoom)
	}
	c.pointer = f.Input.Pointer
}

func (c *camera) toggleFocus(seat int) {
	if c.focus == everyone {
		c.focus = seat
	} else {
		c.focus = everyone
	}
}
