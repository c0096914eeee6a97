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
	const overID = -1
	id, pacmen := 0, 1
	messages := m.Messages
	if m.End != "" {
		id = overID
		messages = append(slices.Clone(messages), m.endMessage())
	}
	if m.End == Dead {
		pacmen = 0
	}
	text := make([]byte, 0, len(m.cells)+256)
	text = appendNumbers(text, gameID, m.tick, id)
	text = append(text, '\n')
	text = appendNumbers(text, m.maze.Height, m.maze.Width, pacmen, len(m.Ghosts))
	if len(messages) > 0 {
		text = append(text, " "+strings.Join(messages, "'")...)
	}
	text = append(text, '\n')
	for row := range slices.Chunk(m.cells, m.maze.Width) {
		text = append(text, row...)
		text = append(text, '\n')
	}
	if pacmen > 0 {
		text = m.appendPacman(text)
		text = append(text, '\n')
	}
	for i, g := range m.Ghosts {
		text = append(text, byte('a'+i), ' ')
		text = appendNumbers(text, g.At[0], g.At[1], g.Edible, g.Frozen)
		text = append(text, '\n')
	}
	return text
}

// endMessage holds a caught Pac-Man's line, since the frame then has none.
func (m *match) endMessage() string {
	message := "END " + string(m.End)
	if m.End == Dead {
		message += " " + string(m.appendPacman(nil))
	}
	return message
}

func appendNumbers(text []byte, numbers ...int) []byte {
	for _, n := range numbers {
		text = append(strconv.AppendInt(text, int64(n), 10), ' ')
	}
	return text[:len(text)-1]
}

func (m *match) appendPacman(text []byte) []byte {
	p := m.Pacman
	text = append(text, "0 "+m.team+" "...)
	text = appendNumbers(text, p.At[0], p.At[1], p.Fast, p.Score)
	text = append(text, " "+p.Quests...)
	separator := byte(' ')
	for _, step := range m.Steps {
		text = append(text, separator)
		text = appendStep(text, step)
		separator = '\''
	}
	return text
}

func appendStep(text []byte, step Step) []byte {
	text = append(text, step.Direction...)
	if step.Repeated {
		text = append(text, 'D')
	}
	if step.Blocked {
		text = append(text, 'x')
	}
	if step.Dot {
		text = append(text, Dot)
	}
	if step.Booster {
		text = append(text, Booster)
	}
	for _, meal := range step.Meals {
		text = append(text, byte('a'+meal.Ghost))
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
	text := strings.TrimPrefix(string(line), "\ufeff")
	text = strings.ToValidUTF8(text, "")
	return strings.TrimSpace(strings.ReplaceAll(text, "\x00", ""))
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
		if !slices.Contains(directions[:], Direction(mark)) {
			return answer{}, false
		}
		a.directions = append(a.directions, Direction(mark))
	}
	return a, len(a.directions) == 1 || len(a.directions) == 2
}
