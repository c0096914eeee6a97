package robots

import (
	"fmt"
	"strings"

	"gridarena/engine"
)

// Brushes implements engine.Sketcher.
func (Game) Brushes() []engine.Brush {
	return []engine.Brush{{Name: "Floor"}, {Name: "Wall", Look: engine.WallLook}}
}

// Sketch implements engine.Sketcher.
func (Game) Sketch(m engine.Map) (engine.Sketch, error) {
	layout, err := ReadLayout(m)
	if err != nil {
		return engine.Sketch{}, err
	}
	_, rows, _ := strings.Cut(layout.text(), "\n")
	ground := engine.SketchOf(strings.Fields(rows), ".#")
	return engine.Sketch{Layers: [][][]int{ground}, Number: layout.Period, NumberName: "Turns between shrinks"}, nil
}

// Compose implements engine.Sketcher.
func (Game) Compose(s engine.Sketch) string {
	rows, cols := s.Size()
	return fmt.Sprintf("%d %d %d\n%s", rows, cols, s.Number, s.Text(".#"))
}
