package stage

import (
	"gridarena/engine/picture"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (s *Stage) toneOf(logo *canvas.Picture) picture.Tone {
	if s.tones == nil {
		s.tones = map[*canvas.Picture]picture.Tone{}
	}
	if _, known := s.tones[logo]; !known {
		s.tones[logo] = picture.ToneOf(logo.Pixels)
	}
	return s.tones[logo]
}

// plateFor is white, unless the logo would vanish on that.
func (s *Stage) plateFor(logo *canvas.Picture) canvas.Color {
	if s.toneOf(logo) == picture.Light {
		return ui.Ink
	}
	return canvas.White
}

// drawOnGround gives a logo a plate only if it would vanish on the theme's ground.
func (c card) drawOnGround(logo *canvas.Picture, r canvas.Rect) {
	const logoShare = 0.86
	if c.stage.toneOf(logo).VanishesOn(c.Theme.Bright) {
		size := logo.Pixels.Rect.Size()
		r = r.Fit(float64(size.X) / float64(size.Y))
		c.Box(r, rowCorner(r), c.stage.plateFor(logo))
		r = r.Scaled(logoShare)
	}
	c.Photo(logo, r)
}
