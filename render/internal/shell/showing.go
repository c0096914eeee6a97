package shell

import (
	"path/filepath"

	"gridarena/engine/store"
	"gridarena/render/internal/desktop"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/show"
	"gridarena/render/internal/sound"
	"gridarena/render/internal/ui"
)

func (a *Shell) toggleMute() {
	a.Prefs.Muted = !a.Prefs.Muted
	a.SavePrefs()
}

// Play sounds a tune, unless the window is muted.
func (a *Shell) Play(tune sound.Tune) {
	if !a.Prefs.Muted && desktop.HasSound() {
		sound.Play(tune)
	}
}

// KeepAwake is called in every frame of a show.
func (a *Shell) KeepAwake(f *ui.Frame) {
	const everySeconds = 30
	if f.Now >= a.awakeAt {
		a.awakeAt = f.Now + everySeconds
		desktop.KeepAwake()
	}
}

// ToggleProjector opens or closes the window on the big screen.
func (a *Shell) ToggleProjector(f *ui.Frame) {
	if err := a.Projector.Toggle(prefs.LookOf(f), a.Prefs.Monitor); err != nil {
		a.Problem(f.T("The projector window cannot open"), err)
	}
}

// DrawShowTools offers the projector and the sound.
func (a *Shell) DrawShowTools(f *ui.Frame, button func(ui.Button) bool) {
	if button(ui.Button{Icon: ui.IconScreen, Primary: a.Projector.IsOpen(), Hint: f.T("Projector window") + " (P)"}) {
		a.ToggleProjector(f)
	}
	speaker := ui.IconSound
	if a.Prefs.Muted {
		speaker = ui.IconMuted
	}
	if button(ui.Button{Icon: speaker, Hint: f.T("Sound on or off") + " (M)"}) {
		a.toggleMute()
	}
}

// Serve does what a show's controls ask for.
func (a *Shell) Serve(f *ui.Frame, s *show.Show, request show.Request) {
	switch request {
	case show.ToggleFullScreen:
		a.state.ToggleFullScreen = true
	case show.OpenFile:
		a.AskForFile(f)
	case show.ListKeys:
		a.Show(keysDialog)
	case show.SaveDraft:
		path := store.Unused(filepath.Join(store.Home(), "answers", "answer.json"))
		err := store.WriteFile(path, s.Draft)
		a.Saved(f, path, err)
	}
}

// Accompany sounds what a show has just played through, and keeps the display awake.
func (a *Shell) Accompany(f *ui.Frame, s *show.Show, before float64) {
	const longestStepSeconds = 2
	now := s.Player.Position()
	jumped := now < before || s.SecondsAt(now)-s.SecondsAt(before) > longestStepSeconds
	if !s.Player.Playing() || jumped {
		return
	}
	a.KeepAwake(f)
	if tune, heard := s.SoundBetween(before, now); heard {
		a.Play(tune)
	}
}
