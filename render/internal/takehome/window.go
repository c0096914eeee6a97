package takehome

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"sync/atomic"

	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/picker"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// Saver saves from the console, one request at a time, while the show goes on.
type Saver struct {
	Shell *shell.Shell
	Event *tournament.Tournament

	// cancel is set while it is saving.
	cancel  context.CancelFunc
	percent atomic.Int32
	// report waits for the console, so that it never lies over the hall's picture.
	report func(f *ui.Frame)
	left   bool
}

// Choice is an item of a menu.
type Choice struct {
	Label string
	Do    func(f *ui.Frame)
}

// Choices returns what can be asked for now.
func (s *Saver) Choices(f *ui.Frame) []Choice {
	if cancel := s.cancel; cancel != nil {
		return []Choice{{f.T("Stop saving"), func(*ui.Frame) { cancel() }}}
	}
	return []Choice{
		{f.T("Save the results site"), func(f *ui.Frame) { s.askWhere(f, siteFile) }},
		{f.T("Save one team's pack"), s.askForTeam},
		{f.T("Save every team's pack"), func(f *ui.Frame) { s.askWhere(f, everyPack) }},
	}
}

// Update is called while the console shows. It tells how the last request went, and returns the
// progress of one in words, or nothing.
func (s *Saver) Update(f *ui.Frame) string {
	if report := s.report; report != nil {
		s.report = nil
		report(f)
	}
	if s.cancel == nil {
		return ""
	}
	return f.F("Saving: %d%%", s.percent.Load())
}

// Leave lets a request finish and report once the console is gone.
func (s *Saver) Leave() { s.left = true }

// request names the files to write, given the start of their path, and what the user is told of.
type request func(site *tournament.Site, stem string) (files []tournament.SiteFile, shown string)

func siteFile(_ *tournament.Site, stem string) ([]tournament.SiteFile, string) {
	path := store.Unused(stem + "-site.zip")
	return []tournament.SiteFile{{Path: path}}, path
}

func packOf(team string) request {
	return func(site *tournament.Site, stem string) ([]tournament.SiteFile, string) {
		path := store.Unused(stem + "-" + site.PackName(team))
		return []tournament.SiteFile{{Path: path, Team: team}}, path
	}
}

func everyPack(site *tournament.Site, stem string) (files []tournament.SiteFile, dir string) {
	dir = store.Unused(stem + "-packs")
	for _, team := range site.Teams() {
		files = append(files, tournament.SiteFile{Path: filepath.Join(dir, site.PackName(team)), Team: team})
	}
	return files, dir
}

func (s *Saver) askForTeam(f *ui.Frame) {
	var names []string
	for _, team := range s.Event.Details().Teams {
		names = append(names, team.Name)
	}
	s.Shell.Menu(f.T("Whose pack?"), names, func(f *ui.Frame, chosen int) { s.askWhere(f, packOf(names[chosen])) })
}

func (s *Saver) askWhere(f *ui.Frame, what request) {
	const longestTitle = 40
	where := picker.Request{Title: f.T("Save in this folder"), Dir: filepath.Dir(s.Event.Dir), Folder: true}
	s.Shell.Pick(where, func(f *ui.Frame, dir string) {
		title := cmp.Or(store.FileName(s.Event.Details().Title, longestTitle), "event")
		s.start(prefs.LookOf(f), what, filepath.Join(dir, title))
	})
}

func (s *Saver) start(look prefs.Look, what request, stem string) {
	ctx, cancel := context.WithCancel(s.Shell.Context)
	s.cancel = cancel
	s.percent.Store(0)
	s.Shell.Background(func() func(*ui.Frame) {
		defer cancel()
		report := s.save(ctx, look, what, stem)
		return func(f *ui.Frame) {
			s.cancel = nil
			s.report = report
			if s.left {
				s.Update(f)
			}
		}
	})
}

// save runs in the background.
func (s *Saver) save(ctx context.Context, look prefs.Look, what request, stem string) (report func(f *ui.Frame)) {
	site, err := tournament.ReadSite(s.Event.Dir)
	if err != nil {
		return func(f *ui.Frame) { s.Shell.Saved(f, stem, err) }
	}
	files, path := what(site, stem)
	progress := func(done, total int) { s.percent.Store(int32(100 * done / total)) }
	warnings, err := Save(ctx, site, look, progress, files...)
	if errors.Is(err, context.Canceled) {
		return nil
	}
	var gaps []error
	for _, warning := range warnings {
		gaps = append(gaps, warning)
	}
	return func(f *ui.Frame) {
		s.Shell.Saved(f, path, err)
		if len(gaps) > 0 {
			s.Shell.Tell(f.T("Saved, with something left out"), gaps...)
		}
	}
}
