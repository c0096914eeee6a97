// Package settings is the screen of preferences.
package settings

import (
	"gridarena/engine/store"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/screens/doctor"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/window"
)

const (
	cardWidth  = 1400
	labelWidth = 380
	rows       = 7
)

type screen struct {
	// monitors names the screens that are plugged in now.
	monitors func() []string
}

// Open shows the settings.
func Open(a *shell.Shell) { a.Push(&screen{monitors: window.Monitors}) }

// Update implements shell.Screen.
func (s *screen) Update(a *shell.Shell, f *ui.Frame) string {
	const height = rows*ui.FormRowHeight + ui.Margin + ui.Gap
	_, body := a.Page(f, f.T("Settings"))
	card := canvas.Around(body.CutTop(height).Center(), cardWidth, height)
	f.Card(card)
	form := ui.Form{Area: card.Inset(ui.Margin + ui.SmallGap), LabelWidth: labelWidth}
	if s.drawChoices(f, &form, &a.Prefs) {
		a.SavePrefs()
	}
	folder := f.Row(&form, f.T("Replays, events and the log")).Control
	if f.Button(folder, ui.Button{Text: store.Home(), Icon: ui.IconFolder}) {
		a.Reveal(f, store.Home())
	}
	test := f.Row(&form, f.T("This computer")).Control
	if f.Button(test, ui.Button{Text: f.T("Test this computer"), Icon: ui.IconCheck, Primary: true}) {
		doctor.Examine(a, f)
	}
	return f.T("Settings")
}

func (s *screen) drawChoices(f *ui.Frame, form *ui.Form, p *prefs.Prefs) (changed bool) {
	row := func(label string) canvas.Rect { return f.Row(form, label).Control }
	languages, themes := []string{"", "en", "vi"}, []string{"dark", "light"}
	language := ui.Choose(f, row(f.T("Language")), &p.Language, languages, f.T("As the system"), "English", "Tiếng Việt")
	theme := ui.Choose(f, row(f.T("Theme")), &p.Theme, themes, f.T("Dark"), f.T("Light, for weak projectors"))
	if language || theme {
		_ = p.Apply(f) // the choices are all valid
	}
	sound := f.Switch(row(f.T("Sound")), &p.Muted, f.T("On"), f.T("Off"))
	pace := f.Switch(row(f.T("An event's cards")), &p.ByHand, f.T("Advance by themselves"), f.T("Wait for Enter"))
	monitors := append([]string{f.T("The last screen")}, s.monitors()...)
	monitorBefore := p.Monitor
	p.Monitor = f.Choice(row(f.T("Projector window")), p.Monitor, monitors...)
	return language || theme || sound || pace || p.Monitor != monitorBefore
}
