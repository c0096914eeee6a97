package engine

import "strings"

// Sketch is a map as an editor sees it.
type Sketch struct {
	// Layers hold rows of brush numbers. Layer 0 is the ground, and any other lies on it.
	Layers [][][]int
	// Number is the map's one figure besides its size, if it has a NumberName.
	Number     int
	NumberName string
}

// Look is how an editor colours a brush.
type Look int

// The looks. Those from FirstSeatLook on are the seats' colours.
const (
	FloorLook Look = iota
	WallLook
	ItemLook
	FirstSeatLook
)

// Brush is one thing that a cell can hold. A layer's first brush is what a new cell has.
type Brush struct {
	Name, Label string
	Look        Look
	Layer       int
	// Single may stand only once. Twin is added to the brush's number where a mirror paints it.
	Single bool
	Twin   int
}

// SketchOf makes a layer from rows of characters, each numbered by its place in marks.
func SketchOf(rows []string, marks string) (layer [][]int) {
	for _, row := range rows {
		cells := make([]int, len(row))
		for i := range cells {
			cells[i] = max(strings.IndexByte(marks, row[i]), 0)
		}
		layer = append(layer, cells)
	}
	return layer
}

// Size returns the rows and the columns.
func (s Sketch) Size() (rows, cols int) { return len(s.Layers[0]), len(s.Layers[0][0]) }

// Text is the opposite of SketchOf, for the ground.
func (s Sketch) Text(marks string) string {
	var text []byte
	for _, row := range s.Layers[0] {
		for _, brush := range row {
			text = append(text, marks[brush])
		}
		text = append(text, '\n')
	}
	return string(text)
}
