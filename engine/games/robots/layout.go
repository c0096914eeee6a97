package robots

// Layout is a map: what never changes during a match.
type Layout struct {
	Height, Width int
	// Period is K, the number of turns between two shrinks.
	Period int
	// cells holds empty and wall, row by row.
	cells []byte
}

const (
	empty     = '.'
	wall      = '#'
	firstSeat = 'A'
)

var (
	nowhere    = Cell{-1, -1}
	directions = [4]Cell{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}
)

// Contains reports whether c is on the map.
func (l *Layout) Contains(c Cell) bool {
	return uint(c[0]) < uint(l.Height) && uint(c[1]) < uint(l.Width)
}

// Wall reports whether c, which must be on the map, is a wall.
func (l *Layout) Wall(c Cell) bool { return l.cells[l.index(c)] == wall }

// Ring returns how far c is from the edge.
func (l *Layout) Ring(c Cell) int {
	return min(c[0], c[1], l.Height-1-c[0], l.Width-1-c[1])
}

func (l *Layout) rings() int { return (min(l.Height, l.Width) + 1) / 2 }

func (l *Layout) index(c Cell) int { return c[0]*l.Width + c[1] }

func (l *Layout) cell(index int) Cell { return Cell{index / l.Width, index % l.Width} }

func (c Cell) plus(d Cell) Cell { return Cell{c[0] + d[0], c[1] + d[1]} }

func (c Cell) midway(to Cell) Cell { return Cell{(c[0] + to[0]) / 2, (c[1] + to[1]) / 2} }

func (c Cell) steps(to Cell) int { return abs(c[0]-to[0]) + abs(c[1]-to[1]) }

// touches reports whether other is in the 3x3 around c.
func (c Cell) touches(other Cell) bool { return abs(c[0]-other[0]) <= 1 && abs(c[1]-other[1]) <= 1 }

func abs(n int) int { return max(n, -n) }

func colour(seat int) byte { return byte(firstSeat + seat) }
