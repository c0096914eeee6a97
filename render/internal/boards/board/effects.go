package board

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Effects run from t = 0 to 1, and draw nothing at either end.

// Burst throws sparks out to about the radius. The seed picks their pattern.
func Burst(f *ui.Frame, center canvas.Point, radius, t float64, seed int, color canvas.Color) {
	const firstFlash, flashHaste = 0.5, 2
	if t <= 0 || t >= 1 {
		return
	}
	const (
		sparks, spin, shades, paler = 22, 5, 3, 0.4
		// In shares of the radius.
		nearest, fall, smallest, larger = 0.35, 0.25, 0.05, 0.09
		flashWhiteness, sparkLength     = 0.6, 1.5
	)
	f.Glow(center, radius*ui.Lerp(firstFlash, 1, ui.Out(t)), color.Mix(canvas.White, flashWhiteness).Fade(1-flashHaste*t))
	for i := range sparks {
		angle := (float64(i) + ui.Noise(seed, i)) * 2 * math.Pi / sparks
		flown := radius * ui.Lerp(nearest, 1, ui.Noise(seed+1, i)) * ui.Out(t)
		at := center.Add(canvas.Polar(angle, flown)).Off(0, radius*fall*t*t)
		size := radius * (smallest + larger*ui.Noise(seed+2, i)) * (1 - t*t)
		spark := color.Mix(canvas.White, float64(i%shades)*paler)
		f.Styled(canvas.Around(at, size*sparkLength, size), canvas.Style{Color: spark, Radius: size / 4, Angle: angle + spin*t})
	}
}

// Ripple is a ring that grows to the radius and thins away.
func Ripple(f *ui.Frame, center canvas.Point, radius, t float64, color canvas.Color) {
	const widthShare, firstOpacity = 0.16, 1.4
	if t > 0 && t < 1 {
		f.Ring(center, radius*ui.Out(t), radius*widthShare*(1-t), color.Fade(firstOpacity-t))
	}
}

// Popup is a text that springs up, rises and fades.
func Popup(f *ui.Frame, text string, center canvas.Point, size, t float64, color canvas.Color) {
	const plateOpacity = 0.88
	if t <= 0 || t >= 1 {
		return
	}
	const (
		springsUntil, fadesFrom, leastZoom = 0.25, 0.8, 0.01
		// In shares of the size.
		rise, plateMargin, plateHeight = 0.5, 0.7, 1.35
	)
	whiteness := 0.35
	if f.Theme.Bright {
		whiteness = 0.6
	}
	f.Faded(1-ui.Span(t, fadesFrom, 1), func() {
		style := f.Strong(size).In(color.Mix(canvas.White, whiteness)).Centered()
		style.Zoom = max(ui.Pop(ui.Span(t, 0, springsUntil)), leastZoom)
		center.Y -= size * rise * t
		plate := canvas.Around(center, f.Width(text, style)+size*plateMargin, size*plateHeight).Scaled(style.Zoom)
		f.Box(plate, plate.H/2, ui.Ink.Fade(plateOpacity))
		f.Text(text, center, style)
	})
}

// Arrow points from one place to another.
func Arrow(f *ui.Frame, from, to canvas.Point, width float64, color canvas.Color) {
	along := to.Sub(from)
	if along.Length() < width {
		return
	}
	const headLength, headSize = 1.5, 3.2 // in widths
	head := to.Sub(canvas.Polar(along.Angle(), width*headLength))
	f.Line(from, head, width, color)
	f.Shape(ui.IconArrowHead, head, width*headSize, along.Angle(), color)
}
