package pacman

import (
	"math"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/pacman"
)

type pilot struct{ *Board }

// Pilot implements board.Board.
func (b *Board) Pilot(engine.Ask) board.Pilot { return pilot{b} }

var headings = [4]rules.Direction{rules.Up, rules.Right, rules.Down, rules.Left}

// Steer runs on by itself after the first key, and turns as soon as the wish is possible.
func (p pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	board.Help(f, p.T("Steer with the arrow keys, or hold the mouse button where you want to go."), panel)
	pacman := p.ticks[len(p.ticks)-1].Pacman
	for _, d := range board.AllSteered(f) {
		p.wished = headings[d]
	}
	if f.Input.Down && f.Over(grids[0].Window) {
		angle := f.Input.Pointer.Sub(grids[0].Middle(pacman.At[0], pacman.At[1])).Angle()
		quartersFromUp := int(math.Round(angle/(math.Pi/2))) + 1
		p.wished = headings[(quartersFromUp+len(headings))%len(headings)]
	}
	if p.wished == "" {
		return nil, false
	}
	open := func(d rules.Direction) bool {
		content := p.maze.At(p.maze.Neighbour(pacman.At, d))
		return content != rules.Wall && content != rules.Gate
	}
	var steps []rules.Direction
	for range 1 + min(pacman.Fast, 1) {
		if open(p.wished) {
			pacman.Heading = p.wished
		}
		steps = append(steps, pacman.Heading)
		if open(pacman.Heading) {
			pacman.At = p.maze.Neighbour(pacman.At, pacman.Heading)
		}
	}
	return rules.FormatAnswer(len(p.ticks)-1, steps...), false
}
