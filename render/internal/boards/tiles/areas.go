package tiles

import (
	"fmt"

	rules "gridarena/engine/games/tiles"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/tiles/internal/enclosure"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// cellChanges is the part of the wave's passing in which a cell joins or leaves an area.
var cellChanges = board.Span{From: 0, To: 0.4}

// wave runs from 0 to 1 as the wave from the gate passes a depth.
func (s *scene) wave(depth float64) float64 {
	// The front takes this share of the time to cross the area.
	const crossing = 0.45
	return ui.Span(s.turn.area.At(s.now), crossing*depth, 1-crossing*(1-depth))
}

// enclosed runs from 0 to 1 as a cell joins a seat's area.
func (s *scene) enclosed(p rules.Place, seat int) float64 {
	if !s.field.Contains(p) {
		return 0
	}
	was := rules.Holds(s.before.Areas, p, seat)
	is := rules.Holds(s.turn.Areas, p, seat)
	switch {
	case was && is:
		return 1
	case !was && !is:
		return 0
	}
	changed := s.turn.flip.At(s.now)
	for _, c := range s.turn.changes {
		if depth, within := c.depths[p]; within && c.Seat == seat {
			changed = cellChanges.At(s.wave(depth))
		}
	}
	if was {
		return 1 - changed
	}
	return changed
}

// drawAreas hatches an enclosed cell, and fences it off from the cells that are not.
func (s *scene) drawAreas(p rules.Place) {
	for seat := range s.turn.Scores {
		inside := s.enclosed(p, seat)
		if inside == 0 {
			continue
		}
		cell, width := s.grid.Cell(p.Y-1, p.X-1), s.grid.Size*fenceWidth
		if seat == 1 && s.enclosed(p, 0) > 0 {
			width /= 2 // the other team's fence shows on both sides
		}
		drawHatch(s.Frame, cell, seat, inside)
		corners := [...]canvas.Point{cell.At(0, 0), cell.At(1, 0), cell.At(1, 1), cell.At(0, 1), cell.At(0, 0)}
		for side, beside := range enclosure.Neighbours(p) {
			s.Line(corners[side], corners[side+1], width, s.Theme.Seat(seat).Fade(inside-s.enclosed(beside, seat)))
		}
	}
}

// drawWaves lights a wall up from the tile that closed it, and floods the area. A broken area
// drains from its gap.
func (s *scene) drawWaves() {
	const wallSwell, gateCells, rippleUntil = 0.1, 2, 0.6
	const waveOpacity, wallLight = 0.85, 0.45
	t := s.turn.area.At(s.now)
	if t <= 0 || t >= 1 {
		return
	}
	for _, c := range s.turn.changes {
		color := s.Theme.Seat(c.Seat)
		for _, p := range c.Cells {
			passed := s.wave(c.depths[p])
			if c.Broken {
				s.drawShard(p, passed, color)
			} else {
				drawCell(s.Frame, s.tile(p).Scaled(ui.Out(cellChanges.At(passed))), color.Fade(waveOpacity*ui.Bump(passed)))
			}
		}
		for _, p := range c.Wall {
			if !c.Broken {
				lit := ui.Bump(s.wave(c.depths[p]))
				drawCell(s.Frame, s.tile(p).Scaled(1+wallSwell*lit), color.Mix(canvas.White, wallLight).Fade(lit))
			}
		}
		if c.Broken {
			board.Burst(s.Frame, s.middle(c.Gate), gateCells*s.grid.Size, t, s.at.Step, s.Theme.Danger)
		}
		board.Ripple(s.Frame, s.middle(c.Gate), gateCells*s.grid.Size, ui.Span(t, 0, rippleUntil), s.Theme.Text)
	}
}

// drawShard lets a lost cell tumble away.
func (s *scene) drawShard(p rules.Place, t float64, color canvas.Color) {
	shard := s.tile(p).Scaled(1-t*t).Off(0, s.grid.Size*t*t/2)
	const appearing, strongest, tumble = 6, 0.8, 3
	angle := tumble * t * t * (ui.Noise(p.X, p.Y) - 0.5)
	s.Styled(shard, canvas.Style{Color: color.Fade(min(appearing*t, strongest)), Radius: shard.H * tileCorner, Angle: angle})
}

// popsUp reports whether a change is worth a word, and has no banner to say it.
func (c change) popsUp(at board.Moment) bool {
	return c.importance == enclosure.Noted || c.importance > enclosure.Noted && !at.Banners
}

// drawPoints pops up what changes are worth.
func (s *scene) drawPoints() {
	for _, c := range s.turn.changes {
		if !c.popsUp(s.at) {
			continue
		}
		text := fmt.Sprint("+", c.Points)
		if c.Broken {
			text = fmt.Sprint("−", c.Points)
		}
		board.Popup(s.Frame, text, s.grid.Around(placeOf(c)).Center(), ui.TextBanner, s.turn.area.At(s.now), s.Theme.Seat(c.Seat))
	}
}
