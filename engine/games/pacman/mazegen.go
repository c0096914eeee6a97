package pacman

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"

	"gridarena/engine"
	"gridarena/engine/internal/seeded"
)

// spacing is the distance between two crossings, which leaves walls two cells thick.
const spacing = 3

// lattice is a maze being carved. Every change is mirrored from left to right.
type lattice struct{ rows [][]byte }

func (l lattice) set(r, c int, mark byte) {
	row := l.rows[r]
	row[c] = mark
	row[len(row)-1-c] = mark
}

// street marks the cells between a crossing and the next one to its right or below it.
func (l lattice) street(from, step Cell, mark byte) {
	for i := 1; i < spacing; i++ {
		l.set(from[0]+i*step[0], from[1]+i*step[1], mark)
	}
}

func (l lattice) text() string { return string(bytes.Join(l.rows, []byte("\n"))) + "\n" }

// sound reports whether every dot can be reached, and none lies in a dead end.
func (l lattice) sound() bool {
	maze, err := ReadMaze(engine.Map{Text: l.text()})
	if err != nil || maze.warnings() != nil {
		return false
	}
	for i, next := range maze.next {
		exits := len(slices.DeleteFunc(next[:], func(n int) bool { return !maze.walkable(n) }))
		if maze.walkable(i) && exits < 2 && !slices.Contains(maze.ghosts, maze.cell(i)) {
			return false
		}
	}
	return true
}

// NewMap implements engine.Game. Its mazes are mirrored, and have a tunnel and no dead end.
func (Game) NewMap(seed int64, settings engine.Settings) (string, error) {
	random := seeded.Rand(seed, "map", 0)
	down, rowsErr := settings.Int("rows", 6+random.IntN(2), 5, 8)
	across, colsErr := settings.Choice("cols", "8", "6", "10")
	if err := cmp.Or(rowsErr, colsErr); err != nil {
		return "", err
	}
	crossings, _ := strconv.Atoi(across)
	l, streets := fullLattice(down, crossings)
	for _, i := range random.Perm(len(streets))[:len(streets)*3/4] {
		from, step := streets[i][0], streets[i][1]
		l.street(from, step, Wall)
		if !l.sound() {
			l.street(from, step, Dot)
		}
	}
	return l.text(), nil
}

// fullLattice returns a maze with every street open, and the streets of its left half that may be closed.
func fullLattice(down, across int) (l lattice, streets [][2]Cell) {
	height, width := spacing*down+1, spacing*across
	for range height {
		l.rows = append(l.rows, bytes.Repeat([]byte{Wall}, width))
	}
	// The house takes the place of two crossings, in a band that is one cell higher than the rest.
	house, middle := 1+spacing*(down/2-1), width/2
	const houseReach = 5 // columns from the middle to the street that runs round it
	for i := range down {
		r := 1 + spacing*i
		if r > house {
			r++
		}
		for c := 1; c < middle; c += spacing {
			l.set(r, c, Dot)
			l.street(Cell{r, c}, Cell{0, 1}, Dot)
			besideHouse := (r == house || r == house+spacing+1) && c >= middle-houseReach
			if !besideHouse {
				streets = append(streets, [2]Cell{{r, c}, {0, 1}})
			}
			switch {
			case i == down-1: // the last row has no street below it
			case r == house && c > middle-houseReach:
			case r == house:
				l.street(Cell{r, c}, Cell{1, 0}, Dot)
				l.set(r+spacing, c, Dot)
			default:
				l.street(Cell{r, c}, Cell{1, 0}, Dot)
				streets = append(streets, [2]Cell{{r, c}, {1, 0}})
			}
		}
	}
	l.set(house+1, middle-1, Gate)
	copy(l.rows[house+2][middle-2:], "abcd")
	l.set(house+2, 0, Empty)
	l.set(1, 1, Booster)
	l.set(height-2, 1, Booster)
	l.rows[house+spacing+1][middle] = 'P'
	return l, streets
}
