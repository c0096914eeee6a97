package tiles

import (
	"cmp"
	"math"
	"slices"

	rules "gridarena/engine/games/tiles"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/boards/tiles/internal/enclosure"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// drawAgents draws those in front last.
func (s *scene) drawAgents() {
	figures := make([]figure, len(s.field.Agents))
	for i := range figures {
		figures[i] = s.figureOf(i)
	}
	slices.SortStableFunc(figures, func(a, b figure) int { return cmp.Compare(a.feet.Y, b.feet.Y) })
	for _, a := range figures {
		a.draw(s.Frame)
	}
	if s.at.Framing == board.Whole && s.now >= s.turn.move.To {
		for _, p := range s.turn.Agents {
			s.drawHiddenValue(p)
		}
	}
}

// figureHeight lets an agent tower over its cell for the hall, as far as the rim has room.
func (s *scene) figureHeight() float64 {
	const withinCell, towering, mostOverhang = 0.95, 0.4, 26
	if s.at.Framing == board.Whole {
		return s.grid.Size * withinCell
	}
	return s.grid.Size + min(s.grid.Size*towering, mostOverhang)
}

// figureOf hops an agent to its new cell, or lets it lunge and come back.
func (s *scene) figureOf(i int) figure {
	const feetBelowMiddle, hop, lunge, leap = 0.46, 0.22, 0.32, 0.2
	from, to := s.before.Agents[i], s.turn.Agents[i]
	t := s.turn.move.At(s.now)
	size := s.grid.Size
	a := figure{seat: s.field.Agents[i].Seat, height: s.figureHeight(), plain: s.compact()}
	a.feet = s.middle(from).Toward(s.middle(to), ui.Smooth(t)).Off(0, feetBelowMiddle*size)
	if s.turn.Deeds == nil {
		return a
	}
	way := wayOf(s.turn.Deeds[i].Action)
	a.gaze = way.Times(s.turn.aim.At(s.now) - s.turn.flip.At(s.now))
	if from == to {
		a.feet = a.feet.Add(way.Times(lunge * size * ui.Bump(t)))
	} else {
		a.feet.Y -= hop * size * ui.Bump(t)
		a.stride = math.Sin(2 * math.Pi * t)
	}
	cheers := func(c change) bool { return c.Seat == a.seat && !c.Broken && c.importance > enclosure.Slight }
	if slices.ContainsFunc(s.turn.changes, cheers) {
		a.cheer = min(2*ui.Bump(s.turn.area.At(s.now)), 1)
		a.feet.Y -= leap * size * math.Abs(ui.Bump(2*s.turn.area.At(s.now)))
	}
	return a
}

// drawHiddenValue puts the value that an agent stands on in its cell's corner.
func (s *scene) drawHiddenValue(p rules.Place) {
	const sideShare, across, down, flattening = 0.6, 0.8, 0.82, 0.18
	side := s.grid.Size * sideShare
	badge := canvas.Around(s.tile(p).At(across, down), side, side)
	s.Box(badge.Pad(0, side*flattening), side, s.Theme.Ground)
	drawValue(s.Frame, badge, s.value(p), 1)
}

// wayOf returns an action's step in cells, at most one each way.
func wayOf(a rules.Action) canvas.Point {
	if a.Type == rules.Stay {
		return canvas.Point{}
	}
	return canvas.Pt(float64(min(max(a.DX, -1), 1)), float64(min(max(a.DY, -1), 1)))
}

// drawRemoval crosses out the tile that an agent reaches for.
func (s *scene) drawRemoval(i int, deed rules.Deed) {
	if deed.Type != rules.Remove || s.compact() {
		return
	}
	target := s.middle(s.before.Agents[i]).Add(wayOf(deed.Action).Times(s.grid.Size))
	grown := ui.Out(s.turn.aim.At(s.now)) * (1 - s.turn.flip.At(s.now))
	const crossCells = 0.85
	s.Shape(ui.IconCross, target, s.grid.Size*crossCells*grown, 0, s.Theme.Danger)
}

func (s *scene) drawDeed(i int, deed rules.Deed) {
	const fadeHaste, edgeOpacity = 2, 0.7
	if deed.Type == rules.Stay || s.now >= s.turn.flip.To || s.compact() {
		return
	}
	// In cells from the agent.
	const (
		arrowFrom, arrowLength, arrowWidth, edgedWidth = 0.5, 0.45, 0.11, 0.17
		clashAt, clashSize                             = 0.75, 0.8
	)
	aim, t := ui.Out(s.turn.aim.At(s.now)), s.turn.move.At(s.now)
	from, size := s.middle(s.before.Agents[i]), s.grid.Size
	target := from.Add(wayOf(deed.Action).Times(size))
	color := s.Theme.Text
	if deed.Type == rules.Remove {
		color = s.Theme.Danger
	}
	s.Faded(1-fadeHaste*t, func() {
		tail := from.Toward(target, arrowFrom)
		head := from.Toward(target, arrowFrom+arrowLength*aim)
		board.Arrow(s.Frame, tail, head, size*edgedWidth, s.Theme.Ground.Fade(edgeOpacity))
		board.Arrow(s.Frame, tail, head, size*arrowWidth, color)
	})
	if deed.Apply != rules.Applied {
		const touchAfter = 0.12
		flare := ui.Bump(ui.Span(s.now, s.turn.move.From+touchAfter, s.turn.flip.To))
		drawClash(s.Frame, from.Toward(target, clashAt), size*clashSize, flare)
	}
}
