package pacman

import "slices"

// sureSteps is how many steps of sure escape count as enough.
const sureSteps = 12

// threats returns, for each cell, the first tick from now in which a ghost that kills can be
// there, whatever its whims.
func (m *mind) threats() []int {
	threat := slices.Repeat([]int{unreachable}, len(m.cells))
	type pose struct{ at, heading, time int }
	for _, g := range m.ghosts {
		if g.edible == 0 {
			threat[g.at] = 1
		}
		seen := map[[2]int]bool{}
		queue := []pose{{g.at, g.heading, g.frozen}}
		for len(queue) > 0 && queue[0].time <= sureSteps {
			p := queue[0]
			queue = queue[1:]
			for _, d := range m.exits(make([]int, 0, 4), p.at, p.heading, p.time < g.edible) {
				next := m.next[p.at][d]
				if !seen[[2]int{next, d}] {
					seen[[2]int{next, d}] = true
					queue = append(queue, pose{next, d, p.time + 1})
					threat[next] = min(threat[next], max(p.time, g.edible)+1)
				}
			}
		}
	}
	return threat
}

// tickOf returns the tick from now, counted from 1, in which a step is made.
func (m *mind) tickOf(step int) int {
	if m.halfway {
		step++
	}
	if step <= 2*m.fast {
		return (step + 1) / 2
	}
	return step - m.fast
}

// escape returns how many steps are sure to be safe on the best way through a cell.
func (m *mind) escape(from, at, step int, threat []int) int {
	switch {
	case !m.walkable(at) || threat[at] <= m.tickOf(step):
		return step - 1
	case step == sureSteps || m.food[at] == Booster:
		return sureSteps
	}
	longest := step
	for _, next := range m.next[at] {
		if next != from {
			longest = max(longest, m.escape(at, next, step+1, threat))
		}
	}
	return longest
}
