package tiles

import (
	"math"
	"strconv"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// In shares of a cell's side.
const tileCorner, fenceWidth, valueSize = 0.14, 0.08, 0.38

func drawCell(f *ui.Frame, r canvas.Rect, color canvas.Color) { f.Box(r, r.H*tileCorner, color) }

// tileColor is muted, since the full colour belongs to the agents.
func tileColor(f *ui.Frame, seat int) canvas.Color {
	const seatTint = 0.48
	return f.Theme.Cell.Mix(f.Theme.Seat(seat), seatTint)
}

func drawTile(f *ui.Frame, r canvas.Rect, seat int) {
	drawCell(f, r, tileColor(f, seat))
	const markAt, markSize = 0.17, 0.15
	f.Shape(f.Theme.SeatShape(seat), r.At(markAt, markAt), r.W*markSize, 0, f.Theme.Seat(seat))
}

// drawHatch leans each team's lines its own way, so that both show where areas overlap.
func drawHatch(f *ui.Frame, r canvas.Rect, seat int, opacity float64) {
	const linesPerCell, lineShare = 3, 0.06
	const strongest = 0.5
	color := f.Theme.Seat(seat).Fade(strongest * opacity)
	f.Styled(r, canvas.Style{Color: color, Hatch: r.W / linesPerCell, Stroke: r.W * lineShare, Angle: float64(seat) * math.Pi / 2})
}

// drawValue writes a cell's value, faintly or at full strength.
func drawValue(f *ui.Frame, r canvas.Rect, value int, strength float64) {
	const negativeTint = 0.4
	color := f.Theme.Text
	if value < 0 {
		color = color.Mix(f.Theme.Danger, negativeTint)
	}
	size := math.Round(max(r.H*valueSize, min(r.H/2, ui.Smallest)))
	f.Text(strconv.Itoa(value), r.Center(), f.Body(size).In(color.Fade(strength)).Centered())
}

func drawClash(f *ui.Frame, at canvas.Point, size, scale float64) {
	// Two stars, the second turned by half a point, make one of ten.
	const firstAngle, secondAngle, coreShare = 0.3, 0.93, 0.6
	f.Shape(ui.IconStar, at, size*scale, firstAngle, f.Theme.Danger)
	f.Shape(ui.IconStar, at, size*scale, secondAngle, f.Theme.Danger)
	f.Shape(ui.IconStar, at, size*scale*coreShare, 0, canvas.Hex(0xFFF2B3))
}

// figure is an agent: a little person in its team's colour, with its team's shape on the chest.
type figure struct {
	seat   int
	feet   canvas.Point
	height float64
	// gaze is where it looks, from -1 to 1 each way.
	gaze canvas.Point
	// stride swings the legs, from -1 to 1. Cheer raises the arms, from 0 to 1.
	stride, cheer float64
	// plain leaves out the face and the shape.
	plain bool
}

// headHeight is that of the head's centre, in shares of the figure's.
const headHeight = 0.73

// at takes shares of the height, to the right of and above the feet.
func (a figure) at(right, up float64) canvas.Point { return a.feet.Off(right*a.height, -up*a.height) }

func (a figure) draw(f *ui.Frame) {
	const shade, rim = 0.085, 0.045
	const edgeOpacity, markOpacity = 0.85, 0.8
	outer, inner := ui.Ink.Fade(edgeOpacity), canvas.White
	if f.Theme.Bright {
		outer, inner = canvas.White, ui.Ink
	}
	a.drawBody(f, shade, outer)
	a.drawBody(f, rim, inner)
	a.drawBody(f, 0, f.Theme.Seat(a.seat))
	if a.plain {
		return
	}
	const (
		chestHeight, markSize          = 0.35, 0.17
		eyeApart, eyeRadius, eyeGlance = 0.09, 0.075, 0.03
		pupilRadius, pupilGlance       = 0.042, 0.025
	)
	f.Shape(f.Theme.SeatShape(a.seat), a.at(0, chestHeight), markSize*a.height, 0, f.Theme.On().Fade(markOpacity))
	for _, side := range []float64{-1, 1} {
		eye := a.at(side*eyeApart, headHeight).Add(a.gaze.Times(eyeGlance * a.height))
		f.Disc(eye, eyeRadius*a.height, canvas.White)
		f.Disc(eye.Add(a.gaze.Times(pupilGlance*a.height)), pupilRadius*a.height, ui.Ink)
	}
}

// drawBody draws the outline, grown all round by a share of the height.
func (a figure) drawBody(f *ui.Frame, grown float64, color canvas.Color) {
	const head, trunk, limb = 0.46, 0.32, 0.13
	width := func(share float64) float64 { return (share + 2*grown) * a.height }
	for _, side := range []float64{-1, 1} {
		hip := a.at(side*0.08, 0.27)
		foot := a.at(side*0.13, 0.09+0.09*max(side*a.stride, 0))
		shoulder := a.at(side*0.14, 0.43)
		hand := a.at(side*(0.29+0.08*a.cheer), 0.3+0.4*a.cheer)
		f.Line(hip, foot, width(limb), color)
		f.Line(shoulder, hand, width(limb), color)
	}
	chest, belly := a.at(0, 0.4), a.at(0, 0.33)
	f.Line(chest, belly, width(trunk), color)
	f.Disc(a.at(0, headHeight), width(head)/2, color)
}
