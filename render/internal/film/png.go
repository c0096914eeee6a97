package film

import (
	"bytes"
	"context"
	"image"
	"image/png"

	"gridarena/engine/store"
	"gridarena/render/internal/sound"
)

type pngEncoder struct {
	path    string
	picture *image.RGBA
}

func startPNG(_ context.Context, path string, _ image.Point, _ int) (encoder, error) {
	return &pngEncoder{path: path}, nil
}

func (e *pngEncoder) add(picture *image.RGBA, _ []image.Rectangle, _ []sound.Tune) error {
	e.picture = picture
	return nil
}

func (e *pngEncoder) finish() error {
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, e.picture); err != nil {
		return err
	}
	return store.WriteFile(e.path, encoded.Bytes())
}

func (e *pngEncoder) abandon() {}
