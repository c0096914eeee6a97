// Package home is the first screen: the games, the ways into the program, and every event.
package home

import (
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine/games"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/screens/replays"
	"gridarena/render/internal/screens/settings"
	"gridarena/render/internal/screens/setup"
	"gridarena/render/internal/screens/workshop"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

const (
	pageWidth      = 1840
	pageHeight     = 1024
	headerHeight   = 108
	logoSize       = 92
	languagesWidth = 380
	gameCardHeight = 524
)

type screen struct {
	previews previews
	events   eventList
}

// Open shows the home screen.
func Open(a *shell.Shell) { a.Push(&screen{}) }

// Update implements shell.Screen.
func (h *screen) Update(a *shell.Shell, f *ui.Frame) string {
	h.previews.followInput(f)
	page := canvas.Around(f.Bounds().Center(), pageWidth, pageHeight)
	drawHeader(a, f, page.CutTop(headerHeight))
	page.CutTop(ui.Padding)
	cards := page.CutTop(gameCardHeight)
	all := games.All()
	for i, game := range all {
		h.drawGame(a, f, cards.Column(i, len(all), ui.Padding), game)
	}
	page.CutTop(ui.Padding)
	drawActions(a, f, page.CutTop(ui.ActionHeight))
	page.CutTop(ui.Padding)
	h.events.update(a, f, page)
	return f.T("Home")
}

func drawHeader(a *shell.Shell, f *ui.Frame, r canvas.Rect) {
	f.Logo(canvas.Around(r.CutLeft(logoSize).Center(), logoSize, logoSize))
	r.CutLeft(ui.Margin)
	languages := canvas.Around(r.CutRight(languagesWidth).Center(), languagesWidth, ui.ControlHeight)
	offered := []words.Language{words.English, words.Vietnamese}
	if ui.Choose(f, languages, &f.Language, offered, "English", "Tiếng Việt") {
		a.Prefs.Language = string(f.Language)
		a.SavePrefs()
	}
	f.Label(f.T("Run, judge and show bot contests"), r.CutBottom(ui.NoteHeight+ui.SmallGap), f.Quiet(ui.TextBody))
	f.Label("Grid Arena", r, f.Strong(ui.TextDisplay))
}

func openQuickMatch(a *shell.Shell) { setup.OpenQuickMatch(a, a.Prefs.Quick) }

func drawActions(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	actions := []struct {
		button ui.Button
		open   func(*shell.Shell)
	}{
		{ui.Button{Text: f.T("Quick match"), Icon: ui.IconPlay, Primary: true}, openQuickMatch},
		{ui.Button{Text: f.T("Tournament"), Icon: ui.IconCrown, Primary: true}, setup.OpenEvent},
		{ui.Button{Text: f.T("Replays"), Icon: ui.IconFolder}, replays.Open},
		{ui.Button{Text: f.T("Settings"), Icon: ui.IconScreen}, settings.Open},
		{ui.Button{Text: f.T("Workshop"), Icon: ui.IconStar, Primary: true}, workshop.Open},
	}
	for i, action := range actions {
		if f.ButtonOrKey(bar.Column(i, len(actions), ui.Padding), action.button, ui.DigitKey(i)) {
			action.open(a)
		}
	}
}

// Drop implements shell.Dropper. It opens a replay or an event, and takes anything else into a set-up.
func (h *screen) Drop(a *shell.Shell, paths []string) {
	a.Later(func(f *ui.Frame) {
		if opensByItself(paths[0]) {
			a.Routes.OpenFile(f, paths[0])
		} else {
			setup.OpenDropped(a, paths)
		}
	})
}

func opensByItself(path string) bool {
	info, err := os.Stat(path)
	if err != nil || shell.IsEvent(path) {
		return true
	}
	return !info.IsDir() && strings.HasPrefix(strings.ToLower(filepath.Ext(path)), ".json")
}
