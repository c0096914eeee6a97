package pacman

import (
	"slices"

	"gridarena/engine/internal/seeded"
)

const (
	dotPoints, boosterPoints, firstGhostPoints = 10, 50, 100

	// releaseEvery is the ticks between two ghosts leaving the house, and respawnTicks the wait of an eaten one.
	releaseEvery, respawnTicks = 4, 5
)

// tickState is who can eat whom. It goes by the counters as the frame showed them, before they drop.
type tickState struct {
	fast   bool
	edible [mostGhosts]bool
	// from is where each ghost stood before its step.
	from [mostGhosts]Cell
}

// playTick plays the asked directions, or goes on as before without any.
func (m *match) playTick(asked []Direction) {
	t := tickState{fast: m.Pacman.Fast > 0}
	steps := m.stepsOf(asked)
	m.moveGhosts(&t)
	m.Pacman.Fast = max(m.Pacman.Fast-1, 0)
	for i, step := range steps {
		if m.End != "" {
			break
		}
		from := m.Pacman.At
		m.walk(&step)
		m.pickUp(&step, &t)
		if m.End == "" && (i == 0 || !step.Blocked) {
			m.meet(&step, &t, from, i == 0)
		}
		m.Steps = append(m.Steps, step)
	}
	m.Pacman.Quests = m.quests.update(m)
}

// stepsOf returns one step, or two while he is fast. The second repeats the first unless it was asked for.
func (m *match) stepsOf(asked []Direction) []Step {
	first := Step{Direction: m.Pacman.Heading, Repeated: true}
	if asked != nil {
		first = Step{Direction: asked[0]}
	}
	if m.Pacman.Fast <= 0 {
		return []Step{first}
	}
	second := first
	if len(asked) > 1 {
		second.Direction = asked[1]
	}
	return []Step{first, second}
}

func (m *match) moveGhosts(t *tickState) {
	random := seeded.Rand(m.seed, "ghosts", m.tick)
	moved := slices.Clone(m.Ghosts)
	for i := range moved {
		g := &moved[i]
		t.from[i] = g.At
		t.edible[i] = g.Edible > 0
		if g.Frozen == 0 {
			g.At, g.Heading = m.steer(i, random)
		}
		g.Edible, g.Frozen = max(g.Edible-1, 0), max(g.Frozen-1, 0)
	}
	m.Ghosts = moved
}

func (m *match) walk(step *Step) {
	to := m.maze.Neighbour(m.Pacman.At, step.Direction)
	step.Blocked = !m.maze.walkable(m.maze.index(to))
	if !step.Blocked {
		m.Pacman.At = to
	}
	m.Pacman.Heading = step.Direction
	step.To = m.Pacman.At
}

func (m *match) pickUp(step *Step, t *tickState) {
	cell := &m.cells[m.maze.index(step.To)]
	switch *cell {
	case Dot:
		step.Dot = true
		m.Pacman.Score += dotPoints
		m.Dots--
		if m.Dots == 0 {
			m.End = Done
		}
	case Booster:
		step.Booster = true
		m.Pacman.Score += boosterPoints
		m.Pacman.Fast = BoosterTicks
		m.chain = firstGhostPoints
		t.fast = true
		for i := range m.Ghosts {
			m.Ghosts[i].Edible = BoosterTicks
			t.edible[i] = true
		}
	default:
		return
	}
	*cell = Empty
}

// meet settles a step's meetings. Only the first step, which the ghosts share, can swap cells with one.
func (m *match) meet(step *Step, t *tickState, from Cell, first bool) {
	for i, g := range m.Ghosts {
		swapped := first && g.At == from && t.from[i] == step.To
		if g.At != step.To && !swapped {
			continue
		}
		switch {
		case t.fast && t.edible[i]:
			m.eatGhost(step, i)
			t.edible[i] = false
		case m.End == "":
			m.End, m.Killer = Dead, i
		}
	}
}

func (m *match) eatGhost(step *Step, ghost int) {
	step.Meals = append(step.Meals, Meal{Ghost: ghost, At: m.Ghosts[ghost].At, Points: m.chain})
	m.Pacman.Score += m.chain
	m.chain *= 2
	m.Ghosts[ghost] = Ghost{At: m.nearestGate(step.To), Heading: Up, Frozen: respawnTicks}
}

func (m *match) nearestGate(to Cell) Cell {
	ways, nearest := m.maze.waysTo(m.maze.index(to)), -1
	for i, cell := range m.cells {
		if cell == Gate && (nearest < 0 || ways[i] < ways[nearest]) {
			nearest = i
		}
	}
	return m.maze.cell(nearest)
}
