// Package setup is the screen that prepares a quick match or an event. Package draft decides; this
// one shows a draft and types into it.
package setup

import (
	"path/filepath"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games"
	"gridarena/engine/match"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

const (
	// listShare is the part of the page's width that the entrants take.
	listShare        = 0.55
	gameChooserWidth = 1380
)

type screen struct {
	shell *shell.Shell
	draft *draft.Draft
	// remembered says that an event's set-up is kept when the screen is left.
	remembered bool

	list       entrantList
	panels     panels
	maps       *mapChooser
	trials     trials
	thumbnails thumbnails
	// mismatches is the roster's latest dialog.
	mismatches *mismatchDialog
	// startWhenChecked is a press of Start that waits for the last trials.
	startWhenChecked bool
	portCheckedAt    float64
	// matchSeconds holds the length of a usual match of each game that has been chosen.
	matchSeconds map[string]float64
	measuring    bool
}

func open(a *shell.Shell, d *draft.Draft) *screen {
	d.Passed = &a.Passed
	s := &screen{shell: a, draft: d, maps: newMapChooser(d), thumbnails: thumbnails{}, matchSeconds: map[string]float64{}}
	a.Push(s)
	return s
}

// OpenQuickMatch shows the set-up of one match.
func OpenQuickMatch(a *shell.Shell, form prefs.Form) { open(a, draft.New(form, false)) }

// OpenEvent shows the set-up of an event as it was left.
func OpenEvent(a *shell.Shell) { openKept(a) }

func openKept(a *shell.Shell) *screen {
	d := draft.New(a.Prefs.Event, true)
	s := open(a, d)
	s.remembered = true
	if d.Roster == "" {
		return s
	}
	if err := d.ApplyRoster(d.Roster); err != nil {
		a.Later(func(f *ui.Frame) { a.CannotOpen(f, d.Roster, err) })
	}
	return s
}

// OpenDropped takes what is at these paths into a set-up. A roster or a picture joins the event's that
// was kept. Of programs it asks, if that one has teams.
func OpenDropped(a *shell.Shell, paths []string) {
	kept := a.Prefs.Event
	find(a, draft.New(kept, true).Rules, paths, func(f *ui.Frame, found draft.Found) {
		switch {
		case len(found.Entrants) == 0:
			openKept(a).take(f, found)
		case len(kept.Bots) == 0:
			openNew(a, found).take(f, found)
		default:
			askWhichSetUp(a, f, filepath.Base(paths[0]), found)
		}
	})
}

func askWhichSetUp(a *shell.Shell, f *ui.Frame, name string, found draft.Found) {
	join := f.Count(len(a.Prefs.Event.Bots), "Add to the last tournament's %d team", "Add to the last tournament's %d teams")
	begin := f.T("Start a quick match")
	if found.IsEvent() {
		begin = f.T("Start a new tournament")
	}
	a.Menu(name, []string{join, begin}, func(f *ui.Frame, chosen int) {
		if chosen == 0 {
			openKept(a).take(f, found)
		} else {
			openNew(a, found).take(f, found)
		}
	})
}

// openNew shows an empty set-up. Until it starts, it does not take the place of an event's that has teams.
func openNew(a *shell.Shell, found draft.Found) *screen {
	s := open(a, draft.New(prefs.Form{Game: a.Prefs.Event.Game}, found.IsEvent()))
	s.remembered = found.IsEvent() && len(a.Prefs.Event.Bots) == 0
	return s
}

// PlayOn shows the set-up of a match that goes on from a turn of another.
func PlayOn(a *shell.Shell, fork match.Fork) { open(a, draft.OfFork(fork)) }

// Close implements shell.Closer.
func (s *screen) Close(*shell.Shell) {
	s.trials.stop()
	if s.remembered {
		s.remember()
	}
}

// AtStake implements shell.Guard.
func (s *screen) AtStake(f *ui.Frame) string {
	if s.draft.IsEvent && !s.remembered && len(s.draft.Rows) > 0 {
		return f.T("This set-up is not kept. The one from before stays under Tournament.")
	}
	return ""
}

func (s *screen) remember() {
	switch {
	case s.draft.IsEvent:
		s.shell.Prefs.Event = s.draft.Saved()
	case s.draft.Fork == nil:
		s.shell.Prefs.Quick = s.draft.Saved()
	}
	s.shell.SavePrefs()
}

// Update implements shell.Screen.
func (s *screen) Update(a *shell.Shell, f *ui.Frame) string {
	s.keepChecking(f)
	title := s.title(f)
	bar, body := a.Page(f, title)
	if s.draft.Fork == nil {
		s.drawGames(f, bar.CutRight(gameChooserWidth).Pad(0, ui.SmallGap/2))
	}
	s.drawEntrants(f, body.CutLeft(body.W*listShare))
	body.CutLeft(ui.Padding)
	start := body.CutBottom(ui.ActionHeight)
	body.CutBottom(ui.Gap)
	if s.draft.IsEvent {
		s.drawEstimate(f, &body)
	}
	s.drawPanels(f, body)
	s.drawStart(f, start)
	return title
}

func (s *screen) keepChecking(f *ui.Frame) {
	const portSeconds = 2
	d := s.draft
	typingLimit := f.Focused(d.Text(draft.TimeLimit)) || f.Focused(d.Text(draft.Memory))
	if !typingLimit {
		d.SettleLimits()
	}
	if f.Now > s.portCheckedAt+portSeconds {
		s.portCheckedAt = f.Now
		d.ForgetBusyPort()
	}
	if !s.shell.HasDialog() {
		s.trials.halted = false
	}
	s.trials.advance(s.shell, d)
	s.keepMeasuring()
}

func (s *screen) title(f *ui.Frame) string {
	switch {
	case s.draft.IsEvent:
		return f.T("Tournament")
	case s.draft.Fork != nil && s.draft.Fork.Cut > 0:
		return f.F("Play on from cut %d", s.draft.Fork.Cut)
	case s.draft.Fork != nil:
		return f.F("Play on from turn %d", s.draft.Fork.Turn)
	}
	return f.T("Quick match")
}

func (s *screen) drawGames(f *ui.Frame, r canvas.Rect) {
	var titles []string
	for _, game := range games.All() {
		titles = append(titles, f.T(game.Info().Title))
	}
	now := slices.Index(games.Names(), s.draft.Game)
	chosen := f.Choice(r, now, titles...)
	if chosen != now {
		s.switchGame(games.All()[chosen])
	}
}

func (s *screen) switchGame(rules engine.Game) {
	s.draft = s.draft.ForGame(rules)
	s.maps = newMapChooser(s.draft)
	s.startWhenChecked = false
	path, lone := s.draft.LoneBundle()
	if !lone {
		return
	}
	find(s.shell, rules, []string{path}, func(f *ui.Frame, found draft.Found) {
		if len(found.Entrants) > 1 {
			s.draft.Clear()
			s.take(f, found)
		}
	})
}
