package board

import (
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Arrows holds the steps in rows and columns, in the order up, right, down, left.
var Arrows = [4][2]int{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}

// steeringKeys go round Arrows twice.
var steeringKeys = []ui.Key{"ArrowUp", "ArrowRight", "ArrowDown", "ArrowLeft", "W", "D", "S", "A"}

// Steered takes the next arrow key, or one of W, A, S and D, and returns its place in Arrows.
func Steered(f *ui.Frame) (direction int, ok bool) {
	for _, key := range f.Input.Keys {
		if i := slices.Index(steeringKeys, key); i >= 0 {
			return i % len(Arrows), f.Pressed(key)
		}
	}
	return 0, false
}

// AllSteered takes every such key, in the order in which they were pressed.
func AllSteered(f *ui.Frame) (directions []int) {
	for {
		direction, ok := Steered(f)
		if !ok {
			return directions
		}
		directions = append(directions, direction)
	}
}

// Cursor is a cell that the keys and the pointer both move.
type Cursor struct{ Row, Col int }

// Move moves the cursor by the keys.
func (c *Cursor) Move(f *ui.Frame, g Grid) {
	for _, d := range AllSteered(f) {
		c.Row += Arrows[d][0]
		c.Col += Arrows[d][1]
	}
	c.Row = min(max(c.Row, 0), g.Rows-1)
	c.Col = min(max(c.Col, 0), g.Cols-1)
}

// Steer moves the cursor, and reports whether its cell was chosen by a click or by Enter.
func (c *Cursor) Steer(f *ui.Frame, g Grid) bool {
	c.Move(f, g)
	row, col, pointed := g.Pointed(f)
	if pointed && (f.Input.Moved || f.Input.Pressed) {
		c.Row, c.Col = row, col
	}
	return f.Touched(g.Window) || f.Pressed("Enter")
}

// Help writes a pilot's instructions.
func Help(f *ui.Frame, text string, r canvas.Rect) {
	f.Fitted(text, r, f.Body(ui.TextBody), ui.TextTiny)
}

// Chosen draws a button, and reports a click on it or a press of one of its keys.
func Chosen(f *ui.Frame, r canvas.Rect, button ui.Button, keys ...ui.Key) bool {
	clicked := f.Button(r, button)
	return clicked || !button.Disabled && f.Pressed(keys...)
}

// Intent draws a step that was asked for: plainly if it happened, and else with a cross at its end.
func Intent(f *ui.Frame, g Grid, from, to canvas.Point, happened bool) {
	const (
		widthShare, mostShortening = 0.12, 0.4
		// In widths of the arrow.
		discRadius, crossSize = 3, 4.5
	)
	const edgeWidth, edgeOpacity = ui.Stroke, 0.8
	color := f.Theme.Text
	width := max(g.Size*widthShare, ui.ThickStroke)
	f.Clipped(g.Window.Inset(-Rim), func() {
		if !happened {
			color = f.Theme.Danger
			f.Disc(to, discRadius*width, ui.Ink)
			f.Shape(ui.IconCross, to, crossSize*width, 0, color)
			length := max(to.Sub(from).Length(), 1)
			to = to.Toward(from, min(discRadius*width/length, mostShortening))
		}
		Arrow(f, from, to, width+2*edgeWidth, f.Theme.Ground.Fade(edgeOpacity))
		Arrow(f, from, to, width, color)
	})
}
