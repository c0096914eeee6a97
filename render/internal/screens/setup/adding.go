package setup

import (
	"cmp"
	"context"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/match"
	"gridarena/engine/tournament"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// Drop implements shell.Dropper. It takes programs, folders and archives of them, a roster, pictures and maps.
func (s *screen) Drop(a *shell.Shell, paths []string) { find(a, s.draft.Rules, paths, s.take) }

// find looks into paths behind a spinner, as an archive has to be unpacked.
func find(a *shell.Shell, rules engine.Game, paths []string, then func(*ui.Frame, draft.Found)) {
	a.Wait(a.Language.F("Reading %s…", filepath.Base(paths[0])), func(context.Context) func(*ui.Frame) {
		found := draft.Find(rules, paths)
		return func(f *ui.Frame) { then(f, found) }
	})
}

func (s *screen) take(f *ui.Frame, found draft.Found) {
	d, before := s.draft, len(s.draft.Rows)
	d.Take(found)
	roster := cmp.Or(found.Roster, d.Roster)
	hasNewNames := found.Roster != "" || len(d.Rows) > before
	if roster != "" && hasNewNames && d.IsEvent {
		s.readRoster(f, roster)
	}
	if before > 0 && len(d.Rows) > before {
		s.jumpTo(d.Rows[before]) // only now, as the roster's name may give it another place
	}
	s.takePictures(f, found.Pictures)
	s.takeMaps(f, found.Maps)
}

func (s *screen) takeMaps(f *ui.Frame, paths []string) {
	for _, path := range paths {
		if err := s.maps.take(path); err != nil {
			s.shell.CannotOpen(f, path, err)
			continue
		}
		s.shell.Toast(f, f.F("%s is now chosen under Maps", filepath.Base(path)))
	}
}

func (s *screen) pickHandIns(title string, folder bool) {
	a := s.shell
	a.Pick(picker.Request{Title: title, Dir: a.Prefs.BotDir, Folder: folder}, func(_ *ui.Frame, path string) {
		a.Prefs.BotDir = filepath.Dir(path)
		s.Drop(a, []string{path})
	})
}

func (s *screen) askOther(f *ui.Frame) {
	d, info := s.draft, s.draft.Rules.Info()
	bots := match.BuiltinBots(info)
	if info.Link == engine.ByHTTP {
		bots = append(bots, match.RemoteBot)
	}
	if !d.IsEvent {
		bots = append(bots, match.HumanBot)
	}
	var items []string
	for _, bot := range bots {
		items = append(items, botKind(f, bot))
	}
	s.shell.Menu(f.T("Add a bot"), items, func(_ *ui.Frame, chosen int) { d.Add(tournament.Entrant{Bot: bots[chosen]}) })
}

// botKind words a bot that is no program.
func botKind(f *ui.Frame, bot string) string {
	switch bot {
	case match.RemoteBot:
		return f.T("A team on another computer")
	case match.HumanBot:
		return f.T("Play it yourself")
	}
	return f.F("Built-in bot: %s", match.NameOf(bot))
}

func (s *screen) askToClear(f *ui.Frame) {
	title := f.T("Remove all") + "?"
	text := f.T("The list is emptied, with the names and schools typed into it. No file is deleted.")
	s.shell.Confirm(title, text, f.T("Remove all"), func(*ui.Frame) { s.draft.Clear() })
}
