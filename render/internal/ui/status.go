package ui

import (
	"math"

	"gridarena/render/internal/canvas"
)

// Spinner shows that something is being worked on.
func (f *Frame) Spinner(center canvas.Point, size float64) {
	const dots, orbit, dotRadius, fading = 8, 0.38, 0.11, 0.85
	for i := range dots {
		turn := float64(i) / dots
		_, age := math.Modf(f.Now + 1 - turn)
		place := center.Add(canvas.Polar(2*math.Pi*turn, size*orbit))
		f.Disc(place, size*dotRadius, f.Theme.Accent.Fade(1-fading*age))
	}
}

// Status draws a tick, or else a cross.
func (f *Frame) Status(center canvas.Point, good bool) {
	if good {
		f.Shape(IconCheck, center, IconSize, 0, f.Theme.Good)
	} else {
		f.Shape(IconCross, center, IconSize, 0, f.Theme.Danger)
	}
}
