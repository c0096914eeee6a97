// Package takehome saves what people take home from an event: the results site and the teams' packs.
package takehome

import (
	"context"
	"image"

	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/engine/teamcolour"
	"gridarena/engine/tournament"
	"gridarena/render/internal/phrase"
	"gridarena/render/internal/prefs"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// Save writes the site or packs in a look. Progress may be nil.
func Save(ctx context.Context, site *tournament.Site, look prefs.Look, progress func(done, total int), files ...tournament.SiteFile) (warnings []*problem.Problem, err error) {
	f, err := look.NewFrame()
	if err != nil {
		return nil, err
	}
	options := tournament.SiteOptions{
		Language:   problem.Language(f.Language),
		Light:      f.Theme.Bright,
		Progress:   progress,
		GameName:   f.T(site.Game.Title),
		FormatName: phrase.Format(f.Language, site.Format),
		NewPainter: func() tournament.Painter { return painter{&ui.Frame{Theme: f.Theme, Language: f.Language}}.paint },
	}
	return site.Write(ctx, options, files...)
}

type painter struct{ frame *ui.Frame }

// paint draws the board alone, since the page has the names and the scores.
func (p painter) paint(r *replay.Replay, outfits []teamcolour.Outfit) (image.Image, error) {
	const longSide, widestAspect = 960, 2.2
	f := p.frame
	s, err := show.OfReplay(r, f.Language)
	if err != nil {
		return nil, err
	}
	s.Player.Seek(s.AfterTurn(len(r.Turns)))
	board, moment := s.Board()
	aspect := min(max(board.Traits().Aspect, 1), widestAspect)
	f.Start(longSide, int(longSide/aspect))
	f.Wearing(outfits, func() { board.Draw(f, f.Bounds().Inset(ui.Padding), moment) })
	return f.Rasterize(), nil
}
