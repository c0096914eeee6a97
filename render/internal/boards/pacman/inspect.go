package pacman

import (
	"math"
	"strings"

	"gridarena/engine"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
	"gridarena/render/internal/ui"

	rules "gridarena/engine/games/pacman"
)

// GridOf implements board.Board.
func (b *Board) GridOf(int) int { return 0 }

// Describe implements board.Board.
func (b *Board) Describe(at board.Moment, _, row, col int) string {
	cell := rules.Cell{row, col}
	content := b.maze.At(cell)
	if when, eaten := b.eatenAt[cell]; eaten && when <= at.Position() {
		content = rules.Empty
	}
	parts := []string{map[byte]string{rules.Wall: b.T("Wall"), rules.Gate: b.T("Gate"), rules.Dot: b.T("Dot"), rules.Booster: b.T("Booster"), rules.Empty: b.T("Floor")}[content]}
	for i, g := range b.ticks[at.Step+1].Ghosts {
		if g.At == cell {
			parts = append(parts, b.F("Ghost %c (%s), edible %d, frozen %d", 'a'+i, b.T(ghostNames[i]), g.Edible, g.Frozen))
		}
	}
	return strings.Join(parts, " · ")
}

// DrawIntent implements board.Board.
func (b *Board) DrawIntent(f *ui.Frame, grids []board.Grid, at board.Moment, _ int) {
	from := b.ticks[max(at.Step, 0)].Pacman.At
	for _, step := range b.ticks[at.Step+1].Steps {
		start := grids[0].Middle(from[0], from[1])
		board.Intent(f, grids[0], start, start.Add(toward(step.Direction).Times(grids[0].Size*0.9)), !step.Blocked)
		from = step.To
	}
}

type pilot struct{ *Board }

// Pilot implements board.Board.
func (b *Board) Pilot(engine.Ask) board.Pilot { return pilot{b} }

var headings = [4]rules.Direction{rules.Up, rules.Right, rules.Down, rules.Left}

// Steer runs on by itself after the first key, and turns as soon as the wish is possible.
func (p pilot) Steer(f *ui.Frame, grids []board.Grid, panel canvas.Rect) ([]byte, bool) {
	board.Help(f, p.T("Steer with the arrow keys, or hold the mouse button where you want to go."), panel)
	pacman := p.ticks[len(p.ticks)-1].Pacman
	for d, ok := board.Steered(f); ok; d, ok = board.Steered(f) {
		p.wished = headings[d]
	}
	if f.Input.Down && f.Over(grids[0].Window) {
		angle := f.Input.Pointer.Sub(grids[0].Middle(pacman.At[0], pacman.At[1])).Angle()
		p.wished = headings[int(math.Round(angle/(math.Pi/2))+5)%4]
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
		if steps = append(steps, pacman.Heading); open(pacman.Heading) {
			pacman.At = p.maze.Neighbour(pacman.At, pacman.Heading)
		}
	}
	return rules.FormatAnswer(len(p.ticks)-1, steps...), false
}
