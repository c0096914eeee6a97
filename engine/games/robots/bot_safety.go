package robots

import "slices"

// sealTurn is the turn after which c is sealed.
func (l *Layout) sealTurn(c Cell) int { return (l.Ring(c) + 1) * l.Period }

// deadlines gives, for each cell, the last turn that may end there if the robot is to live as
// long as it still can.
func (v *view) deadlines() []int {
	for ring := v.rings() - 1; ; ring-- {
		deadline := v.deadlinesToReach(ring)
		inTime := func(to Cell) bool { return v.open(to) && deadline[v.index(to)] >= v.turn }
		if ring <= v.sealed || slices.ContainsFunc(v.steps(Robot{At: v.me().At}), inTime) {
			return deadline
		}
	}
}

func (v *view) deadlinesToReach(ring int) []int {
	deadline := slices.Repeat([]int{-1}, len(v.grid))
	var queue []Cell
	for _, c := range v.openCells() {
		if v.Ring(c) >= ring {
			deadline[v.index(c)] = v.sealTurn(c) - 1
			queue = append(queue, c)
		}
	}
	for head := 0; head < len(queue); head++ {
		at := queue[head]
		for _, d := range directions {
			next := at.plus(d)
			if !v.open(next) {
				continue
			}
			if latest := min(v.sealTurn(next), deadline[v.index(at)]) - 1; latest > deadline[v.index(next)] {
				deadline[v.index(next)] = latest
				queue = append(queue, next)
			}
		}
	}
	return deadline
}

// fatal reports whether some rival has a move that puts the robot out if it steps to the cell.
func (v *view) fatal(to Cell) bool {
	for rival, robot := range v.robots {
		if rival == v.seat || !robot.playing() {
			continue
		}
		for _, reply := range v.steps(robot) {
			var actions [maxSeats]action
			actions[v.seat] = action{to: to, given: true}
			actions[rival] = action{to: reply, given: true}
			t := turn{position: v.clone()}
			t.move(actions[:len(v.robots)])
			t.pickUp()
			t.detonate()
			t.paint()
			t.flood()
			if !t.robots[v.seat].playing() {
				return true
			}
		}
	}
	return false
}
