package ui

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/words"
)

// Frame is what a screen draws on and listens to. It lives as long as its window.
type Frame struct {
	canvas.Canvas
	words.Language
	Theme *Theme
	Input Input
	// Now is the window's age and Elapsed the time since the last frame, in seconds. Boards use
	// neither: their motion follows the playback position.
	Now, Elapsed float64
	// OverControl says that the pointer is on something to click.
	OverControl bool
	// Caret is where text is being typed, or empty.
	Caret canvas.Rect
	// Copy and Paste reach the clipboard, where there is one.
	Copy  func(text string)
	Paste func() string

	hint     hint
	dragging string
	editing  editing
	focus    focus
}

// Start begins a frame of the given size in pixels, and paints the ground.
func (f *Frame) Start(width, height int) {
	f.Begin(width, height)
	f.OverControl = false
	f.hint = hint{}
	f.Caret = canvas.Rect{}
	f.startFocus()
	f.PaintGround()
}

// PaintGround covers the whole canvas.
func (f *Frame) PaintGround() {
	const lightAtTheTop = 0.45
	top := f.Theme.Ground.Mix(f.Theme.Panel, lightAtTheTop)
	f.Styled(f.everything(), canvas.Style{Color: top, Bottom: f.Theme.Ground})
}

// everything reaches past the canvas, so that no soft edge shows.
func (f *Frame) everything() canvas.Rect { return f.Bounds().Inset(-Stroke) }

// Finish draws what lies over everything.
func (f *Frame) Finish() {
	f.finishFocus()
	f.drawHint()
	if f.Caret == (canvas.Rect{}) {
		f.editing = editing{}
	}
	if !f.Input.Down {
		f.dragging = ""
	}
}

// Body is plain text.
func (f *Frame) Body(size float64) canvas.Type { return canvas.Type{Size: size, Color: f.Theme.Text} }

// Strong is bold text.
func (f *Frame) Strong(size float64) canvas.Type {
	return canvas.Type{Face: canvas.Bold, Size: size, Color: f.Theme.Text}
}

// Quiet is dim text.
func (f *Frame) Quiet(size float64) canvas.Type { return canvas.Type{Size: size, Color: f.Theme.Dim} }

// Mono is text in the fixed-width face, for what a program reads or writes.
func (f *Frame) Mono(size float64) canvas.Type {
	return canvas.Type{Face: canvas.Mono, Size: size, Color: f.Theme.Text}
}

// Card draws a panel.
func (f *Frame) Card(r canvas.Rect) {
	f.group(r)
	f.Box(r, Corner, f.Theme.Panel)
}

// Floating draws a panel with a shadow, over other things.
func (f *Frame) Floating(r canvas.Rect) {
	const drop, blur, darkness = 12, 36, 0.4
	f.Styled(r.Off(0, drop), canvas.Style{Color: canvas.Black.Fade(darkness), Radius: Corner, Blur: blur})
	f.Card(r)
	f.Outline(r, Corner, Stroke, f.Theme.Raised)
}

// Dim veils all that is drawn so far.
func (f *Frame) Dim() {
	const opacity = 0.8
	f.Box(f.everything(), 0, f.Theme.Ground.Fade(opacity))
}

// SeatMark draws a seat's shape in its colour.
func (f *Frame) SeatMark(seat int, center canvas.Point, size float64) {
	f.Shape(f.Theme.SeatShape(seat), center, size, 0, f.Theme.Seat(seat))
}

// Subtitle writes on the line of a page's title, in the rest of its top bar.
func (f *Frame) Subtitle(text string, bar canvas.Rect) {
	f.Brief(text, bar.Off(0, SmallGap/2), f.Quiet(TextBody))
}

// DropZone invites the user to drop files.
func (f *Frame) DropZone(text string, r canvas.Rect) {
	f.Outline(r, Corner, Stroke, f.Theme.Raised)
	f.Fitted(text, r.Inset(Margin), f.Quiet(TextBody).Centered(), TextSmall)
}

// Bar draws a progress bar.
func (f *Frame) Bar(r canvas.Rect, share float64, color canvas.Color) {
	f.Box(r, r.H/2, f.Theme.Raised)
	if share > 0 {
		filled := r.Share(share)
		filled.W = max(filled.W, r.H)
		f.Box(filled, r.H/2, color)
	}
}

// Pill draws text on a tint of its colour at the right of r, and takes that much off r.
func (f *Frame) Pill(r *canvas.Rect, text string, size float64, color canvas.Color) {
	const heightInSizes, tint, towardText = 2.2, 0.2, 0.25
	t := f.Strong(size).In(color.Mix(f.Theme.Text, towardText)).Centered()
	pill := r.CutRight(min(f.Width(text, t)+2*size, r.W))
	pill = canvas.Around(pill.Center(), pill.W, min(heightInSizes*size, pill.H))
	f.Box(pill, pill.H/2, f.Theme.Ground.Mix(color, tint))
	f.Fitted(text, pill.Pad(size/2, 0), t, min(size, Smallest))
}

// Photo fits a whole picture into r.
func (f *Frame) Photo(p *canvas.Picture, r canvas.Rect) {
	size := p.Pixels.Rect.Size()
	f.Picture(p, p.Pixels.Rect, r.Fit(float64(size.X)/float64(size.Y)), canvas.White)
}
