package planes

import (
	"fmt"
	"slices"

	"gridarena/engine"
	"gridarena/engine/internal/textfile"
)

// readPlacement judges CONFIG.OUT.
func (s *Sky) readPlacement(data []byte) (*Plane, engine.Ruling) {
	lines := textfile.Lines(textfile.Decode(data))
	if len(lines) > 0 {
		if sizes, ok := textfile.Numbers(lines[0].Text, 2); ok && sizes[0] == s.Height && sizes[1] == s.Width {
			lines = lines[1:]
		}
	}
	rows, err := textfile.Grid(configName, lines, s.Height, s.Width, ".#x")
	if err != nil {
		return nil, engine.Ruling{Verdict: engine.Unreadable, Detail: err.Error()}
	}
	plane, refusal := s.findPlane(cellsOf(rows, intact))
	for c := range s.cells() {
		switch mark := rows[c[0]-1][c[1]-1]; {
		case mark == intact && s.Forbidden(c):
			refusal = fmt.Sprintf("a part lies on the forbidden cell %v", c)
		case refusal == "" && (mark == forbidden) != s.Forbidden(c):
			refusal = fmt.Sprintf("%v is %q, but the map has %q there", c, mark, s.rows[c[0]-1][c[1]-1])
		}
	}
	if refusal != "" {
		return nil, engine.Ruling{Verdict: engine.Illegal, Detail: refusal}
	}
	return &plane, engine.Ruling{Verdict: engine.OK}
}

// findPlane returns the plane that the cells come closest to, and how they depart from it.
func (s *Sky) findPlane(cells []Cell) (plane Plane, refusal string) {
	if len(cells) == 0 {
		return plane, "the grid has no plane: all its parts are missing"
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
				if shared[at]++; shared[at] > most {
					plane, most = Plane{At: at, Heading: heading}, shared[at]
				}
			}
		}
	}
	parts := s.Parts(plane)
	for _, c := range parts {
		if !s.Contains(c) {
			return plane, fmt.Sprintf("the part at %v is missing: it would be off the grid", c)
		}
		if !marked[c] {
			return plane, fmt.Sprintf("the part at %v is missing", c)
		}
	}
	if i := slices.IndexFunc(cells, func(c Cell) bool { return !slices.Contains(parts, c) }); i >= 0 {
		return plane, fmt.Sprintf("the x at %v is no part of the plane", cells[i])
	}
	return plane, ""
}
