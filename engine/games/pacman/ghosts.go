package pacman

import (
	"math/rand/v2"
	"slices"
)

// The ghosts a to d.
const (
	direct = iota
	ambush
	flank
	shy
)

const (
	// Of each spell, the first scatterTicks are spent on the way to a corner.
	spellTicks, scatterTicks = 50, 20
	ambushLead, flankLead    = 4, 2
	shyDistance              = 8
	// One choice in whims is made at random.
	whims = 20
)

// exits appends where a ghost may go. It enters a gate only from the house, and turns back only
// there, while edible, or in a dead end. A heading below 0 is not known.
func (m *Maze) exits(exits []int, at, heading int, edible bool) []int {
	home := m.inHouse(at)
	mayTurnBack := home || edible || heading < 0
	for d, next := range m.next[at] {
		passable := m.haunted(next) && (home || m.cells[next] != Gate)
		if passable && (mayTurnBack || d != opposite(heading)) {
			exits = append(exits, d)
		}
	}
	if len(exits) == 0 && heading >= 0 {
		return m.exits(exits, at, -1, edible)
	}
	return exits
}

// inHouse reports whether a cell is a gate or lies behind one.
func (m *Maze) inHouse(i int) bool {
	if m.outside == nil {
		m.outside = m.distances(m.index(m.start), m.walkable)
	}
	return m.outside[i] == unreachable
}

// quarry is what the ghosts go by in a tick.
type quarry struct {
	*Maze
	tick, pacman, heading int
	// partner is where the direct ghost is.
	partner int
}

// steer returns a ghost's next cell and heading.
func (m *match) steer(ghost int, random *rand.Rand) (Cell, Direction) {
	g := m.Ghosts[ghost]
	at := m.maze.index(g.At)
	exits := m.maze.exits(make([]int, 0, 4), at, g.Heading.index(), g.Edible > 0)
	if len(exits) == 0 {
		return g.At, g.Heading
	}
	random.Shuffle(len(exits), func(i, j int) { exits[i], exits[j] = exits[j], exits[i] })
	hunting := g.Edible == 0 && !m.maze.inHouse(at)
	if hunting && random.IntN(whims) == 0 {
		exits = exits[:1]
	}
	q := quarry{
		Maze: m.maze, tick: m.tick,
		pacman: m.maze.index(m.Pacman.At), heading: m.Pacman.Heading.index(),
		partner: m.maze.index(m.Ghosts[direct].At),
	}
	d := q.choose(ghost, at, g.Edible > 0, exits)
	return m.maze.cell(m.maze.next[at][d]), directions[d]
}

// choose returns the first of the exits that suit the ghost best.
func (q *quarry) choose(ghost, at int, edible bool, exits []int) int {
	if len(exits) == 1 {
		return exits[0]
	}
	ways := q.waysTo(q.pacman)
	target, aims := q.target(ghost, int(ways[at]))
	cost := func(d int) int {
		next := q.next[at][d]
		switch {
		case q.inHouse(at), !edible && !aims:
			return int(ways[next])
		case edible:
			return -int(ways[next])
		default:
			c := q.cell(next)
			return (c[0]-target[0])*(c[0]-target[0]) + (c[1]-target[1])*(c[1]-target[1])
		}
	}
	return slices.MinFunc(exits, func(a, b int) int { return cost(a) - cost(b) })
}

// target returns the place that a ghost aims at in a straight line, unless it walks straight to Pac-Man.
func (q *quarry) target(ghost, distance int) (Cell, bool) {
	pacman, step := q.cell(q.pacman), directions[q.heading].Offset()
	ahead := func(cells int) Cell { return Cell{pacman[0] + cells*step[0], pacman[1] + cells*step[1]} }
	switch {
	case q.tick%spellTicks < scatterTicks, ghost == shy && distance <= shyDistance:
		return q.corner(ghost), true
	case ghost == ambush:
		return ahead(ambushLead), true
	case ghost == flank:
		pivot, partner := ahead(flankLead), q.cell(q.partner)
		return Cell{2*pivot[0] - partner[0], 2*pivot[1] - partner[1]}, true
	}
	return Cell{}, false
}

// corner is where a ghost goes when it scatters.
func (m *Maze) corner(ghost int) Cell {
	switch ghost {
	case direct:
		return Cell{0, m.Width}
	case ambush:
		return Cell{0, 0}
	case flank:
		return Cell{m.Height, m.Width}
	}
	return Cell{m.Height, 0}
}
