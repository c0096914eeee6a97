package pacman

import (
	"slices"
	"strconv"
	"strings"

	"gridarena/engine/internal/textfile"
)

const (
	inputName, answerName = "stdin", "stdout"
	// gameID is the same in every game, so that it gives nothing of the seed away.
	gameID = 1
)

// input returns the frame for the tick to come, or the last frame.
func (m *match) input() []byte {
	id, pacmen, messages := 0, 1, m.Messages
	if m.End != "" {
		end := "END " + string(m.End)
		if m.End == Dead {
			pacmen, end = 0, end+" "+string(m.appendPacman(nil))
		}
		id, messages = -1, append(slices.Clone(messages), end)
	}
	text := append(appendNumbers(make([]byte, 0, len(m.cells)+256), gameID, m.tick, id), '\n')
	text = appendNumbers(text, m.maze.Height, m.maze.Width, pacmen, len(m.Ghosts))
	if len(messages) > 0 {
		text = append(append(text, ' '), strings.Join(messages, "'")...)
	}
	text = append(text, '\n')
	for row := range slices.Chunk(m.cells, m.maze.Width) {
		text = append(append(text, row...), '\n')
	}
	if pacmen > 0 {
		text = append(m.appendPacman(text), '\n')
	}
	for i, g := range m.Ghosts {
		text = append(appendNumbers(append(text, byte('a'+i), ' '), g.At[0], g.At[1], g.Edible, g.Frozen), '\n')
	}
	return text
}

func appendNumbers(text []byte, numbers ...int) []byte {
	for _, n := range numbers {
		text = append(strconv.AppendInt(text, int64(n), 10), ' ')
	}
	return text[:len(text)-1]
}

func (m *match) appendPacman(text []byte) []byte {
	p := m.Pacman
	text = appendNumbers(append(text, "0 "+m.team+" "...), p.At[0], p.At[1], p.Fast, p.Score)
	text = append(append(text, ' '), p.Quests...)
	for i, step := range m.Steps {
		text = append(append(text, " '"[i]), step.Direction...)
		for j, happened := range [...]bool{step.Repeated, step.Blocked, step.Dot, step.Booster} {
			if happened {
				text = append(text, "Dx1+"[j])
			}
		}
		for _, meal := range step.Meals {
			text = append(text, byte('a'+meal.Ghost))
		}
	}
	return text
}

// FormatAnswer returns the line that answers a tick.
func FormatAnswer(tick int, steps ...Direction) []byte {
	text := append(appendNumbers(nil, gameID, tick, 0), ' ')
	for _, d := range steps {
		text = append(text, d...)
	}
	return append(text, '\n')
}

type answer struct {
	game, tick int
	directions []Direction
}

// cleanLine drops a byte-order mark, and the zeros that UTF-16 leaves between ASCII letters.
func cleanLine(line []byte) string {
	return strings.TrimSpace(strings.ReplaceAll(strings.ToValidUTF8(strings.TrimPrefix(string(line), "\ufeff"), ""), "\x00", ""))
}

// readAnswer reads "G T P D", where a second direction may follow with or without a space.
func readAnswer(line []byte) (answer, bool) {
	const longest = 256
	if len(line) > longest {
		return answer{}, false
	}
	text := cleanLine(line)
	n, fields := textfile.LeadingNumbers(text, 3), strings.Fields(text)
	if len(n) < 3 || n[1] < 0 || n[2] != 0 {
		return answer{}, false
	}
	a := answer{game: n[0], tick: n[1]}
	for _, mark := range strings.ToLower(strings.Join(fields[3:], "")) {
		if a.directions = append(a.directions, Direction(mark)); !slices.Contains(directions[:], Direction(mark)) {
			return answer{}, false
		}
	}
	return a, len(a.directions) == 1 || len(a.directions) == 2
}
