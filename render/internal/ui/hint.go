package ui

import "gridarena/render/internal/canvas"

type hint struct {
	text string
	near canvas.Rect
}

// Hint shows a text near r while the pointer is in it, or the focus is on it.
func (f *Frame) Hint(r canvas.Rect, text string) {
	f.Caption(text, r.Center())
	pointed := f.Over(r) && !f.FocusShown()
	if text != "" && (pointed || f.hasFocus(r)) {
		f.Explain(r, text)
	}
}

// Explain shows a text near r, wherever the pointer is.
func (f *Frame) Explain(r canvas.Rect, text string) { f.hint = hint{text, r} }

// drawHint goes above its control, or below it where there is no room.
func (f *Frame) drawHint() {
	const widest, padX, padY = 760, 14, 9
	text, near := f.hint.text, f.hint.near
	if text == "" {
		return
	}
	t := f.Body(TextSmall).In(f.Theme.Ground)
	lines := f.Wrap(text, widest, t)
	width := 0.0
	for _, line := range lines {
		width = max(width, f.Width(line, t))
	}
	screen := f.Bounds().Inset(SmallGap)
	box := canvas.Rect{W: width + 2*padX, H: float64(len(lines))*t.Size*canvas.LineHeight + 2*padY}
	box.X = min(max(near.Center().X-box.W/2, screen.X), screen.Right()-box.W)
	box.Y = near.Y - box.H - SmallGap
	if box.Y < screen.Y {
		box.Y = near.Bottom() + SmallGap
	}
	f.Box(box, FieldCorner, f.Theme.Text)
	f.Fitted(text, box.Pad(padX-Hairline, padY/2), t, t.Size)
}
