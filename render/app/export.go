package app

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"strings"

	"gridarena/engine/replay"
)

// ExportOptions say which picture of a replay to write.
type ExportOptions struct {
	Look
	// Path ends in .png.
	Path          string
	Width, Height int
	// Turn is nil for the last turn.
	Turn *int
}

// Export draws a replay as the window would, with no display.
func Export(r *replay.Replay, options ExportOptions) error {
	const smallestSide, largestSide = 90, 8192
	if min(options.Width, options.Height) < smallestSide || max(options.Width, options.Height) > largestSide {
		return fmt.Errorf("size %dx%d: each side must be %d to %d pixels", options.Width, options.Height, smallestSide, largestSide)
	}
	if !strings.EqualFold(filepath.Ext(options.Path), ".png") {
		return fmt.Errorf("%s: the name must end in .png", options.Path)
	}
	f, err := options.Look.newFrame()
	if err != nil {
		return err
	}
	s, err := showReplay(r, f.Language)
	if err != nil {
		return err
	}
	s.Player.Seek(s.AfterTurn(len(r.Turns)))
	if options.Turn != nil {
		if err := seekTurn(s, r, *options.Turn); err != nil {
			return err
		}
	}
	f.Start(options.Width, options.Height)
	s.DrawAt(f, s.Player.Position())
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, f.Rasterize()); err != nil {
		return err
	}
	return os.WriteFile(options.Path, encoded.Bytes(), 0o644)
}
