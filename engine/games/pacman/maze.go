package pacman

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
)

// The kinds of cell, as on the wire.
const (
	Wall    = 'F'
	Gate    = 'G'
	Dot     = '1'
	Booster = '+'
	Empty   = ' '
)

// Cell is (row, column), counted from 0.
type Cell [2]int

func (c Cell) String() string { return fmt.Sprintf("(%d, %d)", c[0], c[1]) }

// Direction is one of the four, as on the wire.
type Direction string

// The directions.
const (
	Up    Direction = "^"
	Right Direction = ">"
	Down  Direction = "v"
	Left  Direction = "<"
)

var (
	directions = [4]Direction{Up, Right, Down, Left}
	offsets    = [4]Cell{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}
)

// index is a direction's place in directions, and that of Up for anything else.
func (d Direction) index() int { return max(strings.Index("^>v<", string(d)), 0) }

// Offset returns the step in rows and columns.
func (d Direction) Offset() Cell { return offsets[d.index()] }

func opposite(direction int) int { return (direction + 2) % 4 }

// Maze is a map before anything is eaten.
type Maze struct {
	Height, Width int
	cells         []byte
	dots          int
	start         Cell
	ghosts        []Cell
	// next holds each cell's four neighbours, through the tunnels too.
	next [][4]int
	// ways keeps the ghosts' distances to each cell that was asked for.
	ways [][]int16
	// outside keeps Pac-Man's distances from his start, once asked for.
	outside []int16
}

// At returns what a cell held at the start.
func (m *Maze) At(c Cell) byte { return m.cells[m.index(c)] }

// Contains reports whether c is in the maze.
func (m *Maze) Contains(c Cell) bool {
	return uint(c[0]) < uint(m.Height) && uint(c[1]) < uint(m.Width)
}

// Neighbour returns the next cell in a direction, through a tunnel too.
func (m *Maze) Neighbour(c Cell, d Direction) Cell { return m.cell(m.next[m.index(c)][d.index()]) }

func (m *Maze) index(c Cell) int { return c[0]*m.Width + c[1] }

func (m *Maze) cell(i int) Cell { return Cell{i / m.Width, i % m.Width} }

func (m *Maze) walkable(i int) bool { return m.cells[i] != Wall && m.cells[i] != Gate }

func (m *Maze) haunted(i int) bool { return m.cells[i] != Wall }

func newMaze(height, width int, cells []byte) *Maze {
	m := &Maze{Height: height, Width: width, cells: cells, dots: bytes.Count(cells, []byte{Dot})}
	m.next = make([][4]int, len(cells))
	m.ways = make([][]int16, len(cells))
	for i := range cells {
		for d, direction := range directions {
			c, step := m.cell(i), direction.Offset()
			m.next[i][d] = m.index(Cell{(c[0] + step[0] + height) % height, (c[1] + step[1] + width) % width})
		}
	}
	return m
}

const unreachable = math.MaxInt16

func (m *Maze) distances(from int, passable func(int) bool) []int16 {
	distance := slices.Repeat([]int16{unreachable}, len(m.cells))
	distance[from] = 0
	queue := append(make([]int, 0, len(m.cells)), from)
	for head := 0; head < len(queue); head++ {
		at := queue[head]
		for _, next := range m.next[at] {
			if distance[next] == unreachable && passable(next) {
				distance[next] = distance[at] + 1
				queue = append(queue, next)
			}
		}
	}
	return distance
}

// waysTo returns each cell's walking distance to a cell, for a ghost.
func (m *Maze) waysTo(i int) []int16 {
	if m.ways[i] == nil {
		m.ways[i] = m.distances(i, m.haunted)
	}
	return m.ways[i]
}
