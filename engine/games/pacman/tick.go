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
	steps := []Step{{Direction: m.Pacman.Heading, Repeated: true}}
	if asked != nil {
		steps[0] = Step{Direction: asked[0]}
	}
	if t.fast {
		if steps = append(steps, steps[0]); len(asked) > 1 {
			steps[1].Direction = asked[1]
		}
	}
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

func (m *match) moveGhosts(t *tickState) {
	random := seeded.Rand(m.seed, "ghosts", m.tick)
	moved := slices.Clone(m.Ghosts)
	for i := range moved {
		g := &moved[i]
		if t.from[i], t.edible[i] = g.At, g.Edible > 0; g.Frozen == 0 {
			g.At, g.Heading = m.steer(i, random)
		}
		g.Edible, g.Frozen = max(g.Edible-1, 0), max(g.Frozen-1, 0)
	}
	m.Ghosts = moved
}

func (m *match) walk(step *Step) {
	to := m.maze.Neighbour(m.Pacman.At, step.Direction)
	if step.Blocked = !m.maze.walkable(m.maze.index(to)); !step.Blocked {
		m.Pacman.At = to
	}
	m.Pacman.Heading, step.To = step.Direction, m.Pacman.At
}

func (m *match) pickUp(step *Step, t *tickState) {
	cell := &m.cells[m.maze.index(step.To)]
	switch *cell {
	case Dot:
		step.Dot, m.Pacman.Score = true, m.Pacman.Score+dotPoints
		if m.Dots--; m.Dots == 0 {
			m.End = Done
		}
	case Booster:
		step.Booster, m.Pacman.Score = true, m.Pacman.Score+boosterPoints
		t.fast, m.Pacman.Fast, m.chain = true, BoosterTicks, firstGhostPoints
		for i := range m.Ghosts {
			t.edible[i], m.Ghosts[i].Edible = true, BoosterTicks
		}
	default:
		return
	}
	*cell = Empty
}

// meet settles a step's meetings. Only the first step, which the ghosts share, can swap cells with one.
func (m *match) meet(step *Step, t *tickState, from Cell, first bool) {
	for i, g := range m.Ghosts {
		switch swapped := first && g.At == from && t.from[i] == step.To; {
		case g.At != step.To && !swapped:
		case t.fast && t.edible[i]:
			step.Meals = append(step.Meals, Meal{Ghost: i, At: g.At, Points: m.chain})
			m.Pacman.Score, m.chain = m.Pacman.Score+m.chain, 2*m.chain
			t.edible[i], m.Ghosts[i] = false, Ghost{At: m.nearestGate(step.To), Heading: Up, Frozen: respawnTicks}
		case m.End == "":
			m.End, m.Killer = Dead, i
		}
	}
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
