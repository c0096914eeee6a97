package film

import (
	"bytes"
	"cmp"
	"context"
	"image"
	"image/color"
	"image/gif"
	"math"
	"slices"

	"gridarena/engine/store"
)

// A colour is sorted into a bin by the top bits of each channel.
const (
	binBits     = 6
	transparent = 255
)

func binOf(pixel []uint8) int {
	return int(pixel[0]>>(8-binBits))<<(2*binBits) | int(pixel[1]>>(8-binBits))<<binBits | int(pixel[2]>>(8-binBits))
}

// choosePalette takes, again and again, the colour of some sample frames that is worst served so far.
func choosePalette(reel Reel) color.Palette {
	const samples = 12
	type shade struct {
		color.RGBA
		count, distance int
	}
	bins := make([]shade, 1<<(3*binBits))
	for i := range samples {
		for pixel := range slices.Chunk(reel.Draw(i*(reel.Frames-1)/(samples-1)).Pix, 4) {
			bin := &bins[binOf(pixel)]
			*bin = shade{color.RGBA{pixel[0], pixel[1], pixel[2], 255}, bin.count + 1, 1 << 20}
		}
	}
	bins = slices.DeleteFunc(bins, func(s shade) bool { return s.count == 0 })
	var palette color.Palette
	for len(palette) < transparent {
		need := func(s shade) float64 { return float64(s.distance) * math.Sqrt(float64(s.count)) }
		chosen := slices.MaxFunc(bins, func(a, b shade) int { return cmp.Compare(need(a), need(b)) }).RGBA
		palette = append(palette, chosen)
		for i, s := range bins {
			r, g, b := int(s.R)-int(chosen.R), int(s.G)-int(chosen.G), int(s.B)-int(chosen.B)
			bins[i].distance = min(s.distance, r*r+g*g+b*b)
		}
	}
	return append(palette, color.RGBA{})
}

// writeGIF keeps only what changed in each frame. The standard encoder wants every frame in memory,
// so each is encoded as a file of its own, whose head and end are then dropped.
func writeGIF(ctx context.Context, path string, reel Reel) error {
	const head, loopForever, trailer = 13 + 3*256, "\x21\xFF\x0BNETSCAPE2.0\x03\x01\x00\x00\x00", ";"
	palette, nearest := choosePalette(reel), slices.Repeat([]uint8{transparent}, 1<<(3*binBits))
	var whole, single bytes.Buffer
	var shown []uint8
	err := reel.each(ctx, func(frame int, picture *image.RGBA) error {
		changes := image.NewPaletted(picture.Rect, palette)
		if frame == 0 {
			shown = slices.Repeat([]uint8{transparent}, len(changes.Pix))
		}
		for i := range changes.Pix {
			pixel := picture.Pix[4*i:]
			index := &nearest[binOf(pixel)]
			if *index == transparent {
				*index = uint8(palette[:transparent].Index(color.RGBA{pixel[0], pixel[1], pixel[2], 255}))
			}
			if changes.Pix[i] = transparent; shown[i] != *index {
				changes.Pix[i], shown[i] = *index, *index
			}
		}
		delay := 100 / reel.Rate
		if frame == reel.Frames-1 {
			delay = 150
		}
		single.Reset()
		config := image.Config{ColorModel: palette, Width: picture.Rect.Dx(), Height: picture.Rect.Dy()}
		if err := gif.EncodeAll(&single, &gif.GIF{Image: []*image.Paletted{changes}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone}, Config: config}); err != nil {
			return err
		}
		if frame == 0 {
			whole.WriteString(string(single.Bytes()[:head]) + loopForever)
		}
		whole.Write(single.Bytes()[head : single.Len()-len(trailer)])
		return nil
	})
	if err != nil {
		return err
	}
	return store.WriteFile(path, append(whole.Bytes(), trailer...))
}
