package shell

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/picture"
	"gridarena/engine/tournament"
	"gridarena/render/internal/desktop"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/ui"
)

// Reveal shows a path in the system's file manager.
func (a *Shell) Reveal(_ *ui.Frame, path string) {
	a.Background(func() func(*ui.Frame) {
		err := desktop.Reveal(path)
		return func(f *ui.Frame) {
			if err != nil {
				a.Toast(f, f.F("No program here opens %s", path))
			}
		}
	})
}

// AskForFile asks for a replay or an event, and opens it.
func (a *Shell) AskForFile(f *ui.Frame) {
	request := picker.Request{
		Title:      f.T("Open a replay"),
		Dir:        cmp.Or(a.Prefs.ReplayDir, prefs.ReplayDir()),
		Extensions: []string{"jsonl", "json", "toml"},
	}
	a.Pick(request, a.Routes.OpenFile)
}

// Saved tells how saving a file went.
func (a *Shell) Saved(f *ui.Frame, path string, err error) {
	if err != nil {
		a.Problem(f.F("%s cannot be saved", filepath.Base(path)), err)
	} else {
		a.Toast(f, f.F("Saved: %s", path))
	}
}

// PickBot asks for one program. In a game with several, a program's folder is the bot.
func (a *Shell) PickBot(f *ui.Frame, game engine.Game, then func(f *ui.Frame, bot string)) {
	a.Pick(picker.Request{Title: f.T("Program"), Dir: a.Prefs.BotDir}, func(f *ui.Frame, path string) {
		isNamedFor := func(role string) bool { return strings.EqualFold(role, match.NameOf(path)) }
		if slices.ContainsFunc(game.Info().Roles, isNamedFor) {
			path = filepath.Dir(path)
		}
		then(f, path)
	})
}

// PickPicture asks for a picture, and hands it on if it reads.
func (a *Shell) PickPicture(f *ui.Frame, then func(path string)) {
	request := picker.Request{Title: f.T("Choose a picture"), Dir: a.Prefs.BotDir, Extensions: draft.PictureExtensions}
	a.Pick(request, func(f *ui.Frame, path string) {
		if _, err := picture.Read(path); err != nil {
			a.CannotOpen(f, path, err)
			return
		}
		then(path)
	})
}

// CannotOpen tells why a file is refused.
func (a *Shell) CannotOpen(f *ui.Frame, path string, err error) {
	a.Problem(f.F("%s cannot be opened", filepath.Base(path)), err)
}

// IsEvent reports whether a path is an event file or an event's folder.
func IsEvent(path string) bool {
	_, err := os.Stat(filepath.Join(path, tournament.EventName))
	return err == nil || strings.EqualFold(filepath.Ext(path), ".toml") || filepath.Base(path) == tournament.EventName
}
