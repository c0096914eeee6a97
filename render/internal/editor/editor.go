// Package editor paints a game's map, with symmetry and live checks.
package editor

import (
	"slices"

	"gridarena/engine"
	"gridarena/engine/problem"
	"gridarena/render/internal/boards/board"
	"gridarena/render/internal/canvas"
)

// Editor holds a map being painted.
type Editor struct {
	game     engine.Game
	sketcher engine.Sketcher
	brushes  []engine.Brush
	sketch   engine.Sketch
	// earlier holds the sketches that Undo goes back to.
	earlier []engine.Sketch

	cursor          board.Cursor
	brush, symmetry int
	stroking        bool

	// stale says that the sketch has changed since the rest was made of it.
	stale    bool
	text     string
	warnings []*problem.Problem
	err      error
	// overview has a pixel for each cell, for a map too large to draw cell by cell.
	overview *canvas.Picture
}

// The symmetries.
const (
	free = iota
	leftRight
	halfTurn
	fourWays
)

// New starts from a map that can be played.
func New(game engine.Game, m engine.Map) (*Editor, error) {
	sketcher, ok := game.(engine.Sketcher)
	if !ok {
		return nil, cannotPaint.New(game.Info().Title)
	}
	sketch, err := sketcher.Sketch(m)
	if err != nil {
		return nil, err
	}
	return &Editor{
		game: game, sketcher: sketcher, brushes: sketcher.Brushes(), sketch: sketch,
		brush: 1, symmetry: leftRight, stale: true,
	}, nil
}

// Text returns the map file, and whether it can be played.
func (e *Editor) Text() (string, bool) { return e.text, e.err == nil }

// Changed reports whether anything was painted.
func (e *Editor) Changed() bool { return len(e.earlier) > 0 }

// beginStep keeps the sketch for Undo, and goes on with a copy of the given size.
func (e *Editor) beginStep(rows, cols int) {
	const mostUndone = 100
	old := e.sketch
	forgotten := max(len(e.earlier)-mostUndone, 0)
	e.earlier = append(e.earlier[forgotten:], old)
	e.sketch.Layers = nil
	for layer, oldRows := range old.Layers {
		cells := make([][]int, rows)
		for row := range cells {
			cells[row] = slices.Repeat([]int{e.blank(layer)}, cols)
			if row < len(oldRows) {
				copy(cells[row], oldRows[row])
			}
		}
		e.sketch.Layers = append(e.sketch.Layers, cells)
	}
	e.stale = true
}

func (e *Editor) undo() {
	last := len(e.earlier) - 1
	e.sketch = e.earlier[last]
	e.earlier = e.earlier[:last]
	e.stale = true
}

func (e *Editor) blank(layer int) int {
	return slices.IndexFunc(e.brushes, func(b engine.Brush) bool { return b.Layer == layer })
}

func (e *Editor) eraser() int { return e.blank(e.brushes[e.brush].Layer) }

func (e *Editor) paint(row, col, number int) {
	brush := e.brushes[number]
	twin := number + brush.Twin
	cells := e.sketch.Layers[brush.Layer]
	rows, cols := e.sketch.Size()
	mirrorRow, mirrorCol := rows-1-row, cols-1-col
	switch {
	case brush.Single:
		e.takeAway(cells, number)
	case e.symmetry == leftRight:
		cells[row][mirrorCol] = twin
	case e.symmetry == halfTurn:
		cells[mirrorRow][mirrorCol] = twin
	case e.symmetry == fourWays:
		cells[row][mirrorCol] = twin
		cells[mirrorRow][col] = twin
		cells[mirrorRow][mirrorCol] = number
	}
	cells[row][col] = number
	e.stale = true
}

// takeAway leaves floor where the one of a kind was.
func (e *Editor) takeAway(cells [][]int, number int) {
	floor := slices.IndexFunc(e.brushes, func(b engine.Brush) bool { return b.Look == engine.FloorLook })
	for _, line := range cells {
		if i := slices.Index(line, number); i >= 0 {
			line[i] = floor
		}
	}
}

// review checks the sketch as a map of this name.
func (e *Editor) review(name string) {
	e.text = e.sketcher.Compose(e.sketch)
	e.warnings, e.err = engine.ReviewMap(e.game, engine.Map{Name: name, Text: e.text}, nil)
}

// soundness is what the checks make of a map.
type soundness int

const (
	sound soundness = iota
	doubtful
	unplayable
)

func (e *Editor) soundness() soundness {
	switch {
	case e.err != nil:
		return unplayable
	case len(e.warnings) > 0:
		return doubtful
	}
	return sound
}
