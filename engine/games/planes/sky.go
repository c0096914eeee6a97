package planes

import (
	"fmt"
	"iter"
	"slices"

	"gridarena/engine"
	"gridarena/engine/games/internal/common"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	minContestSide, maxContestSide = 5, 20
	maxSide                        = 40

	free      = '.'
	forbidden = '#'
	intact    = 'x'
	wrecked   = '*'
)

// Cell is (row, column), counted from 1.
type Cell [2]int

func (c Cell) String() string { return fmt.Sprintf("(%d, %d)", c[0], c[1]) }

// Plus returns the cell moved by d.
func (c Cell) Plus(d Cell) Cell { return Cell{c[0] + d[0], c[1] + d[1]} }

// Directions holds the steps for h = 1 to 4: up, right, down, left.
var Directions = [4]Cell{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}

// Sky is what both teams know before a match: the grid and the plane's shape.
type Sky struct {
	Height, Width int
	Shape         Shape
	rows          []string
}

// Contains reports whether c is on the grid.
func (s *Sky) Contains(c Cell) bool {
	return c[0] >= 1 && c[0] <= s.Height && c[1] >= 1 && c[1] <= s.Width
}

// Forbidden reports whether c, which must be on the grid, may hold no part.
func (s *Sky) Forbidden(c Cell) bool { return s.rows[c[0]-1][c[1]-1] == forbidden }

// Parts returns the plane's cells, in an order that is the same for every heading.
func (s *Sky) Parts(p Plane) []Cell {
	cells := slices.Clone(s.Shape.offsets[p.Heading])
	for i := range cells {
		cells[i] = cells[i].Plus(p.At)
	}
	return cells
}

// Obstacle returns the first of the plane's cells that is off the grid or forbidden.
func (s *Sky) Obstacle(p Plane) (Cell, bool) {
	for _, offset := range s.Shape.offsets[p.Heading] {
		if c := offset.Plus(p.At); !s.Contains(c) || s.Forbidden(c) {
			return c, true
		}
	}
	return Cell{}, false
}

func (s *Sky) cells() iter.Seq[Cell] {
	return func(yield func(Cell) bool) {
		for i := range s.Height * s.Width {
			if !yield(Cell{1 + i/s.Width, 1 + i%s.Width}) {
				return
			}
		}
	}
}

func (s *Sky) placements() (all []Plane) {
	for c := range s.cells() {
		for heading := range 4 {
			p := Plane{At: c, Heading: heading}
			if _, blocked := s.Obstacle(p); !blocked {
				all = append(all, p)
			}
		}
	}
	return all
}

// ReadSky reads a map file, "m n" and then m rows of . and #, and the shape from the settings.
func ReadSky(m engine.Map, settings engine.Settings) (Sky, error) {
	shape, err := shapeOf(settings)
	if err != nil {
		return Sky{}, err
	}
	lines := textfile.Lines(m.Text)
	if len(lines) == 0 {
		return Sky{}, engine.NewInputError(m.Name, 1, emptyMap)
	}
	sky := Sky{Shape: shape}
	sizes, ok := textfile.Numbers(lines[0].Text, 2)
	if !ok {
		return Sky{}, lines[0].Fault(m.Name, noSizes.New(problem.Excerpt(lines[0].Text)))
	}
	sky.Height, sky.Width = sizes[0], sizes[1]
	if slices.Min(sizes) < 1 || slices.Max(sizes) > maxSide {
		return Sky{}, lines[0].Fault(m.Name, common.BadSides.New(sky.Height, sky.Width, maxSide))
	}
	sky.rows, err = textfile.Grid(m.Name, lines[1:], sky.Height, sky.Width, ".#")
	if err != nil {
		return Sky{}, err
	}
	switch {
	case sky.placements() != nil:
		return sky, nil
	case shape.Custom:
		return Sky{}, lines[0].Fault(m.Name, noRoomForShape.New(settings.Get("shape", "")))
	}
	return Sky{}, lines[0].Fault(m.Name, noRoom)
}
