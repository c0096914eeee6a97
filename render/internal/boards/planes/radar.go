package planes

import (
	"math"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

func (s *scene) drawRadar(seat int) {
	grid, color := s.grids[seat], s.Theme.Seat(seat)
	grid.Well(s.Frame)
	s.Outline(grid.Inset(-board.Rim), ui.Corner, 3, color.Fade(0.6))
	for r := range grid.Rows {
		for c := range grid.Cols {
			tile := grid.Cell(r, c).Inset(max(s.Pixel(), 1))
			if !s.b.sky.Forbidden(rules.Cell{r + 1, c + 1}) {
				s.Box(tile, grid.Size*0.08, s.Theme.Cell.Mix(canvas.Hex(0x0E5A6B), 0.18))
				continue
			}
			s.Box(tile, grid.Size*0.08, s.Theme.Wall.Mix(s.Theme.Well, 0.62))
			s.Shape(peak, tile.Center(), grid.Size*0.72, 0, s.Theme.Wall.Mix(s.Theme.Text, 0.2))
		}
	}
	s.Clipped(grid.Rect, func() {
		reach, glow := math.Hypot(grid.W, grid.H)/2, s.Theme.Good
		for ring := 1.0; ring <= 4; ring++ {
			s.Ring(grid.Center(), reach*ring/4.4, 2, glow.Fade(0.13))
		}
		angle := s.at.Position()*1.3 + float64(seat)*math.Pi
		for i := range 16 {
			s.Shape(beam, grid.Center(), 2*reach, angle-float64(i)*beamWidth/2, glow.Fade(0.075*(1-float64(i)/16)))
		}
		s.Line(grid.Center(), grid.Center().Add(canvas.Polar(angle, reach)), 2.5, glow.Fade(0.45))
	})
}

const beamWidth = 0.09

var beam = canvas.NewShape(append(canvas.Arc(canvas.Point{}, 1, -beamWidth, 0), canvas.Point{}))

// drawHeader shows the parts left, and whether the move is spent.
func (s *scene) drawHeader(seat int) {
	grid := s.grids[seat]
	r := canvas.Around(grid.At(0.5, 0).Off(0, -board.Rim-headerHeight/2-4), max(grid.W+2*board.Rim, min(560, s.grids[1].X-s.grids[0].X-32)), 44)
	text, color := s.T("Move ready"), s.Theme.Good
	if plane := s.turn.Planes[seat]; plane != nil && plane.Moved {
		text, color = s.T("Move spent"), s.Theme.Dim
	}
	s.Pill(&r, text, ui.Smallest, color)
	left, parts := s.b.left(s.landed(), seat), s.b.sky.Shape.Size()
	label := s.Count(left, "%d part left", "%d parts left")
	s.Label(label, r.CutLeft(s.Width(label, s.Strong(26))+ui.Gap), s.Strong(26))
	r.W = min(r.W-ui.Gap, float64(parts)*30)
	for part := 0; part < parts && r.W > 40; part++ {
		pip := s.Theme.Raised
		if part < left {
			pip = s.Theme.Seat(seat)
		}
		s.Box(r.Column(part, parts, r.W/float64(parts)/4).Pad(0, 11), 4, pip)
	}
}

// drawMarks shows where shots landed in a seat's sky. Those from before its plane moved have faded.
func (s *scene) drawMarks(seat int) {
	size, moved := s.grids[seat].Size, s.turn.Planes[seat] != nil && s.turn.Planes[seat].Moved
	fading := 1.0
	if s.before.Planes[seat] == nil || !s.before.Planes[seat].Moved {
		fading = s.turn.slide.At(s.now)
	}
	type place struct {
		cell rules.Cell
		hit  bool
	}
	drawn := map[place]bool{}
	for i := s.at.Step + 1; i > 0; i-- {
		t := &s.b.turns[i]
		if t.Action == nil || t.Action.Kind != rules.Shot || t.Action.Seat == seat || t == s.turn && s.landed() != t || drawn[place{t.Action.Target, t.Action.Hit}] {
			continue
		}
		drawn[place{t.Action.Target, t.Action.Hit}] = true
		at, stale := s.middle(seat, t.Action.Target), 0.0
		if moved && !t.Planes[seat].Moved {
			stale = fading
		}
		if !t.Action.Hit {
			s.Faded(1-0.6*stale, func() { drawMiss(s.Frame, at, size) })
			continue
		}
		s.Shape(ui.IconCross, at, size*0.5, 0, fireColor.Fade(0.55*stale))
		s.Faded((1-stale)*(1-s.visible(seat)), func() { drawFire(s.Frame, at, size, s.at.Position(), i) })
	}
}
