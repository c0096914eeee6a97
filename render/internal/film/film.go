// Package film writes drawn frames as PNG, GIF or MP4.
package film

import (
	"cmp"
	"context"
	"errors"
	"image"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"gridarena/engine/problem"
	"gridarena/engine/store"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/sound"
)

// Shot is one frame, and the sounds that start with it.
type Shot struct {
	Canvas *canvas.Canvas
	Sounds []sound.Tune
}

// Reel is frames of one size, at their format's rate.
type Reel struct {
	Frames int
	// Draw is called once for each frame, in order, and may use the same canvas each time.
	Draw func(frame int) (Shot, error)
	// Gentle leaves half of the cores to a window.
	Gentle bool
	// Progress may be nil.
	Progress func(done, total int)
}

// Format is a kind of file, with the size that suits it.
type Format struct {
	Width, Height int
	// Rate is frames a second, and 0 for a picture, whose reel has one frame.
	Rate int
	// start begins to write at the path.
	start func(ctx context.Context, path string, size image.Point, rate int) (encoder, error)
}

// encoder takes a film's frames. Either finish or abandon ends it.
type encoder interface {
	// add is told which parts differ from the frame before.
	add(picture *image.RGBA, changed []image.Rectangle, sounds []sound.Tune) error
	finish() error
	abandon()
}

// Formats holds them by extension.
var Formats = map[string]Format{
	".png": {Width: 1920, Height: 1080, start: startPNG},
	".gif": {Width: 960, Height: 540, Rate: 10, start: startGIF},
	".mp4": {Width: 1280, Height: 720, Rate: 30, start: startMP4},
}

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	format, known := Formats[strings.ToLower(filepath.Ext(path))]
	if !known {
		return format, problem.At(path, 0, wrongExtension)
	}
	return format, nil
}

// Write writes beside the file, and puts the film in its place only when it is whole. When the
// context ends, it returns that error and leaves nothing behind.
func Write(ctx context.Context, path string, reel Reel) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	partial := store.Unused(path + ".part")
	if err := store.WriteFile(partial, nil); err != nil {
		return err
	}
	defer os.Remove(partial)
	err = format.record(ctx, partial, reel)
	if errors.Is(err, ErrNoFFmpeg) {
		return problem.At(path, 0, err)
	}
	if err != nil {
		return cmp.Or(ctx.Err(), err)
	}
	if err := store.Rename(partial, path); err != nil {
		return keepAside(partial, path, err)
	}
	return nil
}

// keepAside saves a finished film whose place is taken, as by a player that has the old one open.
func keepAside(partial, path string, cause error) error {
	aside := store.Unused(path)
	if err := store.Rename(partial, aside); err != nil {
		return cause
	}
	return savedAside.New(path, aside)
}

func (f Format) record(ctx context.Context, path string, reel Reel) error {
	var painter canvas.Rasterizer
	if reel.Gentle {
		painter.Workers = max(runtime.GOMAXPROCS(0)/2, 1)
	}
	var out encoder
	addFrame := func(frame int) error {
		shot, err := reel.Draw(frame)
		if err != nil {
			return err
		}
		picture, changed := painter.Paint(shot.Canvas)
		if out == nil {
			out, err = f.start(ctx, path, picture.Rect.Size(), f.Rate)
			if err != nil {
				return err
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
		return out.add(picture, changed, shot.Sounds)
	}
	frames := max(reel.Frames, 1)
	for frame := range frames {
		if err := addFrame(frame); err != nil {
			if out != nil {
				out.abandon()
			}
			return err
		}
		if reel.Progress != nil && f.Rate > 0 {
			reel.Progress(frame+1, frames)
		}
	}
	return out.finish()
}
