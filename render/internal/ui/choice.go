package ui

import (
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
