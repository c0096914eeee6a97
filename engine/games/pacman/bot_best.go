package pacman

import (
	"bytes"
	"slices"
)

const (
	// foresight is how many steps the bot plays ahead, against ghosts with no whims.
	foresight = 16
	patience  = 0.93
	// closeShave is the distance at which one whim can kill.
	closeShave = 3
)

// future is one way that the next steps may go.
type future struct {
	at, heading, tick, fast int
	// halfway says that the tick's second step is next.
	halfway bool
	ghosts  [mostGhosts]sighting
	trail   [foresight]int16
	worth   float64
}

// plan takes the step with the best future among those that leave a sure escape.
func (m *mind) plan() int {
	threat := m.threats()
	now := future{at: m.at, heading: m.heading, tick: m.tick, fast: m.fast, halfway: m.halfway}
	if copy(now.ghosts[:], m.ghosts); m.halfway {
		now.ghosts = m.foresee(&now)
	}
	// caution is what one more step of sure escape is worth, in dots. It fades as time runs out.
	slack := Ticks - m.tick - 3*bytes.Count(m.food, []byte{Dot})/2
	caution := min(max(float64(slack)/80, 0.3), 1.5)
	return m.bestStep(func(next int) float64 {
		escape := m.escape(m.at, next, 1, threat)
		return 30*float64(min(escape, closeShave)) + caution*float64(escape) + m.search(now, next) - 0.2*m.nearestDot(next)
	})
}

// search keeps the best future on each cell, step after step.
func (m *mind) search(now future, first int) float64 {
	futures, best, weight := []future{now}, 0.0, 1.0
	var following []future
	for step := 0; step < foresight; step++ {
		following = following[:0]
		for i := range futures {
			f := &futures[i]
			ghosts := f.ghosts
			if !f.halfway {
				ghosts = m.foresee(f)
			}
			for d, next := range m.next[f.at] {
				if !m.walkable(next) || step == 0 && next != first {
					continue
				}
				g := *f
				if !m.advance(&g, d, &ghosts, step, weight) {
					continue
				}
				if rival := placeOf(following, next); rival < 0 {
					following = append(following, g)
				} else if g.worth > following[rival].worth {
					following[rival] = g
				}
			}
		}
		if len(following) == 0 {
			return float64(3 * (step - 2*foresight))
		}
		futures, following, weight = following, futures, weight*patience
	}
	for i := range futures {
		best = max(best, futures[i].worth)
	}
	return best
}

func placeOf(futures []future, at int) int {
	for i := range futures {
		if futures[i].at == at {
			return i
		}
	}
	return -1
}

// foresee returns the ghosts after their step.
func (m *mind) foresee(f *future) [mostGhosts]sighting {
	ghosts, q := f.ghosts, quarry{m.Maze, f.tick, f.at, f.heading, f.ghosts[direct].at}
	var buffer [4]int
	for i := range m.ghosts {
		g := &ghosts[i]
		if exits := m.exits(buffer[:0], g.at, g.heading, g.edible > 0); g.frozen == 0 && len(exits) > 0 {
			g.heading = q.choose(i, g.at, g.edible > 0, exits)
			g.at = m.next[g.at][g.heading]
		}
		g.edible, g.frozen = max(g.edible-1, 0), max(g.frozen-1, 0)
	}
	return ghosts
}

// advance makes a step among the ghosts, and reports whether Pac-Man lives.
func (m *mind) advance(f *future, d int, ghosts *[mostGhosts]sighting, step int, weight float64) bool {
	from, before := f.at, f.ghosts
	f.at, f.heading, f.ghosts = m.next[f.at][d], d, *ghosts
	if f.halfway = f.fast > 0 && !f.halfway; !f.halfway {
		f.tick, f.fast = f.tick+1, max(f.fast-1, 0)
	}
	if food := m.food[f.at]; food != Empty && !slices.Contains(f.trail[:step], int16(f.at)) {
		f.worth += weight * m.appetite(f.at)
		for i := range f.ghosts {
			if food == Booster {
				f.fast, f.ghosts[i].edible = BoosterTicks, BoosterTicks
			}
		}
	}
	f.trail[step] = int16(f.at)
	for i, g := range f.ghosts[:len(m.ghosts)] {
		switch {
		case g.at != f.at && (g.at != from || before[i].at != f.at):
		case g.edible == 0:
			return false
		default:
			f.worth, f.ghosts[i] = f.worth+12*weight, sighting{at: bytes.IndexByte(m.cells, Gate), frozen: respawnTicks}
		}
	}
	return true
}

// appetite prefers a dot at the end of a row, since one left behind costs a long walk later.
func (m *mind) appetite(at int) float64 {
	worth := 2.0
	for _, next := range m.next[at] {
		if m.food[next] == Dot {
			worth -= 0.5
		}
	}
	return max(worth, 1)
}
