package planes

import (
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// readPlacement judges CONFIG.OUT.
func (s *Sky) readPlacement(data []byte) (*Plane, engine.Ruling) {
	lines := textfile.Lines(textfile.Decode(data))
	if len(lines) > 0 && s.statesSizes(lines[0]) {
		lines = lines[1:]
	}
	rows, err := textfile.Grid(configName, lines, s.Height, s.Width, ".#x")
	if err != nil {
		return nil, engine.Rule(engine.Unreadable, err)
	}
	plane, refusal := s.findPlane(cellsOf(rows, intact))
	for c := range s.cells() {
		mark := rows[c[0]-1][c[1]-1]
		switch {
		case mark == intact && s.Forbidden(c):
			refusal = partOnForbidden.New(c)
		case refusal == nil && (mark == forbidden) != s.Forbidden(c):
			refusal = mapChanged.New(c, strconv.QuoteRune(rune(mark)), strconv.QuoteRune(rune(s.rows[c[0]-1][c[1]-1])))
		}
	}
	if refusal != nil {
		return nil, engine.Rule(engine.Illegal, refusal)
	}
	return &plane, engine.Ruling{Verdict: engine.OK}
}

func (s *Sky) statesSizes(line textfile.Line) bool {
	sizes, ok := textfile.Numbers(line.Text, 2)
	return ok && sizes[0] == s.Height && sizes[1] == s.Width
}

// findPlane returns the plane that the cells come closest to, and how they depart from it.
func (s *Sky) findPlane(cells []Cell) (plane Plane, refusal error) {
	if len(cells) == 0 {
		return plane, noPlane
	}
	marked, most := map[Cell]bool{}, 0
	for _, c := range cells {
		marked[c] = true
	}
	for heading, offsets := range s.Shape.offsets {
		shared := map[Cell]int{}
		for _, c := range cells {
			for _, offset := range offsets {
				at := Cell{c[0] - offset[0], c[1] - offset[1]}
				shared[at]++
				if shared[at] > most {
					plane, most = Plane{At: at, Heading: heading}, shared[at]
				}
			}
		}
	}
	parts := s.Parts(plane)
	for _, c := range parts {
		if !s.Contains(c) {
			return plane, partOffGrid.New(c)
		}
		if !marked[c] {
			return plane, partMissing.New(c)
		}
	}
	if i := slices.IndexFunc(cells, func(c Cell) bool { return !slices.Contains(parts, c) }); i >= 0 {
		return plane, strayPart.New(cells[i])
	}
	return plane, nil
}
