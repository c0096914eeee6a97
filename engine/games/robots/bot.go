package robots

import (
	"bytes"
	"math/rand/v2"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// view is what a built-in bot has worked out from MAP.INP, like any program. In its grid a
// sealed empty cell is a wall.
type view struct {
	position
	seat   int
	random *rand.Rand
}

func (v *view) me() Robot { return v.robots[v.seat] }

// bot turns a strategy into an engine.Bot.
type bot struct {
	choose func(*view) Cell
	random *rand.Rand
	last   *view
}

func newBot(choose func(*view) Cell) func(seed int64, _ engine.Settings) engine.Bot {
	return func(seed int64, _ engine.Settings) engine.Bot {
		return &bot{choose: choose, random: seeded.Rand(seed, "bot", 0)}
	}
}

func (b *bot) Answer(ask engine.Ask) ([]byte, error) {
	v, err := readInput(ask.Given[0].Data)
	if err != nil {
		return nil, err
	}
	v.random = b.random
	if b.last != nil && b.last.turn > 0 {
		v.inferHeldItems(b.last)
	}
	b.last = v
	return FormatAnswer(b.choose(v)), nil
}

// inferHeldItems follows each robot's counter, which MAP.INP does not show.
func (v *view) inferHeldItems(last *view) {
	for seat := range v.robots {
		robot, before := &v.robots[seat], last.robots[seat]
		if !robot.playing() {
			continue
		}
		oilSpent := !last.open(robot.At)
		if before.Left > 1 && !oilSpent {
			robot.Item, robot.Left = before.Item, before.Left-1
		}
		i := last.itemOn(robot.At)
		pickedUp := i >= 0 && robot.Item == "" && v.robotsOn(robot.At) == 1
		if pickedUp && last.items[i].Kind != Bomb {
			robot.Item, robot.Left = last.items[i].Kind, itemTurns
		}
	}
}

// tokens reads MAP.INP word by word. After a failure it gives zeros.
type tokens struct {
	words  [][]byte
	failed bool
}

func (t *tokens) word() []byte {
	if len(t.words) == 0 {
		t.failed = true
		return []byte("0")
	}
	word := t.words[0]
	t.words = t.words[1:]
	return word
}

func (t *tokens) number() int {
	n, err := strconv.Atoi(string(t.word()))
	t.failed = t.failed || err != nil
	return n
}

func (t *tokens) cell() Cell { return Cell{t.number(), t.number()} }

func readInput(data []byte) (*view, error) {
	t := tokens{words: bytes.Fields(data)}
	layout := &Layout{Height: t.number(), Width: t.number(), Period: max(t.number(), 1)}
	v := &view{position: position{Layout: layout, lastItems: usualLastItems, turn: t.number(), robots: make([]Robot, maxSeats)}}
	v.sealed = max(v.turn-1, 0) / v.Period
	readRobot := func() int {
		robot := Robot{At: t.cell()}
		if robot.At == nowhere && v.turn > 0 {
			robot.Out = Sealed
		}
		seat := int(t.word()[0]-firstSeat) % maxSeats
		v.robots[seat] = robot
		return seat
	}
	v.seat = readRobot()
	others := min(t.number(), maxSeats-1)
	for range others {
		readRobot()
	}
	v.robots = v.robots[:others+1]
	for range v.Height * v.Width {
		cell := t.word()[0]
		if cell >= firstSeat+lowerCase {
			cell -= lowerCase
		}
		v.grid = append(v.grid, cell)
	}
	layout.cells = v.grid
	for range t.number() {
		at := t.cell()
		kind, _ := itemOfLetter(string(t.word()))
		v.items = append(v.items, Item{At: at, Kind: kind})
	}
	if t.failed {
		return nil, incompleteInput.New(inputName)
	}
	return v, nil
}

// steps lists the legal moves of a robot that end on an open cell, staying last.
func (p *position) steps(robot Robot) []Cell {
	cells := make([]Cell, 0, 9)
	for _, d := range directions {
		if next := robot.At.plus(d); p.open(next) {
			cells = append(cells, next)
			if far := next.plus(d); robot.Item == Speed && p.open(far) {
				cells = append(cells, far)
			}
		}
	}
	return append(cells, robot.At)
}

// wander is builtin:random.
func wander(v *view) Cell {
	if v.turn == 0 {
		return seeded.Pick(v.random, v.openCells())
	}
	return seeded.Pick(v.random, v.steps(v.me()))
}

// graze is builtin:greedy. It heads for the nearest cell that is not its own, and keeps ahead of the border.
func graze(v *view) Cell {
	if v.turn == 0 {
		return wander(v)
	}
	deadline := v.deadlines()
	options := v.steps(v.me())
	v.random.Shuffle(len(options), func(i, j int) { options[i], options[j] = options[j], options[i] })
	choice, nearest := v.me().At, len(v.grid)+1
	for _, to := range options {
		if !v.open(to) || deadline[v.index(to)] < v.turn {
			continue
		}
		away := len(v.grid)
		for i, distance := range v.distances(to) {
			if distance != unreachable && v.grid[i] != colour(v.seat) && v.turn+int(distance) <= deadline[i] {
				away = min(away, int(distance))
			}
		}
		if away < nearest {
			choice, nearest = to, away
		}
	}
	return choice
}
