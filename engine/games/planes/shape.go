package planes

import (
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const (
	contestShape = "..x..\nxx.xx\n..x..\n..x..\n.x.x.\n"
	// mostParts lets a set of parts fit a uint64.
	mostParts = 64
)

// Shape is the plane's cells in each heading: up, right, down, left.
type Shape struct {
	// Custom says that it is not the contest's.
	Custom bool
	// offsets count from the top left of the box around the plane.
	offsets [4][]Cell
}

// Size counts the parts.
func (s Shape) Size() int { return len(s.offsets[0]) }

// Box returns the height and the width of the plane in a heading.
func (s Shape) Box(heading int) (box Cell) {
	for _, c := range s.offsets[heading] {
		box = Cell{max(box[0], c[0]+1), max(box[1], c[1]+1)}
	}
	return box
}

func shapeOf(settings engine.Settings) (Shape, error) {
	contest, _ := readShape("", contestShape)
	setting, ok := settings.Find("shape")
	if !ok {
		return contest, nil
	}
	shape, err := readShape(setting.Value, setting.Text)
	shape.Custom = !slices.Equal(shape.offsets[0], contest.offsets[0])
	return shape, err
}

func readShape(name, text string) (Shape, error) {
	const largest = 64 << 10
	if len(text) > largest {
		return Shape{}, engine.NewInputError(name, 0, textfile.TooLarge.New(largest))
	}
	lines := textfile.Lines(text)
	if len(lines) > 0 {
		if _, sized := textfile.Numbers(lines[0].Text, 2); sized {
			lines = lines[1:]
		}
	}
	if len(lines) == 0 {
		return Shape{}, engine.NewInputError(name, 1, emptyShape)
	}
	width := len(strings.Join(strings.Fields(lines[0].Text), ""))
	rows, err := textfile.Grid(name, lines, len(lines), width, ".x")
	if err != nil {
		return Shape{}, err
	}
	parts := cellsOf(rows, intact)
	if len(parts) == 0 || len(parts) > mostParts {
		return Shape{}, lines[0].Fault(name, shapeSize.New(len(parts), mostParts))
	}
	var shape Shape
	for heading := range shape.offsets {
		corner := cornerOf(parts)
		for i, c := range parts {
			shape.offsets[heading] = append(shape.offsets[heading], Cell{c[0] - corner[0], c[1] - corner[1]})
			parts[i] = Cell{c[1], -c[0]}
		}
	}
	return shape, nil
}

// cellsOf lists the cells that hold one of the marks.
func cellsOf(rows []string, marks ...byte) (cells []Cell) {
	for r, row := range rows {
		for c := range len(row) {
			if slices.Contains(marks, row[c]) {
				cells = append(cells, Cell{r + 1, c + 1})
			}
		}
	}
	return cells
}

func cornerOf(cells []Cell) Cell {
	corner := cells[0]
	for _, c := range cells {
		corner = Cell{min(corner[0], c[0]), min(corner[1], c[1])}
	}
	return corner
}
