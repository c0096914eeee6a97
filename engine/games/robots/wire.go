package robots

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"gridarena/engine/games/internal/common"
	"gridarena/engine/internal/textfile"
	"gridarena/engine/problem"
)

const (
	inputName  = "MAP.INP"
	answerName = "MOVE.OUT"
	keptName   = "STATE.DAT"
)

var itemLetters = map[ItemKind]byte{Speed: 'G', Bomb: 'E', Oil: 'F'}

func itemOfLetter(letter string) (ItemKind, bool) {
	for kind, l := range itemLetters {
		if strings.EqualFold(letter, string(l)) {
			return kind, true
		}
	}
	return "", false
}

// input returns the seat's MAP.INP: its own lines, and then the board, which is the same for all.
func (p *position) input(seat int, board []byte) []byte {
	const roomForRobots = 128
	text := make([]byte, 0, roomForRobots+len(board))
	text = fmt.Appendf(text, "%d %d %d %d\n", p.Height, p.Width, p.Period, p.turn)
	text = p.appendRobot(text, seat)
	text = fmt.Appendf(text, "%d\n", len(p.robots)-1)
	for other := range p.robots {
		if other != seat {
			text = p.appendRobot(text, other)
		}
	}
	return append(text, board...)
}

func (p *position) wireBoard() []byte {
	const roomForItems = 64
	text := make([]byte, 0, 2*len(p.grid)+roomForItems)
	for r := range p.Height {
		for c := range p.Width {
			text = append(text, p.wireCell(Cell{r, c}), ' ')
		}
		text[len(text)-1] = '\n'
	}
	text = fmt.Appendf(text, "%d\n", len(p.items))
	for _, item := range p.items {
		text = fmt.Appendf(text, "%d %d %c\n", item.At[0], item.At[1], itemLetters[item.Kind])
	}
	return text
}

func (p *position) appendRobot(text []byte, seat int) []byte {
	at := p.robots[seat].At
	if !p.robots[seat].playing() {
		at = nowhere
	}
	return fmt.Appendf(text, "%d %d %c\n", at[0], at[1], colour(seat))
}

const lowerCase = 'a' - 'A'

func (p *position) wireCell(c Cell) byte {
	cell := p.grid[p.index(c)]
	switch {
	case p.Ring(c) >= p.sealed:
		return cell
	case cell >= firstSeat:
		return cell + lowerCase
	}
	return wall
}

// The second number may run into trailing text, but not into a fraction.
var answerForm = regexp.MustCompile(`^[\s\v\p{Z}]*([+-]?\d+)[\s\v\p{Z}]+([+-]?\d+)([.,]\d)?`)

// readAnswer reads MOVE.OUT.
func readAnswer(data []byte) (Cell, error) {
	text := textfile.Decode(data)
	if strings.TrimSpace(text) == "" {
		return Cell{}, common.EmptyAnswer.New(answerName)
	}
	found := answerForm.FindStringSubmatch(text)
	if found == nil || found[3] != "" {
		return Cell{}, notTwoNumbers.New(answerName, problem.Excerpt(text))
	}
	return Cell{clampedInt(found[1]), clampedInt(found[2])}, nil
}

// clampedInt makes a number of any length merely off the map.
func clampedInt(digits string) int {
	n, _ := strconv.ParseInt(digits, 10, 64) // out of range gives the nearest value
	return int(min(max(n, math.MinInt32), math.MaxInt32))
}

// FormatAnswer returns the MOVE.OUT that asks for a cell.
func FormatAnswer(to Cell) []byte { return fmt.Appendf(nil, "%d %d\n", to[0], to[1]) }

// Transpose implements engine.Transposer.
func (Game) Transpose(answer []byte) []byte {
	if to, err := readAnswer(answer); err == nil {
		return FormatAnswer(Cell{to[1], to[0]})
	}
	return answer
}
