package pacman

import (
	"math"

	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
)

// fillet rounds an inside corner that lies at its centre and opens to the lower right.
var fillet = canvas.NewShape(append(
	canvas.Arc(canvas.Pt(1, 1), 1, -math.Pi/2, -math.Pi),
	canvas.Pt(-0.4, 1), canvas.Pt(-0.4, -0.4), canvas.Pt(1, -0.4),
))

var wallColor = canvas.Hex(0x4670FF)

// quarters are the ways from a cell to its corners, clockwise from the lower right.
var quarters = [4][2]int{{1, 1}, {1, -1}, {-1, -1}, {-1, 1}}

// walls are a maze's walls as a few overlapping blocks, worked out once.
type walls struct {
	blocks  []block
	corners []corner
}

// block is a rectangle of wall cells.
type block struct{ row, col, rows, cols int }

// corner is an inside corner, in one of a wall cell's quarters.
type corner struct{ row, col, quarter int }

func traceWalls(maze *rules.Maze) walls {
	wall := func(r, c int) bool { return maze.Contains(rules.Cell{r, c}) && maze.At(rules.Cell{r, c}) == rules.Wall }
	thick := func(r, c int) bool { return wall(r, c) && wall(r+1, c) }
	length := func(has func(i int) bool) int {
		n := 0
		for has(n) {
			n++
		}
		return n
	}
	var w walls
	for r := range maze.Height {
		for c := range maze.Width {
			if !wall(r, c) {
				continue
			}
			if !wall(r, c-1) {
				w.blocks = append(w.blocks, block{r, c, 1, length(func(i int) bool { return wall(r, c+i) })})
			}
			if !wall(r-1, c) && wall(r+1, c) {
				w.blocks = append(w.blocks, block{r, c, length(func(i int) bool { return wall(r+i, c) }), 1})
			}
			if thick(r, c) && thick(r, c+1) && !thick(r, c-1) {
				w.blocks = append(w.blocks, block{r, c, 2, length(func(i int) bool { return thick(r, c+i) })})
			}
			for quarter, d := range quarters {
				if wall(r+d[0], c) && wall(r, c+d[1]) && !wall(r+d[0], c+d[1]) {
					w.corners = append(w.corners, corner{r, c, quarter})
				}
			}
		}
	}
	return w
}

// drawWalls draws them all in the edge's colour, and again a little smaller.
func (s *scene) drawWalls() {
	// These are shares of a cell.
	const gap, edgeWidth = 0.2, 0.08
	const wallTint = 0.2
	edge := wallColor
	if s.tick.End == rules.Done {
		const flashes = 3
		edge = edge.Mix(s.Theme.Text, math.Abs(math.Sin(flashes*math.Pi*s.tick.last.At(s.now))))
	}
	whole := func(share float64) float64 { return max(math.Round(share*s.grid.Size/s.Pixel()), 1) * s.Pixel() }
	s.fillWalls(whole(gap), edge)
	s.fillWalls(whole(gap)+whole(edgeWidth), floorColor(s.Frame).Mix(edge, wallTint))
}

func (s *scene) fillWalls(inset float64, color canvas.Color) {
	const filletOverlap = 0.1 // of a cell
	size := s.grid.Size
	radius := size/2 - inset
	for _, b := range s.b.walls.blocks {
		r := s.grid.Cell(b.row, b.col)
		r.W, r.H = float64(b.cols)*size, float64(b.rows)*size
		s.Box(r.Inset(inset), radius, color)
	}
	if s.at.Framing == board.Compact {
		return
	}
	for _, c := range s.b.walls.corners {
		d := quarters[c.quarter]
		at := s.grid.Middle(c.row, c.col).Off(float64(d[1])*radius, float64(d[0])*radius)
		s.Shape(fillet, at, 2*(inset+size*filletOverlap), float64(c.quarter)*math.Pi/2, color)
	}
}

func (s *scene) drawFood() {
	// In shares of a cell. A booster swells with each radian of the position.
	const (
		dot, compactDot         = 0.125, 0.17
		booster, swell, breaths = 1.05, 0.12, 1.2
		gateWidth, gateHeight   = 1.3, 0.14
	)
	size, position := s.grid.Size, s.at.Position()
	dotRadius := size * dot
	if s.at.Framing == board.Compact {
		dotRadius = size * compactDot
	}
	for r := range s.grid.Rows {
		for c := range s.grid.Cols {
			cell := rules.Cell{r, c}
			switch s.b.contentAt(cell, position) {
			case rules.Dot:
				s.Disc(s.middle(cell), dotRadius, dotColor(s.Frame))
			case rules.Booster:
				drawBooster(s.Frame, s.middle(cell), size*(booster+swell*math.Sin(position*breaths)))
			case rules.Gate:
				s.Box(canvas.Around(s.middle(cell), size*gateWidth, size*gateHeight), size*gateHeight/2, ghostColors[1])
			}
		}
	}
}
