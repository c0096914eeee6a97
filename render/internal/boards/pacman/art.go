package pacman

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var (
	pacmanColor             = canvas.Hex(0xFFD21F)
	edibleColor, blinkColor = canvas.Hex(0x3550FF), canvas.Hex(0xC9D3EA)
	pupilColor, frownColor  = canvas.Hex(0x14207A), canvas.Hex(0xFFC9C9)
	ghostColors             = []canvas.Color{canvas.Hex(0xFF4D5E), canvas.Hex(0xFF8FD8), canvas.Hex(0x3FDDE8), canvas.Hex(0xFFA043)}
)

func floorColor(f *ui.Frame) canvas.Color {
	if f.Theme.Bright {
		return f.Theme.Cell
	}
	return f.Theme.Well
}

func dotColor(f *ui.Frame) canvas.Color {
	if f.Theme.Bright {
		return canvas.Hex(0x9A5B00)
	}
	return canvas.Hex(0xFFDDB0)
}

// mouths holds Pac-Man facing right, from shut to gone.
var mouths = func() (shapes [32]*canvas.Shape) {
	for i := range shapes {
		open := math.Pi * float64(i) / float64(len(shapes))
		const throatDepth = 0.22
		throat := canvas.Pt(-throatDepth*(1-open/math.Pi), 0)
		shapes[i] = canvas.NewShape(append(canvas.Arc(canvas.Point{}, 1, open, 2*math.Pi-open), throat))
	}
	return shapes
}()

// drawPacman opens his mouth by a share from 0 to 1, at which he is gone.
func drawPacman(f *ui.Frame, at canvas.Point, size, angle, open float64) {
	const eyeGoneAt, eyeFadeHaste = 0.4, 10
	if open >= 1 {
		return
	}
	const outlined, eyeAngle, eyeDistance, eyeRadius = 1.1, 1.75, 0.27, 0.07
	mouth := mouths[int(open*float64(len(mouths)))]
	if f.Theme.Bright {
		f.Shape(mouth, at, size*outlined, angle, ui.Ink)
	}
	f.Shape(mouth, at, size, angle, pacmanColor)
	eye := angle - eyeAngle
	facesLeft := math.Cos(angle) < -0.5
	if facesLeft {
		eye = angle + eyeAngle
	}
	eyeOpacity := eyeFadeHaste * (eyeGoneAt - open) // it is gone before the mouth reaches it
	f.Disc(at.Add(canvas.Polar(eye, size*eyeDistance)), size*eyeRadius, ui.Ink.Fade(eyeOpacity))
}

// ghostBodies holds a ghost's body with its hem in each phase of a wave.
var ghostBodies = func() (shapes [6]*canvas.Shape) {
	for i := range shapes {
		const radius, headRise, hem, hemSwing, hemWaves, stride = 0.9, 0.06, 0.83, 0.13, 10.5, 0.05
		phase := 2 * math.Pi * float64(i) / float64(len(shapes))
		outline := canvas.Arc(canvas.Pt(0, -headRise), radius, math.Pi, 2*math.Pi)
		for x := radius; x > -radius-stride/2; x -= stride {
			outline = append(outline, canvas.Pt(x, hem+hemSwing*math.Sin(x*hemWaves+phase)))
		}
		shapes[i] = canvas.NewShape(outline)
	}
	return shapes
}()

type ghostPose struct {
	// color is transparent for a pair of eyes on its way home.
	color  canvas.Color
	look   canvas.Point
	wave   int
	scared bool
}

func drawGhost(f *ui.Frame, at canvas.Point, size float64, p ghostPose) {
	// In shares of the size.
	const (
		glow                                            = 0.95
		eyeApart, eyeUp, eyeWidth, eyeHeight, eyeGlance = 0.18, 0.1, 0.26, 0.32, 0.05
		pupilRadius, pupilGlance                        = 0.075, 0.06
	)
	const glowOpacity = 0.3
	f.Glow(at, size*glow, p.color.Fade(glowOpacity))
	f.Shape(ghostBodies[p.wave%len(ghostBodies)], at, size, 0, p.color)
	for _, side := range []float64{-1, 1} {
		eye := at.Off(side*size*eyeApart, -size*eyeUp).Add(p.look.Times(size * eyeGlance))
		f.Box(canvas.Around(eye, size*eyeWidth, size*eyeHeight), size*eyeWidth/2, canvas.White)
		f.Disc(eye.Add(p.look.Times(size*pupilGlance)), size*pupilRadius, pupilColor)
	}
	if p.scared {
		drawFrown(f, at, size)
	}
}

func drawFrown(f *ui.Frame, at canvas.Point, size float64) {
	const zigs, zigWidth, zigHeight, down, thickness = 4, 0.13, 0.08, 0.24, 0.05
	corner := func(i int) canvas.Point {
		return at.Off(float64(i-zigs/2)*size*zigWidth, size*(down-zigHeight*float64(i%2)))
	}
	for i := range zigs {
		f.Line(corner(i), corner(i+1), size*thickness, frownColor)
	}
}

func drawBooster(f *ui.Frame, at canvas.Point, size float64) {
	const glow, radius, shineOffset, shineRadius = 0.85, 0.33, 0.09, 0.11
	const glowOpacity, shineOpacity = 0.55, 0.8
	f.Glow(at, size*glow, f.Theme.Good.Fade(glowOpacity))
	f.Disc(at, size*radius, f.Theme.Good)
	f.Disc(at.Off(-size*shineOffset, -size*shineOffset), size*shineRadius, canvas.White.Fade(shineOpacity))
}
