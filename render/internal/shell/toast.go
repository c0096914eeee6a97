package shell

import "gridarena/render/internal/ui"

const (
	toastSeconds     = 6
	toastFadeSeconds = 0.5
	widestToast      = 1000
)

type toast struct {
	notice
	text  string
	until float64
}

// Toast shows a short notice that needs no answer.
func (a *Shell) Toast(f *ui.Frame, text string) {
	a.toast = toast{text: text, until: f.Now + toastSeconds}
}

func (t *toast) isShown(f *ui.Frame) bool { return f.Now < t.until }

func (t *toast) width(f *ui.Frame) float64 {
	return min(f.Width(t.text, f.Body(ui.TextBody))+2*ui.Margin, widestToast)
}

func (t *toast) draw(f *ui.Frame) {
	f.Faded((t.until-f.Now)/toastFadeSeconds, func() {
		f.Floating(t.rect)
		f.Fitted(t.text, t.rect.Pad(ui.WideGap, ui.TinyGap), f.Body(ui.TextBody).Centered(), ui.TextTiny)
	})
}
