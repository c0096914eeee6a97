package planes

import (
	"math"
	"slices"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (s *scene) drawAction(action rules.Action) {
	switch action.Kind {
	case rules.Shot:
		s.drawShot(action)
	case rules.Move:
		s.Faded(1-s.visible(action.Seat), func() { s.drawSecretMove(action.Seat) })
	default:
		board.Popup(s.Frame, s.T("Invalid action"), s.grids[action.Seat].Center(), ui.TextBanner, s.at.Phase, s.Theme.Danger)
	}
}

// drawSecretMove points all four ways.
func (s *scene) drawSecretMove(seat int) {
	const arrowFrom, arrowTo, arrowWidth, growth = 70, 140, 18, 0.4
	const fadeHaste = 2
	center := s.grids[seat].Center()
	t := s.turn.slide.At(s.now)
	for i := range rules.Directions {
		out := canvas.Polar(float64(i)*math.Pi/2, 1+growth*t)
		board.Arrow(s.Frame, center.Add(out.Times(arrowFrom)), center.Add(out.Times(arrowTo)), arrowWidth, s.Theme.Text.Fade(fadeHaste*ui.Bump(t)))
	}
	board.Popup(s.Frame, "?", center.Off(0, ui.Gap), ui.TextDisplay, t, s.Theme.Seat(seat))
}

// drawShot's effects are measured in cells, but stay large enough to see on a fine grid.
func (s *scene) drawShot(action rules.Action) {
	const leastSize = 44
	size := max(s.grids[0].Size, leastSize)
	target := s.middle(1-action.Seat, action.Target)
	s.drawReticle(action.Seat, target, size)
	s.drawShell(action.Seat, target)
	if action.Hit {
		s.drawExplosion(target, size)
	} else {
		s.drawSplash(target, size)
	}
}

func (s *scene) drawReticle(seat int, target canvas.Point, size float64) {
	const (
		openCells, closedCells, width = 2.6, 0.62, 5
		// In shares of the radius.
		spokeFrom, spokeTo = 0.6, 1.35
		// It comes and goes in a third of the aim and of the impact.
		fading = 3
	)
	const towardText = 0.3
	closing := ui.Out(s.turn.aim.At(s.now))
	radius := size * ui.Lerp(openCells, closedCells, closing)
	opacity := min(fading*closing, 1-fading*s.turn.impact.At(s.now))
	ink := s.Theme.Seat(seat).Mix(s.Theme.Text, towardText).Fade(opacity)
	s.Ring(target, radius, width, ink)
	for i := range 4 {
		spoke := canvas.Polar(float64(i)*math.Pi/2+(1-closing), radius)
		s.Line(target.Add(spoke.Times(spokeFrom)), target.Add(spoke.Times(spokeTo)), width, ink)
	}
}

// drawShell fires from the sky's edge, so that it gives no plane away.
func (s *scene) drawShell(seat int, target canvas.Point) {
	const (
		gunDepth, arcHeight, radius, glow = 0.9, 220, 10, 40
		// The trail is pieces that each last a share of the flight, and grow thinner and fainter.
		pieces, pieceTime, widest, strongest, fainterEach = 12, 0.025, 14, 0.8, 1.0 / 15
	)
	const glowOpacity = 0.8
	t := s.turn.flight.At(s.now)
	if t <= 0 || t >= 1 {
		return
	}
	gun := s.grids[seat].At(float64(1-seat), gunDepth)
	along := func(t float64) canvas.Point {
		t = max(t, 0)
		return gun.Toward(target, t).Off(0, -4*arcHeight*t*(1-t))
	}
	for age := pieces - 1.0; age >= 0; age-- {
		color := s.Theme.Seat(seat).Fade(strongest - age*fainterEach)
		s.Line(along(t-pieceTime*(age+1)), along(t-pieceTime*age), widest-age, color)
	}
	s.Glow(along(t), glow, emberColor.Fade(glowOpacity))
	s.Disc(along(t), radius, canvas.White)
}

func (s *scene) drawExplosion(target canvas.Point, size float64) {
	const burstCells, rippleCells, wordAbove = 2.4, 2.2, 1.1
	t := s.turn.impact.At(s.now)
	board.Burst(s.Frame, target, size*burstCells, t, s.at.Step, fireColor)
	board.Ripple(s.Frame, target, size*rippleCells, t, emberColor)
	if !s.bannered() {
		board.Popup(s.Frame, s.T("Hit"), target.Off(0, -size*wordAbove), ui.TextTitle, t, emberColor)
	}
}

func (s *scene) drawSplash(target canvas.Point, size float64) {
	const (
		outerCells, innerCells, innerDelay = 1.3, 0.9, 0.25
		drops, apart, leap, lowestLeap     = 7, 0.24, 0.8, 0.5
		dropRadius, firstScale             = 0.07, 1.2
	)
	t := s.turn.impact.At(s.now)
	if t <= 0 {
		return
	}
	board.Ripple(s.Frame, target, size*outerCells, t, waterColor)
	board.Ripple(s.Frame, target, size*innerCells, ui.Span(t, innerDelay, 1), waterColor)
	for i := range drops {
		aside := float64(i-drops/2) * apart * t
		up := (lowestLeap + ui.Noise(s.at.Step, i)) * leap * ui.Bump(t)
		s.Disc(target.Off(size*aside, -size*up), size*dropRadius*(firstScale-t), waterColor)
	}
}

// bannered reports whether a banner tells of the turn.
func (s *scene) bannered() bool {
	hasBanner := func(c board.Caption) bool { return c.Banner != "" }
	return s.at.Banners && slices.ContainsFunc(s.b.Step(s.at.Step).Captions, hasBanner)
}
