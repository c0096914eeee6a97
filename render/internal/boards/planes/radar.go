package planes

import (
	"math"
	"strconv"

	rules "gridarena/engine/games/planes"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// seaColor is plain where any seat's colour must glow on it.
func seaColor(theme *ui.Theme, view int) canvas.Color {
	const towardPanel, waterTint = 0.8, 0.14
	if view == placesView {
		return theme.Cell.Mix(theme.Panel, towardPanel)
	}
	return theme.Cell.Mix(canvas.Hex(0x0E5A6B), waterTint)
}

// well returns the recess that holds a seat's sky and its numbered edges.
func (s *scene) well(seat int) canvas.Rect {
	r := s.grids[seat].Inset(-board.Rim)
	if s.at.Framing != board.Compact {
		r.CutTop(-gutter)
		r.CutLeft(-gutter)
	}
	return r
}

func (s *scene) drawRadar(seat int) {
	const rimWidth, corner, peakSize = 3, 0.08, 0.72
	const rimOpacity, leastRimPixels = 0.7, 2
	const rockShade, peakLight = 0.62, 0.2
	grid, color := s.grids[seat], s.Theme.Seat(seat)
	s.Box(s.well(seat), ui.Corner, s.Theme.Well)
	s.Outline(s.well(seat), ui.Corner, max(rimWidth, leastRimPixels*s.Pixel()), color.Fade(rimOpacity))
	sea := seaColor(s.Theme, s.at.View)
	rock := s.Theme.Wall.Mix(s.Theme.Well, rockShade)
	for r := range grid.Rows {
		for c := range grid.Cols {
			tile := grid.Cell(r, c).Inset(max(s.Pixel(), ui.Hairline))
			cell := rules.Cell{r + 1, c + 1}
			if s.b.sky.Forbidden(cell) {
				s.Box(tile, grid.Size*corner, rock)
				s.Shape(peak, tile.Center(), grid.Size*peakSize, 0, s.Theme.Wall.Mix(s.Theme.Text, peakLight))
			} else {
				s.Box(tile, grid.Size*corner, sea.Mix(color, s.heat(seat, cell)))
			}
		}
	}
}

// trails are the wedges behind the radar's beam, each wider than the last. Their points lie at the
// left of the shape's square, which so is only as large as the beam is long.
var trails = func() (wedges [6]*canvas.Shape) {
	const widest = 0.5
	point := canvas.Pt(-1, 0)
	for i := range wedges {
		width := widest * float64(i+1) / float64(len(wedges))
		wedges[i] = canvas.NewShape(append(canvas.Arc(point, 2, -width, 0), point))
	}
	return wedges
}()

func (s *scene) drawSweep(seat int) {
	const rings, ringsInReach, radiansPerStep = 4, 4.4, 1.3
	const ringOpacity, trailOpacity, beamOpacity = 0.13, 0.025, 0.45
	grid, glow := s.grids[seat], s.Theme.Good
	reach := math.Hypot(grid.W, grid.H) / 2
	angle := s.at.Position()*radiansPerStep + float64(seat)*math.Pi
	s.Clipped(grid.Rect, func() {
		for ring := range rings {
			s.Ring(grid.Center(), reach*float64(ring+1)/ringsInReach, ui.Stroke, glow.Fade(ringOpacity))
		}
		for _, trail := range trails {
			s.Shape(trail, grid.Center().Add(canvas.Polar(angle, reach/2)), reach, angle, glow.Fade(trailOpacity))
		}
		s.Line(grid.Center(), grid.Center().Add(canvas.Polar(angle, reach)), ui.Stroke, glow.Fade(beamOpacity))
	})
}

// drawEdges numbers the rows and the columns, and marks those of the turn's shot.
func (s *scene) drawEdges(seat int) {
	grid, t := s.grids[seat], s.Quiet(ui.Smallest).Centered()
	if s.at.Framing == board.Whole { // at the laptop, it matters more to have every number
		t.Size = ui.TextTiny
	}
	var target rules.Cell
	if s.turn.shotAt(seat) {
		target = s.turn.Action.Target
	}
	// Where numbers would touch, only every so many stand, and none beside the marked one.
	everyRow := int(math.Ceil(t.Size * canvas.LineHeight / grid.Size))
	everyColumn := int(math.Ceil((s.Width("88", t) + ui.SmallGap) / grid.Size))
	const outside, discRadius = (gutter + board.Rim) / 2, 0.83
	number := func(n, marked, every int, at canvas.Point) {
		clearOfMark := marked == 0 || max(n-marked, marked-n) >= every
		switch {
		case n == marked:
			s.Disc(at, t.Size*discRadius, s.Theme.Seat(1-seat))
			s.Text(strconv.Itoa(n), at, s.Strong(t.Size).In(s.Theme.On()).Centered())
		case n%every == 0 && clearOfMark:
			s.Text(strconv.Itoa(n), at, t)
		}
	}
	for row := range grid.Rows {
		number(row+1, target[0], everyRow, canvas.Pt(grid.X-outside, grid.Middle(row, 0).Y))
	}
	for col := range grid.Cols {
		number(col+1, target[1], everyColumn, canvas.Pt(grid.Middle(0, col).X, grid.Y-outside))
	}
}

// drawMarks shows where shots landed in a seat's sky. Those from before its plane moved have faded.
func (s *scene) drawMarks(seat int) {
	const staleMissFading, staleHitOpacity = 0.6, 0.55
	size := s.grids[seat].Size
	moved := s.turn.Planes[seat] != nil && s.turn.Planes[seat].Moved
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
		inFlight := t == s.turn && s.landed() != t
		if !t.shotAt(seat) || inFlight || drawn[place{t.Action.Target, t.Action.Hit}] {
			continue
		}
		drawn[place{t.Action.Target, t.Action.Hit}] = true
		at, stale := s.middle(seat, t.Action.Target), 0.0
		if moved && !t.Planes[seat].Moved {
			stale = fading
		}
		if !t.Action.Hit {
			s.Faded(1-staleMissFading*stale, func() { drawMiss(s.Frame, at, size) })
			continue
		}
		s.Shape(ui.IconCross, at, size/2, 0, fireColor.Fade(staleHitOpacity*stale))
		s.Faded((1-stale)*(1-s.visible(seat)), func() { drawFire(s.Frame, at, size, s.at.Position(), i) })
	}
}
