package picture

import (
	"image"
	"math"
	"slices"
)

// Tone says on which ground a picture would vanish.
type Tone int

// A picture that is Light or Dark is mostly so, and has no background of its own.
const (
	Mixed Tone = iota
	Light
	Dark
)

// ToneOf looks at every pixel.
func ToneOf(source *image.RGBA) Tone {
	const (
		leastClearShare = 0.05
		mostlyShare     = 0.5
		// These are shares of white.
		lightFrom, darkBelow = 0.8, 0.25
	)
	var unpainted, light, dark float64
	for pixel := range slices.Chunk(source.Pix, 4) {
		alpha := float64(pixel[3])
		luma := 0.299*float64(pixel[0]) + 0.587*float64(pixel[1]) + 0.114*float64(pixel[2])
		switch {
		case alpha < math.MaxUint8/2:
			unpainted++
		case luma > lightFrom*alpha:
			light++
		case luma < darkBelow*alpha:
			dark++
		}
	}
	all := float64(len(source.Pix) / 4)
	switch {
	case unpainted < leastClearShare*all:
		return Mixed
	case light > mostlyShare*(all-unpainted):
		return Light
	case dark > mostlyShare*(all-unpainted):
		return Dark
	}
	return Mixed
}

// VanishesOn reports whether the picture needs a plate on a light or a dark ground.
func (t Tone) VanishesOn(lightGround bool) bool {
	if lightGround {
		return t == Light
	}
	return t == Dark
}
