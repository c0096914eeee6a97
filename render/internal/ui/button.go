package ui

import "gridarena/render/internal/canvas"

// Button is something to click, with a text, an icon or both.
type Button struct {
	Text string
	Icon *canvas.Shape
	// Hint appears while the pointer rests on the button.
	Hint string
	// Primary is the main action, or the chosen one of several. Flat has no face until pointed at.
	Primary, Flat, Disabled bool
}

// A button's parts follow its height, by these shares.
const (
	buttonTextShare = 0.45
	buttonIconShare = 0.46
	// iconRoom is what an icon beside a text takes, and leastButtonText what that may shrink to, in sizes of the type.
	iconRoom        = 1.5
	leastButtonText = 0.7
)

func (f *Frame) buttonType(height float64) canvas.Type {
	return f.Strong(min(height*buttonTextShare, TextLarge))
}

func (f *Frame) buttonColors(b Button, pointed bool) (face, ink canvas.Color) {
	const disabledFace, disabledInk, highlight = 0.45, 0.7, 0.14
	if b.Disabled {
		return f.Theme.Raised.Fade(disabledFace), f.Theme.Dim.Fade(disabledInk)
	}
	face, ink = f.Theme.Raised, f.Theme.Text
	if b.Primary {
		face, ink = f.Theme.Accent, f.Theme.On()
	}
	if pointed {
		face = face.Mix(f.Theme.Text, highlight)
	}
	return face, ink
}

// Button draws a button, and reports a click.
func (f *Frame) Button(r canvas.Rect, b Button) bool {
	pointed := f.Over(r) && !b.Disabled
	face, ink := f.buttonColors(b, pointed)
	corner := min(r.H/4, ButtonCorner)
	if !b.Flat || b.Primary || pointed {
		f.Box(r, corner, face)
	}
	label := r.Pad(corner, 0)
	t := f.buttonType(r.H).In(ink).Centered()
	switch {
	case b.Icon != nil && b.Text == "":
		f.Shape(b.Icon, r.Center(), r.H*buttonIconShare, 0, ink)
	case b.Icon != nil:
		const iconCenter = 0.33
		needed := f.Width(b.Text, t) + t.Size*iconRoom + Hairline
		label = label.Pad(max(label.W-needed, 0)/2, 0)
		f.Shape(b.Icon, label.CutLeft(t.Size*iconRoom).At(iconCenter, 0.5), t.Size, 0, ink)
	}
	f.Fitted(b.Text, label, t, t.Size*leastButtonText)
	f.Hint(r, b.Hint)
	if b.Disabled {
		return false
	}
	return f.activated(stop{rect: r, label: b.Text})
}

// Tool draws a button at the right of a bar, as wide as its text, and takes that much off the bar.
func (f *Frame) Tool(bar *canvas.Rect, b Button) bool {
	const aroundText = 36
	width := bar.H
	if b.Text != "" {
		width = f.Width(b.Text, f.buttonType(bar.H)) + aroundText
	}
	if b.Text != "" && b.Icon != nil {
		width += iconRoom * TextLarge
	}
	r := bar.CutRight(width)
	bar.CutRight(SmallGap)
	return f.Button(r, b)
}

// ButtonOrKey is Button, and also takes a key that stands for it while it is not disabled.
func (f *Frame) ButtonOrKey(r canvas.Rect, b Button, key Key) bool {
	return f.orKey(f.Button(r, b), b, key)
}

// ToolOrKey is to Tool what ButtonOrKey is to Button.
func (f *Frame) ToolOrKey(bar *canvas.Rect, b Button, key Key) bool {
	return f.orKey(f.Tool(bar, b), b, key)
}

func (f *Frame) orKey(clicked bool, b Button, key Key) bool {
	if clicked || b.Disabled {
		return clicked
	}
	return f.Pressed(key)
}
