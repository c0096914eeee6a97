package robots

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

const maxSide = 101

// The contest's own limits. A map outside them plays with a warning.
const (
	minContestSide, maxContestSide     = 11, 21
	minContestPeriod, maxContestPeriod = 5, 20
)

// ReadLayout reads a map file: "M N K", then M rows of . and #.
func ReadLayout(m engine.Map) (Layout, error) {
	refuse := func(line int, cause string) (Layout, error) {
		return Layout{}, &engine.InputError{File: m.Name, Line: line, Cause: cause}
	}
	lines := textfile.Lines(m.Text)
	if len(lines) == 0 {
		return refuse(1, "the map is empty; it starts with three numbers, M N K")
	}
	layout, err := readSizes(lines[0].Text)
	if err != nil {
		return refuse(lines[0].Number, err.Error())
	}
	for r, line := range lines[1:] {
		if r == layout.Height {
			return refuse(line.Number, fmt.Sprintf("one row too many: the first line says %d rows", layout.Height))
		}
		row, err := readRow(line.Text, layout.Width)
		if err != nil {
			return refuse(line.Number, err.Error())
		}
		layout.cells = append(layout.cells, row...)
	}
	if rows := len(lines) - 1; rows < layout.Height {
		return refuse(lines[rows].Number, fmt.Sprintf("the map ends after %d of its %d rows", rows, layout.Height))
	}
	if !slices.Contains(layout.cells, empty) {
		return refuse(lines[1].Number, "every cell is a wall, so no robot can be placed")
	}
	return layout, nil
}

func readSizes(line string) (Layout, error) {
	var sizes []int
	fields := strings.Fields(line)
	for _, field := range fields {
		if n, err := strconv.ParseInt(field, 10, 32); err == nil {
			sizes = append(sizes, int(n))
		}
	}
	if len(fields) != 3 || len(sizes) != 3 {
		return Layout{}, fmt.Errorf("expected three whole numbers, M N K, but found %s", textfile.Excerpt(line))
	}
	l := Layout{Height: sizes[0], Width: sizes[1], Period: sizes[2]}
	return l, l.checkSizes()
}

func (l *Layout) checkSizes() error {
	if min(l.Height, l.Width) < 1 || max(l.Height, l.Width) > maxSide {
		return fmt.Errorf("the map is %dx%d, but each side must be 1 to %d", l.Height, l.Width, maxSide)
	}
	if l.Period < 1 {
		return fmt.Errorf("K is %d, but the border needs at least 1 turn between shrinks", l.Period)
	}
	return nil
}

func readRow(line string, width int) ([]byte, error) {
	row := make([]byte, 0, width)
	for _, r := range line {
		switch {
		case r == empty || r == wall:
			row = append(row, byte(r))
		case !unicode.IsSpace(r):
			return nil, fmt.Errorf("cell %d is %q, but a map has only . and #", len(row)+1, r)
		}
	}
	if len(row) != width {
		return nil, fmt.Errorf("the row has %d cells, but the first line says %d", len(row), width)
	}
	return row, nil
}

func (l *Layout) text() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%d %d %d\n", l.Height, l.Width, l.Period)
	for row := range slices.Chunk(l.cells, l.Width) {
		b.Write(row)
		b.WriteByte('\n')
	}
	return b.String()
}

func (l *Layout) warnings() []string {
	var warnings []string
	usual := func(side int) bool { return side%2 == 1 && side >= minContestSide && side <= maxContestSide }
	if !usual(l.Height) || !usual(l.Width) {
		warnings = append(warnings, fmt.Sprintf("the map is %dx%d, but the contest has odd sides of %d to %d",
			l.Height, l.Width, minContestSide, maxContestSide))
	}
	if l.Period < minContestPeriod || l.Period > maxContestPeriod {
		warnings = append(warnings, fmt.Sprintf("K is %d, but the contest has %d to %d", l.Period, minContestPeriod, maxContestPeriod))
	}
	if from, to, found := l.disconnection(); found {
		warnings = append(warnings, fmt.Sprintf("the open cells are not connected: no way leads from %v to %v", from, to))
	}
	return warnings
}

// disconnection finds two open cells with no way between them.
func (l *Layout) disconnection() (from, to Cell, found bool) {
	p := newPosition(l, 0, 0)
	cells := p.openCells()
	distance := p.distances(cells[0])
	for _, c := range cells {
		if distance[l.index(c)] == unreachable {
			return cells[0], c, true
		}
	}
	return Cell{}, Cell{}, false
}
