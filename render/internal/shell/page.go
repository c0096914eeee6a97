package shell

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Page draws a screen's title with a way back, and returns the rest of its top bar and the room below.
func (a *Shell) Page(f *ui.Frame, title string) (bar, body canvas.Rect) {
	screen := f.Bounds()
	body = canvas.Around(screen.Center(), min(screen.W, ui.WidestPage), screen.H).Pad(ui.Margin, ui.WideGap)
	bar = body.CutTop(ui.TopBarHeight)
	body.CutTop(ui.Padding)
	if f.Button(bar.CutLeft(bar.H), ui.Button{Icon: ui.IconBack, Hint: f.T("Back") + " (Esc)"}) {
		a.Back(f)
	}
	bar.CutLeft(ui.Padding)
	t := f.Strong(ui.TextTitle)
	width := min(f.Width(title, t)+ui.Margin, bar.W/2)
	f.Label(title, bar.CutLeft(width), t)
	return bar, body
}
