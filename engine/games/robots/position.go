package robots

import (
	"slices"
	"strings"
)

const maxSeats = 4

// position is the whole state of a match between two turns.
type position struct {
	*Layout
	seed int64
	// No items appear once the shorter unsealed side is below lastItems.
	lastItems int
	// turn is the number of the turn to be played next.
	turn   int
	sealed int
	// grid holds empty, wall and the seats' colours, row by row.
	grid   []byte
	robots []Robot
	items  []Item
}

func newPosition(layout *Layout, seats int, seed int64) position {
	p := position{Layout: layout, seed: seed, lastItems: usualLastItems, grid: slices.Clone(layout.cells), robots: make([]Robot, seats)}
	for seat := range p.robots {
		p.robots[seat].At = nowhere
	}
	return p
}

func (p *position) clone() position {
	next := *p
	next.grid = slices.Clone(p.grid)
	next.robots = slices.Clone(p.robots)
	next.items = slices.Clone(p.items)
	return next
}

func (p *position) open(c Cell) bool {
	return p.Ring(c) >= p.sealed && p.grid[p.index(c)] != wall // the ring of a cell off the map is negative
}

func (p *position) openCells() []Cell {
	cells := make([]Cell, 0, len(p.grid))
	for r := p.sealed; r < p.Height-p.sealed; r++ {
		for c := p.sealed; c < p.Width-p.sealed; c++ {
			if p.grid[r*p.Width+c] != wall {
				cells = append(cells, Cell{r, c})
			}
		}
	}
	return cells
}

func (r Robot) playing() bool { return r.Out == "" }

func (p *position) robotsOn(c Cell) int {
	count := 0
	for _, robot := range p.robots {
		if robot.playing() && robot.At == c {
			count++
		}
	}
	return count
}

func (p *position) itemOn(c Cell) int {
	return slices.IndexFunc(p.items, func(item Item) bool { return item.At == c })
}

func (p *position) over() bool { return !slices.ContainsFunc(p.robots, Robot.playing) }

func (p *position) scores() []int {
	scores := make([]int, len(p.robots))
	for _, cell := range p.grid {
		if cell >= firstSeat {
			scores[cell-firstSeat]++
		}
	}
	return scores
}

const unreachable = -1

// distances returns the walking distance from one cell to every other.
func (p *position) distances(from Cell) []int16 {
	distance := slices.Repeat([]int16{unreachable}, len(p.grid))
	distance[p.index(from)] = 0
	queue := append(make([]Cell, 0, len(p.grid)), from)
	for head := 0; head < len(queue); head++ {
		at := queue[head]
		for _, d := range directions {
			if next := at.plus(d); p.open(next) && distance[p.index(next)] == unreachable {
				distance[p.index(next)] = distance[p.index(at)] + 1
				queue = append(queue, next)
			}
		}
	}
	return distance
}

func (p *position) rows() []string {
	grid := string(p.grid)
	rows := make([]string, p.Height)
	for r := range rows {
		rows[r] = grid[r*p.Width : (r+1)*p.Width]
	}
	return rows
}

func (p *position) frame(events Events) Frame {
	closesIn := p.Period - (p.turn-1)%p.Period
	return Frame{Rows: p.rows(), Rings: p.sealed, Robots: p.robots, Items: p.items, ClosesIn: closesIn, Events: events}
}

func (p *position) adopt(f Frame) {
	p.grid = []byte(strings.Join(f.Rows, ""))
	p.sealed = f.Rings
	p.robots = f.Robots
	p.items = f.Items
}
