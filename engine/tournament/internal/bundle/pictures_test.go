package bundle

import (
	"image"
	"image/color"
	"testing"
)

func TestAWhiteLogoGetsAPlateOnlyOnALightGround(t *testing.T) {
	logo := image.NewRGBA(image.Rect(0, 0, 32, 32))
	logo.Set(5, 5, color.White)
	for lightGround, want := range map[bool]color.RGBA{true: {A: 255}, false: {}} {
		prepared := logoOn(lightGround)(logo)
		if prepared.At(0, 0) != want || prepared.At(5, 5) != logo.At(5, 5) {
			t.Errorf("on a light ground: %t, it has %v behind %v", lightGround, prepared.At(0, 0), prepared.At(5, 5))
		}
	}
}
