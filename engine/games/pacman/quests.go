package pacman

import "slices"

const (
	questLetters = "athn"
	// EarlyTicks is the first third of a game, which decides the last two quests.
	EarlyTicks = Ticks / 3
	feastTicks = 10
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
			q.eaten[meal.Ghost], q.mealTicks = true, append(q.mealTicks, m.tick)
		}
	}
	meals := len(q.mealTicks)
	met := [...]bool{
		meals > 0 && !slices.Contains(q.eaten[:len(m.Ghosts)], false),
		meals >= 3 && m.tick-q.mealTicks[meals-3] < feastTicks,
		m.tick < EarlyTicks && 2*m.Dots <= m.maze.dots,
		m.tick == EarlyTicks-1 && !q.boosted,
	}
	letters := []byte(m.Pacman.Quests)
	for i := range met {
		if met[i] && letters[i] == 'X' {
			letters[i] = questLetters[i]
		}
	}
	return string(letters)
}
