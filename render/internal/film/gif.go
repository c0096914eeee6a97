package film

import (
	"bytes"
	"cmp"
	"context"
	"image"
	"image/gif"
	"os"

	"gridarena/render/internal/sound"
)

// gifEncoder keeps only what changed in each frame. The standard encoder wants every frame in memory,
// so each is encoded as a file of its own, whose head and end are then dropped.
type gifEncoder struct {
	file    *os.File
	size    image.Point
	delay   int
	palette *palette
	// shown holds each pixel's place in the palette.
	shown []uint8
	// pending waits for the next frame, since the last one stays longer.
	pending *image.Paletted
	begun   bool
}

const (
	// A GIF counts time in hundredths of a second.
	gifTicks  = 100
	lastDelay = 150
	// gifHead is the length of the header of a file with no global palette.
	gifHead     = 13
	loopForever = "\x21\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00"
	gifTrailer  = ";"
)

func startGIF(_ context.Context, path string, size image.Point, rate int) (encoder, error) {
	file, err := os.Create(path)
	if err != nil {
		return nil, err
	}
	return &gifEncoder{file: file, size: size, delay: gifTicks / rate}, nil
}

func (e *gifEncoder) add(picture *image.RGBA, changed []image.Rectangle, _ []sound.Tune) error {
	if err := e.flush(e.delay); err != nil {
		return err
	}
	if e.palette == nil || !e.palette.suits(picture) {
		e.palette = choosePalette(picture, e.palette)
		e.shown = bytes.Repeat([]uint8{transparent}, e.size.X*e.size.Y)
		changed = []image.Rectangle{picture.Rect}
	}
	var bounds image.Rectangle
	for _, part := range changed {
		bounds = bounds.Union(part)
	}
	if bounds.Empty() {
		bounds = image.Rect(0, 0, 1, 1)
	}
	unchanged := bytes.Repeat([]uint8{transparent}, bounds.Dx()*bounds.Dy())
	e.pending = &image.Paletted{Pix: unchanged, Stride: bounds.Dx(), Rect: bounds, Palette: e.palette.colors}
	for _, part := range changed {
		e.addChanges(picture, part)
	}
	return nil
}

func (e *gifEncoder) addChanges(picture *image.RGBA, part image.Rectangle) {
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for x := part.Min.X; x < part.Max.X; x++ {
			index := e.palette.match(picture.Pix[picture.PixOffset(x, y):]).index
			if shown := &e.shown[y*e.size.X+x]; *shown != index {
				*shown = index
				e.pending.Pix[e.pending.PixOffset(x, y)] = index
			}
		}
	}
}

func (e *gifEncoder) flush(delay int) error {
	if e.pending == nil {
		return nil
	}
	var single bytes.Buffer
	err := gif.EncodeAll(&single, &gif.GIF{
		Image: []*image.Paletted{e.pending}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone},
		Config: image.Config{Width: e.size.X, Height: e.size.Y},
	})
	if err != nil {
		return err
	}
	head := single.Next(gifHead)
	if !e.begun {
		e.begun = true
		if _, err := e.file.WriteString(string(head) + loopForever); err != nil {
			return err
		}
	}
	frame := single.Next(single.Len() - len(gifTrailer))
	_, err = e.file.Write(frame)
	return err
}

func (e *gifEncoder) finish() error {
	flushErr := e.flush(lastDelay)
	_, err := e.file.WriteString(gifTrailer)
	syncErr := e.file.Sync()
	closeErr := e.file.Close()
	return cmp.Or(flushErr, err, syncErr, closeErr)
}

func (e *gifEncoder) abandon() { _ = e.file.Close() }
