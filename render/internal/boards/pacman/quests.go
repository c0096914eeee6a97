package pacman

import (
	"slices"

	rules "gridarena/engine/games/pacman"
)

// The side quests, in the order of their letters.
const (
	everyGhost = iota
	feast
	halfTheDots
	noBooster
	questCount
)

// A feast is so many ghosts within so many ticks.
const feastGhosts, feastTicks = 3, 10

type questState int

const (
	open questState = iota
	won
	failed
)

// quest is how a side quest stands: so much done of so much needed.
type quest struct {
	state        questState
	done, needed int
}

// questLog follows the side quests. The frames say which are won, and it sees which no longer can be.
type questLog struct {
	dots, boosters int
	eaten          []bool
	mealTicks      []int
	boosted        bool
}

// update takes in the frame of a tick, or the first frame as tick -1.
func (q *questLog) update(frame rules.Frame, tick int) [questCount]quest {
	for _, step := range frame.Steps {
		if step.Booster {
			q.boosted = true
			q.boosters--
		}
		for _, meal := range step.Meals {
			q.eaten[meal.Ghost] = true
			q.mealTicks = append(q.mealTicks, tick)
		}
	}
	// Only meals that can share a feast with one in the next tick still count.
	q.mealTicks = slices.DeleteFunc(q.mealTicks, func(at int) bool { return tick+1-at >= feastTicks })

	eaten, edible := 0, 0
	beyondReach := len(frame.Ghosts) == 0
	for i, ghost := range frame.Ghosts {
		canEat := ghost.Edible > 0 && frame.Pacman.Fast > 0
		if canEat {
			edible++
		}
		if q.eaten[i] {
			eaten++
		} else if !canEat && q.boosters <= 0 {
			beyondReach = true
		}
	}
	quests := [questCount]quest{
		everyGhost:  {done: eaten, needed: len(frame.Ghosts)},
		feast:       {done: len(q.mealTicks), needed: feastGhosts},
		halfTheDots: {done: q.dots - frame.Dots, needed: (q.dots + 1) / 2},
		noBooster:   {done: tick + 1, needed: rules.EarlyTicks},
	}
	lost := [questCount]bool{
		everyGhost:  beyondReach,
		feast:       len(frame.Ghosts) == 0 || q.boosters <= 0 && len(q.mealTicks)+edible < feastGhosts,
		halfTheDots: tick >= rules.EarlyTicks-1,
		noBooster:   q.boosted,
	}
	for i := range quests {
		switch {
		case frame.Pacman.Quests[i] != 'X':
			quests[i].state = won
		case lost[i] || frame.End != "":
			quests[i].state = failed
		}
	}
	return quests
}
