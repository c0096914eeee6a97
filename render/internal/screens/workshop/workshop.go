// Package workshop is the contestant's screens: which bot to work on, how its versions do, and two of them side by side.
package workshop

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/prefs"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/workshop"
)

const versionsWidth = 340

// Open shows the bot that was last worked on, or asks for one.
func Open(a *shell.Shell) {
	if len(a.Prefs.Workshops) > 0 {
		choice := a.Prefs.Workshops[0]
		if w, err := workshop.Open(prefs.WorkshopDir(), choice); err == nil {
			a.Push(newBotScreen(a, w, choice))
			return
		}
	}
	a.Push(newStartScreen(games.All()[0]))
}

// botScreen shows one bot's workshop, which runs for as long as the screen is open.
type botScreen struct {
	workshop *workshop.Workshop
	choice   workshop.Choice
	info     engine.Info
	stop     context.CancelFunc

	// view is this frame's.
	view                            workshop.View
	pictures                        mapPictures
	versionScroll, scoresheetScroll ui.Scroll
	failure                         ui.Article
}

func newBotScreen(a *shell.Shell, w *workshop.Workshop, choice workshop.Choice) *botScreen {
	ctx, stop := context.WithCancel(a.Context)
	a.Go(func() { w.Run(ctx) })
	s := &botScreen{workshop: w, choice: choice, info: workshop.InfoOf(w.Game()), stop: stop, pictures: mapPictures{}}
	s.remember(a)
	return s
}

func (s *botScreen) remember(a *shell.Shell) {
	a.Prefs.RememberWorkshop(s.choice)
	a.SavePrefs()
}

// Close implements shell.Closer.
func (s *botScreen) Close(*shell.Shell) { s.stop() }

// Update implements shell.Screen. Its subtitle says how things stand, for a user whose editor covers the window.
func (s *botScreen) Update(a *shell.Shell, f *ui.Frame) string {
	s.view = s.workshop.View()
	name := match.NameOf(s.choice.Bot)
	bar, body := a.Page(f, name)
	s.drawTools(a, f, bar)
	s.drawVersions(a, f, body.CutLeft(versionsWidth))
	body.CutLeft(ui.Padding)
	status := s.status(f)
	if s.isBroken() {
		s.drawBroken(a, f, &body, status)
	} else {
		s.drawBanner(a, f, body.CutTop(bannerHeight), status)
	}
	body.CutTop(ui.Padding)
	if s.view.Scoresheet != nil {
		s.drawFailing(a, f, &body)
		s.drawScoresheet(a, f, body)
	}
	return name + ": " + status.title
}

func (s *botScreen) drawTools(a *shell.Shell, f *ui.Frame, bar canvas.Rect) {
	bar = canvas.Around(bar.Center(), bar.W, ui.ControlHeight)
	if f.Tool(&bar, ui.Button{Text: f.T("Another bot")}) {
		a.Pop()
		a.Push(newStartScreen(s.workshop.Game()))
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Open its folder"), Icon: ui.IconFolder, Hint: s.choice.Bot}) {
		a.Reveal(f, folderOf(s.choice.Bot))
	}
	bar.CutRight(ui.Padding)
	if f.Tool(&bar, ui.Button{Text: f.T("Rules"), Hint: f.T("The limits and options of your event")}) {
		s.chooseRules(a, f)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Maps")}) {
		s.chooseMaps(a, f)
	}
	if f.Tool(&bar, ui.Button{Text: f.T("Rivals")}) {
		s.chooseRivals(a, f)
	}
	about := append([]string{f.T("Workshop"), f.T(s.info.Title)}, s.describeRules(f)...)
	f.Subtitle(strings.Join(about, " · "), bar)
}

// folderOf never gives a file, which the system would run.
func folderOf(bot string) string {
	if info, err := os.Stat(bot); err == nil && info.IsDir() {
		return bot
	}
	return filepath.Dir(bot)
}

func (s *botScreen) inspect(a *shell.Shell, f *ui.Frame, pick workshop.Pick) {
	a.Wait(f.T("Opening the match…"), func(ctx context.Context) func(*ui.Frame) {
		r, err := s.workshop.Replay(ctx, pick)
		return func(f *ui.Frame) {
			if err != nil {
				a.Problem(f.T("The match cannot be shown"), err)
				return
			}
			openInspector(a, f, r, min(pick.Turn, len(r.Turns)-1), pick.Seat)
		}
	})
}

func openInspector(a *shell.Shell, f *ui.Frame, r *replay.Replay, turn, seat int) {
	if err := matchscreen.OpenInspector(a, f, r, turn, seat); err != nil {
		a.Problem(f.T("The match cannot be shown"), err)
	}
}
