package board

import (
	"math"

	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Effects run from t = 0 to 1, and draw nothing at either end.

// Burst throws sparks out to about the radius. The seed picks their pattern.
func Burst(f *ui.Frame, center canvas.Point, radius, t float64, seed int, color canvas.Color) {
	if t <= 0 || t >= 1 {
		return
	}
	const sparks = 22
	f.Glow(center, radius*(0.5+0.5*ui.Out(t)), color.Mix(canvas.White, 0.6).Fade(1-2*t))
	for i := range sparks {
		angle := (float64(i) + ui.Noise(seed, i)) * 2 * math.Pi / sparks
		at := center.Add(canvas.Polar(angle, radius*(0.35+0.65*ui.Noise(seed+1, i))*ui.Out(t))).Off(0, radius*0.25*t*t)
		size := radius * (0.05 + 0.09*ui.Noise(seed+2, i)) * (1 - t*t)
		spark := color.Mix(canvas.White, float64(i%3)*0.4)
		f.Styled(canvas.Around(at, size*1.5, size), canvas.Style{Color: spark, Radius: size / 4, Angle: angle + 5*t})
	}
}

// Ripple is a ring that grows to the radius and thins away.
func Ripple(f *ui.Frame, center canvas.Point, radius, t float64, color canvas.Color) {
	if t > 0 && t < 1 {
		f.Ring(center, radius*ui.Out(t), radius*0.16*(1-t), color.Fade(1.4-t))
	}
}

// Popup is a text that springs up, rises and fades.
func Popup(f *ui.Frame, text string, center canvas.Point, size, t float64, color canvas.Color) {
	if t <= 0 || t >= 1 {
		return
	}
	f.Faded(1-ui.Span(t, 0.8, 1), func() {
		style := f.Strong(size).In(color.Mix(canvas.White, 0.35)).Centered()
		if f.Theme.Bright {
			style.Color = color.Mix(canvas.White, 0.6)
		}
		style.Zoom = max(ui.Pop(ui.Span(t, 0, 0.25)), 0.01)
		center.Y -= size * 0.5 * t
		plate := canvas.Around(center, f.Width(text, style)+size*0.7, size*1.35).Scaled(style.Zoom)
		f.Box(plate, plate.H/2, ui.Ink.Fade(0.88))
		f.Text(text, center, style)
	})
}

// Arrow points from one place to another.
func Arrow(f *ui.Frame, from, to canvas.Point, width float64, color canvas.Color) {
	along := to.Sub(from)
	if along.Length() < width {
		return
	}
	head := to.Sub(canvas.Polar(along.Angle(), width*1.5))
	f.Line(from, head, width, color)
	f.Shape(ui.IconArrowHead, head, width*3.2, along.Angle(), color)
}
