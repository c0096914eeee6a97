package ui

import "gridarena/render/internal/canvas"

// Dialog veils the screen and draws a titled panel. It returns the room inside, and whether the
// user closed it. The focus stays inside.
func (f *Frame) Dialog(title string, w, h float64) (inside canvas.Rect, closed bool) {
	f.Dim()
	f.confineFocus()
	panel := canvas.Around(f.Bounds().Center(), w, h)
	f.Floating(panel)
	inside = panel.Inset(Margin)
	heading := inside.CutTop(TitleHeight)
	inside.CutTop(Gap)
	cross := Button{Icon: IconCross, Flat: true, Hint: f.T("Close") + " (Esc)"}
	closed = f.ButtonOrKey(heading.CutRight(heading.H), cross, "Escape")
	f.Fitted(title, heading, f.Strong(TextHeadline), Smallest)
	return inside, closed
}

// Footer draws Cancel and a dialog's main button at the bottom of area, and reports which was chosen.
func (f *Frame) Footer(area *canvas.Rect, action string, possible bool) (accepted, cancelled bool) {
	r := area.CutBottom(FooterHeight)
	area.CutBottom(Gap)
	main := Button{Text: action, Primary: true, Disabled: !possible}
	accepted = f.ButtonOrKey(r.CutRight(WideButtonWidth), main, "Enter")
	r.CutRight(Gap)
	cancelled = f.Button(r.CutRight(ButtonWidth), Button{Text: f.T("Cancel")})
	return accepted, cancelled
}

// FooterLeft is the place of one more button, at the other end of the footer that area will get.
func FooterLeft(area canvas.Rect, width float64) canvas.Rect {
	footer := area.CutBottom(FooterHeight)
	return footer.CutLeft(width)
}
