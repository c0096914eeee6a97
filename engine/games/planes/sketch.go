package planes

import (
	"fmt"

	"gridarena/engine"
)

// Brushes implements engine.Sketcher.
func (Game) Brushes() []engine.Brush {
	return []engine.Brush{{Name: "Free"}, {Name: "Forbidden", Look: engine.WallLook}}
}

// Sketch implements engine.Sketcher.
func (Game) Sketch(m engine.Map) (engine.Sketch, error) {
	sky, err := ReadSky(m, nil)
	return engine.Sketch{Layers: [][][]int{engine.SketchOf(sky.rows, ".#")}}, err
}

// Compose implements engine.Sketcher.
func (Game) Compose(s engine.Sketch) string {
	rows, cols := s.Size()
	return fmt.Sprintf("%d %d\n%s", rows, cols, s.Text(".#"))
}
