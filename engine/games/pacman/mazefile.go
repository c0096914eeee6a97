package pacman

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const (
	maxSide    = 64
	mostGhosts = 4
)

// The contest's own map file marks no starts.
var (
	contestSize   = Cell{25, 26}
	contestStart  = Cell{17, 13}
	contestGhosts = []Cell{{12, 11}, {12, 12}, {12, 13}, {12, 14}}
)

// ReadMaze reads rows as on the wire, in which P and a to d mark where Pac-Man and the ghosts start.
func ReadMaze(file engine.Map) (*Maze, error) {
	rows := mazeRows(file.Text)
	if len(rows) == 0 {
		return nil, &engine.InputError{File: file.Name, Line: 1, Cause: "the maze is empty"}
	}
	width := len(slices.MaxFunc(rows, func(a, b textfile.Line) int { return len(a.Text) - len(b.Text) }).Text)
	if max(width, len(rows)) > maxSide {
		return nil, rows[0].Error(file.Name, "the maze is %dx%d, but a side may be at most %d", len(rows), width, maxSide)
	}
	cells, starts := bytes.Repeat([]byte{Empty}, len(rows)*width), map[rune]Cell{}
	for r, row := range rows {
		for c, mark := range row.Text {
			mark = unicode.ToUpper(mark)
			switch _, twice := starts[mark]; {
			case strings.ContainsRune("FG1+ ", mark):
				cells[r*width+c] = byte(mark)
			case !strings.ContainsRune("PABCD", mark):
				return nil, row.Error(file.Name, "cell %d is %q, but a maze has only F, G, 1, +, spaces, P and a to d", c+1, []rune(row.Text[c:])[0])
			case twice:
				return nil, row.Error(file.Name, "the start %q stands twice", row.Text[c])
			default:
				starts[mark] = Cell{r, c}
			}
		}
		// An editor may have dropped the spaces at a tunnel's end, but a wall cannot have been dropped.
		if len(row.Text) < width && row.Text[0] == Wall {
			return nil, row.Error(file.Name, "the row has %d cells, but the longest has %d", len(row.Text), width)
		}
	}
	maze := newMaze(len(rows), width, cells)
	if cause := maze.setStarts(starts); cause != "" {
		return nil, rows[0].Error(file.Name, "%s", cause)
	}
	return maze, nil
}

// mazeRows drops blank lines, trailing space and the indent that all rows share.
func mazeRows(text string) (rows []textfile.Line) {
	indent := math.MaxInt
	for i, line := range strings.Split(text, "\n") {
		if line = strings.TrimRightFunc(strings.ReplaceAll(line, "\u00a0", " "), unicode.IsSpace); line != "" {
			rows, indent = append(rows, textfile.Line{Number: i + 1, Text: line}), min(indent, len(line)-len(strings.TrimLeft(line, " \t")))
		}
	}
	for i := range rows {
		rows[i].Text = rows[i].Text[indent:]
	}
	return rows
}

func (m *Maze) setStarts(starts map[rune]Cell) (cause string) {
	start, marked := starts['P']
	for i, mark := range "ABCD" {
		if at, ok := starts[mark]; ok && len(m.ghosts) < i {
			return fmt.Sprintf("the maze has ghost %c, but no ghost %c", 'a'+i, 'a'+len(m.ghosts))
		} else if ok {
			m.ghosts = append(m.ghosts, at)
		}
	}
	if m.start = start; len(starts) == 0 && (Cell{m.Height, m.Width}) == contestSize {
		m.start, m.ghosts = contestStart, contestGhosts
		marked = m.At(m.start) == Empty && !slices.ContainsFunc(m.ghosts, func(c Cell) bool { return m.At(c) != Empty })
	}
	switch {
	case !marked:
		return "no P marks where Pac-Man starts"
	case m.dots == 0:
		return "the maze has no dot"
	case m.ghosts != nil && !slices.Contains(m.cells, Gate):
		return "the maze has ghosts, but no gate G to which an eaten one returns"
	}
	return ""
}

func (m *Maze) warnings() (warnings []string) {
	reach := m.distances(m.index(m.start), m.walkable)
	for i, cell := range m.cells {
		if cell == Dot && reach[i] == unreachable {
			warnings = append(warnings, fmt.Sprintf("Pac-Man cannot reach the dot at %v, so nobody can clear the maze", m.cell(i)))
			break
		}
	}
	for i, at := range m.ghosts {
		if m.waysTo(m.index(m.start))[m.index(at)] == unreachable {
			warnings = append(warnings, fmt.Sprintf("ghost %c cannot reach Pac-Man", 'a'+i))
		}
	}
	if m.dots > Ticks {
		warnings = append(warnings, fmt.Sprintf("%d dots are more than a game of %d ticks can clear", m.dots, Ticks))
	}
	return warnings
}
