package pacman

import "slices"

const (
	questLetters = "athn"
	// EarlyTicks is the first third of a game, which decides the last two quests.
	EarlyTicks = Ticks / 3
	// A feast is so many ghosts within so many ticks.
	feastGhosts, feastTicks = 3, 10
)

// quests remembers what the side quests count.
type quests struct {
	eaten     [mostGhosts]bool
	mealTicks []int
	boosted   bool
}

// update takes in the tick just played, and returns the letters with new ones in lower case.
func (q *quests) update(m *match) string {
	for _, step := range m.Steps {
		q.boosted = q.boosted || step.Booster
		for _, meal := range step.Meals {
			q.eaten[meal.Ghost] = true
			q.mealTicks = append(q.mealTicks, m.tick)
		}
	}
	meals := len(q.mealTicks)
	everyGhost := meals > 0 && !slices.Contains(q.eaten[:len(m.Ghosts)], false)
	feast := meals >= feastGhosts && m.tick-q.mealTicks[meals-feastGhosts] < feastTicks
	halfTheDots := m.tick < EarlyTicks && 2*m.Dots <= m.maze.dots
	noBooster := m.tick == EarlyTicks-1 && !q.boosted
	met := [...]bool{everyGhost, feast, halfTheDots, noBooster}
	letters := []byte(m.Pacman.Quests)
	for i := range met {
		if met[i] && letters[i] == 'X' {
			letters[i] = questLetters[i]
		}
	}
	return string(letters)
}
