package planes

import (
	"math"
	"slices"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// mirrored completes an outline whose right half is given from top to bottom.
func mirrored(radius float64, half ...float64) []canvas.Point {
	whole := slices.Clone(half)
	for i := len(half) - 2; i >= 0; i -= 2 {
		if half[i] != 0 {
			whole = append(whole, -half[i], half[i+1])
		}
	}
	return canvas.Polygon(radius, whole...)
}

// aircraftCells is the aircraft's length and its span.
const aircraftCells = 5

// The aircraft lies over the contest's nine cells, each 0.4 wide. Its lift fan is the hole.
var (
	fan      = canvas.Arc(canvas.Pt(0, -0.4), 0.15, 2*math.Pi, 0)
	airframe = canvas.NewShape(mirrored(0.07,
		0, -1, 0.1, -0.84, 0.16, -0.62, // the nose
		0.3, -0.58, 0.97, -0.42, 0.99, -0.22, 0.24, -0.2, // a wing
		0.15, -0.04, 0.1, 0.5, // the waist
		0.56, 0.76, 0.58, 0.97, 0.24, 0.9, 0, 0.62, // the tail
	), fan)
	fuselage = canvas.NewShape(mirrored(0.09, 0, -1, 0.1, -0.84, 0.14, -0.64, 0.21, -0.5, 0.21, -0.3, 0.13, -0.08, 0.08, 0.5, 0, 0.66), fan)
	canopy   = canvas.NewShape(mirrored(0.05, 0, -0.88, 0.06, -0.78, 0.065, -0.64, 0, -0.62))
	flame    = canvas.NewShape(canvas.Polygon(0.5, 0.05, -1.2, 0.3, -0.3, 0.55, -0.5, 0.85, 0.45, 0, 1.1, -0.85, 0.45, -0.5, -0.35))
	peak     = canvas.NewShape(canvas.Polygon(0.1, -1, 0.7, -0.25, -0.75, 0.2, 0.05, 0.45, -0.3, 1, 0.7))

	fireColor, emberColor  = canvas.Hex(0xFF4D3D), canvas.Hex(0xFFD84A)
	waterColor, smokeColor = canvas.Hex(0xA9D8F5), canvas.Hex(0x9AA3B8)
)

// bar runs along the aircraft on both its sides. Its ends are in the measures of the outlines, and
// its width is a share of the aircraft's length.
type bar struct{ aside, front, back, width float64 }

var (
	engines     = bar{aside: 0.42, front: -0.58, back: -0.2, width: 0.055}
	wingStripes = bar{aside: 0.8, front: -0.42, back: -0.25, width: 0.022}
	tailStripes = bar{aside: 0.44, front: 0.74, back: 0.89, width: 0.018}
)

func drawAircraft(f *ui.Frame, center canvas.Point, size, angle float64, color canvas.Color) {
	const shadowAside, shadowDown = 0.015, 0.03
	const shadowOpacity, canopyOpacity, stripeOpacity = 0.45, 0.85, 0.85
	const engineShade, fuselageLight = 0.35, 0.4
	at := func(x, y float64) canvas.Point { return center.Add(canvas.Pt(x, y).Turned(angle).Times(size / 2)) }
	draw := func(b bar, side float64, color canvas.Color) {
		f.Line(at(side*b.aside, b.front), at(side*b.aside, b.back), size*b.width, color)
	}
	f.Shape(airframe, center.Off(size*shadowAside, size*shadowDown), size, angle, canvas.Black.Fade(shadowOpacity))
	for _, side := range []float64{-1, 1} {
		draw(engines, side, color.Mix(canvas.Black, engineShade))
	}
	f.Shape(airframe, center, size, angle, color)
	f.Shape(fuselage, center, size, angle, color.Mix(canvas.White, fuselageLight))
	f.Shape(canopy, center, size, angle, ui.Ink.Fade(canopyOpacity))
	for _, side := range []float64{-1, 1} {
		draw(wingStripes, side, canvas.White.Fade(stripeOpacity))
		draw(tailStripes, side, canvas.White.Fade(stripeOpacity))
	}
}

// drawFire flickers and smokes with the position. The seed tells one fire from another.
func drawFire(f *ui.Frame, at canvas.Point, size, position float64, seed int) {
	const (
		// In radians.
		flickerPerStep, flickerPerSeed, flameSway, coreSway = 11, 2.4, 0.07, -0.1
		// In shares of the size.
		glow, scorch                   = 0.95, 0.38
		flameUp, flameSize, flameSwell = 0.04, 0.7, 0.04
		coreDown, coreSize             = 0.1, 0.38
	)
	const glowOpacity, glowFlicker, scorchOpacity = 0.5, 0.1, 0.85
	flicker := math.Sin(position*flickerPerStep + float64(seed)*flickerPerSeed)
	f.Glow(at, size*glow, fireColor.Fade(glowOpacity+glowFlicker*flicker))
	f.Disc(at, size*scorch, ui.Ink.Fade(scorchOpacity))
	drawSmoke(f, at, size, position, seed)
	f.Shape(flame, at.Off(0, -size*flameUp), size*(flameSize+flameSwell*flicker), flameSway*flicker, fireColor)
	f.Shape(flame, at.Off(0, size*coreDown), size*coreSize, coreSway*flicker, emberColor)
}

func drawSmoke(f *ui.Frame, at canvas.Point, size, position float64, seed int) {
	const (
		puffs, risesPerStep = 3, 0.7
		// In shares of the size.
		drift, lowest, highest, smallest, largest = 0.35, 0.3, 1.2, 0.25, 0.6
	)
	const thickest = 0.4
	for puff := range puffs {
		_, t := math.Modf(position*risesPerStep + float64(puff)/puffs + ui.Noise(seed, 0))
		center := at.Off(size*drift*t, -size*ui.Lerp(lowest, highest, t))
		f.Glow(center, size*ui.Lerp(smallest, largest, t), smokeColor.Fade(thickest*ui.Bump(t)))
	}
}

func drawMiss(f *ui.Frame, at canvas.Point, size float64) {
	const ringOpacity = 0.55
	color := waterColor
	if f.Theme.Bright {
		color = f.Theme.Dim
	}
	const ringRadius, ringWidth, dotRadius = 0.27, 0.045, 0.1
	f.Ring(at, size*ringRadius, size*ringWidth, color.Fade(ringOpacity))
	f.Disc(at, size*dotRadius, color)
}
