package app

import (
	"context"

	"gridarena/engine/problem"
	"gridarena/engine/replay"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/film"
	"gridarena/render/internal/matchfilm"
	"gridarena/render/internal/playback"
	"gridarena/render/internal/prefs"
	matchscreen "gridarena/render/internal/screens/match"
	"gridarena/render/internal/show"
)

// ExportOptions say which picture or film of a replay to write.
type ExportOptions struct {
	Look
	// Path ends in .png, .gif or .mp4.
	Path string
	// A size of 0 is the format's own.
	Width, Height int
	// From and To are turns, and nil for the match's ends. A picture shows the position after To.
	From, To *int
	// Speed is the multiple of normal speed, or 0 for that.
	Speed float64
	// View is one of the board's, counted from 0.
	View int
	// Progress, when set, is told after each frame of a film.
	Progress func(done, total int)
}

// Export draws a replay as the window would, with no display.
func Export(ctx context.Context, r *replay.Replay, options ExportOptions) error {
	format, err := options.settleFormat()
	if err != nil {
		return err
	}
	f, err := prefs.Look(options.Look).NewFrame()
	if err != nil {
		return err
	}
	s, err := show.OfReplay(r, f.Language)
	if err != nil {
		return err
	}
	s.View = options.View
	if s.View < 0 || s.View >= max(len(s.Views()), 1) {
		return noView.New(s.View, s.Views())
	}
	isPicture := format.Rate == 0
	from, to, err := spanOf(s, r, options, isPicture)
	if err != nil {
		return err
	}
	return matchfilm.Write(ctx, f, s, matchfilm.Options{
		Path: options.Path, Width: options.Width, Height: options.Height,
		From: from, To: to, Speed: options.Speed, Progress: options.Progress,
	})
}

// settleFormat gives the options the format's size if they have none.
func (o *ExportOptions) settleFormat() (film.Format, error) {
	const smallestSide, largestSide = 90, 8192
	format, err := film.FormatOf(o.Path)
	if err != nil {
		return format, err
	}
	if o.Width == 0 && o.Height == 0 {
		o.Width, o.Height = format.Width, format.Height
	}
	if min(o.Width, o.Height) < smallestSide || max(o.Width, o.Height) > largestSide {
		return format, wrongSize.New(o.Width, o.Height, smallestSide, largestSide)
	}
	return format, nil
}

// spanOf turns the options' turns into positions.
func spanOf(s *show.Show, r *replay.Replay, o ExportOptions, picture bool) (from, to float64, err error) {
	const slowest = 0.05
	from, to = playback.Opening, s.Player.End()
	if o.From != nil {
		if err := matchscreen.CheckTurn(r, *o.From); err != nil {
			return 0, 0, err
		}
		from = s.AfterTurn(*o.From - 1)
	}
	if o.To != nil {
		if err := matchscreen.CheckTurn(r, *o.To); err != nil {
			return 0, 0, err
		}
		to = s.AfterTurn(*o.To)
	}
	validSpeed := o.Speed == 0 || o.Speed >= slowest
	switch {
	case picture:
		return from, min(to, s.AfterTurn(len(r.Turns))), nil
	case to <= from || !validSpeed:
		return 0, 0, wrongSpan
	}
	return from, to, nil
}

// FontWarnings tells of each name that this computer has no font for. It may search the fonts first.
func FontWarnings(names []string) (warnings []*problem.Problem) {
	var c canvas.Canvas
	for _, name := range names {
		if err := c.FontWarning(name); err != nil {
			warnings = append(warnings, problem.From(err))
		}
	}
	return warnings
}

// ErrNoFFmpeg is the cause when an MP4 cannot be written, though a GIF could.
var ErrNoFFmpeg error = film.ErrNoFFmpeg
