package pacman

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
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
		return nil, engine.NewInputError(file.Name, 1, emptyMaze)
	}
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Text))
	}
	if max(width, len(rows)) > maxSide {
		return nil, rows[0].Fault(file.Name, mazeTooLarge.New(len(rows), width, maxSide))
	}
	cells := bytes.Repeat([]byte{Empty}, len(rows)*width)
	starts := map[rune]Cell{}
	for r, row := range rows {
		for c, typed := range row.Text {
			mark := unicode.ToUpper(typed)
			_, twice := starts[mark]
			switch {
			case strings.ContainsRune("FG1+ ", mark):
				cells[r*width+c] = byte(mark)
			case !strings.ContainsRune("PABCD", mark):
				return nil, row.Fault(file.Name, wrongCell.New(c+1, strconv.QuoteRune(typed)))
			case twice:
				return nil, row.Fault(file.Name, startTwice.New(strconv.QuoteRune(typed)))
			default:
				starts[mark] = Cell{r, c}
			}
		}
	}
	for _, row := range rows {
		// An editor may have dropped the spaces at a tunnel's end, but a wall cannot have been dropped.
		if len(row.Text) < width && row.Text[0] == Wall {
			return nil, row.Fault(file.Name, shortRow.New(len(row.Text), width))
		}
	}
	maze := newMaze(len(rows), width, cells)
	if cause := maze.setStarts(starts); cause != nil {
		return nil, rows[0].Fault(file.Name, cause)
	}
	return maze, nil
}

// mazeRows drops blank lines, trailing space and the indent that all rows share.
func mazeRows(text string) (rows []textfile.Line) {
	indent := math.MaxInt
	for i, line := range strings.Split(text, "\n") {
		line = strings.ReplaceAll(line, "\u00a0", " ")
		line = strings.TrimRightFunc(line, unicode.IsSpace)
		if line == "" {
			continue
		}
		rows = append(rows, textfile.Line{Number: i + 1, Text: line})
		indent = min(indent, len(line)-len(strings.TrimLeft(line, " \t")))
	}
	for i := range rows {
		rows[i].Text = rows[i].Text[indent:]
	}
	return rows
}

func (m *Maze) setStarts(starts map[rune]Cell) error {
	start, marked := starts['P']
	for i, mark := range "ABCD" {
		at, ok := starts[mark]
		if !ok {
			continue
		}
		if len(m.ghosts) < i {
			return ghostSkipped.New(ghostName(i), ghostName(len(m.ghosts)))
		}
		m.ghosts = append(m.ghosts, at)
	}
	m.start = start
	if len(starts) == 0 && (Cell{m.Height, m.Width}) == contestSize {
		m.start, m.ghosts = contestStart, contestGhosts
		taken := func(c Cell) bool { return m.At(c) != Empty }
		marked = !taken(m.start) && !slices.ContainsFunc(m.ghosts, taken)
	}
	switch {
	case !marked:
		return noStart
	case m.dots == 0:
		return noDot
	case m.ghosts != nil && !slices.Contains(m.cells, Gate):
		return noGate
	}
	return nil
}

func ghostName(i int) string { return string(rune('a' + i)) }

func (m *Maze) warnings() (warnings []*problem.Problem) {
	reach := m.distances(m.index(m.start), m.walkable)
	for i, cell := range m.cells {
		if cell == Dot && reach[i] == unreachable {
			warnings = append(warnings, dotUnreachable.New(m.cell(i)))
			break
		}
	}
	for i, at := range m.ghosts {
		if m.waysTo(m.index(m.start))[m.index(at)] == unreachable {
			warnings = append(warnings, ghostShutIn.New(ghostName(i)))
		}
	}
	if m.dots > Ticks {
		warnings = append(warnings, tooManyDots.New(m.dots, Ticks))
	}
	return warnings
}
