package ui

import (
	"math"
	"slices"

	"gridarena/render/internal/canvas"
)

func block(left, top, right, bottom float64) []canvas.Point {
	return canvas.Polygon(0.08, left, top, right, top, right, bottom, left, bottom)
}

// corners repeats an outline in the four quarters.
func corners(outline []canvas.Point) (all [][]canvas.Point) {
	for range 4 {
		outline = slices.Clone(outline)
		for i, p := range outline {
			outline[i] = canvas.Pt(-p.Y, p.X)
		}
		all = append(all, outline)
	}
	return all
}

func star() []canvas.Point {
	var coordinates []float64
	for i := range 10 {
		p := canvas.Polar(float64(i)*math.Pi/5-math.Pi/2, 1-0.55*float64(i%2))
		coordinates = append(coordinates, p.X, p.Y+0.05)
	}
	return canvas.Polygon(0.08, coordinates...)
}

var speaker = canvas.Polygon(0.06, -0.9, -0.32, -0.48, -0.32, 0.12, -0.8, 0.12, 0.8, -0.48, 0.32, -0.9, 0.32)

// Icons.
var (
	IconPlay     = canvas.NewShape(canvas.Polygon(0.2, -0.55, -0.85, 0.9, 0, -0.55, 0.85))
	IconPause    = canvas.NewShape(block(-0.62, -0.75, -0.16, 0.75), block(0.16, -0.75, 0.62, 0.75))
	IconNext     = canvas.NewShape(canvas.Polygon(0.15, -0.7, -0.75, 0.4, 0, -0.7, 0.75), block(0.42, -0.7, 0.7, 0.7))
	IconPrevious = canvas.NewShape(canvas.Polygon(0.15, 0.7, -0.75, 0.7, 0.75, -0.4, 0), block(-0.7, -0.7, -0.42, 0.7))
	IconForward  = canvas.NewShape(
		canvas.Polygon(0.12, -0.9, -0.7, 0.05, 0, -0.9, 0.7),
		canvas.Polygon(0.12, 0.05, -0.7, 1, 0, 0.05, 0.7),
	)
	IconBackward = canvas.NewShape(
		canvas.Polygon(0.12, 0.9, -0.7, 0.9, 0.7, -0.05, 0),
		canvas.Polygon(0.12, -0.05, -0.7, -0.05, 0.7, -1, 0),
	)
	IconFolder     = canvas.NewShape(canvas.Polygon(0.18, -0.95, -0.75, -0.25, -0.75, 0, -0.45, 0.95, -0.45, 0.95, 0.75, -0.95, 0.75))
	IconFile       = canvas.NewShape(canvas.Polygon(0.14, -0.68, -0.9, 0.2, -0.9, 0.68, -0.4, 0.68, 0.9, -0.68, 0.9))
	IconFullScreen = canvas.NewShape(corners(canvas.Polygon(0.05, -0.85, -0.85, -0.2, -0.85, -0.2, -0.6, -0.6, -0.6, -0.6, -0.2, -0.85, -0.2))...)
	IconMinus      = canvas.NewShape(block(-0.7, -0.13, 0.7, 0.13))
	IconPlus       = canvas.NewShape(block(-0.7, -0.13, 0.7, 0.13), block(-0.13, -0.7, 0.13, 0.7))
	IconCross      = canvas.NewShape(
		canvas.Polygon(0.06, -0.72, -0.52, -0.52, -0.72, 0.72, 0.52, 0.52, 0.72),
		canvas.Polygon(0.06, 0.52, -0.72, 0.72, -0.52, -0.52, 0.72, -0.72, 0.52),
	)
	IconCheck = canvas.NewShape(canvas.Polygon(0.06, -0.85, 0.08, -0.6, -0.17, -0.25, 0.2, 0.62, -0.68, 0.87, -0.43, -0.25, 0.7))
	IconStar  = canvas.NewShape(star())
	IconCrown = canvas.NewShape(canvas.Polygon(0.08, -0.98, -0.5, -0.45, -0.05, 0, -0.8, 0.45, -0.05, 0.98, -0.5, 0.75, 0.62, -0.75, 0.62))
	IconEye   = canvas.NewShape(
		append(canvas.Arc(canvas.Pt(0, 0.5), 1.1, -2.67, -0.47), canvas.Arc(canvas.Pt(0, -0.5), 1.1, 0.47, 2.67)...),
		canvas.Arc(canvas.Point{}, 0.42, 2*math.Pi, 0),
		canvas.Arc(canvas.Point{}, 0.22, 0, 2*math.Pi),
	)
	IconBack  = canvas.NewShape(canvas.Polygon(0.08, -0.6, 0, 0.2, -0.85, 0.45, -0.6, -0.1, 0, 0.45, 0.6, 0.2, 0.85))
	IconSound = canvas.NewShape(
		speaker,
		append(canvas.Arc(canvas.Pt(0.05, 0), 0.85, -0.9, 0.9), canvas.Arc(canvas.Pt(0.05, 0), 0.62, 0.9, -0.9)...),
	)
	IconMuted  = canvas.NewShape(speaker, block(0.38, -0.11, 0.98, 0.11))
	IconScreen = canvas.NewShape(
		block(-0.95, -0.75, 0.95, 0.45),
		canvas.Polygon(0.02, -0.75, -0.55, -0.75, 0.25, 0.75, 0.25, 0.75, -0.55),
		block(-0.45, 0.62, 0.45, 0.82),
	)
	IconCamera = canvas.NewShape(block(-0.98, -0.58, 0.36, 0.58), canvas.Polygon(0.08, 0.44, -0.15, 1, -0.55, 1, 0.55, 0.44, 0.15))
	IconPerson = canvas.NewShape(
		canvas.Arc(canvas.Pt(0, -0.42), 0.42, 0, 2*math.Pi),
		canvas.Arc(canvas.Pt(0, 0.9), 0.8, math.Pi, 2*math.Pi),
	)
	IconAlert = canvas.NewShape(block(-0.16, -0.85, 0.16, 0.3), block(-0.16, 0.53, 0.16, 0.85))
	IconGrip  = canvas.NewShape(block(-0.7, -0.6, 0.7, -0.38), block(-0.7, -0.11, 0.7, 0.11), block(-0.7, 0.38, 0.7, 0.6))
	IconAgain = canvas.NewShape(
		append(canvas.Arc(canvas.Point{}, 0.85, 0.5, 5.6), canvas.Arc(canvas.Point{}, 0.58, 5.6, 0.5)...),
		canvas.Polygon(0.05, 0.95, -0.95, 0.95, -0.1, 0.1, -0.1),
	)
	IconArrowHead = canvas.NewShape(canvas.Polygon(0.15, -0.6, -0.9, 1, 0, -0.6, 0.9))
)
