package pacman

import (
	"slices"

	"gridarena/engine"
)

const sketchMarks = "F 1+GPabcd"

// Brushes implements engine.Sketcher.
func (Game) Brushes() []engine.Brush {
	brushes := []engine.Brush{
		{Name: "Wall", Look: engine.WallLook}, {Name: "Floor"}, {Name: "Dot", Label: "•"}, {Name: "Booster", Label: "+", Look: engine.ItemLook},
		{Name: "Gate", Label: "=", Look: engine.WallLook}, {Name: "Pac-Man", Label: "P", Look: engine.FirstSeatLook + 2, Single: true},
	}
	for _, letter := range "abcd" {
		brushes = append(brushes, engine.Brush{Name: "Ghost", Label: string(letter), Look: engine.FirstSeatLook + 3, Single: true})
	}
	return brushes
}

// Sketch implements engine.Sketcher.
func (Game) Sketch(m engine.Map) (engine.Sketch, error) {
	maze, err := ReadMaze(m)
	if err != nil {
		return engine.Sketch{}, err
	}
	for i, at := range append([]Cell{maze.start}, maze.ghosts...) {
		maze.cells[maze.index(at)] = "Pabcd"[i]
	}
	var rows []string
	for row := range slices.Chunk(maze.cells, maze.Width) {
		rows = append(rows, string(row))
	}
	return engine.Sketch{Layers: [][][]int{engine.SketchOf(rows, sketchMarks)}}, nil
}

// Compose implements engine.Sketcher.
func (Game) Compose(s engine.Sketch) string { return s.Text(sketchMarks) }
