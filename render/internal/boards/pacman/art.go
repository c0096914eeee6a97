package pacman

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

var (
	pacmanColor, edibleColor = canvas.Hex(0xFFD21F), canvas.Hex(0x3550FF)
	ghostColors              = []canvas.Color{canvas.Hex(0xFF4D5E), canvas.Hex(0xFF8FD8), canvas.Hex(0x3FDDE8), canvas.Hex(0xFFA043)}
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
		shapes[i] = canvas.NewShape(append(canvas.Arc(canvas.Point{}, 1, open, 2*math.Pi-open), canvas.Pt(-0.22*(1-open/math.Pi), 0)))
	}
	return shapes
}()

// drawPacman opens his mouth by a share from 0 to 1, at which he is gone.
func drawPacman(f *ui.Frame, at canvas.Point, size, angle, open float64) {
	if open >= 1 {
		return
	}
	mouth := mouths[int(open*float64(len(mouths)))]
	if f.Theme.Bright {
		f.Shape(mouth, at, size*1.1, angle, ui.Ink)
	}
	f.Shape(mouth, at, size, angle, pacmanColor)
	eye := -1.75
	if math.Cos(angle) < -0.5 {
		eye = -eye
	}
	f.Disc(at.Add(canvas.Polar(angle+eye, size*0.27)), size*0.07, ui.Ink.Fade(4-10*open))
}

// sheets holds a ghost's body with its hem in each phase of a wave.
var sheets = func() (shapes [6]*canvas.Shape) {
	for i := range shapes {
		outline := canvas.Arc(canvas.Pt(0, -0.06), 0.9, math.Pi, 2*math.Pi)
		for x := 0.9; x > -0.91; x -= 0.05 {
			outline = append(outline, canvas.Pt(x, 0.83+0.13*math.Sin(x*10.5+2*math.Pi*float64(i)/float64(len(shapes)))))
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
	f.Glow(at, size*0.95, p.color.Fade(0.3))
	f.Shape(sheets[p.wave%len(sheets)], at, size, 0, p.color)
	for _, side := range []float64{-1, 1} {
		eye := at.Off(side*size*0.18, -size*0.1).Add(p.look.Times(size * 0.05))
		f.Box(canvas.Around(eye, size*0.26, size*0.32), size*0.13, canvas.White)
		f.Disc(eye.Add(p.look.Times(size*0.06)), size*0.075, canvas.Hex(0x14207A))
	}
	for i := 0.0; p.scared && i < 4; i++ {
		zig := func(i float64) canvas.Point { return at.Off((i-2)*size*0.13, size*(0.24-0.08*math.Mod(i, 2))) }
		f.Line(zig(i), zig(i+1), size*0.05, canvas.Hex(0xFFC9C9))
	}
}

func drawBooster(f *ui.Frame, at canvas.Point, size float64) {
	f.Glow(at, size*0.85, f.Theme.Good.Fade(0.55))
	f.Disc(at, size*0.33, f.Theme.Good)
	f.Disc(at.Off(-size*0.09, -size*0.09), size*0.11, canvas.White.Fade(0.8))
}
