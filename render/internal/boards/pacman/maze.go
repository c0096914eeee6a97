package pacman

import (
	"math"

	rules "gridarena/engine/games/pacman"
	"gridarena/render/internal/canvas"
)

// fillet rounds an inside corner that lies at its centre and opens to the lower right.
var fillet = canvas.NewShape(append(canvas.Arc(canvas.Pt(1, 1), 1, -math.Pi/2, -math.Pi), canvas.Pt(-0.4, 1), canvas.Pt(-0.4, -0.4), canvas.Pt(1, -0.4)))

// wall is false outside the maze.
func (s *scene) wall(r, c int) bool {
	return s.b.maze.Contains(rules.Cell{r, c}) && s.b.maze.At(rules.Cell{r, c}) == rules.Wall
}

// drawWalls draws them all in the edge's colour, and again a little smaller.
func (s *scene) drawWalls() {
	edge := canvas.Hex(0x4670FF)
	if s.tick.End == rules.Done {
		edge = edge.Mix(s.Theme.Text, math.Abs(math.Sin(3*math.Pi*s.tick.last.At(s.now))))
	}
	whole := func(share float64) float64 { return max(math.Round(share*s.grid.Size/s.Pixel()), 1) * s.Pixel() }
	s.fillWalls(whole(0.2), edge)
	s.fillWalls(whole(0.2)+whole(0.08), floorColor(s.Frame).Mix(edge, 0.2))
}

func (s *scene) fillWalls(inset float64, color canvas.Color) {
	size := s.grid.Size
	for r := range s.grid.Rows {
		for c := range s.grid.Cols {
			if !s.wall(r, c) {
				continue
			}
			box := s.grid.Cell(r, c).Inset(inset)
			if right, below := s.wall(r, c+1), s.wall(r+1, c); right && below && s.wall(r+1, c+1) {
				s.Box(canvas.Rect{X: box.X, Y: box.Y, W: box.W + size, H: box.H + size}, box.W/2, color)
			} else {
				s.Box(canvas.Rect{X: box.X, Y: box.Y, W: box.W + size*share(right), H: box.H}, box.W/2, color)
				s.Box(canvas.Rect{X: box.X, Y: box.Y, W: box.W, H: box.H + size*share(below)}, box.W/2, color)
			}
			for quarter, d := range [][2]int{{1, 1}, {1, -1}, {-1, -1}, {-1, 1}} {
				if s.wall(r+d[0], c) && s.wall(r, c+d[1]) && !s.wall(r+d[0], c+d[1]) {
					s.Shape(fillet, box.Center().Off(float64(d[1])*box.W/2, float64(d[0])*box.W/2), 2*(inset+size*0.1), float64(quarter)*math.Pi/2, color)
				}
			}
		}
	}
}

func share(whole bool) float64 {
	if whole {
		return 1
	}
	return 0
}

func (s *scene) drawFood() {
	size, position := s.grid.Size, s.at.Position()
	for r := range s.grid.Rows {
		for c := range s.grid.Cols {
			cell := rules.Cell{r, c}
			if at, eaten := s.b.eatenAt[cell]; eaten && at <= position {
				continue
			}
			switch s.b.maze.At(cell) {
			case rules.Dot:
				s.Disc(s.middle(cell), size*0.115, dotColor(s.Frame))
			case rules.Booster:
				drawBooster(s.Frame, s.middle(cell), size*(1.05+0.12*math.Sin(position*1.2)))
			case rules.Gate:
				s.Box(canvas.Around(s.middle(cell), size*1.3, size*0.14), size*0.07, ghostColors[1])
			}
		}
	}
}
