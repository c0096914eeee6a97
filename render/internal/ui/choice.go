package ui

import (
	"math"
	"slices"

	"gridarena/render/internal/canvas"
)

// Choice draws buttons side by side, of which one is chosen. It returns the one that is chosen now.
func (f *Frame) Choice(r canvas.Rect, chosen int, labels ...string) int {
	now := chosen
	for i, label := range labels {
		if f.Button(r.Column(i, len(labels), 6), Button{Text: label, Primary: i == chosen}) {
			now = i
		}
	}
	return now
}

// Choose is Choice among values. A value that is none of them shows as the first.
func Choose[T comparable](f *Frame, r canvas.Rect, value *T, values []T, labels ...string) (changed bool) {
	before := max(slices.Index(values, *value), 0)
	now := f.Choice(r, before, labels...)
	if now != before {
		*value = values[now]
	}
	return now != before
}

// Labelled takes a row off the top of area, writes its label, and returns the room for its control.
func (f *Frame) Labelled(area *canvas.Rect, label string, labelWidth float64) canvas.Rect {
	row := area.CutTop(54)
	area.CutTop(10)
	f.Fitted(label, row.CutLeft(labelWidth).Pad(2, 0), f.Quiet(Smallest), 18)
	return row
}

// Paragraph writes from the top of area, and takes its room off. What does not fit is left out.
func (f *Frame) Paragraph(text string, area *canvas.Rect, t canvas.Type) {
	for _, line := range f.Wrap(text, area.W, t) {
		if area.H >= t.Size {
			f.Label(line, area.CutTop(t.Size*1.3), t)
		}
	}
}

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
