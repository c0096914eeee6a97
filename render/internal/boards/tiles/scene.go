package tiles

import (
	"math"

	rules "gridarena/engine/games/tiles"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"
)

// scene is one moment being drawn.
type scene struct {
	*ui.Frame
	field        *rules.Field
	grid         board.Grid
	at           board.Moment
	turn, before *turn
	// now is the time into the turn in seconds.
	now float64
}

// Draw implements board.Board.
func (b *Board) Draw(f *ui.Frame, area canvas.Rect, at board.Moment) {
	s := scene{Frame: f, field: b.field, grid: b.Grids(f, area, at)[0], at: at}
	s.turn, s.before = &b.turns[at.Step+1], &b.turns[max(at.Step, 0)]
	s.now = at.Phase * s.turn.seconds
	s.grid.Well(f)
	s.eachCell(s.drawGround)
	s.eachCell(s.drawAreas)
	s.drawWaves()
	if !s.compact() {
		s.eachCell(s.drawValue)
	}
	for i, deed := range s.turn.Deeds {
		s.drawRemoval(i, deed)
	}
	s.drawAgents()
	for i, deed := range s.turn.Deeds {
		s.drawDeed(i, deed)
	}
	s.drawPoints()
}

func (s *scene) compact() bool { return s.at.Framing == board.Compact }

func (s *scene) eachCell(draw func(rules.Place)) {
	for y := 1; y <= s.field.Height; y++ {
		for x := 1; x <= s.field.Width; x++ {
			draw(rules.Place{X: x, Y: y})
		}
	}
}

func (s *scene) middle(p rules.Place) canvas.Point { return s.grid.Middle(p.Y-1, p.X-1) }
func (s *scene) tile(p rules.Place) canvas.Rect    { return s.grid.Tile(s.Frame, p.Y-1, p.X-1) }
func (s *scene) value(p rules.Place) int           { return s.field.Points[p.Y-1][p.X-1] }

// worth runs from -1 to 1 over the contest's values.
func (s *scene) worth(p rules.Place) float64 {
	const highest = 16
	return min(max(float64(s.value(p))/highest, -1), 1)
}

// mark returns the side of a cell that is up: '.', 'A' or 'B'.
func (s *scene) mark(p rules.Place) byte {
	if s.turn.flip.At(s.now) < 0.5 {
		return s.before.Tiles[p.Y-1][p.X-1]
	}
	return s.turn.Tiles[p.Y-1][p.X-1]
}

// drawGround draws a cell or its tile. One that changes turns over.
func (s *scene) drawGround(p rules.Place) {
	const gainLight, lossShade = 0.16, 0.55
	face := s.tile(p)
	if s.before.Tiles[p.Y-1][p.X-1] != s.turn.Tiles[p.Y-1][p.X-1] {
		face = canvas.Around(face.Center(), face.W*math.Abs(math.Cos(math.Pi*s.turn.flip.At(s.now))), face.H)
	}
	mark := s.mark(p)
	switch {
	case mark == '.':
		drawCell(s.Frame, face, s.Theme.Cell.Mix(s.Theme.Wall, gainLight*s.worth(p)).Mix(s.Theme.Well, -lossShade*s.worth(p)))
	case s.compact():
		drawCell(s.Frame, face, tileColor(s.Frame, int(mark-'A')))
	default:
		drawTile(s.Frame, face, int(mark-'A'))
	}
}

// drawValue lets the values step back for the hall, the small ones furthest.
func (s *scene) drawValue(p rules.Place) {
	const inspected, onTile, faintest, forWorth, forBright = 0.9, 0.62, 0.36, 0.24, 0.1
	strength := faintest + forWorth*math.Abs(s.worth(p))
	enclosed := s.turn.Areas[p.Y-1][p.X-1] != '.' && s.now >= s.turn.area.From
	switch {
	case s.at.Framing == board.Whole:
		strength = inspected
	case s.mark(p) != '.' || enclosed:
		strength = onTile
	}
	if s.Theme.Bright {
		strength += forBright // a weak projector washes grey out
	}
	drawValue(s.Frame, s.tile(p), s.value(p), strength)
}
