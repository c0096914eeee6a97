package planes

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"gridarena/engine/games/internal/common"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	setRole, playRole = "SET", "PLAY"

	mapName      = "MAP.INP"
	configName   = "CONFIG.OUT"
	planeName    = "PLANE.INP"
	reportName   = "REPORT.INP"
	decisionName = "DECISION.OUT"
)

// draw writes the grid with a plane, if any, and with the line "m n" if sized.
func (s *Sky) draw(plane *Plane, sized bool) []byte {
	grid := []byte(strings.Join(s.rows, "\n") + "\n")
	if plane != nil {
		for part, c := range s.Parts(*plane) {
			mark := byte(intact)
			if slices.Contains(plane.Wrecked, part) {
				mark = wrecked
			}
			grid[(c[0]-1)*(s.Width+1)+c[1]-1] = mark
		}
	}
	if sized {
		return append(fmt.Appendf(nil, "%d %d\n", s.Height, s.Width), grid...)
	}
	return grid
}

// FormatPlacement returns the CONFIG.OUT for a plane.
func (s *Sky) FormatPlacement(plane Plane) []byte { return s.draw(&plane, false) }

// FormatDecision returns the DECISION.OUT for a shot or a move.
func FormatDecision(a Action) []byte {
	if a.Kind == Move {
		return fmt.Appendf(nil, "2 %d\n", a.Direction)
	}
	return fmt.Appendf(nil, "1 %d %d\n", a.Target[0], a.Target[1])
}

func formatReport(report []Action) []byte {
	text := fmt.Appendf(nil, "%d\n", len(report))
	for _, a := range report {
		switch {
		case a.Kind == Move:
			text = append(text, "2\n"...)
		case a.Kind != Shot:
			text = append(text, "-1\n"...)
		case a.Hit:
			text = fmt.Appendf(text, "1 %d %d 1\n", a.Target[0], a.Target[1])
		default:
			text = fmt.Appendf(text, "1 %d %d 0\n", a.Target[0], a.Target[1])
		}
	}
	return text
}

// readDecision ignores what follows the numbers that it needs.
func readDecision(data []byte) (Action, error) {
	text := textfile.Decode(data)
	n := textfile.LeadingNumbers(text, 3)
	switch {
	case len(n) == 3 && n[0] == 1:
		return Action{Kind: Shot, Target: Cell{n[1], n[2]}}, nil
	case len(n) >= 2 && n[0] == 2:
		return Action{Kind: Move, Direction: n[1]}, nil
	case strings.TrimSpace(text) == "":
		return Action{}, common.EmptyAnswer.New(decisionName)
	}
	return Action{}, notDecision.New(decisionName, problem.Excerpt(text))
}

// Transpose implements engine.Transposer, for a shot and for a placement.
func (Game) Transpose(answer []byte) []byte {
	if a, err := readDecision(answer); err == nil {
		a.Target = Cell{a.Target[1], a.Target[0]}
		return FormatDecision(a)
	}
	var columns [][]byte
	for _, line := range textfile.Lines(textfile.Decode(answer)) {
		for c := range len(line.Text) {
			if c == len(columns) {
				columns = append(columns, nil)
			}
			columns[c] = append(columns[c], line.Text[c])
		}
	}
	return bytes.Join(columns, []byte("\n"))
}
