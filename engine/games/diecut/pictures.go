package diecut

import (
	"image"
	"math"
	"math/rand/v2"
)

// paint draws one of our own pictures. Each gives a level from 0 to 3 for x and y from -1 to 1.
func paint(light *image.Gray, name string, random *rand.Rand) {
	const lightPerLevel = 85
	var picture func(x, y float64) int
	switch name {
	case "sunset":
		picture = sunset
	case "lotus":
		picture = lotus
	case "robot":
		picture = robot
	default:
		picture = func(_, _ float64) int { return random.IntN(4) }
	}
	width, height := light.Rect.Dx(), light.Rect.Dy()
	for i := range light.Pix {
		x := 2*(float64(i%width)+0.5)/float64(width) - 1
		y := 2*(float64(i/width)+0.5)/float64(height) - 1
		light.Pix[i] = uint8(lightPerLevel * picture(x, y))
	}
}

func sunset(x, y float64) int {
	const shore = 0.3
	ridge := shore - 0.55*math.Abs(x) - 0.1*math.Abs(math.Sin(6*x+1)) + 0.12
	glitter := math.Sin(42*y) > 0.1
	switch {
	case y > shore && glitter && math.Abs(x+0.06*math.Sin(23*y)) < 0.2+0.35*(y-shore):
		return 3
	case y > shore && glitter && math.Abs(x+0.1*math.Sin(17*y)) < 0.75:
		return 1
	case y > shore, y > ridge:
		return 0
	case math.Hypot(x, y+0.15) < 0.42:
		return 3
	case math.Hypot(x, y+0.15) < 0.72+0.1*math.Cos(14*math.Atan2(y+0.15, x)):
		return 2
	}
	return 1
}

func lotus(x, y float64) int {
	r, angle := math.Hypot(x, y), math.Atan2(y, x)
	if r < 0.16 {
		return 3
	}
	for ring, level := range []int{3, 2, 1} {
		edge := (0.44 + 0.3*float64(ring)) * (1 - 0.38*math.Abs(math.Sin(4*angle+float64(ring)*math.Pi/2)))
		if r > 0.2 && r < edge {
			return level
		}
		if r < edge+0.04 {
			return 0
		}
	}
	return 0
}

func robot(x, y float64) int {
	box := func(cx, cy, w, h, radius float64) bool {
		return math.Hypot(max(math.Abs(math.Abs(x)-cx)-w+radius, 0), max(math.Abs(y-cy)-h+radius, 0)) < radius
	}
	switch {
	case box(0.24, 0, 0.1, 0.14, 0.09), box(0, -0.78, 0.12, 0.12, 0.12):
		return 3
	case box(0, 0, 0.5, 0.27, 0.24), box(0, 0.46, 0.24, 0.04, 0.04):
		return 0
	case box(0, 0.12, 0.64, 0.54, 0.28):
		return 2
	case box(0, 0.12, 0.72, 0.62, 0.36), box(0, 0.12, 0.86, 0.2, 0.06), box(0, -0.6, 0.04, 0.2, 0.02):
		return 3
	case math.Sin(12*math.Atan2(y-0.1, x)) > 0:
		return 1
	}
	return 0
}
