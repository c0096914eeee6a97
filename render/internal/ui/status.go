package ui

import (
	"math"

	"gridarena/render/internal/canvas"
)

// Spinner shows that something is being worked on.
func (f *Frame) Spinner(center canvas.Point, size float64) {
	for i := range 8 {
		_, age := math.Modf(f.Now + 1 - float64(i)/8)
		f.Disc(center.Add(canvas.Polar(float64(i)*math.Pi/4, size*0.38)), size*0.11, f.Theme.Accent.Fade(1-0.85*age))
	}
}

// Status draws a tick, or else a cross.
func (f *Frame) Status(center canvas.Point, good bool) {
	if good {
		f.Shape(IconCheck, center, 28, 0, f.Theme.Good)
	} else {
		f.Shape(IconCross, center, 28, 0, f.Theme.Danger)
	}
}
