package ui

import (
	"slices"

	"gridarena/render/internal/canvas"
)

// Choice draws buttons side by side, of which one is chosen. It returns the one that is chosen now.
func (f *Frame) Choice(r canvas.Rect, chosen int, labels ...string) int {
	now := chosen
	for i, label := range labels {
		if f.Button(r.Column(i, len(labels), TinyGap), Button{Text: label, Primary: i == chosen}) {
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

// Switch is Choose between false and true.
func (f *Frame) Switch(r canvas.Rect, value *bool, whenFalse, whenTrue string) (changed bool) {
	return Choose(f, r, value, []bool{false, true}, whenFalse, whenTrue)
}

// Tab draws one of a row of tabs, and reports a click. A flagged tab holds something to mend.
func (f *Frame) Tab(r canvas.Rect, name string, chosen, flagged bool) bool {
	const flagRadius = 6
	t := f.Strong(TextBody).Centered()
	line, thickness := f.Theme.Accent, float64(ThickStroke)
	if !chosen {
		line, thickness = f.Theme.Raised, Stroke
	}
	if !chosen && !f.Over(r) {
		t.Color = f.Theme.Dim
	}
	f.Box(canvas.Rect{X: r.X, Y: r.Bottom() - thickness, W: r.W, H: thickness}, 0, line)
	f.Label(name, r, t)
	if flagged {
		f.Disc(r.Center().Off(f.Width(name, t)/2+Gap, 0), flagRadius, f.Theme.Danger)
	}
	return f.activated(stop{rect: r, label: name})
}
