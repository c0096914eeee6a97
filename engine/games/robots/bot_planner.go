package robots

import (
	"slices"

	"gridarena/engine/internal/seeded"
)

// planner is builtin:best. A plan is a few waypoints. Each turn it tries variations of its
// plan and fresh loops, and follows the one that gains most cells a step.
type planner struct {
	*view
	plan []Cell

	// routes caches walking distances to a cell until the next shrink.
	routes       map[Cell][]int16
	routesSealed int

	deadline []int
	worth    []float64
	// rivalSteps is how soon the nearest rival can reach each cell.
	rivalSteps []int16
	finder     loopFinder
	sketch     position
}

const (
	plansTried    = 160
	longestPlan   = 44
	mostWaypoints = 6
	mostRoutes    = 1024
	// Paint this close to a rival is soon painted over.
	squabbleRange = 4
	// A new plan must be this much better, since dithering closes no loop.
	loyalty = 1.5
)

func (p *planner) choose(v *view) Cell {
	if v.turn == 0 {
		return startCell(v)
	}
	p.observe(v)
	safe := p.safeSteps()
	if len(safe) == 0 {
		return p.lastStep()
	}
	plan, path := p.search(safe)
	if path == nil {
		return safe[0]
	}
	to := p.hurry(path, safe)
	if shortcut, ok := p.slideToward(plan, path); ok {
		to = shortcut
	}
	for len(plan) > 0 && (plan[0] == path[0] || plan[0] == to) {
		plan = plan[1:]
	}
	p.plan = plan
	return to
}

// startCell is near the edge, where paint is soonest safe, and has a way to the middle.
func startCell(v *view) Cell {
	cells := v.openCells()
	innermost := slices.MaxFunc(cells, func(a, b Cell) int { return v.Ring(a) - v.Ring(b) })
	deadline := v.deadlinesToReach(v.Ring(innermost))
	const deepestStart = 2
	unfit := func(c Cell) bool { return v.Ring(c) > deepestStart || deadline[v.index(c)] < v.Period/2 }
	good := slices.DeleteFunc(cells, unfit)
	if len(good) == 0 {
		return innermost
	}
	return seeded.Pick(v.random, good)
}

func (p *planner) observe(v *view) {
	p.view = v
	if p.routes == nil || p.routesSealed != v.sealed || len(p.routes) > mostRoutes {
		p.routes, p.routesSealed = map[Cell][]int16{}, v.sealed
	}
	p.deadline = v.deadlines()
	p.finder = newLoopFinder(v.Layout)
	p.sketch = v.clone()
	p.rivalSteps = slices.Repeat([]int16{longestPlan * 2}, len(v.grid))
	for seat, robot := range v.robots {
		if seat == v.seat || !robot.playing() {
			continue
		}
		for i, steps := range p.route(robot.At) {
			if steps != unreachable {
				p.rivalSteps[i] = min(p.rivalSteps[i], steps)
			}
		}
	}
	p.worth = make([]float64, len(v.grid))
	for _, c := range v.openCells() {
		p.worth[v.index(c)] = p.cellWorth(c)
	}
}

// cellWorth favours cells that are sealed before anyone can take them back.
func (p *planner) cellWorth(c Cell) float64 {
	if p.grid[p.index(c)] == colour(p.seat) {
		return 0
	}
	worth := 1.0
	if p.rivalSteps[p.index(c)] <= squabbleRange {
		worth *= 0.5
	}
	return worth * (0.7 + 0.5/float64(1+p.Ring(c)-p.sealed))
}

func (p *planner) route(to Cell) []int16 {
	if p.routes[to] == nil {
		p.routes[to] = p.distances(to)
	}
	return p.routes[to]
}

// safeSteps keeps ahead of the border and, where it can, out of reach of bombs and loops.
func (p *planner) safeSteps() []Cell {
	timely := slices.DeleteFunc(p.steps(p.me()), func(to Cell) bool { return !p.open(to) || p.deadline[p.index(to)] < p.turn })
	if safe := slices.DeleteFunc(slices.Clone(timely), p.fatal); len(safe) > 0 {
		return safe
	}
	return timely
}

// lastStep paints one more cell when nothing can save the robot.
func (p *planner) lastStep() Cell {
	return slices.MaxFunc(p.steps(p.me()), func(a, b Cell) int { return int(10 * (p.worth[p.index(a)] - p.worth[p.index(b)])) })
}

func (p *planner) search(safe []Cell) (plan, path []Cell) {
	best := 0.0
	consider := func(candidate []Cell, bias float64) {
		walked, rate := p.rate(candidate)
		if rate*bias > best && slices.Contains(safe, walked[0]) {
			plan, path, best = candidate, walked, rate*bias
		}
	}
	consider(p.plan, loyalty)
	for _, to := range safe {
		consider([]Cell{to}, 1)
	}
	for _, item := range p.items {
		consider([]Cell{item.At}, 1)
	}
	for try := range plansTried {
		if try < plansTried/2 || plan == nil {
			consider(p.freshLoop(), 1)
		} else {
			consider(p.vary(plan), 1)
		}
	}
	return plan, path
}

func (p *planner) near(c Cell, reach int) Cell {
	shift := func(n, size int) int {
		return min(max(n+p.random.IntN(2*reach+1)-reach, p.sealed), size-1-p.sealed)
	}
	return Cell{shift(c[0], p.Height), shift(c[1], p.Width)}
}

// freshLoop is a rectangle from the robot, or its first sides, which own paint may complete.
func (p *planner) freshLoop() []Cell {
	at := p.me().At
	far := p.near(at, 3+p.random.IntN(9))
	first, third := Cell{at[0], far[1]}, Cell{far[0], at[1]}
	if p.random.IntN(2) == 0 {
		first, third = third, first
	}
	corners := []Cell{first, far, third, at}
	return corners[:min(2+p.random.IntN(4), len(corners))]
}

func (p *planner) vary(plan []Cell) []Cell {
	plan = slices.Clone(plan)
	i := p.random.IntN(len(plan))
	choice := p.random.IntN(5)
	switch {
	case choice == 0 && len(plan) > 1:
		return slices.Delete(plan, i, i+1)
	case choice == 1 && len(plan) < mostWaypoints:
		return slices.Insert(plan, i+p.random.IntN(2), p.near(plan[i], 4))
	}
	plan[i] = p.near(plan[i], 2)
	return plan
}

// hurry takes two steps of the path at once when speed allows and no item is skipped.
func (p *planner) hurry(path, safe []Cell) Cell {
	if len(path) < 2 {
		return path[0]
	}
	at := p.me().At
	straight := at.midway(path[1]) == path[0] && at.steps(path[1]) == 2
	if straight && slices.Contains(safe, path[1]) {
		return path[1]
	}
	return path[0]
}

// slideToward spends oil on a wall when that saves the way round it.
func (p *planner) slideToward(plan, path []Cell) (Cell, bool) {
	if p.me().Item != Oil {
		return Cell{}, false
	}
	route := p.route(path[len(path)-1])
	if len(plan) > 1 && p.open(plan[0]) {
		route = p.route(plan[0])
	}
	for _, d := range directions {
		over := p.me().At.plus(d)
		beyond := over.plus(d)
		thinWall := !p.open(over) && p.open(beyond)
		if !thinWall || p.sealTurn(over) <= p.turn || p.deadline[p.index(beyond)] <= p.turn {
			continue
		}
		if left := route[p.index(beyond)]; left != unreachable && left+2 <= route[p.index(p.me().At)] {
			return over, true
		}
	}
	return Cell{}, false
}
