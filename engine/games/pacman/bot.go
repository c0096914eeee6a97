package pacman

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
	"gridarena/engine/internal/textfile"
)

// mind is what a program knows: the frames so far.
type mind struct {
	*Maze
	seed   int64
	choose func(*mind) int
	random *rand.Rand

	tick, at, fast int
	// food is the maze as it is now.
	food   []byte
	ghosts []sighting
	// heading is the direction of the last step.
	heading int
	// halfway says that the first of two steps is chosen.
	halfway bool
}

// sighting is a ghost in a frame. Its heading is -1 when the last frame does not tell.
type sighting struct{ at, heading, edible, frozen int }

func newBot(choose func(*mind) int) func(int64, engine.Settings) engine.Bot {
	return func(seed int64, _ engine.Settings) engine.Bot { return &mind{seed: seed, choose: choose} }
}

func (m *mind) Answer(ask engine.Ask) ([]byte, error) {
	m.read(strings.Split(string(ask.Given[0].Data), "\n"))
	m.random = seeded.Rand(m.seed, "step", m.tick)
	m.halfway = false
	steps := []Direction{m.take()}
	if m.fast > 0 {
		m.halfway = true
		steps = append(steps, m.take())
	}
	return FormatAnswer(m.tick, steps...), nil
}

// take chooses a step, and imagines it made.
func (m *mind) take() Direction {
	m.heading = m.choose(m)
	if next := m.next[m.at][m.heading]; m.walkable(next) {
		m.at = next
		m.food[next] = Empty
	}
	return directions[m.heading]
}

func (m *mind) read(lines []string) {
	m.tick = textfile.LeadingNumbers(lines[0], 2)[1]
	sizes := textfile.LeadingNumbers(lines[1], 4)
	height, width, ghosts := sizes[0], sizes[1], sizes[3]
	m.food = []byte(strings.Join(lines[2:2+height], ""))
	afterName := strings.SplitN(lines[2+height], " ", 3)[2]
	own := textfile.LeadingNumbers(afterName, 3)
	if m.Maze == nil {
		m.Maze = newMaze(height, width, slices.Clone(m.food))
		m.ghosts = make([]sighting, ghosts)
		m.start = Cell{own[0], own[1]}
	}
	m.at, m.fast = m.index(Cell{own[0], own[1]}), own[2]
	for i, before := range m.ghosts {
		n := textfile.LeadingNumbers(lines[3+height+i][2:], 4)
		at := m.index(Cell{n[0], n[1]})
		m.ghosts[i] = sighting{at: at, heading: slices.Index(m.next[before.at][:], at), edible: n[2], frozen: n[3]}
	}
}

func (m *mind) open() (open []int) {
	for _, d := range m.random.Perm(4) {
		if m.walkable(m.next[m.at][d]) {
			open = append(open, d)
		}
	}
	return open
}

// wander turns back only in a dead end.
func (m *mind) wander() int {
	for _, d := range m.open() {
		if d != opposite(m.heading) {
			return d
		}
	}
	return opposite(m.heading)
}

// graze goes for the nearest dot, and looks only one step ahead for ghosts.
func (m *mind) graze() int {
	threat := m.threats()
	return m.bestStep(func(next int) float64 {
		if threat[next] <= 1 {
			return -math.MaxInt16
		}
		return -m.nearestDot(next)
	})
}

func (m *mind) nearestDot(from int) float64 {
	nearest := int16(unreachable)
	for i, distance := range m.waysTo(from) {
		if m.food[i] == Dot {
			nearest = min(nearest, distance)
		}
	}
	return float64(nearest)
}

func (m *mind) bestStep(worth func(next int) float64) (best int) {
	top := math.Inf(-1)
	for _, d := range m.open() {
		if w := worth(m.next[m.at][d]); w > top {
			best, top = d, w
		}
	}
	return best
}
