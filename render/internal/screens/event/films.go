package event

import (
	"cmp"
	"context"
	"path/filepath"

	"gridarena/engine/store"
	"gridarena/engine/tournament"
	"gridarena/render/internal/film"
	"gridarena/render/internal/showfilm"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
)

// offerMatchFilm is for a match that the hall has seen. A picture is of its result.
func (e *screen) offerMatchFilm(f *ui.Frame, fixture tournament.Fixture, replay string) {
	item := tournament.Item{
		Line:     tournament.Line{Kind: tournament.MatchItem, Round: fixture.Round, Count: 1},
		Table:    e.Item.Table,
		Fixtures: []tournament.Fixture{fixture},
		Replays:  []string{replay},
	}
	match, err := new(stage.Stage).Match(e.hall.event(f.Language).Of(item), f.Language)
	if err != nil {
		e.shell.CannotOpen(f, replay, err)
		return
	}
	match.Player.Seek(match.Player.End())
	e.shell.OfferFilm(f, match)
}

func (e *screen) offerShowFilm(f *ui.Frame) {
	title := f.T("Save a film of the show")
	if e.Event.OnShow() {
		title = f.T("Save a film of what the hall has seen")
	}
	extensions := []string{".mp4", ".gif"}
	labels := []string{f.T("A film with sound (MP4)"), f.T("A small film with no sound (GIF)")}
	e.shell.Menu(title, labels, func(f *ui.Frame, chosen int) {
		e.shell.WithFilmFormat(f, extensions[chosen], e.saveShowFilm)
	})
}

func (e *screen) saveShowFilm(f *ui.Frame, extension string) {
	const longestTitle = 40
	frame := &ui.Frame{Theme: f.Theme, Language: f.Language}
	format := film.Formats[extension]
	name := cmp.Or(store.FileName(e.Details.Title, longestTitle), "show")
	target := filepath.Join(store.Home(), "films", name+extension)
	e.shell.SaveFilm(target, func(ctx context.Context, path string, progress func(done, total int)) error {
		recap, err := tournament.ReadRecap(e.Event.Dir)
		if err != nil {
			return err
		}
		show, err := showfilm.Plan(ctx, recap, frame.Language, 0)
		if err != nil {
			return err
		}
		reel := show.Reel(frame, format.Width, format.Height, format.Rate)
		reel.Progress = progress
		reel.Gentle = true
		return film.Write(ctx, path, reel)
	})
}
