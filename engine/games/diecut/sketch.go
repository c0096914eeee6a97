package diecut

import (
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// Brushes implements engine.Sketcher. They paint the goal.
func (Game) Brushes() (brushes []engine.Brush) {
	for piece, look := range []engine.Look{engine.FloorLook, engine.FirstSeatLook + 3, engine.FirstSeatLook, engine.FirstSeatLook + 2} {
		brushes = append(brushes, engine.Brush{Name: "Piece", Label: strconv.Itoa(piece), Look: look})
	}
	return brushes
}

// Sketch implements engine.Sketcher.
func (Game) Sketch(m engine.Map) (engine.Sketch, error) {
	problem, err := ReadProblem(m)
	if err != nil {
		return engine.Sketch{}, err
	}
	goal := engine.SketchOf(problem.Goal.digits(), "0123")
	return engine.Sketch{Layers: [][][]int{goal}, Number: len(problem.General), NumberName: "General dies"}, nil
}

// Compose implements engine.Sketcher.
func (Game) Compose(s engine.Sketch) string {
	var goal Board
	goal.Height, goal.Width = s.Size()
	for _, piece := range slices.Concat(s.Layers[0]...) {
		goal.Cells = append(goal.Cells, byte(piece))
	}
	return shuffled(goal, s.Number, seeded.Rand(0, "sketch", 0))
}
