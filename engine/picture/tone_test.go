package picture

import (
	"image"
	"image/color"
	"image/draw"
	"testing"
)

func TestOnlyAPictureWithNoBackgroundCanVanish(t *testing.T) {
	for _, c := range []struct {
		name    string
		ink     color.Color
		painted int
		want    Tone
	}{
		{"white letters", color.White, 3, Light},
		{"black letters", color.Black, 3, Dark},
		{"orange letters", color.RGBA{R: 255, G: 128, A: 255}, 3, Mixed},
		{"a white sheet", color.White, 10, Mixed},
		{"nothing", color.White, 0, Mixed},
	} {
		logo := image.NewRGBA(image.Rect(0, 0, 10, 10))
		draw.Draw(logo, image.Rect(0, 0, 10, c.painted), image.NewUniform(c.ink), image.Point{}, draw.Src)
		if got := ToneOf(logo); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
