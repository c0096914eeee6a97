package ui

import "gridarena/render/internal/canvas"

// Button is something to click, with a text, an icon or both.
type Button struct {
	Text string
	Icon *canvas.Shape
	// Hint appears while the pointer rests on the button.
	Hint string
	// Primary is the main action, or the chosen one of several. Flat has no face until pointed at.
	Primary, Flat, Disabled bool
}

// Button draws a button, and reports a click.
func (f *Frame) Button(r canvas.Rect, b Button) bool {
	face, ink := f.Theme.Raised, f.Theme.Text
	if b.Primary {
		face, ink = f.Theme.Accent, f.Theme.On()
	}
	over := f.Over(r)
	switch {
	case b.Disabled:
		face, ink = f.Theme.Raised.Fade(0.45), f.Theme.Dim.Fade(0.7)
	case over:
		face = face.Mix(f.Theme.Text, 0.14)
	}
	if !b.Flat || b.Primary || over && !b.Disabled {
		f.Box(r, min(r.H/4, 14), face)
	}
	size := min(r.H*0.45, 28)
	label := r.Pad(min(r.H/4, 14), 0)
	t := f.Strong(size).In(ink).Centered()
	switch {
	case b.Icon != nil && b.Text == "":
		f.Shape(b.Icon, r.Center(), r.H*0.46, 0, ink)
	case b.Icon != nil:
		label = canvas.Around(label.Center(), min(label.W, f.Width(b.Text, t)+size*1.5+1), label.H)
		f.Shape(b.Icon, label.CutLeft(size*1.5).At(0.33, 0.5), size, 0, ink)
	}
	f.Fitted(b.Text, label, t, size*0.7)
	f.Hint(r, b.Hint)
	return !b.Disabled && f.activated(stop{rect: r, label: b.Text})
}

type hint struct {
	text string
	near canvas.Rect
}

// Hint shows a text near r while the pointer is in it, or the focus is on it.
func (f *Frame) Hint(r canvas.Rect, text string) {
	if text != "" && (f.Over(r) && !f.FocusShown() || f.hasFocus(r)) {
		f.hint = hint{text, r}
	}
}

// Explain shows a text near r, wherever the pointer is.
func (f *Frame) Explain(r canvas.Rect, text string) { f.hint = hint{text, r} }

func (f *Frame) drawHint() {
	if f.hint.text == "" {
		return
	}
	const size, widest = 22, 760
	t, screen := f.Body(size).In(f.Theme.Ground), f.Bounds().Inset(8)
	lines, width := f.Wrap(f.hint.text, widest, t), 0.0
	for _, line := range lines {
		width = max(width, f.Width(line, t))
	}
	box := canvas.Rect{W: width + 28, H: float64(len(lines))*size*canvas.LineHeight + 18}
	box.X = min(max(f.hint.near.Center().X-box.W/2, screen.X), screen.Right()-box.W)
	if box.Y = f.hint.near.Y - box.H - 8; box.Y < screen.Y {
		box.Y = f.hint.near.Bottom() + 8
	}
	f.Box(box, 10, f.Theme.Text)
	f.Fitted(f.hint.text, box.Pad(13, 4), t, size)
}

// Dialog veils the screen and draws a titled panel. It returns the room inside, and whether the
// user closed it. The focus stays inside.
func (f *Frame) Dialog(title string, w, h float64) (inside canvas.Rect, closed bool) {
	f.Dim()
	if f.hearsKeys() {
		f.focus.stops, f.focus.groups, f.focus.dialog = nil, nil, true
	}
	panel := canvas.Around(f.Bounds().Center(), w, h)
	f.Floating(panel)
	inside = panel.Inset(Margin)
	heading := inside.CutTop(TitleHeight)
	inside.CutTop(Gap)
	closed = f.Button(heading.CutRight(heading.H), Button{Icon: IconCross, Flat: true, Hint: f.T("Close") + " (Esc)"})
	f.Fitted(title, heading, f.Strong(38), Smallest)
	return inside, closed || f.Pressed("Escape")
}

// Labelled takes a row off the top of area, writes its label, and returns the room for its control.
func (f *Frame) Labelled(area *canvas.Rect, label string, labelWidth float64) canvas.Rect {
	row := area.CutTop(ControlHeight)
	area.CutTop(10)
	f.Fitted(label, row.CutLeft(labelWidth).Pad(2, 0), f.Quiet(Smallest), TextTiny)
	return row
}

// Paragraph writes from the top of area, and takes its room off. What does not fit is left out.
func (f *Frame) Paragraph(text string, area *canvas.Rect, t canvas.Type) {
	for _, line := range f.Wrap(text, area.W, t) {
		if area.H >= t.Size {
			f.Label(line, area.CutTop(t.Size*1.3), t)
		}
	}
}

// Tool draws a button at the right of a bar, as wide as its text, and takes that much off the bar.
func (f *Frame) Tool(bar *canvas.Rect, b Button) bool {
	width := bar.H
	if b.Text != "" {
		width = f.Width(b.Text, f.Strong(min(bar.H*0.45, 28))) + 36
	}
	if b.Text != "" && b.Icon != nil {
		width += 42
	}
	r := bar.CutRight(width)
	bar.CutRight(8)
	return f.Button(r, b)
}
