package match

import (
	"context"
	"path/filepath"

	"gridarena/engine"
	"gridarena/engine/internal/scratch"
	"gridarena/engine/problem"
)

// CopyTo copies the hand-in's own files into a folder, laid out as they are. It builds and runs nothing.
func (o Offer) CopyTo(ctx context.Context, game engine.Game, dir string) error {
	h, err := o.open(ctx, game)
	if err != nil {
		return err
	}
	defer h.Close()
	for _, f := range h.Files {
		if err := scratch.CopyFile(f.Path, filepath.Join(dir, f.Name)); err != nil {
			return problem.At(f.Path, 0, err)
		}
	}
	return nil
}
