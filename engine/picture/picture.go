// Package picture reads users' image files.
package picture

import (
	"bytes"
	"context"
	"image"
	_ "image/gif" // the formats that users have
	_ "image/jpeg"
	_ "image/png"

	"gridarena/engine"
	"gridarena/engine/internal/archive"
	"gridarena/engine/internal/textfile"

	_ "golang.org/x/image/bmp" // the standard library lacks it
	"golang.org/x/image/draw"
	_ "golang.org/x/image/webp" // likewise
)

const (
	largestFile = 32 << 20
	mostPixels  = 50_000_000
)

// Read reads a PNG, JPEG, GIF, BMP or WebP file, which may lie in an archive of all teams.
func Read(path string) (image.Image, error) {
	onDisk, err := archive.Locate(context.Background(), path)
	if err != nil {
		return nil, err
	}
	data, err := textfile.ReadBytes(onDisk, largestFile)
	if err != nil {
		return nil, err
	}
	return Decode(path, data)
}

// Decode refuses a picture that is too large before it unpacks it.
func Decode(name string, data []byte) (image.Image, error) {
	config, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, engine.NewInputError(name, 0, notPicture)
	}
	pixels := int64(config.Width) * int64(config.Height)
	if pixels < 1 || pixels > mostPixels {
		return nil, engine.NewInputError(name, 0, wrongSize.New(config.Width, config.Height, mostPixels))
	}
	decoded, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, engine.NewInputError(name, 0, notPicture)
	}
	return decoded, nil
}

// LargestShown is the longest side that a card or a page has use for, in pixels.
const LargestShown = 512

// Shrink returns a picture whose longer side is at most that long.
func Shrink(source image.Image, longest int) *image.RGBA {
	size := source.Bounds().Size()
	longer := max(size.X, size.Y, 1)
	size = size.Mul(min(longer, longest)).Div(longer)
	shrunk := image.NewRGBA(image.Rect(0, 0, max(size.X, 1), max(size.Y, 1)))
	draw.BiLinear.Scale(shrunk, shrunk.Rect, source, source.Bounds(), draw.Src, nil)
	return shrunk
}
