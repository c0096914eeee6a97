package robots

import (
	"math"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

type pose struct {
	// look is where the eyes point, at most one long.
	look    canvas.Point
	glow    float64
	alarmed bool
}

// drawRobot draws a head of the given width, with the seat's shape on its antenna.
func drawRobot(f *ui.Frame, seat int, at canvas.Point, size float64, p pose) {
	// In shares of the size.
	const (
		height, corner, rimWidth, innerCorner   = 0.9, 0.3, 0.07, 0.24
		glow, shadowDown, shadowBlur            = 1.35, 0.07, 0.16
		antennaRoot, antennaTip, sway, markSize = 0.4, 0.68, 0.08, 0.3
		earsDown, earsWidth, earsHeight         = 0.02, 1.16, 0.32
	)
	const shadowOpacity, topLight, bottomShade = 0.55, 0.22, 0.08
	color := f.Theme.Seat(seat)
	head := canvas.Around(at, size, size*height)
	f.Glow(at, size*glow, color.Fade(p.glow))
	f.Styled(head.Off(0, size*shadowDown), canvas.Style{Color: canvas.Black.Fade(shadowOpacity), Radius: size * corner, Blur: size * shadowBlur})
	rim := canvas.White
	if f.Theme.Bright {
		rim = ui.Ink
	}
	tip := at.Off(-p.look.X*size*sway, -size*antennaTip)
	f.Line(at.Off(0, -size*antennaRoot), tip, size*rimWidth, rim)
	f.Shape(f.Theme.SeatShape(seat), tip, size*markSize, 0, rim)
	f.Box(canvas.Around(at.Off(0, size*earsDown), size*earsWidth, size*earsHeight), size*earsHeight/4, rim)
	f.Box(head, size*corner, rim)
	shell := canvas.Style{Color: color.Mix(canvas.White, topLight), Bottom: color.Mix(canvas.Black, bottomShade), Radius: size * innerCorner}
	f.Styled(head.Inset(size*rimWidth), shell)
	drawFace(f, at, size, p)
}

func drawFace(f *ui.Frame, head canvas.Point, size float64, p pose) {
	// In shares of the head's width.
	const (
		visorUp, visorGlance, visorWidth, visorHeight, visorCorner = 0.03, 0.045, 0.68, 0.38, 0.18
		eyeApart, eyeGlance, eyeWidth, eyeHeight, eyeCorner        = 0.15, 0.04, 0.13, 0.18, 0.07
		crossSize                                                  = 0.26
		mouthDown, mouthWidth, mouthHeight, mouthCorner            = 0.28, 0.26, 0.05, 0.03
	)
	const mouthOpacity = 0.5
	visor := head.Add(p.look.Times(size*visorGlance)).Off(0, -size*visorUp)
	f.Box(canvas.Around(visor, size*visorWidth, size*visorHeight), size*visorCorner, ui.Ink)
	for _, side := range []float64{-1, 1} {
		eye := visor.Add(p.look.Times(size*eyeGlance)).Off(side*size*eyeApart, 0)
		if p.alarmed {
			f.Shape(ui.IconCross, eye, size*crossSize, 0, canvas.White)
		} else {
			f.Box(canvas.Around(eye, size*eyeWidth, size*eyeHeight), size*eyeCorner, canvas.White)
		}
	}
	f.Box(canvas.Around(visor.Off(0, size*mouthDown), size*mouthWidth, size*mouthHeight), size*mouthCorner, ui.Ink.Fade(mouthOpacity))
}

var (
	bolt = canvas.NewShape(canvas.Polygon(0.05, 0.3, -1, 0.12, -0.2, 0.68, -0.2, -0.3, 1, -0.12, 0.2, -0.68, 0.2))
	drop = canvas.NewShape(append(canvas.Arc(canvas.Pt(0, 0.3), 0.64, -0.55, math.Pi+0.55), canvas.Pt(0, -0.98)))
	bomb = canvas.NewShape(
		canvas.Arc(canvas.Pt(-0.16, 0.22), 0.7, 0, 2*math.Pi),
		canvas.Polygon(0.05, 0.06, -0.42, 0.3, -0.66, 0.66, -0.3, 0.42, -0.06),
		canvas.Polygon(0.02, 0.42, -0.54, 0.72, -0.84, 0.84, -0.72, 0.54, -0.42),
	)
)

func itemShape(kind rules.ItemKind) *canvas.Shape {
	switch kind {
	case rules.Speed:
		return bolt
	case rules.Oil:
		return drop
	}
	return bomb
}

// itemColor is none of the seats' colours.
func itemColor(kind rules.ItemKind) canvas.Color {
	switch kind {
	case rules.Speed:
		return canvas.Hex(0x4BE3A4)
	case rules.Oil:
		return canvas.Hex(0xE4ECFF)
	}
	return canvas.Hex(0xFF5C8A)
}

func drawItem(f *ui.Frame, kind rules.ItemKind, center canvas.Point, size float64) {
	// In shares of the size.
	const ringWidth, shapeSize, sparkOffset, sparkSize, shineAside, shineRadius = 0.07, 0.6, 0.25, 0.24, 0.12, 0.045
	const sparkAngle = 0.3
	const shineOpacity = 0.8
	color := itemColor(kind)
	f.Disc(center, size/2, ui.Ink)
	f.Ring(center, size/2, size*ringWidth, color)
	f.Shape(itemShape(kind), center, size*shapeSize, 0, color)
	if kind == rules.Bomb {
		f.Shape(ui.IconStar, center.Off(size*sparkOffset, -size*sparkOffset), size*sparkSize, sparkAngle, canvas.Hex(0xFFF2B3))
		f.Disc(center.Off(-size*shineAside, 0), size*shineRadius, canvas.White.Fade(shineOpacity))
	}
}
