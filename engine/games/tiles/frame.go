package tiles

import (
	"encoding/json"
	"slices"
	"strings"

	"gridarena/engine/internal/textfile"
)

// Frame is one turn of a replay: the position after it, and the deeds that led there.
type Frame struct {
	// Tiles has '.', 'A' or 'B' for each cell. Areas has '.', 'A', 'B', or 'X' where both teams enclose it.
	Tiles []string `json:"tiles"`
	Areas []string `json:"areas"`
	// Agents and Deeds are in the order of Field.Agents.
	Agents []Place  `json:"agents"`
	Deeds  []Deed   `json:"deeds"`
	Scores [2]Score `json:"scores"`
	// Left counts the turns still to play.
	Left int `json:"left"`
}

// Holds reports whether a cell of Tiles or Areas counts for the seat.
func Holds(rows []string, p Place, seat int) bool {
	mark := rows[p.Y-1][p.X-1]
	return mark == 'X' || mark == byte('A'+seat)
}

func (f *Field) draw(sets [2]cellSet) []string {
	rows, row := make([]string, f.Height), make([]byte, f.Width)
	for y := range rows {
		for x := range row {
			const marks = ".ABX"
			first, second := sets[0][y]>>x&1, sets[1][y]>>x&1
			row[x] = marks[first+2*second]
		}
		rows[y] = string(row)
	}
	return rows
}

func (p *position) frame(deeds []Deed) Frame {
	return Frame{
		Tiles: p.draw(p.tiles), Areas: p.draw([2]cellSet{p.enclosed(&p.tiles[0]), p.enclosed(&p.tiles[1])}),
		Agents: p.agents, Deeds: deeds, Scores: [2]Score{p.score(0), p.score(1)},
	}
}

// ReadFrame decodes a recorded frame, and refuses one that does not fit the field.
func ReadFrame(data json.RawMessage, field *Field) (Frame, error) {
	var f Frame
	if err := textfile.Unmarshal(data, &f); err != nil {
		return f, badFrame.New(textfile.JSONCause(string(data), err))
	}
	if !field.isCoveredBy(f.Tiles, ".AB") || !field.isCoveredBy(f.Areas, ".ABX") {
		return f, frameCells.New(field.Width, field.Height)
	}
	oneEach := len(f.Agents) == len(field.Agents) && len(f.Deeds) == len(field.Agents)
	offField := func(p Place) bool { return !field.Contains(p) }
	if !oneEach || slices.ContainsFunc(f.Agents, offField) {
		return f, frameAgents.New(len(field.Agents))
	}
	return f, nil
}

// isCoveredBy reports whether the rows have one of the marks for each cell.
func (f *Field) isCoveredBy(rows []string, marks string) bool {
	for _, row := range rows {
		if len(row) != f.Width || strings.Trim(row, marks) != "" {
			return false
		}
	}
	return len(rows) == f.Height
}
