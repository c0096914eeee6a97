package show

import (
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// Confetti falls through the area as t runs from 0 to 1.
func Confetti(f *ui.Frame, area canvas.Rect, t float64, color canvas.Color) {
	if t <= 0 || t >= 1 {
		return
	}
	const (
		pieces, shades, paler = 120, 3, 0.4
		// In shares of the time.
		latestStart, quickestFall, slowerFall = 0.4, 0.45, 0.15
		// A piece starts and ends outside the area by this share of it.
		beyond                                 = 0.02
		spins, swing, length, narrowest, wider = 24, 18, 20, 4, 8
	)
	for i := range pieces {
		fall := (t - latestStart*ui.Noise(i, 0)) / (quickestFall + slowerFall*ui.Noise(i, 1))
		if fall <= 0 || fall >= 1 {
			continue
		}
		spin := (ui.Noise(i, 2) - 0.5) * spins * fall
		at := area.At(ui.Noise(i, 3), ui.Lerp(-beyond, 1+beyond, fall)).Add(canvas.Polar(spin, swing))
		style := canvas.Style{Color: color.Mix(canvas.White, float64(i%shades)*paler), Radius: narrowest / 2, Angle: spin}
		f.Styled(canvas.Around(at, length, narrowest+wider*ui.Noise(i, 4)), style)
	}
}
