package film

import (
	"image"
	"image/color"
	"math"
	"slices"
)

const (
	// A colour is sorted into a bin by the top bits of each channel.
	binBits = 6
	bins    = 1 << (3 * binBits)
	// transparent is the last place in a palette, after all its opaque colours.
	transparent = 255
	pixelBytes  = 4
)

func binOf(pixel []uint8) int {
	const dropped = 8 - binBits
	r, g, b := int(pixel[0]>>dropped), int(pixel[1]>>dropped), int(pixel[2]>>dropped)
	return r<<(2*binBits) | g<<binBits | b
}

// palette is a GIF's colours, for as long as they suit its frames.
type palette struct {
	colors  color.Palette
	opaque  []color.RGBA
	matches []match
}

// match is the colour that stands for a bin.
type match struct {
	index       uint8
	known, poor bool
}

func squaredDistance(a, b color.RGBA) int {
	r := int(a.R) - int(b.R)
	g := int(a.G) - int(b.G)
	blue := int(a.B) - int(b.B)
	return r*r + g*g + blue*blue
}

// shade is a bin's share of a picture, and its distance from the colours chosen so far.
type shade struct {
	color    color.RGBA
	weight   float64
	distance int
}

// choosePalette takes, again and again, the colour that is worst served so far. The colours of the
// palette before count a little too, since what was on screen tends to come back.
func choosePalette(picture *image.RGBA, before *palette) *palette {
	const formerPixels = 4
	counts, colors := make([]int32, bins), make([]color.RGBA, bins)
	count := func(pixel []uint8, pixels int32) {
		bin := binOf(pixel)
		counts[bin] += pixels
		colors[bin] = color.RGBA{pixel[0], pixel[1], pixel[2], 255}
	}
	if before != nil {
		for _, c := range before.opaque {
			count([]uint8{c.R, c.G, c.B}, formerPixels)
		}
	}
	for pixel := range slices.Chunk(picture.Pix, pixelBytes) {
		count(pixel, 1)
	}
	var shades []shade
	for bin, pixels := range counts {
		if pixels > 0 {
			shades = append(shades, shade{colors[bin], math.Sqrt(float64(pixels)), math.MaxInt32})
		}
	}
	p := &palette{matches: make([]match, bins)}
	chosen := shades[0].color
	for range transparent {
		p.opaque = append(p.opaque, chosen)
		p.colors = append(p.colors, chosen)
		chosen = worstServed(shades, chosen)
	}
	p.colors = append(p.colors, color.RGBA{})
	return p
}

func worstServed(shades []shade, added color.RGBA) color.RGBA {
	worst, greatest := added, 0.0
	for i := range shades {
		s := &shades[i]
		s.distance = min(s.distance, squaredDistance(s.color, added))
		if need := float64(s.distance) * s.weight; need > greatest {
			worst, greatest = s.color, need
		}
	}
	return worst
}

func (p *palette) match(pixel []uint8) match {
	const noticeable = 20 * 20
	m := &p.matches[binOf(pixel)]
	if m.known {
		return *m
	}
	wanted, least := color.RGBA{pixel[0], pixel[1], pixel[2], 255}, math.MaxInt
	for i, c := range p.opaque {
		if distance := squaredDistance(c, wanted); distance < least {
			m.index, least = uint8(i), distance
		}
	}
	m.known, m.poor = true, least > noticeable
	return *m
}

// suits reports whether few of the picture's pixels would come out noticeably wrong.
func (p *palette) suits(picture *image.RGBA) bool {
	const every, tolerated = 7, 0.003
	poor, seen := 0.0, 0.0
	for i := 0; i < len(picture.Pix); i += pixelBytes * every {
		seen++
		if p.match(picture.Pix[i:]).poor {
			poor++
		}
	}
	return poor <= tolerated*seen
}
