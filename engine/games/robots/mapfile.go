package robots

import (
	"fmt"
	"slices"
	"strings"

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
	lines := textfile.Lines(m.Text)
	if len(lines) == 0 {
		return Layout{}, &engine.InputError{File: m.Name, Line: 1, Cause: "the map is empty; it starts with three numbers, M N K"}
	}
	sizes, ok := textfile.Numbers(lines[0].Text, 3)
	if !ok {
		return Layout{}, lines[0].Error(m.Name, "expected three whole numbers, M N K, but found %s", textfile.Excerpt(lines[0].Text))
	}
	layout := Layout{Height: sizes[0], Width: sizes[1], Period: sizes[2]}
	if err := layout.checkSizes(); err != nil {
		return Layout{}, lines[0].Error(m.Name, "%v", err)
	}
	rows, err := textfile.Grid(m.Name, lines[1:], layout.Height, layout.Width, ".#")
	if err != nil {
		return Layout{}, err
	}
	if layout.cells = []byte(strings.Join(rows, "")); !slices.Contains(layout.cells, empty) {
		return Layout{}, lines[1].Error(m.Name, "every cell is a wall, so no robot can be placed")
	}
	return layout, nil
}

func (l *Layout) checkSizes() error {
	if min(l.Height, l.Width) < 1 || max(l.Height, l.Width) > maxSide {
		return fmt.Errorf("the map is %dx%d, but each side must be 1 to %d", l.Height, l.Width, maxSide)
	}
	if l.Period < 1 {
		return fmt.Errorf("the period K is %d, but the border needs at least 1 turn between shrinks", l.Period)
	}
	return nil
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
