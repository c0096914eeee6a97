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
	// In dots: a sure step within closeShave, a step nearer to the next dot, and a ghost eaten.
	survival, homing, ghostWorth = 30, 0.2, 12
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
	copy(now.ghosts[:], m.ghosts)
	if m.halfway {
		now.ghosts = m.foresee(&now)
	}
	// caution is what one more step of sure escape is worth, in dots. It fades as time runs out.
	slack := Ticks - m.tick - 3*bytes.Count(m.food, []byte{Dot})/2
	caution := min(max(float64(slack)/80, 0.3), 1.5)
	return m.bestStep(func(next int) float64 {
		escape := m.escape(m.at, next, 1, threat)
		safety := survival*float64(min(escape, closeShave)) + caution*float64(escape)
		return safety + m.search(now, next) - homing*m.nearestDot(next)
	})
}

// search keeps the best future on each cell, step after step.
func (m *mind) search(now future, first int) float64 {
	futures := []future{now}
	best, weight := 0.0, 1.0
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
				otherStart := step == 0 && next != first
				if otherStart || !m.walkable(next) {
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
		futures, following = following, futures
		weight *= patience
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
	ghosts := f.ghosts
	q := quarry{Maze: m.Maze, tick: f.tick, pacman: f.at, heading: f.heading, partner: f.ghosts[direct].at}
	var buffer [4]int
	for i := range m.ghosts {
		g := &ghosts[i]
		exits := m.exits(buffer[:0], g.at, g.heading, g.edible > 0)
		if g.frozen == 0 && len(exits) > 0 {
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
	f.at, f.heading = m.next[f.at][d], d
	f.ghosts = *ghosts
	f.halfway = f.fast > 0 && !f.halfway
	if !f.halfway {
		f.tick++
		f.fast = max(f.fast-1, 0)
	}
	if m.food[f.at] != Empty && !slices.Contains(f.trail[:step], int16(f.at)) {
		m.imagineEating(f, weight)
	}
	f.trail[step] = int16(f.at)
	for i, g := range f.ghosts[:len(m.ghosts)] {
		swapped := g.at == from && before[i].at == f.at
		if g.at != f.at && !swapped {
			continue
		}
		if g.edible == 0 {
			return false
		}
		f.worth += ghostWorth * weight
		f.ghosts[i] = sighting{at: bytes.IndexByte(m.cells, Gate), frozen: respawnTicks}
	}
	return true
}

func (m *mind) imagineEating(f *future, weight float64) {
	f.worth += weight * m.appetite(f.at)
	if m.food[f.at] != Booster {
		return
	}
	f.fast = BoosterTicks
	for i := range f.ghosts {
		f.ghosts[i].edible = BoosterTicks
	}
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
