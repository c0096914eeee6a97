package robots

import (
	"math"

	rules "gridarena/engine/games/robots"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

const (
	tileCorner = 0.16
	// Paint is darker than its robot by paintShade, so that the robot stands out on it.
	paintShade = 0.16
	// sealedDimming is how far sealed paint sinks into the well.
	sealedDimming = 0.52
	// Paint bears its seat's shape on cells of at least markedFrom units.
	markedFrom = 16
)

// The stages of a shrink, in shares of its time.
var (
	ringSinks  = board.Span{From: 0.15, To: 0.8}
	fenceMoves = board.Span{From: 0.15, To: 0.7}
	alarmEnds  = board.Span{From: 0.5, To: 0.9}
)

func (s *scene) drawCells() {
	rows := s.turn.Rows
	if !s.settled {
		rows = s.before.Rows
	}
	// The camera is always centred, so it hides as much on one side as on the other.
	hiddenRows := int((s.grid.Window.Y - s.grid.Y) / s.grid.Size)
	hiddenCols := int((s.grid.Window.X - s.grid.X) / s.grid.Size)
	for r := hiddenRows; r < s.grid.Rows-hiddenRows; r++ {
		for c := hiddenCols; c < s.grid.Cols-hiddenCols; c++ {
			s.drawCell(rules.Cell{r, c}, rows[r][c])
		}
	}
	if s.settled {
		return
	}
	for _, stroke := range s.turn.strokes {
		t := stroke.span.At(s.now)
		if t == 0 {
			continue
		}
		grown, light := ui.Out(t), 0.0
		if stroke.flash {
			const grownBy, brightest = 0.6, 0.85
			grown = ui.Pop(ui.Span(t, 0, grownBy))
			light = brightest * (1 - ui.Smooth(t))
		}
		s.drawPaint(stroke.cell, stroke.seat, grown, light)
	}
}

// shut is how far a cell has sunk behind the border.
func (s *scene) shut(c rules.Cell) float64 {
	ring := s.layout.Ring(c)
	switch {
	case s.counting() && ring < s.turn.Rings:
		return 1 - s.counted(ring)
	case ring < s.before.Rings:
		return 1
	case ring < s.turn.Rings:
		return ui.Smooth(ringSinks.At(s.turn.shrink.At(s.now)))
	}
	return 0
}

// counting reports whether the final count has begun. The inspector's board keeps showing what is sealed.
func (s *scene) counting() bool {
	return s.at.Framing != board.Whole && s.turn.count.Happens() && s.now > s.turn.count.From
}

// counted is how far a ring has lit up again for the count, which spreads from the middle.
func (s *scene) counted(ring int) float64 {
	const first, spread, rise = 0.1, 0.5, 0.3
	from := first + spread*(1-float64(ring+1)/float64(s.turn.Rings))
	return ui.Smooth(ui.Span(s.turn.count.At(s.now), from, from+rise))
}

func (s *scene) drawCell(c rules.Cell, content byte) {
	const wallTop = 0.84 // of its cell's height; the rest is its front
	const frontShade, topLight = 0.42, 0.1
	// Outside the border all is darker and flatter.
	const shutFloorShade, shutWallShade, shutFlattening = 0.68, 0.72, 0.6
	tile := s.grid.Tile(s.Frame, c.Row(), c.Col())
	radius := s.grid.Size * tileCorner
	shut := s.shut(c)
	switch content {
	case '.':
		s.Box(tile, radius, s.Theme.Cell.Mix(s.Theme.Well, shutFloorShade*shut))
	case '#':
		top := s.Theme.Wall.Mix(s.Theme.Well, shutWallShade*shut)
		if s.at.Framing == board.Compact {
			s.Box(tile, radius, top)
			return
		}
		s.Box(tile, radius, top.Mix(canvas.Black, frontShade*(1-shutFlattening*shut)))
		tile.H *= wallTop
		s.Styled(tile, canvas.Style{Color: top.Mix(canvas.White, topLight*(1-shut)), Bottom: top, Radius: radius})
	default:
		s.drawPaint(c, int(content-'A'), 1, 0)
	}
}

func (s *scene) drawPaint(c rules.Cell, seat int, grown, light float64) {
	const markOpacity = 0.3
	tile := s.grid.Tile(s.Frame, c.Row(), c.Col()).Scaled(grown)
	dimming := sealedDimming
	if s.at.Framing == board.Compact {
		dimming /= 2
	}
	color := s.Theme.Seat(seat).Mix(s.Theme.Cell, paintShade).Mix(s.Theme.Well, dimming*s.shut(c)).Mix(canvas.White, light)
	s.Box(tile, tile.W*ui.Lerp(0.5, tileCorner, min(grown*grown, 1)), color)
	if s.grid.Size >= markedFrom && s.at.Framing != board.Compact {
		const markShare = 0.3
		s.Shape(s.Theme.SeatShape(seat), tile.Center(), tile.W*markShare, 0, ui.Ink.Fade(markOpacity))
	}
}

func (s *scene) drawBorder() {
	const calmOpacity, haloOpacity, reddeningHaste = 0.55, 0.25, 2
	if s.counting() {
		return
	}
	const (
		smallestFence, calmWidth, alarmWidth = 8, 3, 2
		flareWidth, haloReach                = 5, 8
		// In shares of a cell.
		fenceCorner, haloCorner = 0.2, 0.3
	)
	shrinking := s.turn.Events.Shrunk && !s.settled
	closed := s.turn.shrink.At(s.now)
	ring := s.turn.Rings
	inset := float64(ring)
	alarm := ui.Lerp(alarmAt(s.before.ClosesIn), alarmAt(s.turn.ClosesIn), s.turn.move.At(s.now))
	switch {
	case shrinking:
		ring = s.before.Rings
		inset = float64(ring) + ui.Smooth(fenceMoves.At(closed))
		alarm = 1 - alarmEnds.At(closed)
	case s.turn.Events.Shrunk:
		alarm = alarmAt(s.turn.ClosesIn)
	}
	s.hatchRing(ring, alarm)
	fence := s.grid.Inset(inset*s.grid.Size - ui.Stroke)
	if min(fence.W, fence.H) < smallestFence {
		return
	}
	color := s.Theme.Dim.Fade(calmOpacity).Mix(s.Theme.Danger, reddeningHaste*alarm)
	width := calmWidth + alarmWidth*alarm
	if shrinking {
		flare := ui.Bump(closed)
		color = color.Mix(s.Theme.Danger, reddeningHaste*flare)
		width += flareWidth * flare
		halo := haloReach * flare
		s.Outline(fence.Inset(-halo), s.grid.Size*haloCorner, width+2*halo, s.Theme.Danger.Fade(haloOpacity*flare))
	}
	s.Outline(fence, s.grid.Size*fenceCorner, width, color)
}

// alarmAt grows from nothing to 1 over the last turns before a shrink.
func alarmAt(closesIn int) float64 {
	if closesIn == 0 {
		return 0
	}
	return ui.Span(float64(warningTurns+2-closesIn), 0, warningTurns)
}

func (s *scene) hatchRing(ring int, alarm float64) {
	if alarm <= 0 {
		return
	}
	const strongest, throb, lineShare = 0.85, 0.15, 0.075
	pulse := 1 - throb + throb*math.Cos(2*math.Pi*s.position)
	style := canvas.Style{Color: s.Theme.Danger.Fade(strongest * alarm * pulse), Hatch: s.grid.Size / 2, Stroke: s.grid.Size * lineShare}
	for r := ring; r < s.layout.Height-ring; r++ {
		for c := ring; c < s.layout.Width-ring; c++ {
			if s.layout.Ring(rules.Cell{r, c}) == ring {
				s.Styled(s.grid.Cell(r, c), style)
			}
		}
	}
}
