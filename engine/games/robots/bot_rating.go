package robots

import "slices"

const (
	// Each rate counts this many extra steps, or a single good cell would beat any loop.
	restlessness = 4
	// Flooded cells lie deep in own paint, so they are kept far more often than a trail.
	floodBias    = 4
	knockOutGain = 12
)

var itemGain = map[ItemKind]float64{Speed: 4, Bomb: 7, Oil: 1}

// rate walks a plan on a sketch of the board, as far as the border allows, and returns its
// path and its gain for each step.
func (p *planner) rate(plan []Cell) (path []Cell, rate float64) {
	copy(p.sketch.grid, p.grid)
	at := p.me().At
	gain, trust := 0.0, 1.0
	path = make([]Cell, 0, longestPlan)
walk:
	for _, waypoint := range plan {
		if !p.open(waypoint) {
			continue
		}
		for route := p.route(waypoint); at != waypoint; {
			next, ok := p.stepAlong(route, at)
			if !ok || len(path) == longestPlan || p.deadline[p.index(next)] < p.turn+len(path) {
				break walk
			}
			at = next
			path = append(path, next)
			gain += p.sketchPaint(at, len(path))
		}
	}
	if len(path) == 0 {
		return nil, 0
	}
	for _, c := range path {
		if int(p.rivalSteps[p.index(c)]) < len(path)/2 {
			trust *= 0.95 // a rival may cut the loop here before it closes
		}
	}
	gain += floodBias * trust * p.floodGain(len(path))
	return path, (gain + 0.01) / float64(len(path)+restlessness)
}

// stepAlong picks, of the steps that shorten the route, the one that paints most.
func (p *planner) stepAlong(route []int16, at Cell) (next Cell, ok bool) {
	best := -1.0
	for _, d := range directions {
		to := at.plus(d)
		if !p.open(to) {
			continue
		}
		i := p.index(to)
		if route[i] == unreachable || p.open(at) && route[i] >= route[p.index(at)] {
			continue
		}
		worth := p.worth[i]
		if p.sketch.grid[i] == colour(p.seat) {
			worth = 0
		}
		if worth > best {
			next, best, ok = to, worth, true
		}
	}
	return next, ok
}

func (p *planner) sketchPaint(at Cell, steps int) (gain float64) {
	i := p.index(at)
	if p.sketch.grid[i] != colour(p.seat) {
		p.sketch.grid[i] = colour(p.seat)
		gain = p.worth[i]
	}
	item := p.itemOn(at)
	if item < 0 {
		return gain
	}
	// Only the direct way counts, so that circling over an item earns it once.
	direct := steps == int(p.route(at)[p.index(p.me().At)])
	stillThere := steps < int(p.rivalSteps[i]) && p.turn+steps-1 <= (p.sealed+1)*p.Period
	if direct && stillThere && steps >= p.me().Left {
		gain += itemGain[p.items[item].Kind]
	}
	return gain
}

// floodGain is what the sketch's loops would bring if they closed after so many steps.
func (p *planner) floodGain(steps int) float64 {
	cells := p.finder.enclosed(&p.sketch, p.seat)
	gain := 0.0
	for _, c := range cells {
		if p.sealTurn(c) >= p.turn+steps-1 {
			gain += p.worth[p.index(c)]
		}
	}
	for seat, robot := range p.robots {
		if seat != p.seat && robot.playing() && slices.Contains(cells, robot.At) {
			gain += knockOutGain / float64(steps)
		}
	}
	return gain
}
