// Package matchfilm writes a picture or a film of one match.
package matchfilm

import (
	"cmp"
	"context"

	"gridarena/render/internal/film"
	"gridarena/render/internal/show"
	"gridarena/render/internal/ui"
)

// Options say what to write. A size of 0 is the format's own.
type Options struct {
	Path          string
	Width, Height int
	// From and To are positions. A picture shows To.
	From, To float64
	// Speed is the multiple of normal speed, or 0 for that.
	Speed float64
	// Gentle and Progress are a film.Reel's.
	Gentle   bool
	Progress func(done, total int)
}

// Write plays the show and draws on the frame, so nothing else may be using either.
func Write(ctx context.Context, f *ui.Frame, s *show.Show, o Options) error {
	format, err := film.FormatOf(o.Path)
	if err != nil {
		return err
	}
	var positions []float64
	if format.Rate > 0 {
		s.Player.Seek(o.From)
		for s.Player.Position() < min(o.To, s.Player.End()) {
			positions = append(positions, s.Player.Position())
			s.Player.Advance(cmp.Or(o.Speed, 1) / float64(format.Rate))
		}
	}
	positions = append(positions, o.To)
	draw := func(frame int) (film.Shot, error) {
		f.Start(cmp.Or(o.Width, format.Width), cmp.Or(o.Height, format.Height))
		s.DrawAt(f, positions[frame])
		shot := film.Shot{Canvas: &f.Canvas}
		if tune, heard := s.SoundBetween(positions[max(frame-1, 0)], positions[frame]); heard {
			shot.Sounds = append(shot.Sounds, tune)
		}
		return shot, nil
	}
	return film.Write(ctx, o.Path, film.Reel{Frames: len(positions), Draw: draw, Gentle: o.Gentle, Progress: o.Progress})
}
