package setup

import (
	"path/filepath"
	"slices"

	"gridarena/engine/picture"
	"gridarena/engine/teamcolour"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/draft"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/ui"
)

// takePictures places dropped pictures by their names, and asks about the others.
func (s *screen) takePictures(f *ui.Frame, paths []string) {
	var unplaced []string
	var refusals []error
	for _, path := range paths {
		if _, err := picture.Read(path); err != nil {
			refusals = append(refusals, err)
			continue
		}
		placed := s.draft.PlacePicture(path)
		if !placed {
			unplaced = append(unplaced, path)
		}
	}
	switch {
	case unplaced != nil && !s.draft.IsEvent:
		s.shell.Toast(f, f.T("Logos and pictures are for a tournament."))
	case unplaced != nil:
		s.askAboutPictures(f, unplaced)
	case len(paths) == 1 && refusals == nil:
		s.shell.Toast(f, f.F("%s is in use.", filepath.Base(paths[0])))
	}
	if refusals != nil {
		s.shell.Tell(f.T("A picture cannot be used"), refusals...)
	}
}

// askAboutPictures asks about one after another, until the user closes the question.
func (s *screen) askAboutPictures(f *ui.Frame, paths []string) {
	if len(paths) == 0 {
		return
	}
	const eventLogo, sponsorLogo = 0, 1
	d, path := s.draft, paths[0]
	uses := []string{f.T("The event's logo"), f.T("A sponsor's logo")}
	if len(d.Playing()) > 0 {
		uses = append(uses, f.T("A team's picture"))
	}
	next := func(f *ui.Frame) { s.askAboutPictures(f, paths[1:]) }
	s.shell.Menu(f.F("What is %s?", filepath.Base(path)), uses, func(f *ui.Frame, use int) {
		switch use {
		case eventLogo:
			d.Logo = path
			next(f)
		case sponsorLogo:
			d.Sponsors = append(d.Sponsors, path)
			next(f)
		default:
			s.askForTeam(f.T("A team's picture"), func(f *ui.Frame, row *draft.Row) {
				row.Picture = path
				next(f)
			})
		}
	})
}

func (s *screen) askForTeam(title string, then func(*ui.Frame, *draft.Row)) {
	rows := slices.DeleteFunc(slices.Clone(s.draft.Shown()), func(row *draft.Row) bool { return row.LeftOut })
	var names []string
	for _, row := range rows {
		names = append(names, row.PlayingName())
	}
	s.shell.Menu(title, names, func(f *ui.Frame, chosen int) { then(f, rows[chosen]) })
}

// thumbnails holds small pictures by their paths. One is nil while it is read, and if it cannot be.
type thumbnails map[string]*canvas.Picture

func (t thumbnails) of(a *shell.Shell, path string) *canvas.Picture {
	const pixels = 96
	if _, asked := t[path]; asked || path == "" {
		return t[path]
	}
	t[path] = nil
	a.Background(func() func(*ui.Frame) {
		var small *canvas.Picture
		if whole, err := picture.Read(path); err == nil {
			small = &canvas.Picture{Pixels: picture.Shrink(whole, pixels)}
		}
		return func(*ui.Frame) { t[path] = small }
	})
	return nil
}

// drawLooks shows the colour and the picture that the hall will see, and takes their room off the right of a bar.
func (s *screen) drawLooks(f *ui.Frame, row *draft.Row, bar *canvas.Rect) {
	if thumbnail := s.thumbnails.of(s.shell, row.Picture); thumbnail != nil {
		r := bar.CutRight(bar.H)
		bar.CutRight(ui.SmallGap)
		f.Photo(thumbnail, r)
		f.Hint(r, row.Picture)
	}
	if colour, err := teamcolour.Parse(row.Colour); err == nil {
		f.Disc(bar.CutRight(ui.IconSize).Center(), ui.IconSize/2, f.Theme.Team(colour))
		bar.CutRight(ui.SmallGap)
	}
}
